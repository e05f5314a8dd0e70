package involution

import (
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/schubkit/schubkit/internal/permtest"
	"github.com/schubkit/schubkit/internal/seq"
	"github.com/schubkit/schubkit/perm"
)

func TestTauFollowsTheTable(t *testing.T) {
	type key struct {
		y    string
		i, j int
	}
	table := map[key]string{
		{"()", 1, 2}:    "(1,2)",
		{"(1,2)", 2, 3}: "(1,3)", {"(1,2)", 1, 3}: "(1,3)",
		{"(2,3)", 1, 2}: "(1,3)", {"(2,3)", 1, 3}: "(1,3)",
		{"(1,2)(3,4)", 2, 3}: "(1,3)(2,4)",
		{"(1,2)(3,4)", 1, 3}: "(1,4)", {"(1,2)(3,4)", 2, 4}: "(1,4)", {"(1,2)(3,4)", 1, 4}: "(1,4)",
		{"(1,3)(2,4)", 1, 2}: "(1,4)(2,3)", {"(1,3)(2,4)", 3, 4}: "(1,4)(2,3)", {"(1,3)(2,4)", 1, 4}: "(1,4)(2,3)",
	}
	for y := range All(6) {
		for _, pair := range permtest.Where(0, 7, func(i, j int) bool { return i < j }) {
			i, j := pair[0], pair[1]
			set := slices.Compact(slices.Sorted(slices.Values([]int{i, j, y.At(i), y.At(j)})))
			want := y.window().Widen(0, 7)
			if row, ok := table[key{seq.Must(y.Standardize(set...)).String(), slices.Index(set, i) + 1, slices.Index(set, j) + 1}]; ok {
				for k, a := range set {
					want.Set(a, set[MustParse(row).At(k+1)-1])
				}
			}
			require.Equal(t, store(want), y.Tau(i, j))
			require.Equal(t, store(want), y.Tau(j, i))
		}
	}
}

// checkCovers compares the sets on the two sides of r with their definition.
func checkCovers[T interface {
	element
	comparable
	Compare(T) int
}](t *testing.T, y T, r int, step func(i, j int) T, plus, minus []T) {
	t.Helper()
	var right, left []T
	length := y.Length()
	for s := min(r, y.window().First()) - 4; s <= max(r, y.window().Last())+4; s++ {
		switch z := step(r, s); {
		case z.Length() != length+1:
		case s > r:
			right = append(right, z)
		default:
			left = append(left, z)
		}
	}
	require.Equal(t, permtest.Set(right), plus, "%v at %d", y, r)
	require.Equal(t, permtest.Set(left), minus, "%v at %d", y, r)
}

func TestCoverSetsMatchTheirDefinitions(t *testing.T) {
	checkY := func(y Involution, r int) { checkCovers(t, y, r, y.Tau, y.PhiPlus(r), y.PhiMinus(r)) }
	checkZ := func(z FPF, r int) {
		conjugate := func(i, j int) FPF { return z.Conjugate(perm.Perm{}.Swap(i, j)) }
		checkCovers(t, z, r, conjugate, z.PsiPlus(r), z.PsiMinus(r))
	}
	for r := -2; r <= 11; r++ {
		for y := range All(7) {
			checkY(y, r)
		}
		for z := range AllFPF(8) {
			checkZ(z, r)
		}
	}
	rng := rand.New(rand.NewPCG(3, 4))
	for _, n := range []int{12, 20, 127, 254, 255, 256} {
		y := random(rng, n, n/3).Shift(-3 * (n % 3))
		for _, r := range []int{1, n / 2, n} {
			checkY(y, r)
			checkZ(y.ToFPF(), r)
		}
	}
}

// An atom of y times a transposition is an atom of τ_ij(y) if of anything (Theorem-Definition 3.4).
func TestTauMovesAtoms(t *testing.T) {
	for y := range All(5) {
		for w := range y.Atoms() {
			for _, pair := range permtest.Where(0, 6, func(i, j int) bool { return i < j }) {
				v := w.Swap(pair[0], pair[1])
				if z := (Involution{}).Demazure(v); v.Covers(w) && z.Length() == v.Length() {
					require.Equal(t, z, y.Tau(pair[0], pair[1]))
				}
			}
		}
	}
}

func TestEta(t *testing.T) {
	for z := range All(7) {
		y := z.Eta()
		if q, r, ok := z.MaxVisibleInversion(); ok { // 4.30, 4.32, 4.33
			require.Equal(t, z, y.Tau(q, r))
			require.Equal(t, z.MinAtom().Swap(q, r), y.MinAtom())
			require.Equal(t, []Involution{z}, y.PhiPlus(q))
			require.True(t, z.Covers(y))
		}
	}
	for z := range AllFPF(8) {
		y := z.Eta()
		if q, r, ok := z.MaxVisibleInversion(); ok { // 5.28, 5.29
			require.Equal(t, z.MinAtom().Swap(q, r), y.MinAtom())
			require.Equal(t, []FPF{z}, y.PsiPlus(q))
			require.True(t, z.Covers(y))
		}
	}
	assert.Equal(t, Involution{}, Involution{}.Eta())
	assert.Equal(t, FPF{}, FPF{}.Eta())
}

// The order compares atoms (Theorems 3.3 and 3.11).
func TestBruhatOrder(t *testing.T) {
	hasBelow := func(atoms []perm.Perm, w perm.Perm) bool {
		return slices.ContainsFunc(atoms, func(v perm.Perm) bool { return v.BruhatLeq(w) })
	}
	for y := range All(5) {
		for z := range All(5) {
			require.Equal(t, hasBelow(sorted(y.Atoms()), z.MinAtom()), y.BruhatLeq(z))
		}
	}
	all := map[FPF]bool{}
	for z := range AllFPF(6) {
		all[z], all[z.Shift(-2)], all[z.Shift(2)] = true, true, true
	}
	for y := range all {
		for z := range all {
			require.Equal(t, hasBelow(sorted(y.Atoms()), z.MinAtom()), y.BruhatLeq(z))
		}
	}
}

func TestCoverExamples(t *testing.T) {
	y := MustParse("(1,9)(2,4)(3,7)(5,10)") // Example 3.6
	assert.Equal(t, "(1,9)(2,10)(3,7)", y.Tau(2, 10).String())
	assert.Equal(t, []int{16, 19}, []int{y.Length(), y.Tau(2, 10).Length()})

	z := MustParseFPF("(1,2)(3,7)(4,5)(6,8)") // Example 3.16
	assert.Equal(t, []FPF{MustParseFPF("(1,2)(3,8)(4,5)(6,7)")}, z.PsiPlus(7))
	assert.Equal(t, []FPF{MustParseFPF("(1,3)(2,7)(4,5)(6,8)")}, z.PsiMinus(3))

	y = MustParse("4321").Eta() // the only child of 4321 in its tree is not positive
	assert.Equal(t, []Involution{MustParse("(0,3)(2,4)")}, y.PhiMinus(y.At(3)))
	assert.Equal(t, []Involution{MustParse("(0,2)")}, MustParse("21").PhiMinus(2))
}
