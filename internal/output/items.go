package output

import (
	"context"
	"strings"

	"github.com/schubkit/schubkit/internal/budget"
	"github.com/schubkit/schubkit/internal/catalog"
	"github.com/schubkit/schubkit/internal/value"
	"github.com/schubkit/schubkit/poly"
	"github.com/schubkit/schubkit/render"
	"github.com/schubkit/schubkit/tableau"
)

// This file turns results into the items of package render.

// A styled is a format that prints through package render.
type styled struct{ render.Style }

// item returns v as an item. It may abort.
func (s styled) item(ctx context.Context, v value.Value) render.Item {
	switch v := v.(type) {
	case value.Poly:
		return render.Poly(v.Poly)
	case value.Combination:
		return s.combination(ctx, v)
	case value.Factored:
		return render.Factored(v.Product)
	case value.Label:
		return render.Label(v.Index, v.Letters)
	case value.Truth:
		return render.Bool(v.Holds)
	case value.List:
		return render.List(s.items(ctx, v)...)
	case value.Tuple:
		return render.Tuple(s.items(ctx, v)...)
	case value.Record:
		return render.Join(s.equations(ctx, v)...)
	}
	return render.Text(string(value.AppendText(nil, v)))
}

func (s styled) items(ctx context.Context, values []value.Value) []render.Item {
	items := budget.Make[render.Item](budget.From(ctx), len(values))
	for i, v := range values {
		items[i] = s.item(ctx, v)
	}
	return items
}

func (s styled) equations(ctx context.Context, r value.Record) []render.Item {
	items := s.items(ctx, r.Values)
	for i, name := range r.Names {
		items[i] = render.Equation(render.Name(name), items[i])
	}
	return items
}

// combination gives SageMath a basis that it lacks in monomials or in a classical basis.
func (s styled) combination(ctx context.Context, c value.Combination) render.Item {
	if s.Form == render.Sage && !s.Matrix && !render.InSage(c.Basis().Name()) {
		return s.item(ctx, budget.Must(c.Basis().Lower(ctx, c)))
	}
	return render.Sum(c.Basis().Name(), func(yield func(render.Index, poly.Poly) bool) {
		for k := range c.Len() {
			if !yield(c.Term(k)) {
				return
			}
		}
	})
}

func objectItem(o Object) render.Item {
	switch o := o.(type) {
	case tableau.Tableau:
		return render.Tableau(o)
	case catalog.Indexed:
		return render.Label(o.Index, 0)
	case catalog.Shown[[][]string]:
		return render.Boxes(o.Data)
	}
	return render.Word(strings.Join(strings.Fields(o.String()), " "))
}
