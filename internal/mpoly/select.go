package mpoly

import (
	"cmp"
	"fmt"
	"slices"
	"sort"

	"github.com/schubkit/schubkit/internal/budget"
)

// XDegree returns the total degree in x of term i.
func (d *Data) XDegree(i int) (degree int64) {
	for k, v := range d.Layout.Vars {
		if !v.IsX() {
			break
		}
		degree += int64(d.Layout.Exp(d.Key(i), k))
	}
	return degree
}

// XDegrees returns the least and the greatest total degree in x of a term of f,
// or 0 and 0 if f is 0.
func (f Poly) XDegrees() (least, greatest int64) {
	if f.d == nil {
		return 0, 0
	}
	least = f.d.XDegree(0)
	greatest = least
	for i := 1; i < f.d.Len(); i++ {
		degree := f.d.XDegree(i)
		least, greatest = min(least, degree), max(greatest, degree)
	}
	return least, greatest
}

// HomogeneousPart returns the terms of f with the given total degree in x.
func HomogeneousPart(m *budget.Meter, f Poly, degree int64) Poly {
	d := f.Data()
	var part terms
	for i := range d.Len() {
		m.Tick(len(d.Layout.Vars))
		if d.XDegree(i) == degree {
			part.appendTerm(m, d, i)
		}
	}
	return part.poly(m, d.Layout, d.Den)
}

// Graded is a homogeneous part, with its total degree in x.
type Graded struct {
	Degree int64
	Poly   Poly
}

// HomogeneousParts returns the parts of f that are not 0, by increasing degree.
func HomogeneousParts(m *budget.Meter, f Poly) []Graded {
	d := f.Data()
	byDegree := map[int64]*terms{}
	for i := range d.Len() {
		m.Tick(4 + len(d.Layout.Vars))
		degree := d.XDegree(i)
		part := byDegree[degree]
		if part == nil {
			part = new(terms)
			byDegree[degree] = part
		}
		part.appendTerm(m, d, i)
	}
	parts := budget.Make[Graded](m, len(byDegree))[:0]
	for degree, part := range byDegree {
		parts = append(parts, Graded{degree, part.poly(m, d.Layout, d.Den)})
	}
	slices.SortFunc(parts, func(a, b Graded) int { return cmp.Compare(a.Degree, b.Degree) })
	return parts
}

// find returns the range of terms whose first fields have exactly the given
// powers, whose variables must be distinct.
func (d *Data) find(fields int, powers []Power) (start, end int) {
	l, want := d.Layout, make([]int, fields)
	for _, p := range powers {
		if k, ok := l.Find(p.Var); ok {
			want[k] = p.Exp
		} else if p.Exp != 0 {
			return 0, 0
		}
	}
	exps := make([]int, fields)
	compare := func(i int) int {
		l.Unpack(exps, d.Key(i))
		return slices.Compare(exps, want)
	}
	return sort.Search(d.Len(), func(i int) bool { return compare(i) <= 0 }),
		sort.Search(d.Len(), func(i int) bool { return compare(i) < 0 })
}

// Coeff returns the number that multiplies a monomial, whose variables must
// be distinct.
func (f Poly) Coeff(powers []Power) Poly {
	d := f.Data()
	if start, end := d.find(len(d.Layout.Vars), powers); start < end {
		return Fraction(d.Coeffs.At(start), d.Den)
	}
	return Poly{}
}

// XCoeff returns the polynomial in y, t, q and beta that multiplies a monomial
// in x, whose variables must be distinct.
func (f Poly) XCoeff(powers []Power) Poly {
	d := f.Data()
	if start, end := d.find(d.Layout.numXFields(), powers); start < end {
		return d.paramCoefficients()(start, end)
	}
	return Poly{}
}

// Rename returns f with each variable v replaced by rename(v), which it calls
// once for each variable of f. It aborts if two get the same name.
func Rename(m *budget.Meter, f Poly, rename func(Var) Var) Poly {
	spans := slices.Clone(f.Spans())
	if len(spans) == 0 {
		return f
	}
	names := make(map[Var]Var, len(spans))
	for k, s := range spans {
		spans[k].Var = rename(s.Var)
		names[s.Var] = spans[k].Var
	}
	byVar := func(a, b Span) int { return cmp.Compare(a.Var, b.Var) }
	ordered := slices.IsSortedFunc(spans, byVar)
	slices.SortFunc(spans, byVar)
	for k := 1; k < len(spans); k++ {
		if spans[k].Var == spans[k-1].Var {
			budget.Abort(fmt.Errorf("two variables are sent to %v: the map must be one-to-one", spans[k].Var))
		}
	}
	d, l := f.d, NewLayout(spans)
	r := newRenamer(d.Layout, l, func(v Var) Var {
		if name, ok := names[v]; ok {
			return name
		}
		return -1 // in no layout
	})
	t := terms{r.all(m, d.Keys), d.Coeffs}
	if !ordered {
		t = collect(m, l.Words, t)
	}
	return fromReduced(l, t.keys, t.coeffs, d.Den)
}
