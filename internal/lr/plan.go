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
		cost := sweeps*(entries*perEntry+h*windows*float64(n)*blockCost) + (h*float64(split)+t*float64(n-split))*halfCost
		if cost < p.cost {
			p.split, p.cost, p.widest, p.widestShared = split, cost, int(widest), int(widestShared)
		}
	}
	return p
}

// A trial counts the work of the strips, and decides when they give way to the dense method.
// It spends on planning only in proportion to the work already done.
type trial struct {
	job           *problem // or nil, if there is no alternative
	work, allowed int64    // in states reached
	stage         int
	region        region
	plan          plan
}

const (
	// firstAllowance is the work below which no other method is considered.
	firstAllowance = 500
	// trialShare is the part of the cost of the dense method that the strips may spend first.
	trialShare = 1.0 / 32
	// minDenseDegree is the least |μ| for which tableaux can be many more than shapes.
	minDenseDegree = 3
)

func newTrial(job *problem) trial {
	degree := 0
	for _, part := range job.mu {
		degree += part
	}
	if degree < minDenseDegree {
		return trial{}
	}
	return trial{job: job, allowed: firstAllowance}
}

// goesOn counts a state, and reports whether the strips may continue.
func (t *trial) goesOn(m *budget.Meter) bool {
	t.work++
	return t.work <= t.allowed || t.extend(m)
}

func (t *trial) extend(m *budget.Meter) bool {
	cost := math.Inf(1)
	switch t.stage++; {
	case t.job == nil:
	case t.stage == 1:
		var ok bool
		if t.region, ok = regionOf(m, t.job); ok {
			cost = t.region.planningCost(t.job.mu)
		}
	case t.stage == 2:
		t.plan = newPlan(m, t.job, t.region)
		cost = t.plan.cost * trialShare
	default:
		return false
	}
	t.allowed = math.MaxInt64
	if cost < math.MaxInt64 {
		t.allowed = int64(cost / stateCost)
	}
	return true
}

// dense solves the problem after the strips have given way.
func (t *trial) dense(m *budget.Meter, view view) Ints { return t.plan.multiply(m, t.job.a, view) }
