package peel

import (
	"cmp"
	"slices"

	"github.com/schubkit/schubkit/internal/budget"
	"github.com/schubkit/schubkit/internal/intern"
)

// A layer holds the indices that remain when some variables have been peeled
// off, numbered by increasing degree. The exponent of a branch is the drop in
// degree, so it is not stored.
type layer struct {
	degree []int64
	edges  matrix // row i has a 1 for each child of node i in the next layer, in any order
	// ones is the largest sum of the coefficients of a node's polynomial.
	ones float64
}

// A graph is a list of layers. The last holds only the polynomial 1.
type graph struct {
	layers []layer
	maxExp uint32
	unit   []uint64 // all 1; the edges share it
}

// nodesPerThread is the least number of nodes worth a thread of their own.
const nodesPerThread = 128

// newGraph peels the rows of roots, which have the given degree, and uses up the table.
func newGraph(m *budget.Meter, newRule func() branching, roots *intern.Table, degree int64) *graph {
	g, rows := new(graph), roots
	degrees, order := budget.Make[int64](m, rows.Len()), budget.Make[int32](m, rows.Len())
	for i := range order {
		degrees[i], order[i] = degree, int32(i)
	}
	var all []*brancher
	for degrees[len(degrees)-1] > 0 {
		threads := min(m.Threads(), 1+len(order)/nodesPerThread)
		for len(all) < threads {
			all = append(all, &brancher{rule: newRule(), rows: new(intern.Table)})
		}
		team, edges := all[:threads], matrix{limbs: 1, rows: budget.Make[span](m, len(order))}
		budget.Parallel(m, threads, func(m *budget.Meter, _, t int) {
			team[t].reset(m)
			for i := t; i < len(order); i += threads {
				edges.rows[i] = team[t].branch(rows.Row(order[i]), degrees[i])
			}
		})
		g.layers = append(budget.Grow(m, g.layers, 1), layer{degree: degrees})

		// The first brancher takes in what the others have found.
		first, n := team[0], 0
		first.m = m
		for _, b := range team {
			b.number = budget.Make[int32](m, len(b.degrees))
			for id, degree := range b.degrees {
				if b.number[id] = int32(id); b != first {
					b.number[id] = first.add(b.rows.Row(int32(id)), degree)
				}
			}
			g.maxExp, b.offset, n = max(g.maxExp, b.maxExp), n, n+len(b.children)
		}
		order = byDegree(m, order, first.degrees)
		rank := budget.Make[int32](m, len(order))
		degrees = budget.Make[int64](m, len(order))
		for i, id := range order {
			rank[id], degrees[i] = int32(i), first.degrees[id]
		}
		edges.index, edges.coeff = budget.Make[int32](m, n), g.units(m, n)
		for _, b := range team {
			for k, id := range b.children {
				edges.index[b.offset+k] = rank[b.number[id]]
			}
		}
		for i, s := range edges.rows {
			offset := team[i%threads].offset
			edges.rows[i] = span{s.from + offset, s.to + offset}
		}
		g.layers[len(g.layers)-1].edges = edges
		rows, first.rows = first.rows, rows
	}
	g.layers = append(g.layers, layer{degree: degrees, ones: 1})
	g.countPaths(m)
	return g
}

// units returns n ones, for reading only.
func (g *graph) units(m *budget.Meter, n int) []uint64 {
	g.unit = budget.Grow(m, g.unit, max(0, n-len(g.unit)))
	for len(g.unit) < n {
		g.unit = append(g.unit, 1)
	}
	return g.unit[:n]
}

// A brancher finds the children of some nodes of a layer, on one thread.
type brancher struct {
	m        *budget.Meter
	rule     branching
	emit     func(exp uint32, child []uint32)
	parent   int64         // the degree of the node in hand
	rows     *intern.Table // the distinct children
	degrees  []int64       // of those rows
	children []int32
	maxExp   uint32

	number []int32 // of each row, in the first brancher
	offset int     // of the children, among those of all branchers
	_      [64]byte
}

func (b *brancher) reset(m *budget.Meter) {
	b.m, b.emit, b.degrees, b.children = m, b.addChild, b.degrees[:0], b.children[:0]
	b.rows.Reset()
}

// branch lists the children of a node, and returns their place in b.children.
func (b *brancher) branch(row []uint32, degree int64) span {
	from := len(b.children)
	b.parent = degree
	b.rule.branch(row, b.emit)
	return span{from, len(b.children)}
}

func (b *brancher) addChild(exp uint32, child []uint32) {
	id := b.add(child, b.parent-int64(exp))
	if len(b.children) == cap(b.children) {
		b.children = budget.Grow(b.m, b.children, 1)
	}
	b.children = append(b.children, id)
	b.maxExp = max(b.maxExp, exp)
}

func (b *brancher) add(row []uint32, degree int64) int32 {
	id, fresh := b.rows.Add(b.m, row)
	if fresh {
		b.degrees = append(budget.Grow(b.m, b.degrees, 1), degree)
	}
	return id
}

// byDegree lists the positions of degrees by increasing value, in the storage of order.
func byDegree(m *budget.Meter, order []int32, degrees []int64) []int32 {
	order = budget.Grow(m, order[:0], len(degrees))[:len(degrees)]
	least := slices.Min(degrees)
	if spread := slices.Max(degrees) - least; spread < 4*int64(len(degrees)) {
		starts := budget.Make[int32](m, int(spread)+2)
		for _, d := range degrees {
			starts[d-least+1]++
		}
		for d := range starts[1:] {
			starts[d+1] += starts[d]
		}
		for id, d := range degrees {
			order[starts[d-least]] = int32(id)
			starts[d-least]++
		}
		return order
	}
	for id := range order {
		order[id] = int32(id)
	}
	slices.SortFunc(order, func(i, j int32) int {
		m.Tick(2)
		return cmp.Compare(degrees[i], degrees[j])
	})
	return order
}

// countPaths sets ones in each layer.
func (g *graph) countPaths(m *budget.Meter) {
	var above []float64
	below := []float64{1}
	for d := len(g.layers) - 2; d >= 0; d-- {
		l := &g.layers[d]
		above = budget.Grow(m, above[:0], len(l.degree))
		for i := range l.degree {
			paths := 0.0
			for _, child := range l.edges.support(i) {
				paths += below[child]
			}
			above = append(above, paths)
		}
		m.Tick(len(l.edges.index))
		l.ones = slices.Max(above)
		above, below = below, above
	}
}
