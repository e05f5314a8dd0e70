package perm

import (
	"cmp"
	"context"
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/schubkit/schubkit/internal/permtest"
	"github.com/schubkit/schubkit/internal/seq"
	"github.com/schubkit/schubkit/partition"
)

func random(r *rand.Rand, n int) Perm {
	line := r.Perm(n)
	for k := range line {
		line[k]++
	}
	return seq.Must(New(line...))
}

// samples returns small permutations in several places, and large ones at the changes of width.
func samples() []Perm {
	var all []Perm
	for w := range All(5) {
		all = append(all, w, w.Shift(-2), w.Shift(-9))
	}
	r := rand.New(rand.NewPCG(5, 6))
	for _, n := range []int{63, 64, 65, 127, 128, 255, 256, 257} {
		all = append(all, random(r, n), random(r, n).Shift(-40))
	}
	return all
}

func TestStatisticsMatchTheirDefinitions(t *testing.T) {
	for _, w := range samples() {
		first, last, inverse := w.window().First(), w.window().Last(), w.Inverse()
		inDiagram := func(i, j int) bool { return j < w.At(i) && i < inverse.At(j) }
		cells := permtest.Where(first-1, last+1, inDiagram)
		inversions := permtest.Where(first-1, last+1, func(i, j int) bool { return i < j && w.At(i) > w.At(j) })
		require.True(t, slices.Equal(cells, permtest.Collect(w.Diagram())), w)
		require.True(t, slices.Equal(inversions, permtest.Collect(w.Inversions())), w)
		require.True(t, slices.Equal(permtest.Where(first, last, permtest.Corners(inDiagram)), permtest.Collect(w.EssentialSet())), w)
		require.Equal(t, len(inversions), w.Length())
		require.Equal(t, permtest.Adjacent(inversions), w.Descents())
		require.Equal(t, permtest.RowLengths(first, cells), w.Code().Ints())
		i, j, ok := w.MaxInversion()
		require.Equal(t, !w.IsIdentity(), ok)
		require.True(t, !ok || inversions[len(inversions)-1] == [2]int{i, j})

		require.Equal(t, w.Shift(1-first), seq.Must(FromCode(w.Code().Ints()...)))
		require.Equal(t, w, seq.Must(FromWord(w.ReducedWord()...)))
		require.Equal(t, w.Length(), len(w.ReducedWord()))
		require.Equal(t, w, seq.Must(FromCycles(w.Cycles()...)))
		require.Equal(t, w, MustParse(w.String()))
		require.Equal(t, Perm{}, w.Mul(inverse))
		require.Equal(t, w, w.Shift(300).Shift(-300))
	}
}

func TestProductsAndOrderOnRandomPairs(t *testing.T) {
	all := samples()
	r := rand.New(rand.NewPCG(7, 8))
	for trial := range 1500 {
		pool := all
		if trial%30 == 0 {
			pool = all[len(all)-16:]
		}
		u, v := pool[r.IntN(len(pool))], pool[r.IntN(len(pool))]
		product, order := u.Mul(v), 0
		for i := -45; i < 260; i++ {
			if product.At(i) != u.At(v.At(i)) {
				t.Fatal(u, v, i)
			}
			order = cmp.Or(order, cmp.Compare(u.At(i), v.At(i)))
		}
		require.Equal(t, order, u.Compare(v))
		demazure := u.Demazure(v)
		require.Equal(t, demazure.Inverse(), v.Inverse().Demazure(u.Inverse()))
		require.True(t, u.BruhatLeq(demazure) && v.BruhatLeq(demazure) && product.BruhatLeq(demazure))
		require.Equal(t, product.Length() == u.Length()+v.Length(), product == demazure)
	}
}

// below returns the products of the subwords of a word.
func below(word []int) map[Perm]bool {
	products := map[Perm]bool{{}: true}
	for _, i := range word {
		next := map[Perm]bool{}
		for w := range products {
			next[w], next[w.Swap(i, i+1)] = true, true
		}
		products = next
	}
	return products
}

func TestBruhatOrderIsTheSubwordOrder(t *testing.T) {
	for w := range All(5) {
		lower := below(w.ReducedWord())
		var covered []Perm
		for v := range All(5) {
			require.Equal(t, lower[v], v.BruhatLeq(w))
			require.Equal(t, lower[v], v.Shift(-2).BruhatLeq(w.Shift(-2)))
			if w.Covers(v) {
				covered = append(covered, v)
			}
		}
		require.Equal(t, covered, slices.SortedFunc(w.LowerCovers(), Perm.Compare))
	}
}

func TestDemazureIsTheTopOfTheSubwords(t *testing.T) {
	for u := range All(4) {
		for v := range All(4) {
			require.Equal(t, below(append(u.ReducedWord(), v.ReducedWord()...)), below(u.Demazure(v).ReducedWord()))
		}
	}
}

func TestPhiMatchesItsDefinition(t *testing.T) {
	for _, w := range samples()[:360] {
		for r := -10; r <= 8; r += 1 + w.Length()%2 {
			var plus, minus []Perm
			for s := -12; s <= 10; s++ {
				switch v := w.Swap(r, s); {
				case v.Length() != w.Length()+1:
				case s > r:
					plus = append(plus, v)
				default:
					minus = append(minus, v)
				}
			}
			require.Equal(t, permtest.Set(plus), w.PhiPlus(r))
			require.Equal(t, permtest.Set(minus), w.PhiMinus(r))
		}
	}
}

func TestPatterns(t *testing.T) {
	const n = 6
	contains := func(w Perm, pattern ...int) bool { return seq.Must(w.ContainsPattern(t.Context(), n, pattern...)) }
	var vexillary, dominant, grassmannian int
	for w := range All(n) {
		found := map[Perm]bool{}
		for _, ends := range permtest.Where(1, n, func(i, k int) bool { return i < k }) {
			for j := ends[0] + 1; j < ends[1]; j++ {
				found[w.Standardize(ends[1], j, ends[0], j)] = true
			}
		}
		for p := range All(3) {
			require.Equal(t, found[p], contains(w, p.At(1), p.At(2), p.At(3)))
		}
		require.Equal(t, !contains(w, 2, 1, 4, 3), w.IsVexillary())
		require.Equal(t, !contains(w, 1, 3, 2), w.IsDominant())
		if w.IsVexillary() {
			vexillary++
		}
		if w.IsDominant() {
			dominant++
		}
		if w.IsGrassmannian() {
			grassmannian++
		}
	}
	// OEIS A005802, A000108 and A000325.
	assert.Equal(t, []int{513, 132, 58}, []int{vexillary, dominant, grassmannian})
	assert.True(t, contains(Perm{}))
	assert.False(t, contains(Perm{}, 1, 2, 3, 4, 5, 6, 7))
	assert.False(t, MustParse("(0,1)").IsDominant())

	_, err := Perm{}.ContainsPattern(t.Context(), 3, 1, 1)
	assert.ErrorContains(t, err, "repeated")
	stopped, stop := context.WithCancel(t.Context())
	stop()
	_, err = Perm{}.ContainsPattern(stopped, 1000, 1, 2, 3, 4, 6, 5)
	assert.ErrorIs(t, err, context.Canceled)
}

func TestGrassmannian(t *testing.T) {
	for lambda := range partition.All(6) {
		w, err := Grassmannian(lambda, 4)
		if lambda.Len() > 4 {
			require.Error(t, err)
			continue
		}
		require.Equal(t, []int{4}, w.Descents())
		require.Equal(t, lambda, w.Shape())
	}
}

func TestAll(t *testing.T) {
	for n := -1; n <= 7; n++ {
		all := slices.Collect(All(n))
		require.EqualValues(t, seq.Must(Count(t.Context(), n)).Int64(), len(all))
		require.True(t, slices.Equal(all, permtest.Set(all)))
		require.True(t, n < 0 || (all[0] == Perm{} && all[len(all)-1] == Longest(n)))
	}
	assert.Equal(t, "15511210043330985984000000", seq.Must(Count(t.Context(), 25)).String())
}

func TestLongTransposition(t *testing.T) {
	const n = 100000
	w := MustParse("(1,100000)")
	assert.Equal(t, 2*n-3, w.Length())
	assert.Equal(t, []int{1, n - 1}, w.Descents())
	assert.Equal(t, [][2]int{{1, n - 1}, {n - 1, 1}}, permtest.Collect(w.EssentialSet()))
	assert.Equal(t, 2*n-3, len(permtest.Collect(w.Diagram())))
	assert.True(t, w == seq.Must(FromCode(w.Code().Ints()...)) && w == seq.Must(FromWord(w.ReducedWord()...)))
	assert.True(t, w.IsVexillary() && w.IsDominant() && w.BruhatLeq(w.Demazure(w)))
	assert.Len(t, w.PhiPlus(1), 1)
}

func BenchmarkAll(b *testing.B) {
	for b.Loop() {
		for w := range All(9) {
			_ = w
		}
	}
}
