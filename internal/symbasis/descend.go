package symbasis

import (
	"slices"

	"github.com/schubkit/schubkit/internal/budget"
	"github.com/schubkit/schubkit/internal/zint"
)

// The coefficient of m_μ in f is what is left of f after a strip of μ1 cells is removed in
// every way, then one of μ2 cells, and so on; with rim hooks or bars it is ⟨f, p_μ⟩. A search over the
// prefixes of μ carries the whole vector along, and turns back where that is zero.

// SchurToMonomial rewrites Σ c·s_λ in the m_μ with at most the given number of parts.
func SchurToMonomial(m *budget.Meter, a Terms, variables int) Terms {
	if suitsTables(a) && variables >= a.Keys[0].Size() {
		return sumRows(m, a, kostkaRow)
	}
	return descend(m, a, new(strips).remove, variables, longestStrip)
}

// PToMonomial rewrites Σ c·P_λ in the m_μ with at most the given number of parts.
func PToMonomial(m *budget.Meter, a Terms, variables int) Terms {
	return descend(m, a, removeShiftedStrips(m), variables, longestStrip)
}

// SchurToClasses rewrites Σ c·s_λ in the p_μ/z_μ.
func SchurToClasses(m *budget.Meter, a Terms) Terms {
	return descend(m, a, removeHooks(), MaxDegree, longestHook)
}

// PToClasses rewrites Σ c·P_λ in the p_μ/z_μ.
func PToClasses(m *budget.Meter, a Terms) Terms {
	return descend(m, a, removeBars(), MaxDegree, longestBar)
}

// A reach gives the most cells that a rule can remove from a nonempty shape in one step.
type reach func(shape []int32) int

func longestStrip(shape []int32) int { return int(shape[0]) }

func longestHook(shape []int32) int { return int(shape[0]) + len(shape) - 1 }

func longestBar(shape []int32) int {
	if len(shape) == 1 {
		return int(shape[0])
	}
	return int(shape[0] + shape[1])
}

type descent struct {
	op     *operator
	reach  reach
	chains map[int32]zint.Int // the values of chain
	mu     []int
	out    sink
}

func descend(m *budget.Meter, a Terms, r rule, variables int, longest reach) Terms {
	sp := newSpace(m)
	d := descent{op: newOperator(sp, r, true), reach: longest, chains: map[int32]zint.Int{emptyShape: one}}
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
	height, longest := 0, 0
	for _, t := range v {
		shape := sp.stored(t.id)
		height, longest = max(height, len(shape)), max(longest, d.reach(shape))
	}
	rows := MaxDegree // one value for every bound that is idle, so that images are reused
	if slots <= height {
		rows = slots - 1
	}
	for k := min(bound, longest); k > max(1, (rest-1)/slots); k-- {
		d.op.apply(v, step{k, rows}, 1)
		d.mu = append(d.mu, k)
		d.extend(sp.take(), rest-k, k, slots-1)
		d.mu = d.mu[:len(d.mu)-1]
	}
	if rest <= slots {
		d.finishWithOnes(v, rest)
	}
}

// finishWithOnes completes d.mu by rest parts equal to 1.
func (d *descent) finishWithOnes(v vector, rest int) {
	m := d.op.sp.m
	var c zint.Int
	for _, t := range v {
		c = c.Add(t.c.Mul(d.chain(t.id)))
	}
	if !c.IsZero() {
		n := len(d.mu)
		for d.mu = budget.Grow(m, d.mu, rest); rest > 0; rest-- {
			d.mu = append(d.mu, 1)
		}
		d.out.put(m, d.mu, c)
		d.mu = d.mu[:n]
	}
}

// chain returns what is left of a shape when all its cells are removed one at a time.
func (d *descent) chain(id int32) zint.Int {
	d.op.sp.m.Tick(8)
	c, ok := d.chains[id]
	if !ok {
		for _, e := range slices.Clone(d.op.image(site{id, step{1, MaxDegree}})) {
			c = c.Add(d.chain(e.to).Mul(zint.Of(e.weight)))
		}
		d.chains[id] = c
	}
	return c
}
