package lstree_test

import (
	"context"
	"iter"
	"math/big"
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/schubkit/schubkit/internal/budget"
	"github.com/schubkit/schubkit/internal/lstree"
	"github.com/schubkit/schubkit/internal/seq"
	"github.com/schubkit/schubkit/partition"
	"github.com/schubkit/schubkit/perm"
	"github.com/schubkit/schubkit/perm/involution"
)

func meter() *budget.Meter { return budget.From(context.Background()) }

type element interface {
	comparable
	IsGrassmannian() bool
	Shape() partition.Partition
}

// A model is a setting together with its tree as the paper defines it.
type model[I element] struct {
	children func(I) []I
	fast     func(I) []I
	expand   func(*budget.Meter, I) lstree.Expansion
	whole    func(m *budget.Meter, z I, share bool) lstree.Expansion // without cutting into blocks
}

func newModel[I element, K comparable](s lstree.Setting, line func(I) seq.Line[K], store func(lstree.Window) I, children func(I) []I) model[I] {
	return model[I]{
		children: children,
		fast: func(z I) (out []I) {
			window := lstree.WindowOf(line(z).Row(), line(z).Offset())
			_, children := lstree.Step(meter(), s, &window)
			for _, child := range children {
				out = append(out, store(child))
			}
			return out
		},
		expand: func(m *budget.Meter, z I) lstree.Expansion { return lstree.Expand(m, s, line(z).Row()) },
		whole: func(m *budget.Meter, z I, share bool) lstree.Expansion {
			return lstree.ExpandWhole(m, s, line(z).Row(), share)
		},
	}
}

var (
	permModel = newModel(lstree.Perms, func(w perm.Perm) seq.Perm { return seq.Perm(w) },
		func(z lstree.Window) perm.Perm { return perm.Perm(seq.NewPerm(nil, z.Offset, z.OneLine())) },
		func(w perm.Perm) []perm.Perm {
			r, s, _ := w.MaxInversion()
			return w.Swap(r, s).PhiMinus(r)
		})
	involutionModel = newModel(lstree.Involutions, func(z involution.Involution) seq.Involution { return seq.Involution(z) },
		func(z lstree.Window) involution.Involution {
			return involution.Involution(seq.NewInvolution(nil, z.Offset, z.OneLine()))
		},
		func(z involution.Involution) []involution.Involution {
			q, _, _ := z.MaxVisibleInversion()
			return z.Eta().PhiMinus(z.Eta().At(q))
		})
	fpfModel = newModel(lstree.FPFs, func(z involution.FPF) seq.FPF { return seq.FPF(z) },
		func(z lstree.Window) involution.FPF { return involution.FPF(seq.NewFPF(nil, z.Offset, z.OneLine())) },
		func(z involution.FPF) []involution.FPF {
			q, _, _ := z.MaxVisibleInversion()
			return z.Eta().PsiMinus(z.Eta().At(q))
		})
)

// check walks the whole tree of root, and compares each step and the sum of the leaves.
func (d model[I]) check(t *testing.T, m *budget.Meter, root I) {
	t.Helper()
	want := map[partition.Partition]int64{}
	for stack := []I{root}; len(stack) > 0; {
		z := stack[len(stack)-1]
		stack = stack[:len(stack)-1]
		var children []I
		if z.IsGrassmannian() {
			want[z.Shape()]++
		} else {
			children = d.children(z)
		}
		if got := d.fast(z); len(got) != len(children) || slices.ContainsFunc(children, func(c I) bool { return !slices.Contains(got, c) }) {
			t.Fatalf("children of %v: got %v, want %v", z, got, children)
		}
		stack = append(stack, children...)
	}
	for _, e := range []lstree.Expansion{d.whole(m, root, false), d.whole(m, root, true), d.expand(m, root)} {
		got := map[partition.Partition]int64{}
		for k, lambda := range e.Keys {
			got[lambda], _ = e.Coeffs.At(k).Int64()
		}
		require.Equal(t, want, got, "%v", root)
		require.Equal(t, e.Canonical(m).Keys, e.Keys)
	}
}

func TestAllSmallTrees(t *testing.T) {
	m := meter()
	for w := range perm.All(6) {
		permModel.check(t, m, w)
	}
	for y := range involution.All(8) {
		involutionModel.check(t, m, y)
	}
	for z := range involution.AllFPF(10) {
		fpfModel.check(t, m, z)
	}
}

// Short words on letters far apart give small trees in wide windows.
func TestWideWindows(t *testing.T) {
	rng, m := rand.New(rand.NewPCG(3, 4)), meter()
	for _, n := range []int{12, 63, 64, 65, 130, 254, 256, 258} {
		for range 3 {
			word := []int{-4, n - 5}
			for range 4 {
				word = append(word, -4+rng.IntN(2)*(n-3)+rng.IntN(3))
			}
			w := budget.Must(perm.FromWord(word...))
			permModel.check(t, m, w)
			involutionModel.check(t, m, involution.Involution{}.Demazure(w))
			fpfModel.check(t, m, involution.FPF{}.Conjugate(w))
		}
	}
}

func TestDirectSums(t *testing.T) {
	rng, m := rand.New(rand.NewPCG(9, 10)), meter()
	for range 20 {
		var word []int
		for range 7 {
			word = append(word, 1+8*rng.IntN(3)+rng.IntN(4))
		}
		w := budget.Must(perm.FromWord(append(word, 20)...))
		permModel.check(t, m, w)
		involutionModel.check(t, m, involution.Involution{}.Demazure(w))
		fpfModel.check(t, m, involution.FPF{}.Conjugate(w))
	}
}

func TestLongParts(t *testing.T) {
	m := meter()
	for _, n := range []int{254, 255, 256, 70000} {
		// h_n·h_1 = s_(n+1) + s_(n,1).
		e := permModel.whole(m, budget.Must(perm.FromCode(1, 0, n)), true)
		assert.Equal(t, []partition.Partition{partition.Must(n + 1), partition.Must(n, 1)}, e.Keys)
	}
}

// The largest counts pass 64 bits.
// The direct sum of n simple transpositions has F = s_1^n, whose
// coefficients count standard tableaux.
func TestStandardTableaux(t *testing.T) {
	const n = 37
	word := make([]int, n)
	for i := range word {
		word[i] = 2*i + 1
	}
	e := permModel.expand(meter(), budget.Must(perm.FromWord(word...)))
	squares := new(big.Int)
	for k := range e.Len() {
		c := e.Coeffs.At(k).Big()
		squares.Add(squares, new(big.Int).Mul(c, c))
	}
	assert.Equal(t, new(big.Int).MulRange(1, n).String(), squares.String())
}

func TestCountsOfAnySize(t *testing.T) {
	m := meter()
	for n := int64(1); n < 400; n += 1 + n/70*40 { // small steps, so that the memo reaches 32 bits
		e := lstree.ExpandWhole(m, lstree.Pascal{}, seq.NewWeak(nil, []int64{n + 1, 1}).Row(), true)
		require.Equal(t, int(n+1), e.Len())
		for k := range n + 1 {
			require.Equal(t, new(big.Int).Binomial(n, k).String(), e.Coeffs.At(int(k)).String())
		}
	}
}

func TestLargeRowsOfATable(t *testing.T) {
	rng, m := rand.New(rand.NewPCG(7, 8)), meter()
	for n := 8; n < 18; n++ {
		line := rng.Perm(n)
		for i := range line {
			line[i]++
		}
		w := budget.Must(perm.New(line...))
		want, got := permModel.whole(m, w, false), permModel.whole(m, w, true)
		require.Equal(t, want.Keys, got.Keys)
		require.True(t, want.Coeffs.Equal(&got.Coeffs))
	}
}

func TestLimitsStopAnExpansion(t *testing.T) {
	line := rand.New(rand.NewPCG(5, 6)).Perm(80)
	for i := range line {
		line[i]++
	}
	run := func(ctx context.Context) (err error) {
		defer budget.Catch(&err)
		permModel.expand(budget.From(ctx), budget.Must(perm.New(line...)))
		return nil
	}
	assert.ErrorIs(t, run(budget.With(t.Context(), 1, 16<<20)), budget.ErrMemory)
	ctx, cancel := context.WithCancel(t.Context())
	cancel()
	assert.ErrorIs(t, run(ctx), context.Canceled)
}

func (d model[I]) bench(b *testing.B, name string, rows iter.Seq[I]) {
	b.Run(name, func(b *testing.B) {
		b.ReportAllocs()
		for b.Loop() {
			m := meter()
			for z := range rows {
				d.expand(m, z)
			}
		}
	})
}

func one[I element](z I) iter.Seq[I] { return slices.Values([]I{z}) }

func BenchmarkExpand(b *testing.B) {
	permModel.bench(b, "stanley-s20", one(perm.MustParse("5,10,7,6,15,18,19,2,3,16,11,4,13,8,14,1,17,12,9,20")))
	involutionModel.bench(b, "inv-stanley-s20", one(involution.MustParse("14,2,3,10,15,17,8,7,18,4,13,19,11,1,5,20,6,9,12,16")))
	permModel.bench(b, "stanley-all-8", perm.All(8))
	involutionModel.bench(b, "inv-stanley-all-10", involution.All(10))
	involutionModel.bench(b, "inv-stanley-all-12", involution.All(12))
	fpfModel.bench(b, "fpf-stanley-all-10", involution.AllFPF(10))
}
