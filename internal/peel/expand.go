package peel

import (
	"math"

	"github.com/schubkit/schubkit/internal/budget"
	"github.com/schubkit/schubkit/internal/comb"
	"github.com/schubkit/schubkit/internal/intern"
	"github.com/schubkit/schubkit/internal/mpoly"
	"github.com/schubkit/schubkit/internal/seq"
	"github.com/schubkit/schubkit/internal/zint"
)

// Expand returns f in the basis, with the terms in no particular order. The
// coefficients of f are integers, its variables are x's, and no exponent is negative.
//
// It works from the last variable to the first. Write f = Σ x1^k f_k(x2, …) and
// expand each f_k, to get f in the products x1^k B_v(x2, …). Each product is the
// least branch of one B_w, so subtracting from the lowest k up finds the B_w.
// The terms of f are read once, in order, and no B_w is ever written in monomials.
func (b *Basis[I]) Expand(m *budget.Meter, f mpoly.Poly) comb.Ints[I] {
	e := &expansion{m: m, rule: b.newRule(), joined: make(map[branch]int32), pending: make([][]product, 1)}
	e.node(0, nil)
	d := f.Data()
	fields := make([]int, len(d.Layout.Vars))
	var exps []uint32
	for i := range d.Len() {
		d.Layout.Unpack(fields, d.Key(i))
		m.Tick(len(fields))
		exps = exps[:0]
		for k, exp := range fields {
			if exp != 0 {
				zeros := d.Layout.Vars[k].Index() - 1 - len(exps)
				exps = append(append(exps, make([]uint32, zeros)...), uint32(exp))
			}
		}
		e.read(exps, d.Coeffs.At(i))
	}
	e.closeAfter(0)
	terms := e.solve(e.pending[0], false)
	out := comb.Ints[I]{Keys: budget.Make[I](m, len(terms))}
	out.Coeffs.Grow(m, len(terms))
	var arena seq.Arena
	for k, t := range terms {
		row := e.rows.Row(t.node)
		m.Tick(len(row))
		out.Keys[k] = b.index(&arena, row)
		out.Coeffs.Append(t.coeff)
	}
	return out
}

// A branch stands for x^exp times the element of a node in the later variables.
type branch struct {
	exp   uint32
	child int32
}

// A product is a multiple of the least branch of a node, or of its whole element.
type product struct {
	node  int32
	coeff zint.Int
}

// A node is an index that an expansion has met.
type node struct {
	sum      zint.Int // its coefficient during solve
	exp      uint32   // that of its least branch
	queued   bool
	known    bool // whether from and to are set
	from, to int  // in others
}

type expansion struct {
	m      *budget.Meter
	rule   rule
	rows   intern.Table
	nodes  []node
	joined map[branch]int32
	others []int32 // the branches but the least, each named by the node whose least branch it is

	// The terms read last began with the exponents in prefix. For each d, pending[d]
	// is the part of the cofactor of prefix[:d] that has been expanded in the
	// variables after d.
	prefix  []uint32
	pending [][]product

	queue  []uint64 // a heap of exp<<32 | node
	solved []product
	buf    []uint32
}

// node returns the node whose least branch has the given exponent and row. Node 0 is the polynomial 1.
func (e *expansion) node(exp uint32, child []uint32) int32 {
	e.buf = e.rule.join(e.buf, exp, child)
	id, fresh := e.rows.Add(e.m, e.buf)
	if fresh {
		e.nodes = append(budget.Grow(e.m, e.nodes, 1), node{exp: exp})
	}
	return id
}

func (e *expansion) join(exp uint32, child int32) int32 {
	if exp == 0 && child == 0 {
		return 0
	}
	id, ok := e.joined[branch{exp, child}]
	if !ok {
		id = e.node(exp, e.rows.Row(child))
		e.joined[branch{exp, child}] = id
	}
	return id
}

// read takes in the next term. Its exponents have no trailing zeros.
func (e *expansion) read(exps []uint32, c zint.Int) {
	e.m.Tick(len(exps) + 8)
	if len(exps) == 0 {
		exps = []uint32{0}
	}
	last, same := len(exps)-1, 0
	for same < min(last, len(e.prefix)) && exps[same] == e.prefix[same] {
		same++
	}
	e.closeAfter(same)
	e.prefix = append(e.prefix, exps[same:last]...)
	for len(e.pending) <= last {
		e.pending = append(e.pending, nil)
	}
	e.pending[last] = append(budget.Grow(e.m, e.pending[last], 1), product{e.join(exps[last], 0), c})
}

// closeAfter expands the cofactors of the prefixes longer than n, which are complete.
func (e *expansion) closeAfter(n int) {
	for d := len(e.prefix); d > n; d-- {
		terms := e.solve(e.pending[d], true)
		above := budget.Grow(e.m, e.pending[d-1], len(terms))
		for _, t := range terms {
			above = append(above, product{e.join(e.prefix[d-1], t.node), t.coeff})
		}
		e.pending[d-1], e.pending[d] = above, e.pending[d][:0]
	}
	e.prefix = e.prefix[:n]
}

// solve rewrites a sum of least branches as a sum of elements. The result is
// valid until the next call. If keep is set, it remembers the branches that it finds.
func (e *expansion) solve(products []product, keep bool) []product {
	for _, p := range products {
		e.add(p.node, p.coeff)
	}
	e.solved = e.solved[:0]
	for len(e.queue) > 0 {
		id := e.pop()
		c := e.nodes[id].sum
		e.nodes[id].sum, e.nodes[id].queued = zint.Int{}, false
		if c.IsZero() {
			continue
		}
		e.solved = append(budget.Grow(e.m, e.solved, 1), product{id, c})
		others, minus := e.otherBranches(id, keep), c.Neg()
		e.m.Tick(2*len(others) + 8)
		for _, other := range others {
			e.add(other, minus)
		}
	}
	return e.solved
}

func (e *expansion) otherBranches(id int32, keep bool) []int32 {
	n := e.nodes[id]
	if n.known {
		return e.others[n.from:n.to]
	}
	from := len(e.others)
	e.rule.branch(e.rows.Row(id), func(exp uint32, child []uint32) {
		if exp != n.exp {
			e.others = append(budget.Grow(e.m, e.others, 1), e.node(exp, child))
		}
	})
	others := e.others[from:]
	if keep {
		e.nodes[id].known, e.nodes[id].from, e.nodes[id].to = true, from, len(e.others)
	} else {
		e.others = e.others[:from]
	}
	return others
}

func (e *expansion) add(id int32, c zint.Int) {
	n := &e.nodes[id]
	n.sum = n.sum.Add(c)
	if n.queued {
		return
	}
	n.queued = true
	entry, i := uint64(n.exp)<<32|uint64(id), len(e.queue)
	e.queue = append(budget.Grow(e.m, e.queue, 1), entry)
	for ; i > 0 && e.queue[(i-1)/2] > entry; i = (i - 1) / 2 {
		e.queue[i] = e.queue[(i-1)/2]
	}
	e.queue[i] = entry
}

// pop removes a node of least exponent from the queue.
func (e *expansion) pop() int32 {
	q, n := e.queue, len(e.queue)-1
	top, entry, i := q[0], q[n], 0
	for child := 1; child < n; child = 2*i + 1 {
		if child+1 < n && q[child+1] < q[child] {
			child++
		}
		if entry <= q[child] {
			break
		}
		q[i], i = q[child], child
	}
	q[i], e.queue = entry, q[:n]
	return int32(top & math.MaxInt32)
}
