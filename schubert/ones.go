package schubert

import (
	"context"

	"github.com/schubkit/schubkit/internal/budget"
	"github.com/schubkit/schubkit/internal/mpoly"
	"github.com/schubkit/schubkit/internal/ones"
	"github.com/schubkit/schubkit/internal/zint"
	"github.com/schubkit/schubkit/lincomb"
	"github.com/schubkit/schubkit/partition"
	"github.com/schubkit/schubkit/perm"
	"github.com/schubkit/schubkit/perm/involution"
	"github.com/schubkit/schubkit/poly"
)

// Ones returns the member with index i at x1 = x2 = … = 1, without forming it.
// The result is a polynomial in beta for [G] and [Lascoux], a polynomial in y for
// [DoubleS], and otherwise an integer. For [S] it counts the reduced pipe dreams.
//
// It reaches far beyond [Family.At], but except for slides its cost is still
// exponential in the number of letters at worst. That of DoubleS follows the
// size of the result, which can have n! terms.
func (b Family[I]) Ones(ctx context.Context, i I) (f poly.Poly, err error) {
	defer budget.Catch(&err)
	return b.member(budget.From(ctx), b.ones, i), nil
}

func schubertOnes(m *budget.Meter, w perm.Perm) mpoly.Poly {
	return mpoly.Const(ones.NewCounter(m, w.Size()).At(w))
}

func involutionOnes(m *budget.Meter, y involution.Involution) mpoly.Poly {
	return transitionOnes(m, y, involution.Involution.PhiMinus)
}

func fpfOnes(m *budget.Meter, z involution.FPF) mpoly.Poly {
	return transitionOnes(m, z, involution.FPF.PsiMinus)
}

// withTransition is an involution of either kind.
type withTransition[I any] interface {
	lincomb.Index[I]
	At(int) int
	Eta() I
	IsPositive() bool
	MaxVisibleInversion() (q, r int, ok bool)
	Size() int
}

// transitionOnes uses the transition formula in which y alone is added: that of
// y.Eta() at the first place of the maximal visible inversion of y.
func transitionOnes[I withTransition[I]](m *budget.Meter, y I, minus func(I, int) []I) mpoly.Poly {
	known := make(map[I]zint.Int)
	var value func(y I) zint.Int
	value = func(y I) zint.Int {
		if sum, ok := known[y]; ok || !y.IsPositive() {
			return sum
		}
		m.Tick(32 * y.Size())
		q, _, ok := y.MaxVisibleInversion()
		if !ok {
			return zint.Of(1)
		}
		lower := y.Eta()
		p, sum := lower.At(q), value(lower)
		if p != q {
			sum = sum.Add(sum)
		}
		for _, z := range minus(lower, p) {
			sum = sum.Add(value(z))
		}
		known[y] = sum
		return sum
	}
	return mpoly.Const(value(y))
}

// slideOnes counts the ways to lay down the parts as defineSlide does. A part v
// that ends k places after the first free one has C(v-1+k, k) ways if it may be
// split, and otherwise one.
func slideOnes(split bool) func(*budget.Meter, partition.Weak) mpoly.Poly {
	return func(m *budget.Meter, a partition.Weak) mpoly.Poly {
		ways := budget.Make[zint.Int](m, a.Len()+1) // by the number of places used
		ways[0] = zint.Of(1)
		least := 0 // ways is 0 before this
		for j, v := range a.Ints() {
			if v == 0 {
				continue
			}
			// From the right, so that ways can be overwritten.
			for end := j; end >= least; end-- {
				sum, factor := zint.Int{}, zint.Of(1)
				for k := range end - least + 1 {
					m.Tick(8 + (factor.BitLen()+sum.BitLen())/16)
					sum = sum.Add(factor.Mul(ways[end-k]))
					if split {
						factor = factor.Mul(zint.Of(int64(v) + int64(k))).QuoExact(zint.Of(int64(k + 1)))
					}
				}
				ways[end+1] = sum
			}
			least++
		}
		var sum zint.Int
		for _, w := range ways[least:] {
			sum = sum.Add(w)
		}
		return mpoly.Const(sum)
	}
}
