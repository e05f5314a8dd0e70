package qsym

// A product is a sum over the ways to interleave two words. They are read from the left, and the
// partial ways that have used the same letters and written the same parts are merged. The parts
// written so far are a node of a trie, so a state is a few integers.

import (
	"math"
	"slices"

	"github.com/schubkit/schubkit/internal/budget"
	"github.com/schubkit/schubkit/internal/seq"
	"github.com/schubkit/schubkit/internal/zint"
)

// stateWork is the cost of one state, for the meter.
const stateWork = 48

// A prefix is the composition with a number in a trie, followed by one more part unless that is 0.
type prefix struct{ before, last int32 }

// A trie numbers compositions, and sums the terms of a result. The empty one is number 0.
type trie struct {
	m      *budget.Meter
	nodes  []prefix
	number map[prefix]int32
	sum    map[prefix]zint.Int
}

func newTrie(m *budget.Meter) *trie {
	return &trie{m: m, nodes: []prefix{{}}, number: map[prefix]int32{{}: 0}, sum: map[prefix]zint.Int{}}
}

// push returns p with one more part.
func (t *trie) push(p prefix, part int) prefix {
	n, ok := t.number[p]
	if !ok {
		if len(t.nodes) == math.MaxInt32 {
			budget.Abort(budget.TooLarge("a result has more than %d compositions", math.MaxInt32))
		}
		n = int32(len(t.nodes))
		t.number[p], t.nodes = n, append(budget.Grow(t.m, t.nodes, 1), p)
	}
	return prefix{n, int32(part)}
}

// read returns the descent composition p after one more letter.
func (t *trie) read(p prefix, descent bool) prefix {
	if descent {
		return t.push(p, 1)
	}
	p.last++
	return p
}

func add[K comparable](m *budget.Meter, sum map[K]zint.Int, key K, c zint.Int) {
	m.Tick(stateWork)
	sum[key] = sum[key].Add(c)
}

// terms returns the sum, in no order.
func (t *trie) terms() (out terms) {
	var arena seq.Arena
	var parts []int
	for p, c := range t.sum {
		for parts = parts[:0]; p.last > 0; p = t.nodes[p.before] {
			parts = append(parts, int(p.last))
		}
		slices.Reverse(parts)
		put(t.m, &out, &arena, parts, c)
	}
	return out
}

func multiply(m *budget.Meter, b Basis, x, y terms) terms {
	t := newTrie(m)
	for i, alpha := range x.Keys {
		for j, beta := range y.Keys {
			c := x.Coeffs.At(i).Mul(y.Coeffs.At(j))
			if b == M || alpha.Len() == 0 || beta.Len() == 0 {
				t.addOverlappingShuffles(alpha.Ints(), beta.Ints(), c)
			} else {
				t.addShuffles(descents(m, alpha.Ints(), alpha.Size()), descents(m, beta.Ints(), beta.Size()), c)
			}
		}
	}
	return t.terms()
}

// A shuffle has used i letters of the first word, and as many of the second as its level leaves.
type shuffle struct {
	prefix
	i      int32
	second bool // whether its last letter is from the second word
}

// addOverlappingShuffles adds c·M_α·M_β, in which each part is one of α, one of β, or their sum.
func (t *trie) addOverlappingShuffles(alpha, beta []int, c zint.Int) {
	states, next := map[shuffle]zint.Int{{}: c}, map[shuffle]zint.Int{}
	for level := range len(alpha) + len(beta) {
		after := map[shuffle]zint.Int{}
		for s, c := range states {
			i, j := int(s.i), level-int(s.i)
			if i < len(alpha) {
				add(t.m, next, shuffle{prefix: t.push(s.prefix, alpha[i]), i: s.i + 1}, c)
			}
			if j < len(beta) {
				add(t.m, next, shuffle{prefix: t.push(s.prefix, beta[j]), i: s.i}, c)
			}
			if i < len(alpha) && j < len(beta) {
				add(t.m, after, shuffle{prefix: t.push(s.prefix, alpha[i]+beta[j]), i: s.i + 1}, c)
			}
		}
		states, next = next, after
	}
	for s, c := range states {
		add(t.m, t.sum, s.prefix, c)
	}
}

// descents reports, for each letter of a word with the given runs, whether it is below the one before.
func descents(m *budget.Meter, runs []int, size int) []bool {
	below, at := budget.Make[bool](m, size), 0
	for _, run := range runs {
		below[at] = at > 0
		at += run
	}
	return below
}

// addShuffles adds c·L_α·L_β for two words with the given descents, where every letter
// of the second is above those of the first.
func (t *trie) addShuffles(u, v []bool, c zint.Int) {
	states := map[shuffle]zint.Int{{}: c}
	for level := range len(u) + len(v) {
		next := make(map[shuffle]zint.Int, len(states))
		for s, c := range states {
			if i := int(s.i); i < len(u) {
				add(t.m, next, shuffle{t.read(s.prefix, s.second || u[i]), s.i + 1, false}, c)
			}
			if j := level - int(s.i); j < len(v) {
				add(t.m, next, shuffle{t.read(s.prefix, s.second && v[j]), s.i, true}, c)
			}
		}
		states = next
	}
	for s, c := range states {
		add(t.m, t.sum, s.prefix, c)
	}
}
