package kcore_test

import (
	"math"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/schubkit/schubkit/internal/seq"
	"github.com/schubkit/schubkit/perm/affine"
	"github.com/schubkit/schubkit/tableau"
	"github.com/schubkit/schubkit/tableau/insertion"
	"github.com/schubkit/schubkit/tableau/kcore"
)

var kinds = []kcore.Kind{kcore.Strong, kcore.Weak}

func identity(n int) affine.Perm { return seq.Must(affine.Identity(n)) }

func parse(t *testing.T, k kcore.Kind, n int, text string) kcore.Tableau {
	t.Helper()
	u, err := k.Parse(t.Context(), n, text)
	require.NoError(t, err, text)
	return u
}

func rows(t *testing.T, u kcore.Tableau) string {
	var lines []string
	for _, row := range seq.Must(u.Rows(t.Context())) {
		lines = append(lines, strings.Join(row, ","))
	}
	return strings.Join(lines, "/")
}

// insert is plain insertion, which it checks by reading both forms of P and Q and undoing it.
func insert(t *testing.T, n int, matrix [][]int) (p, q kcore.Tableau) {
	t.Helper()
	p, q, err := kcore.Insert(t.Context(), kcore.Strong.Empty(identity(n)), kcore.Weak.Empty(identity(n)), matrix)
	require.NoError(t, err)
	for _, u := range []kcore.Tableau{p, q} {
		require.True(t, u.Equal(parse(t, u.Kind(), n, u.String())), u)
		require.True(t, u.Equal(parse(t, u.Kind(), n, rows(t, u))), u)
	}
	top, left, back, err := kcore.Uninsert(t.Context(), p, q)
	require.NoError(t, err)
	require.Equal(t, entries(matrix), entries(back))
	require.True(t, top.Equal(kcore.Strong.Empty(identity(n))) && left.Equal(kcore.Weak.Empty(identity(n))))
	return p, q
}

// entries returns the entries that are not 0.
func entries(matrix [][]int) map[[2]int]int {
	found := map[[2]int]int{}
	for i, row := range matrix {
		for j, e := range row {
			if e != 0 {
				found[[2]int{i, j}] = e
			}
		}
	}
	return found
}

func randomMatrix(r *rand.Rand, height, width, maxSum int) [][]int {
	matrix := make([][]int, height)
	for i := range matrix {
		matrix[i] = make([]int, width)
		for range r.IntN(maxSum + 1) {
			matrix[i][r.IntN(width)]++
		}
	}
	return matrix
}

func TestEverySmallMatrixComesBack(t *testing.T) {
	for n := 2; n <= 4; n++ {
		var allowed [][]int
		for code := range n * n {
			if code/n+code%n < n {
				allowed = append(allowed, []int{code / n, code % n})
			}
		}
		size := len(allowed)
		for code := range size * size * size {
			insert(t, n, [][]int{allowed[code%size], allowed[code/size%size], allowed[code/size/size]})
		}
	}
}

func TestLongMatricesComeBack(t *testing.T) {
	r := rand.New(rand.NewPCG(1, 2))
	for _, n := range []int{2, 3, 4, 5, 7, 17} {
		insert(t, n, randomMatrix(r, 300/n, 1+r.IntN(30), n-1))
	}
}

// randomTableau returns a tableau of three strips on w, each of at most the given size.
func randomTableau(t *testing.T, r *rand.Rand, k kcore.Kind, w affine.Perm, most int) kcore.Tableau {
	text, n := w.String(), w.Rank()
	for range 3 {
		strip, seen := k.Empty(w), 0
		for s, err := range k.Strips(t.Context(), w, r.IntN(most+1)) {
			if seen++; r.IntN(seen) == 0 {
				strip = seq.Must(s, err)
			}
		}
		_, group, _ := strings.Cut(strip.String()+"()", "]")
		text, w = text+group[:strings.Index(group, ")")+1], strip.Outside()
	}
	return parse(t, k, n, text)
}

func TestSkewInsertionIsTheLocalRuleOnEachSquare(t *testing.T) {
	r, ctx := rand.New(rand.NewPCG(3, 4)), t.Context()
	for range 200 {
		n := 2 + r.IntN(5)
		w := identity(n)
		for range r.IntN(30) {
			i := r.IntN(n)
			w = w.Swap(i, i+1)
		}
		most := r.IntN(n)
		top, left := randomTableau(t, r, kcore.Strong, w, 2), randomTableau(t, r, kcore.Weak, w, most)
		matrix := randomMatrix(r, r.IntN(6), 1+r.IntN(5), n-1-most)
		p, q, err := kcore.Insert(ctx, top, left, matrix)
		require.NoError(t, err)
		backTop, backLeft, back, err := kcore.Uninsert(ctx, parse(t, kcore.Strong, n, p.String()), parse(t, kcore.Weak, n, q.String()))
		require.NoError(t, err)
		require.True(t, top.Equal(backTop) && left.Equal(backLeft), "%v %v %v", top, left, matrix)
		require.Equal(t, entries(matrix), entries(back))

		g := seq.Must(kcore.Grow(ctx, top, left, matrix))
		require.True(t, g.Rows[0].Equal(top) && g.Columns[0].Equal(left) && g.Rows[len(g.Rows)-1].Equal(p) && g.Columns[len(g.Columns)-1].Equal(q))
		for i, row := range g.Matrix {
			for j, e := range row {
				bottom, right, err := kcore.LocalRule(g.Rows[i].Strip(j+1), g.Columns[j].Strip(i+1), e)
				require.NoError(t, err)
				require.True(t, bottom.Equal(g.Rows[i+1].Strip(j+1)) && right.Equal(g.Columns[j+1].Strip(i+1)))
				require.Equal(t, g.Corners[i+1][j+1], bottom.Outside())
			}
		}
	}
}

// Theorem 10.4.
func TestLargeRankIsRSK(t *testing.T) {
	r := rand.New(rand.NewPCG(5, 6))
	for range 100 {
		matrix, sum := randomMatrix(r, 1+r.IntN(5), 1+r.IntN(5), 4), 0
		factors := make([]string, len(matrix))
		for i, row := range matrix {
			for j, e := range row {
				factors[i], sum = factors[i]+strings.Repeat(","+string(rune('1'+j)), e), sum+e
			}
			factors[i] = "(" + strings.TrimPrefix(factors[i], ",") + ")"
		}
		if sum == 0 {
			continue
		}
		wantP, wantQ, err := insertion.RSK.InsertFactors(t.Context(), tableau.MustParseFactorization(strings.Join(factors, "")))
		require.NoError(t, err)
		p, q := insert(t, sum+1, matrix)
		assert.Equal(t, wantP.String(), strings.ReplaceAll(rows(t, p), "*", ""))
		assert.Equal(t, sum, strings.Count(rows(t, p), "*"))
		assert.Equal(t, wantQ.String(), rows(t, q))
	}
}

func TestInsertionRefuses(t *testing.T) {
	ctx, top, left := t.Context(), kcore.Strong.Empty(identity(3)), parse(t, kcore.Weak, 3, "1")
	for reason, matrix := range map[string][][]int{
		"row 2 has the sum 3, which must be below the rank 3": {{0, 0}, {1, 2}},
		"row 1 has the sum 2 and a weak strip of size 1":      {{2}},
		"row 1 has the sum":                 {{math.MaxInt, math.MaxInt, 2}},
		"the entry -1 in row 1 is negative": {{-1, 1}},
		"different lengths":                 {{0}, {0, 1}},
	} {
		_, _, err := kcore.Insert(ctx, top, left, matrix)
		assert.ErrorContains(t, err, reason)
		_, err = kcore.Grow(ctx, top, left, matrix)
		assert.ErrorContains(t, err, reason)
	}
	_, _, err := kcore.Insert(ctx, left, top, nil)
	assert.ErrorContains(t, err, "a strong tableau and then a weak")
	_, _, err = kcore.LocalRule(top, kcore.Tableau{}, 0)
	assert.ErrorContains(t, err, "different windows")
	_, _, err = kcore.LocalRule(top, parse(t, kcore.Weak, 3, "1,2"), 0)
	assert.ErrorContains(t, err, "one strip")
	_, _, _, err = kcore.ReverseLocalRule(top, left)
	assert.ErrorContains(t, err, "shapes differ")
	_, _, _, err = kcore.Uninsert(ctx, top, left)
	assert.ErrorContains(t, err, "shapes differ")
	assert.Empty(t, slices.Concat(kcore.Growth{}.Labels()...))
}
