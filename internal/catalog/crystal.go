package catalog

import (
	"context"
	"fmt"
	"iter"
	"slices"

	"github.com/schubkit/schubkit/internal/budget"
	"github.com/schubkit/schubkit/internal/seq"
	"github.com/schubkit/schubkit/partition"
	"github.com/schubkit/schubkit/render/draw"
	"github.com/schubkit/schubkit/tableau"
	"github.com/schubkit/schubkit/tableau/crystal"
)

// A Crystal is a crystal graph on elements of any one type.
type Crystal struct {
	Elements   []fmt.Stringer
	Edges      []crystal.Edge
	Components [][]crystal.Node
	Draw       func(draw.Orientation) (draw.Picture, error)
}

// NewCrystal returns the crystal on n letters of all tableaux of a shape, or the component of one element.
func NewCrystal(ctx context.Context, kind, text string, n int) (_ Crystal, err error) {
	defer budget.Catch(&err)
	switch kind {
	case "semistandard":
		return crystalOf(ctx, n, tableau.Semistandard(budget.Must(partition.Parse(text)), n))
	case "primed":
		return crystalOf(ctx, n, budget.Must(tableau.ShiftedSemistandard(budget.Must(partition.Parse(text)), n, tableau.OffDiagonalPrimes)))
	case "word":
		return crystalOf(ctx, n, slices.Values([]tableau.Word{budget.Must(tableau.ParseWord(text))}))
	case "factorization":
		return crystalOf(ctx, n, slices.Values([]tableau.SignedFactorization{budget.Must(tableau.ParseSignedFactorization(text))}))
	}
	return Crystal{}, fmt.Errorf("unknown kind %s: choose from semistandard, primed, word, factorization", seq.Quote(kind))
}

func crystalOf[T crystal.Element](ctx context.Context, n int, seeds iter.Seq[T]) (Crystal, error) {
	g, err := crystal.NewGraph(ctx, n, seeds)
	if err != nil {
		return Crystal{}, err
	}
	c := Crystal{Edges: g.Edges(), Components: g.Components()}
	c.Draw = func(o draw.Orientation) (draw.Picture, error) { return draw.Crystal(g, o) }
	for _, b := range g.Elements() {
		c.Elements = append(c.Elements, b)
	}
	return c, nil
}
