package lstree

// The tree is never built. Its vertices repeat, up to a shift that does not
// change the Stanley function, so it folds into a much smaller acyclic graph.
// Runs of only children are followed in place, which leaves two kinds of
// vertex: forks, known by the pair (η(z), p), and leaves, known by their shape.
//
// The forks are found breadth first, so nothing recurses however deep the tree.
// The coefficient of a shape is the number of paths to it, and these numbers are
// pushed down from the root in one pass.

import (
	"bytes"
	"cmp"
	"encoding/binary"
	"slices"
	"sync"

	"github.com/schubkit/schubkit/internal/budget"
	"github.com/schubkit/schubkit/internal/comb"
	"github.com/schubkit/schubkit/internal/seq"
	"github.com/schubkit/schubkit/internal/zint"
	"github.com/schubkit/schubkit/partition"
)

// An Expansion is a Stanley function in the basis of its setting, in canonical form.
type Expansion = comb.Ints[partition.Partition]

// A vertex is the number of a fork, or the complement ^k of the number of a leaf.
type vertex = int32

// A graph is a folded tree, with the room to build it.
type graph struct {
	m       *budget.Meter
	setting Setting

	forks, leaves interner
	edges         []vertex
	ends          []int // the children of fork k are edges[ends[k]:ends[k+1]]

	z           Window
	fork        []int32
	moves, next []int32
	key         []byte
	shape       shapeBuffer

	parents, order []int32
	paths, counts  []zint.Int
	terms          []term
	arena          seq.Arena
	spareKeys      []partition.Partition
	spareCoeffs    []int64

	// For share.go.
	memo            *budget.Cache[string, string]
	stack, merged   tally
	saved           []int32
	rows, forksLeft int
}

// graphs keeps the buffers of small graphs, as tables ask for millions of them.
var graphs = sync.Pool{New: func() any { return new(graph) }}

// maxPooledBytes bounds the keys of a graph whose buffers are kept.
const maxPooledBytes = 1 << 16

// expandBlock returns the Stanley function of the entries lo, …, hi-1 of row, which are closed under it.
func expandBlock(m *budget.Meter, s Setting, row seq.Row, lo, hi int) Expansion {
	g := graphs.Get().(*graph)
	g.m, g.setting = m, s
	e := g.expand(row, lo, hi, g.worthSharing())
	g.m = nil
	if cap(g.forks.text)+cap(g.leaves.text)+cap(g.z.Line) <= maxPooledBytes {
		graphs.Put(g)
	}
	return e
}

func (g *graph) expand(row seq.Row, lo, hi int, share bool) Expansion {
	g.z.load(row, lo, hi)
	g.setting.trim(&g.z)
	if share {
		if e, ok := g.expandShared(); ok {
			return e
		}
		return g.expand(row, lo, hi, false)
	}
	if !g.descend() {
		e := g.newExpansion(1)
		g.appendTerm(&e, g.key, zint.Of(1))
		return e
	}
	g.build()
	return g.countPaths()
}

// build folds the tree under the fork with the key g.key, which becomes fork 0.
func (g *graph) build() {
	g.forks.reset()
	g.leaves.reset()
	g.edges, g.ends = g.edges[:0], append(g.ends[:0], 0)
	g.forks.intern(g.m, g.key)
	for k := 0; k < g.forks.len(); k++ {
		g.fork = appendEntries(g.fork[:0], g.forks.key(k))
		y, p := g.fork[:len(g.fork)-1], int(g.fork[len(g.fork)-1])
		g.moves = g.setting.covers(g.moves[:0], y, p)
		g.edges = budget.Grow(g.m, g.edges, len(g.moves))
		for _, move := range g.moves {
			g.z.Line = append(g.z.Line[:0], y...)
			g.setting.raise(&g.z, int(move), p)
			g.edges = append(g.edges, g.vertex())
		}
		g.ends = append(budget.Grow(g.m, g.ends, 1), len(g.edges))
	}
}

// vertex returns the vertex of g.z.
func (g *graph) vertex() vertex {
	if g.descend() {
		return g.forks.intern(g.m, g.key)
	}
	return ^g.leaves.intern(g.m, g.key)
}

// descend follows g.z down to the first fork or leaf, and puts its key in g.key.
// At a fork, g.z is left as η(z) followed by p, and g.next holds the moves.
func (g *graph) descend() (fork bool) {
	s, z := g.setting, &g.z
	g.m.Tick(len(z.Line) + 1)
	for !s.shape(z.Line, &g.shape) {
		for {
			g.m.Tick(len(z.Line))
			p, ok := s.lower(z.Line)
			if !ok {
				break
			}
			if g.next = s.covers(g.next[:0], z.Line, p); len(g.next) > 1 {
				z.Line = append(z.Line, int32(p))
				g.key = appendKey(g.key[:0], z.Line)
				return true
			}
			s.raise(z, int(g.next[0]), p)
		}
	}
	g.key = appendKey(g.key[:0], g.shape.parts)
	return false
}

func (g *graph) children(fork int32) []vertex { return g.edges[g.ends[fork]:g.ends[fork+1]] }

// countPaths visits each fork after all its parents.
func (g *graph) countPaths() Expansion {
	n := g.forks.len()
	g.parents = zeros(budget.Grow(g.m, g.parents[:0], n), n)
	g.paths = zeros(budget.Grow(g.m, g.paths[:0], n), n)
	g.counts = zeros(budget.Grow(g.m, g.counts[:0], g.leaves.len()), g.leaves.len())
	g.order = budget.Grow(g.m, g.order[:0], n)
	for _, v := range g.edges {
		if v >= 0 {
			g.parents[v]++
		}
	}
	g.paths[0], g.order = zint.Of(1), append(g.order, 0)
	for k := range n {
		fork := g.order[k]
		paths, children := g.paths[fork], g.children(fork)
		g.paths[fork] = zint.Int{}
		g.m.Tick(4 * len(children))
		for _, v := range children {
			if v < 0 {
				g.counts[^v] = g.counts[^v].Add(paths)
				continue
			}
			g.paths[v] = g.paths[v].Add(paths)
			if g.parents[v]--; g.parents[v] == 0 {
				g.order = append(g.order, v)
			}
		}
	}
	return g.expansion()
}

// A term is a leaf with the first bytes of its key, which decide most comparisons.
type term struct {
	head uint64
	leaf int
}

// expansion returns the leaves with their counts. All shapes have one size, so
// their order is that of their keys.
func (g *graph) expansion() Expansion {
	n := g.leaves.len()
	g.terms = budget.Grow(g.m, g.terms[:0], n)
	for k := range n {
		var head [8]byte
		copy(head[:], g.leaves.key(k))
		g.terms = append(g.terms, term{binary.BigEndian.Uint64(head[:]), k})
	}
	slices.SortFunc(g.terms, func(a, b term) int {
		g.m.Tick(1)
		if a.head != b.head {
			return cmp.Compare(b.head, a.head)
		}
		return bytes.Compare(g.leaves.key(b.leaf), g.leaves.key(a.leaf))
	})
	e := g.newExpansion(n)
	for _, t := range g.terms {
		g.appendTerm(&e, g.leaves.key(t.leaf), g.counts[t.leaf])
	}
	return e
}

// newExpansion returns an empty expansion with room for n terms.
// Short ones are cut from common arrays.
func (g *graph) newExpansion(n int) Expansion {
	const commonTerms = 32
	if n > len(g.spareKeys) {
		size := max(n, commonTerms)
		g.spareKeys, g.spareCoeffs = budget.Make[partition.Partition](g.m, size), budget.Make[int64](g.m, size)
	}
	e := Expansion{Keys: g.spareKeys[:0:n], Coeffs: zint.PlainColumn(g.spareCoeffs[:0:n])}
	if g.spareKeys, g.spareCoeffs = g.spareKeys[n:], g.spareCoeffs[n:]; len(g.spareKeys) == 0 {
		g.spareKeys, g.spareCoeffs = nil, nil // so that a long expansion is not kept alive
	}
	return e
}

func (g *graph) appendTerm(e *Expansion, key []byte, count zint.Int) {
	g.shape.parts = appendEntries(g.shape.parts[:0], key)
	g.m.Tick(len(key))
	e.Append(partition.Partition(seq.NewPartition(&g.arena, g.shape.parts)), count)
}
