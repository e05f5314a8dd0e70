package lr

import (
	"math/bits"

	"github.com/schubkit/schubkit/internal/budget"
	"github.com/schubkit/schubkit/internal/seq"
)

// A region is the set of partitions between base and top that have at most most cells more
// than base. That number of cells is the level of a partition.
type region struct {
	base, top []int
	most      int
	strict    bool // whether it has only strict partitions
}

// rows returns the region of the rows from, …, to-1 alone.
func (r region) rows(from, to int) region {
	r.base, r.top = r.base[from:to], r.top[from:to]
	return r
}

// under returns the greatest part that may follow the given one.
func (r region) under(part int) int {
	if r.strict && part != 0 {
		return part - 1
	}
	return part
}

// highest returns the highest level.
func (r region) highest() (level int) {
	for i, top := range r.top {
		level += min(top-r.base[i], r.most-level)
	}
	return level
}

// packs reports whether a word can hold the rows, each less its base.
func (r region) packs() bool {
	width := 0
	for i, top := range r.top {
		width += bits.Len(uint(top - r.base[i]))
	}
	return width <= 64
}

// count returns the number of shapes at each level, and in the first k rows alone for each k;
// or in the last k rows, if upward is set.
func (r region) count(m *budget.Meter, upward bool) (levels, shapes []float64) {
	n, size := len(r.base), r.most+1
	shapes = make([]float64, n+1)
	// Parts are negated on the way down, so that they always increase from one row to the next.
	// Then counts[(x-low)*size+s] is the number of shapes of level s whose latest part is x.
	var counts []float64
	low := 0
	levels = make([]float64, size)
	levels[0] = 1
	for k := range n {
		i, from, to := k, -r.top[k], -r.base[k]
		if upward {
			i = n - 1 - k
			from, to = r.base[i], r.top[i]
		}
		if k > 0 {
			clear(levels)
		}
		next := budget.Make[float64](m, (to-from+1)*size)
		for x := from; x <= to; x++ {
			for ; low <= r.under(x) && len(counts) > 0; low, counts = low+1, counts[size:] {
				addFloats(levels, counts[:size])
			}
			if level := max(x, -x) - r.base[i]; level < size {
				copy(next[(x-from)*size+level:], levels[:size-level])
			}
		}
		counts, low = next, from
		for _, c := range counts {
			shapes[k+1] += c
		}
	}
	clear(levels)
	for ; len(counts) > 0; counts = counts[size:] {
		addFloats(levels, counts[:size])
	}
	return levels, shapes
}

func addFloats(dst, src []float64) {
	for i, v := range src {
		dst[i] += v
	}
}

// regionOf returns a region that holds every shape of the product, and all between them and
// those of its first factor. It fails unless that is homogeneous.
func regionOf(m *budget.Meter, p *problem) (r region, ok bool) {
	a, e, mu, rows, columns := p.a, p.extent, p.mu, p.rows, p.columns
	r.strict = p.strict
	union := make([]int, rows)
	r.base, r.top = make([]int, rows), make([]int, rows)
	seq.Append(r.base[:0], seq.Partition(a.Keys[0]).Row())
	var parts []int
	for _, lambda := range a.Keys {
		m.Tick(e.rows)
		if lambda.Size() != e.size {
			return r, false
		}
		parts = seq.Append(parts[:0], seq.Partition(lambda).Row())
		for i := range e.rows {
			r.base[i], union[i] = min(r.base[i], partAt(parts, i)), max(union[i], partAt(parts, i))
		}
	}
	r.most = e.size + p.degree()
	degree := r.most
	for i := range rows {
		m.Tick(len(mu))
		r.most -= r.base[i]
		r.top[i] = min(columns, degree/(i+1))
		if p.bound != nil {
			r.top[i] = min(r.top[i], p.bound[i])
		}
		for j := range min(i, len(mu)) + 1 {
			// Weyl's inequality, which holds for shifted shapes too.
			r.top[i] = min(r.top[i], union[i-j]+partAt(mu, j))
		}
		columns = r.under(r.top[i])
	}
	return r, true
}
