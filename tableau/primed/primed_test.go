package primed_test

import (
	"context"
	"fmt"
	"maps"
	"math"
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/schubkit/schubkit/internal/budget"
	"github.com/schubkit/schubkit/partition"
	"github.com/schubkit/schubkit/perm"
	"github.com/schubkit/schubkit/perm/involution"
	"github.com/schubkit/schubkit/poly"
	"github.com/schubkit/schubkit/schubert"
	"github.com/schubkit/schubkit/symfunc"
	"github.com/schubkit/schubkit/tableau"
	"github.com/schubkit/schubkit/tableau/insertion"
	"github.com/schubkit/schubkit/tableau/primed"
)

var (
	ctx  = context.Background()
	word = tableau.MustParseWord
	oeg  = insertion.OrthogonalEdelmanGreene
)

func shifted(text string) tableau.Tableau { return tableau.MustParse(tableau.Shifted, text) }

func must[T any](v T, err error) T {
	if err != nil {
		panic(err)
	}
	return v
}

func insert(a insertion.Algorithm, w tableau.Word) (p, q tableau.Tableau) {
	p, q, err := a.Insert(ctx, w)
	return must(p, err), q
}

// eachWord visits the words of at most the given length in the letters 1', 1, …, n', n.
func eachWord(w tableau.Word, length, n int, visit func(tableau.Word)) {
	visit(w)
	for k := 0; k < 2*n && len(w) < length; k++ {
		eachWord(append(w, tableau.Unprimed(k/2+1).WithPrime(k%2 == 0)), length, n, visit)
	}
}

func TestGammaOfSection36(t *testing.T) {
	w := word("5',1,3',2,4,3,5,4,1")
	assert.Equal(t, [][2]int{{3, 4}, {2, 5}, {1, 6}, {}, {}, {}, {}, {}, {}}, must(primed.Gamma(w)))
	assert.Equal(t, []int{1, 2, 3}, must(primed.Commutations(w)))
	assert.Equal(t, [][2]int{{1, 6}, {3, 4}}, must(primed.MarkedCycles(w)))
	assert.Equal(t, involution.MustParse("654321"), must(primed.Involution(w)))
	assert.Equal(t, [][2]int{{-1, 1}}, must(primed.Involution(word("0',-1"))).Cycles())
	assert.Equal(t, [][2]int{{-900, -899}, {700, 702}}, must(primed.MarkedCycles(word("701',-900',700"))))
}

func TestRefusals(t *testing.T) {
	second := func(_ any, err error) error { return err }
	for reason, errs := range map[string][]error{
		"not an involution word": {second(primed.Gamma(word("1,2,1"))), second(primed.Moves(ctx, word("1,1"))), second(primed.Involution(word("1,1")))},
		"no commutation":         {second(primed.MarkedCycles(word("1,2'"))), second(primed.Tau(ctx, word("1,2'")))},
		"must be shifted":        {second(primed.ReadingWord(tableau.MustParse(tableau.Ordinary, "1,2")))},
		"standard":               {second(primed.DualEquivalence(shifted("1,2,4"), 1))},
		"less than the size":     {second(primed.Swap(shifted("1,2"), 2)), second(primed.Swap(shifted("1,2"), 0))},
		"strict":                 {second(primed.DominantTableau(partition.Must(2, 2))), second(primed.LittlewoodRichardson(ctx, partition.Must(2), partition.Must(1, 1)))},
		"primed letter twice":    {second(primed.Transpose(tableau.MustParseFactorization("(1',1')")))},
		"positive":               {second(primed.CircledMatrix(ctx, tableau.MustParseFactorization("(0)")))},
		"may not be circled":     {second(primed.FromCircledMatrix(ctx, [][]primed.Entry{{{Circled: true}}}))},
	} {
		for _, err := range errs {
			assert.ErrorContains(t, err, reason)
		}
	}
	stopped, cancel := context.WithCancel(ctx)
	cancel()
	_, err := primed.LittlewoodRichardson(stopped, partition.Must(30, 20, 10), partition.Must(29, 19, 9))
	assert.ErrorIs(t, err, context.Canceled)
}

// Proposition 2.5.
func TestMovesConnectTheWords(t *testing.T) {
	for y := range involution.All(5) {
		words := slices.Collect(primed.Words(y))
		seen, queue := map[string]bool{words[0].String(): true}, words[:1:1]
		for i := 0; i < len(queue); i++ {
			for _, v := range must(primed.Moves(ctx, queue[i])) {
				if !seen[v.String()] {
					seen[v.String()], queue = true, append(queue, v)
				}
			}
		}
		slices.SortFunc(words, tableau.Word.Compare)
		slices.SortFunc(queue, tableau.Word.Compare)
		require.Equal(t, words, queue, y)
		require.EqualValues(t, len(words), must(primed.CountWords(ctx, y)).Int64())
	}
}

func TestOperatorExamples(t *testing.T) {
	for i, want := range []string{"4',5',7,1,2,1'", "5,4',7,1,2,1'", "4,5',7,1,2,1'", "4,5',1,7,2,1'", "4,5',1,7,2,1'", "4,5',7,2',1,2", "4,5',7,1,2,1'"} {
		assert.Equal(t, want, primed.OCK(word("4,5',7,1,2,1'"), i-1).String(), "Section 3.4")
	}
	for _, c := range [][3]string{{"1,1", "1,1'", "1,1'"}, {"1',1'", "1',1", "1',1"}, {"1',2", "2',1", "2,1'"}} {
		assert.Equal(t, c, [3]string{c[0], primed.OKN(word(c[0]), 0).String(), primed.SpKN(word(c[0]), 0).String()}, "Section 5.3")
	}
	w, q := word("2,1,3"), shifted("1',2',4',6/3,5',7") // (3.6)
	assert.Equal(t, w, primed.SpKN(w, -1))
	for _, i := range []int{math.MinInt, -2, 6, math.MaxInt} {
		assert.Equal(t, []tableau.Word{w, w, w}, []tableau.Word{primed.OCK(w, i), primed.OKN(w, i), primed.SpKN(w, i)})
		assert.Equal(t, q, must(primed.DualEquivalence(q, i)))
	}
	assert.Equal(t, "4,5,2,3,7,1,6", must(primed.ReadingWord(q)).String())
	for i, want := range map[int]string{1: "1,2,4',6/3',5',7", 3: "1',2',3',6/4,5',7", 4: "1',2',4,6/3,5,7"} {
		assert.Equal(t, want, must(primed.Swap(q, i)).String())
	}
	assert.Equal(t, "1',2,4',6/3',5',7", must(primed.Swap(shifted("1',2',4',6/3',5',7"), 2)).String())
	for i, want := range []string{"1,2',4',6/3,5',7", "1',2,4',6/3,5',7", "1,2,4',6/3',5',7", "1',2',3',6/4,5',7", "1',2',3',6/4,5',7", "1',2',4',6/3,5',7", "1',2',4',5/3,6',7"} {
		assert.Equal(t, want, must(primed.DualEquivalence(q, i-1)).String())
	}
}

// Proposition 3.23, (3.7), Lemma 3.12, and the descents of the shifted reading word.
func TestDualEquivalenceOnAllSmallTableaux(t *testing.T) {
	for n := range 7 {
		for lambda := range partition.Strict(n) {
			for q := range must(tableau.ShiftedStandard(lambda, tableau.AllPrimes)) {
				reading := must(primed.ReadingWord(q)).Ints()
				require.Equal(t, reading, must(primed.ReadingWord(unprimeDiagonal(q))).Ints())
				for i := 1; i < n; i++ {
					require.Equal(t, slices.Contains(q.Descents(), i), slices.Index(reading, i+1) < slices.Index(reading, i))
				}
				for i := 0; i <= n-2; i++ {
					moved := must(primed.DualEquivalence(q, i))
					require.Equal(t, q, must(primed.DualEquivalence(moved, i)))
					require.Equal(t, unprimeDiagonal(moved), must(primed.DualEquivalence(unprimeDiagonal(q), i)))
					for c, x := range q.Cells() {
						after, _ := moved.At(c.Row, c.Col)
						require.True(t, after == x || i <= x.Value() && x.Value() <= i+2)
					}
				}
			}
		}
	}
}

func unprimeDiagonal(t tableau.Tableau) tableau.Tableau {
	return t.Map(func(c tableau.Cell, x tableau.Letter) tableau.Letter {
		return x.WithPrime(x.IsPrimed() && c.Row != c.Col)
	})
}

func TestExample48(t *testing.T) {
	w := word("5,1,3,2,4,3,1,5,4")
	var got []string
	for _, s := range must(primed.CycleSequences(ctx, w)) {
		got = append(got, fmt.Sprint(s))
	}
	two, last := "[{[2 5] 1} {[1 6] 3}]", "[{[1 6] 1} {[2 5] 3} {[3 4] 5}]"
	assert.Equal(t, []string{"[]", "[{[3 4] 5}]", "[{[2 5] 1}]", "[{[2 5] 1} {[3 4] 5}]", two, two, "[{[2 5] 1} {[1 6] 3} {[3 4] 5}]", last, last, last}, got)
	assert.Equal(t, map[[2]int][2]int{{1, 6}: {3, 4}, {3, 4}: {1, 6}, {2, 5}: {2, 5}}, must(primed.Tau(ctx, w)))
}

func tableauxOf(y involution.Involution) []tableau.Tableau {
	return slices.SortedFunc(budget.Values(primed.Tableaux(ctx, y)), tableau.Tableau.Compare)
}

// Corollaries 3.16 and 3.26, against the definition and the transition formula.
func TestTableauxAreTheInsertionTableaux(t *testing.T) {
	for y := range involution.All(7) {
		if y.Length() <= 5 {
			y := y.Shift(-3)
			seen := map[tableau.Tableau]bool{}
			for w := range primed.Words(y) {
				p, _ := insert(oeg, w)
				seen[p] = true
			}
			require.Equal(t, slices.SortedFunc(maps.Keys(seen), tableau.Tableau.Compare), tableauxOf(y))
		}
		all, f := tableauxOf(y), must(primed.StanleyQ(ctx, y))
		for _, p := range all {
			byRows, _ := insert(oeg, p.RowWord())
			byColumns, _ := insert(oeg, p.ColumnWord())
			require.True(t, p == byRows && p == byColumns, p)
		}
		require.Equal(t, fmt.Sprint(len(all)), f.CoeffSum().RatString())
		require.True(t, must(symfunc.Q.Sum(f)).Equal(schubert.InvF.At(y).Scale(poly.Int(1<<len(y.Cycles())))), y)
	}
}

// Lemma 3.17 and Corollary 3.30.
func TestDominantInvolutions(t *testing.T) {
	assert.Equal(t, "1,2,3,4/3,4/5", must(primed.DominantTableau(partition.Must(4, 2, 1))).String())
	for n := range 8 {
		for lambda := range partition.Strict(n) {
			z := must(involution.Dominant(lambda))
			require.Equal(t, []tableau.Tableau{must(primed.DominantTableau(lambda))}, tableauxOf(z))
			marks, plain := map[tableau.Tableau]string{}, map[[2]string]bool{}
			for w := range primed.Words(z) {
				_, q := insert(oeg, w)
				marks[q] = fmt.Sprint(must(primed.MarkedCycles(w)))
				plain[[2]string{marks[q], unprimeDiagonal(q).String()}] = true
			}
			require.Len(t, plain, len(marks))
			for q, marked := range marks {
				for i := 1; i <= n-2; i++ {
					require.Equal(t, marked, marks[must(primed.DualEquivalence(q, i))])
				}
			}
		}
	}
}

func TestLittlewoodRichardson(t *testing.T) {
	for _, c := range [][2][]int{{{}, {}}, {{}, {2, 1}}, {{2, 1}, {2, 1}}, {{4, 2, 1}, {3, 1}}, {{5, 3, 1}, {6, 4, 2}}, {{70, 2}, {3, 1}}} {
		got := must(primed.LittlewoodRichardson(ctx, partition.Must(c[0]...), partition.Must(c[1]...)))
		assert.True(t, must(symfunc.Q.Sum(got)).Equal(symfunc.Q.MustAt(c[0]...).Mul(symfunc.Q.MustAt(c[1]...))), c)
	}
}

func TestMatrices(t *testing.T) {
	f := tableau.MustParseFactorization("(2',2,2)(1,1,2')(1)") // (5.3)
	matrix := must(primed.CircledMatrix(ctx, f))
	assert.Equal(t, [][]primed.Entry{{{0, false}, {3, true}}, {{2, false}, {1, true}}, {{1, false}, {0, false}}}, matrix)
	assert.Equal(t, f, must(primed.FromCircledMatrix(ctx, matrix)))
	assert.Equal(t, f, must(primed.Transpose(must(primed.Transpose(f)))))
	f = tableau.MustParseFactorization("()(2')(2)(1)(1')()(2')") // (5.4)
	assert.Equal(t, "(4,5')(2',3,7')", must(primed.Transpose(f)).String())
}

// Remark 3.5: after a staircase, a reduced word undergoes the insertion of Edelman and Greene.
func TestEdelmanGreeneEmbeds(t *testing.T) {
	const n = 4
	staircase := word("-3,-1,-2,1,0,-1,3,2,1,0")
	beyond := func(u tableau.Tableau, shift int) tableau.Tableau {
		rows := u.Rows()
		for i := range rows {
			rows[i] = rows[i][n-i:]
		}
		return tableau.New(tableau.Ordinary, rows...).Map(func(_ tableau.Cell, x tableau.Letter) tableau.Letter { return x.Add(shift) })
	}
	for sigma := range perm.All(n) {
		for letters := range sigma.ReducedWords() {
			w := tableau.WordOf(letters...)
			p, q := insert(insertion.EdelmanGreene, w)
			wholeP, wholeQ := insert(oeg, slices.Concat(staircase, w))
			require.True(t, p == beyond(wholeP, 0) && q == beyond(wholeQ, -len(staircase)), w)
		}
	}
}

// Theorem 3.24, of which Propositions 3.9 and 3.10 are the first two indices, and Proposition 4.9,
// along a seeded walk through the words of a large involution.
func TestOCKAndTauOnLongWords(t *testing.T) {
	r := rand.New(rand.NewPCG(3, 24))
	y := involution.MustParse("(1,9)(2,14)(3,5)(4,12)(6,13)(7,11)(10,15)")
	w := tableauxOf(y)[0].RowWord()
	for range 300 {
		for range 50 {
			moves := must(primed.Moves(ctx, w))
			w = primed.OCK(moves[r.IntN(len(moves))], r.IntN(4)-1)
		}
		p, q := insert(oeg, w)
		for i := -1; i <= len(w)-2; i++ {
			movedP, movedQ := insert(oeg, primed.OCK(w, i))
			require.True(t, movedP == p && movedQ == must(primed.DualEquivalence(q, i)), "ock_%d of %v", i, w)
		}
		tau, marked, theta := must(primed.Tau(ctx, w)), must(primed.MarkedCycles(w)), must(primed.Gamma(p.RowWord()))
		for row := p.NumRows(); row >= 1; row-- {
			for j, x := range p.Rows()[row-1] {
				if j == 0 {
					x, _ = q.At(row, row)
				}
				require.Equal(t, slices.Contains(marked, tau[theta[0]]), x.IsPrimed(), w)
				theta = theta[1:]
			}
		}
	}
}

// Theorem 3.15: every pair in the stated image comes from an increasing factorization.
func TestEveryPairHasAFactorization(t *testing.T) {
	for y := range involution.All(5) {
		for _, p := range tableauxOf(y) {
			for q := range must(tableau.ShiftedSemistandard(p.Shape().Sorted(), 3, tableau.AllPrimes)) {
				f := must(oeg.UninsertFactors(ctx, p, q))
				backP, backQ, err := oeg.InsertFactors(ctx, f)
				require.True(t, err == nil && backP == p && backQ == q && must(primed.Involution(f.Word())) == y, f)
			}
		}
	}
}
