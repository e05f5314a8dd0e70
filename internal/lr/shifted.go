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
	bound  []int // a shape that contains all others, or nil
	full   int   // a row that the strip must fill up to bound, or -1
	parts  []int
	demand []shiftedRow
	size   int  // of the strip
	record bool // whether another strip follows
	key    []uint64
	value  []uint64
	next   *table
	trial
	stopped bool // whether the trial has ended
}

// newShiftedWalk returns a walk for strips of at most longest cells, which drops the shapes
// that have more than the given rows, or that leave bound.
func newShiftedWalk(m *budget.Meter, rows, columns, longest int, bound []int) *shiftedWalk {
	l := newLayout(m, max(rows, 1), columns, 2*uint64(longest)+1)
	return &shiftedWalk{
		m: m, layout: l, bound: bound, full: -1,
		parts:  make([]int, l.rows),
		demand: budget.Make[shiftedRow](m, l.rows+1),
		key:    make([]uint64, l.words),
	}
}

// solveShifted solves a problem on strict partitions, and changes the result by view.
func solveShifted(m *budget.Meter, job *problem, view view) Ints {
	var bound []int
	if job.columns < job.extent.columns+partAt(job.mu, 0) {
		bound = slices.Repeat([]int{job.columns}, job.rows)
	}
	w := newShiftedWalk(m, job.rows, job.columns, partAt(job.mu, 0), bound)
	w.trial = newTrial(job)
	return w.multiply(job.a, job.mu, view)
}

// multiply returns a·P_mu.
func (w *shiftedWalk) multiply(a Ints, mu []int, view view) Ints {
	states, next := new(table), new(table)
	w.load(w.m, states, a)
	before := 0
	for k, size := range mu {
		w.step(next, states, before, size, k+1 < len(mu))
		if w.stopped {
			return w.dense(w.m, view)
		}
		states, next, before = next, states, size
	}
	return w.unload(w.m, states, view)
}

// step sets next to the states reached by a strip of the given size.
// The strip before had the size before, which is 0 if there was none.
func (w *shiftedWalk) step(next, states *table, before, size int, record bool) {
	w.size, w.record, w.next, w.key = size, record, next, w.key[:w.shapeWords]
	if record {
		w.key = w.key[:w.words]
	}
	next.reset(len(w.key), states.limbs)
	for i := range states.len {
		var from []uint64
		if from, w.value = states.at(i); !isZero(w.value) {
			w.open(from, before)
			w.fill(0, 0, 0, 0)
		}
		if w.stopped {
			return
		}
	}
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
		fit := w.size
		if w.bound != nil {
			fit = min(fit, w.bound[r]-part)
		}
		d.room = [2]int{fit, fit}
		if r > 0 {
			gap := w.parts[r-1] - part
			d.room = [2]int{min(fit, gap-1), min(fit, gap)}
		}
		record := w.strip[r].get(from, w.stripMask)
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
		w.stopped = !w.goesOn(w.m)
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
