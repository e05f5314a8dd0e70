package product

import (
	"context"
	"encoding/binary"
	"fmt"
	"maps"
	"math"
	"math/big"
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/schubkit/schubkit/internal/budget"
	"github.com/schubkit/schubkit/internal/zint"
)

// plain is a polynomial as a map from the big-endian bytes of its keys.
type plain map[string]*big.Int

func (p plain) add(key []uint64, c *big.Int) {
	var b []byte
	for _, w := range key {
		b = binary.BigEndian.AppendUint64(b, w)
	}
	if old, ok := p[string(b)]; ok {
		c.Add(c, old)
	}
	p[string(b)] = c
}

func (p plain) terms(words int) *Terms {
	t := &Terms{Words: words}
	for _, key := range slices.Backward(slices.Sorted(maps.Keys(p))) {
		if p[key].Sign() != 0 {
			for w := range words {
				t.Keys = append(t.Keys, binary.BigEndian.Uint64([]byte(key[8*w:])))
			}
			t.Coeffs.AppendBig(p[key])
		}
	}
	return t
}

func byDefinition(f, g *Terms) *Terms {
	p, key, cg := plain{}, make([]uint64, f.Words), bigCoeffs(g)
	for i, a := range bigCoeffs(f) {
		for j, b := range cg {
			setSum(key, f.key(i), g.key(j))
			p.add(key, new(big.Int).Mul(a, b))
		}
	}
	return p.terms(f.Words)
}

// A shape describes random polynomials.
type shape struct {
	fieldBits           uint
	vars, degree, terms int
	step                uint64 // of the exponents
	homogeneous         bool
}

func randomInt(rng *rand.Rand, size int) *big.Int {
	z := big.NewInt(1)
	z.Lsh(z, uint(size)).Sub(z, big.NewInt(1))
	for range rng.IntN(2) * size / 2 {
		z.SetBit(z, rng.IntN(size), 0)
	}
	if rng.IntN(2) == 0 {
		z.Neg(z)
	}
	return z
}

func (s shape) random(rng *rand.Rand, coeffBits int) *Terms {
	perWord := int(64 / s.fieldBits)
	words, p := (s.vars+perWord-1)/perWord, plain{}
	common := rng.IntN(s.vars)
	for range s.terms {
		key := make([]uint64, words)
		raise := func(v int) { key[v/perWord] += s.step << (s.fieldBits * uint(perWord-1-v%perWord)) }
		raise(common)
		degree := s.degree
		if !s.homogeneous {
			degree = rng.IntN(degree + 1)
		}
		for range degree {
			raise(rng.IntN(s.vars))
		}
		if rng.IntN(8) == 0 {
			p.add(key, randomInt(rng, 1))
		} else {
			p.add(key, randomInt(rng, coeffBits))
		}
	}
	return p.terms(words)
}

func requireEqual(t *testing.T, want *Terms, got Terms, about ...any) {
	t.Helper()
	require.True(t, slices.Equal(want.Keys, got.Keys), fmt.Sprint("keys of ", about))
	require.True(t, want.Coeffs.Equal(&got.Coeffs), fmt.Sprint("coefficients of ", about))
}

var coeffSizes = []int{1, 2, 29, 31, 32, 60, 62, 63, 64, 65, 126, 128, 300, 700, 1400}

func TestEveryMethodMatchesTheDefinition(t *testing.T) {
	rng := rand.New(rand.NewPCG(1, 2))
	for trial := range 420 {
		m := budget.From(budget.With(t.Context(), 1+trial%3, 0))
		s := []shape{
			{8, 1, 40, 30, 1, false}, {8, 2, 9, 40, 1, false}, {8, 3, 7, 50, 1, false}, {8, 2, 20, 20, 1, true},
			{8, 5, 5, 60, 1, true}, {12, 6, 4, 40, 3, false}, {4, 17, 3, 40, 1, false}, {8, 33, 3, 40, 1, true},
			{8, 70, 30, 25, 1, false}, {32, 3, 3, 20, 1 << 28, false}, {64, 2, 3, 9, 1 << 30, true}, {16, 2, 20, 12, 9, false},
			{8, 3, 2, trial % 9, 1, false}, {8, 9, 2, trial % 11, 1, true},
		}[trial%14]
		f, g := s.random(rng, coeffSizes[rng.IntN(len(coeffSizes))]), s.random(rng, coeffSizes[trial%len(coeffSizes)])
		want := byDefinition(f, g)
		requireEqual(t, want, Mul(m, s.fieldBits, *f, *g), "Mul", trial)
		if f.Len() < 2 || g.Len() < 2 {
			continue
		}
		p := analyze(m, s.fieldBits, f, g)
		require.LessOrEqual(t, want.Coeffs.MaxBits(), p.bits)
		if d, ok := planDense(p, math.Inf(1)); ok && d.points*d.primes < 20000 {
			requireEqual(t, want, d.run(m), "dense", trial)
		}
		c := planChunks(m, p)
		c.cost, c.outer, c.slots = float64(trial%50)*taskCost, len(p.axes), 1
		for step := 0; ; step++ {
			if step%2 == trial/14%2 {
				requireEqual(t, want, c.run(m), "chunks", trial, c.outer)
			}
			if c.outer == 0 || c.cells == 0 || int64(c.slots)*p.axes[c.outer-1].extent*int64(c.cells) > 1<<15 {
				break
			}
			c.outer--
			c.slots *= int(p.axes[c.outer].extent)
		}
	}
}

func TestLargeProductsAgree(t *testing.T) {
	rng, m := rand.New(rand.NewPCG(3, 4)), budget.From(budget.With(t.Context(), 3, 0))
	for _, s := range []shape{{8, 3, 24, 3000, 1, false}, {8, 2, 50, 3000, 1, false}, {8, 5, 11, 2000, 1, true}} {
		p := analyze(m, s.fieldBits, s.random(rng, 60), s.random(rng, 58))
		d, ok := planDense(p, math.Inf(1))
		require.True(t, ok)
		want := d.run(m)
		requireEqual(t, &want, planChunks(m, p).run(m), s)
	}
}

func TestAddProductsMatchesThePortableVersion(t *testing.T) {
	rng := rand.New(rand.NewPCG(5, 6))
	for trial := range 300 {
		width := 1 + trial%3
		items := func(n int) (s []item) {
			for range n {
				s = append(s, item{int64(width * rng.IntN(4)), []int64{math.MaxInt64, -math.MaxInt64, -1, int64(rng.Uint64())}[rng.IntN(4)]})
			}
			return s
		}
		rows, columns := items(trial/3%6), items(1+rng.IntN(5))
		want, got := make([]uint64, 24), make([]uint64, 24)
		addProductsPortable(want, width, rows, columns)
		addProducts(got, width, rows, columns)
		require.Equal(t, want, got)
	}
}

func TestTimesLineMatchesThePortableVersion(t *testing.T) {
	rng, m := rand.New(rand.NewPCG(5, 6)), budget.Unlimited()
	p := findModuli(m, 60, 1)[0]
	all := newTriangles(m, p, 15)
	for _, matrix := range []*triangle{&all.fallingToPowers, &all.valuesToFalling} {
		var line []uint64
		for n := 1; n <= 15; n++ {
			line = append(line, p.p-1-rng.Uint64N(3))
			want, got := make([]uint64, n+n%2), make([]uint64, n+n%2)
			timesLinePortable(matrix, want, line)
			timesLine(matrix, got, line)
			require.Equal(t, want, got)
		}
	}
}

func TestPowersMatchRepeatedProducts(t *testing.T) {
	rng, m := rand.New(rand.NewPCG(7, 8)), budget.Unlimited()
	for trial := range 120 {
		s := []shape{{8, 1, 4, 4, 1, false}, {8, 2, 2, 5, 1, false}, {16, 9, 2, trial % 5, 1, false}, {32, 3, 2, 4, 1000, true}, {8, 3, 2, 8, 1, false}}[trial/5%5]
		f := s.random(rng, []int{1, 3, 64}[trial%3])
		want := f
		for n := 1; n <= 18 && want.Len() < 100; n++ {
			requireEqual(t, want, Pow(m, s.fieldBits, f, n), "Pow", trial, n)
			if f.Len() > 1 {
				requireEqual(t, want, powRecurrence(m, f, n), "recurrence", trial, n)
			}
			want = byDefinition(want, f)
		}
	}
}

func TestLongIntegers(t *testing.T) {
	rng, m := rand.New(rand.NewPCG(9, 10)), budget.Unlimited()
	long := func(bytes int) *big.Int {
		b := make([]byte, bytes)
		for i := range b {
			b[i] = byte(rng.Uint32())
		}
		return new(big.Int).SetBytes(b)
	}
	x, y, z := long(9*longWords), long(10*longWords), long(24*longWords)
	y.Neg(y)
	for _, p := range [][2]*big.Int{{x, y}, {y, y}, {z, x}} {
		require.Zero(t, new(big.Int).Mul(p[0], p[1]).Cmp(MulInts(m, p[0], p[1])))
	}
	for _, base := range []int64{0, 1, -1, 2, -12, 7} {
		for n := 1; n < 70; n++ {
			require.Equal(t, new(big.Int).Exp(big.NewInt(base), big.NewInt(int64(n)), nil).String(), PowInt(m, zint.Of(base), uint64(n)).String())
		}
	}
}

func TestLimitsStopTheWork(t *testing.T) {
	run := func(ctx context.Context, kernel func(*budget.Meter)) (err error) {
		defer budget.Catch(&err)
		kernel(budget.From(ctx))
		return nil
	}
	rng := rand.New(rand.NewPCG(11, 12))
	sparse := shape{8, 40, 12, 4000, 1, false}.random(rng, 8)
	cancelled, cancel := context.WithCancel(t.Context())
	cancel()
	square := func(m *budget.Meter) { Mul(m, 8, *sparse, *sparse) }
	require.ErrorIs(t, run(cancelled, square), context.Canceled)
	small := budget.With(t.Context(), 2, 20<<20)
	require.ErrorIs(t, run(small, square), budget.ErrMemory)
	linear := shape{8, 12, 1, 100, 1, true}.random(rng, 8)
	require.ErrorIs(t, run(small, func(m *budget.Meter) { Pow(m, 8, linear, 60) }), budget.ErrMemory)
	require.ErrorIs(t, run(small, func(m *budget.Meter) { PowInt(m, zint.Of(5), math.MaxInt32) }), budget.ErrSize)
}
