package symbasis

import (
	"github.com/schubkit/schubkit/internal/budget"
)

// The coefficient of m_μ in f is what is left of f after a strip of μ1 cells is removed in
// every way, then one of μ2 cells, and so on; with rim hooks it is ⟨f, p_μ⟩. A search over the
// prefixes of μ carries the whole vector along, and turns back where that is zero.

// SchurToMonomial rewrites Σ c·s_λ in the m_μ with at most the given number of parts.
func SchurToMonomial(m *budget.Meter, a Terms, variables int) Terms {
	if suitsTables(a) && variables >= a.Keys[0].Size() {
		return sumRows(m, a, kostkaRow)
	}
	return descend(m, a, new(strips).remove, variables, true)
}

// PToMonomial rewrites Σ c·P_λ in the m_μ with at most the given number of parts.
func PToMonomial(m *budget.Meter, a Terms, variables int) Terms {
	return descend(m, a, removeShiftedStrips(m), variables, true)
}

// SchurToClasses rewrites Σ c·s_λ in the p_μ/z_μ.
func SchurToClasses(m *budget.Meter, a Terms) Terms {
	return descend(m, a, removeHooks(), MaxDegree, false)
}

type descent struct {
	op         *operator
	horizontal bool // whether a step takes at most one cell from each column
	mu         []int
	out        sink
}

func descend(m *budget.Meter, a Terms, r rule, variables int, horizontal bool) Terms {
	sp := newSpace(m)
	d := descent{op: newOperator(sp, r, true), horizontal: horizontal}
	for i := 0; i < a.Len(); {
		n := a.Keys[i].Size()
		for ; i < a.Len() && a.Keys[i].Size() == n; i++ {
			if lambda := a.Keys[i]; lambda.Len() <= variables {
				sp.add(sp.id(lambda.Ints()), a.Coeffs.At(i))
			}
		}
		d.extend(sp.take(), n, n, variables)
	}
	return d.out.Terms
}

// extend completes d.mu by at most slots parts, none above bound, that sum to rest.
// The shapes of v have rest cells in at most slots rows.
func (d *descent) extend(v vector, rest, bound, slots int) {
	sp := d.op.sp
	if len(v) == 0 {
		return
	}
	if rest == 0 {
		d.out.put(sp.m, d.mu, v[0].c)
		return
	}
	width, height, reach := 0, 0, 0
	for _, t := range v {
		shape := sp.stored(t.id)
		width, height = max(width, int(shape[0])), max(height, len(shape))
		reach = max(reach, int(shape[0])+len(shape)-1)
	}
	if d.horizontal {
		reach = width
	}
	rows := MaxDegree // one value for every bound that is idle, so that images are reused
	if slots <= height {
		rows = slots - 1
	}
	for k := min(bound, reach); k > (rest-1)/slots; k-- {
		d.op.apply(v, step{k, rows}, 1)
		d.mu = append(d.mu, k)
		d.extend(sp.take(), rest-k, k, slots-1)
		d.mu = d.mu[:len(d.mu)-1]
	}
}
