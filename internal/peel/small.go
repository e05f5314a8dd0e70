package peel

import (
	"slices"
	"sync"

	"github.com/schubkit/schubkit/internal/budget"
	"github.com/schubkit/schubkit/internal/comb"
	"github.com/schubkit/schubkit/internal/mpoly"
	"github.com/schubkit/schubkit/internal/seq"
	"github.com/schubkit/schubkit/internal/zint"
	"github.com/schubkit/schubkit/perm"
)

// For a permutation of few letters, building a graph costs more than the
// polynomial itself, and callers tend to ask for many that have the same
// children. So the branching rule is applied just once, to children whose
// polynomials are kept in the memo, and children with one exponent are merged.
//
// A term of a child is one word: the exponents of eight variables in four bits
// each, above a coefficient of 32 bits. In a sum of distinct Schubert
// polynomials of ten letters, a coefficient is at most the number of ways to
// place so many crosses in each row of the staircase, and that is below
// 126·70·35·20·10·6·3·2 < 2³².

const (
	// smallLetters is the largest permutation for this route.
	smallLetters = 10
	// smallRoots is the longest sum for it; see BenchmarkMemberTable in package schubert.
	smallRoots = 128

	expBits   = 4
	coeffBits = 32
	coeffMask = 1<<coeffBits - 1
)

var (
	smallLayout = &mpoly.Layout{
		Vars: mpoly.XLayout(smallLetters-1, 1).Vars, Bits: expBits, PerWord: smallLetters - 1, Words: 1,
	}
	smallMemo = budget.NewMemo[uint64, []uint64]()
	smallOne  = []uint64{1}
	smallPool = sync.Pool{New: func() any {
		s := new(small)
		s.emit = s.push
		return s
	}}
)

// SchubertAt is Schubert.At, by the faster route for the size of w.
func SchubertAt(m *budget.Meter, w perm.Perm) mpoly.Poly {
	if !isSmall(w) {
		return Schubert.At(m, w)
	}
	return smallSum(m, []perm.Perm{w})
}

// SchubertSum is Schubert.Sum, by the faster route for its terms.
func SchubertSum(m *budget.Meter, a comb.Ints[perm.Perm]) mpoly.Poly {
	if a.Len() > smallRoots {
		return Schubert.Sum(m, a)
	}
	for k, w := range a.Keys {
		if !isSmall(w) || !a.Coeffs.At(k).IsOne() {
			return Schubert.Sum(m, a)
		}
	}
	return smallSum(m, a.Keys)
}

func isSmall(w perm.Perm) bool { return seq.Perm(w).Row().Len() <= smallLetters }

// A smallBranch is a branch whose child is packed in a word, the first entry
// lowest and each entry plus 1.
type smallBranch struct {
	exp   uint32
	child uint64
	terms []uint64 // the child's polynomial, in decreasing order
}

// small is the scratch space of one call.
type small struct {
	m        *budget.Meter
	memo     *budget.Cache[uint64, []uint64]
	rule     schubertRule
	emit     func(exp uint32, child []uint32)
	row      [smallLetters]uint32
	branches []smallBranch // a stack
	merged   []uint64
}

func smallSum(m *budget.Meter, roots []perm.Perm) mpoly.Poly {
	s := smallPool.Get().(*small)
	s.m, s.memo = m, smallMemo.In(m)
	for _, w := range roots {
		s.rule.branch(inverseRow(s.row[:], w), s.emit)
	}
	groups, n := s.gather(0)
	keys, coeffs := budget.Make[uint64](m, n), budget.Make[int64](m, n)
	at := 0
	for _, g := range groups {
		lead, keys, coeffs := uint64(g.exp)<<coeffBits, keys[at:][:len(g.terms)], coeffs[at:][:len(g.terms)]
		for k, t := range g.terms {
			keys[k], coeffs[k] = lead|t>>coeffBits, int64(t&coeffMask)
		}
		at += len(g.terms)
	}
	s.pop(0)
	s.m, s.memo = nil, nil
	smallPool.Put(s)
	return mpoly.FromSorted(smallLayout, keys, zint.PlainColumn(coeffs))
}

func (s *small) push(exp uint32, child []uint32) {
	var word uint64
	for _, v := range slices.Backward(child) {
		word = word<<expBits | uint64(v+1)
	}
	s.branches = append(s.branches, smallBranch{exp: exp, child: word})
}

func (s *small) pop(to int) {
	clear(s.branches[to:])
	s.branches = s.branches[:to]
}

// polynomial returns the terms of a child.
func (s *small) polynomial(child uint64) []uint64 {
	if child == 0 {
		return smallOne
	}
	if terms, ok := s.memo.Get(child); ok {
		return terms
	}
	row, from := s.row[:0], len(s.branches)
	for word := child; word != 0; word >>= expBits {
		row = append(row, uint32(word%(1<<expBits))-1)
	}
	s.rule.branch(row, s.emit)
	groups, n := s.gather(from)
	terms := budget.Make[uint64](s.m, n)[:0]
	for _, g := range groups {
		lead := uint64(g.exp) << (64 - expBits)
		for _, t := range g.terms {
			terms = append(terms, lead|(t&^coeffMask)>>expBits|t&coeffMask)
		}
	}
	s.pop(from)
	s.memo.Put(child, terms, 8*int64(n))
	return terms
}

// gather sums the branches on the stack from the given place. It returns one
// for each exponent, the largest first, and their number of terms. They are
// valid until the next call.
func (s *small) gather(from int) (groups []smallBranch, n int) {
	for k := from; k < len(s.branches); k++ {
		terms := s.polynomial(s.branches[k].child)
		s.branches[k].terms = terms
	}
	branches := s.branches[from:]
	slices.SortFunc(branches, func(a, b smallBranch) int { return int(b.exp) - int(a.exp) })
	s.merged, groups = s.merged[:0], branches[:0]
	for len(branches) > 0 {
		size := 1
		for size < len(branches) && branches[size].exp == branches[0].exp {
			size++
		}
		terms := s.total(branches[:size])
		groups, n = append(groups, smallBranch{exp: branches[0].exp, terms: terms}), n+len(terms)
		branches = branches[size:]
	}
	return groups, n
}

// total merges the polynomials of some branches, as a balanced tree.
func (s *small) total(branches []smallBranch) []uint64 {
	if len(branches) == 1 {
		return branches[0].terms
	}
	a, b := s.total(branches[:len(branches)/2]), s.total(branches[len(branches)/2:])
	s.m.Tick(len(a) + len(b))
	s.merged = budget.Grow(s.m, s.merged, len(a)+len(b))
	out := s.merged[len(s.merged):][:len(a)+len(b)]
	out = out[:mergeTerms(out, a, b)]
	s.merged = s.merged[:len(s.merged)+len(out)]
	return out
}

// mergeTerms writes the sum of two polynomials to out, and returns its length.
func mergeTerms(out, a, b []uint64) int {
	i, j, n := 0, 0, 0
	for ; i < len(a) && j < len(b); n++ {
		switch s, t := a[i], b[j]; {
		case s>>coeffBits == t>>coeffBits:
			out[n] = s + t&coeffMask
			i++
			j++
		case s > t:
			out[n] = s
			i++
		default:
			out[n] = t
			j++
		}
	}
	n += copy(out[n:], a[i:])
	return n + copy(out[n:], b[j:])
}
