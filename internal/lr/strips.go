package lr

// The Littlewood–Richardson rule, strip by strip.
//
// The product s_λ·s_{α/β} has a term s_ν for each semistandard tableau of shape α/β whose
// letters, read from the top row down and each row from the right, add cells to λ (the letter i
// in row i) through partitions up to ν. So a row of the tableau adds a horizontal strip. Its
// columns increase just if the cells that a strip has in rows ≤ i are no more than those that
// the strip before had in rows < i, plus the cells by which its row of α/β sticks out to the left.
//
// The future of a partial tableau thus depends only on its shape and on the first cells of its
// last strip. Those that agree on these are one state, with a coefficient.

import (
	"math"

	"github.com/schubkit/schubkit/internal/budget"
)

// A strip is a row of a skew shape.
type strip struct {
	size int
	free int // cells with no cell above them
}

// stripsOf returns the nonempty rows of outer/inner.
func stripsOf(outer, inner []int) []strip {
	strips := make([]strip, 0, len(outer))
	above := math.MaxInt
	for i, end := range outer {
		start := partAt(inner, i)
		if end > start {
			strips = append(strips, strip{size: end - start, free: min(end, above) - start})
		}
		above = start
	}
	return strips
}

// An opening is a row in which the strip may have cells.
type opening struct {
	shape, strip field
	room         int // cells that fit
	most         int // bound on the cells in this row and above
	below        int // cells that fit in the rows below
}

// A stripWalk adds horizontal strips to a table of states.
type stripWalk struct {
	m *budget.Meter
	*layout
	size     int // of the strip
	keep     int // cells of the strip that the next one depends on
	openings []opening
	key      []uint64
	value    []uint64
	next     *table
	trial    *trial
	parts    []int
}

// addStrips returns a·s_{α/β} changed by view, where strips are the rows of α/β and e is the
// extent of a. It reports false if the trial ends first.
func addStrips(m *budget.Meter, a Ints, e extent, strips []strip, view view, t *trial) (Ints, bool) {
	w := walk{strips: len(strips), settles: true, view: view}
	columns, size, longest := e.columns, e.size, 0
	for k, s := range strips {
		columns, size, longest = columns+s.free, size+s.size, max(longest, s.size-s.free)
		w.settles = w.settles && (k == 0 || s.free == 0)
	}
	w.layout = newLayout(m, e.rows+len(strips), columns, size, uint64(longest))
	w.newStepper = func(m *budget.Meter) stepper {
		s := &stripWalk{m: m, layout: w.layout, key: make([]uint64, w.words), parts: make([]int, w.rows)}
		return func(t *trial, next, states *table, k int) bool {
			s.trial, s.next = t, next
			return s.step(states, strips[k:])
		}
	}
	return w.run(m, a, t)
}

// step adds the first of strips to each state.
func (w *stripWalk) step(states *table, strips []strip) bool {
	w.size, w.keep, w.key = strips[0].size, 0, w.key[:w.shapeWords]
	if len(strips) > 1 {
		w.keep, w.key = strips[1].size-strips[1].free, w.key[:w.words]
	}
	w.next.reset(w.m, len(w.key), states.limbs, states.len)
	for i := range states.len {
		var from []uint64
		if from, w.value = states.at(i); isZero(w.value) {
			continue
		}
		w.open(from, strips[0].free)
		if !w.fill(0, 0) {
			return false
		}
	}
	return true
}

// open finds the openings of the state from, and starts the key of its successors.
func (w *stripWalk) open(from []uint64, free int) {
	parts := w.parts
	length := w.readShape(parts, from)
	w.m.Tick(length)
	w.openings = w.openings[:0]
	most := free
	for i := range length + 1 {
		room := w.size
		if i > 0 {
			room = parts[i-1] - parts[i]
		}
		if room > 0 && most > 0 {
			w.openings = append(w.openings, opening{shape: w.shape[i], strip: w.strip[i], room: room, most: most})
		}
		if most < w.size {
			most += int(w.strip[i].get(from))
		}
	}
	below := 0
	for i := len(w.openings) - 1; i >= 0; i-- {
		w.openings[i].below = below
		below += min(w.openings[i].room, w.size-below)
	}
	w.startKey(w.key, from)
}

// fill completes a strip that has placed cells in the openings before first.
// It reports whether the walk goes on.
func (w *stripWalk) fill(first, placed int) bool {
	rest, key := w.size-placed, w.key
	for i := first; i < len(w.openings); i++ {
		// Opening i is the next to get cells.
		o := &w.openings[i]
		for n := min(o.room, o.most-placed, rest); n >= max(rest-o.below, 1); n-- {
			kept := min(n, w.keep-placed)
			o.shape.add(key, n)
			if kept > 0 {
				o.strip.add(key, kept)
			}
			if n < rest && !w.fill(i+1, placed+n) || n == rest && !w.reach() {
				return false
			}
			o.shape.add(key, -n)
			if kept > 0 {
				o.strip.add(key, -kept)
			}
		}
		if o.below < rest {
			break
		}
	}
	return true
}

// reach records the current state, and reports whether the walk goes on.
func (w *stripWalk) reach() bool {
	w.m.Tick(8 + len(w.key))
	w.next.add(w.m, w.key, w.value)
	return w.trial.goesOn(w.m)
}
