package transition

import (
	"runtime"
	"slices"

	"github.com/schubkit/schubkit/internal/budget"
	"github.com/schubkit/schubkit/internal/comb"
	"github.com/schubkit/schubkit/internal/seq"
	"github.com/schubkit/schubkit/internal/zint"
	"github.com/schubkit/schubkit/perm"
)

// A Sum is an integer combination of Schubert polynomials.
type Sum = comb.Ints[perm.Perm]

// The least numbers of terms for which finding rules and adding up vectors are
// shared among threads; see BenchmarkMul.
const (
	minParallelRules = 2048
	minParallelSums  = 8192
)

// Mul returns a·b in canonical form. A permutation that moves an integer below 1 stands for 0.
func Mul(m *budget.Meter, a, b Sum) Sum { return multiply(m, a, b, nil) }

// Coeff returns the coefficient of S_w in S_u·S_v. Monk's rule only goes up in
// Bruhat order, so all terms that are not below w are dropped on the way.
func Coeff(m *budget.Meter, u, v, w perm.Perm) zint.Int {
	if !w.IsPositive() || w.Length()-u.Length() != v.Length() || !u.BruhatLeq(w) || !v.BruhatLeq(w) {
		return zint.Int{}
	}
	terms := multiply(m, comb.Unit(u), comb.Unit(v), lineOf([]int32{}, w))
	if k := slices.Index(terms.Keys, w); k >= 0 {
		return terms.Coeffs.At(k)
	}
	return zint.Int{}
}

// lineOf returns the one-line notation of w, counted from 0, in the array of line.
func lineOf(line []int32, w perm.Perm) []int32 {
	line = seq.Append(line[:0], seq.Perm(w).Row())
	for i := range line {
		line[i]--
	}
	return line
}

// A product is the state of one multiplication.
type product struct {
	m       *budget.Meter
	ceiling []int32 // if not nil, only the terms below it need be right
	from    layer   // the terms at the nodes of the last degree
	to      table   // and of the current one
	rules   rules
	workers []*worker
}

// A worker is the room of one thread.
type worker struct {
	m     *budget.Meter
	block block
	size  int // the most letters in a term that it has made
	sum   accumulator
	// The vectors of the current degree are in the first store, and those of the last in the second.
	stores      [2]store
	keys        []uint64
	hashes      []uint32
	moves       []move
	line, slack []int32
	_           [64]byte
}

func multiply(m *budget.Meter, a, b Sum, ceiling []int32) Sum {
	a, b = positivePart(m, a), positivePart(m, b)
	if a.Len() == 0 || b.Len() == 0 {
		return Sum{}
	}
	g, b := plan(m, a, b)
	p := &product{m: m, ceiling: ceiling, workers: make([]*worker, m.Threads())}
	p.rules.at = make(map[int][]*chunk)
	var out Sum
	var last []*node
	var spare []uint64
	for _, level := range g.levels(m) {
		if last == nil {
			p.start(level[0], b)
		} else {
			spare = p.advance(level, spare)
		}
		for _, n := range last {
			n.product = vector{}
		}
		last = level
		p.emit(&out, level)
	}
	return out.Canonical(m)
}

// positivePart returns the terms of a that are not the zero polynomial, in canonical form.
func positivePart(m *budget.Meter, a Sum) Sum {
	a = a.Canonical(m)
	// The other permutations are the largest.
	if a.Len() == 0 || a.Keys[0].IsPositive() {
		return a
	}
	var out Sum
	for k, w := range a.Keys {
		if w.IsPositive() {
			out.Append(w, a.Coeffs.At(k))
		}
	}
	return out
}

// start sets the product at the identity to b.
func (p *product) start(identity *node, b Sum) {
	for _, w := range b.Keys {
		p.from.size = max(p.from.size, w.Size())
	}
	p.from.layout = layoutFor(p.from.size + 1)
	p.from.keys = makeKeys(p.m, nil, b.Len(), p.from.words)
	var line []int32
	for k, w := range b.Keys {
		p.m.Tick(p.from.letters)
		line = lineOf(line, w)
		p.from.pack(p.from.key(int32(k)), line)
	}
	identity.product = vectorOf(p.m, b.Coeffs)
}

// advance finds the products at the nodes of the next degree. It takes a spare
// array of keys and returns another.
func (p *product) advance(level []*node, spare []uint64) []uint64 {
	size := p.from.size
	for _, n := range level {
		size = max(size, n.r+1)
	}
	p.from.makeRoom(p.m, size+1)
	p.to.reset(p.m, p.from.layout, spare, p.from.len()+p.from.len()/2)
	for _, w := range p.workers {
		if w != nil {
			w.block.next, w.stores[0], w.stores[1] = w.block.end, w.stores[1], w.stores[0]
			w.stores[0].ids.reset()
			w.stores[0].digits.reset()
		}
	}
	terms := p.findRules(level)
	p.each(len(level), terms >= minParallelSums, func(w *worker, k int) { w.sumAt(p, level[k]) })
	spare, p.from = p.from.keys, p.to.finish()
	for _, w := range p.workers {
		if w != nil {
			size = max(size, w.size)
		}
	}
	p.from.size = size
	return spare
}

// sumAt finds the product at n. Tasks start in the order of the level, so any
// sibling that is not done is in the hands of another worker.
func (w *worker) sumAt(p *product, n *node) {
	w.sum.begin(w.m, p.to.used())
	w.sum.addMonk(w.m, n.lower.product, p.rules.at[n.r])
	for _, sibling := range n.siblings {
		for !sibling.done.Load() {
			w.m.Poll()
			runtime.Gosched()
		}
		w.sum.add(w.m, sibling.product)
	}
	n.product = w.sum.take(w.m, &w.stores[0])
	n.done.Store(true)
}

// each runs the tasks 0, …, n-1, on all threads if they are large.
func (p *product) each(n int, large bool, do func(w *worker, task int)) {
	run := func(m *budget.Meter, id, task int) {
		if p.workers[id] == nil {
			p.workers[id] = new(worker)
		}
		p.workers[id].m = m
		do(p.workers[id], task)
	}
	if large {
		budget.Parallel(p.m, n, run)
		return
	}
	for task := range n {
		run(p.m, 0, task)
	}
}
