package lr

// Products by the Jacobi–Trudi determinant s_μ = det(h_{μ_i-i+j}), on dense arrays.
//
// The determinant is expanded row by row, with each minor applied to the other factor. A minor is
// a sum of smaller ones times various h_k, and that is one homogeneous part of a single product by
// H = 1 + h_1 + h_2 + …. By Pieri's rule, to multiply by H is to take running sums along each row
// of the shapes in turn, from the last row to the first. So the cost is a few additions for each
// shape and minor, however many tableaux there are. Shapes outside a region that contains
// the result are dropped, as they never lead back into it.
//
// Schur P-functions go the same way, by Schur's Pfaffian and the series Q = 1 + q_1 + q_2 + ….
// To multiply by Q is to add a vertical strip of marked cells, from the first row to the last,
// and then a horizontal strip as before.
//
// A shape is cut into a head, its first rows, and a tail. The coefficients for one head and all
// tails of one level are a block. Tails are in lexicographic order, so those that fit under a
// head come first, and a block needs no gaps. Sums along a row of the head then add whole blocks,
// and sums along a row of the tail follow short lists of edges that all heads share.

import (
	"slices"
	"sync/atomic"

	"github.com/schubkit/schubkit/internal/budget"
	"github.com/schubkit/schubkit/internal/seq"
	"github.com/schubkit/schubkit/partition"
)

// A grid holds the shapes of a plan.
type grid struct {
	plan
	heads, tails *half
	// before[head][t] is the number of tails of level below t that fit under the head.
	before   [][]int
	overflow atomic.Bool
}

// A vector has a coefficient for each shape of the levels low, …, high.
type vector struct {
	low, high int
	from, to  int   // the heads that occur are from, …, to-1
	origin    []int // for each of them, where a block of level 0 would start
	data      []uint64
}

// Work is shared out in about this many pieces, when there are at least minShared entries.
const (
	pieces    = 32
	minShared = 1 << 14
)

// multiply returns a times the function that the plan expands, changed by view.
func (p plan) multiply(m *budget.Meter, a Ints, view view) Ints {
	g := &grid{plan: p, heads: newHalf(m, p.rows(0, p.split)), tails: newHalf(m, p.rows(p.split, len(p.base)))}
	g.fitTails(m)
	for {
		if v := g.expand(m, a); !g.overflow.Swap(false) {
			return g.unload(m, v, view)
		}
		g.limbs += 1 + g.limbs/4
	}
}

func (g *grid) fitTails(m *budget.Meter) {
	last := g.split - 1
	byPart := make([][]int, g.top[last]-g.base[last]+1)
	for x := range byPart {
		before := budget.Make[int](m, g.tails.most+2)
		for t := range g.tails.most + 1 {
			fit, _ := slices.BinarySearchFunc(g.tails.at(t), g.under(g.base[last]+x), func(key uint64, part int) int {
				if g.tails.part(key, 0) <= part {
					return -1
				}
				return 1
			})
			before[t+1] = before[t] + fit
		}
		byPart[x] = before
	}
	g.before = budget.Make[[]int](m, len(g.heads.keys))
	for head, key := range g.heads.keys {
		g.before[head] = byPart[g.heads.part(key, last)-g.base[last]]
	}
}

// span returns the least and the greatest level of a tail that v has with head.
func (g *grid) span(v *vector, head int) (low, high int) {
	level := int(g.heads.levels[head])
	return max(v.low-level, 0), min(v.high-level, g.tails.most)
}

// lay makes v a vector for the given levels. If it can keep its memory, it does not clear it.
func (g *grid) lay(m *budget.Meter, v *vector, low, high int) {
	v.low, v.high = low, high
	v.from = g.heads.first[min(max(low-g.tails.most, 0), g.heads.most+1)]
	v.to = g.heads.first[min(high, g.heads.most)+1]
	v.origin = budget.Grow(m, v.origin[:0], v.to-v.from)
	size := 0
	for head := v.from; head < v.to; head++ {
		first, last := g.span(v, head)
		before := g.before[head]
		v.origin = append(v.origin, size-before[first])
		size += before[last+1] - before[first]
	}
	m.Tick(len(v.origin))
	if size = product(size, g.limbs); uint(size) > uint(cap(v.data)) {
		v.data = nil
		v.data = budget.MakeFull[uint64](m, size)
	}
	v.data = v.data[:size]
}

// blocks returns the coefficients of v for head and the tails of the levels first, …, last.
func (g *grid) blocks(v *vector, head, first, last int) []uint64 {
	origin, before := v.origin[head-v.from], g.before[head]
	return v.data[(origin+before[first])*g.limbs : (origin+before[last+1])*g.limbs]
}

// block returns the coefficients of v for head at one of its levels, and the level of their tails.
func (g *grid) block(v *vector, head, level int) (t int, block []uint64) {
	if t = level - int(g.heads.levels[head]); t < 0 || t > g.tails.most {
		return 0, nil
	}
	return t, g.blocks(v, head, t, t)
}

func (g *grid) load(m *budget.Meter, a Ints) *vector {
	v := new(vector)
	g.lay(m, v, g.start, g.start)
	var (
		parts []int
		value []uint64
		wide  = make([]uint64, g.limbs)
	)
	for i, lambda := range a.Keys {
		m.Tick(20 + len(g.base))
		parts = seq.Append(parts[:0], seq.Partition(lambda).Row())
		level, head := g.heads.find(parts)
		_, tail := g.tails.find(parts[min(g.split, len(parts)):])
		_, block := g.block(v, g.heads.first[level]+head, g.start)
		value = toLimbs(value, &a.Coeffs, i)
		extend(wide, value)
		g.note(addRun(block[tail*g.limbs:], wide, g.limbs))
	}
	return v
}

func (g *grid) note(seen uint64) {
	if overflowed(seen) {
		g.overflow.Store(true)
	}
}

// expand applies each minor to a, and returns the last result. It stops early on overflow.
func (g *grid) expand(m *budget.Meter, a Ints) *vector {
	results := []*vector{g.load(m, a)}
	scratch := make([]vector, min(m.Threads(), maxMinors))
	rows := extentOf(m, a).rows
	for _, layer := range g.minors[1:] {
		rows = min(rows+1, len(g.base)) // a factor h_k or q_k starts at most one row
		next := make([]*vector, len(layer))
		budget.Parallel(m, len(layer), func(m *budget.Meter, worker, k int) {
			if g.overflow.Load() {
				return
			}
			v := &scratch[worker]
			if layer[k].whole {
				v = new(vector)
			} else if v.data == nil {
				size := g.widestShared
				if worker == 0 {
					size = g.widest
				}
				v.data = budget.MakeFull[uint64](m, product(size, g.limbs))
			}
			next[k] = g.apply(m, layer[k], results, v, rows)
		})
		if results = next; g.overflow.Load() {
			break
		}
	}
	return results[0]
}

// share calls do for the tasks 0, …, n-1, in parallel if they touch many entries.
func share(m *budget.Meter, entries, n int, do func(m *budget.Meter, task int)) {
	if entries >= minShared {
		budget.Parallel(m, n, func(m *budget.Meter, _, task int) { do(m, task) })
		return
	}
	for task := range n {
		do(m, task)
	}
}

// piece returns the range of piece k of 0, …, n-1.
func piece(n, k int) (from, to int) {
	step := (n + pieces - 1) / pieces
	return min(k*step, n), min((k+1)*step, n)
}

// unload returns the terms of v, each changed by view, in decreasing order of the shapes before that.
func (g *grid) unload(m *budget.Meter, v *vector, view view) Ints {
	order := slices.Clone(g.heads.lex)
	slices.Reverse(order)
	// each calls do for the nonzero terms of piece k.
	each := func(k int, do func(head int32, tail uint64, value []uint64)) {
		from, to := piece(len(order), k)
		for _, head := range order[from:to] {
			t, block := g.block(v, int(head), v.high)
			for tail := len(block)/g.limbs - 1; tail >= 0; tail-- {
				if value := block[tail*g.limbs:][:g.limbs]; !isZero(value) {
					do(head, g.tails.at(t)[tail], value)
				}
			}
		}
	}
	var starts [pieces + 1]int
	share(m, len(v.data), pieces, func(_ *budget.Meter, k int) {
		count := 0
		each(k, func(int32, uint64, []uint64) { count++ })
		starts[k+1] = count
	})
	for k := range pieces {
		starts[k+1] += starts[k]
	}
	terms := Ints{Keys: budget.MakeFull[partition.Partition](m, starts[pieces])}
	var outs [pieces]*collector
	share(m, len(v.data), pieces, func(m *budget.Meter, k int) {
		out := newCollector(m, terms.Keys[starts[k]:starts[k+1]], g.limbs, view)
		parts, current := make([]int, len(g.base)), int32(-1)
		each(k, func(head int32, tail uint64, value []uint64) {
			if head != current {
				g.heads.read(parts, g.heads.keys[head])
				current = head
			}
			g.tails.read(parts[g.split:], tail)
			shiftRight(value, g.halves)
			out.add(parts, value)
		})
		outs[k] = out
	})
	terms.Coeffs.Grow(m, len(terms.Keys))
	for _, out := range outs {
		terms.Coeffs.GrowLike(m, &out.terms.Coeffs)
		terms.Coeffs.AppendColumn(&out.terms.Coeffs)
	}
	return terms
}
