package crystal

import (
	"context"
	"fmt"
	"iter"
	"slices"

	"gonum.org/v1/gonum/graph"
	"gonum.org/v1/gonum/graph/iterator"

	"github.com/schubkit/schubkit/internal/budget"
	"github.com/schubkit/schubkit/poly"
	"github.com/schubkit/schubkit/tableau"
)

// A Node is the number of an element of a [Graph], from 0.
type Node int64

// ID implements [graph.Node].
func (v Node) ID() int64 { return int64(v) }

// An Edge says that f_I sends Source to Target.
type Edge struct {
	Source, Target Node
	I              int
}

// From implements [graph.Edge].
func (e Edge) From() graph.Node { return e.Source }

// To implements [graph.Edge].
func (e Edge) To() graph.Node { return e.Target }

// ReversedEdge implements [graph.Edge].
func (e Edge) ReversedEdge() graph.Edge { return Edge{e.Target, e.Source, e.I} }

// A Graph is a crystal graph, and a [graph.Directed] that lists everything in a fixed order:
// one component after another, each breadth first from its highest weight. The zero Graph is empty.
// For a picture or the DOT form, see draw.Crystal.
type Graph[T Element] struct {
	elements []T
	out, in  map[int64][]Edge
	ends     []int // of the components
}

// nodeBytes is about the memory of a node or an edge, without the element.
const nodeBytes = 160

// NewGraph returns the components that hold the seeds, under the operators with 1 ≤ i < n.
func NewGraph[T Element](ctx context.Context, n int, seeds iter.Seq[T]) (_ Graph[T], err error) {
	defer budget.Catch(&err)
	m, known := budget.From(ctx), map[string]Node{}
	g := Graph[T]{out: map[int64][]Edge{}, in: map[int64][]Edge{}}
	move := func(i int, b T, step int) (T, bool) {
		m.Tick(1 << 10)
		c, ok, err := act(ctx, i, b, step)
		return c, budget.Must(ok, err)
	}
	node := func(b T) Node {
		key := b.String()
		if _, ok := known[key]; !ok {
			if len(g.elements) == budget.MaxVertices && budget.IsForPicture(ctx) {
				budget.Abort(budget.TooManyVertices())
			}
			m.Reserve(nodeBytes + 16*int64(len(key)))
			known[key], g.elements = Node(len(g.elements)), append(g.elements, b)
		}
		return known[key]
	}
	for b := range seeds {
		move(1, b, 1) // refuses a seed outside the domain
		if top := len(weight(b)); top > n {
			return Graph[T]{}, fmt.Errorf("%v needs a largest letter of %d or more, not %d", b, top, n)
		}
		if _, ok := known[b.String()]; ok {
			continue
		}
		for i := 1; i < n; i++ {
			if c, ok := move(i, b, -1); ok {
				b, i = c, 0
			}
		}
		for v := node(b); int(v) < len(g.elements); v++ {
			for i := 1; i < n; i++ {
				if c, ok := move(i, g.elements[v], 1); ok {
					m.Reserve(nodeBytes)
					e := Edge{v, node(c), i}
					g.out[v.ID()], g.in[e.Target.ID()] = append(g.out[v.ID()], e), append(g.in[e.Target.ID()], e)
				}
			}
		}
		g.ends = append(g.ends, len(g.elements))
	}
	return g, nil
}

// weight returns the weight of b, without trailing zeros. It may abort.
func weight[T Element](b T) (counts []int) {
	switch x := any(b).(type) {
	case tableau.Word:
		return budget.Must(x.Weight()).Ints()
	case tableau.Tableau:
		return budget.Must(x.Weight()).Ints()
	case tableau.SignedFactorization:
		for k, factor := range x {
			if len(factor.Word) > 0 {
				counts = append(append(counts, make([]int, k-len(counts))...), len(factor.Word))
			}
		}
	}
	return counts
}

// Elements returns the elements, each at the place of its node. The caller must not change a word or factor in it.
func (g Graph[T]) Elements() []T { return slices.Clone(g.elements) }

// Edges returns the edges, by source and then by index.
func (g Graph[T]) Edges() (all []Edge) {
	for v := range g.elements {
		all = append(all, g.out[int64(v)]...)
	}
	return all
}

// Components returns the nodes of each connected component, with the highest weight first.
func (g Graph[T]) Components() [][]Node {
	all, v := make([][]Node, len(g.ends)), 0
	for k, end := range g.ends {
		for ; v < end; v++ {
			all[k] = append(all[k], Node(v))
		}
	}
	return all
}

// Character returns the sum of x^wt over the elements.
func (g Graph[T]) Character(ctx context.Context) (_ poly.Poly, err error) {
	defer budget.Catch(&err)
	m := budget.From(ctx)
	terms := budget.Make[poly.Poly](m, len(g.elements))
	for v, b := range g.elements {
		m.Tick(64)
		terms[v] = poly.Monomial(weight(b)...)
	}
	return poly.SumContext(ctx, terms...)
}

// Node implements [graph.Graph].
func (g Graph[T]) Node(id int64) graph.Node {
	if id < 0 || id >= int64(len(g.elements)) {
		return nil
	}
	return Node(id)
}

// Nodes implements [graph.Graph].
func (g Graph[T]) Nodes() graph.Nodes {
	return iterator.NewImplicitNodes(0, len(g.elements), func(id int) graph.Node { return Node(id) })
}

func endpoints(edges []Edge, end func(Edge) graph.Node) graph.Nodes {
	nodes := make([]graph.Node, len(edges))
	for k, e := range edges {
		nodes[k] = end(e)
	}
	return iterator.NewOrderedNodes(nodes)
}

// From implements [graph.Graph].
func (g Graph[T]) From(id int64) graph.Nodes { return endpoints(g.out[id], Edge.To) }

// To implements [graph.Directed].
func (g Graph[T]) To(id int64) graph.Nodes { return endpoints(g.in[id], Edge.From) }

// Edge implements [graph.Graph]. Its result is nil or an [Edge].
func (g Graph[T]) Edge(u, v int64) graph.Edge {
	for _, e := range g.out[u] {
		if e.Target.ID() == v {
			return e
		}
	}
	return nil
}

// HasEdgeFromTo implements [graph.Directed].
func (g Graph[T]) HasEdgeFromTo(u, v int64) bool { return g.Edge(u, v) != nil }

// HasEdgeBetween implements [graph.Graph].
func (g Graph[T]) HasEdgeBetween(u, v int64) bool {
	return g.HasEdgeFromTo(u, v) || g.HasEdgeFromTo(v, u)
}
