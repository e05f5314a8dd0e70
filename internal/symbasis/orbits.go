package symbasis

import (
	"cmp"
	"math"
	"slices"

	"github.com/schubkit/schubkit/internal/budget"
	"github.com/schubkit/schubkit/internal/zint"
)

// Orbits holds the monomials of Σ c·m_μ in a number of variables, as paths in a small graph.
// A node is the multiset of the nonzero exponents chosen so far, and it knows how many more
// it needs to become some μ. So a search lists each monomial once, in order, with no dead end.
type Orbits struct {
	m         *budget.Meter
	variables int
	nodes     []orbitNode
	count     int
}

type orbitNode struct {
	c    zint.Int // the coefficient of the multiset itself
	need int
	next []orbitEdge // by decreasing exponent
}

type orbitEdge struct{ exponent, to int }

// NewOrbits prepares the monomials of Σ c·m_μ in the given number of variables.
func NewOrbits(m *budget.Meter, a Terms, variables int) *Orbits {
	o := &Orbits{m: m, variables: variables, nodes: []orbitNode{{need: math.MaxInt}}}
	sp := newSpace(m)
	node := func(multiset []int, need int) int {
		id := int(sp.id(multiset))
		if id == len(o.nodes) {
			o.nodes = append(budget.Grow(m, o.nodes, 1), orbitNode{need: need})
		}
		o.nodes[id].need = min(o.nodes[id].need, need)
		return id
	}
	var count zint.Int
	for k, mu := range a.Keys {
		if parts := mu.Ints(); len(parts) <= variables {
			id := node(parts, 0)
			o.nodes[id].c = a.Coeffs.At(k)
			count = count.Add(orderings(m, parts).Mul(binomial(m, variables, len(parts))))
		}
	}
	if count.Cmp(zint.Of(math.MaxInt32)) > 0 {
		budget.Abort(budget.TooLarge("the polynomial in %d variables would have %s terms", variables, count))
	}
	n, _ := count.Int64()
	o.count = int(n)
	// The nodes are found breadth first, so each has its least need before it is read.
	var multiset, rest []int
	for id := 0; id < len(o.nodes); id++ {
		multiset = sp.shape(int32(id), multiset)
		for i := 0; i < len(multiset); i += run(multiset[i:]) {
			rest = without(rest, multiset, i)
			from := node(rest, o.nodes[id].need+1)
			o.nodes[from].next = append(o.nodes[from].next, orbitEdge{multiset[i], id})
		}
	}
	for _, node := range o.nodes {
		m.Tick(len(node.next))
		slices.SortFunc(node.next, func(x, y orbitEdge) int { return cmp.Compare(y.exponent, x.exponent) })
	}
	return o
}

// Len returns the number of monomials.
func (o *Orbits) Len() int { return o.count }

// MaxExponent returns the largest exponent of any variable.
func (o *Orbits) MaxExponent() int {
	if next := o.nodes[emptyShape].next; len(next) > 0 {
		return next[0].exponent
	}
	return 0
}

// Each calls emit for every monomial, in decreasing lexicographic order.
// The slice has one exponent for each variable, and is reused.
func (o *Orbits) Each(emit func(exponents []int, c zint.Int)) {
	o.walk(&o.nodes[emptyShape], budget.Make[int](o.m, o.variables), 0, emit)
}

// walk places the next nonzero exponent at position first or later, and then none at all.
func (o *Orbits) walk(at *orbitNode, exponents []int, first int, emit func([]int, zint.Int)) {
	for i := first; len(at.next) > 0 && i < o.variables && at.need <= o.variables-i; i++ {
		o.m.Tick(len(at.next))
		for _, e := range at.next {
			if to := &o.nodes[e.to]; to.need < o.variables-i {
				exponents[i] = e.exponent
				o.walk(to, exponents, i+1, emit)
			}
		}
		exponents[i] = 0
	}
	if !at.c.IsZero() {
		o.m.Tick(o.variables)
		emit(exponents, at.c)
	}
}
