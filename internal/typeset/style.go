package typeset

import (
	"context"
	"io"
	"strings"

	"github.com/schubkit/schubkit/internal/budget"
)

// A Form is a language to write in.
type Form int

// The forms, which package render describes. It exports their values, so a new one goes last.
const (
	Plain Form = iota
	LaTeX
	Sage
	Markdown
	CSV
)

// A Notation is a way to write permutations and involutions.
type Notation int

// The notations, which package render describes. It exports their values, so a new one goes last.
const (
	Usual Notation = iota
	OneLine
	Cycles
)

// A Style says how to write. Its fields are those of render.Style.
type Style struct {
	Form                       Form
	Notation                   Notation
	French, Standalone, Matrix bool
}

// Format returns what [Style.Write] writes, without the final newline.
func (s Style) Format(item Item) (string, error) {
	var text strings.Builder
	err := s.Write(context.Background(), &text, item)
	return strings.TrimSuffix(text.String(), "\n"), err
}

// Write writes item and a newline. It fails on an item that the form has no words for.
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
		p.put(Preamble)
		p.paragraph(item)
		p.put(EndDocument)
	default:
		p.sink = w
		p.item(item)
	}
	p.put("\n")
	write(w, p.buf)
	return nil
}

// WriteParagraph writes item as a LaTeX paragraph, whose lines break between
// terms, whatever the form of s. Several of them may follow a [Preamble].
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
