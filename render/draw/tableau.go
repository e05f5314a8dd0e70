package draw

import (
	"slices"
	"strings"

	"github.com/schubkit/schubkit/tableau"
)

// An Orientation says which way up a tableau is drawn.
type Orientation int

// The orientations.
const (
	// English has row 1 at the top.
	English Orientation = iota
	// French has row 1 at the bottom.
	French
)

func checkTableau(t tableau.Tableau) error {
	side := t.NumRows()
	for c := range t.Cells() {
		side = max(side, c.Col)
	}
	return checkSide(side)
}

// Tableau draws t, which may be skew, shifted or set-valued.
func Tableau(t tableau.Tableau, o Orientation) (Picture, error) {
	if err := checkTableau(t); err != nil {
		return Picture{}, err
	}
	lines := strings.Split(t.Diagram(), "\n")
	if o == French {
		slices.Reverse(lines)
	}
	return Picture{text: strings.Join(lines, "\n"), scene: tableauScene(t, o)}, nil
}

func tableauScene(t tableau.Tableau, o Orientation) (s scene) {
	var cells []tableau.Cell
	width := 1.0
	for c := range t.Cells() {
		if len(cells) == 0 || cells[len(cells)-1] != c {
			cells, width = append(cells, c), max(width, textWidth(t.Letters(c.Row, c.Col).String())+0.25)
		}
	}
	s.size.y = float64(t.NumRows())
	for _, c := range cells {
		corner := point{width * float64(c.Col-1), float64(c.Row - 1)}
		if o == French {
			corner.y = float64(t.NumRows() - c.Row)
		}
		s.add(box, black, corner, corner.plus(point{width, 1}))
		s.write(label, black, corner.plus(point{width / 2, 0.5}), t.Letters(c.Row, c.Col).String())
		s.size.x = max(s.size.x, corner.x+width)
	}
	if t.Layout() == tableau.Ordinary && !t.IsSkew() && t.Shape().Len() > t.Shape().Sorted().Len() {
		// A wall shows the empty rows of a key tableau.
		s.add(line, black, point{}, point{0, s.size.y})
	}
	return s
}
