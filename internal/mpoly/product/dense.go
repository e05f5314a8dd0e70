package product

// The product lies in the set of points whose coordinates, and their sum, are
// bounded by its degrees. That set is closed downwards, so a polynomial on it is
// determined by its values at the same points, and the passage between the two
// is a triangular transform along each line of each axis: from powers to falling
// factorials on every axis, and then from those to values on every axis. See van
// der Hoeven and Schost, Multi-point evaluation in higher dimensions (2013).
//
// Both factors are evaluated modulo a few primes, the values multiplied, and the
// product interpolated and lifted by the Chinese remainder theorem. The cost is
// about the number of points times the degree, whatever the number of pairs.

import (
	"math/bits"

	"github.com/schubkit/schubkit/internal/budget"
)

// Costs in nanoseconds, fitted to BenchmarkMulFateman in package poly.
const (
	entryCost = 0.6 // for one entry of a triangular transform
	visitCost = 35  // for the rest of all the transforms, for a point, an axis and a prime
	primeCost = 1e5 // to find a prime
)

const (
	maxLine    = 1 << 10
	maxAxes    = 16
	maxPoints  = 1 << 30
	taskPoints = 1 << 13
)

// grid is a plan for a dense product. Its points are ranked in lexicographic order.
type grid struct {
	*problem
	points    int
	longest   int // the most points on a line
	primeBits int
	primes    int
	// tails[k][s+1] - tails[k][s] is the number of ways to choose the
	// coordinates from axis k on with a sum of at most s.
	tails [][]int64
}

// planDense reports whether the dense method costs less than the given rival.
func planDense(p *problem, rival float64) (*grid, bool) {
	if rival < primeCost || len(p.axes) > maxAxes {
		return nil, false
	}
	d := &grid{problem: p, tails: make([][]int64, len(p.axes)+1)}
	for _, a := range p.axes {
		if a.extent > maxLine {
			return nil, false
		}
		d.longest = max(d.longest, int(a.extent))
	}
	for k := len(p.axes); k >= 0; k-- {
		d.tails[k] = make([]int64, p.degree+2)
		for s := range p.degree + 1 {
			ways := int64(1)
			if k < len(p.axes) {
				ways = d.before(k, s, min(p.axes[k].extent, s+1))
			}
			if ways > maxPoints {
				return nil, false
			}
			d.tails[k][s+1], d.points = d.tails[k][s]+ways, int(ways)
		}
	}
	// The sum of the products along a line must stay below p·2^64.
	d.primeBits = min(62, 64-bits.Len(uint(d.longest)))
	d.primes = (p.bits+1)/(d.primeBits-1) + 1
	points, primes, perPoint := float64(d.points), float64(d.primes), 0.0
	for _, a := range p.axes {
		const transforms = 4 // those of the factors are partly empty
		perPoint += visitCost + transforms*entryCost*min(float64(a.extent)/2, float64(p.degree)/float64(len(p.axes)+1))
	}
	return d, primes*(primeCost+points*(perPoint+3*primes)+10*float64(d.longest*d.longest)) < rival
}

// before counts the ways to choose the coordinates from axis k on, with a sum of
// at most room and the first of them below e.
func (d *grid) before(k int, room, e int64) int64 {
	return d.tails[k+1][room+1] - d.tails[k+1][room+1-e]
}

func (d *grid) rank(point []int64) int32 {
	var rank int64
	room := d.degree
	for k, e := range point {
		rank += d.before(k, room, e)
		room -= e
	}
	return int32(rank)
}

// unrank sets point to the point of the given rank.
func (d *grid) unrank(point []int64, rank int64) {
	room := d.degree
	for k := range point {
		var e int64
		for e < room && d.before(k, room, e+1) <= rank {
			e++
		}
		point[k], rank, room = e, rank-d.before(k, room, e), room-e
	}
}

// lines lists the ranks of the points, line by line along one axis.
type lines struct {
	ranks  []int32
	starts []int32
}

func (d *grid) linesAlong(m *budget.Meter, axis int) lines {
	l := lines{ranks: budget.MakeFull[int32](m, d.points)[:0]}
	point := make([]int64, len(d.axes))
	var walk func(k int, room int64)
	walk = func(k int, room int64) {
		switch k {
		case axis:
			walk(k+1, room)
		case len(point):
			l.starts = append(budget.Grow(m, l.starts, 2), int32(len(l.ranks)))
			for point[axis] = range min(d.axes[axis].extent, room+1) {
				m.Tick(len(point))
				l.ranks = append(l.ranks, d.rank(point))
			}
		default:
			for e := range min(d.axes[k].extent, room+1) {
				point[k] = e
				walk(k+1, room-e)
			}
		}
	}
	walk(0, d.degree)
	l.starts = append(l.starts, int32(len(l.ranks)))
	return l
}

// transform applies t along every line of every axis.
func (d *grid) transform(m *budget.Meter, all []lines, t *triangle, values []uint64) {
	tasks := d.points/taskPoints + 1
	for _, l := range all {
		count := int64(len(l.starts) - 1)
		budget.Parallel(m, tasks, func(m *budget.Meter, _, task int) {
			scratch := make([]uint64, 2*t.size)
			for i := count * int64(task) / int64(tasks); i < count*int64(task+1)/int64(tasks); i++ {
				ranks := l.ranks[l.starts[i]:l.starts[i+1]]
				m.Tick(len(ranks) * len(ranks))
				t.apply(values, ranks, scratch)
			}
		})
	}
}

// ranksOf returns the rank of each term of a factor.
func (d *grid) ranksOf(m *budget.Meter, side int) []int32 {
	t, point := d.factors[side], make([]int64, len(d.axes))
	ranks := budget.Make[int32](m, t.Len())
	for i := range ranks {
		m.Tick(len(point))
		for k := range point {
			point[k] = d.axes[k].coordinate(side, t.key(i))
		}
		ranks[i] = d.rank(point)
	}
	return ranks
}

// bytes returns the memory that the method needs beside its result.
func (d *grid) bytes() int64 { return int64(d.points) * int64(8*(d.primes+1)+4*len(d.axes)) }

func (d *grid) run(m *budget.Meter) Terms {
	all := make([]lines, len(d.axes))
	budget.Parallel(m, len(all), func(m *budget.Meter, _, k int) { all[k] = d.linesAlong(m, k) })
	ranks := [2][]int32{d.ranksOf(m, 0), d.ranksOf(m, 1)}
	moduli := findModuli(m, d.primeBits, d.primes)
	residues := make([][]uint64, len(moduli))
	other := budget.MakeFull[uint64](m, d.points)
	for k, p := range moduli {
		t := newTriangles(m, p, d.longest)
		values := budget.MakeFull[uint64](m, d.points)
		clear(other)
		for side, v := range [2][]uint64{values, other} {
			for i, rank := range ranks[side] {
				v[rank] = p.reduce(m, &d.factors[side].Coeffs, i)
			}
			d.transform(m, all, &t.powersToFalling, v)
			d.transform(m, all, &t.fallingToValues, v)
		}
		for i, v := range other {
			values[i] = p.mul(values[i], p.scaled(v))
		}
		d.transform(m, all, &t.valuesToFalling, values)
		d.transform(m, all, &t.fallingToPowers, values)
		residues[k] = values
	}
	return d.lift(m, newRemainders(m, moduli), residues)
}

// lift returns the terms that have the given residues.
func (d *grid) lift(m *budget.Meter, crt *remainders, residues [][]uint64) Terms {
	f, g := d.factors[0], d.factors[1]
	origin := make([]uint64, f.Words)
	setSum(origin, f.key(0), g.key(0))
	for k := range d.axes {
		a := &d.axes[k]
		d.step(origin, a, -a.coordinate(0, f.key(0))-a.coordinate(1, g.key(0)))
	}
	tasks := (d.points + taskPoints - 1) / taskPoints
	return produce(m, f.Words, tasks, func(m *budget.Meter, _, task int, buffer *Terms) {
		point, digits, value := make([]int64, len(d.axes)), make([]uint64, len(residues)), make([]uint64, len(residues))
		top := d.points - 1 - task*taskPoints
		d.unrank(point, int64(top))
		for rank := top; rank > max(top-taskPoints, -1); rank-- {
			m.Tick(len(point) + len(digits)*len(digits))
			for k := range digits {
				digits[k] = residues[k][rank]
			}
			if nonzero(digits) {
				crt.solve(value, digits)
				appendSigned(&buffer.Coeffs, value)
				buffer.Keys = append(budget.Grow(m, buffer.Keys, len(origin)), origin...)
				for k, e := range point {
					d.step(buffer.Keys[len(buffer.Keys)-len(origin):], &d.axes[k], e)
				}
			}
			if last := len(point) - 1; point[last] > 0 {
				point[last]--
			} else if rank > 0 {
				d.unrank(point, int64(rank-1))
			}
		}
	})
}
