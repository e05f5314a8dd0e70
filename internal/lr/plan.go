package lr

import (
	"math"

	"github.com/schubkit/schubkit/internal/budget"
)

// A problem asks for the terms of a·s_mu, or of a·P_mu, that fit in a box.
type problem struct {
	a             Ints
	extent        extent // of a
	mu            []int
	rows, columns int
	strict        bool
	bound         []int // a shape that the terms must fit in too, or nil
}

// degree returns |mu|.
func (p *problem) degree() (n int) {
	for _, part := range p.mu {
		n += part
	}
	return n
}

// A plan is a way to solve a problem on dense arrays.
type plan struct {
	region
	minors [][]minor
	start  int // level of a
	split  int // rows of a head
	halves int // the expansion gives 2^halves times the product
	limbs  int // to start with
	// Shapes in the largest vector that is worked on, and in the largest before the last.
	widest, widestShared int
	cost                 float64 // in nanoseconds, roughly
}

// Limits of the dense method.
const (
	maxPlanCells = 1 << 22 // entries of the tables that count shapes
	maxHalf      = 1 << 24 // heads, or tails
	headroom     = 12      // bits by which coefficients are expected to grow
)

// Costs in nanoseconds, as BenchmarkWorkloads and BenchmarkShapes show them.
const (
	planCellCost = 6   // an entry of the tables that count shapes
	minorCost    = 40  // a cofactor in the plan
	headRowCost  = 0.3 // a row in the head of one shape, for one minor
	tailRowCost  = 0.9 // the same in the tail
	blockCost    = 3   // a row of one block, for one minor
	halfCost     = 25  // a row of a head or tail
	byteCost     = 0.4 // a byte of fresh memory
	stateCost    = 60  // a state reached by strips
)

// planningCost returns the cost of newPlan, which is infinite if there can be no plan.
func (r region) planningCost(mu []int) float64 {
	cells := 0.0
	for i, top := range r.top {
		cells += (float64(top-r.base[i]) + 1) * (float64(r.most) + 1)
	}
	if cells > maxPlanCells || len(mu) > maxMinorRows || len(r.base) < 2 {
		return math.Inf(1)
	}
	return cells*planCellCost + min(math.Ldexp(1, len(mu)), maxMinors)*float64(len(mu))*minorCost
}

// newPlan returns the cheapest plan. Its cost is infinite if there is none within the limits.
func newPlan(m *budget.Meter, job *problem, r region) plan {
	p, sweeps := plan{region: r, cost: math.Inf(1)}, 1.0
	if r.strict {
		p.minors, p.halves, sweeps = pfaffianMinors(m, job.mu), len(job.mu), 2
	} else {
		p.minors = determinantMinors(m, job.mu)
	}
	if p.minors == nil {
		return p
	}
	p.start = r.most - p.minors[len(p.minors)-1][0].degree
	p.limbs = (job.a.Coeffs.MaxBits()+p.halves+headroom)/64 + 1
	levels, tails := r.count(m, true)
	_, heads := r.count(m, false)
	var entries, windows, widest, widestShared, stored float64
	workers := 1
	for _, layer := range p.minors[1:] {
		results := 0.0
		for _, d := range layer {
			m.Tick(d.degree - d.least)
			window := 0.0
			for _, c := range levels[p.start+d.least : p.start+d.degree+1] {
				window += c
			}
			entries, windows = entries+window, windows+float64(d.degree-d.least+2)
			if d.whole {
				results += window
				continue
			}
			results += levels[p.start+d.degree]
			widestShared, widest = widest, max(widest, window)
		}
		stored, workers = max(stored, results), max(workers, min(len(layer), m.Threads()))
	}
	n, limbs := len(r.base), float64(p.limbs)
	for split := 1; split < n; split++ {
		h, t := heads[split], tails[n-split]
		bytes := 8*limbs*(2*stored+widest+float64(workers-1)*widestShared) + 12*float64(n)*(h+t)
		if !(max(h, t) <= maxHalf && bytes <= min(float64(m.Memory()), math.MaxInt)/2) ||
			!r.rows(0, split).packs() || !r.rows(split, n).packs() {
			continue
		}
		perEntry := limbs * (float64(split)*headRowCost + float64(n-split)*tailRowCost)
		cost := sweeps*(entries*perEntry+h*windows*float64(n)*blockCost) +
			(h*float64(split)+t*float64(n-split))*halfCost + bytes*byteCost
		if cost < p.cost {
			p.split, p.cost, p.widest, p.widestShared = split, cost, int(widest), int(widestShared)
		}
	}
	return p
}
