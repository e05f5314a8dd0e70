package lr

import (
	"slices"

	"github.com/schubkit/schubkit/internal/budget"
)

// apply returns the result for the minor d, given those for the layer before. It works in v.
// The result has no shapes with more than the given rows.
func (g *grid) apply(m *budget.Meter, d minor, results []*vector, v *vector, rows int) *vector {
	g.lay(m, v, g.start+d.least, g.start+d.degree)
	if g.strict {
		g.eachHead(m, v, func(m *budget.Meter, head int) { g.gather(m, v, head, d.cofactors, results) })
		g.eachTailLevel(m, v, v.low, func(m *budget.Meter, t int) { g.markHeads(m, v, t) })
	}
	g.eachHead(m, v, func(m *budget.Meter, head int) {
		if g.strict {
			g.markTails(v, head)
		} else {
			g.gather(m, v, head, d.cofactors, results)
		}
		g.sumTails(m, v, head, rows)
	})
	if d.whole {
		g.eachTailLevel(m, v, v.low, func(m *budget.Meter, t int) { g.sumHeads(m, v, t) })
		return v
	}
	out := new(vector)
	g.lay(m, out, v.high, v.high)
	g.eachTailLevel(m, v, v.high, func(m *budget.Meter, t int) {
		g.sumHeads(m, v, t)
		for head := g.heads.first[v.high-t]; head < g.heads.first[v.high-t+1]; head++ {
			copy(g.blocks(out, head, t, t), g.blocks(v, head, t, t))
		}
	})
	return out
}

func (g *grid) eachHead(m *budget.Meter, v *vector, do func(m *budget.Meter, head int)) {
	share(m, len(v.data), pieces, func(m *budget.Meter, k int) {
		from, to := piece(v.to-v.from, k)
		for head := from; head < to; head++ {
			do(m, v.from+head)
		}
	})
}

// eachTailLevel calls do for the levels of the tails that v has from the level low up.
func (g *grid) eachTailLevel(m *budget.Meter, v *vector, low int, do func(m *budget.Meter, t int)) {
	least := max(low-g.heads.most, 0)
	share(m, len(v.data), min(v.high, g.tails.most)-least+1, func(m *budget.Meter, k int) { do(m, least+k) })
}

// gather sets the blocks of head to the sum of the cofactors.
func (g *grid) gather(m *budget.Meter, v *vector, head int, cofactors []cofactor, results []*vector) {
	first, last := g.span(v, head)
	all := g.blocks(v, head, first, last)
	m.Tick(len(cofactors) + len(all))
	clear(all)
	var seen uint64
	for _, c := range cofactors {
		t, block := g.block(results[c.index], head, g.start+c.degree)
		if len(block) == 0 {
			continue
		}
		for range c.times {
			seen |= addRun(g.blocks(v, head, t, t), block, g.limbs)
		}
		for range -c.times {
			seen |= subRun(g.blocks(v, head, t, t), block, g.limbs)
		}
	}
	g.note(seen)
}

// sumTails adds any number of cells to each row of the tails under head, up to the given rows in all.
func (g *grid) sumTails(m *budget.Meter, v *vector, head, rows int) {
	first, last := g.span(v, head)
	var seen uint64
	for _, edges := range slices.Backward(g.tails.edges[:max(rows-g.split, 0)]) {
		lower := g.blocks(v, head, first, first)
		for t := first + 1; t <= last; t++ {
			upper := g.blocks(v, head, t, t)
			m.Tick(1 + len(upper)/4)
			seen |= addEdges(upper, lower, edges[t], g.limbs)
			lower = upper
		}
	}
	g.note(seen)
}

// markTails adds at most one cell to each row of the tails under head.
func (g *grid) markTails(v *vector, head int) {
	first, last := g.span(v, head)
	var seen uint64
	for _, edges := range g.tails.edges {
		for t := last; t > first; t-- {
			seen |= addEdges(g.blocks(v, head, t, t), g.blocks(v, head, t-1, t-1), edges[t], g.limbs)
		}
	}
	g.note(seen)
}

// sumHeads adds any number of cells to each row of the heads over the tails of level t.
func (g *grid) sumHeads(m *budget.Meter, v *vector, t int) {
	for _, edges := range slices.Backward(g.heads.edges) {
		for level := max(v.low-t, 0) + 1; level <= min(v.high-t, g.heads.most); level++ {
			g.addBlocks(m, v, t, level, edges[level])
		}
	}
}

// markHeads adds at most one cell to each row of the heads over the tails of level t.
func (g *grid) markHeads(m *budget.Meter, v *vector, t int) {
	for _, edges := range g.heads.edges {
		for level := min(v.high-t, g.heads.most); level > max(v.low-t, 0); level-- {
			g.addBlocks(m, v, t, level, edges[level])
		}
	}
}

// addBlocks adds the blocks for the tails of level t along edges, which lead to heads of the given level.
func (g *grid) addBlocks(m *budget.Meter, v *vector, t, level int, edges []edge) {
	var seen uint64
	upper, lower := g.heads.first[level], g.heads.first[level-1]
	for _, e := range edges {
		block := g.blocks(v, lower+int(e.from), t, t)
		m.Tick(1 + len(block)/4)
		seen |= addRun(g.blocks(v, upper+int(e.to), t, t), block, g.limbs)
	}
	g.note(seen)
}
