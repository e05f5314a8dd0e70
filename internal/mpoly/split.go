package mpoly

import (
	"slices"

	"github.com/schubkit/schubkit/internal/budget"
	"github.com/schubkit/schubkit/internal/radix"
	"github.com/schubkit/schubkit/internal/zint"
)

// Part is a monomial and the polynomial in other variables that it multiplies.
type Part struct{ Monomial, Poly Poly }

// SplitParams writes f as Σ Monomial·Poly / den, where the monomials are in
// y, t, q and beta and decrease, and each Poly is in x alone, is not 0 and has
// integer coefficients. If f is in x alone, nothing is copied.
func SplitParams(m *budget.Meter, f Poly) (parts []Part, den zint.Int) {
	switch {
	case f.IsZero():
		return nil, one
	case !f.HasParams():
		return []Part{{Const(one), f.Numerator()}}, f.Den()
	}
	l, groups := split(m, f.d, func(v Var) bool { return !v.IsX() })
	parts = budget.Make[Part](m, len(groups))
	unit := columnOf(one)
	for i, g := range groups {
		parts[i] = Part{FromSorted(l, g.key, unit), g.poly}
	}
	return parts, f.Den()
}

// A group is the coefficient of the monomial with the given key.
type group struct {
	key  []uint64
	poly Poly
}

// partLayout returns a layout for those variables of d that chosen accepts.
func (d *Data) partLayout(chosen func(Var) bool) *Layout {
	var spans []Span
	for _, s := range d.Spans() {
		if chosen(s.Var) {
			spans = append(spans, s)
		}
	}
	return NewLayout(spans)
}

// split groups the numerator of d by its monomials in the chosen variables,
// which decrease and are packed by outer.
func split(m *budget.Meter, d *Data, chosen func(Var) bool) (outer *Layout, groups []group) {
	outer = d.partLayout(chosen)
	inner := d.partLayout(func(v Var) bool { return !chosen(v) })
	outerKeys, innerKeys := d.KeysIn(m, outer), d.KeysIn(m, inner)
	order := new(radix.Sorter).Sort(m, outerKeys, outer.Words)
	for start, end := 0, 0; start < len(order); start = end {
		key := outerKeys[order[start].Index*outer.Words:][:outer.Words]
		for end < len(order) && compareKeys(key, outerKeys[order[end].Index*outer.Words:]) == 0 {
			end++
		}
		var t terms
		t.grow(m, end-start, inner.Words)
		for _, r := range order[start:end] {
			t.appendKey(innerKeys[r.Index*inner.Words:][:inner.Words])
			t.coeffs.AppendFrom(&d.Coeffs, r.Index, false)
		}
		groups = append(budget.Grow(m, groups, 1), group{slices.Clone(key), FromSorted(inner, t.keys, t.coeffs)})
	}
	return outer, groups
}
