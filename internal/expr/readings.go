package expr

import (
	"regexp"
	"strings"

	"github.com/schubkit/schubkit/internal/catalog"
	"github.com/schubkit/schubkit/internal/syntax"
	"github.com/schubkit/schubkit/internal/value"
)

// This file refuses the indices that have two readings.

var (
	// entryList matches several numbers with commas or spaces between them.
	entryList = regexp.MustCompile(`^[^][():]*(,|[0-9]\s+[0-9])[^][():]*$`)
	// signedEntries matches numbers alone, of which one seems negative and seems a subtrahend, as in "3 -1".
	signedEntries = regexp.MustCompile(`^[0-9\s,-]*[0-9]\s+-[0-9][0-9\s,-]*$`)
	// runTogether matches a part of a subscript in which two digits may be one entry or two.
	runTogether    = regexp.MustCompile(`^[0-9^\s]*[0-9]{2}[0-9^\s]*$`)
	bracedExponent = regexp.MustCompile(`\^\s*\{[^{}]*\}`)
	// longExponent matches the end of 2^21, of which LaTeX raises only the first digit.
	longExponent = regexp.MustCompile(`\^\s*([0-9])([0-9]+)`)
	// tupleQuotient matches (4/2), which may be a number or a skew shape.
	tupleQuotient = regexp.MustCompile(`^\s*\([0-9\s]+/[0-9\s]+\)\s*$`)
	endsInDigits  = regexp.MustCompile(`(^|,)\s*[0-9]+\s*$`)
	startsInDigit = regexp.MustCompile(`^\s*[0-9]+\s*(,|$)`)
)

// literal returns an index as the parser of its kind reads it.
func literal(n *syntax.Bracket, kind *catalog.IndexKind) string {
	text := syntax.PlainIndex(n.Text)
	if n.Form == syntax.Subscript && kind.Class&value.Permutations == 0 && strings.Count(text, "(") == 1 && strings.Contains(text, ",") {
		if inside, opened := strings.CutPrefix(strings.TrimSpace(text), "("); opened && strings.HasSuffix(inside, ")") {
			text = strings.TrimSuffix(inside, ")")
		}
	}
	if n.Parameter != nil {
		return syntax.PlainIndex(n.Parameter.Text) + ";" + text
	}
	return text
}

// checkForm refuses an index that has two readings because it is not in square brackets.
func (c *compiler) checkForm(n *syntax.Indexed, kind *catalog.IndexKind) {
	if n.Index.Form == syntax.Brackets {
		return
	}
	name, text := n.Name.Text, strings.TrimSpace(syntax.PlainIndex(n.Index.Text))
	short := syntax.Shorten(text)
	switch round := n.Index.Form == syntax.Parentheses; {
	case round && c.isBound(name):
		c.fail(n, "%s(…) has two readings, since %[1]s is a family and is bound too: write %[1]s[…] for the family, or bind another name", name)
	case round && kind.Class == value.Permutations && entryList.MatchString(text):
		c.fail(n, "%s(%s) has two readings: write %[1]s[%[2]s] for one-line notation, or %[1]s[(%[2]s)] for a cycle", name, short)
	case round || kind.Class&groupElements != 0:
		return
	case tupleQuotient.MatchString(text):
		c.fail(n.Index, "%s has two readings: write a skew shape as (4)/(2), or divide it out", short)
	}
	if m := longExponent.FindStringSubmatch(n.Index.Text); m != nil {
		c.fail(n.Index, "%s has two readings, since LaTeX raises only the first digit: write ^{%s%s}, or ^%[2]s,%[3]s", syntax.Shorten(m[0]), m[1], syntax.Shorten(m[2]))
	}
	unbraced := syntax.PlainIndex(bracedExponent.ReplaceAllString(n.Index.Text, " "))
	for part := range strings.SplitSeq(unbraced, "/") {
		if part = strings.TrimSpace(part); runTogether.MatchString(part) && !strings.Contains(part, " ") {
			c.fail(n.Index, "the subscript %s has two readings: write (%[1]s) for one part, or (%s) for one part a digit",
				syntax.Shorten(part), syntax.Shorten(strings.ReplaceAll(strings.Join(strings.Split(part, ""), ","), ",^,", "^")))
		}
	}
}

// A quotient is a slash in a computed index that may be a division, as in s[n/2].
type quotient struct {
	// part is the position of the part before the slash.
	part int
	// several tells, for each side, whether it has several entries and so is no single value.
	several [2]bool
}

// possibleQuotients returns the slashes that do not stand between two plain integers.
func possibleQuotients(parts []*syntax.Bracket, separators string) (quotients []quotient) {
	for i := range separators {
		if separators[i] != '/' || endsInDigits.MatchString(parts[i].Text) && startsInDigit.MatchString(parts[i+1].Text) {
			continue
		}
		q := quotient{part: i}
		for side := range q.several {
			items, _ := parts[i+side].Entries()
			q.several[side] = len(items) > 1
		}
		quotients = append(quotients, q)
	}
	return quotients
}

// refuseQuotients refuses an index with a number on each side of such a slash.
func (c *compiler) refuseQuotients(n *syntax.Bracket, quotients []quotient, values []value.Value) {
	for _, q := range quotients {
		_, before := values[q.part].(value.Algebraic)
		_, after := values[q.part+1].(value.Algebraic)
		if (before || q.several[0]) && (after || q.several[1]) {
			c.fail(n, "a slash between numbers has two readings: write [(n/2)] for a quotient, or [[n]/[2]] for a skew shape")
		}
	}
}
