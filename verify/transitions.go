package verify

// The transition formulas. Polynomials come from peeling off variables, which uses no transition.
// The library finds Stanley functions by these very formulas, so one side takes them from key
// expansions instead: the stable limit of key[a] is the Schur function of a, sorted.

import (
	"context"
	"fmt"
	"iter"

	"github.com/schubkit/schubkit/internal/budget"
	"github.com/schubkit/schubkit/lincomb"
	"github.com/schubkit/schubkit/partition"
	"github.com/schubkit/schubkit/perm"
	"github.com/schubkit/schubkit/perm/involution"
	"github.com/schubkit/schubkit/poly"
	"github.com/schubkit/schubkit/schubert"
	"github.com/schubkit/schubkit/symfunc"
)

// A setting is one of the three kinds of index that have a transition formula.
type setting[I lincomb.Index[I]] struct {
	all     func(n int) iter.Seq[I]
	family  schubert.Family[I]
	stanley schubert.Stanley[I]
	formula func(I, int) (schubert.Transition[I], error)
	// partner, if set, gives the other end of a cycle. Both ends have the same formula.
	partner func(I, int) int
}

var (
	permSetting = setting[perm.Perm]{perm.All, schubert.S, schubert.F, schubert.Monk, nil}
	invSetting  = setting[involution.Involution]{involution.All, schubert.InvS, schubert.InvF, schubert.InvTransition, involution.Involution.At}
	fpfSetting  = setting[involution.FPF]{involution.AllFPF, schubert.FpfS, schubert.FpfF, schubert.FpfTransition, involution.FPF.At}
)

// A site is an index with a position.
type site[I lincomb.Index[I]] struct {
	index I
	r     int
}

func (c site[I]) String() string { return fmt.Sprintf("%v at %d", c.index, c.r) }

func (s setting[I]) cases(n int) iter.Seq[site[I]] {
	return func(yield func(site[I]) bool) {
		for i := range s.all(n) {
			for r := 1; r <= n; r++ {
				if (s.partner == nil || r <= s.partner(i, r)) && !yield(site[I]{i, r}) {
					return
				}
			}
		}
	}
}

func (s setting[I]) at(c site[I]) schubert.Transition[I] { return budget.Must(s.formula(c.index, c.r)) }

func (s setting[I]) sumOf(indices []I) (sum lincomb.Comb[I]) {
	for _, i := range indices {
		sum = sum.Add(lincomb.Single(s.family.Name(), i))
	}
	return sum
}

func (s setting[I]) product(ctx context.Context, c site[I]) (poly.Poly, error) {
	return budget.Must(s.family.AtContext(ctx, c.index)).MulContext(ctx, s.at(c).Factor())
}

func (s setting[I]) signedSum(ctx context.Context, c site[I]) (poly.Poly, error) {
	t := s.at(c)
	return s.family.Sum(ctx, s.sumOf(t.Plus()).Sub(s.sumOf(t.Minus())))
}

func (s setting[I]) minusByTrees(ctx context.Context, c site[I]) (sum symfunc.Func, err error) {
	for _, i := range s.at(c).Minus() {
		sum = budget.Must(sum.AddContext(ctx, budget.Must(s.stanley.AtContext(ctx, i))))
	}
	return symfunc.S.Expand(ctx, sum)
}

func (s setting[I]) plusByKeys(ctx context.Context, c site[I]) (symfunc.Func, error) {
	inS := budget.Must(schubert.Convert(ctx, s.family, schubert.S, s.sumOf(s.at(c).Plus())))
	keys := budget.Must(schubert.Convert(ctx, schubert.S, schubert.Key, inS))
	return symfunc.S.Sum(lincomb.Collect(symfunc.S.Name(), func(yield func(partition.Partition, poly.Poly) bool) {
		for a, coeff := range keys.Terms() {
			if !yield(a.Sorted(), coeff) {
				return
			}
		}
	}))
}

// withLimit is one side of a formula for polynomials, and one side of its stable limit.
type withLimit struct {
	polynomial poly.Poly
	limit      symfunc.Func
}

func (a withLimit) Equal(b withLimit) bool {
	return a.polynomial.Equal(b.polynomial) && a.limit.Equal(b.limit)
}

func (a withLimit) String() string { return fmt.Sprintf("%v; in the limit %v", a.polynomial, a.limit) }

func (s setting[I]) left(ctx context.Context, c site[I]) (withLimit, error) {
	return withLimit{budget.Must(s.product(ctx, c)), budget.Must(s.minusByTrees(ctx, c))}, nil
}

func (s setting[I]) right(ctx context.Context, c site[I]) (withLimit, error) {
	return withLimit{budget.Must(s.signedSum(ctx, c)), budget.Must(s.plusByKeys(ctx, c))}, nil
}
