package pfaff

import (
	"math"
	"math/big"
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/schubkit/schubkit/internal/budget"
)

// words is the ring of integers modulo 2^64, which has no division.
var words = Ring[int64]{
	One:    1,
	IsZero: func(a int64) bool { return a == 0 },
	Neg:    func(a int64) int64 { return -a },
	Mul:    func(_ *budget.Meter, a, b int64) int64 { return a * b },
	Sum: func(_ *budget.Meter, terms []int64) (s int64) {
		for _, t := range terms {
			s += t
		}
		return s
	},
}

// square returns an n×n matrix in which about one entry in sparsity is not 0.
func square(rng *rand.Rand, n, sparsity int) [][]int64 {
	a := make([][]int64, n)
	for i := range a {
		a[i] = make([]int64, n)
		for j := range a[i] {
			if rng.IntN(sparsity) == 0 {
				a[i][j] = rng.Int64N(19) - 9
			}
		}
	}
	return a
}

// rationals returns a with the entry (i, j) divided by den(i, j).
func rationals(a Matrix[int64], den func(i, j int) int64) Matrix[*big.Rat] {
	b := Matrix[*big.Rat]{rows: make([][]*big.Rat, len(a.rows)), interleaved: a.interleaved}
	for i, row := range a.rows {
		for j, v := range row {
			b.rows[i] = append(b.rows[i], big.NewRat(v, den(i, j)))
		}
	}
	return b
}

func one(int, int) int64 { return 1 }

// byDefinition sums over all matchings of set, or, for det, over all ways
// to assign the columns in set to the last rows.
func byDefinition(a [][]*big.Rat, set []int, det bool) *big.Rat {
	if len(set) == 0 {
		return big.NewRat(1, 1)
	}
	row := len(a) - len(set)
	if !det {
		row, set = set[0], set[1:]
	}
	sum := new(big.Rat)
	for k, j := range set {
		term := byDefinition(a, slices.Delete(slices.Clone(set), k, k+1), det)
		if k%2 == 1 {
			term.Neg(term)
		}
		sum.Add(sum, term.Mul(term, a[row][j]))
	}
	return sum
}

func TestEveryMethodMatchesTheDefinition(t *testing.T) {
	rng, m := rand.New(rand.NewPCG(1, 2)), budget.Unlimited()
	for trial := range 400 {
		a := Skew(square(rng, trial/2%9, 1+trial%3))
		if trial%2 == 1 {
			a = Interleaved(square(rng, trial/2%7, 1+trial%3))
		}
		set := []int{0, 1, 2, 3, 4, 5, 6, 7}[:len(a.rows)]
		fractions := rationals(a, func(int, int) int64 { return 1 + rng.Int64N(6) })
		require.Equal(t, byDefinition(fractions.rows, set, a.interleaved).String(), Rational(m, fractions).String())

		want := byDefinition(rationals(a, one).rows, set, a.interleaved).Num().Int64()
		require.Equal(t, want, Pf(m, words, a, ManyVariables))
		if a.size()%2 == 0 {
			require.Equal(t, want, bySeries(m, words, a))
		}
	}
}

func TestLargeMatricesAgreeModuloAWord(t *testing.T) {
	rng, m := rand.New(rand.NewPCG(3, 4)), budget.Unlimited()
	for _, a := range []Matrix[int64]{Skew(square(rng, 50, 1)), Skew(square(rng, 70, 5)), Interleaved(square(rng, 36, 2))} {
		_, ok := planMinors(m, words, a, 10000)
		require.False(t, ok)
		want := Rational(m, rationals(a, one)).Num()
		require.NotZero(t, want.Sign())
		require.Equal(t, want.And(want, new(big.Int).SetUint64(math.MaxUint64)).Uint64(), uint64(bySeries(m, words, a)))
	}
}

func TestBandedMatrixHasFewMinors(t *testing.T) {
	const n = 80
	a := make([][]int64, n)
	for i := range a {
		a[i] = make([]int64, n+1)
		a[i][max(i-1, 0)], a[i][i], a[i][i+1] = -1, 2, -1
	}
	m := budget.Unlimited()
	levels, ok := planMinors(m, words, Interleaved(a), 4*n)
	require.True(t, ok)
	require.EqualValues(t, n+1, byMinors(m, words, Interleaved(a), levels), "the Cartan matrix of type A")
}

func BenchmarkRational200(b *testing.B) {
	a := square(rand.New(rand.NewPCG(5, 6)), 200, 1)
	for name, a := range map[string]Matrix[int64]{"pf": Skew(a), "det": Interleaved(a)} {
		b.Run(name, func(b *testing.B) {
			for b.Loop() {
				Rational(budget.Unlimited(), rationals(a, one))
			}
		})
	}
}
