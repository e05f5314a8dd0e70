package render

import (
	"context"
	"encoding/csv"
	"errors"
	"fmt"
	"slices"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/schubkit/schubkit/internal/budget"
	"github.com/schubkit/schubkit/internal/textest"
	"github.com/schubkit/schubkit/internal/typeset"
	"github.com/schubkit/schubkit/partition"
	"github.com/schubkit/schubkit/perm"
	"github.com/schubkit/schubkit/perm/involution"
	"github.com/schubkit/schubkit/poly"
	"github.com/schubkit/schubkit/schubert"
	"github.com/schubkit/schubkit/symfunc"
	"github.com/schubkit/schubkit/tableau"
)

func tableOf(t *testing.T, s Style, heads []string, rows ...[]Item) string {
	t.Helper()
	var b strings.Builder
	table := s.NewTable(t.Context(), &b, 1, heads...)
	for _, row := range rows {
		require.NoError(t, table.Row(row...))
	}
	require.NoError(t, table.Close())
	return b.String()
}

func TestLaTeXOfItems(t *testing.T) {
	y := involution.MustParse("(2,4)(5,7)")
	for want, item := range map[string]Item{
		``:                                    {},
		`0`:                                   Poly(poly.Poly{}),
		`-x_{1}^{-2} x_{3}`:                   Poly(poly.Monomial(-2, 0, 1).Neg()),
		`\hat{F}_{(2,4)(5,7)}`:                Member("InvF", y),
		`\mathfrak{S}_{231}`:                  Member("S", perm.MustParse("(1,2,3)")),
		`\mathfrak{S}_{1}`:                    Member("S", perm.Perm{}),
		`s_{(21)}`:                            Member("s", partition.MustParse("21")),
		`s^{(3)}_{(2,1)}`:                     Member("ks:3", partition.MustParse("2,1")),
		`{\text{a\_b}}_{(2)}`:                 Member("a_b", partition.MustParse("2")),
		`\emptyset`:                           Index(partition.Partition{}),
		`P_{(4)} + 2 P_{(3,1)}`:               Comb(schubert.InvF.At(y).Comb()),
		`x_{1} (x_{1} + x_{2})`:               Factored(budget.Must(schubert.InvS.At(involution.MustParse("321")).Factor(t.Context()))),
		`\text{Erdős\&U+4E2D\%}`:              Text("Erdős&中%"),
		`\mathfrak{S}_{10,2,3,4,5,6,7,8,9,1}`: Member("S", perm.MustParse("(1,10)")),
		`\begin{ytableau} \none[\cdot] \\ 2 & 1 \end{ytableau}`: Tableau(tableau.MustParse(tableau.Ordinary, "/2,1")),
	} {
		assert.Equal(t, want, strings.ReplaceAll(budget.Must(Style{Form: LaTeX}.Format(item)), `\allowbreak`, ""))
	}
}

func TestNotations(t *testing.T) {
	both := Equation(Index(perm.MustParse("231")), Index(involution.MustParse("321")))
	for notation, want := range map[Notation]string{Usual: "[2,3,1] = (1,3)", OneLine: "[2,3,1] = [3,2,1]", Cycles: "(1,2,3) = (1,3)"} {
		assert.Equal(t, want, budget.Must(Style{Notation: notation}.Format(both)))
	}
	assert.Equal(t, "(0,2)", budget.Must(Style{Notation: OneLine}.Format(Index(involution.MustParse("(0,2)")))))
}

// awkward holds texts that one of the forms could take for markup.
var awkward = []string{
	`\input{a} $x$ 100% #1 a_b^c & ~{`, "[1cm]", "*", `"quoted", and`, "two\n\nlines", "=1+1", "-x", " @a", "\t1",
	"a|b `c` **d** <b> ![e](f)", "αΩ ≤ 中 ÀÿŁőÐ\x00\xff", strings.Repeat("W", 100),
}

func TestTextStaysTextInCSV(t *testing.T) {
	for _, text := range awkward {
		rows, err := csv.NewReader(strings.NewReader(tableOf(t, Style{Form: CSV}, []string{text, "n"}, []Item{Text(text), Poly(poly.Int(-3))}))).ReadAll()
		require.NoError(t, err)
		if slices.Contains([]string{"=1+1", "-x", " @a", "\t1"}, text) {
			text = "'" + text
		}
		assert.Equal(t, [][]string{{text, "n"}, {text, "-3"}}, rows)
	}
}

func TestTextStaysTextInMarkdownAndSage(t *testing.T) {
	text := "a|b `c`\n**d** <b> ![e](f)"
	const escaped = "a\\|b \\`c\\` \\*\\*d\\*\\* \\<b\\> \\!\\[e\\](f)"
	assert.Equal(t, "| "+escaped+" |\n| --- |\n| "+escaped+" |\n", tableOf(t, Style{Form: Markdown}, []string{text}, []Item{Text(text)}))
	assert.Equal(t, "# Columns: a b\n[\n  (\"a\\n\\\"b\",),\n]\n", tableOf(t, Style{Form: Sage}, []string{"a\nb"}, []Item{Text("a\n\"b")}))
}

func TestTextStaysTextInLaTeX(t *testing.T) {
	got := tableOf(t, Style{Form: LaTeX}, []string{`S[\b]`, "InvF[y]", "λ"}, []Item{Text(`\a{$}`), {}, {}})
	assert.Contains(t, got, `$\mathfrak{S}_{\text{\textbackslash{}b}}$ & $\hat{F}_{y}$ & $\lambda$ \\`)
	assert.Contains(t, got, `$\text{\textbackslash{}a\{\$\}}$ &  &  \\`)
}

// The tables go into a plain article, whose lines are shorter than those of a standalone document.
func TestTablesFitAnArticle(t *testing.T) {
	ctx, latex := t.Context(), Style{Form: LaTeX}
	var kostka, texts, long [][]Item
	for lambda := range partition.All(8) {
		kostka = append(kostka, []Item{Index(lambda), Comb(budget.Must(symfunc.M.Expand(ctx, budget.Must(symfunc.S.At(lambda)))).Comb())})
	}
	for _, text := range awkward {
		texts = append(texts, []Item{Text(text), Member(text[:min(len(text), 9)], perm.Perm{})})
	}
	huge := poly.Int(7).Pow(400)
	for _, text := range []string{"1", "15873642", "(1,14)"} {
		w := perm.MustParse(text)
		long = append(long, []Item{Index(w), Poly(schubert.S.At(perm.MustParse("1463527"))), Poly(huge), Member("S", w)})
	}
	long[1][1] = Poly(schubert.S.At(perm.MustParse("15873642")))
	row := func(n int, entry string) Item {
		return Tableau(tableau.MustParse(tableau.Ordinary, strings.Repeat(entry+",", n)+"99/99"))
	}
	body := tableOf(t, Style{Form: LaTeX, Matrix: true}, []string{"λ", "s[λ]"}, kostka...) +
		tableOf(t, latex, []string{"λ", "s[λ]"}, kostka...) +
		tableOf(t, latex, awkward[:2], texts...) +
		tableOf(t, latex, awkward) +
		tableOf(t, latex, []string{"w", "f", "n", "S[w]"}, long...) +
		tableOf(t, latex, []string{"n", "P", "Q"}, []Item{Text("wide"), row(40, "1"), row(6, "{1,2,3,4,5}")})
	textest.Compile(t, strings.Replace(typeset.Preamble, `\usepackage[margin=1in]{geometry}`, "", 1)+body+typeset.EndDocument)
}

func TestHeadsOfAMatrixAreAsWideAsItsCells(t *testing.T) {
	got := tableOf(t, Style{Form: LaTeX, Matrix: true}, []string{"w", "f"},
		[]Item{Index(perm.MustParse("4321")), Poly(poly.Int(1))}, []Item{Index(perm.Perm{}), Poly(poly.Int(1000))})
	assert.Contains(t, got, "$4321$ & $1000$ \\kill\n\\toprule\n")
}

func TestSageWritesALongSumAsAList(t *testing.T) {
	f := schubert.S.At(perm.MustParse("15873642"))
	text := budget.Must(Style{Form: Sage}.Format(Poly(f)))
	assert.Contains(t, text, "\nsum([")
	assert.Equal(t, f.Len()-1, strings.Count(text, ",\n"))
}

type fullDisk struct{}

var errFull = errors.New("the disk is full")

func (fullDisk) Write([]byte) (int, error) { return 0, errFull }

func TestErrors(t *testing.T) {
	ctx, one := t.Context(), partition.MustParse("1")
	_, err := Style{Form: Sage}.Format(Member("G", perm.Perm{}))
	require.ErrorContains(t, err, "no SageMath form of G")

	matrix := Style{Matrix: true}.NewTable(ctx, fullDisk{}, 0, "f")
	require.ErrorContains(t, matrix.Row(), "0 cells")
	require.ErrorContains(t, matrix.Row(Text("a")), "one polynomial or expansion")
	require.NoError(t, matrix.Row(Comb(budget.Must(symfunc.S.At(one)).Comb())))
	require.ErrorContains(t, matrix.Row(Comb(budget.Must(symfunc.M.At(one)).Comb())), "in s and in m")

	for _, form := range []Form{Plain, LaTeX, Sage, Markdown, CSV} {
		require.ErrorIs(t, Style{Form: form}.Write(ctx, fullDisk{}, Text("a")), errFull)
		table := Style{Form: form}.NewTable(ctx, fullDisk{}, 0, "f")
		require.ErrorIs(t, errors.Join(table.Row(Text("a")), table.Close()), errFull, fmt.Sprint(form))
	}
}

func TestCloseKeepsTheRowsAfterACancellation(t *testing.T) {
	ctx, cancel := context.WithCancel(t.Context())
	var b strings.Builder
	table := Style{}.NewTable(ctx, &b, 1, "w")
	require.NoError(t, table.Row(Index(perm.MustParse("21"))))
	cancel()
	require.NoError(t, table.Close())
	assert.Equal(t, "w\n[2,1]\n", b.String())
}
