package comb

import (
	"slices"

	"github.com/schubkit/schubkit/internal/budget"
	"github.com/schubkit/schubkit/internal/mpoly"
	"github.com/schubkit/schubkit/internal/zint"
)

// Comb is an immutable linear combination of the elements of a named basis.
// Its keys decrease strictly and no coefficient is zero. The zero value is 0.
type Comb[I Index[I]] struct {
	basis string
	keys  []I
	ints  zint.Column  // the coefficients, if all are integers
	polys []mpoly.Poly // the coefficients otherwise, and then only
}

// FromInts returns the sum of the terms a. It shares their storage if they are canonical.
func FromInts[I Index[I]](m *budget.Meter, basis string, a Ints[I]) Comb[I] {
	return FromCanonical(basis, a.Canonical(m))
}

// FromCanonical is FromInts for terms known to be canonical. It checks nothing.
func FromCanonical[I Index[I]](basis string, a Ints[I]) Comb[I] {
	return Comb[I]{basis: basis, keys: a.Keys, ints: a.Coeffs}
}

// FromPolys returns the sum of the terms coeffs[k]·keys[k], given in any order.
// It may keep both slices, and changes neither.
func FromPolys[I Index[I]](m *budget.Meter, basis string, keys []I, coeffs []mpoly.Poly) Comb[I] {
	if decreasing(m, keys) && !slices.ContainsFunc(coeffs, mpoly.Poly.IsZero) {
		return narrowed(m, basis, keys, coeffs)
	}
	order := sorted(m, keys)
	outKeys, out := budget.Make[I](m, len(keys))[:0], budget.Make[mpoly.Poly](m, len(keys))[:0]
	var like []mpoly.Poly
	for k := 0; k < len(order); {
		key := order[k].key
		for like = like[:0]; k < len(order) && order[k].key == key; k++ {
			like = append(like, coeffs[order[k].from])
		}
		sum := like[0]
		if len(like) > 1 {
			sum = mpoly.Sum(m, like)
		}
		if !sum.IsZero() {
			outKeys, out = append(outKeys, key), append(out, sum)
		}
		m.Tick(termWork)
	}
	return narrowed(m, basis, outKeys, out)
}

// narrowed stores canonical terms, as integers if they all are.
func narrowed[I Index[I]](m *budget.Meter, basis string, keys []I, coeffs []mpoly.Poly) Comb[I] {
	for _, f := range coeffs {
		if _, ok := f.Integer(); !ok {
			return Comb[I]{basis: basis, keys: keys, polys: coeffs}
		}
	}
	ints := zint.ColumnOf(budget.Make[int64](m, len(keys))[:0])
	for _, f := range coeffs {
		c, _ := f.Integer()
		ints.Append(c)
	}
	return Comb[I]{basis: basis, keys: keys, ints: ints}
}

// Basis returns the name of the basis.
func (c Comb[I]) Basis() string { return c.basis }

// WithBasis returns the same terms under another basis name.
func (c Comb[I]) WithBasis(basis string) Comb[I] {
	c.basis = basis
	return c
}

// Len returns the number of terms.
func (c Comb[I]) Len() int { return len(c.keys) }

// Keys returns the indices in decreasing order. The caller must not change them.
func (c Comb[I]) Keys() []I { return c.keys }

// At returns the coefficient of Keys()[k].
func (c Comb[I]) At(k int) mpoly.Poly {
	if c.polys != nil {
		return c.polys[k]
	}
	return mpoly.Const(c.ints.At(k))
}

// Coeff returns the coefficient of i, which is 0 if i is absent.
func (c Comb[I]) Coeff(i I) mpoly.Poly {
	k, ok := slices.BinarySearchFunc(c.keys, i, func(key, i I) int { return i.Compare(key) })
	if !ok {
		return mpoly.Poly{}
	}
	return c.At(k)
}

// Ints returns the terms, canonical and not copied, if all coefficients are integers.
func (c Comb[I]) Ints() (Ints[I], bool) {
	if c.polys != nil {
		return Ints[I]{}, false
	}
	return Ints[I]{Keys: c.keys, Coeffs: c.ints}, true
}

// Equal reports whether c and d have the same terms and, unless there are none, the same basis.
func (c Comb[I]) Equal(d Comb[I]) bool {
	if !slices.Equal(c.keys, d.keys) || c.Len() > 0 && c.basis != d.basis {
		return false
	}
	if c.polys != nil || d.polys != nil {
		return slices.EqualFunc(c.polys, d.polys, mpoly.Poly.Equal)
	}
	return c.ints.Equal(&d.ints)
}

// Add returns a + b. It takes the basis of a, or that of b if a is 0.
func Add[I Index[I]](m *budget.Meter, a, b Comb[I]) Comb[I] { return addSigned(m, a, 1, b) }

// Sub returns a - b. It takes the basis of a, or that of b if a is 0.
func Sub[I Index[I]](m *budget.Meter, a, b Comb[I]) Comb[I] { return addSigned(m, a, -1, b) }

func addSigned[I Index[I]](m *budget.Meter, a Comb[I], sign int64, b Comb[I]) Comb[I] {
	if b.Len() == 0 && (a.Len() > 0 || a.basis != "") {
		return a
	}
	if a.Len() == 0 {
		return Scale(m, b, mpoly.Const(zint.Of(sign)))
	}
	x, xOK := a.Ints()
	y, yOK := b.Ints()
	if xOK && yOK {
		return FromCanonical(a.basis, AddScaled(m, x, zint.Of(sign), y))
	}
	b = Scale(m, b, mpoly.Const(zint.Of(sign)))
	n := a.Len() + b.Len()
	keys, coeffs := budget.Make[I](m, n)[:0], budget.Make[mpoly.Poly](m, n)[:0]
	for i, j := 0, 0; i < a.Len() || j < b.Len(); {
		m.Tick(termWork)
		switch side := ahead(a.keys, i, b.keys, j); {
		case side > 0:
			keys, coeffs = append(keys, a.keys[i]), append(coeffs, a.At(i))
			i++
		case side < 0:
			keys, coeffs = append(keys, b.keys[j]), append(coeffs, b.At(j))
			j++
		default:
			if sum := mpoly.Add(m, a.At(i), b.At(j)); !sum.IsZero() {
				keys, coeffs = append(keys, a.keys[i]), append(coeffs, sum)
			}
			i++
			j++
		}
	}
	return narrowed(m, a.basis, keys, coeffs)
}

// Sum returns the sum of any number of combinations, merging them as a balanced tree.
func Sum[I Index[I]](m *budget.Meter, basis string, cs []Comb[I]) Comb[I] {
	switch len(cs) {
	case 0:
		return Comb[I]{basis: basis}
	case 1:
		return cs[0].WithBasis(basis)
	}
	half := len(cs) / 2
	return Add(m, Sum(m, basis, cs[:half]), Sum(m, basis, cs[half:]))
}

// Scale returns f·c.
func Scale[I Index[I]](m *budget.Meter, c Comb[I], f mpoly.Poly) Comb[I] {
	n, integral := f.Integer()
	switch {
	case f.IsZero():
		return Comb[I]{basis: c.basis}
	case integral && n.IsOne():
		return c
	case integral && c.polys == nil:
		return Comb[I]{basis: c.basis, keys: c.keys, ints: mpoly.MulColumn(m, &c.ints, n)}
	}
	return ScaleEach(m, c, func(I) mpoly.Poly { return f })
}

// ScaleEach multiplies the coefficient of each index i by factor(i), which must not be zero.
func ScaleEach[I Index[I]](m *budget.Meter, c Comb[I], factor func(I) mpoly.Poly) Comb[I] {
	coeffs := budget.Make[mpoly.Poly](m, c.Len())
	for k, i := range c.keys {
		m.Tick(8 * termWork)
		coeffs[k] = mpoly.Mul(m, c.At(k), factor(i))
	}
	return narrowed(m, c.basis, c.keys, coeffs)
}

// Filter returns the terms of c whose index passes the test.
func Filter[I Index[I]](m *budget.Meter, c Comb[I], keep func(I) bool) Comb[I] {
	m.Tick(termWork * c.Len())
	if !slices.ContainsFunc(c.keys, func(i I) bool { return !keep(i) }) {
		return c
	}
	var keys []I
	var coeffs []mpoly.Poly
	for k, i := range c.keys {
		if keep(i) {
			keys, coeffs = append(budget.Grow(m, keys, 1), i), append(budget.Grow(m, coeffs, 1), c.At(k))
		}
	}
	return narrowed(m, c.basis, keys, coeffs)
}
