package mpoly

import (
	"iter"

	"github.com/schubkit/schubkit/internal/budget"
	"github.com/schubkit/schubkit/internal/zint"
)

// slabInts is the most exponents that XTerms allocates at once.
const slabInts = 1 << 10

// XTerms yields each exponent vector of x, without trailing zeros, and its
// coefficient in the other variables, in decreasing order. The caller may keep
// the vectors, which are cut from slabs.
func (f Poly) XTerms() iter.Seq2[[]int, Poly] {
	return func(yield func([]int, Poly) bool) {
		if f.d == nil {
			_ = f.IsZero() || yield([]int{}, f)
			return
		}
		d, l := f.d, f.d.Layout
		fields := make([]int, l.numXFields())
		coeff := d.paramCoefficients()
		slab := []int{}
		for start, end := 0, 0; start < d.Len(); start = end {
			for end++; end < d.Len() && len(fields) < len(l.Vars); end++ {
				if k := l.firstChange(d.Key(start), d.Key(end)); k < len(fields) {
					break
				}
			}
			l.Unpack(fields, d.Key(start))
			used, n := len(fields), 0
			for used > 0 && fields[used-1] == 0 {
				used--
			}
			if used > 0 {
				n = l.Vars[used-1].Index()
			}
			if len(slab) < n {
				slab = make([]int, n*min(d.Len()-start, ceilDiv(slabInts, n)))
			}
			exps := slab[:n:n]
			slab = slab[n:]
			for k, e := range fields[:used] {
				exps[l.Vars[k]] = e
			}
			if !yield(exps, coeff(start, end)) {
				return
			}
		}
	}
}

// paramCoefficients returns a function that sums a range of terms with the
// same monomial in x, and drops that monomial.
func (d *Data) paramCoefficients() func(start, end int) Poly {
	if d.Layout.numXFields() == len(d.Layout.Vars) {
		if d.Den.IsOne() {
			return func(i, _ int) Poly { return Const(d.Coeffs.At(i)) }
		}
		return func(i, _ int) Poly { return Fraction(d.Coeffs.At(i), d.Den) }
	}
	m := budget.Unlimited()
	r := newRepacker(d.Layout, d.partLayout(func(v Var) bool { return !v.IsX() }))
	return func(start, end int) Poly { return d.slice(m, &r, start, end) }
}

// slice returns the sum of a range of terms, repacked by r, which must keep
// them distinct and in order.
func (d *Data) slice(m *budget.Meter, r *repacker, start, end int) Poly {
	var coeffs zint.Column
	coeffs.Grow(m, end-start)
	for i := start; i < end; i++ {
		coeffs.AppendFrom(&d.Coeffs, i, false)
	}
	keys := r.all(m, d.Keys[start*d.Layout.Words:end*d.Layout.Words])
	return FromSortedOver(m, r.to, keys, coeffs, d.Den)
}

// Powers returns the monomial of term i, without exponents 0.
func (d *Data) Powers(i int) []Power {
	var powers []Power
	for k, v := range d.Layout.Vars {
		if e := d.Layout.Exp(d.Key(i), k); e != 0 {
			powers = append(powers, Power{v, e})
		}
	}
	return powers
}

// Term returns term i of f, counting from 0 in decreasing order.
func (f Poly) Term(i int) Poly {
	if f.Len() == 1 {
		return f
	}
	return ScaleFraction(budget.Unlimited(), Monomial(f.d.Powers(i)...), f.d.Coeffs.At(i), f.d.Den)
}
