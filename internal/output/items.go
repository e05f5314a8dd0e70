package output

import (
	"context"
	"strings"

	"github.com/schubkit/schubkit/internal/budget"
	"github.com/schubkit/schubkit/internal/catalog"
	"github.com/schubkit/schubkit/internal/typeset"
	"github.com/schubkit/schubkit/internal/value"
	"github.com/schubkit/schubkit/poly"
	"github.com/schubkit/schubkit/tableau"
)

// This file turns results into the items of package typeset.

// A styled is a format that prints through package typeset.
type styled struct{ typeset.Style }

// item returns v as an item. It may abort.
func (s styled) item(ctx context.Context, v value.Value) typeset.Item {
	switch v := v.(type) {
	case value.Poly:
		return typeset.Poly(v.Poly)
	case value.Combination:
		return s.combination(ctx, v)
	case value.Factored:
		return typeset.Factored(v.Product)
	case value.Label:
		return typeset.Label(v.Index, v.Letters)
	case value.Decimal:
		return typeset.Decimal(v.Text)
	case value.Truth:
		return typeset.Bool(v.Holds)
	case value.List:
		return typeset.List(s.items(ctx, v)...)
	case value.Tuple:
		return typeset.Tuple(s.items(ctx, v)...)
	case value.Record:
		return typeset.Join(s.equations(ctx, v)...)
	}
	return typeset.Text(string(value.AppendText(nil, v)))
}

func (s styled) items(ctx context.Context, values []value.Value) []typeset.Item {
	items := budget.Make[typeset.Item](budget.From(ctx), len(values))
	for i, v := range values {
		items[i] = s.item(ctx, v)
	}
	return items
}

func (s styled) equations(ctx context.Context, r value.Record) []typeset.Item {
	items := s.items(ctx, r.Values)
	for i, name := range r.Names {
		items[i] = typeset.Equation(typeset.Name(name), items[i])
	}
	return items
}

// combination gives SageMath a basis that it lacks in monomials or in a classical basis.
func (s styled) combination(ctx context.Context, c value.Combination) typeset.Item {
	if s.Form == typeset.Sage && !s.Matrix && !typeset.InSage(c.Basis().Name()) {
		return s.item(ctx, budget.Must(c.Basis().Lower(ctx, c)))
	}
	return typeset.Sum(c.Basis().Name(), func(yield func(typeset.Index, poly.Poly) bool) {
		for k := range c.Len() {
			if !yield(c.Term(k)) {
				return
			}
		}
	})
}

func objectItem(o Object) typeset.Item {
	switch o := o.(type) {
	case tableau.Tableau:
		return typeset.Tableau(o)
	case catalog.Indexed:
		return typeset.Label(o.Index, 0)
	case catalog.Shown[[][]string]:
		return typeset.Boxes(o.Data)
	}
	return typeset.Word(strings.Join(strings.Fields(o.String()), " "))
}
