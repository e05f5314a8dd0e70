package mpoly

import (
	"context"
	"errors"
	"math"
	"math/big"
	"slices"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/schubkit/schubkit/internal/budget"
	"github.com/schubkit/schubkit/internal/zint"
)

func TestLinearOperationsAgreeWithTheModel(t *testing.T) {
	sample(400, func(m *budget.Meter, s *sampler) {
		p, q, r := s.poly(8), s.poly(8), newSampler(s.Rand).poly(4)
		f, g, h := p.packed(), q.packed(), r.packed()
		agrees(t, plain{}.addScaled(ratOne, p).addScaled(ratOne, q), Add(m, f, g))
		agrees(t, plain{}.addScaled(ratOne, p).addScaled(ratMinusOne, q), Sub(m, f, g))
		agrees(t, plain{}.addScaled(ratOne, p).addScaled(ratMinusOne, r), Sub(m, f, h))
		c := s.coeff()
		agrees(t, plain{}.addScaled(c, p), ScaleFraction(m, f, zint.OfBig(c.Num()).Neg(), zint.OfBig(c.Denom()).Neg()))

		// Cancellation leaves the same value in another layout.
		again := Sum(m, []Poly{h, f, g, Neg(m, h), Neg(m, g)})
		agrees(t, p, again)
		require.True(t, f.Equal(again) && again.Equal(f))
		require.Equal(t, f.String(), again.String())
		require.Equal(t, Sub(m, f, g).IsZero(), again.Equal(g))
		agrees(t, p, f)
	})
}

func TestDivUndoesAProduct(t *testing.T) {
	sample(400, func(m *budget.Meter, s *sampler) {
		p, q := s.poly(5), s.poly(5)
		if len(q) == 0 {
			return
		}
		f, g := p.times(q).packed(), q.packed()
		agrees(t, p, Div(m, f, g))
		if g.Len() > 1 && s.centre < 300 {
			// A sum of terms divides no single term.
			for _, extra := range []Poly{Const(one), g.Term(0), g.Term(g.Len() - 1)} {
				require.ErrorIs(t, attempt(func() { Div(m, Add(m, f, extra), g) }), ErrInexact)
			}
		}
	})
}

func TestDivByALongDivisor(t *testing.T) {
	m := budget.Unlimited()
	x1, x2, x3 := Variable(X(1)), Variable(X(2)), Variable(X(3))
	laurent := Monomial(Power{X(1), -3}, Power{X(2), 2}, Power{X(9), -1})
	for _, factor := range []Poly{Const(one), laurent, spread(), Fraction(zint.Of(math.MinInt64), zint.Of(3))} {
		q := Sub(m, lopsided(m, 3, 7), Variable(T))
		g := Mul(m, factor, Sub(m, lopsided(m, 4, 6), Scale(m, Pow(m, x1, 6), zint.Of(4))))
		f := Mul(m, q, g)
		require.True(t, q.Equal(Div(m, f, g)))
		require.True(t, g.Equal(Div(m, f, q)))
		// These vanish at 1, so the sum of the coefficients does not tell.
		for _, extra := range []Poly{Sub(m, x1, x2), Sub(m, x3, Const(one)), Sub(m, Pow(m, x1, 13), x3)} {
			require.ErrorIs(t, attempt(func() { Div(m, Add(m, f, Mul(m, factor, extra)), g) }), ErrInexact)
		}
	}
}

func TestSubsAgreesWithTheModel(t *testing.T) {
	sample(500, func(m *budget.Meter, s *sampler) {
		s.centre, s.bits = 0, min(s.bits, 64)
		p := s.poly(6)
		models, values := map[int]plain{}, map[Var]Poly{}
		for n, k := range s.fields {
			if v := newSampler(s.Rand); s.IntN(4) > 0 {
				v.fields, v.centre, v.bits = s.fields[:s.IntN(min(len(s.fields), 3))], pick(s.Rand, 0, 126), min(v.bits, 64)
				if models[k] = v.poly(1 + 2*bit(n < 2)); len(models[k]) == 0 && n > 1 {
					delete(models, k)
					continue
				}
				values[plainVars[k]] = models[k].packed()
			}
		}
		want, defined := p.substitute(models)
		var got Poly
		err := attempt(func() { got = Subs(m, p.packed(), values) })
		if !defined {
			require.Error(t, err)
			return
		}
		require.NoError(t, err)
		agrees(t, want, got)
	})
}

// substitute replaces variables, given by their index in plainVars, term by term.
func (p plain) substitute(values map[int]plain) (sum plain, defined bool) {
	sum = plain{}
	for key, c := range p {
		kept, term := plainExps(key), plain{}.power(0)
		for k, value := range values {
			if kept[k] < 0 && len(value) != 1 {
				return nil, false
			}
			term, kept[k] = term.times(value.power(kept[k])), 0
		}
		sum.addScaled(ratOne, term.times(plainTerm(kept, c)))
	}
	for key := range sum {
		if slices.ContainsFunc(powersOf(plainExps(key)), func(p Power) bool { return p.Exp < 0 && !p.Var.IsX() }) {
			return nil, false
		}
	}
	return sum, true
}

func TestViewsAgreeWithTheModel(t *testing.T) {
	sample(200, func(m *budget.Meter, s *sampler) {
		s.fields = slices.DeleteFunc(s.fields, func(k int) bool { return plainVars[k] == X(budget.MaxIndex) })
		p := s.poly(8)
		f := p.packed()

		var pieces []Poly
		parts, den := SplitParams(m, f)
		for _, part := range parts {
			require.True(t, part.Monomial.NumX() == 0 && !part.Poly.HasParams() && part.Poly.Den().IsOne())
			pieces = append(pieces, Mul(m, part.Monomial, part.Poly))
		}
		agrees(t, p, ScaleFraction(m, Sum(m, pieces), one, den))

		var coeffs []Poly
		pieces = nil
		for exps, c := range f.XTerms() {
			var powers []Power
			for k, e := range exps {
				if e != 0 {
					powers = append(powers, Power{X(k + 1), e})
				}
			}
			require.Equal(t, len(exps), Monomial(powers...).NumX())
			require.True(t, c.NumX() == 0 && c.Equal(f.XCoeff(powers)))
			pieces, coeffs = append(pieces, MulMonomial(m, c, powers...)), append(coeffs, c)
		}
		agrees(t, p, Sum(m, pieces))
		require.True(t, Sum(m, coeffs).Equal(Ones(m, f)))

		byDegree, reversed, total := map[int64]plain{}, plain{}, new(big.Rat)
		for key, c := range p {
			exps := plainExps(key)
			require.Zero(t, c.Cmp(f.Coeff(powersOf(exps)).CoeffSum()))
			var degree int64
			for k, e := range exps {
				degree += int64(e * bit(plainVars[k].IsX()))
			}
			byDegree[degree] = plainTerm(exps, c).addScaled(ratOne, byDegree[degree])
			slices.Reverse(exps[:36])
			reversed.add(exps, c)
			total.Add(total, c)
		}
		require.Zero(t, total.Cmp(f.CoeffSum()))
		graded := HomogeneousParts(m, f)
		require.Len(t, graded, len(byDegree))
		for _, part := range graded {
			agrees(t, byDegree[part.Degree], part.Poly)
			agrees(t, byDegree[part.Degree], HomogeneousPart(m, f, part.Degree))
		}
		agrees(t, reversed, Rename(m, f, func(v Var) Var {
			if v <= X(36) {
				return X(37 - v.Index())
			}
			return v
		}))
	})
}

func TestBuilderSumsManyBatches(t *testing.T) {
	m := budget.Unlimited()
	for _, f := range []Poly{lopsided(m, 5, 10), Mul(m, lopsided(m, 5, 10), spread())} {
		const copies = 25
		b := NewBuilder(m, f.d.Layout)
		exps := make([]int, len(f.d.Layout.Vars))
		for n := range copies * f.Len() {
			i := n * 1009 % f.Len()
			f.d.Layout.Unpack(exps, f.d.Key(i))
			b.Add(exps, f.d.Coeffs.At(i))
		}
		require.True(t, b.Poly().Equal(Scale(m, f, zint.Of(copies))))
	}
}

func TestWriteToStreamsTheString(t *testing.T) {
	m := budget.Unlimited()
	for _, f := range []Poly{{}, Fraction(zint.Of(2), zint.Of(-6)), lopsided(m, 5, 11)} {
		var text strings.Builder
		n, err := f.WriteTo(&text)
		require.NoError(t, err)
		require.Equal(t, f.String(), text.String())
		require.EqualValues(t, text.Len(), n)
	}
	_, err := lopsided(m, 5, 11).WriteTo(fullDisk{})
	require.EqualError(t, err, "full")
}

type fullDisk struct{}

func (fullDisk) Write([]byte) (int, error) { return 0, errors.New("full") }

func TestSixteenVariablesTakeThreeWordsATerm(t *testing.T) {
	m := budget.Unlimited()
	f := Const(one)
	for i := 1; i <= 16; i++ {
		f = Add(m, f, MulMonomial(m, f, Power{X(i), 127}))
	}
	assert.LessOrEqual(t, f.Bytes(), int64(f.Len())*24+128)
	assert.Equal(t, 1, Add(m, Variable(X(1000)), Variable(Y(3))).d.Layout.Words)
}

func TestKernelsHonourTheLimits(t *testing.T) {
	free := budget.Unlimited()
	x1, x2, f := Variable(X(1)), Variable(X(2)), lopsided(free, 3, 5)
	ended, cancel := context.WithCancel(t.Context())
	cancel()
	for name, kernel := range map[string]func(*budget.Meter){
		"add":  func(m *budget.Meter) { Add(m, f, f) },
		"sum":  func(m *budget.Meter) { Sum(m, []Poly{f, x1, f}) },
		"div":  func(m *budget.Meter) { Div(m, f, f) },
		"subs": func(m *budget.Meter) { Subs(m, f, map[Var]Poly{X(1): x2}) },
		"pi":   func(m *budget.Meter) { Pi.Apply(m, []int{1}, f) },
	} {
		assert.ErrorIs(t, attempt(func() { kernel(budget.From(ended)) }), context.Canceled, name)
	}

	high := Monomial(Power{X(1), math.MaxInt32})
	for name, kernel := range map[string]func(*budget.Meter){
		"div":   func(m *budget.Meter) { Div(m, Sub(m, high, Const(one)), Sub(m, x1, Const(one))) },
		"subs":  func(m *budget.Meter) { Subs(m, high, map[Var]Poly{X(1): Const(zint.Of(2))}) },
		"scale": func(m *budget.Meter) { Scale(m, lopsided(m, 4, 10), intPow(m, zint.Of(2), 1<<20)) },
		"diff":  func(m *budget.Meter) { Diff.Apply(m, []int{1}, high) },
	} {
		m := budget.From(budget.With(t.Context(), 1, 8<<20))
		assert.ErrorIs(t, attempt(func() { kernel(m) }), budget.ErrMemory, name)
	}
	for name, kernel := range map[string]func(){
		"shift": func() { MulMonomial(free, high, Power{X(1), 1}) },
		"div":   func() { Div(free, high, Monomial(Power{X(1), -1})) },
		"subs":  func() { Subs(free, high, map[Var]Poly{X(1): high}) },
		"index": func() { Diff.Apply(free, []int{budget.MaxIndex}, x1) },
	} {
		assert.ErrorIs(t, attempt(kernel), budget.ErrSize, name)
	}
}
