package lr

// The shifted Littlewood–Richardson rule, strip by strip.
//
// The coefficient of P_ν in P_λ·P_μ counts the marked shifted tableaux of shape ν/λ and content μ
// whose word has the lattice property, and in which the first of the letters k, k' is unmarked
// (Stembridge, Shifted tableaux and the projective representations of symmetric groups, §8).
//
// The letters k' and k form a border strip, which has p ≤ 1 marked cells and then u unmarked ones
// in each row. Write U and P for their sums over rows, and U⁻, P⁻, u⁻ for the strip before.
// The lattice property then says that in each row r
//
//	U(≤r) + p(r) ≤ U⁻(<r), and
//	P(≤r) > P⁻(<r) - (μ_{k-1} - μ_k) if p(r) > 0 or u⁻(r) > 0.
//
// So a state is a shape and a record 2u+p of its last strip in each row.

import (
	"slices"

	"github.com/schubkit/schubkit/internal/budget"
)

// A shiftedRow holds what a state demands of one row of the next strip.
type shiftedRow struct {
	room     [2]int // cells that fit, if the row above has 0 or 1 marked cells
	total    [2]int // likewise in this row and below
	unmarked int    // bound on U(≤r) + p(r)
	marks    int    // least P(≤r), where the second condition applies
	always   bool   // whether it applies even if p(r) = 0
	last     int    // least P if the strip ends in this row
}

// A shiftedWalk adds marked border strips to tables of states.
type shiftedWalk struct {
	m *budget.Meter
	*layout
	bound   []int // a shape that contains all others
	full    int   // a row that the strip must fill up to bound, or -1
	parts   []int
	demand  []shiftedRow
	size    int  // of the strip
	record  bool // whether another strip follows
	key     []uint64
	value   []uint64
	next    *table
	trial   *trial
	stopped bool // whether the trial has ended
}

// newShiftedWalk returns a walk that drops the shapes that leave bound or the rows of the layout.
func newShiftedWalk(m *budget.Meter, l *layout, bound []int) *shiftedWalk {
	return &shiftedWalk{
		m: m, layout: l, bound: bound, full: -1,
		parts:  make([]int, l.rows),
		demand: budget.Make[shiftedRow](m, l.rows+1),
		key:    make([]uint64, l.words),
	}
}

// addShiftedStrips solves a problem on strict partitions, and changes the result by view.
// It reports false if the trial ends first.
func addShiftedStrips(m *budget.Meter, job *problem, view view, t *trial) (Ints, bool) {
	mu := job.mu
	w := walk{strips: len(mu), settles: true, view: view}
	w.layout = newLayout(m, job.rows, job.columns, job.extent.size+job.degree(), 2*uint64(partAt(mu, 0)))
	bound := slices.Repeat([]int{job.columns}, w.rows)
	w.newStepper = func(m *budget.Meter) stepper {
		s := newShiftedWalk(m, w.layout, bound)
		return func(t *trial, next, states *table, k int) bool {
			before := 0
			if k > 0 {
				before = mu[k-1]
			}
			s.trial = t
			return s.step(next, states, before, mu[k], k+1 < len(mu))
		}
	}
	return w.run(m, job.a, t)
}

// step sets next to the states reached by a strip of the given size, and reports whether the
// trial goes on. The strip before had the size before, which is 0 if there was none.
func (w *shiftedWalk) step(next, states *table, before, size int, record bool) bool {
	w.size, w.record, w.next, w.key, w.stopped = size, record, next, w.key[:w.shapeWords], false
	if record {
		w.key = w.key[:w.words]
	}
	next.reset(w.m, len(w.key), states.limbs, states.len)
	for i := 0; i < states.len && !w.stopped; i++ {
		var from []uint64
		if from, w.value = states.at(i); !isZero(w.value) {
			w.open(from, before)
			w.fill(0, 0, 0, 0)
		}
	}
	return !w.stopped
}

// open finds the demands of the state from, and starts the key of its successors.
func (w *shiftedWalk) open(from []uint64, before int) {
	rows := min(w.readShape(w.parts, from)+1, w.rows)
	w.m.Tick(4 * rows)
	unmarked, marks := 0, w.size-before+1
	if before == 0 {
		unmarked, marks = w.size, 0
	}
	for r, part := range w.parts[:rows] {
		d := &w.demand[r]
		fit := min(w.size, w.bound[r]-part)
		d.room = [2]int{fit, fit}
		if r > 0 {
			gap := w.parts[r-1] - part
			d.room = [2]int{min(fit, gap-1), min(fit, gap)}
		}
		record := w.strip[r].get(from)
		d.unmarked, d.marks, d.always = unmarked, marks, record > 1
		unmarked += int(record >> 1)
		marks += int(record & 1)
	}
	w.demand[rows] = shiftedRow{}
	for r := rows - 1; r >= 0; r-- {
		d, below := &w.demand[r], &w.demand[r+1]
		for p, room := range d.room {
			room = min(room, d.unmarked)
			d.room[p] = room
			d.total[p] = room + min(below.total[min(room, 1)], w.size-room)
		}
		if d.last = below.last; d.always {
			d.last = max(d.last, d.marks)
		}
	}
	w.startKey(w.key, from)
}

// fill completes a strip from row r on. It has the given numbers of unmarked and marked cells
// so far, and above of the latter are in row r-1.
func (w *shiftedWalk) fill(r, above, unmarked, marked int) {
	d, rest := &w.demand[r], w.size-unmarked-marked
	if d.total[above] < rest || w.stopped {
		return
	}
	most, below := min(d.room[above], d.unmarked-unmarked, rest), &w.demand[r+1]
	w.m.Tick(4)
	least := 0
	if r <= w.full {
		least = w.bound[r] - w.parts[r]
	}
	if most == rest && rest >= least && marked >= d.last {
		w.place(r, rest, 0)
		w.m.Tick(8 + len(w.key))
		w.next.add(w.m, w.key, w.value)
		w.place(r, -rest, 0)
		w.stopped = !w.trial.goesOn(w.m)
	}
	most = min(most, rest-1)
	for p := range 2 {
		if (p == 1 || d.always) && marked+p < d.marks {
			continue
		}
		for n := max(p, least, rest-below.total[p]); n <= most; n++ {
			w.place(r, n, p)
			w.fill(r+1, p, unmarked+n-p, marked+p)
			w.place(r, -n, -p)
		}
	}
}

// place adds n cells to row r, of which p are marked.
func (w *shiftedWalk) place(r, n, p int) {
	w.shape[r].add(w.key, n)
	if w.record {
		f := w.strip[r]
		f.add(w.key, n)
		f.add(w.key, n-p)
	}
}
