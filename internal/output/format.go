// Package output prints the results of the command. Each format has a file, and
// a line in [Formats]. Results are written term by term, so printing takes
// little memory however long they are.
package output

import (
	"strings"
	"time"

	"github.com/schubkit/schubkit/internal/typeset"
	"github.com/schubkit/schubkit/internal/value"
	"github.com/schubkit/schubkit/poly"
)

// Formats holds every format. The first is the default.
var Formats = []Format{
	{Name: "text", Doc: "for people; it is valid input", Value: textValue, Row: textRow, Summary: textSummary,
		BeforeFailure: textBeforeFailure, Failure: textFailure, Verdict: textVerdict, Objects: textObjects},
	{Name: "json", Doc: "for scripts; one object to a line", Value: jsonValue, Row: jsonRow, Summary: jsonSummary,
		BeforeFailure: jsonBeforeFailure, Failure: jsonFailure, Verdict: jsonVerdict, Objects: jsonObjects},
	styledFormat("latex", "for papers; it is valid input too", typeset.Style{Form: typeset.LaTeX}),
	styledFormat("sage", "for SageMath, where x1 is called x0", typeset.Style{Form: typeset.Sage}),
	styledFormat("markdown", "tables for notes and web pages", typeset.Style{Form: typeset.Markdown}),
	styledFormat("csv", "tables for spreadsheets", typeset.Style{Form: typeset.CSV}),
}

// A Format prints each sort of result as whole lines. The values are those of
// value.Resolve. The functions may be called concurrently on different writers.
type Format struct {
	Name, Doc string
	// Style holds the options that [Format.With] has set.
	Style typeset.Style
	Value func(*Writer, value.Value)
	// Row is nil if rows are not lines of their own, and must go through a [Table].
	Row     func(*Writer, Label, value.Value)
	Summary func(*Writer, *Summary)
	// The report on an identity is its failures and then a verdict. BeforeFailure
	// prints what leads up to a failure, given the number of earlier ones.
	// All three are nil for a format that has no reports.
	BeforeFailure func(w *Writer, earlier int64)
	Failure       func(*Writer, Failure)
	Verdict       func(*Writer, Verdict)

	// Objects is nil for a format that has no form for words and tableaux.
	Objects *ObjectFormat
}

// Key returns the name of f.
func (f Format) Key() string { return f.Name }

// Help returns the name of f and a line about it.
func (f Format) Help() (usage, doc string) { return f.Name, f.Doc }

// A Label says what a row of a table holds: a member of a family, or, if
// Index is nil, the value of an expression in one case.
type Label struct {
	Family string
	Index  value.Index
	Case   value.Record
	// Letters is the size of the table that lists Index, or 0.
	Letters int
	// K is the k of a table of k-bounded partitions, if it is the same in all rows, or 0.
	K int
}

// String returns l as an expression, such as "InvF[(2,4)]", or as in "y = (2,4), n = 3".
func (l Label) String() string { return string(l.appendTo(nil)) }

func (l Label) appendTo(b []byte) []byte {
	if l.Index == nil {
		return l.Case.AppendText(b, ", ")
	}
	index := strings.Trim(l.Index.String(), "[]")
	if index == "()" {
		index = ""
	}
	b = append(append(b, l.Family...), '[')
	return append(append(b, index...), ']')
}

// Totals are what a summary keeps of one result.
type Totals struct {
	Terms int
	Sum   poly.Poly // a constant
}

// TotalsOf returns the totals of the expansions in v, or of the difference of two sides.
func TotalsOf(v value.Value) Totals {
	switch v := v.(type) {
	case value.Expansion:
		return Totals{v.Len(), v.Total()}
	case value.Truth:
		return TotalsOf(v.Difference)
	case value.Factored:
		return TotalsOf(v.Whole)
	case value.Record:
		return TotalsOf(value.List(v.Values))
	case value.Tuple:
		return TotalsOf(value.List(v))
	case value.List:
		var all Totals
		for _, entry := range v {
			t := TotalsOf(entry)
			all = Totals{all.Terms + t.Terms, all.Sum.Add(t.Sum)}
		}
		return all
	}
	return Totals{}
}

// A Summary stands in for one result, or for all the rows of a table.
type Summary struct {
	// Table says whether the number of rows is shown.
	Table bool
	// Truth is the result itself, if that is the answer to a question.
	Truth *value.Truth
	Time  time.Duration

	rows, terms int64
	sum         poly.Poly
}

// Add counts one more result.
func (s *Summary) Add(t Totals) {
	s.rows++
	s.terms += int64(t.Terms)
	s.sum = s.sum.Add(t.Sum)
}
