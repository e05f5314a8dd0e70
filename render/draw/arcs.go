package draw

import (
	"cmp"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"github.com/schubkit/schubkit/perm/involution"
)

// Arcs draws an involution as points on a line, with an arc above it for each cycle.
func Arcs[Y involution.Involution | involution.FPF](y Y) (Picture, error) {
	w := any(y).(element)
	first, last := letters(w)
	if err := checkSide(last - first + 1); err != nil {
		return Picture{}, err
	}
	return Picture{text: arcsText(w.At, first, last), scene: arcsScene(w.At, first, last, longestArc(w), nil)}, nil
}

// arcSpacing is the distance between two points of an arc diagram.
const arcSpacing = 0.8

func longestArc(y element) (span int) {
	for a, last := letters(y); a <= last; a++ {
		span = max(span, y.At(a)-a)
	}
	return span
}

// arcsScene shows y on first…last, with room for an arc of the given span.
// The marked points stand out, as a dot or a ring.
func arcsScene(y func(int) int, first, last, span int, marked map[int]markKind) scene {
	height := func(span int) float64 { return 0.25 + 0.2*float64(span) }
	rise := func(a int) float64 { return height(y(a) - a) }
	base := max(2*dotRadius, 0.75*height(span))
	at := func(a int) point { return point{arcSpacing * (float64(a-first) + 0.5), base} }
	s := scene{size: point{arcSpacing * float64(last-first+1), base + 0.8}}
	for a := first; a <= last; a++ {
		if b := y(a); a < b {
			s.add(curve, black, at(a), at(a).plus(point{0.1, -rise(a)}), at(b).plus(point{-0.1, -rise(a)}), at(b))
		}
	}
	for a := first; a <= last; a++ {
		kind, c := dot, black
		if special, ok := marked[a]; ok {
			kind, c = special, colour(2)
		}
		s.add(kind, c, at(a))
		s.write(note, c, at(a).plus(point{0, 0.5}), strconv.Itoa(a))
	}
	return s
}

// arcsText gives each arc, shortest first, the line above all those that it overlaps.
func arcsText(y func(int) int, first, last int) string {
	width := max(len(strconv.Itoa(first)), len(strconv.Itoa(last))) + 1
	column := func(a int) int { return (a-first+1)*width - 2 }
	var (
		starts  []int
		numbers strings.Builder
	)
	for a := first; a <= last; a++ {
		fmt.Fprintf(&numbers, "%*d ", width-1, a)
		if a < y(a) {
			starts = append(starts, a)
		}
	}
	slices.SortStableFunc(starts, func(a, b int) int { return cmp.Compare(y(a)-a, y(b)-b) })
	rows, height := [][]rune{[]rune(numbers.String())}, make([]int, numbers.Len())
	for _, a := range starts {
		left, right := column(a), column(y(a))
		level := slices.Max(height[left:right+1]) + 1
		if level == len(rows) {
			rows = append(rows, []rune(strings.Repeat(" ", numbers.Len())))
		}
		for k := left; k <= right; k++ {
			rows[level][k], height[k] = '─', level
		}
		rows[level][left], rows[level][right] = '╭', '╮'
		for _, row := range rows[1:level] {
			row[left], row[right] = down(row[left]), down(row[right])
		}
	}
	var lines []string
	for _, row := range slices.Backward(rows) {
		lines = append(lines, strings.TrimRight(string(row), " "))
	}
	return strings.Join(lines, "\n")
}

// down returns the sign after a vertical line has passed over it.
func down(sign rune) rune {
	if sign == '─' {
		return '┼'
	}
	return '│'
}
