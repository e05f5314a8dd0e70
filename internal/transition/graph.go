package transition

import (
	"cmp"
	"iter"
	"slices"
	"sync/atomic"

	"github.com/schubkit/schubkit/internal/budget"
	"github.com/schubkit/schubkit/internal/seq"
	"github.com/schubkit/schubkit/internal/zint"
	"github.com/schubkit/schubkit/perm"
)

// A node is a permutation w with its formula S_w = x_r·S_lower + Σ S_sibling.
type node struct {
	w        seq.Perm
	r        int // the last descent, counted from 0
	degree   int64
	lower    *node // nil for the identity
	siblings []*node
	coeff    zint.Int // of S_w in the factor

	product vector
	done    atomic.Bool // whether product is there
}

// nodeBytes is about the memory of a node and its place in the map.
const nodeBytes = 256

// A graph holds the nodes that a factor needs. It is built one node at a time.
type graph struct {
	nodes    []*node
	expanded int // the nodes before this one have their formulas
	index    map[seq.Perm]*node
	arena    seq.Arena
	line     []int32
}

func newGraph(m *budget.Meter, factor Sum) *graph {
	g := &graph{index: make(map[seq.Perm]*node)}
	for k, w := range factor.Keys {
		n := g.node(m, seq.Perm(w), int64(w.Length()))
		n.coeff = n.coeff.Add(factor.Coeffs.At(k))
	}
	return g
}

func (g *graph) node(m *budget.Meter, w seq.Perm, degree int64) *node {
	n := g.index[w]
	if n == nil {
		m.Reserve(nodeBytes)
		n = &node{w: w, degree: degree}
		g.index[w], g.nodes = n, append(budget.Grow(m, g.nodes, 1), n)
	}
	return n
}

func (g *graph) complete() bool { return g.expanded == len(g.nodes) }

// expand finds the formula of the next node.
func (g *graph) expand(m *budget.Meter) {
	n := g.nodes[g.expanded]
	g.expanded++
	if n.degree == 0 {
		return
	}
	g.line = seq.Append(g.line[:0], n.w.Row())
	w := g.line
	r, s := len(w)-2, len(w)-1
	for w[r] < w[r+1] {
		r--
	}
	for w[s] > w[r] {
		s--
	}
	w[r], w[s] = w[s], w[r]
	m.Tick(len(w))
	n.r, n.lower = r, g.node(m, seq.NewPerm(&g.arena, 0, w), n.degree-1)
	for i, below := r-1, int32(0); i >= 0; i-- {
		if below < w[i] && w[i] < w[r] {
			below = w[i]
			m.Tick(len(w))
			w[i], w[r] = w[r], w[i]
			n.siblings = append(n.siblings, g.node(m, seq.NewPerm(&g.arena, 0, w), n.degree))
			w[i], w[r] = w[r], w[i]
		}
	}
}

// schedule returns the nodes by degree, then by r, each after all that it needs:
// a sibling is lexicographically larger and has no later descent.
func (g *graph) schedule(m *budget.Meter) []*node {
	slices.SortFunc(g.nodes, func(a, b *node) int {
		m.Tick(4)
		if a.degree != b.degree {
			return cmp.Compare(a.degree, b.degree)
		}
		if a.r != b.r {
			return a.r - b.r
		}
		return perm.Perm(b.w).Compare(perm.Perm(a.w))
	})
	return g.nodes
}

// plan builds the graphs of both factors side by side, and stops when the
// smaller is complete. It returns its nodes and the other factor.
func plan(m *budget.Meter, a, b Sum) ([]*node, Sum) {
	ga, gb := newGraph(m, a), newGraph(m, b)
	for {
		if ga.complete() {
			return ga.schedule(m), b
		}
		if gb.complete() {
			return gb.schedule(m), a
		}
		ga.expand(m)
		gb.expand(m)
	}
}

// runs yields the longest stretches of nodes that have the same key.
func runs[K comparable](nodes []*node, key func(*node) K) iter.Seq[[]*node] {
	return func(yield func([]*node) bool) {
		for len(nodes) > 0 {
			n := 1
			for n < len(nodes) && key(nodes[n]) == key(nodes[0]) {
				n++
			}
			if !yield(nodes[:n]) {
				return
			}
			nodes = nodes[n:]
		}
	}
}
