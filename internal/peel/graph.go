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
	edges  matrix // row i has a 1 for each child of node i in the next layer
	// ones is the largest sum of the coefficients of a node's polynomial.
	ones float64
}

// A graph is a list of layers. The last holds only the polynomial 1.
type graph struct {
	layers []layer
	maxExp uint32
}

// newGraph peels the rows of roots, which have the given degree, and uses up the table.
func newGraph(m *budget.Meter, r rule, roots *intern.Table, degree int64) *graph {
	g := new(graph)
	rows, next := roots, new(intern.Table)
	degrees, order := budget.Make[int64](m, rows.Len()), budget.Make[int32](m, rows.Len())
	for i := range order {
		degrees[i], order[i] = degree, int32(i)
	}
	var (
		found    []int64 // the degrees of the rows of next
		children []int32
		rank     []int32
	)
	emit := func(exp uint32, child []uint32) {
		id, fresh := next.Add(m, child)
		if fresh {
			found = append(budget.Grow(m, found, 1), degree-int64(exp))
		}
		children = append(budget.Grow(m, children, 1), id)
		g.maxExp = max(g.maxExp, exp)
	}
	for degrees[len(degrees)-1] > 0 {
		edges := matrix{limbs: 1, rows: budget.Make[span](m, len(order))}
		found, children = found[:0], nil
		for i, id := range order {
			degree, edges.rows[i].from = degrees[i], len(children)
			r.branch(rows.Row(id), emit)
			edges.rows[i].to = len(children)
		}
		order = byDegree(m, order, found)
		rank = budget.Grow(m, rank[:0], len(order))[:len(order)]
		below := budget.Make[int64](m, len(order))
		for i, id := range order {
			rank[id], below[i] = int32(i), found[id]
		}
		edges.index, edges.coeff = children, budget.Make[uint64](m, len(children))
		for k, id := range children {
			children[k], edges.coeff[k] = rank[id], 1
		}
		for i := range edges.rows {
			index := edges.support(i)
			m.Tick(8 * len(index))
			slices.Sort(index)
		}
		g.layers = append(budget.Grow(m, g.layers, 1), layer{degree: degrees, edges: edges})
		rows.Reset()
		rows, next, degrees = next, rows, below
	}
	g.layers = append(g.layers, layer{degree: degrees, ones: 1})
	g.countPaths(m)
	return g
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
