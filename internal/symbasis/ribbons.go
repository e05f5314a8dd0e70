package symbasis

import "github.com/schubkit/schubkit/internal/budget"

// The product of s_λ and h_n(x1^k, x2^k, …) is a signed sum over the horizontal strips of n ribbons
// of k cells. On an abacus with k runners, the beads of λ take n steps along their runners in
// all, and none reaches the old place of the bead before it. The sign is that of the permutation
// that sorts the beads again. See Macdonald, Section I.8, Example 7, and Lascoux, Leclerc and
// Thibon, Ribbon tableaux, Hall–Littlewood functions, quantum affine algebras and unipotent varieties.

// MulDilated returns a·p_k[g] in Schur functions, where a is given in those and g in the h_μ.
// Its degree must not be above MaxDegree.
func MulDilated(m *budget.Meter, a, g Terms, k int) Terms {
	sp := newSpace(m)
	for i, lambda := range a.Keys {
		sp.add(sp.id(lambda.Ints()), a.Coeffs.At(i))
	}
	r := addStrips(Unbounded)
	if k > 1 {
		r = addRibbons(m, k)
	}
	op := newOperator(sp, r, false)
	return hornerTimes(sp, g, sp.take(), func(n int, v vector) { op.apply(v, step{k: n}, 1) })
}

// addRibbons is the rule for p_k[h_n]·s_λ, where n is the size of the step.
func addRibbons(m *budget.Meter, k int) rule {
	var g strips
	var out, before []int // before holds the last bead seen on each runner
	return func(shape []int, s step, emit emitter) {
		if k > budget.MaxIndex {
			budget.Abort(budget.TooLarge("a partition would have %d parts, more than %d", k, budget.MaxIndex))
		}
		beads := len(shape) + k
		before = budget.Grow(m, before[:0], k)[:k]
		clear(before)
		g.shape, g.slots = g.shape[:0], g.slots[:0]
		for i := range beads {
			bead, room := part(shape, i)+beads-i, s.k
			if above := before[bead%k]; above > 0 {
				room = (above-bead)/k - 1
			}
			before[bead%k] = bead
			g.shape = append(g.shape, bead)
			g.open(i, room)
		}
		g.run(s.k, k, func(moved []int, _ int64) {
			out = append(out[:0], moved...)
			swaps := 0
			for i, bead := range moved {
				for ; i > 0 && out[i-1] < bead; i-- {
					out[i] = out[i-1]
					swaps++
				}
				out[i] = bead
			}
			for i := range out {
				out[i] -= beads - i
			}
			m.Tick(beads + swaps)
			emit(trim(out), sign(swaps))
		})
	}
}
