package lr

import (
	"math"
	"math/bits"
	"slices"

	"github.com/schubkit/schubkit/internal/budget"
	"github.com/schubkit/schubkit/internal/seq"
)

// A minor of the Jacobi–Trudi matrix takes some columns and as many of the last rows.
// It is the signed sum of its cofactors, each times the h that makes up the degree.
type minor struct {
	columns   uint64
	degree    int
	least     int // degree of a cofactor
	cofactors []cofactor
}

type cofactor struct {
	index    int // among the minors with one row less
	negative bool
}

// Limits of the dense method.
const (
	maxMinors    = 1 << 14
	maxPlanCells = 1 << 22 // entries of the tables that count shapes
	maxHalf      = 1 << 24 // heads, or tails
)

// minorsOf returns the nonzero minors of det(h_{μ_i-i+j}) by their number of rows, or nil if
// there are too many. The longest rows come last, so that few minors are of high degree.
func minorsOf(m *budget.Meter, mu []int) [][]minor {
	layers, count := [][]minor{{{}}}, 0
	for i := len(mu) - 1; i >= 0; i-- {
		var next []minor
		place := map[uint64]int{}
		for index, from := range layers[len(layers)-1] {
			m.Tick(10 * len(mu))
			for j := max(i-mu[i], 0); j < len(mu); j++ {
				columns := from.columns | 1<<j
				if columns == from.columns {
					continue
				}
				k, known := place[columns]
				if !known {
					if count++; count > maxMinors {
						return nil
					}
					k, place[columns] = len(next), len(next)
					next = append(next, minor{columns: columns, degree: from.degree + mu[i] - i + j, least: from.degree})
				}
				next[k].least = min(next[k].least, from.degree)
				next[k].cofactors = append(next[k].cofactors, cofactor{index, bits.OnesCount64(columns&(1<<j-1))%2 == 1})
			}
		}
		layers = append(layers, next)
	}
	return layers
}

// A region is the set of partitions between base and top that have at most most cells more
// than base. That number of cells is the level of a partition.
type region struct {
	base, top []int
	most      int
}

// rows returns the region of the rows from, …, to-1 alone.
func (r region) rows(from, to int) region { return region{r.base[from:to], r.top[from:to], r.most} }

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
			for ; low <= x && len(counts) > 0; low, counts = low+1, counts[size:] {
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

// regionOf returns a region that holds every shape of a·s_mu, less those that leave the given
// box, and all between them and a. It fails unless a is homogeneous.
func regionOf(m *budget.Meter, a Ints, e extent, mu []int, rows, columns int) (r region, ok bool) {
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
	r.most = e.size
	for _, part := range mu {
		r.most += part
	}
	degree := r.most
	for i := range rows {
		m.Tick(len(mu))
		r.most -= r.base[i]
		r.top[i] = min(columns, degree/(i+1))
		for j := range min(i, len(mu)) + 1 {
			// Weyl's inequality.
			r.top[i] = min(r.top[i], union[i-j]+partAt(mu, j))
		}
	}
	return r, true
}

// A plan is a way to multiply by a Schur function on dense arrays.
type plan struct {
	region
	minors [][]minor
	start  int     // level of the other factor
	split  int     // rows of a head
	cost   float64 // in nanoseconds, roughly
}

// Costs in nanoseconds, as BenchmarkWorkloads and BenchmarkShapes show them.
const (
	planCellCost = 6   // an entry of the tables that count shapes
	minorCost    = 40  // a cofactor in the plan
	entryCost    = 0.7 // a row of one shape, for one minor
	blockCost    = 3   // a row of one block, for one minor
	halfCost     = 15  // a row of a head or tail
	stateCost    = 60  // a state reached by a stripWalk
)

// planningCost returns the cost of newPlan, which is infinite if there can be no plan.
func (r region) planningCost(mu []int) float64 {
	cells := 0.0
	for i, top := range r.top {
		cells += (float64(top-r.base[i]) + 1) * (float64(r.most) + 1)
	}
	if cells > maxPlanCells || len(mu) > 64 || len(r.base) < 2 {
		return math.Inf(1)
	}
	return cells*planCellCost + min(math.Ldexp(1, len(mu)), maxMinors)*float64(len(mu))*minorCost
}

// newPlan returns the cheapest plan. Its cost is infinite if there is none within the limits.
func newPlan(m *budget.Meter, r region, mu []int, limbs int) plan {
	p := plan{region: r, minors: minorsOf(m, mu), cost: math.Inf(1)}
	if p.minors == nil {
		return p
	}
	p.start = r.most - p.minors[len(mu)][0].degree
	levels, tails := r.count(m, true)
	_, heads := r.count(m, false)
	var entries, windows, widest, stored float64
	for _, layer := range p.minors[1:] {
		results := 0.0
		for _, d := range layer {
			m.Tick(d.degree - d.least)
			window := 0.0
			for _, c := range levels[p.start+d.least : p.start+d.degree+1] {
				window += c
			}
			entries, widest = entries+window, max(widest, window)
			windows += float64(d.degree - d.least + 2)
			results += levels[p.start+d.degree]
		}
		stored = max(stored, results)
	}
	n, threads := len(r.base), float64(min(m.Threads(), len(slices.MaxFunc(p.minors, func(a, b []minor) int { return len(a) - len(b) }))))
	for split := 1; split < n; split++ {
		h, t := heads[split], tails[n-split]
		bytes := 8*float64(limbs)*(2*stored+threads*widest) + 12*float64(n)*(h+t)
		if max(h, t) > maxHalf || bytes > min(float64(m.Memory())/2, math.MaxInt/2) ||
			!r.rows(0, split).packs() || !r.rows(split, n).packs() {
			continue
		}
		cost := float64(n) * (entries*float64(limbs)*entryCost + h*windows*blockCost + (h+t)*halfCost)
		if cost < p.cost {
			p.split, p.cost = split, cost
		}
	}
	return p
}
