package lr

import (
	"github.com/schubkit/schubkit/internal/budget"
	"github.com/schubkit/schubkit/internal/comb"
	"github.com/schubkit/schubkit/internal/zint"
	"github.com/schubkit/schubkit/partition"
)

// MulP returns the product of two combinations of Schur P-functions.
func MulP(m *budget.Meter, a, b Ints) Ints {
	ea, eb := extentOf(m, a), extentOf(m, b)
	if ea.terms == 0 || eb.terms == 0 {
		return Ints{}
	}
	checkSizes(ea.size, eb.size)
	if ea.simpler(eb) {
		a, b, ea, eb = b, a, eb, ea
	}
	return sumOver(m, b, func(m *budget.Meter, mu partition.Partition) Ints {
		return solveShifted(m, &problem{
			a: a, extent: ea, mu: mu.Ints(), rows: ea.rows + mu.Len(), columns: ea.columns + mu.Part(1), strict: true,
		}, nil)
	})
}

// PToSchur writes a combination of Schur P-functions in Schur functions.
//
// In n variables P_δ·s_μ = P_{δ+μ} for δ = (n, …, 1), and no μ in P_λ has more than λ_1 rows.
// So the expansion of P_λ is read from the terms of P_δ·P_λ that have n = λ_1 rows.
func PToSchur(m *budget.Meter, a Ints) Ints {
	return sumOver(m, a, func(m *budget.Meter, lambda partition.Partition) Ints {
		n := lambda.Part(1)
		if n > budget.MaxIndex {
			budget.Abort(tooManyParts(n))
		}
		delta := strictComplement(nil, nil, n)
		return solveShifted(m, shiftedProblem(m, delta, lambda, n, 2*n), func(_ *budget.Meter, buf, parts []int) []int {
			for i, part := range parts {
				buf = append(buf, part-delta[i])
			}
			return buf
		})
	})
}

// solveShifted solves a problem on strict partitions, and changes the result by view.
func solveShifted(m *budget.Meter, job *problem, view view) Ints {
	t := newTrial(job)
	if terms, ok := addShiftedStrips(m, job, view, t); ok {
		return terms
	}
	return t.dense(m, view)
}

// shiftedProblem asks for the terms of P_lambda·P_mu in a box.
func shiftedProblem(m *budget.Meter, lambda []int, mu partition.Partition, rows, columns int) *problem {
	a := comb.Unit(newPartition(m, nil, lambda))
	checkSizes(a.Keys[0].Size(), mu.Size())
	return &problem{a: a, extent: extentOf(m, a), mu: mu.Ints(), rows: rows, columns: columns, strict: true}
}

// strictComplement appends to buf the numbers n, …, 1 that are not parts.
func strictComplement(buf, parts []int, n int) []int {
	for ; n > 0; n-- {
		if partAt(parts, 0) == n {
			parts = parts[1:]
		} else {
			buf = append(buf, n)
		}
	}
	return buf
}

// SkewQ returns the skew Schur Q-function of outer/inner in Schur Q-functions: the coefficient of
// Q_ν is that of P_outer in P_inner·P_ν. It is 0 unless outer contains inner.
func SkewQ(m *budget.Meter, outer, inner partition.Partition) Ints {
	if !outer.Contains(inner) {
		return Ints{}
	}
	return sorted(m, skewQ(m, outer, inner))
}

func skewQ(m *budget.Meter, outer, inner partition.Partition) Ints {
	n, size := outer.Part(1), outer.Size()-inner.Size()
	// Complements in the staircase (n, …, 1) exchange the roles of outer and ν.
	complement := func(_ *budget.Meter, buf, parts []int) []int { return strictComplement(buf, parts, n) }
	t := new(trial)
	if n <= maxStaircase {
		start := complement(m, nil, outer.Ints())
		job := shiftedProblem(m, start, inner, min(n, len(start)+inner.Len()), n)
		if inner.Size() < size {
			return solveShifted(m, job, complement)
		}
		t = newTrial(job)
	}
	if s := newContentSearch(m, outer, inner, t); s.extend(size) {
		return s.out.terms
	}
	return t.dense(m, complement)
}

// maxStaircase is the longest row for which SkewQ takes complements, which have that many rows.
const maxStaircase = 64

// CoeffP returns the coefficient of P_nu in P_lambda·P_mu.
func CoeffP(m *budget.Meter, nu, lambda, mu partition.Partition) zint.Int {
	if nu.Size()-lambda.Size() != mu.Size() || !nu.Contains(lambda) || !nu.Contains(mu) {
		return zint.Int{}
	}
	if lambda.Size() < mu.Size() {
		lambda, mu = mu, lambda
	}
	job := shiftedProblem(m, lambda.Ints(), mu, nu.Len(), nu.Part(1))
	job.bound = nu.Ints()
	s := newContentSearch(m, nu, lambda, newTrial(job))
	if s.only = job.mu; s.extend(mu.Size()) {
		return coeffOf(s.out.terms, mu)
	}
	return coeffOf(s.trial.dense(m, nil), nu)
}
