package render

import (
	"context"
	"io"
	"strings"

	"github.com/schubkit/schubkit/internal/budget"
)

// A Form is a language to write in.
type Form int

// The forms.
const (
	// Plain is the input language of schub.
	Plain Form = iota
	// LaTeX gives an item as a formula without dollar signs, and a table as a longtable.
	LaTeX
	// Sage gives lines that define the rings, and then one expression. It is also
	// plain Python, once the names of sage.all are imported.
	Sage
	// Markdown is Plain, with formulas as code and all else escaped.
	Markdown
	// CSV is Plain, with an apostrophe before a cell that a spreadsheet would run as a formula.
	CSV
)

// A Notation is a way to write permutations and involutions.
type Notation int

// The notations. An element that moves an integer below 1 is always written in cycles.
const (
	// Usual is one-line notation for permutations, and cycles for involutions.
	Usual Notation = iota
	OneLine
	Cycles
)

// A Style says how to write. The zero value writes plain text.
type Style struct {
	Form     Form
	Notation Notation
	// French puts row 1 of a LaTeX tableau at the bottom.
	French bool
	// Standalone makes LaTeX a whole document.
	Standalone bool
	// Matrix turns a table of expansions into the matrix of their coefficients.
	Matrix bool
}

// Format returns what [Style.Write] writes, without the final newline.
func (s Style) Format(item Item) (string, error) {
	var text strings.Builder
	err := s.Write(context.Background(), &text, item)
	return strings.TrimSuffix(text.String(), "\n"), err
}

// Write writes item and a newline. It fails on an item that the form has no words
// for: SageMath has only the bases S, key, m, e, h, p, s, P, Q, M and L.
func (s Style) Write(ctx context.Context, w io.Writer, item Item) (err error) {
	defer budget.Catch(&err)
	p := s.printer(ctx)
	switch {
	case s.Form == Sage:
		p.item(item)
		write(w, []byte(p.sage.setup()))
	case s.Form == Markdown || s.Form == CSV:
		p.put(p.cell(item))
	case s.Form == LaTeX && s.Standalone:
		p.sink = w
		p.put(preamble(nil))
		p.paragraph(item)
		p.put(endDocument)
	default:
		p.sink = w
		p.item(item)
	}
	p.put("\n")
	write(w, p.buf)
	return nil
}

// WriteParagraph writes item as a LaTeX paragraph, whose lines break between
// terms, whatever the form of s. Several of them make the body of a [Document].
func (s Style) WriteParagraph(ctx context.Context, w io.Writer, item Item) (err error) {
	defer budget.Catch(&err)
	s.Form = LaTeX
	p := s.printer(ctx)
	p.sink = w
	p.paragraph(item)
	write(w, p.buf)
	return nil
}

// write aborts on an error.
func write(w io.Writer, text []byte) { budget.Must(w.Write(text)) }
