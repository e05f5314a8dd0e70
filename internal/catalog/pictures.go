package catalog

import (
	"context"
	"errors"
	"fmt"

	"github.com/schubkit/schubkit/internal/budget"
	"github.com/schubkit/schubkit/lincomb"
	"github.com/schubkit/schubkit/perm"
	"github.com/schubkit/schubkit/perm/involution"
	"github.com/schubkit/schubkit/render/draw"
	"github.com/schubkit/schubkit/schubert"
	"github.com/schubkit/schubkit/tableau"
)

// A Picture is a kind of drawing.
type Picture struct {
	Usage
	Draw func(context.Context, Request, draw.Orientation) (draw.Picture, error)
	// Tableaux says that the picture may hold tableaux, and so heeds the orientation.
	Tableaux bool
}

// Pictures holds what the command draw can draw.
var Pictures = []Picture{
	pictureOf("rothe", "W", "the Rothe diagram of a permutation", perm.Parse, draw.Diagram),
	pictureOf("inv-diagram", "Y", "the diagram of an involution", involution.Parse, draw.Diagram),
	pictureOf("fpf-diagram", "Z", "the diagram of a fixed-point-free involution", involution.ParseFPF, draw.Diagram),
	pictureOf("arcs", "Y", "the arc diagram of an involution", involution.Parse, draw.Arcs),
	{Usage{"pipe-dream", []string{"W"}, []Flag{numberFlag}, "a reduced pipe dream of a permutation"}, drawPipeDream, false},
	{Usage{"tableau", []string{"T"}, []Flag{shiftedFlag}, "a tableau, such as 1,2'/3"}, drawTableau, true},
	treeOf("tree", "W", "the Lascoux–Schützenberger tree of a permutation", perm.Parse, schubert.F),
	treeOf("inv-tree", "Y", "that of an involution", involution.Parse, schubert.InvF),
	treeOf("fpf-tree", "Z", "that of a fixed-point-free involution", involution.ParseFPF, schubert.FpfF),
	{Usage{"crystal", []string{"KIND", "ARG"}, []Flag{lettersFlag}, "a crystal: semistandard SHAPE, primed SHAPE, word WORD or factorization FACTORS"}, drawCrystal, true},
}

var (
	numberFlag  = Flag{Name: "number", Param: "K", Doc: "draw pipe dream number `K` in the order of list pipe-dreams (default 1)"}
	shiftedFlag = Flag{Name: "shifted", Doc: "start row i of a tableau in column i"}
	lettersFlag = Flag{Name: "max", Param: "M", Doc: "draw a crystal on the letters 1, …, `M`"}
)

func pictureOf[T any](name, arg, doc string, parse func(string) (T, error), picture func(T) (draw.Picture, error)) Picture {
	return Picture{Usage: Usage{Name: name, Args: []string{arg}, Doc: doc}, Draw: func(_ context.Context, r Request, _ draw.Orientation) (draw.Picture, error) {
		return picture(budget.Must(parse(r.Args[0])))
	}}
}

func treeOf[I lincomb.Index[I]](name, arg, doc string, parse func(string) (I, error), family schubert.Stanley[I]) Picture {
	return Picture{Usage: Usage{Name: name, Args: []string{arg}, Doc: doc}, Draw: func(ctx context.Context, r Request, _ draw.Orientation) (draw.Picture, error) {
		return draw.Tree(budget.Must(family.Tree(ctx, budget.Must(parse(r.Args[0])))))
	}}
}

func drawPipeDream(ctx context.Context, r Request, _ draw.Orientation) (draw.Picture, error) {
	w, wanted := budget.Must(perm.Parse(r.Args[0])), 1
	if text, ok := r.Flags[numberFlag.Name]; ok {
		wanted = budget.Must(wholeNumber("--number", text))
	}
	m, count := budget.From(ctx), 0
	for crosses := range w.PipeDreams() {
		m.Tick(64 * len(crosses))
		if count++; count == wanted {
			return draw.PipeDream(crosses)
		}
	}
	return draw.Picture{}, fmt.Errorf("%v has %d pipe dreams, counted from 1, and so no number %d", w, count, wanted)
}

func drawTableau(_ context.Context, r Request, o draw.Orientation) (draw.Picture, error) {
	layout := tableau.Ordinary
	if r.Flags[shiftedFlag.Name] != "" {
		layout = tableau.Shifted
	}
	return draw.Tableau(budget.Must(tableau.Parse(layout, r.Args[0])), o)
}

func drawCrystal(ctx context.Context, r Request, o draw.Orientation) (draw.Picture, error) {
	n := 0
	if text, ok := r.Flags[lettersFlag.Name]; ok {
		n = budget.Must(wholeNumber("--max", text))
	}
	if n < 1 {
		return draw.Picture{}, errors.New("a crystal needs a positive --max, as in: schub draw crystal primed 3,1 --max 3")
	}
	return budget.Must(NewCrystal(budget.ForPicture(ctx), r.Args[0], r.Args[1], n)).Draw(o)
}
