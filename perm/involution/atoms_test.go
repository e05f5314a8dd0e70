package involution

import (
	"iter"
	"slices"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/schubkit/schubkit/internal/permtest"
	"github.com/schubkit/schubkit/internal/seq"
	"github.com/schubkit/schubkit/perm"
)

// shortest returns, for each image of the permutations of 1, …, n, its shortest preimages in order.
func shortest[T comparable](n int, image func(perm.Perm) T) map[T][]perm.Perm {
	atoms := map[T][]perm.Perm{}
	for w := range perm.All(n) {
		switch y := image(w); {
		case atoms[y] == nil || w.Length() < atoms[y][0].Length():
			atoms[y] = []perm.Perm{w}
		case w.Length() == atoms[y][0].Length():
			atoms[y] = append(atoms[y], w)
		}
	}
	return atoms
}

func closure(w perm.Perm, successors func(perm.Perm) []perm.Perm) []perm.Perm {
	all, seen := []perm.Perm{w}, map[perm.Perm]bool{w: true}
	for k := 0; k < len(all); k++ {
		for _, v := range successors(all[k]) {
			if !seen[v] {
				all, seen[v] = append(all, v), true
			}
		}
	}
	return permtest.Set(all)
}

func sorted(atoms iter.Seq[perm.Perm]) []perm.Perm {
	return slices.SortedFunc(atoms, perm.Perm.Compare)
}

func byInverse(u, v perm.Perm) int { return u.Inverse().Compare(v.Inverse()) }

func TestAtomsMatchTheirDefinition(t *testing.T) {
	for y, want := range shortest(7, Involution{}.Demazure) {
		require.Equal(t, want, sorted(y.Atoms()))
		require.Equal(t, want[0], y.MinAtom())
		require.Equal(t, want, closure(y.MinAtom(), AtomSuccessors))
		require.True(t, slices.IsSortedFunc(slices.Collect(y.Atoms()), func(u, v perm.Perm) int { return byInverse(v, u) }))
	}
	for z, want := range shortest(8, FPF{}.Conjugate) {
		require.Equal(t, want, sorted(z.Atoms()))
		require.Equal(t, want[0], z.MinAtom())
		require.Equal(t, want, closure(z.MinAtom(), AtomSuccessorsFPF))
		require.True(t, slices.IsSortedFunc(slices.Collect(z.Atoms()), byInverse))
	}
}

func TestAtomsCommuteWithShifts(t *testing.T) {
	for y := range All(6) {
		for _, n := range []int{-8, -2, 122, 250, 252} {
			shift := func(atoms []perm.Perm) []perm.Perm {
				for k, w := range atoms {
					atoms[k] = w.Shift(n)
				}
				return atoms
			}
			z := y.ToFPF()
			require.Equal(t, shift(sorted(y.Atoms())), sorted(y.Shift(n).Atoms()))
			require.Equal(t, shift(sorted(z.Atoms())), sorted(z.Shift(n).Atoms()))
			require.Equal(t, sorted(y.Shift(n).Atoms()), closure(y.Shift(n).MinAtom(), AtomSuccessors))
			require.Equal(t, sorted(z.Shift(n).Atoms()), closure(z.Shift(n).MinAtom(), AtomSuccessorsFPF))
		}
	}
}

func countAtoms(atoms iter.Seq[perm.Perm]) int {
	return countIf(atoms, func(perm.Perm) bool { return true })
}

func TestAtomExamples(t *testing.T) {
	one := func(text string) []perm.Perm { return []perm.Perm{perm.MustParse(text)} }
	assert.Equal(t, append(one("231"), one("312")...), slices.Collect(MustParse("321").Atoms())) // Example 2.18
	assert.Equal(t, one("4213"), AtomSuccessors(perm.MustParse("3412")))                         // Section 4.3
	assert.Contains(t, AtomSuccessorsFPF(perm.MustParse("235164")), perm.MustParse("253146"))    // Section 5.3
	assert.Empty(t, AtomSuccessorsFPF(perm.MustParse("12534").Inverse()))

	// The reversal of n letters has (n-1)!! atoms, and (n/2)! as an FPF (Can, Joyce and Wyser).
	assert.Equal(t, 11*9*7*5*3, countAtoms(seq.Must(New(perm.Longest(12))).Atoms()))
	assert.Equal(t, 720, countAtoms(seq.Must(NewFPF(perm.Longest(12))).Atoms()))
	assert.Equal(t, 299, countAtoms(MustParse("(1,300)").Atoms()))
}

func BenchmarkAtoms(b *testing.B) {
	y := seq.Must(New(perm.Longest(14)))
	for b.Loop() {
		countAtoms(y.Atoms())
	}
}
