package output

import (
	"errors"
	"fmt"

	"github.com/schubkit/schubkit/internal/budget"
	"github.com/schubkit/schubkit/internal/catalog"
	"github.com/schubkit/schubkit/internal/typeset"
	"github.com/schubkit/schubkit/internal/value"
	"github.com/schubkit/schubkit/poly"
)

// styledFormat returns the format that prints in the given style.
func styledFormat(name, doc string, style typeset.Style) Format {
	s := styled{style}
	f := Format{Name: name, Doc: doc, Style: style, Value: s.value, Summary: s.summary}
	if style.Form == typeset.LaTeX {
		f.BeforeFailure, f.Failure, f.Verdict = s.beforeFailure, s.failure, s.verdict
		f.Objects = s.objects()
	}
	return f
}

// With returns f with the options of style. The form stays that of f.
func (f Format) With(style typeset.Style) (*Format, error) {
	style.Form = f.Style.Form
	switch f.Style = style; {
	case style.Form != typeset.Plain:
		f = styledFormat(f.Name, f.Doc, style)
	case !style.Matrix && style.Notation == typeset.Usual:
	case f.Name != Formats[0].Name:
		return nil, fmt.Errorf("the format %s has one fixed form, and takes neither --matrix nor --notation", f.Name)
	case style.Matrix:
		f.Row = nil
	default:
		s, objects := styled{style}, *f.Objects
		objects.Item = s.plainItem
		objects.Result = func(w *Writer, _ string, o Object) { s.plainItem(w, o, 0) }
		f.Value, f.Row, f.Failure, f.Objects = s.value, s.plainRow, s.plainFailure, &objects
	}
	return &f, nil
}

func check(err error) {
	if err != nil {
		budget.Abort(err)
	}
}

func (s styled) write(w *Writer, item typeset.Item) { check(s.Write(w.ctx, w, item)) }

func (s styled) value(w *Writer, v value.Value) {
	item := s.item(w.ctx, v)
	if t, ok := v.(value.Truth); ok && t.Difference != nil {
		difference := s.item(w.ctx, t.Difference)
		if s.Form == typeset.Sage {
			item = typeset.Tuple(item, difference)
		} else {
			item = typeset.Join(item, typeset.Equation(typeset.Text("left - right"), difference))
		}
	}
	s.write(w, item)
}

// plainRow is textRow in another notation.
func (s styled) plainRow(w *Writer, label Label, v value.Value) {
	left := typeset.Concat(typeset.Join(s.equations(w.ctx, label.Case)...), typeset.Text(": "))
	if label.Index != nil {
		left = typeset.Concat(typeset.Member(label.Family, label.Index), typeset.Text(" = "))
	}
	s.write(w, typeset.Concat(left, s.item(w.ctx, v)))
}

// plainFailure is textFailure in another notation.
func (s styled) plainFailure(w *Writer, f Failure) {
	w.text("false at ")
	s.write(w, s.item(w.ctx, f.Case))
	for _, side := range s.equations(w.ctx, f.Evidence) {
		w.text("  ")
		s.write(w, side)
	}
}

// plainItem is textItem in another notation.
func (s styled) plainItem(w *Writer, o Object, earlier int64) {
	if _, ok := o.(catalog.Indexed); ok {
		s.write(w, objectItem(o))
	} else {
		textItem(w, o, earlier)
	}
}

// summary prints a table of one row.
func (s styled) summary(w *Writer, sum *Summary) {
	if s.Matrix {
		budget.Abort(errors.New("--summary cannot go with --matrix"))
	}
	var head, cells []typeset.Item
	add := func(name string, cell typeset.Item) {
		head, cells = append(head, typeset.Text(name)), append(cells, cell)
	}
	if sum.Truth != nil {
		add(sum.Truth.Claim, typeset.Bool(sum.Truth.Holds))
	}
	if sum.Table {
		add("rows", typeset.Poly(poly.Int(sum.rows)))
	}
	add("terms", typeset.Poly(poly.Int(sum.terms)))
	add("sum", typeset.Poly(sum.sum))
	add("seconds", typeset.Decimal(fmt.Sprintf("%.6f", sum.Time.Seconds())))
	t := s.NewTable(w.ctx, w, 0, head...)
	check(t.Row(cells...))
	check(t.Close())
}
