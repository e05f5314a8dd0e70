package lr

import (
	"slices"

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

// shiftedProblem asks for the terms of P_lambda·P_mu in a box.
func shiftedProblem(m *budget.Meter, lambda []int, mu partition.Partition, rows, columns int) *problem {
	a := comb.Unit(newPartition(m, nil, lambda))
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
	n, size := outer.Part(1), outer.Size()-inner.Size()
	if inner.Size() < size && n <= maxStaircase {
		// Complements in the staircase (n, …, 1) exchange the roles of outer and ν.
		start := strictComplement(nil, outer.Ints(), n)
		return solveShifted(m, shiftedProblem(m, start, inner, min(n, len(start)+inner.Len()), n), func(_ *budget.Meter, buf, parts []int) []int {
			return strictComplement(buf, parts, n)
		})
	}
	s := newContentSearch(m, outer, inner)
	s.extend(size)
	return s.out.terms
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
	s := newContentSearch(m, nu, lambda)
	s.only = mu.Ints()
	s.extend(mu.Size())
	return coeffOf(s.out.terms, mu)
}

// A contentSearch counts the tableaux of a skew shifted shape by content, one part at a time.
type contentSearch struct {
	*shiftedWalk
	only    []int    // the one content that is wanted, or nil
	content []int    // its parts so far
	layers  []*table // the states after each of them
	out     *collector
}

func newContentSearch(m *budget.Meter, outer, inner partition.Partition) *contentSearch {
	s := &contentSearch{
		shiftedWalk: newShiftedWalk(m, outer.Len(), outer.Part(1), outer.Part(1), outer.Ints()),
		out:         newCollector(m, nil, 1, nil),
	}
	for range outer.Len() + 1 {
		s.layers = append(s.layers, new(table))
	}
	s.load(m, s.layers[0], comb.Unit(inner))
	return s
}

// extend tries each way to complete the content by rest cells.
func (s *contentSearch) extend(rest int) {
	k := len(s.content)
	states := s.layers[k]
	if rest == 0 {
		// The only state is the outer shape.
		_, value := states.at(0)
		s.out.add(s.content, slices.Clone(value))
		return
	}
	if k == s.rows {
		return
	}
	// The rows above are full, and no later letter enters row k, so this strip must fill it.
	before, least, most := 0, 0, min(rest, s.bound[k])
	if k > 0 {
		before = s.content[k-1]
		most = min(most, before-1)
	}
	if s.only != nil {
		least, most = s.only[k], min(most, s.only[k])
	}
	least = max(least, (rest-1)/(s.rows-k)+1, s.shortestGap(states, k))
	for size := most; size >= least; size-- {
		s.full = k
		s.step(s.layers[k+1], states, before, size, size < rest)
		if s.layers[k+1].len > 0 {
			s.content = append(s.content, size)
			s.extend(rest - size)
			s.content = s.content[:k]
		}
	}
}

// shortestGap returns the least number of cells that a state lacks in row k.
func (s *contentSearch) shortestGap(states *table, k int) int {
	longest := 0
	for i := range states.len {
		key, _ := states.at(i)
		longest = max(longest, int(s.shape[k].get(key, s.shapeMask)))
	}
	return s.bound[k] - longest
}
