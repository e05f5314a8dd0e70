// Package commute finds the commutations of a primed involution word, and the 2-cycle that each
// one starts. See Marberg, Shifted insertion algorithms for primed words, Sections 2.2 and 3.6.
//
// The word builds its involution letter by letter. A letter a whose points a and a+1 are both fixed
// is a commutation and joins them in a cycle. Any other letter conjugates by s_a, which carries the
// cycles along. Only the points that some letter touches are stored, so letters may be of any size.
package commute

import (
	"fmt"
	"slices"

	"github.com/schubkit/schubkit/internal/budget"
	"github.com/schubkit/schubkit/tableau"
)

// stackPoints is the number of points that Check follows without allocating.
const stackPoints = 48

// A point is one integer under the involution built so far.
type point struct {
	value  int
	image  int // an index of a point
	origin int // the position of the commutation that started its cycle
}

// Check refuses, with the reason, all but a primed involution word.
func Check(m *budget.Meter, w tableau.Word) error {
	var stack [stackPoints]point
	_, err := follow(m, stack[:0], w)
	return err
}

// Cycles returns γ_1, …, γ_n: for each commutation of w its cycle {a, b} with a < b,
// and for each other position {0, 0}. It refuses what Check refuses.
func Cycles(m *budget.Meter, w tableau.Word) ([][2]int, error) {
	var stack [stackPoints]point
	points, err := follow(m, stack[:0], w)
	if err != nil {
		return nil, err
	}
	gamma := budget.Make[[2]int](m, len(w))
	for i, p := range points {
		if i < p.image {
			gamma[p.origin] = [2]int{p.value, points[p.image].value}
		}
	}
	return gamma, nil
}

// follow returns the involution of w, in the storage of points if that is large enough.
func follow(m *budget.Meter, points []point, w tableau.Word) ([]point, error) {
	if len(w) == 0 {
		return nil, nil
	}
	points = fixedPoints(m, points, w)
	least := points[0].value
	gapless := points[len(points)-1].value-least == len(points)-1
	for position, x := range w {
		m.Tick(1)
		i := x.Value() - least
		if !gapless {
			i, _ = slices.BinarySearchFunc(points, x.Value(), func(p point, a int) int { return p.value - a })
		}
		a, b := &points[i], &points[i+1]
		switch {
		case a.image > b.image:
			return nil, fmt.Errorf("the word is not an involution word: the letter %v, in position %d from the left, is a descent of the letters before it", x, position+1)
		case a.image == i && b.image == i+1:
			a.image, b.image, a.origin, b.origin = i+1, i, position, position
		case x.IsPrimed():
			return nil, fmt.Errorf("the letter %v, in position %d from the left, may not have a prime: it is no commutation, since the letters before it do not fix both %d and %d", x, position+1, a.value, b.value)
		default:
			points[a.image].image, points[b.image].image = i+1, i
			a.image, b.image, a.origin, b.origin = b.image, a.image, b.origin, a.origin
		}
	}
	return points, nil
}

// fixedPoints returns the identity on an increasing list that has a and a+1 for each letter a.
func fixedPoints(m *budget.Meter, points []point, w tableau.Word) []point {
	least, most := w[0].Value(), w[0].Value()
	for _, x := range w {
		least, most = min(least, x.Value()), max(most, x.Value())
	}
	if most-least < max(2*len(w), stackPoints-1) {
		if most-least+2 > cap(points) {
			points = budget.Make[point](m, most-least+2)[:0]
		}
		for a := least; a <= most+1; a++ {
			points = append(points, point{value: a, image: len(points)})
		}
		return points
	}
	values := budget.Make[int](m, 2*len(w))
	for i, x := range w {
		values[2*i], values[2*i+1] = x.Value(), x.Value()+1
	}
	slices.Sort(values)
	values = slices.Compact(values)
	points = budget.Make[point](m, len(values))
	for i, a := range values {
		points[i] = point{value: a, image: i}
	}
	return points
}
