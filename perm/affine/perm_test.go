package affine_test

import (
	"fmt"
	"slices"
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/schubkit/schubkit/internal/seq"
	"github.com/schubkit/schubkit/partition"
	"github.com/schubkit/schubkit/perm/affine"
)

// Examples 8.1, 8.4, 8.5, 8.13, 8.14 and 8.16 of Lam, Lapointe, Morse and Shimozono.
func ExamplePerm_Core() {
	w := affine.MustParse("[-7,-1,4,14]")
	core, _ := w.Core()
	offsets, _ := core.Offsets(4)
	bounded, _ := w.Bounded()
	conjugate, _ := bounded.KConjugate(3)
	fmt.Println(w.Length(), w.Code(), core, offsets)
	fmt.Println(bounded, conjugate)
	// Output:
	// 14 [0 1 3 10] [10,7,4,3,2,1,1,1] [-2 3 -1 0]
	// [3,3,2,2,1,1,1,1] [3,2,2,1,1,1,1,1,1,1]
}

func TestBijections(t *testing.T) {
	for n := 2; n <= 5; n++ {
		for size := range 10 {
			all := slices.Collect(partition.Bounded(size, n-1))
			require.EqualValues(t, len(all), seq.Must(partition.CountBounded(t.Context(), size, n-1)).Int64())
			for _, lambda := range all {
				w := seq.Must(affine.FromBounded(n, lambda))
				require.EqualValues(t, size, w.Length())
				require.Equal(t, lambda, seq.Must(w.Bounded()))
				require.Equal(t, seq.Must(lambda.KConjugate(n-1)), seq.Must(w.Star().Bounded()))
				south := map[int]bool{} // the steps of the edge sequence of the core
				for r, core := 1, seq.Must(w.Core()); r <= core.Len()+9; r++ {
					south[core.Part(r)-r] = true
				}
				for i := -9; i < 9; i++ {
					require.Equal(t, w.Position(i+1) <= 0, south[i])
				}
			}
		}
	}
}

func TestOrdersCoversAndStripsAgainstLength(t *testing.T) {
	for n := 2; n <= 4; n++ {
		all := []affine.Perm{seq.Must(affine.Identity(n))}
		below := map[[2]affine.Perm]bool{}
		for k := 0; all[k].Length() < 5; k++ {
			w := all[k]
			below[[2]affine.Perm{w, w}] = true
			var covers []affine.Cover
			for i := -20; i <= 0; i++ {
				for j := 1; j <= 20; j++ {
					if (j-i)%n != 0 && w.Swap(i, j).Length() == w.Length()+1 {
						covers = append(covers, seq.Must(w.Cover(i, j)))
					}
				}
			}
			require.ElementsMatch(t, covers, slices.Collect(w.MarkedCovers()))
			for i := range n {
				if u := w.Swap(i, i+1); !slices.Contains(all, u) {
					all = append(all, u)
				}
			}
			for _, v := range all[:k] {
				if v.Length()+1 == w.Length() && isReflection(v.Inverse().Mul(w)) {
					for _, x := range all[:k] {
						below[[2]affine.Perm{x, w}] = below[[2]affine.Perm{x, w}] || below[[2]affine.Perm{x, v}]
					}
				}
			}
			for _, v := range all[:k+1] {
				require.Equal(t, below[[2]affine.Perm{v, w}], v.BruhatLeq(w))
				require.Equal(t, w.Mul(v.Inverse()).Length()+v.Length() == w.Length(), v.WeakLeq(w))
			}
			for set, u := range w.DualWeakStrips(2) {
				require.Equal(t, seq.Must(affine.Cyclic(n, set...)).Inverse().Mul(w), u)
				require.Equal(t, w.Length()+2, u.Length())
			}
		}
	}
}

func isReflection(w affine.Perm) bool {
	moved := 0
	for i, v := range w.Ints() {
		if v != i+1 {
			moved++
		}
	}
	return moved == 2 && w == w.Inverse()
}

func TestRefusals(t *testing.T) {
	for _, text := range []string{"[1]", "[1,3]", "[1,4]", "[9223372036854775807,-9223372036854775804]"} {
		_, err := affine.Parse(text)
		require.Error(t, err, text)
	}
	require.ErrorContains(t, partition.Must(2, 1).CheckCore(3), "not a 3-core")
	big := seq.Must(affine.Translation(affine.MaxEntry/2-1, 1-affine.MaxEntry/2))
	require.Panics(t, func() { big.Mul(big) })
}
