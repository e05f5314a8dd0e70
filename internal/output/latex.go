package output

import (
	"fmt"
	"math/big"
	"strings"

	"github.com/schubkit/schubkit/internal/catalog"
	"github.com/schubkit/schubkit/poly"
	"github.com/schubkit/schubkit/render"
	"github.com/schubkit/schubkit/tableau"
	"github.com/schubkit/schubkit/tableau/crystal"
)

// This file prints in LaTeX the results that are neither values nor tables. One
// object is a formula, and a result with many parts is a paragraph for each.

const endDocument = "\\end{document}\n"

func (s styled) begin(w *Writer) {
	if s.Standalone {
		w.text(strings.TrimSuffix(render.Document(""), endDocument))
	}
}

func (s styled) end(w *Writer) {
	if s.Standalone {
		w.text(endDocument)
	}
}

func (s styled) paragraph(w *Writer, items ...render.Item) {
	check(s.WriteParagraph(w.ctx, w, render.Concat(items...)))
}

func (s styled) beforeFailure(w *Writer, earlier int64) {
	if earlier == 0 {
		s.begin(w)
	}
}

func (s styled) failure(w *Writer, f Failure) {
	s.paragraph(w, render.Text("False at "), s.item(w.ctx, f.Case))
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
	w.text(`\noindent `)
	start := len(w.buf)
	textVerdict(w, v)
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
		Count:   func(w *Writer, n *big.Int) { s.write(w, render.Poly(poly.BigInt(n))) },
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

func pairItem(p, q tableau.Tableau) render.Item {
	return render.Join(render.Equation(render.Name("P"), render.Tableau(p)), render.Equation(render.Name("Q"), render.Tableau(q)))
}

func (s styled) pair(w *Writer, pair Pair) {
	if len(pair.Steps) == 0 {
		s.write(w, pairItem(pair.P, pair.Q))
		return
	}
	s.begin(w)
	for _, step := range pair.Steps {
		path := make([]render.Item, len(step.Path))
		for k, b := range step.Path {
			parts := []render.Item{render.Word(b.Letter.String()), render.Text(" at "), render.Word(b.Cell.String())}
			if b.Weak != (tableau.Cell{}) && b.Weak != b.Cell {
				parts = append(parts, render.Text(" past "), render.Word(b.Weak.String()))
			}
			if b.ByColumn {
				parts = append(parts, render.Text(" by column"))
			}
			path[k] = render.Concat(parts...)
		}
		s.paragraph(w, render.Text("Insert "), render.Word(step.Letter.String()), render.Text(": "), render.Join(path...))
		s.paragraph(w, pairItem(step.P, step.Q))
	}
	s.end(w)
}

func (s styled) fields(w *Writer, fields []catalog.Field) {
	s.begin(w)
	for _, f := range fields {
		grid, isGrid := f.Value.(catalog.Shown[[][][]int])
		if !isGrid {
			s.paragraph(w, render.Equation(render.Name(f.Name), objectItem(f.Value)))
			continue
		}
		s.paragraph(w, render.Text(f.Name+":"))
		for _, row := range grid.Data {
			windows := make([]render.Item, len(row))
			for k, window := range row {
				windows[k] = render.Word(string(appendInts(nil, window)))
			}
			s.paragraph(w, render.Join(windows...))
		}
	}
	s.end(w)
}

// LaTeXCrystal prints each component of g: its elements, each with its images under the operators f_i.
func LaTeXCrystal[T crystal.Element](w *Writer, style render.Style, g crystal.Graph[T]) {
	s := styled{style}
	var lines [][]render.Item
	for _, b := range g.Elements() {
		item := render.Word(b.String())
		if t, ok := any(b).(tableau.Tableau); ok {
			item = render.Tableau(t)
		}
		lines = append(lines, []render.Item{item})
	}
	for _, e := range g.Edges() {
		operator := render.Generic("f", fmt.Sprint(e.I))
		lines[e.Source] = append(lines[e.Source], render.Equation(operator, lines[e.Target][0]))
	}
	s.begin(w)
	for k, c := range g.Components() {
		s.paragraph(w, render.Text(fmt.Sprintf("Component %d, of size %d:", k+1, len(c))))
		for _, node := range c {
			s.paragraph(w, render.Join(lines[node]...))
		}
	}
	s.end(w)
}
