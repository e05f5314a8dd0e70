// Package draw makes pictures of permutations, tableaux, trees and crystals, as
// terminal text, SVG and TikZ, and of graphs as DOT too.
//
// Rows are numbered from the top, as in a matrix. The same input always gives
// the same bytes. A picture with more than 200 letters on a side or 5,000
// vertices is refused with an error that wraps limit.ErrSize.
package draw

import (
	"errors"

	"github.com/schubkit/schubkit/internal/budget"
)

const (
	maxSide     = 200
	maxVertices = budget.MaxVertices
)

// A Picture is a finished drawing. The zero value is the empty picture.
type Picture struct {
	text  string
	scene scene
	graph *graph
}

// String returns the picture as lines of Unicode text, without a final newline.
func (p Picture) String() string { return p.text }

// SVG returns the picture as an SVG file.
func (p Picture) SVG() string { return p.scene.svg() }

// TikZ returns the picture as a tikzpicture environment, which needs only the
// package tikz. A picture that would not fit a page is scaled down.
func (p Picture) TikZ() string { return p.scene.tikz() }

// DOT returns a tree or a crystal in the language of Graphviz.
// It is an error for any other picture.
func (p Picture) DOT() (string, error) {
	if p.graph == nil {
		return "", errors.New("only a tree or a crystal has a DOT form")
	}
	return p.graph.dot(), nil
}

func checkSide(n int) error {
	if n > maxSide {
		return budget.TooLarge("a picture has at most %d letters on a side, not %d", maxSide, n)
	}
	return nil
}

func tooManyVertices() error {
	return budget.TooManyVertices()
}
