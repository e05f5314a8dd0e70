package symbasis

import "github.com/schubkit/schubkit/internal/zint"

// An operator applies a rule to the vectors of a space. It can remember the image
// of each shape, which makes a second application a loop over an array.
type operator struct {
	sp    *space
	rule  rule
	known map[site][]edge // nil if nothing is remembered
	room  int             // the number of edges that may still be remembered

	shape   []int
	edges   []edge
	collect emitter
}

type site struct {
	id int32
	step
}

type edge struct {
	to     int32
	weight int64
}

const (
	// An operator remembers at most maxEdges edges, and at most one for
	// every bytesPerEdge of the memory limit.
	maxEdges     = 1 << 22
	bytesPerEdge = 256
	// siteEdges is the cost of an entry in the map, in edges.
	siteEdges = 4
)

// newOperator returns an operator, which remembers images if reuse is set.
func newOperator(sp *space, r rule, reuse bool) *operator {
	op := &operator{sp: sp, rule: r}
	op.collect = func(shape []int, weight int64) { op.edges = append(op.edges, edge{sp.id(shape), weight}) }
	if reuse {
		op.known, op.room = map[site][]edge{}, int(min(maxEdges, sp.m.Memory()/bytesPerEdge))
	}
	return op
}

func (op *operator) image(at site) []edge {
	if edges, ok := op.known[at]; ok {
		return edges
	}
	op.shape, op.edges = op.sp.shape(at.id, op.shape), op.edges[:0]
	op.sp.m.Tick(len(op.shape))
	op.rule(op.shape, at.step, op.collect)
	if op.room > 0 {
		op.room -= len(op.edges) + siteEdges
		op.known[at] = append([]edge(nil), op.edges...)
	}
	return op.edges
}

// apply adds weight times the image of v to the sum under construction.
func (op *operator) apply(v vector, s step, weight int64) {
	for _, t := range v {
		edges := op.image(site{t.id, s})
		op.sp.m.Tick(8 + 2*len(edges))
		c := t.c
		if weight != 1 {
			c = c.Mul(zint.Of(weight))
		}
		for _, e := range edges {
			if e.weight == 1 {
				op.sp.add(e.to, c)
			} else {
				op.sp.add(e.to, c.Mul(zint.Of(e.weight)))
			}
		}
	}
}
