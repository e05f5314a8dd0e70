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
	p := plain{}
	for k := range 20 {
		exps := make([]int, len(plainVars))
		exps[0], exps[1] = 40-k, k
		p.add(exps, Rat(zint.Of(1<<60), one))
	}
	agrees(t, p.operate(Diff, 1), Diff.Apply(budget.Unlimited(), []int{1}, p.packed()))
}

// shapes are factors that take a benchmark off the one-word paths.
var shapes = []struct {
	name   string
	factor func(m *budget.Meter) Poly
}{
	{"narrow", func(*budget.Meter) Poly { return Const(one) }},
	{"17vars", func(*budget.Meter) Poly { return manyYs(9) }},
	{"33vars", func(*budget.Meter) Poly { return manyYs(25) }},
	{"wide64", func(m *budget.Meter) Poly { return Pow(m, Const(zint.Of(3)), 41) }},
	{"wide128", func(m *budget.Meter) Poly { return Pow(m, Const(zint.Of(3)), 81) }},
}

func manyYs(n int) Poly {
	powers := make([]Power, n)
	for k := range powers {
		powers[k] = Power{Y(k + 1), 1}
	}
	return Monomial(powers...)
}

// perTerm times work, which returns the number of terms that it handles.
func perTerm(b *testing.B, work func() int) {
	terms := 0
	for b.Loop() {
		terms += work()
	}
	b.ReportMetric(float64(b.Elapsed())/float64(terms), "ns/term")
}

// BenchmarkPiChain counts the terms of input and output of every step.
func BenchmarkPiChain(b *testing.B) {
	m := budget.Unlimited()
	var word []int
	for i := 7; i >= 1; i-- {
		for j := 1; j <= i; j++ {
			word = append(word, j)
		}
	}
	start := Monomial(Power{X(1), 8}, Power{X(2), 6}, Power{X(3), 4}, Power{X(4), 2}, Power{X(5), 1})
	terms := 0
	for f, n := start, len(word)-1; n >= 0; n-- {
		g := Pi.Apply(m, word[n:n+1], f)
		f, terms = g, terms+f.Len()+g.Len()
	}
	for _, shape := range shapes {
		f := Mul(m, start, shape.factor(m))
		b.Run(shape.name, func(b *testing.B) {
			perTerm(b, func() int { Pi.Apply(m, word, f); return terms })
		})
	}
}
