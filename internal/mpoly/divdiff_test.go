package mpoly

import (
	"math"
	"slices"
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/schubkit/schubkit/internal/budget"
	"github.com/schubkit/schubkit/internal/zint"
)

// operate applies op_i term by term, by the geometric sum for ∂_i x^a y^b.
func (p plain) operate(op Operator, i int) plain {
	image := plain{}
	for key, c := range p {
		exps := plainExps(key)
		a, b := exps[i-1]+bit(op != Diff), exps[i]
		if op == Atom {
			image.addScaled(ratMinusOne, plain{key: c})
		}
		sign := ratOne
		if a < b {
			a, b, sign = b, a, ratMinusOne
		}
		for k := b; k < a; k++ {
			exps[i-1], exps[i] = k, a-1-k+b
			image.addScaled(sign, plainTerm(exps, c))
		}
	}
	return image
}

func TestOperatorsAgreeWithTheGeometricSum(t *testing.T) {
	sample(500, func(m *budget.Meter, s *sampler) {
		first := 1 + s.IntN(30)
		inner := *s
		inner.fields, inner.centre = []int{first - 1, first, first + 1}, pick(s.Rand, 0, 0, 5)
		s.fields = slices.DeleteFunc(s.fields, func(k int) bool { return first-1 <= k && k <= first+2 })
		p := s.poly(3).times(inner.poly(5))
		op, word := pick(s.Rand, Diff, Pi, Atom), make([]int, s.IntN(4))
		f := p.packed()
		want := p
		for n := len(word) - 1; n >= 0; n-- {
			word[n] = first + s.IntN(3)
			want = want.operate(op, word[n])
		}
		agrees(t, want, op.Apply(m, word, f))
		agrees(t, p, f)
	})
}

func TestOperatorsAtTheEndsOfTheExponents(t *testing.T) {
	for _, op := range []Operator{Diff, Pi, Atom} {
		p := plain{}
		for _, pair := range [][2]int{{math.MaxInt32 - 3, math.MaxInt32}, {math.MinInt32, math.MinInt32 + 2}, {1, 0}} {
			exps := make([]int, len(plainVars))
			copy(exps, pair[:])
			p.add(exps, ratOne)
		}
		agrees(t, p.operate(op, 1), op.Apply(budget.Unlimited(), []int{1}, p.packed()))
	}
}

// lopsided returns (1 + x1 + 2·x2 + … + n·xn)^degree.
func lopsided(m *budget.Meter, n, degree int) Poly {
	f := Const(one)
	for i := 1; i <= n; i++ {
		f = Add(m, f, Scale(m, Variable(X(i)), zint.Of(int64(i))))
	}
	return Pow(m, f, degree)
}

// spread returns a monomial that takes any product past one word.
func spread() Poly { return Monomial(Power{Y(1), 1 << 30}) }

func TestDiffOfManyChunksIsTheQuotient(t *testing.T) {
	m := budget.Unlimited()
	base := lopsided(m, 5, 11)
	nearBound := Const(zint.Of(1 << (61 - base.d.Coeffs.MaxBits())))
	for _, factor := range []Poly{Const(one), nearBound, spread(), Pow(m, nearBound, 5)} {
		f := Mul(m, base, factor)
		for i := 1; i <= 5; i++ {
			swapped := Rename(m, f, func(v Var) Var { return v + Var(bit(v == X(i))-bit(v == X(i+1))) })
			want := Div(m, Sub(m, f, swapped), Sub(m, Variable(X(i)), Variable(X(i+1))))
			require.True(t, want.Equal(Diff.Apply(m, []int{i}, f)), "i = %d", i)
		}
	}
}

func TestDiffWidensARunningSum(t *testing.T) {
	m := budget.Unlimited()
	for _, bits := range []int64{60, 61, 62, 63, 64, 124, 125, 127, 128, 188, 700} {
		for _, sign := range []int64{1, -1} {
			p, c := plain{}, intPow(m, zint.Of(2), bits).Mul(zint.Of(sign))
			for k := range 20 {
				exps := make([]int, len(plainVars))
				exps[0], exps[1] = 40-k, k
				p.add(exps, Rat(c, one))
			}
			want := p.operate(Pi, 1).operate(Pi, 2)
			agrees(t, p.operate(Diff, 1), Diff.Apply(m, []int{1}, p.packed()))
			agrees(t, want, Pi.Apply(m, []int{2, 1}, p.packed()))
			require.True(t, Mul(m, want.packed(), spread()).Equal(Pi.Apply(m, []int{2, 1}, Mul(m, p.packed(), spread()))))
		}
	}
}

func TestOneLongCoefficientAmongShortOnes(t *testing.T) {
	m, p := budget.Unlimited(), plain{}
	for k := range 60 {
		exps := make([]int, len(plainVars))
		exps[0], exps[1], exps[2] = k%7, k%5, k%3
		p.add(exps, Rat(intPow(m, zint.Of(-3), int64(k+2000*bit(k == 11))), zint.Of(7)))
	}
	for _, op := range []Operator{Diff, Pi, Atom} {
		agrees(t, p.operate(op, 1).operate(op, 2), op.Apply(m, []int{2, 1}, p.packed()))
	}
}
