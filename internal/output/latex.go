package output

import (
	"fmt"
	"math/big"
	"strings"

	"github.com/schubkit/schubkit/internal/catalog"
	"github.com/schubkit/schubkit/internal/typeset"
	"github.com/schubkit/schubkit/poly"
	"github.com/schubkit/schubkit/tableau"
)

// This file prints in LaTeX the results that are neither values nor tables. One
// object is a formula, and a result with many parts is a paragraph for each.

func (s styled) begin(w *Writer) {
	if s.Standalone {
		w.text(typeset.Preamble)
	}
}

func (s styled) end(w *Writer) {
	if s.Standalone {
		w.text(typeset.EndDocument + "\n")
	}
}

func (s styled) paragraph(w *Writer, items ...typeset.Item) {
	check(s.WriteParagraph(w.ctx, w, typeset.Concat(items...)))
}

func (s styled) beforeFailure(w *Writer, earlier int64) {
	if earlier == 0 {
		s.begin(w)
	}
}

func (s styled) failure(w *Writer, f Failure) {
	s.paragraph(w, typeset.Text("False at "), s.item(w.ctx, f.Case))
	if sides := s.equations(w.ctx, f.Evidence); len(sides) > 0 {
		w.text("\\begin{quote}\n")
		for _, side := range sides {
			s.paragraph(w, side)
		}
		w.text("\\end{quote}\n")
	}
}

func (s styled) verdict(w *Writer, v Verdict) {
	s.beforeFailure(w, v.Failed)
	if v.Smallest != nil {
		w.text("\\noindent The smallest counterexample:\n")
		s.failure(w, *v.Smallest)
	}
	w.text(`\noindent `)
	start := len(w.buf)
	textTally(w, v)
	copy(w.buf[start:], strings.ToUpper(string(w.buf[start])))
	w.buf = append(w.buf[:len(w.buf)-1], ".\n"...)
	s.end(w)
}

func (s styled) objects() *ObjectFormat {
	return &ObjectFormat{
		Item: func(w *Writer, o Object, earlier int64) {
			s.beforeFailure(w, earlier)
			s.paragraph(w, objectItem(o))
		},
		EndList: s.endList,
		Count:   func(w *Writer, n *big.Int) { s.write(w, typeset.Poly(poly.BigInt(n))) },
		Result:  func(w *Writer, _ string, o Object) { s.write(w, objectItem(o)) },
		Pair:    s.pair,
		Fields:  s.fields,
	}
}

func (s styled) endList(w *Writer, count int64, stopped bool) {
	if count == 0 {
		s.begin(w)
		w.text("\\noindent The list is empty.\n")
	}
	if stopped {
		w.text("\\noindent The list was cut short.\n")
	}
	s.end(w)
}

func pairItem(p, q tableau.Tableau) typeset.Item {
	return typeset.Join(typeset.Equation(typeset.Name("P"), typeset.Tableau(p)), typeset.Equation(typeset.Name("Q"), typeset.Tableau(q)))
}

func (s styled) pair(w *Writer, pair Pair) {
	if len(pair.Steps) == 0 {
		s.write(w, pairItem(pair.P, pair.Q))
		return
	}
	s.begin(w)
	for _, step := range pair.Steps {
		path := make([]typeset.Item, len(step.Path))
		for k, b := range step.Path {
			parts := []typeset.Item{typeset.Word(b.Letter.String()), typeset.Text(" at "), typeset.Word(b.Cell.String())}
			if b.Weak != (tableau.Cell{}) && b.Weak != b.Cell {
				parts = append(parts, typeset.Text(" past "), typeset.Word(b.Weak.String()))
			}
			if b.ByColumn {
				parts = append(parts, typeset.Text(" by column"))
			}
			path[k] = typeset.Concat(parts...)
		}
		s.paragraph(w, typeset.Text("Insert "), typeset.Word(step.Letter.String()), typeset.Text(": "), typeset.Join(path...))
		s.paragraph(w, pairItem(step.P, step.Q))
	}
	s.end(w)
}

func (s styled) fields(w *Writer, fields []catalog.Field) {
	s.begin(w)
	for _, f := range fields {
		if d, ok := f.Value.(catalog.Diagram); ok {
			s.paragraph(w, typeset.Text(f.Name+":"))
			s.paragraph(w, typeset.Grid(d.Labels()))
		} else {
			s.paragraph(w, typeset.Equation(typeset.Name(f.Name), objectItem(f.Value)))
		}
	}
	s.end(w)
}

// LaTeXCrystal prints each component of g: its elements, each with its images under the operators f_i.
func LaTeXCrystal(w *Writer, style typeset.Style, g catalog.Crystal) {
	s := styled{style}
	var lines [][]typeset.Item
	for _, b := range g.Elements {
		item := typeset.Word(b.String())
		if t, ok := b.(tableau.Tableau); ok {
			item = typeset.Tableau(t)
		}
		lines = append(lines, []typeset.Item{item})
	}
	for _, e := range g.Edges {
		operator := typeset.Generic("f", fmt.Sprint(e.I))
		lines[e.Source] = append(lines[e.Source], typeset.Equation(operator, lines[e.Target][0]))
	}
	s.begin(w)
	for k, c := range g.Components {
		s.paragraph(w, typeset.Text(fmt.Sprintf("Component %d, of size %d:", k+1, len(c))))
		for _, node := range c {
			s.paragraph(w, typeset.Join(lines[node]...))
		}
	}
	s.end(w)
}
