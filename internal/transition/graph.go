package transition

import (
	"cmp"
	"slices"
	"sync/atomic"

	"github.com/schubkit/schubkit/internal/budget"
	"github.com/schubkit/schubkit/internal/seq"
	"github.com/schubkit/schubkit/internal/zint"
)

// A node is a permutation w with its formula S_w = x_r·S_lower + Σ S_sibling.
type node struct {
	w        seq.Perm
	r        int // a descent of w, counted from 0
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
	corner   corner
	factor   Sum
	entered  int // the terms of the factor before this one have their nodes
	nodes    []*node
	expanded int // the nodes before this one have their formulas
	index    map[seq.Perm]*node
	arena    seq.Arena
	line     []int32
}

func newGraph(factor Sum, c corner) *graph {
	return &graph{corner: c, factor: factor, index: make(map[seq.Perm]*node)}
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

func (g *graph) complete() bool { return g.entered == g.factor.Len() && g.expanded == len(g.nodes) }

// expand finds the formula of the next node, which is Monk's rule for x_r·S_v with v = w·(r,s).
func (g *graph) expand(m *budget.Meter) {
	if g.entered < g.factor.Len() {
		w := g.factor.Keys[g.entered]
		m.Tick(w.Size())
		g.node(m, seq.Perm(w), int64(w.Length())).coeff = g.factor.Coeffs.At(g.entered)
		g.entered++
	}
	if g.expanded == len(g.nodes) {
		return
	}
	n := g.nodes[g.expanded]
	g.expanded++
	if n.degree == 0 {
		return
	}
	g.line = seq.Append(g.line[:0], n.w.Row())
	w := g.line
	r, s := g.corner(w)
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

// A corner chooses an inversion (r, s) of w such that w is the only positive term
// of x_r·S_v for v = w·(r,s). That is so if w(s) is the largest value below w(r) on
// its right, and no entry between the two exceeds w(r).
type corner func(w []int32) (r, s int)

// bottomCorner is the choice of Lascoux and Schützenberger: the box of the
// diagram that ends its last row.
func bottomCorner(w []int32) (r, s int) {
	r, s = len(w)-2, len(w)-1
	for w[r] < w[r+1] {
		r--
	}
	for w[s] > w[r] {
		s--
	}
	return r, s
}

// rightCorner is the box of the diagram that ends its last column: w(s) is the
// largest value with a larger one on its left, and w(r) the nearest of those.
func rightCorner(w []int32) (r, s int) {
	peak, column := 0, int32(0)
	for j, v := range w {
		if v >= w[peak] {
			peak = j
		} else if v > column {
			r, s, column = peak, j, v
		}
	}
	return r, s
}

// levels returns the nodes of each degree from 0 up. Each comes after its
// siblings, as these are lexicographically larger.
func (g *graph) levels(m *budget.Meter) [][]*node {
	slices.SortFunc(g.nodes, func(a, b *node) int {
		m.Tick(4)
		if a.degree != b.degree {
			return cmp.Compare(a.degree, b.degree)
		}
		return b.w.Compare(a.w)
	})
	var levels [][]*node
	start := 0
	for k, n := range g.nodes {
		if k+1 == len(g.nodes) || g.nodes[k+1].degree != n.degree {
			levels, start = append(levels, g.nodes[start:k+1]), k+1
		}
	}
	return levels
}

// corners lists the choices, each with the number of its nodes that cost about
// the same. Under bottomCorner the nodes of a degree mostly have the same r, so
// they share their uses of Monk's rule.
var corners = [...]struct {
	corner corner
	pace   int
}{{bottomCorner, 5}, {rightCorner, 3}}

// plan chooses the factor to take apart, and the corners at which to do it.
// No choice always wins, and they can differ tenfold in cost, which goes with the
// number of nodes. So it builds all the graphs side by side, and returns the first
// to be complete, with the other factor.
func plan(m *budget.Meter, a, b Sum) (*graph, Sum) {
	factors := [2]Sum{a, b}
	var graphs [len(corners)][2]*graph
	for {
		for k, c := range corners {
			for step := range 2 * c.pace {
				side := step % 2
				if graphs[k][side] == nil {
					graphs[k][side] = newGraph(factors[side], c.corner)
				}
				g := graphs[k][side]
				if g.expand(m); g.complete() {
					return g, factors[1-side]
				}
			}
		}
	}
}
