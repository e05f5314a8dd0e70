package qsym

import (
	"context"
	"fmt"
	"math"
	"slices"

	"github.com/schubkit/schubkit/internal/budget"
	"github.com/schubkit/schubkit/internal/comb"
	"github.com/schubkit/schubkit/internal/seq"
	"github.com/schubkit/schubkit/internal/zint"
	"github.com/schubkit/schubkit/lincomb"
	"github.com/schubkit/schubkit/partition"
)

// A Basis is a basis of the quasisymmetric functions. Bases are comparable, and the zero value is [M].
type Basis struct{ fundamental bool }

var (
	// M is the monomial basis: M_α sums x_{i1}^α1·x_{i2}^α2⋯ over i1 < i2 < ⋯.
	M = Basis{}
	// L is the fundamental basis: L_α sums the M_β over the β that refine α, so L_[n] = h_n.
	L = Basis{true}
)

// Name returns the letter with which the elements print: M or L.
func (b Basis) Name() string {
	if b == L {
		return "L"
	}
	return "M"
}

// String returns b.Name().
func (b Basis) String() string { return b.Name() }

func (b Basis) with(c combination) Func { return Func{b, c.WithBasis(b.Name())} }

// At returns the element indexed by α.
func (b Basis) At(alpha partition.Composition) Func {
	return b.with(comb.FromCanonical("", comb.Unit(alpha)))
}

// MustAt is [Basis.At] on a list of parts. It panics unless they are positive.
func (b Basis) MustAt(parts ...int) Func {
	return b.At(budget.Must(partition.NewComposition(parts...)))
}

// Sum returns the function whose coefficients in b are those of c. It is an error if c
// names another basis, or has a coefficient that involves some x_i.
func (b Basis) Sum(c lincomb.Comb[partition.Composition]) (Func, error) {
	if c.Len() > 0 && c.Basis() != b.Name() {
		return Func{}, fmt.Errorf("a combination in the basis %q is not one in the basis %q", c.Basis(), b)
	}
	if _, integral := combination(c).Ints(); !integral {
		for _, coeff := range c.Terms() {
			if err := checkScalar(coeff); err != nil {
				return Func{}, err
			}
		}
	}
	return b.with(combination(c)), nil
}

// Expand returns f rewritten in b. An element of degree n with k parts has 2^(n-k) terms in the other basis.
func (b Basis) Expand(ctx context.Context, f Func) (g Func, err error) {
	defer budget.Catch(&err)
	return b.with(f.in(budget.From(ctx), b)), nil
}

// in returns the terms of f in the basis b.
func (f Func) in(m *budget.Meter, b Basis) combination {
	if f.basis == b {
		return f.terms.WithBasis(b.Name())
	}
	sign := zint.Of(1)
	if b == L {
		sign = sign.Neg()
	}
	return comb.Linear(m, b.Name(), f.terms, func(a terms) terms { return refine(m, a, sign, math.MaxInt) })
}

// refine replaces each α by the sum of its refinements with at most maxParts parts, times sign
// for each new part. It offers one cut at a time to all terms at once, so that they
// merge and cancel early. A cut keeps the order of the terms that take it.
func refine(m *budget.Meter, a terms, sign zint.Int, maxParts int) terms {
	var arena seq.Arena
	var parts []int
	for at, open := 1, true; open; at++ {
		var cut terms
		open = false
		for k, alpha := range a.Keys {
			m.Tick(16 + alpha.Len())
			if alpha.Len() >= maxParts || alpha.Size() <= at {
				continue
			}
			open = true
			i, rest := 0, at
			for parts = seq.Append(parts[:0], seq.Composition(alpha).Row()); rest >= parts[i]; i++ {
				rest -= parts[i]
			}
			if rest > 0 {
				parts[i] -= rest
				parts = slices.Insert(parts, i, rest)
				put(m, &cut, &arena, parts, a.Coeffs.At(k))
			}
		}
		if cut.Len() > 0 {
			a = comb.AddScaled(m, a, sign, cut)
		}
	}
	return a
}

// put appends a term to a list under construction.
func put(m *budget.Meter, out *terms, arena *seq.Arena, parts []int, c zint.Int) {
	if len(parts) > budget.MaxIndex {
		budget.Abort(budget.TooLarge("a composition would have %d parts, more than %d", len(parts), budget.MaxIndex))
	}
	m.Tick(8 + len(parts))
	out.Keys = budget.Grow(m, out.Keys, 1)
	out.Append(partition.Composition(seq.NewComposition(arena, parts)), c)
}
