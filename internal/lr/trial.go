package lr

import (
	"math"

	"github.com/schubkit/schubkit/internal/budget"
)

// A trial counts the work of the strips, and decides when they give way to the dense method.
// It spends on planning only in proportion to the work already done.
type trial struct {
	job           *problem // or nil, if there is no alternative
	work, allowed int64    // in states reached
	stage         int      // the number of times that allowed was raised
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
	// planned is the stage of a trial that has its plan.
	planned = 2
)

func newTrial(job *problem) *trial {
	// With so few rows, the tableaux are no more than the shapes that the dense method would visit.
	few := !job.strict && job.extent.terms == 1 && (len(job.mu) == 1 || len(job.mu) == 2 && job.extent.rows <= 2)
	if few || job.degree() < minDenseDegree {
		return &trial{}
	}
	return &trial{job: job, allowed: firstAllowance}
}

// goesOn counts a state, and reports whether the strips may continue.
func (t *trial) goesOn(m *budget.Meter) bool {
	t.work++
	return t.work <= t.allowed || t.extend(m)
}

// final reports whether the allowance can rise no more.
func (t *trial) final() bool { return t.stage >= planned || t.allowed == math.MaxInt64 }

func (t *trial) extend(m *budget.Meter) bool {
	cost := math.Inf(1)
	switch t.stage++; {
	case t.stage > planned:
		return false
	case t.job == nil:
	case t.stage == 1:
		var ok bool
		if t.region, ok = regionOf(m, t.job); ok {
			cost = t.region.planningCost(t.job.mu)
		}
	default:
		t.plan = newPlan(m, t.job, t.region)
		cost = t.plan.cost * trialShare
	}
	t.allowed = math.MaxInt64
	if cost < math.MaxInt64 {
		t.allowed = int64(cost / stateCost)
	}
	return true
}

// dense solves the problem after the strips have given way.
func (t *trial) dense(m *budget.Meter, view view) Ints { return t.plan.multiply(m, t.job.a, view) }
