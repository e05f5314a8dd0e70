package mpoly

import (
	"io"
	"testing"

	"github.com/schubkit/schubkit/internal/budget"
	"github.com/schubkit/schubkit/internal/zint"
)

// BenchmarkKernels runs each linear kernel on about 200,000 terms of each shape.
func BenchmarkKernels(b *testing.B) {
	m := budget.Unlimited()
	base := lopsided(m, 8, 13)
	divisor := Sub(m, Variable(X(2)), Variable(X(5)))
	point := map[Var]Poly{}
	for i := 1; i <= 8; i++ {
		point[X(i)] = Const(zint.Of(int64(i + 1)))
	}
	for _, shape := range shapes {
		f := Mul(m, base, shape.factor(m))
		g, multiple := MulMonomial(m, f, Power{X(4), 1}), Mul(m, f, divisor)
		for _, kernel := range []struct {
			name string
			run  func()
		}{
			{"Add", func() { Add(m, f, g) }},
			{"Scale", func() { Scale(m, f, zint.Of(3)) }},
			{"Div", func() { Div(m, multiple, divisor) }},
			{"Eval", func() { Subs(m, f, point) }},
			{"WriteTo", func() { _, _ = f.WriteTo(io.Discard) }},
			{"XTerms", func() { f.XTerms()(func([]int, Poly) bool { return true }) }},
		} {
			b.Run(kernel.name+"/"+shape.name, func(b *testing.B) {
				perTerm(b, func() int { kernel.run(); return f.Len() })
			})
		}
	}
}

// BenchmarkLongDivisor shows the effect of sliceTerms.
func BenchmarkLongDivisor(b *testing.B) {
	m := budget.Unlimited()
	g := lopsided(m, 4, 12)
	f := Mul(m, g, Add(m, g, Const(one)))
	for b.Loop() {
		Div(m, f, g)
	}
}

func BenchmarkSmallAdd(b *testing.B) {
	m := budget.Unlimited()
	f, g := Add(m, Variable(T), Const(one)), Sub(m, Variable(T), Variable(Q))
	b.ReportAllocs()
	for b.Loop() {
		Add(m, f, g)
	}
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
