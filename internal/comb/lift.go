package comb

import (
	"encoding/binary"

	"github.com/schubkit/schubkit/internal/budget"
	"github.com/schubkit/schubkit/internal/mpoly"
	"github.com/schubkit/schubkit/internal/zint"
)

// A Layer is a combination with integer coefficients, times a polynomial.
type Layer[I Index[I]] struct {
	Weight mpoly.Poly
	Terms  Ints[I] // canonical
}

// Layers writes c as a sum of layers whose weights are linearly independent over the
// rationals. So c lies in a span exactly when the terms of every layer do.
func Layers[I Index[I]](m *budget.Meter, c Comb[I]) []Layer[I] {
	if c.Len() == 0 {
		return nil
	}
	if a, ok := c.Ints(); ok {
		return []Layer[I]{{mpoly.Const(zint.Of(1)), a}}
	}
	if c.Len() == 1 {
		return []Layer[I]{{c.polys[0], Unit(c.keys[0])}}
	}
	return monomialLayers(m, c)
}

// monomialLayers has one layer for each monomial in the coefficients, over a common denominator.
func monomialLayers[I Index[I]](m *budget.Meter, c Comb[I]) []Layer[I] {
	den := zint.Of(1)
	for _, f := range c.polys {
		m.Tick(termWork + den.BitLen())
		den = den.Mul(f.Den().QuoExact(den.GCD(f.Den())))
	}
	var layers []Layer[I]
	var name []byte
	place := map[string]int{}
	for k, f := range c.polys {
		data, scale := f.Data(), den.QuoExact(f.Den())
		for t := range data.Len() {
			m.Tick(8*termWork + scale.BitLen())
			powers := data.Powers(t)
			name = name[:0]
			for _, p := range powers {
				name = binary.AppendVarint(binary.AppendVarint(name, int64(p.Var)), int64(p.Exp))
			}
			at, ok := place[string(name)]
			if !ok {
				at, place[string(name)] = len(layers), len(layers)
				layers = append(layers, Layer[I]{Weight: mpoly.ScaleFraction(m, mpoly.Monomial(powers...), zint.Of(1), den)})
			}
			layers[at].Terms.Append(c.keys[k], data.Coeffs.At(t).Mul(scale))
		}
	}
	return layers
}

// Linear applies to c the linear map that kernel computes on integer combinations.
// The kernel gets canonical terms, at least one, and may return terms in any order.
func Linear[I Index[I], J Index[J]](m *budget.Meter, basis string, c Comb[I], kernel func(Ints[I]) Ints[J]) Comb[J] {
	if a, ok := c.Ints(); ok && a.Len() > 0 {
		return FromInts(m, basis, kernel(a))
	}
	var images []Comb[J]
	for _, layer := range Layers(m, c) {
		images = append(images, Scale(m, FromInts(m, basis, kernel(layer.Terms)), layer.Weight))
	}
	return Sum(m, basis, images)
}

// Bilinear is Linear for a product.
func Bilinear[I Index[I]](m *budget.Meter, basis string, a, b Comb[I], kernel func(a, b Ints[I]) Ints[I]) Comb[I] {
	if x, ok := a.Ints(); ok && x.Len() > 0 {
		return Linear(m, basis, b, func(y Ints[I]) Ints[I] { return kernel(x, y) })
	}
	var images []Comb[I]
	right := Layers(m, b)
	for _, x := range Layers(m, a) {
		var row []Comb[I]
		for _, y := range right {
			row = append(row, Scale(m, FromInts(m, basis, kernel(x.Terms, y.Terms)), y.Weight))
		}
		images = append(images, Scale(m, Sum(m, basis, row), x.Weight))
	}
	return Sum(m, basis, images)
}
