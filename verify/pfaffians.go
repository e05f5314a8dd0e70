package verify

// The Pfaffian formulas for involution Schubert polynomials are checked in the Schubert
// basis, where a member has a term for each atom instead of millions of monomials. The
// left side lists those atoms. The right side takes its entries from divided differences,
// and expands the Pfaffian along its last row, whose entries have the least degrees.
// Each minor is the Pfaffian of a smaller subset, so the cases share them through the memo.

import (
	"context"
	"fmt"
	"iter"
	"slices"

	"github.com/schubkit/schubkit/internal/budget"
	"github.com/schubkit/schubkit/lincomb"
	"github.com/schubkit/schubkit/partition"
	"github.com/schubkit/schubkit/perm"
	"github.com/schubkit/schubkit/pfaffian"
	"github.com/schubkit/schubkit/schubert"
	"github.com/schubkit/schubkit/symfunc"
)

func strictUpTo(n int) iter.Seq[partition.Partition] {
	return func(yield func(partition.Partition) bool) {
		for size := 1; size <= n; size++ {
			for lambda := range partition.Strict(size) {
				if !yield(lambda) {
					return
				}
			}
		}
	}
}

// Schur's Pfaffian is checked in power sums, since products of P-functions may rest on it.
func schurPInPowerSums(ctx context.Context, lambda partition.Partition) (symfunc.Func, error) {
	return symfunc.PowerSum.Expand(ctx, budget.Must(symfunc.P.At(lambda)))
}

func schurPfaffian(ctx context.Context, lambda partition.Partition) (symfunc.Func, error) {
	matrix := budget.Must(pfaffian.SchurMatrix(ctx, lambda))
	for _, row := range matrix {
		for j, f := range row {
			row[j] = budget.Must(symfunc.PowerSum.Expand(ctx, f))
		}
	}
	return pfaffian.Pf(ctx, matrix)
}

// A grassmannian stands for (φ_1, n+1)(φ_2, n+2)….
type grassmannian struct {
	phi []int
	n   int
}

func (g grassmannian) String() string { return fmt.Sprintf("φ = %v, n = %d", listed(g.phi), g.n) }

type schubertSum = lincomb.Comb[perm.Perm]

// A grassmannianFormula gives the members of a family at its Grassmannian indices as Pfaffians.
type grassmannianFormula[I lincomb.Index[I]] struct {
	family  schubert.Family[I]
	element func(phi []int, n int) (I, error)
	memo    *budget.Memo[string, schubertSum]
}

// grassmannianPfaffian returns the formula for the subsets of 1…n−gap.
func grassmannianPfaffian[I lincomb.Index[I]](name, statement, over string, gap int, family schubert.Family[I], element func([]int, int) (I, error)) Identity {
	cases := func(n int) iter.Seq[grassmannian] {
		return func(yield func(grassmannian) bool) {
			for phi := range partition.Subsets(n - gap) {
				if len(phi) > 0 && !yield(grassmannian{phi, n}) {
					return
				}
			}
		}
	}
	f := grassmannianFormula[I]{family, element, budget.NewMemo[string, schubertSum]()}
	return theorem(name, statement, over, cases, f.atoms, func(ctx context.Context, g grassmannian) (schubertSum, error) {
		return f.pfaffian(budget.From(ctx), g), nil
	})
}

func (f grassmannianFormula[I]) atoms(ctx context.Context, g grassmannian) (schubertSum, error) {
	return schubert.Convert(ctx, f.family, schubert.S, lincomb.Single(f.family.Name(), budget.Must(f.element(g.phi, g.n))))
}

// pfaffian returns the Pfaffian for a nonempty subset. For one or two members that is an entry.
func (f grassmannianFormula[I]) pfaffian(m *budget.Meter, g grassmannian) schubertSum {
	const termBytes = 64
	cache, key := f.memo.In(m), g.String()
	sum, ok := cache.Get(key)
	if ok {
		return sum
	}
	if ctx := m.Context(); len(g.phi) <= 2 {
		entry := budget.Must(f.family.ByDividedDifferences(ctx, budget.Must(f.element(g.phi, g.n))))
		sum = budget.Must(schubert.S.Expand(ctx, entry))
	} else {
		sum = f.alongLastRow(m, g)
	}
	cache.Put(key, sum, termBytes*int64(sum.Len()))
	return sum
}

// alongLastRow expands the Pfaffian. A subset of odd size has an extra last row, which stands for no member.
func (f grassmannianFormula[I]) alongLastRow(m *budget.Meter, g grassmannian) (sum schubertSum) {
	cut := len(g.phi) - 1 + len(g.phi)%2
	others, last := g.phi[:cut], g.phi[cut:]
	for j := range others {
		entry := f.pfaffian(m, grassmannian{slices.Concat(others[j:j+1], last), g.n})
		minor := f.pfaffian(m, grassmannian{slices.Concat(others[:j], others[j+1:]), g.n})
		term := budget.Must(schubert.S.Mul(m.Context(), entry, minor))
		if j%2 == 1 {
			term = term.Neg()
		}
		sum = sum.Add(term)
	}
	return sum
}
