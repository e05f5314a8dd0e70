package lr

import (
	"context"
	"math"
	"math/big"
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/schubkit/schubkit/internal/budget"
	"github.com/schubkit/schubkit/internal/zint"
	"github.com/schubkit/schubkit/limit"
)

func randomShape(rng *rand.Rand, rows, columns int) shape {
	parts := make([]int, rng.IntN(rows+1))
	for i := range parts {
		parts[i] = 1 + rng.IntN(columns)
	}
	slices.Sort(parts)
	slices.Reverse(parts)
	return part(parts...)
}

func randomStrict(rng *rand.Rand, rows, columns int) shape {
	return part(slices.Compact(randomShape(rng, rows, columns).Ints())...)
}

func scaled(a Ints, c zint.Int) (b Ints) {
	for i, key := range a.Keys {
		b.Append(key, a.Coeffs.At(i).Mul(c))
	}
	return b
}

func twoTo(n int) zint.Int { return zint.OfBig(new(big.Int).Lsh(big.NewInt(1), uint(n))) }

func byStrips(m *budget.Meter, a Ints, mu shape, strict bool) Ints {
	e := extentOf(m, a)
	if strict {
		job := &problem{a: a, extent: e, mu: mu.Ints(), rows: e.rows + mu.Len(), columns: e.columns + mu.Part(1)}
		terms, _ := addShiftedStrips(m, job, nil, new(trial))
		return terms
	}
	terms, _ := addStrips(m, a, e, stripsOf(mu.Ints(), nil), nil, new(trial))
	return terms
}

// byMinors returns the product by the dense method, for each way to cut the shapes in two.
func byMinors(m *budget.Meter, a Ints, mu shape, strict bool) (all []Ints) {
	e := extentOf(m, a)
	job := &problem{a: a, extent: e, mu: mu.Ints(), rows: e.rows + mu.Len(), columns: math.MaxInt, strict: strict}
	r, _ := regionOf(m, job)
	for split := 1; split < len(r.base); split++ {
		p := newPlan(m, job, r)
		p.split, p.limbs = split, (a.Coeffs.MaxBits()+1)/64+1
		all = append(all, p.multiply(m, a, nil))
	}
	return all
}

func TestDenseOnSmallShapes(t *testing.T) {
	m := meter(1)
	for strict, all := range map[bool][]shape{false: upTo(5, false), true: append(upTo(8, true), part(4, 3, 2, 1), part(6, 4, 3, 2, 1))} {
		for _, lambda := range all {
			for _, mu := range all {
				want := byStrips(m, single(lambda), mu, strict)
				for _, got := range byMinors(m, single(lambda), mu, strict) {
					requireSame(t, want, got, lambda, mu)
				}
			}
		}
	}
}

// Coefficients start just below each boundary, with both signs, and cross it on the way.
func TestCoefficientsWiden(t *testing.T) {
	m, rng := meter(1), rand.New(rand.NewPCG(1, 2))
	for _, bits := range []int{0, 30, 56, 58, 59, 60, 61, 62, 63, 64, 120, 123, 125, 127, 190} {
		var a Ints
		for _, lambda := range power(m, Mul, single(part(1)), 5).Keys {
			a.Append(lambda, zint.Of(2*rng.Int64N(3)-3))
		}
		wide, mu := scaled(a, twoTo(bits)), part(3, 2, 1)
		want := scaled(byStrips(m, a, mu, false), twoTo(bits))
		for _, got := range append(byMinors(m, wide, mu, false), byStrips(m, wide, mu, false), Mul(m, single(mu), wide)) {
			requireSame(t, want, got)
		}
		p := power(m, MulP, single(part(2)), 4)
		c := twoTo(bits).Neg()
		for _, got := range append(byMinors(m, scaled(p, c), mu, true), byStrips(m, scaled(p, c), mu, true)) {
			requireSame(t, scaled(MulP(m, p, single(mu)), c), got)
		}
		requireSame(t, scaled(MulP(m, p, p), c), MulP(m, p, scaled(p, c)))
	}
}

// requireChains checks a product by the coefficient of x1·x2·…, which the hook formulas give.
func requireChains(t *testing.T, got Ints, lambda, mu shape, shifted bool) {
	t.Helper()
	squarefree := func(nu shape) *big.Int {
		c := countChains(nu, shifted)
		if shifted {
			c.Lsh(c, uint(nu.Size()-nu.Len()))
		}
		return c
	}
	want := new(big.Int).Binomial(int64(lambda.Size()+mu.Size()), int64(mu.Size()))
	want.Mul(want, squarefree(lambda)).Mul(want, squarefree(mu))
	sum := new(big.Int)
	for i, nu := range got.Keys {
		term := squarefree(nu)
		sum.Add(sum, term.Mul(term, got.Coeffs.At(i).Big()))
	}
	require.Equal(t, want.String(), sum.String(), "%v %v", lambda, mu)
}

func TestRandomProducts(t *testing.T) {
	m, rng := meter(2), rand.New(rand.NewPCG(3, 4))
	for range 60 {
		lambda, mu := randomShape(rng, 5, 7), randomShape(rng, 5, 6)
		got := Mul(m, single(lambda), single(mu))
		requireSame(t, byStrips(m, single(mu), lambda, false), got, lambda, mu)
		requireSame(t, conjugateAll(m, got), Mul(m, single(mu.Conjugate()), single(lambda.Conjugate())), lambda, mu)
		if got.Len() < 500 {
			requireChains(t, got, lambda, mu, false)
		}
		for range 5 {
			i := rng.IntN(got.Len())
			nu, c := got.Keys[i], got.Coeffs.At(i).String()
			require.Equal(t, c, Coeff(m, nu, lambda, mu).String(), "%v %v %v", nu, lambda, mu)
			require.Equal(t, c, coeffOf(Skew(m, nu, lambda), mu).String(), "%v %v %v", nu, lambda, mu)
		}
	}
}

func TestRandomShiftedProducts(t *testing.T) {
	m, rng := meter(1), rand.New(rand.NewPCG(5, 6))
	for range 40 {
		lambda, mu := randomStrict(rng, 5, 10), randomStrict(rng, 4, 8)
		got := MulP(m, single(lambda), single(mu))
		requireChains(t, got, lambda, mu, true)
		requireSame(t, byStrips(m, single(mu), lambda, true), got, lambda, mu)
		i := rng.IntN(got.Len())
		nu, c := got.Keys[i], got.Coeffs.At(i).String()
		require.Equal(t, c, CoeffP(m, nu, lambda, mu).String())
		require.Equal(t, c, coeffOf(SkewQ(m, nu, lambda), mu).String())
		require.Equal(t, c, coeffOf(SkewQ(m, nu, mu), lambda).String())
	}
}

func TestLargeShiftedExpansions(t *testing.T) {
	m := meter(2)
	staircase := part(7, 6, 5, 4, 3, 2, 1)
	requireSame(t, single(staircase), PToSchur(m, single(staircase)))
	a, b := single(part(7, 4, 2)), single(part(6, 3, 1))
	requireSame(t, Mul(m, PToSchur(m, a), PToSchur(m, b)), PToSchur(m, MulP(m, a, b)))

	outer, inner := part(14, 12, 9, 7, 4, 2), part(8, 5, 3, 1)
	s := newContentSearch(m, outer, inner, new(trial))
	s.extend(outer.Size() - inner.Size())
	requireSame(t, s.out.terms, SkewQ(m, outer, inner))

	// Here the inner shape is the larger half, and the coefficients are large.
	outer, inner = part(14, 12, 10, 7, 5, 2), part(11, 8, 5, 2)
	s = newContentSearch(m, outer, inner, new(trial))
	s.extend(outer.Size() - inner.Size())
	requireSame(t, s.out.terms, SkewQ(m, outer, inner))
	for i, mu := range s.out.terms.Keys {
		require.Equal(t, s.out.terms.Coeffs.At(i).String(), CoeffP(m, outer, inner, mu).String())
	}
}

func TestLargeSkewShapes(t *testing.T) {
	m := meter(2)
	for _, pair := range [][2]shape{
		{part(9, 8, 7, 6, 5, 4, 3, 2), part(4, 3, 2, 1)},
		{part(8, 8, 7, 6, 5, 4, 3, 2, 1, 1), part(5, 3, 2, 1)},
		{part(300, 20, 15, 10, 5), part(12, 8, 4)},
	} {
		outer, inner := pair[0], pair[1]
		want, _ := addStrips(m, single(part()), extent{}, stripsOf(outer.Ints(), inner.Ints()), nil, new(trial))
		requireSame(t, want, Skew(m, outer, inner), outer, inner)
	}
}

// lengthen adds n cells to the first row of each index.
func lengthen(a Ints, n int) (b Ints) {
	for i, key := range a.Keys {
		parts := key.Ints()
		parts[0] += n
		b.Append(part(parts...), a.Coeffs.At(i))
	}
	return b
}

// Once the first row is longer than the rest of the product can reach, its length does not matter.
func TestLongRows(t *testing.T) {
	m, lambda, mu := meter(1), single(part(20, 5, 3, 1)), part(5, 3, 2)
	s, p := Mul(m, lambda, single(mu)), MulP(m, lambda, single(mu))
	for _, n := range []int{105, 233, 65513, 1 << 30} {
		long := lengthen(lambda, n)
		requireSame(t, lengthen(s, n), Mul(m, long, single(mu)))
		requireSame(t, lengthen(p, n), MulP(m, long, single(mu)))
		for _, got := range byMinors(m, long, mu, false) {
			requireSame(t, lengthen(s, n), got)
		}
		requireSame(t, lengthen(Skew(m, lambda.Keys[0], part(3, 1)), n), Skew(m, long.Keys[0], part(3, 1)))
		requireSame(t, lengthen(SkewQ(m, lambda.Keys[0], part(3, 1)), n), SkewQ(m, long.Keys[0], part(3, 1)))
		nu := lengthen(single(part(22, 8, 5, 3, 1)), n).Keys[0]
		require.Equal(t, coeffOf(s, part(22, 8, 5, 3, 1)).String(), Coeff(m, nu, long.Keys[0], mu).String())
		require.Equal(t, coeffOf(p, part(22, 8, 5, 3, 1)).String(), CoeffP(m, nu, long.Keys[0], mu).String())
		if n < 1<<17 {
			small := single(part(2, 1))
			requireSame(t, conjugateAll(m, Mul(m, long, small)), Mul(m, conjugateAll(m, long), small))
		}
	}
	require.Equal(t, 70001, Mul(m, single(part(70000)), single(part(70000))).Len())
	hooks := PToSchur(m, single(part(300)))
	require.Equal(t, 300, hooks.Len())
	require.Equal(t, "300", hooks.Coeffs.Sum().String())
}

func TestPowersCountStandardTableaux(t *testing.T) {
	m := meter(1)
	for shifted, a := range map[bool]Ints{false: power(m, Mul, single(part(1)), 20), true: power(m, MulP, single(part(1)), 20)} {
		for i, lambda := range a.Keys {
			want := countChains(lambda, shifted)
			require.Equal(t, want.String(), a.Coeffs.At(i).String())
		}
	}
	// The skew shape is 36 cells, no two in a row or a column.
	lambda := part(9, 7, 5, 4, 3, 3, 2, 1, 1, 1)
	got := Coeff(m, part(strictComplement(nil, nil, 36)...), part(strictComplement(nil, nil, 35)...), lambda)
	require.Equal(t, countChains(lambda, false).String(), got.String())
}

func TestSorted(t *testing.T) {
	m, rng := meter(1), rand.New(rand.NewPCG(7, 8))
	for _, box := range [][2]int{{8, 8}, {60, 2}, {40, 40}, {6, 300}, {3, 1 << 29}} {
		var a Ints
		seen := map[shape]bool{}
		for k := range 1000 {
			if lambda := randomShape(rng, box[0], box[1]); !seen[lambda] {
				seen[lambda] = true
				a.Append(lambda, twoTo(k%100))
			}
		}
		want, got := a.Canonical(m), sorted(m, a)
		require.True(t, slices.Equal(want.Keys, got.Keys) && want.Coeffs.Equal(&got.Coeffs), "%v", box)
	}
}

func TestThreadsAgree(t *testing.T) {
	a := single(part(7, 6, 5, 4, 3))
	one, two := Mul(meter(1), a, a), Mul(meter(3), a, a)
	require.True(t, slices.Equal(one.Keys, two.Keys) && one.Coeffs.Equal(&two.Coeffs))

	// Long rows are left to the strips, which finish their groups in parallel.
	a, mu := single(part(60, 30)), part(50, 20)
	for _, strict := range []bool{false, true} {
		one, two = byStrips(meter(1), a, mu, strict), byStrips(meter(3), a, mu, strict)
		require.True(t, slices.Equal(one.Keys, two.Keys) && one.Coeffs.Equal(&two.Coeffs))
	}

	sum := power(meter(1), Mul, single(part(1)), 9)
	requireSame(t, power(meter(1), Mul, single(part(1)), 18), Mul(meter(3), sum, sum))
}

func TestLimits(t *testing.T) {
	run := func(ctx context.Context, f func(*budget.Meter)) (err error) {
		defer budget.Catch(&err)
		f(budget.From(ctx))
		return nil
	}
	huge := part(40, 35, 30, 25, 20, 15, 10, 5)
	double := part(70, 62, 55, 48, 40, 32, 24, 16, 9, 4)
	ended, cancel := context.WithCancel(context.Background())
	cancel()
	for _, f := range []func(*budget.Meter){
		func(m *budget.Meter) { Mul(m, single(huge), single(huge)) },
		func(m *budget.Meter) { MulP(m, single(huge), single(huge)) },
		func(m *budget.Meter) { PToSchur(m, single(huge)) },
		func(m *budget.Meter) { Skew(m, double, huge) },
		func(m *budget.Meter) { SkewQ(m, double, huge) },
		func(m *budget.Meter) { Coeff(m, double, huge, huge) },
		func(m *budget.Meter) { CoeffP(m, double, huge, huge) },
	} {
		require.ErrorIs(t, run(ended, f), context.Canceled)
	}
	small := limit.With(context.Background(), limit.Options{Memory: 8 << 20})
	require.ErrorIs(t, run(small, func(m *budget.Meter) { Mul(m, single(huge), single(huge)) }), limit.ErrMemory)
	require.ErrorIs(t, run(context.Background(), func(m *budget.Meter) { PToSchur(m, single(part(1<<21))) }), limit.ErrSize)
}
