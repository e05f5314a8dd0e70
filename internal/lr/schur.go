package lr

import (
	"math"
	"slices"

	"github.com/schubkit/schubkit/internal/budget"
	"github.com/schubkit/schubkit/internal/comb"
	"github.com/schubkit/schubkit/partition"
)

// Mul returns the product of two combinations of Schur functions.
func Mul(m *budget.Meter, a, b Ints) Ints {
	ea, eb := extentOf(m, a), extentOf(m, b)
	if ea.terms == 0 || eb.terms == 0 {
		return Ints{}
	}
	checkSizes(ea.size, eb.size)
	if ea.simpler(eb) {
		a, b, ea, eb = b, a, eb, ea
	}
	var view view
	if eb.columns < eb.rows && ea.columns+eb.columns < ea.rows+eb.rows {
		a, b, view = conjugateAll(m, a), conjugateAll(m, b), conjugate
		ea.rows, ea.columns = ea.columns, ea.rows
	}
	return sumOver(m, b, func(m *budget.Meter, mu partition.Partition) Ints {
		parts := mu.Ints()
		c := choice{m: m, a: a, extent: ea, mu: parts, rows: ea.rows + len(parts), columns: ea.columns + mu.Part(1)}
		if terms, ok := addStrips(m, a, ea, stripsOf(parts, nil), view, c.patience); ok {
			return terms
		}
		return c.dense(view)
	})
}

// Skew returns the skew Schur function of outer/inner in Schur functions.
// It is 0 unless outer contains inner.
func Skew(m *budget.Meter, outer, inner partition.Partition) Ints {
	if !outer.Contains(inner) {
		return Ints{}
	}
	var view view
	if outer.Part(1) < outer.Len() {
		outer, inner, view = outer.Conjugate(), inner.Conjugate(), conjugate
	}
	// Complements in a box turn the skew function into a product, cut off at the box.
	parts, mu, columns := outer.Ints(), inner.Ints(), outer.Part(1)
	c := choice{m: m, mu: mu, rows: len(parts), columns: columns}
	patience := endless
	if int64(c.rows)*int64(columns) <= maxPlanCells {
		c.a = comb.Unit(newPartition(m, nil, boxComplement(nil, parts, columns)))
		c.extent, patience = extentOf(m, c.a), c.patience
	}
	if terms, ok := addStrips(m, comb.Unit(partition.Partition{}), extent{}, stripsOf(parts, mu), view, patience); ok {
		return terms
	}
	return c.dense(func(m *budget.Meter, buf, parts []int) []int {
		buf = boxComplement(buf, parts, columns)
		if view != nil {
			buf = append(buf[:0], view(m, buf, buf)[len(parts):]...)
		}
		return buf
	})
}

// boxComplement appends to buf the complement of parts in a box with as many rows.
func boxComplement(buf, parts []int, columns int) []int {
	for _, part := range slices.Backward(parts) {
		buf = append(buf, columns-part)
	}
	return buf
}

// A choice decides when the strips give way to the dense method, for the terms of a·s_mu in a box.
// It spends on planning only in proportion to the work already done.
type choice struct {
	m             *budget.Meter
	a             Ints
	extent        extent
	mu            []int
	rows, columns int

	asked   int // calls of patience
	region  region
	plan    plan
	limbs   int
	allowed int64
}

const (
	// trialShare is the part of the cost of the dense method that the strips may spend first.
	trialShare = 1.0 / 16
	// headroom is the number of bits by which coefficients are expected to grow.
	headroom = 12
)

// patience returns the work that the strips may reach. It is called when they pass its last answer.
func (c *choice) patience() int64 {
	cost := math.Inf(1)
	switch c.asked++; c.asked {
	case 1:
		var ok bool
		if c.region, ok = regionOf(c.m, c.a, c.extent, c.mu, c.rows, c.columns); ok {
			cost = c.region.planningCost(c.mu)
		}
	case 2:
		c.limbs = (c.a.Coeffs.MaxBits()+headroom)/64 + 1
		c.plan = newPlan(c.m, c.region, c.mu, c.limbs)
		cost = c.plan.cost * trialShare
	default:
		return 0
	}
	if cost > math.MaxInt64 {
		return endless()
	}
	c.allowed = max(c.allowed, firstAllowance, int64(cost/stateCost)) + 1
	return c.allowed
}

func (c *choice) dense(view view) Ints { return c.plan.multiply(c.m, c.a, c.limbs, view) }
