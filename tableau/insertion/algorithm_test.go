package insertion_test

import (
	"context"
	"fmt"
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/schubkit/schubkit/limit"
	"github.com/schubkit/schubkit/tableau"
	"github.com/schubkit/schubkit/tableau/insertion"
)

// domains pairs each algorithm with the words that it takes.
var domains = []struct {
	insertion.Algorithm
	takes func([]int) bool
	// rises says whether b may follow a in a factor.
	rises func(a, b int) bool
}{
	{insertion.RSK, anyWord, func(a, b int) bool { return a <= b }},
	{insertion.EdelmanGreene, isReduced, func(a, b int) bool { return a < b }},
	{insertion.Hecke, anyWord, func(a, b int) bool { return a < b }},
	{insertion.WeakEdelmanGreene, isReduced, nil},
	{insertion.ShiftedHecke, anyWord, nil},
	{insertion.InvolutionCoxeterKnuth, isInvolutionWord, func(a, b int) bool { return a < b }},
}

func TestWorkedInsertions(t *testing.T) {
	for _, c := range []struct {
		source      string
		algorithm   insertion.Algorithm
		input, p, q string
	}{
		{"Stanley, Enumerative Combinatorics 2, §7.11", insertion.RSK, "(1,3,3)(2,2)(1,2)", "1,1,2,2/2,3/3", "1,1,1,3/2,2/3"},
		{"Assaf, Figures 18 and 19", insertion.EdelmanGreene, "3,6,4,7,5,2,4", "2,4,5/3,5/6,7", "1,2,4/3,5/6,7"},
		{"Assaf, Figures 21 and 22", insertion.WeakEdelmanGreene, "3,6,4,7,5,2,4", "/2,4/3,4,5///6,7", "/2,1/7,6,4///5,3"},
		{"the rule for x and x+1", insertion.EdelmanGreene, "1,2,1", "1,2/2", "1,2/3"},
		{"a label that moves down its column", insertion.Hecke, "2,1,1", "1/2", "1/{2,3}"},
		{"HMP, Figure 2", insertion.ShiftedHecke, "5,4,1,3,4,5,2,1,2", "1,2,3,4,5/3,5", "1,2',3',{6,7'},8'/4,{5,9'}"},
		{"a path that ends in an empty row", insertion.ShiftedHecke, "1,3,2,5,4,2", "1,2,4/3,5", "1,2,4/3,{5,6'}"},
		{"HMP, Example 4.88", insertion.InvolutionCoxeterKnuth, "3,5,4,1,2,3", "1,2,3/3,4/5", "1,2,4'/3,5'/6"},
	} {
		p, q, err := c.algorithm.InsertFactors(background, factors(c.input))
		require.NoError(t, err, c.source)
		assert.Equal(t, []string{c.p, c.q}, []string{p.String(), q.String()}, c.source)
		assert.Equal(t, factors(c.input), must(c.algorithm.UninsertFactors(background, p, q)), c.source)
	}
}

// plainShiftedHecke inserts p by Algorithms 4.75 and 4.76 of Hamaker, Marberg and Pawlowski, or
// by their unshifted form, testing the whole tableau after each change.
func plainShiftedHecke(layout tableau.Layout, t tableau.Tableau, p tableau.Letter) tableau.Tableau {
	for j, byColumn, more := 1, false, true; more; j++ {
		var line []tableau.Cell
		next := tableau.Cell{Row: j, Col: 1}
		if byColumn {
			next = tableau.Cell{Row: 1, Col: j}
		} else if layout == tableau.Shifted {
			next.Col = j
		}
		var entries tableau.Word
		for x, ok := t.At(next.Row, next.Col); ok; x, ok = t.At(next.Row, next.Col) {
			line, entries = append(line, next), append(entries, x)
			if byColumn {
				next.Row++
			} else {
				next.Col++
			}
		}
		rows := append(t.Rows(), nil)
		i := slices.IndexFunc(entries, p.Less)
		if more = i >= 0; more {
			rows[line[i].Row-1][line[i].Col-t.RowStart(line[i].Row)] = p
			byColumn = byColumn || layout == tableau.Shifted && !entries[0].Less(p)
			p = entries[i]
		} else if !byColumn || next.Row+t.RowLen(next.Row) == j {
			rows[next.Row-1] = append(rows[next.Row-1], p)
		}
		if changed := tableau.New(layout, rows...); changed.CheckIncreasing() == nil {
			t = changed
		}
	}
	return t
}

func TestHeckeInsertionsFollowTheirDefinitions(t *testing.T) {
	r := rand.New(rand.NewPCG(1, 2))
	for _, a := range []insertion.Algorithm{insertion.Hecke, insertion.ShiftedHecke} {
		for range 200 {
			w := growWord(r, 24, 2+r.IntN(9), anyWord)
			var p tableau.Tableau
			for _, step := range must(a.Steps(background, w)) {
				p = plainShiftedHecke(a.Layout(), p, step.Letter)
				require.Equal(t, p.String(), step.P.String(), "%s %v", a.Name(), w)
			}
			again, _, err := a.Insert(background, p.RowWord())
			require.NoError(t, err)
			require.Equal(t, p, again, "Proposition 4.82")
		}
	}
}

func TestShiftedHeckeKeepsDescents(t *testing.T) {
	for w := range allWords(6, 4) {
		_, q, err := insertion.ShiftedHecke.Insert(background, w)
		require.NoError(t, err)
		require.True(t, slices.Equal(w.Descents(), q.Descents()), "Proposition 4.79: %v", w)
	}
}

func TestEverySmallWordComesBackOrIsRefused(t *testing.T) {
	for _, a := range domains {
		for length := range 7 {
			for w := range allWords(length, 4) {
				p, q, err := a.Insert(background, w)
				if (err == nil) != a.takes(w.Ints()) {
					t.Fatalf("%s %v: %v", a.Name(), w, err)
				}
				if err == nil && !w.Equal(must(a.Uninsert(background, p, q))) {
					t.Fatalf("%s %v does not come back", a.Name(), w)
				}
			}
		}
	}
}

func TestLongWordsAndFactorizationsComeBack(t *testing.T) {
	r := rand.New(rand.NewPCG(3, 4))
	for _, a := range domains {
		for _, offset := range []int{0, 50, 1<<15 - 20, tableau.MaxLetter - 50} {
			if offset > 1<<20 && a.Algorithm == insertion.WeakEdelmanGreene {
				continue
			}
			for _, length := range []int{12, 40, 300} {
				w := growWord(r, length, 12+length/8, a.takes)
				var f tableau.Factorization
				for i, x := range w {
					w[i] = x.Add(offset)
					if a.rises == nil || i == 0 || !a.rises(w[i-1].Value(), w[i].Value()) || r.IntN(4) == 0 {
						if a.rises != nil && r.IntN(5) == 0 {
							f = append(f, nil)
						}
						f = append(f, nil)
					}
					f[len(f)-1] = append(f[len(f)-1], w[i])
				}
				p, q, err := a.Insert(background, w)
				require.NoError(t, err)
				require.Equal(t, w, must(a.Uninsert(background, p, q)), a.Name())
				fp, fq, err := a.InsertFactors(background, f)
				if a.Algorithm == insertion.Hecke && err != nil {
					require.ErrorContains(t, err, "would not be set-valued")
					continue
				}
				require.NoError(t, err)
				require.Equal(t, p, fp)
				require.Equal(t, q, fq.Standardize())
				require.Equal(t, f, must(a.UninsertFactors(background, fp, fq)), a.Name())
			}
		}
	}
}

// fillings returns all ways to put one of the entries in each cell of a shape.
func fillings(layout tableau.Layout, shape []int, entries ...string) []tableau.Tableau {
	texts := []string{""}
	for i, length := range shape {
		if i > 0 {
			for k := range texts {
				texts[k] += "/"
			}
		}
		for range length {
			var longer []string
			for _, text := range texts {
				for _, entry := range entries {
					longer = append(longer, text+" "+entry)
				}
			}
			texts = longer
		}
	}
	list := make([]tableau.Tableau, len(texts))
	for i, text := range texts {
		list[i] = tableau.MustParse(layout, text)
	}
	return list
}

func TestEveryPairIsRefusedOrInTheImage(t *testing.T) {
	for _, a := range domains {
		accepted := 0
		for _, shape := range [][]int{{2}, {3}, {2, 1}, {1, 2}, {0, 2, 1}, {1, 1, 1}} {
			qs := fillings(a.Layout(), shape, "0", "1", "2", "2'", "3", "4'", "{1,2}", "{3,4}")
			for _, p := range fillings(a.Layout(), shape, "1", "2", "3", "4'") {
				for _, q := range qs {
					f, err := a.UninsertFactors(background, p, q)
					if err != nil {
						if p.HasPrimes() {
							break
						}
						continue
					}
					accepted++
					if p2, q2, err := a.InsertFactors(background, f); err != nil || p2 != p || q2 != q {
						t.Fatalf("%s takes %v and %v to %v, which gives %v, %v, %v", a.Name(), p, q, f, p2, q2, err)
					}
				}
			}
		}
		assert.GreaterOrEqual(t, accepted, 10, a.Name())
	}
}

func TestRefusalsGiveTheReason(t *testing.T) {
	for _, c := range []struct {
		algorithm   insertion.Algorithm
		input, want string
	}{
		{insertion.RSK, "1,0", "letter 0 is not allowed"},
		{insertion.ShiftedHecke, "1,2'", "letter 2' is not allowed"},
		{insertion.RSK, "(1)(2,1)", "factor 2 has 2 before 1: each factor must be weakly increasing"},
		{insertion.Hecke, "(3)(1,3)(1,2)", "two letters of factor 3 end in cell (2,1)"},
		{insertion.Hecke, "(1,1)", "strictly increasing"},
		{insertion.EdelmanGreene, "1,2,1,2,3", "not reduced: the letter 2, in position 4"},
		{insertion.EdelmanGreene, "100000000,5,100000000", "not reduced"},
		{insertion.InvolutionCoxeterKnuth, "1,2,1", "not an involution word: the letter 1, in position 3"},
		{insertion.WeakEdelmanGreene, "(1,2)", "takes a word"},
		{insertion.WeakEdelmanGreene, "100000000", "at most 1048576 rows"},
		{insertion.Algorithm{}, "1", "zero Algorithm"},
	} {
		_, _, err := c.algorithm.InsertFactors(background, factors(c.input))
		assert.ErrorContains(t, err, c.want)
	}
	for _, c := range []struct {
		algorithm insertion.Algorithm
		p, q      tableau.Tableau
		want      string
	}{
		{insertion.RSK, ordinary("1,2"), ordinary("1/2"), "differ in shape"},
		{insertion.RSK, shifted("1,2"), shifted("1,2"), "are unshifted"},
		{insertion.RSK, ordinary(".,2"), ordinary(".,1"), "not skew"},
		{insertion.RSK, ordinary("1,2"), ordinary("1,1"), "use UninsertFactors"},
		{insertion.EdelmanGreene, ordinary("1,3/3"), ordinary("1,2/3"), "P: in its reading word, the word is not reduced"},
		{insertion.WeakEdelmanGreene, ordinary("1,3/2"), ordinary("3,2/1"), "not a Yamanouchi key tableau"},
		{insertion.ShiftedHecke, shifted("1,2/3"), shifted("1,2/3'"), "diagonal"},
		{insertion.Algorithm{}, ordinary(""), ordinary(""), "zero Algorithm"},
	} {
		_, err := c.algorithm.Uninsert(background, c.p, c.q)
		assert.ErrorContains(t, err, c.want)
	}
	_, err := insertion.RSK.UninsertFactors(background, ordinary("1"), ordinary("500000000"))
	assert.ErrorIs(t, err, limit.ErrSize)
}

func TestCancellation(t *testing.T) {
	ctx, cancel := context.WithCancel(background)
	cancel()
	for _, a := range domains {
		_, _, err := a.Insert(ctx, word("1,2"))
		assert.ErrorIs(t, err, context.Canceled)
	}
}

func TestSteps(t *testing.T) {
	texts := func(a insertion.Algorithm, input string) (lines []string) {
		for _, s := range must(a.FactorSteps(background, factors(input))) {
			lines = append(lines, fmt.Sprint(s.P, " ", s.Q, " ", s.Path))
		}
		return lines
	}
	assert.Equal(t, []string{ // Assaf, Figures 21 and 22
		"//3 //7 [{3 (1,1) false (0,0)}]",
		"//3,6 //7,6 [{6 (1,2) false (0,0)}]",
		"//3,4///6 //7,6///5 [{4 (1,2) false (0,0)} {6 (2,1) false (0,0)}]",
		"//3,4,7///6 //7,6,4///5 [{7 (1,3) false (0,0)}]",
		"//3,4,5///6,7 //7,6,4///5,3 [{5 (1,3) false (0,0)} {7 (2,2) false (0,0)}]",
		"/2/3,4,5///6,7 /2/7,6,4///5,3 [{2 (1,1) false (0,0)} {3 (2,1) false (0,0)} {6 (3,1) false (0,0)}]",
		"/2,4/3,4,5///6,7 /2,1/7,6,4///5,3 [{4 (1,3) false (0,0)} {5 (2,2) false (0,0)} {7 (3,2) false (0,0)}]",
	}, texts(insertion.WeakEdelmanGreene, "3,6,4,7,5,2,4"))
	assert.Equal(t, []string{ // Hamaker, Marberg and Pawlowski, Example 4.88
		"3 1 [{3 (1,1) false (0,0)}]",
		"3,5 1,2 [{5 (1,2) false (0,0)}]",
		"3,4/5 1,2/3 [{4 (1,2) false (0,0)} {5 (2,2) false (0,0)}]",
		"1,3,4/5 1,2,4'/3 [{1 (1,1) false (0,0)} {3 (1,2) true (0,0)} {4 (1,3) true (0,0)}]",
		"1,2,4/3,5 1,2,4'/3,5' [{2 (1,2) false (0,0)} {3 (2,2) false (0,0)} {5 (2,3) true (0,0)}]",
		"1,2,3/3,4/5 1,2,4'/3,5'/6 [{3 (1,3) false (0,0)} {4 (2,3) false (0,0)} {5 (3,3) false (0,0)}]",
	}, texts(insertion.InvolutionCoxeterKnuth, "3,5,4,1,2,3"))
	assert.Equal(t, "1,2/3 1,1/3 [{2 (1,2) false (0,0)} {3 (2,1) false (0,0)}]", texts(insertion.RSK, "(1,3)()(2)")[2])
}

func BenchmarkLength20(b *testing.B) {
	for _, a := range domains {
		r := rand.New(rand.NewPCG(5, 6))
		var words [64]tableau.Word
		var ps, qs [len(words)]tableau.Tableau
		for i := range words {
			words[i] = growWord(r, 20, 11, a.takes)
			ps[i], qs[i], _ = a.Insert(background, words[i])
		}
		ctx := limit.With(background, limit.Options{})
		b.Run(a.Name()+"/insert", func(b *testing.B) {
			for i := 0; b.Loop(); i = (i + 1) % len(words) {
				if _, _, err := a.Insert(ctx, words[i]); err != nil {
					b.Fatal(err)
				}
			}
		})
		b.Run(a.Name()+"/uninsert", func(b *testing.B) {
			for i := 0; b.Loop(); i = (i + 1) % len(words) {
				must(a.Uninsert(ctx, ps[i], qs[i]))
			}
		})
	}
}
