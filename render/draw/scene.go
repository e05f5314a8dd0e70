package draw

// A scene is what SVG and TikZ both draw. Its unit is the side of one cell, and y runs downwards.

import (
	"math"
	"unicode/utf8"
)

type point struct{ x, y float64 }

func (p point) plus(q point) point { return point{p.x + q.x, p.y + q.y} }

type markKind int

const (
	line   markKind = iota // through the points
	arrow                  // a line with a head
	curve                  // a cubic Bézier curve of four points
	box                    // the outline between two corners
	shaded                 // a box that is filled
	dot
	ring // an open dot
	label
	note // a small label
)

// An ink is a colour, as 0xRRGGBB.
type ink uint32

const (
	black ink = 0
	grey  ink = 0xb0b0b0
	tint  ink = 0xcfe2f3
)

// colour returns one of a cycle of inks that the colour-blind can tell apart.
func colour(i int) ink {
	palette := [...]ink{0x0072b2, 0xd55e00, 0x009e73, 0xcc79a7, 0xe69f00, 0x56b4e9}
	return palette[(i%len(palette)+len(palette)-1)%len(palette)]
}

type mark struct {
	kind   markKind
	ink    ink
	points []point
	text   string
	// index is the subscript of a label.
	index string
}

// A scene fills the rectangle from the origin to size.
type scene struct {
	size  point
	marks []mark
}

const (
	dotRadius = 0.13
	// letterWidth is about the width of a digit in a label.
	letterWidth = 0.36
)

func (s *scene) add(kind markKind, c ink, points ...point) {
	s.marks = append(s.marks, mark{kind: kind, ink: c, points: points})
}

func (s *scene) write(kind markKind, c ink, centre point, text string) {
	s.marks = append(s.marks, mark{kind: kind, ink: c, points: []point{centre}, text: text})
}

// place copies part into s, with its origin at corner.
func (s *scene) place(part scene, corner point) {
	for _, m := range part.marks {
		moved := make([]point, len(m.points))
		for i, p := range m.points {
			moved[i] = p.plus(corner)
		}
		m.points = moved
		s.marks = append(s.marks, m)
	}
	s.size = point{max(s.size.x, corner.x+part.size.x), max(s.size.y, corner.y+part.size.y)}
}

// emptySet is the label of an empty word or tableau.
const emptySet = "∅"

func textWidth(text string) float64 { return letterWidth * float64(utf8.RuneCountInString(text)) }

// caption returns the scene that holds one label.
func caption(text string) scene {
	s := scene{size: point{textWidth(text), 1}}
	s.write(label, black, point{s.size.x / 2, 0.5}, text)
	return s
}

// member returns the scene that holds a letter with a subscript.
func member(letter, index string) scene {
	s := caption(letter + index)
	s.marks[0].text, s.marks[0].index = letter, index
	return s
}

// stack centres one scene above another.
func stack(above, below scene) (s scene) {
	width := max(above.size.x, below.size.x)
	s.place(above, point{(width - above.size.x) / 2, 0})
	s.place(below, point{(width - below.size.x) / 2, above.size.y})
	return s
}

// between returns the point at the given fraction of the way from p to q.
func between(p, q point, fraction float64) point {
	return point{p.x + fraction*(q.x-p.x), p.y + fraction*(q.y-p.y)}
}

// direction returns the vector of length 1 from p towards q.
func direction(p, q point) point {
	length := math.Hypot(q.x-p.x, q.y-p.y)
	return point{(q.x - p.x) / length, (q.y - p.y) / length}
}
