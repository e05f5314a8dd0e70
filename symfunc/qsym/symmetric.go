package qsym

import (
	"context"
	"fmt"
	"slices"

	"github.com/schubkit/schubkit/internal/budget"
	"github.com/schubkit/schubkit/internal/comb"
	"github.com/schubkit/schubkit/internal/seq"
	"github.com/schubkit/schubkit/internal/symbasis"
	"github.com/schubkit/schubkit/internal/zint"
	"github.com/schubkit/schubkit/lincomb"
	"github.com/schubkit/schubkit/partition"
	"github.com/schubkit/schubkit/symfunc"
)

// FromSymmetric returns f written in b. It uses that m_λ sums the M_α over the rearrangements
// of λ, and that s_λ sums the L_α over the descent compositions of the standard tableaux of shape λ.
func (b Basis) FromSymmetric(ctx context.Context, f symfunc.Func) (g Func, err error) {
	defer budget.Catch(&err)
	m := budget.From(ctx)
	via, kernel := symfunc.M, rearrangements
	if b == L {
		via, kernel = symfunc.S, tableauDescents
	}
	c := comb.Comb[partition.Partition](budget.Must(via.Expand(ctx, f)).Comb())
	return b.with(comb.Linear(m, "", c, func(a symbasis.Terms) terms { return kernel(m, a) })), nil
}

// Symmetric returns f as a symmetric function: in m if f is written in M, and in s if in L.
// If f is not symmetric, the error wraps [lincomb.ErrSpan].
func (f Func) Symmetric(ctx context.Context) (g symfunc.Func, err error) {
	defer budget.Catch(&err)
	m := budget.From(ctx)
	// In either basis, reversing the indices fixes a symmetric function. That is quick to test.
	for k, alpha := range f.terms.Keys() {
		m.Tick(stateWork + alpha.Len())
		parts := alpha.Ints()
		slices.Reverse(parts)
		if beta := budget.Must(partition.NewComposition(parts...)); !f.terms.At(k).Equal(f.terms.Coeff(beta)) {
			notSymmetric("%s%v and %s%v have different coefficients", f.basis, alpha, f.basis, beta)
		}
	}
	to, kernel := symfunc.M, gatherRearrangements
	if f.basis == L {
		to, kernel = symfunc.S, peelSchur
	}
	c := comb.Linear(m, to.Name(), f.terms, func(a terms) symbasis.Terms { return kernel(m, a) })
	return to.Sum(lincomb.Comb[partition.Partition](c))
}

func notSymmetric(format string, args ...any) {
	budget.Abort(fmt.Errorf("%w of the symmetric functions: %s", lincomb.ErrSpan, fmt.Sprintf(format, args...)))
}

// rearrangements rewrites Σ c·m_λ in M.
func rearrangements(m *budget.Meter, a symbasis.Terms) (out terms) {
	var arena seq.Arena
	for k, lambda := range a.Keys {
		for parts, more := lambda.Ints(), true; more; more = stepDown(parts) {
			put(m, &out, &arena, parts, a.Coeffs.At(k))
		}
	}
	return out
}

// stepDown rearranges the parts into the list just before them in lexicographic order, if there is one.
func stepDown(parts []int) bool {
	i := len(parts) - 2
	for i >= 0 && parts[i] <= parts[i+1] {
		i--
	}
	if i < 0 {
		return false
	}
	j := len(parts) - 1
	for parts[j] >= parts[i] {
		j--
	}
	parts[i], parts[j] = parts[j], parts[i]
	slices.Reverse(parts[i+1:])
	return true
}

// gatherRearrangements rewrites Σ c·M_α in m.
func gatherRearrangements(m *budget.Meter, a terms) (out symbasis.Terms) {
	place := map[partition.Partition]int{}
	var alike []int64 // the number of rearrangements with the coefficient of the first
	for k, alpha := range a.Keys {
		m.Tick(stateWork + alpha.Len())
		lambda := alpha.Sorted()
		i, seen := place[lambda]
		if !seen {
			i, alike = out.Len(), append(alike, 0)
			place[lambda] = i
			out.Append(lambda, a.Coeffs.At(k))
		}
		if out.Coeffs.At(i).Cmp(a.Coeffs.At(k)) == 0 {
			alike[i]++
		}
	}
	for i, lambda := range out.Keys {
		if symbasis.Orderings(m, lambda).Cmp(zint.Of(alike[i])) != 0 {
			notSymmetric("the rearrangements of M%v have different coefficients", lambda)
		}
	}
	return out
}

// tableauDescents rewrites Σ c·s_λ in L. It empties the tableaux from the largest entry down, and so
// writes each composition backwards, which changes no symmetric function.
func tableauDescents(m *budget.Meter, a symbasis.Terms) terms {
	type state struct {
		prefix
		shape partition.Partition
		row   int // of the entry just removed, from 0
	}
	t, states := newTrie(m), map[state]zint.Int{}
	for k, lambda := range a.Keys {
		if lambda.Size() > symbasis.MaxDegree {
			budget.Abort(budget.TooLarge("a symmetric function has degree %d, above %d", lambda.Size(), symbasis.MaxDegree))
		}
		states[state{shape: lambda}] = a.Coeffs.At(k)
	}
	var arena seq.Arena
	var parts []int
	for len(states) > 0 {
		next := make(map[state]zint.Int, len(states))
		for s, c := range states {
			if c.IsZero() {
				continue
			}
			if parts = seq.Append(parts[:0], seq.Partition(s.shape).Row()); len(parts) == 0 {
				add(m, t.sum, s.prefix, c)
			}
			m.Tick(len(parts))
			for row, length := range parts {
				if length > s.shape.Part(row+2) {
					parts[row]--
					add(m, next, state{t.read(s.prefix, row < s.row), partition.Partition(seq.NewPartition(&arena, parts)), row}, c)
					parts[row]++
				}
			}
		}
		states = next
	}
	return t.terms()
}

// peelSchur rewrites Σ c·L_α in s, using that s_λ is L_λ plus terms of smaller index.
func peelSchur(m *budget.Meter, rest terms) (out symbasis.Terms) {
	for rest.Len() > 0 {
		alpha, c := rest.Keys[0], rest.Coeffs.At(0)
		lambda, err := partition.New(alpha.Ints()...)
		if err != nil {
			notSymmetric("subtracting Schur functions leaves the leading term L%v, whose index is no partition", alpha)
		}
		out.Append(lambda, c)
		rest = comb.AddScaled(m, rest, c.Neg(), tableauDescents(m, comb.Unit(lambda)).Canonical(m))
	}
	return out
}
