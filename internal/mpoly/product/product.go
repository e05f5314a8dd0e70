// Package product multiplies polynomials that are given as packed terms.
//
// [Mul] chooses among three methods:
//
//   - a direct one for products of few terms (small.go);
//   - evaluation and interpolation modulo primes, when the product fills most of
//     the monomials that its degrees allow (dense.go);
//   - chunks that share their leading exponents, each summed in an array that
//     fits the cache (chunks.go). Without such structure a chunk is a single
//     monomial, and this is multiplication by hashing.
//
// The result does not depend on the method or on the number of threads.
package product

import (
	"math"
	"math/bits"

	"github.com/schubkit/schubkit/internal/budget"
	"github.com/schubkit/schubkit/internal/zint"
)

// A Field is the place of one exponent in a key: key[Word] >> Shift & Mask.
type Field struct {
	Word  int
	Shift uint
	Mask  uint64
}

func (f Field) of(key []uint64) int64 { return int64(key[f.Word] >> (f.Shift & 63) & f.Mask) }

// Terms is a polynomial with nonzero integer coefficients. Each key has Words
// words, the most significant first, and the keys are in decreasing order.
type Terms struct {
	Words  int
	Keys   []uint64
	Coeffs zint.Column
}

// Len returns the number of terms.
func (t *Terms) Len() int { return t.Coeffs.Len() }

func (t *Terms) key(i int) []uint64 { return t.Keys[i*t.Words:][:t.Words] }

// Mul returns f·g. Both have keys made of fields of the given number of bits,
// which fill each word from the bottom. Keys are added word by word, and no field
// of such a sum may overflow.
func Mul(m *budget.Meter, fieldBits uint, f, g Terms) Terms {
	if f.Len() > g.Len() {
		f, g = g, f
	}
	switch {
	case f.Len() == 0:
		return Terms{Words: f.Words}
	case f.Len() == 1:
		return MulTerm(m, &f, 0, &g)
	case int64(f.Len())*int64(g.Len()) <= smallPairs:
		return mulSmall(m, &f, &g)
	}
	return mulLarge(m, fieldBits, f, g)
}

// mulLarge stands apart so that only its own copies of the factors escape to the heap.
func mulLarge(m *budget.Meter, fieldBits uint, f, g Terms) Terms {
	p := analyze(m, fieldBits, &f, &g)
	c := planChunks(m, p)
	if d, ok := planDense(p, c.cost); ok && d.bytes() < m.Memory()/2 {
		return d.run(m)
	}
	return c.run(m)
}

// An axis is a variable that tells the terms of the product apart.
type axis struct {
	Field
	low    [2]int64 // the least exponent in each factor
	extent int64    // the number of exponents from the least to the largest in the product
}

// A problem is a pair of factors with what the methods need to know of them.
type problem struct {
	factors [2]*Terms
	pairs   float64
	axes    []axis // the most significant first
	// If both factors are homogeneous the last exponent follows from the
	// others, and it is left out of axes. Otherwise implied has no Mask.
	implied Field
	degree  int64 // the largest sum of the coordinates on the axes in the product
	bits    int   // every coefficient of the product is below 2^bits in magnitude
}

// coordinate returns the exponent on an axis of a key of the given factor,
// counted from the least.
func (a *axis) coordinate(side int, key []uint64) int64 { return a.of(key) - a.low[side] }

// step adds to key the change that n steps along a make.
func (p *problem) step(key []uint64, a *axis, n int64) {
	key[a.Word] += uint64(n) << a.Shift
	if p.implied.Mask != 0 {
		key[p.implied.Word] -= uint64(n) << p.implied.Shift
	}
}

func analyze(m *budget.Meter, fieldBits uint, f, g *Terms) *problem {
	p := &problem{factors: [2]*Terms{f, g}, pairs: float64(f.Len()) * float64(g.Len()), bits: productBits(f, g)}
	for _, field := range varying(fieldBits, f, g) {
		p.axes = append(p.axes, axis{Field: field, extent: 1})
	}
	homogeneous := true
	var degree, degreeButLast int64
	for side, t := range p.factors {
		high := make([]int64, len(p.axes))
		for k := range p.axes {
			p.axes[k].low[side] = math.MaxInt64
		}
		var first, top, topButLast int64
		for i := range t.Len() {
			m.Tick(len(p.axes))
			var sum, e int64
			key := t.key(i)
			for k := range p.axes {
				a := &p.axes[k]
				e = a.of(key)
				a.low[side], high[k] = min(a.low[side], e), max(high[k], e)
				sum += e
			}
			if i == 0 {
				first = sum
			}
			homogeneous = homogeneous && sum == first
			top, topButLast = max(top, sum), max(topButLast, sum-e)
		}
		for k := range p.axes {
			a := &p.axes[k]
			a.extent += high[k] - a.low[side]
			top -= a.low[side]
			if k < len(p.axes)-1 {
				topButLast -= a.low[side]
			}
		}
		degree, degreeButLast = degree+top, degreeButLast+topButLast
	}
	p.degree = degree
	if last := len(p.axes) - 1; homogeneous && last > 0 {
		p.implied, p.axes, p.degree = p.axes[last].Field, p.axes[:last], degreeButLast
	}
	return p
}

// varying returns the fields that are not constant in each of the polynomials.
func varying(fieldBits uint, polys ...*Terms) []Field {
	var fields []Field
	mask := uint64(math.MaxUint64) >> (64 - fieldBits)
	for w := range polys[0].Words {
		var changed uint64
		for _, t := range polys {
			for i := w; i < len(t.Keys); i += t.Words {
				changed |= t.Keys[i] ^ t.Keys[w]
			}
		}
		for k := 64 / fieldBits; k > 0; k-- {
			if shift := (k - 1) * fieldBits; changed>>shift&mask != 0 {
				fields = append(fields, Field{w, shift, mask})
			}
		}
	}
	return fields
}

// productBits bounds the coefficients of f·g by Hölder's inequality.
func productBits(f, g *Terms) int {
	a, b := normsOf(&f.Coeffs), normsOf(&g.Coeffs)
	const roundingMargin = 1.001
	_, exp := math.Frexp(roundingMargin * min(a.sum*b.largest, a.largest*b.sum, math.Sqrt(a.squares*b.squares)))
	return exp + a.scale + b.scale
}

// norms describes the magnitudes of some integers, each divided by 2^scale and
// rounded up.
type norms struct {
	scale                 int
	largest, sum, squares float64
}

func normsOf(c *zint.Column) norms {
	var n norms
	words, plain := c.Words()
	if !plain {
		n.scale = c.MaxBits() - 62
	}
	var scratch [1]uint64
	for i, w := range words {
		v := math.Abs(float64(w))
		if !plain {
			_, mag := c.Limbs(i, &scratch)
			v = float64(bitsAt(mag, n.scale) + 1)
		}
		n.largest, n.sum, n.squares = max(n.largest, v), n.sum+v, n.squares+v*v
	}
	return n
}

// bitsAt returns the 64 bits of mag from the given position on.
func bitsAt(mag []uint64, position int) (v uint64) {
	i, shift := position/64, uint(position%64)
	if i < len(mag) {
		v = mag[i] >> shift
	}
	if i+1 < len(mag) {
		v |= mag[i+1] << (64 - shift)
	}
	return v
}

// appendSigned appends the two's complement number v, which it overwrites.
func appendSigned(c *zint.Column, v []uint64) {
	neg := int64(v[len(v)-1]) < 0
	if neg {
		var borrow uint64
		for i, w := range v {
			v[i], borrow = bits.Sub64(0, w, borrow)
		}
	}
	c.AppendWords(neg, v)
}
