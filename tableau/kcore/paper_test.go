package kcore_test

// The worked examples of Lam, Lapointe, Morse and Shimozono.

import (
	"math/big"
	"slices"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/schubkit/schubkit/internal/seq"
	"github.com/schubkit/schubkit/partition"
	"github.com/schubkit/schubkit/perm/affine"
	"github.com/schubkit/schubkit/tableau/kcore"
)

func TestTableOfSection10_6(t *testing.T) {
	for _, c := range [][3]string{
		{"1234", "1*,2*,3*,4*/3,4", "1,2,3,4/3,4"},
		{"1243", "1*,2*,3*,4/3,4*", "1,2,3,4/3,4"},
		{"1324", "1*,2*,3,4*/3*,4", "1,2,3,4/3,4"},
		{"1342", "1*,2*,3,4/3*,4*", "1,2,3,4/3,4"},
		{"1423", "1*,2*,3*/3/4*", "1,2,3/3/4"},
		{"1432", "1*,2*,3/3*/4*", "1,2,3/3/4"},
		{"2134", "1*,3*,4*/2*/3", "1,3,4/2/3"},
		{"2143", "1*,3*/2*,4*/3/4", "1,3/2,4/3/4"},
		{"2314", "1*,3,3*,4*/2*,4", "1,2,3,4/3,4"},
		{"2341", "1*,3,3*,4/2*,4*", "1,2,3,4/3,4"},
		{"2413", "1*,3*,4*/2*/3", "1,2,3/3/4"},
		{"2431", "1*,3,3*/2*/4*", "1,2,3/3/4"},
		{"3124", "1*,2*,4*/3*/3", "1,3,4/2/3"},
		{"3142", "1*,2*/3*,4*/3/4", "1,3/2,4/3/4"},
		{"3214", "1*,3,4*/2*/3*", "1,3,4/2/3"},
		{"3241", "1*,3/2*,4*/3*/4", "1,3/2,4/3/4"},
		{"3412", "1*,2*,4*/3*/3", "1,2,3/3/4"},
		{"3421", "1*,3,4*/2*/3*", "1,2,3/3/4"},
		{"4123", "1*,2*,3*/3/4*", "1,3,4/2/3"},
		{"4132", "1*,2*,3/3*/4*", "1,3,4/2/3"},
		{"4213", "1*,3*/2*,4/3/4*", "1,3/2,4/3/4"},
		{"4231", "1*,3,3*/2*/4*", "1,3,4/2/3"},
		{"4312", "1*,2*/3*,4/3/4*", "1,3/2,4/3/4"},
		{"4321", "1*,3/2*,4/3*/4*", "1,3/2,4/3/4"},
	} {
		p, q := insert(t, 3, permutationMatrix(c[0]))
		assert.Equal(t, c, [3]string{c[0], rows(t, p), rows(t, q)})
	}
}

func permutationMatrix(w string) [][]int {
	matrix := make([][]int, len(w))
	for i, digit := range w {
		matrix[i] = make([]int, len(w))
		matrix[i][digit-'1'] = 1
	}
	return matrix
}

func TestExamplesOfChapters5And6(t *testing.T) {
	for name, c := range map[string]struct {
		n, e                            int
		top, left, bottom, right, cases string
	}{
		"5.1":         {4, 0, "[3,5,-2,4](-2:1)", "[3,5,-2,4](3)", "[4,5,-2,3](-2:1)", "[1,7,-2,4](3)", "A"},
		"5.2 and 6.3": {6, 0, "[5,0,1,9,-2,8](-2:1)", "[5,0,1,9,-2,8](3,4,5)", "[4,-1,1,12,-3,8](0:1)", "[3,0,1,11,-2,8](2,3,5)", "B"},
		"5.3 and 6.4": {4, 0, "[3,5,-2,4](-2:1,-2:4)", "[3,5,-2,4](3)", "[4,5,-2,3](-2:7,-2:1)", "[1,8,-2,3](1)", "AC"},
		"5.4 and 6.2": {5, 1, "[2,-4,5,8,4]", "[2,-4,5,8,4](0,3)", "[2,-5,6,9,3](-1:3)", "[2,-4,5,8,4](0,3,4)", "X"},
		"6.1":         {4, 0, "[4,5,-2,3](-2:1)", "[4,5,-2,3](1)", "[4,6,-3,3](-2:1)", "[1,8,-2,3](1)", "A"},
	} {
		top, left := parse(t, kcore.Strong, c.n, c.top), parse(t, kcore.Weak, c.n, c.left)
		bottom, right, err := kcore.LocalRule(top, left, c.e)
		require.NoError(t, err, name)
		assert.Equal(t, []string{c.bottom, c.right}, []string{bottom.String(), right.String()}, name)
		assert.Equal(t, [][]string{{c.cases}}, seq.Must(kcore.Grow(t.Context(), top, left, [][]int{{c.e}})).Cases, name)
		top, left, e, err := kcore.ReverseLocalRule(bottom, right)
		require.NoError(t, err, name)
		assert.Equal(t, []any{c.top, c.left, c.e}, []any{top.String(), left.String(), e}, name)
	}
}

// Examples 2.9 and 3.7: s_{m−1}⋯s_0 has one tableau of each kind for every weight.
func TestSpecialShapes(t *testing.T) {
	for m, w := 1, identity(5); m < 5; m++ {
		w = seq.Must(affine.Cyclic(5, m-1)).Mul(w)
		for weight := range partition.Compositions(m) {
			for _, k := range kinds {
				assert.EqualValues(t, 1, seq.Must(k.Count(t.Context(), identity(5), w, weight.Ints())).Int64())
			}
		}
	}
}

// Row 1 is misprinted with an eleventh cell.
func TestExample9_2(t *testing.T) {
	u := seq.Must(kcore.NewWeak(identity(4), []int{1, 0}, []int{0, 3}, []int{0, 3, 2}, []int{3, 2, 1}, []int{0}, []int{3}, []int{2}, []int{1}))
	assert.Equal(t, "[-7,-1,4,14]", u.Outside().String())
	assert.Equal(t, "1,1,3,3,3,4,4,4,5,8/2,2,4,4,4,5,8/3,3,5,8/4,4,6/5,8/6/7/8", rows(t, u))
	assert.Equal(t, [][]int{{0, 2, 3}}, u.Strip(3).Residues())
	assert.Equal(t, "[2,2]", seq.Must(u.Strip(3).Inside().Core()).String())
}

func TestExamples9_6And9_8(t *testing.T) {
	w := affine.MustParse("[-8,-3,6,15]")
	c := seq.Must(w.Cover(-1, 10))
	assert.Equal(t, affine.Cover{I: -1, J: 10, Mark: 5, Outside: affine.MustParse("[-8,-6,9,15]")}, c)
	assert.Equal(t, "[11,8,5,5,3,3,1,1,1]", seq.Must(w.Core()).String())
	assert.Equal(t, "[11,8,7,6,5,4,3,2,1]", seq.Must(c.Outside.Core()).String())
	ribbons := seq.Must(kcore.Ribbons(t.Context(), w, -1, 10))
	require.Len(t, ribbons, 3)
	for _, r := range ribbons {
		require.Len(t, r.Cells, 3)
		assert.Equal(t, r.Cells[2].Col-r.Cells[2].Row == 4, r.Marked)
	}
}

func TestExamples9_9And10_2(t *testing.T) {
	matrix := [][]int{{0, 1, 0}, {0, 0, 2}, {1, 0, 1}}
	p, q := insert(t, 3, matrix)
	assert.Equal(t, "1*,3*,3*,3,3*/2*,3,3/3", rows(t, p))
	assert.Equal(t, "1,2,2,3,3/2,3,3/3", rows(t, q))
	assert.Equal(t, []affine.Cover{
		{I: 0, J: 4, Mark: 2, Outside: affine.MustParse("[-2,3,5]")},
		{I: 0, J: 2, Mark: 3, Outside: affine.MustParse("[-2,2,6]")},
		{I: 0, J: 5, Mark: 5, Outside: affine.MustParse("[-2,0,8]")},
	}, p.Covers()[2])
	assert.EqualValues(t, 2, seq.Must(p.Spin()))
	g := seq.Must(kcore.Grow(t.Context(), kcore.Strong.Empty(identity(3)), kcore.Weak.Empty(identity(3)), matrix))
	assert.Equal(t, []string{"X", "B", "ACX"}, g.Cases[2])
}

func TestExample9_10(t *testing.T) {
	var cores []string
	for s, err := range kcore.Strong.Strips(t.Context(), affine.MustParse("[-1,3,4]"), 2) {
		cores = append(cores, seq.Must(seq.Must(s, err).Outside().Core()).String())
	}
	assert.ElementsMatch(t, []string{"[2,2,1,1]", "[3,1,1]", "[3,1,1]", "[4,2]"}, cores)
}

func TestExample10_3(t *testing.T) {
	p, q := insert(t, 3, permutationMatrix("31524"))
	assert.Equal(t, "1*,2*,4*/3*,5*/3,5/5/5", rows(t, p))
	assert.Equal(t, "1,3,5/2,4/3,5/4/5", rows(t, q))
}

// Sections 9.4.1 and 9.4.2 with Proposition 9.15, until the counts pass 2^64.
func TestStandardTableauxOfRanks2And3(t *testing.T) {
	for m := range 26 {
		count := func(k kcore.Kind, n, twos int) string {
			lambda := partition.Must(slices.Concat(slices.Repeat([]int{2}, twos), slices.Repeat([]int{1}, m-2*twos))...)
			return seq.Must(k.Count(t.Context(), identity(n), seq.Must(affine.FromBounded(n, lambda)), slices.Repeat([]int{1}, m))).String()
		}
		factorial := new(big.Int).MulRange(1, int64(m))
		assert.Equal(t, "1", count(kcore.Weak, 2, 0))
		assert.Equal(t, factorial.String(), count(kcore.Strong, 2, 0))
		for l := 0; l <= m/2; l++ {
			assert.Equal(t, new(big.Int).Binomial(int64(m/2), int64(l)).String(), count(kcore.Weak, 3, l))
			assert.Equal(t, new(big.Int).Rsh(factorial, uint(m/2)).String(), count(kcore.Strong, 3, l))
		}
	}
}

// Propositions 9.13 and 9.16: the covers of rank 3 on the bounded partition with l parts 2 and size m.
func TestCoversOfRank3(t *testing.T) {
	twos := func(w affine.Perm) int { return strings.Count(seq.Must(w.Bounded()).String(), "2") }
	for m := range 12 {
		for lambda := range partition.Bounded(m, 2) {
			w, strong, weak := seq.Must(affine.FromBounded(3, lambda)), map[int]int{}, []int{}
			for c := range w.MarkedCovers() {
				strong[twos(c.Outside)]++
			}
			for _, u := range w.WeakStrips(1) {
				if u.IsGrassmannian() {
					weak = append(weak, twos(u))
				}
			}
			l := twos(w)
			wantStrong, wantWeak := map[int]int{l: m/2 - l + 1, l + 1: l + 1}, []int{l, l + 1}
			if m%2 == 0 {
				wantStrong, wantWeak = map[int]int{l: m/2 + 1, l + 1: l + 1, l - 1: m/2 - l + 1}, []int{l}
				delete(wantStrong, -1)
				delete(wantStrong, m/2+1)
			}
			assert.Equal(t, wantStrong, strong, lambda)
			assert.ElementsMatch(t, wantWeak, weak, lambda)
		}
	}
}
