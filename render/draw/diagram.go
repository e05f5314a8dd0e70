package draw

import (
	"fmt"
	"iter"
	"strconv"
	"strings"

	"github.com/schubkit/schubkit/perm"
	"github.com/schubkit/schubkit/perm/involution"
)

// An element is a permutation or an involution of either kind.
type element interface {
	At(i int) int
	Size() int
	Diagram() iter.Seq2[int, int]
}

// letters returns the integers that a picture of w shows: from 1, or from the first below it that w moves.
func letters(w element) (first, last int) {
	first, last = 1, max(1, w.Size())
	var cycles [][2]int
	switch w := w.(type) {
	case perm.Perm:
		for _, cycle := range w.Cycles() {
			cycles = append(cycles, [2]int{cycle[0]})
		}
	case involution.Involution:
		cycles = w.Cycles()
	case involution.FPF:
		cycles, last = w.Cycles(), max(2, w.Size())
	}
	if len(cycles) > 0 {
		first = min(first, cycles[0][0])
	}
	return first, last
}

// Diagram draws the Rothe diagram of a permutation, or the smaller diagram of an involution.
// Row i has a dot in column w(i), with a hook to the right and down, and the cells are shaded.
func Diagram[W perm.Perm | involution.Involution | involution.FPF](w W) (Picture, error) {
	return diagram(any(w).(element))
}

func diagram(w element) (Picture, error) {
	first, last := letters(w)
	n := last - first + 1
	if err := checkSide(n); err != nil {
		return Picture{}, err
	}
	b, edge := newBoard(first, n), float64(n+1)
	b.scene.add(box, grey, point{1, 1}, point{edge, edge})
	for i, j := range w.Diagram() {
		b.signs[i-first][j-first] = '□'
		b.scene.add(shaded, black, b.centre(i, j).plus(point{-0.5, -0.5}), b.centre(i, j).plus(point{0.5, 0.5}))
	}
	for i := first; i <= last; i++ {
		row, col, c := i-first, w.At(i)-first, b.centre(i, w.At(i))
		b.scene.add(line, black, point{edge, c.y}, c, point{c.x, edge})
		b.scene.add(dot, black, c)
		b.signs[row][col] = '●'
		for k := col + 1; k < n; k++ {
			b.signs[row][k] = across(b.signs[row][k])
		}
		for k := row + 1; k < n; k++ {
			b.signs[k][col] = '│'
		}
	}
	return b.picture(), nil
}

// across returns the sign after a horizontal line has passed over it.
func across(sign rune) rune {
	if sign == '│' {
		return '┼'
	}
	return '─'
}

// PipeDream draws the pipe dream with the given crosses (row, column), as perm.Perm.PipeDreams
// lists them. The pipe that enters row i from the left leaves at the top of column w(i).
// In text a cross is + and an elbow is a dot.
func PipeDream(crosses [][2]int) (Picture, error) {
	n, crossed := 1, map[[2]int]bool{}
	for _, c := range crosses {
		if c[0] < 1 || c[1] < 1 {
			return Picture{}, fmt.Errorf("the cross (%d,%d) is outside the grid, which starts at (1,1)", c[0], c[1])
		}
		if err := checkSide(max(c[0], c[1])); err != nil {
			return Picture{}, err
		}
		n, crossed[c] = max(n, c[0]+c[1]), true
	}
	if err := checkSide(n); err != nil {
		return Picture{}, err
	}
	b := newBoard(1, n)
	for i := 1; i <= n; i++ {
		b.signs[i-1] = b.signs[i-1][:n+1-i]
	}
	for _, c := range crosses {
		b.signs[c[0]-1][c[1]-1] = '+'
	}
	for pipe := 1; pipe <= n; pipe++ {
		// Each tile is entered from the west or the south, and left by the north or the east.
		for i, j, fromWest := pipe, 1, true; i >= 1; {
			c := b.centre(i, j)
			entry, exit, toEast := c.plus(point{0, 0.5}), c.plus(point{0, -0.5}), fromWest == crossed[[2]int{i, j}]
			if fromWest {
				entry = c.plus(point{-0.5, 0})
			}
			if i--; toEast {
				i, j, exit = i+1, j+1, c.plus(point{0.5, 0})
			}
			b.scene.add(curve, colour(pipe), entry, between(entry, c, 0.55), between(exit, c, 0.55), exit)
			fromWest = toEast
		}
	}
	return b.picture(), nil
}

// A board is a square of cells with numbered rows and columns, in text and as a scene.
type board struct {
	first int
	names []string
	signs [][]rune
	scene scene
}

func newBoard(first, n int) *board {
	b := &board{first: first, scene: scene{size: point{float64(n + 1), float64(n + 1)}}}
	for i := first; i < first+n; i++ {
		b.names, b.signs = append(b.names, strconv.Itoa(i)), append(b.signs, []rune(strings.Repeat("·", n)))
		b.scene.write(note, black, b.centre(i, first-1), strconv.Itoa(i))
		b.scene.write(note, black, b.centre(first-1, i), strconv.Itoa(i))
	}
	return b
}

func (b *board) centre(row, col int) point {
	return point{float64(col-b.first) + 1.5, float64(row-b.first) + 1.5}
}

func (b *board) picture() Picture {
	var text strings.Builder
	width := max(len(b.names[0]), len(b.names[len(b.names)-1]))
	text.WriteString(strings.Repeat(" ", width))
	for _, name := range b.names {
		fmt.Fprintf(&text, " %*s", width, name)
	}
	for i, row := range b.signs {
		fmt.Fprintf(&text, "\n%*s", width, b.names[i])
		gap := " "
		for _, sign := range row {
			text.WriteString(strings.Repeat(gap, width) + string(sign))
			if sign == '●' {
				gap = "─"
			}
		}
	}
	return Picture{text: text.String(), scene: b.scene}
}
