package symbasis

import (
	"math"
	"slices"

	"github.com/schubkit/schubkit/internal/budget"
	"github.com/schubkit/schubkit/partition"
)

// A step parametrises a rule: it moves k cells, and a rule that removes them
// leaves at most the given number of rows.
type step struct{ k, rows int }

// An emitter receives a shape, which it must not keep or change, and its coefficient.
type emitter func(shape []int, weight int64)

// A rule lists the image of a shape under a linear operator.
type rule func(shape []int, s step, emit emitter)

// A Frame bounds the shapes of interest: it gives the greatest length of each row, counted
// from 0, and decreases weakly. Rules that only add cells can drop what has left the frame.
type Frame func(row int) int

// Rows returns the frame of the shapes with at most the given number of rows.
func Rows(rows int) Frame {
	return func(row int) int {
		if row < rows {
			return math.MaxInt
		}
		return 0
	}
}

// Unbounded is the frame that holds every shape.
func Unbounded(int) int { return math.MaxInt }

// Hull returns the smallest frame that holds the shapes.
func Hull(shapes []partition.Partition) Frame {
	var hull []int
	for _, lambda := range shapes {
		for i, p := range lambda.Ints() {
			if i == len(hull) {
				hull = append(hull, 0)
			}
			hull[i] = max(hull[i], p)
		}
	}
	return func(row int) int { return part(hull, row) }
}

func part(shape []int, row int) int {
	if row < len(shape) {
		return shape[row]
	}
	return 0
}

func trim(shape []int) []int {
	for len(shape) > 0 && shape[len(shape)-1] == 0 {
		shape = shape[:len(shape)-1]
	}
	return shape
}

func sign(exponent int) int64 { return int64(1 - 2*(exponent&1)) }

// A strips lists horizontal strips by sharing cells among the rows that have room.
// Every branch of its search ends in a strip.
type strips struct {
	shape []int
	slots []slot
	unit  int // what one cell adds to its row: -1 to remove cells
	emit  emitter
}

// A slot is a row with room for cells; later is the room in the slots after it.
type slot struct{ row, room, later int }

func (g *strips) open(row, room int) {
	if room > 0 {
		g.slots = append(g.slots, slot{row: row, room: room})
	}
}

func (g *strips) run(k, unit int, emit emitter) {
	total := 0
	for i := len(g.slots) - 1; i >= 0; i-- {
		g.slots[i].later = total
		total += g.slots[i].room
	}
	if 0 <= k && k <= total {
		g.unit, g.emit = unit, emit
		g.share(0, k)
	}
}

func (g *strips) share(i, k int) {
	if k == 0 {
		g.emit(trim(g.shape), 1)
		return
	}
	s := g.slots[i]
	old := g.shape[s.row]
	for cells := min(k, s.room); cells >= max(0, k-s.later); cells-- {
		g.shape[s.row] = old + g.unit*cells
		g.share(i+1, k-cells)
	}
	g.shape[s.row] = old
}

// addStrips is Pieri's rule for h_k·s_λ.
func addStrips(frame Frame) rule {
	var g strips
	return func(shape []int, s step, emit emitter) {
		g.shape, g.slots = append(append(g.shape[:0], shape...), 0), g.slots[:0]
		above := g.shape[0] + s.k
		for i, p := range g.shape {
			g.open(i, min(above, frame(i))-p)
			above = p
		}
		g.run(s.k, 1, emit)
	}
}

// remove is the coefficient of x^k in s_λ(x, …), for a shape with at most s.rows+1 rows.
func (g *strips) remove(shape []int, s step, emit emitter) {
	g.shape, g.slots = append(g.shape[:0], shape...), g.slots[:0]
	if len(shape) > s.rows {
		s.k -= shape[s.rows]
		g.shape = g.shape[:s.rows]
	}
	for i, p := range g.shape {
		g.open(i, p-part(shape, i+1))
	}
	g.run(s.k, -1, emit)
}

// removeShiftedStrips is the coefficient of x^k in P_λ(x, …): the strict μ for which λ/μ is a
// horizontal strip, each with the weight 2^(a-ℓ(λ)+ℓ(μ)), where λ/μ has a runs of columns.
func removeShiftedStrips(m *budget.Meter) rule {
	var g strips
	return func(lambda []int, s step, emit emitter) {
		g.remove(lambda, s, func(mu []int, _ int64) {
			m.Tick(len(lambda))
			doublings := len(mu) - len(lambda)
			for i, p := range lambda {
				q := part(mu, i)
				joined := i > 0 && mu[i-1] == p
				if joined && q == p {
					return
				}
				if q < p && !joined {
					doublings++
				}
			}
			if doublings > 62 {
				budget.Abort(budget.TooLarge("a shifted shape of %d rows has too many strips", len(lambda)))
			}
			emit(mu, 1<<doublings)
		})
	}
}

// addHooks is the Murnaghan–Nakayama rule for p_k·s_λ.
func addHooks(frame Frame) rule {
	var h hooks
	return func(shape []int, s step, emit emitter) { h.add(shape, s.k, 0, frame, emit) }
}

// addSpecialHooks adds the signed rim hooks that end in a new cell of the first column.
// See Eğecioğlu and Remmel, A combinatorial interpretation of the inverse Kostka matrix.
func addSpecialHooks() rule {
	var h hooks
	return func(shape []int, s step, emit emitter) { h.add(shape, s.k, len(shape), Unbounded, emit) }
}

// A hooks holds the scratch space for adding rim hooks.
type hooks struct{ out []int }

// add lists the rim hooks of k cells whose lowest row is first or a later one.
// On an abacus with beads at λ_i - i, the bead of row low moves up by k, to row top.
func (h *hooks) add(shape []int, k, first int, frame Frame, emit emitter) {
	top := 0
	for low := first; low < len(shape)+k && frame(low) > 0; low++ {
		bead := part(shape, low) - low + k
		for part(shape, top)-top > bead {
			top++
		}
		if part(shape, top)-top == bead {
			continue
		}
		out := append(append(h.out[:0], shape[:top]...), bead+top)
		fits := out[top] <= frame(top)
		for i := top; fits && i < low; i++ {
			out = append(out, part(shape, i)+1)
			fits = out[i+1] <= frame(i+1)
		}
		if h.out = out; fits {
			h.out = append(out, shape[min(low+1, len(shape)):]...)
			emit(h.out, sign(low-top))
		}
	}
}

// removeHooks is the adjoint of addHooks.
func removeHooks() rule {
	var out []int
	return func(shape []int, s step, emit emitter) {
		low := 0
		for top, p := range shape {
			bead := p - top - s.k
			if bead <= -len(shape) {
				return
			}
			for low+1 < len(shape) && shape[low+1]-(low+1) >= bead {
				low++
			}
			if shape[low]-low == bead {
				continue
			}
			out = append(out[:0], shape...)
			for i := top; i < low; i++ {
				out[i] = shape[i+1] - 1
			}
			out[low] = bead + low
			emit(trim(out), sign(low-top))
		}
	}
}

// inserted puts the part k in its place in shape, whose storage it reuses.
func inserted(shape []int, k int) []int {
	i := len(shape)
	for i > 0 && shape[i-1] < k {
		i--
	}
	return slices.Insert(shape, i, k)
}

// without writes shape, less the part in the given row, over buf.
func without(buf, shape []int, row int) []int {
	return append(append(buf[:0], shape[:row]...), shape[row+1:]...)
}

// run returns the number of parts that equal the first.
func run(shape []int) int {
	n := 1
	for n < len(shape) && shape[n] == shape[0] {
		n++
	}
	return n
}

// insertPart is the product by a generator of a multiplicative basis, or by 1 if k is 0.
func insertPart() rule {
	var out []int
	return func(shape []int, s step, emit emitter) {
		out = inserted(append(out[:0], shape...), s.k)
		emit(trim(out), 1)
	}
}

// raisePart is the rule for p_k·m_λ in the given number of variables: k is added to one part,
// possibly 0, and the coefficient is the multiplicity of the new part.
func raisePart(variables int) rule {
	var out []int
	return func(shape []int, s step, emit emitter) {
		raise := func(rest []int, p int) {
			out = inserted(rest, p)
			emit(out, int64(run(out[slices.Index(out, p):])))
		}
		for i := 0; i < len(shape); i += run(shape[i:]) {
			raise(without(out, shape, i), shape[i]+s.k)
		}
		if len(shape) < variables {
			raise(append(out[:0], shape...), s.k)
		}
	}
}
