package involution

import (
	"iter"
	"math"
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/schubkit/schubkit/internal/permtest"
	"github.com/schubkit/schubkit/internal/seq"
	"github.com/schubkit/schubkit/internal/window"
	"github.com/schubkit/schubkit/limit"
	"github.com/schubkit/schubkit/partition"
	"github.com/schubkit/schubkit/perm"
)

// random returns an involution of 1, …, n with the given number of cycles.
func random(r *rand.Rand, n, cycles int) Involution {
	a, letters := window.Window{}.Widen(1, n), r.Perm(n)
	for k := range cycles {
		a.Pair(letters[2*k]+1, letters[2*k+1]+1)
	}
	return store(a)
}

// element is what the two kinds share.
type element interface {
	At(int) int
	Length() int
	Code() partition.Weak
	Shape() partition.Partition
	Diagram() iter.Seq2[int, int]
	EssentialSet() iter.Seq2[int, int]
	VisibleInversions() iter.Seq2[int, int]
	VisibleDescents() []int
	MaxVisibleInversion() (int, int, bool)
	MinAtom() perm.Perm
	IsPositive() bool
	IsDominant() bool
	window() window.Window
}

// checkDiagram compares y with the definitions; gap is 0 for an involution and 1 for an FPF.
func checkDiagram(t *testing.T, y element, gap int) {
	t.Helper()
	first, last := y.window().First(), y.window().Last()
	in := func(i, j int) bool { return j+gap <= i && i < y.At(j) && j < y.At(i) }
	cells := permtest.Where(first-2, last+2, in)
	visible := permtest.Where(first-2, last+2, func(i, j int) bool { return i < j && y.At(j)+gap <= min(i, y.At(i)) })
	require.True(t, slices.Equal(cells, permtest.Collect(y.Diagram())), y)
	require.True(t, slices.Equal(permtest.Where(first, last, permtest.Corners(in)), permtest.Collect(y.EssentialSet())), y)
	require.True(t, slices.Equal(visible, permtest.Collect(y.VisibleInversions())), y)
	require.True(t, slices.Equal(visible, permtest.Collect(y.MinAtom().Inversions())), y)
	require.Equal(t, permtest.Adjacent(visible), y.VisibleDescents())
	require.Equal(t, permtest.RowLengths(first, cells), y.Code().Ints())
	require.Equal(t, len(cells), y.Length())
	require.True(t, y.Shape().IsStrict())
	q, r, ok := y.MaxVisibleInversion()
	require.Equal(t, len(visible) > 0, ok)
	require.True(t, !ok || visible[len(visible)-1] == [2]int{q, r})

	shape := y.Shape()
	shifted := permtest.Where(1, last, func(i, j int) bool { return j+gap <= i && i < j+gap+shape.Part(j) })
	require.Equal(t, slices.Equal(cells, shifted), y.IsDominant(), y)
}

func TestStatisticsMatchTheirDefinitions(t *testing.T) {
	ys, zs := slices.Collect(All(7)), slices.Collect(AllFPF(10))
	for y := range All(6) {
		ys, zs = append(ys, y.Shift(-3), y.Shift(-10)), append(zs, y.Shift(-3).ToFPF(), y.Shift(-10).ToFPF())
	}
	r := rand.New(rand.NewPCG(1, 2))
	for _, n := range []int{64, 65, 127, 128, 254, 255, 256, 257} {
		y := random(r, n, n/2-n%3)
		ys, zs = append(ys, y, y.Shift(-7)), append(zs, y.ToFPF(), y.Shift(-7).ToFPF())
	}
	for _, y := range ys {
		checkDiagram(t, y, 0)
		require.Equal(t, y.Perm().Length()+len(y.Cycles()), 2*y.Length())
		require.Equal(t, y, MustParse(y.String()))
		require.Equal(t, y, Involution{}.Demazure(y.MinAtom()))
		require.Equal(t, y.Shift(-y.window().Offset), seq.Must(FromCode(y.Code().Ints()...)))
		require.Equal(t, y.ToFPF().Shift(-4), y.Shift(-4).ToFPF())
	}
	for _, z := range zs {
		checkDiagram(t, z, 1)
		require.Equal(t, z.Perm().Length()-len(z.Cycles()), 2*z.Length())
		require.Equal(t, z, MustParseFPF(z.String()))
		require.Equal(t, z, FPF{}.Conjugate(z.MinAtom()))
		require.Equal(t, z.Shift(-z.window().Offset), seq.Must(FromCodeFPF(z.Code().Ints()...)))
		require.Equal(t, z, z.ToInvolution().ToFPF()) // Proposition 5.16
	}
}

func TestToInvolutionMatchesItsDefinition(t *testing.T) {
	for z := range AllFPF(8) {
		kept := slices.DeleteFunc(z.Cycles(), func(c [2]int) bool {
			return !slices.ContainsFunc(z.Cycles(), func(d [2]int) bool { return c[0] < d[1] && d[1] < c[1] })
		})
		require.True(t, slices.Equal(kept, z.ToInvolution().Cycles()), z)
		for i := -2; i < 11; i++ {
			lower := z.Conjugate(perm.Perm{}.Swap(i, i+1)).Length() < z.Length()
			require.Equal(t, lower, slices.Contains(z.Descents(), i))
		}
	}
}

// The numbers are those of Hamaker, Marberg and Pawlowski.
func TestWorkedExamples(t *testing.T) {
	y := MustParse("(1,4)") // 4.10, 4.14
	assert.Equal(t, [][2]int{{1, 1}, {2, 1}, {3, 1}}, permtest.Collect(y.Diagram()))
	assert.Equal(t, "[1,1,1]", y.Code().String())
	assert.Equal(t, perm.MustParse("2341"), y.MinAtom())

	z := MustParseFPF("(1,4)(2,5)(3,6)") // 5.3
	assert.Equal(t, [][2]int{{2, 1}, {3, 1}, {3, 2}}, permtest.Collect(z.Diagram()))
	assert.Equal(t, "[0,1,2]", z.Code().String())
	for _, text := range []string{"(1,7)(2,4)(3,5)(6,8)", "(1,7)(2,5)(3,4)(6,8)"} { // 5.4
		assert.True(t, MustParseFPF(text).IsDominant())
		assert.False(t, MustParse(text).IsDominant())
	}
	assert.Equal(t, perm.MustParse("1342"), MustParseFPF("4321").MinAtom()) // 5.7

	z = MustParseFPF("(1,5)(2,3)(4,6)") // the last n - φ_i is 0
	assert.Equal(t, MustParse("(1,5)(4,6)"), z.ToInvolution())
	assert.Equal(t, partition.Must(3), z.Shape())
	z = MustParseFPF("(1,3)(2,6)(4,5)") // the converse in 5.22 fails
	assert.True(t, z.IsGrassmannian())
	assert.Equal(t, []int{2, 5}, z.VisibleDescents())
}

func countIf[T any](set iter.Seq[T], test func(T) bool) (n int) {
	for v := range set {
		if test(v) {
			n++
		}
	}
	return n
}

func TestSequences(t *testing.T) {
	for k, want := range []int{1, 2, 4, 8, 15, 27, 47, 80} { // Remark 4.21
		assert.Equal(t, want, countIf(All(k+1), Involution.IsGrassmannian))
	}
	for k, want := range []int{1, 3, 12, 41, 124, 350, 952} { // Remark 5.18
		assert.Equal(t, want, countIf(AllFPF(2*k+2), FPF.IsGrassmannian))
	}
	for k, want := range []int{1, 3, 9, 23, 53, 115, 241} { // Remark 5.23
		assert.Equal(t, want, countIf(AllFPF(2*k+2), func(z FPF) bool { return len(z.VisibleDescents()) <= 1 }))
	}
}

func TestConstructorsByShape(t *testing.T) {
	const n = 12
	for size := 1; size <= n; size++ {
		for lambda := range partition.Strict(size) {
			phi := lambda.Ints()
			for k := range phi {
				phi[k] = n + 1 - phi[k]
			}
			y, z := seq.Must(Grassmannian(phi, n)), seq.Must(GrassmannianFPF(phi, n+1))
			require.Equal(t, []int{n}, y.VisibleDescents())
			require.True(t, z.IsGrassmannian())
			u, v := seq.Must(Dominant(lambda)), seq.Must(DominantFPF(lambda))
			require.True(t, u.IsDominant() && v.IsDominant())
			for _, e := range []element{y, z, u, v} {
				require.Equal(t, lambda, e.Shape())
			}
		}
	}
	assert.Equal(t, Involution{}, seq.Must(Dominant(partition.Partition{})))
	assert.Equal(t, FPF{}, seq.Must(GrassmannianFPF(nil, 0)))
	assert.Equal(t, seq.Must(GrassmannianFPF([]int{1}, 2)), seq.Must(GrassmannianFPF([]int{2}, 3)))
}

func TestStandardize(t *testing.T) {
	assert.Equal(t, MustParse("(1,3)(4,5)"), seq.Must(MustParse("(2,6)(3,4)(7,9)").Standardize(9, 7, 6, 5, 2)))
	assert.Equal(t, MustParseFPF("214365"), seq.Must(MustParseFPF("4321").Standardize(2, 3, -1, 0, 7, 8)))
	assert.Equal(t, MustParseFPF("3412"), seq.Must(MustParseFPF("456123").Standardize(1, 3, 4, 6)))
}

func failure[T any](_ T, err error) error { return err }

func TestErrorsNameTheCause(t *testing.T) {
	for _, c := range []struct {
		err   error
		cause string
	}{
		{failure(Parse("231")), "not an involution"},
		{failure(Parse("1224")), "repeated"},
		{failure(ParseFPF("2341")), "not an involution"},
		{failure(ParseFPF("321")), "2 is a fixed point"},
		{failure(ParseFPF("(2,3)")), "1 is a fixed point"},
		{failure(ParseFPF("(0,1)")), "-1 is a fixed point"},
		{failure(Grassmannian([]int{2, 2}, 3)), "increase strictly"},
		{failure(GrassmannianFPF([]int{4}, 3)), "entry 1 is 4"},
		{failure(Grassmannian(nil, -1)), "n ≥ 0"},
		{failure(Dominant(partition.Must(2, 2))), "not strict"},
		{failure(FromCode(2)), "no involution"},
		{failure(FromCodeFPF(1)), "no fixed-point-free involution"},
		{failure(MustParse("21").Standardize(1)), "1 without 2"},
		{failure(FPF{}.Standardize(3)), "3 without 4"},
	} {
		assert.ErrorContains(t, c.err, c.cause)
		assert.False(t, limit.Reached(c.err))
	}
	for _, err := range []error{
		failure(Grassmannian([]int{1}, math.MaxInt)), failure(GrassmannianFPF([]int{1}, 1<<20)),
		failure(DominantFPF(partition.Must(math.MaxInt32))), failure(FPF{}.Standardize(math.MaxInt)),
		failure(Count(t.Context(), math.MaxInt)),
	} {
		assert.ErrorIs(t, err, limit.ErrSize)
	}
	assert.Panics(t, func() { FPF{}.Shift(-1) })
}

func TestEnumerators(t *testing.T) {
	for n := -2; n <= 8; n++ {
		var ys []Involution
		var zs []FPF
		for w := range perm.All(n) {
			if w != w.Inverse() {
				continue
			}
			ys = append(ys, seq.Must(New(w)))
			if z, err := NewFPF(w); err == nil && w.Size() == n {
				zs = append(zs, z)
			}
		}
		require.Equal(t, ys, slices.Collect(All(n)))
		require.Equal(t, zs, slices.Collect(AllFPF(n)))
		require.True(t, slices.IsSortedFunc(ys, Involution.Compare) && slices.IsSortedFunc(zs, FPF.Compare))
		require.EqualValues(t, len(ys), seq.Must(Count(t.Context(), n)).Int64())
		require.EqualValues(t, len(zs), seq.Must(CountFPF(t.Context(), n)).Int64())
	}
	// OEIS A000085 and A001147.
	assert.Equal(t, "606917269909048576", seq.Must(Count(t.Context(), 30)).String())
	assert.Equal(t, "319830986772877770815625", seq.Must(CountFPF(t.Context(), 40)).String())
}

func TestLongTransposition(t *testing.T) {
	const n = 100000
	y := MustParse("(1,100000)")
	assert.Equal(t, partition.Must(n-1), y.Shape())
	assert.Equal(t, n-1, y.MinAtom().Length())
	assert.Equal(t, "(1,99999)", y.Eta().String())
	assert.Len(t, y.PhiPlus(n), 1)
	assert.Len(t, y.PhiMinus(n/2), 1)
	z := y.ToFPF()
	assert.Equal(t, n-2, z.Length())
	assert.True(t, z.IsGrassmannian() && z.IsDominant())
	assert.Len(t, z.PsiMinus(1), 1)
}

func BenchmarkAll(b *testing.B) {
	for b.Loop() {
		countIf(All(13), func(Involution) bool { return true })
	}
}

func BenchmarkAllFPF(b *testing.B) {
	for b.Loop() {
		countIf(AllFPF(14), func(FPF) bool { return true })
	}
}
