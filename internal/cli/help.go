package cli

import (
	"slices"
	"strings"
	"unicode/utf8"

	"github.com/schubkit/schubkit/internal/catalog"
)

// A helpLine is a term and what it means.
type helpLine struct{ term, meaning string }

// section returns a heading over two aligned columns.
func section(heading string, lines []helpLine) string {
	width := 0
	for _, line := range lines {
		width = max(width, utf8.RuneCountInString(line.term))
	}
	var b strings.Builder
	b.WriteString("\n\n" + heading + ":")
	for _, line := range lines {
		b.WriteString("\n  " + line.term + strings.Repeat(" ", width+2-utf8.RuneCountInString(line.term)) + line.meaning)
	}
	return b.String()
}

// entrySection returns the help for a table.
func entrySection[E catalog.Entry](heading string, table []E) string {
	return section(heading, entryLines(table))
}

func entryLines[E catalog.Entry](table []E) []helpLine {
	lines := make([]helpLine, len(table))
	for i, e := range table {
		lines[i].term, lines[i].meaning = e.Help()
	}
	return lines
}

// indexKinds returns the sorts of index, in the order of their first families.
func indexKinds() (kinds []*catalog.IndexKind) {
	for _, f := range catalog.Families {
		if !slices.ContainsFunc(kinds, func(k *catalog.IndexKind) bool { return k.Noun == f.Index.Noun }) {
			kinds = append(kinds, f.Index)
		}
	}
	return kinds
}

func indexLines() (lines []helpLine) {
	for _, kind := range indexKinds() {
		lines = append(lines, helpLine{kind.Letter, kind.Noun + ": " + kind.Doc})
	}
	return lines
}

func evalHelp() string {
	return `Evaluate an expression, or check an identity A == B. If EXPR is -, it is read
from standard input. Text output is valid input.

An expression has integers of any size, + - * / ^, parentheses, the variables
x1 x2 … and y1 y2 …, the parameters t, q and beta, and the names below. Division
must be exact or by a number, and only the x variables take negative exponents.

Without --to, a polynomial prints in monomials. A symmetric function prints in
its own basis, or in s if the expression mixes bases; a mixture with M or L prints in M.

Results are exact, unless --digits N asks for a number rounded to N significant
digits. Only then may the expression have decimals, log, exp and real powers.

An index may be computed, as in x[i], s[n-1, 1] or S[inverse(w)]. Conditions use
== != < <= > >=, and, or, not; a % b is a remainder. A comprehension is written
sum(S[w] for w in atoms(y) if w(1) > 1), and in square brackets it is a list.` +
		entrySection("Families", catalog.Families) +
		section("Indices", indexLines()) +
		entrySection("Functions", catalog.Functions) +
		entrySection("Bases for --to", catalog.Bases)
}

func tableHelp() string {
	var lines []helpLine
	for _, kind := range indexKinds() {
		if kind.All == nil && kind.AtRank == nil {
			continue
		}
		var names []string
		for _, f := range catalog.Families {
			if f.Index.Sized == kind.Sized {
				names = append(names, f.Name)
			}
		}
		if line := (helpLine{strings.Join(names, " "), kind.Sized}); !slices.Contains(lines, line) {
			lines = append(lines, line)
		}
	}
	return `Expand every member of a family that has size N, one to a line. The rows are
computed on all cores and printed as they come, always in the same order.
With --from, expand the members that a file lists, in the order of the file.
With --for, tabulate an expression, or the columns of --col, over a set instead.
"schub help eval" describes the families, the bases, the sets and the functions.` + section("Families and their rows", lines) +
		entrySection("Filters for --where", catalog.Filters)
}
