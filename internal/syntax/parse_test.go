package syntax

import (
	"fmt"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/schubkit/schubkit/internal/budget"
)

// grouped writes n with every operation in braces.
func grouped(n Node) string {
	chain := func(operands []Operand, op, inverse string) string {
		text := grouped(operands[0].Node)
		for _, o := range operands[1:] {
			text += map[bool]string{false: op, true: inverse}[o.Inverse] + grouped(o.Node)
		}
		return "{" + text + "}"
	}
	switch n := n.(type) {
	case *Number:
		return n.Digits
	case *Name:
		return n.Text
	case *Bracket:
		return "<" + n.Text + ">"
	case *Indexed:
		return n.Name.Text + grouped(n.Index)
	case *Call:
		text := n.Name.Text
		for _, arg := range n.Args {
			text += " " + grouped(arg)
		}
		return "{" + text + "}"
	case *Assign:
		return n.Name.Text + ":" + grouped(n.Value)
	case *Sum:
		return chain(n.Terms, "+", "-")
	case *Product:
		return chain(n.Factors, "*", "/")
	case *Neg:
		return "{-" + grouped(n.Of) + "}"
	case *Power:
		return "{" + grouped(n.Base) + "^" + grouped(n.Exponent) + "}"
	case *Compare:
		return "{" + grouped(n.Left) + n.Op + grouped(n.Right) + "}"
	}
	return groupedLogic(n)
}

func groupedLogic(n Node) string {
	join := func(ns []Node, sep string) string {
		texts := make([]string, len(ns))
		for i, n := range ns {
			texts[i] = grouped(n)
		}
		return "{" + strings.Join(texts, sep) + "}"
	}
	switch n := n.(type) {
	case *Remainder:
		return join([]Node{n.Left, n.Right}, "%")
	case *Logic:
		return join(n.Conditions, " "+n.Op+" ")
	case *Not:
		return "{not " + grouped(n.Of) + "}"
	case *Tuple:
		return join(n.Items, ",")
	case *Cycles:
		return join(n.Tuples, "")
	case *Entry:
		return join([]Node{n.Of, n.Position}, "@")
	case *Comprehension:
		return fmt.Sprint(grouped(n.Body), "|", n.Clauses[0].Binding, grouped(n.Clauses[0].Set), join(n.Clauses[0].Conditions, ","))
	}
	return fmt.Sprintf("%T", n)
}

func TestGrouping(t *testing.T) {
	for text, want := range map[string]string{
		"1 - 2 + 3*4/5":             "{1-2+{3*4/5}}",
		"2^3^2 - -2^2":              "{{2^{3^2}}-{-{2^2}}}",
		"x1^-1*x2":                  "{{x1^{-1}}*x2}",
		"+(a + b)*c == d":           "{{{a+b}*c}==d}",
		"S[(2,4)(5 7)]^2":           "{S<(2,4)(5 7)>^2}",
		"pi([word:1,2], f)":         "{pi <word:1,2> f}",
		"subs(f, x1=2, t=1+q)":      "{subs f x1:2 t:{1+q}}",
		"a or not b < 1 and c":      "{a or {{not {b<1}} and c}}",
		"1 + 2*n%3*4 # note":        "{1+{{{2*n}%3}*4}}",
		"(1,n)(2,3) != g(w)[2]":     "{{{1,n}{2,3}}!={{g w}@2}}",
		"pf(a for i < j in b if c)": "{pf a|2b{c}}",
		"inv_code()":                "{inv_code}",
		"\uFEFF 1 +\r\n\t2\n":       "{1+2}",
	} {
		n, err := Parse(text)
		require.NoError(t, err, text)
		assert.Equal(t, want, grouped(n), text)
	}
}

func TestItemsKeepTheirPlace(t *testing.T) {
	const text = "[[0, a+b], [], [x 2]]"
	n, err := Parse(text)
	require.NoError(t, err)
	rows, err := n.(*Bracket).Items()
	require.NoError(t, err)
	require.Len(t, rows, 3)

	entries, err := rows[0].(*Bracket).Items()
	require.NoError(t, err)
	assert.Equal(t, Span{5, 8}, entries[1].Place())
	entries, err = rows[1].(*Bracket).Items()
	require.NoError(t, err)
	assert.Empty(t, entries)
	_, err = rows[2].(*Bracket).Items()
	assert.ErrorContains(t, err, "column 19: an operator is missing")
}

func TestFaults(t *testing.T) {
	for text, want := range map[string]string{
		" ":           "column 1: the expression is empty",
		"x1 + ":       "column 5: a value is missing at the end",
		"x1 + * 2":    `column 6: a value is missing before "*"`,
		"2 3":         `column 3: an operator is missing before "3"`,
		"2*(1 + x1":   `column 3: this "(" is never closed`,
		"S[1432":      `column 2: this "[" is never closed`,
		"1)":          `column 2: this ")" closes nothing`,
		"1, 2":        `column 2: expected an operator, found ","`,
		"x1 = 2":      `column 4: write "=="`,
		"1 == 1 == 1": "column 8: \"==\" compares two sides",
		"1 +\n 2 ? 3": `line 2, column 4: unexpected character "?"`,
		"\xff":        `column 1: unexpected character "\xff"`,
	} {
		_, err := Parse(text)
		assert.ErrorContains(t, err, want, text)
	}
}

func TestOnlyNestingIsLimited(t *testing.T) {
	for _, pair := range [][2]string{{"(", ")"}, {"[", "]"}, {"f(", ")"}, {"-", ""}, {"2^", ""}} {
		nested := func(n int) string { return strings.Repeat(pair[0], n) + "1" + strings.Repeat(pair[1], n) }
		_, err := Parse(nested(MaxDepth))
		require.NoError(t, err, pair)
		_, err = Parse(nested(MaxDepth + 1))
		require.ErrorIs(t, err, budget.ErrSize, pair)
	}
	n, err := Parse("0" + strings.Repeat(" + -(x1)^2*s[1]", 5*MaxDepth))
	require.NoError(t, err)
	assert.Len(t, n.(*Sum).Terms, 5*MaxDepth+1)
}

func TestExcerptOfALongLine(t *testing.T) {
	side := strings.Repeat("x1 + ", 100)
	_, err := Parse(side + "?" + side)
	var placed *Error
	require.ErrorAs(t, err, &placed)
	text, carets := placed.Excerpt()
	assert.LessOrEqual(t, len([]rune(text)), 80)
	assert.Equal(t, '?', []rune(text)[len(carets)-1])
}

func FuzzParse(f *testing.F) {
	for _, seed := range []string{"", "d([231], x1^-2)", "[[1,],", "1 +\r\n", "é\n["} {
		f.Add(seed)
	}
	f.Fuzz(func(t *testing.T, text string) {
		n, err := Parse(text)
		if err == nil {
			assert.LessOrEqual(t, n.Place().End, len(text))
			return
		}
		var placed *Error
		require.ErrorAs(t, err, &placed)
		_, carets := placed.Excerpt()
		assert.Contains(t, carets, "^")
	})
}

func TestLongNumber(t *testing.T) {
	digits := "7" + strings.Repeat("0009182736450", 777)
	assert.Equal(t, digits, (&Number{Digits: digits}).Int().String())
}
