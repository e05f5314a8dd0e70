package value

import (
	"context"
	"errors"
	"fmt"
	"slices"

	"github.com/schubkit/schubkit/internal/budget"
	"github.com/schubkit/schubkit/lincomb"
	"github.com/schubkit/schubkit/poly"
)

// This file chooses routes. A sum adds its terms basis by basis, and changes
// basis once for each. A product uses the rule of its factors' basis if there is
// one, and else that of the ring's common basis. A route through a basis with a
// smaller span may fail on a part though the whole lies in the span; the work is
// then done again in the common basis, and only the last change of basis decides.

// Resolve returns v ready to print: an [Expansion] in the basis to, a [Truth], a [Label],
// or a [List] or [Tuple] of such values.
// If to is nil, a polynomial is written in x, and another value in its own basis
// where it lies in the span.
func Resolve(ctx context.Context, v Value, to Basis) (Value, error) {
	switch v := v.(type) {
	case Equation:
		return decide(ctx, v, to)
	case Algebraic:
		if to != nil {
			return In(ctx, v, to)
		}
		return inOrCommon(ctx, v, defaultBasis(v))
	case Truth, Label:
		return v, nil
	case List, Tuple, Set:
		return resolveMembers(ctx, v, to)
	}
	return nil, fmt.Errorf("the value is %s, which is only allowed as an argument", v.Kind())
}

func defaultBasis(v Algebraic) Basis {
	if b := v.Basis(); b.Ring() != Polynomials {
		return b
	}
	return Monomials
}

// In returns v in the basis b.
func In(ctx context.Context, v Algebraic, b Basis) (Expansion, error) {
	e, err := Force(ctx, v, b)
	if err != nil {
		return nil, err
	}
	return Rewrite(ctx, e, b)
}

func inOrCommon(ctx context.Context, v Algebraic, b Basis) (Expansion, error) {
	e, err := Force(ctx, v, b)
	if err != nil {
		return nil, err
	}
	if rewritten, err := Rewrite(ctx, e, b); !refused(err) {
		return rewritten, err
	}
	return Rewrite(ctx, e, e.Basis().Ring().Common())
}

// refused reports whether err is one that another route might not meet.
func refused(err error) bool { return errors.Is(err, lincomb.ErrSpan) }

// decide computes both sides, by the routes that lead to the basis to if that is not nil.
func decide(ctx context.Context, eq Equation, to Basis) (Value, error) {
	difference, err := Add(ctx, []Algebraic{eq.Left, Neg(eq.Right)})
	if err != nil {
		return nil, err
	}
	e, err := Force(ctx, difference, to)
	if err != nil {
		return nil, err
	}
	if e.Len() == 0 {
		return Truth{Claim: "equal", Holds: true}, nil
	}
	if to == nil {
		to = defaultBasis(difference)
	}
	e, err = inOrCommon(ctx, e, to)
	if err == nil && e.Len() == 0 {
		// The basis is that of a quotient ring, in which the sides agree.
		return Truth{Claim: "equal", Holds: true}, nil
	}
	return Truth{Claim: "equal", Difference: e}, err
}

// Force computes v, in the basis that is the best start for reaching want.
// If want is nil, it takes the least work.
func Force(ctx context.Context, v Algebraic, want Basis) (Expansion, error) {
	if e, ok := v.(Expansion); ok {
		return e, nil
	}
	if want != nil && !want.Ring().meets(v.Basis().Ring()) {
		want = nil
	}
	if e, ok := v.(Element); ok {
		return e.Family.At(ctx, e.Index, want)
	}
	if err := budget.Ended(ctx); err != nil {
		return nil, err
	}
	switch v := v.(type) {
	case Sum:
		return v.force(ctx, want)
	case Product:
		return v.force(ctx, want)
	case Power:
		return v.force(ctx, want)
	case Real:
		return nil, errInexact
	}
	return nil, fmt.Errorf("%s cannot be expanded", v.Kind())
}

func (s Sum) force(ctx context.Context, want Basis) (Expansion, error) {
	if want == nil && s.basis == Monomials {
		want = Monomials // where the terms must end up anyway
	}
	parts := make([]Expansion, len(s.Terms))
	for i, term := range s.Terms {
		// Basis elements are gathered first, since a combination changes basis
		// faster than its terms do one by one.
		hint := want
		if isMultiple(term) {
			hint = nil
		}
		var err error
		if parts[i], err = Force(ctx, term, hint); err != nil {
			return nil, err
		}
	}
	parts, err := sumByBasis(ctx, parts)
	if err != nil {
		return nil, err
	}
	if len(parts) == 1 {
		return parts[0], nil
	}
	if want == nil || !slices.ContainsFunc(parts, func(e Expansion) bool { return sameBasis(e.Basis(), want) }) {
		want = s.basis
	}
	total, err := sumIn(ctx, parts, want)
	if refused(err) {
		return sumIn(ctx, parts, s.basis.Ring().Common())
	}
	return total, err
}

// isMultiple reports whether v is a scalar times one member of a family.
func isMultiple(v Algebraic) bool {
	if p, ok := v.(Product); ok && len(p.Factors) == 1 {
		v = p.Factors[0]
	}
	_, ok := v.(Element)
	return ok
}

// sumByBasis returns one sum for each basis that occurs.
func sumByBasis(ctx context.Context, parts []Expansion) (sums []Expansion, err error) {
	var groups [][]Expansion
	for _, e := range parts {
		k := slices.IndexFunc(groups, func(g []Expansion) bool { return sameBasis(g[0].Basis(), e.Basis()) })
		if k < 0 {
			k, groups = len(groups), append(groups, nil)
		}
		groups[k] = append(groups[k], e)
	}
	for _, group := range groups {
		total := group[0]
		if len(group) > 1 {
			if total, err = total.sum(ctx, group); err != nil {
				return nil, err
			}
		}
		sums = append(sums, total)
	}
	return sums, nil
}

func sumIn(ctx context.Context, parts []Expansion, b Basis) (_ Expansion, err error) {
	rewritten := make([]Expansion, len(parts))
	for i, e := range parts {
		if rewritten[i], err = Rewrite(ctx, e, b); err != nil {
			return nil, err
		}
	}
	return rewritten[0].sum(ctx, rewritten)
}

// multiply calls product with the basis whose rule should multiply the factors,
// and again with the common basis if that one refuses.
func multiply(own, want Basis, factors []Algebraic, product func(Algebra) (Expansion, error)) (Expansion, error) {
	common := own.Ring().Common()
	if sameBasis(want, Monomials) {
		return product(common)
	}
	if slices.ContainsFunc(factors, func(v Algebraic) bool { return sameBasis(v.Basis(), want) }) && want.Ring() == own.Ring() {
		own = want
	}
	if rule, ok := own.(Algebra); ok && !sameBasis(rule, common) {
		if e, err := product(rule); !refused(err) {
			return e, err
		}
	}
	return product(common)
}

func (p Product) force(ctx context.Context, want Basis) (e Expansion, err error) {
	if len(p.Factors) == 1 {
		e, err = Force(ctx, p.Factors[0], want)
	} else {
		e, err = multiply(p.basis, want, p.Factors, func(rule Algebra) (Expansion, error) {
			product, err := Force(ctx, p.Factors[0], rule)
			for _, v := range p.Factors[1:] {
				var factor Expansion
				if err == nil {
					factor, err = Force(ctx, v, rule)
				}
				if err != nil {
					return nil, err
				}
				product, err = rule.Mul(ctx, product, factor)
			}
			return product, err
		})
	}
	if err != nil || p.Coeff.Equal(poly.Int(1)) {
		return e, err
	}
	return e.scale(ctx, p.Coeff)
}

func (p Power) force(ctx context.Context, want Basis) (Expansion, error) {
	return multiply(p.basis, want, nil, func(rule Algebra) (Expansion, error) {
		base, err := Force(ctx, p.Base, rule)
		if err != nil {
			return nil, err
		}
		c, ok := base.Scalar()
		if !ok {
			return rule.Pow(ctx, base, p.N)
		}
		if c, err = c.PowContext(ctx, p.N); err != nil {
			return nil, err
		}
		return rule.Scalar(c), nil
	})
}
