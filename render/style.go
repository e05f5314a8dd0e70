package render

import (
	"context"
	"io"

	"github.com/schubkit/schubkit/internal/typeset"
)

// A Form is a language to write in.
type Form int

// The forms.
const (
	// Plain is the input language of schub.
	Plain = Form(typeset.Plain)
	// LaTeX gives an item as a formula without dollar signs, and a table as a longtable.
	LaTeX = Form(typeset.LaTeX)
	// Sage gives lines that define the rings, and then one expression. It is also
	// plain Python, once the names of sage.all are imported.
	Sage = Form(typeset.Sage)
	// Markdown is Plain, with formulas as code and all else escaped.
	Markdown = Form(typeset.Markdown)
	// CSV is Plain, with an apostrophe before a cell that a spreadsheet would run as a formula.
	CSV = Form(typeset.CSV)
)

// A Notation is a way to write permutations and involutions.
type Notation int

// The notations. An element that moves an integer below 1 is always written in cycles.
const (
	// Usual is one-line notation for permutations, and cycles for involutions.
	Usual = Notation(typeset.Usual)
	// OneLine lists the values w(1), w(2), ….
	OneLine = Notation(typeset.OneLine)
	// Cycles lists the disjoint cycles: (1,2,3) is 231.
	Cycles = Notation(typeset.Cycles)
)

// A Style says how to write. The zero value writes plain text.
type Style struct {
	_ struct{} // literals name their fields, so that more can be added

	Form     Form
	Notation Notation
	// French puts row 1 of a LaTeX tableau at the bottom.
	French bool
	// Standalone makes LaTeX a whole document.
	Standalone bool
	// Matrix turns a table of expansions into the matrix of their coefficients.
	Matrix bool
}

func (s Style) inner() typeset.Style {
	return typeset.Style{
		Form: typeset.Form(s.Form), Notation: typeset.Notation(s.Notation),
		French: s.French, Standalone: s.Standalone, Matrix: s.Matrix,
	}
}

// Format returns what [Style.Write] writes, without the final newline.
func (s Style) Format(item Item) (string, error) { return s.inner().Format(typeset.Item(item)) }

// Write writes item and a newline. It fails on an item that the form has no words
// for: SageMath has only the bases S, key, m, e, h, p, s, P, Q, M, L, ks:K, kst:K and dks:K.
func (s Style) Write(ctx context.Context, w io.Writer, item Item) error {
	return s.inner().Write(ctx, w, typeset.Item(item))
}
