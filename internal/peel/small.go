package peel

import (
	"math/bits"
	"sync"

	"github.com/schubkit/schubkit/internal/budget"
	"github.com/schubkit/schubkit/internal/comb"
	"github.com/schubkit/schubkit/internal/mpoly"
	"github.com/schubkit/schubkit/internal/zint"
	"github.com/schubkit/schubkit/perm"
)

// For a permutation of few letters, building a graph costs more than the
// polynomial itself, and callers tend to ask for many that have the same
// children. So the branching rule is applied just once, to children whose
// polynomials are kept in the memo. The children with one exponent have one
// degree, and they are added in a dense array by the ranks of their monomials
// (staircase.go). The union of their bitmaps tells which entries to read.

const (
	// smallLetters is the largest permutation for this route.
	smallLetters = 10
	// smallRoots is the longest sum for it; see BenchmarkMemberTable in package schubert.
	smallRoots = 128

	// slabWords is the least size of the arrays from which children are cut.
	slabWords = 1 << 13

	expBits = 4
	// rankBits is the part of a child's term that holds the rank. The rest holds the
	// coefficient; TestSmallCoefficientsFit shows that it is enough.
	rankBits = 16
)

var (
	smallLayout = &mpoly.Layout{
		Vars: mpoly.XLayout(smallLetters-1, 1).Vars, Bits: expBits, PerWord: smallLetters - 1, Words: 1,
	}
	smallMemo = budget.NewMemo[packedRow, smallPoly]()
	smallOne  = smallPoly{0, 0, 1, 1, 1 << rankBits}
	smallPool = sync.Pool{New: func() any { return new(small) }}
)

// SchubertAt is Schubert.At, by the fastest route for the size of w.
func SchubertAt(m *budget.Meter, w perm.Perm) mpoly.Poly {
	if n := w.Size(); n <= smallLetters {
		return smallSum(m, []perm.Perm{w}, n)
	}
	return SchubertSum(m, comb.Unit(w))
}

// SchubertSum is Schubert.Sum, by the fastest route for its terms.
func SchubertSum(m *budget.Meter, a comb.Ints[perm.Perm]) mpoly.Poly {
	n := 0
	for _, w := range a.Keys {
		n = max(n, w.Size())
	}
	switch {
	case n <= smallLetters && isSmallSum(a):
		return smallSum(m, a.Keys, n)
	case n <= packedLetters:
		return packedSum(m, a, n)
	}
	return Schubert.Sum(m, a)
}

// isSmallSum reports whether a is a short sum of permutations of one length.
func isSmallSum(a comb.Ints[perm.Perm]) bool {
	if a.Len() == 0 || a.Len() > smallRoots {
		return false
	}
	degree := a.Keys[0].Length()
	for k, w := range a.Keys {
		if !a.Coeffs.At(k).IsOne() || w.Length() != degree {
			return false
		}
	}
	return true
}

// A smallPoly is the polynomial of a child, in one array: its degree, the range of
// the words of its bitmap of ranks, those words, and its terms by increasing rank.
type smallPoly []uint32

const smallHeader = 3

func (p smallPoly) degree() int { return int(p[0]) }

func (p smallPoly) words() span { return span{int(p[1]), int(p[2])} }

func (p smallPoly) bitmap() []uint32 { return p[smallHeader:][:p[2]-p[1]] }

func (p smallPoly) terms() []uint32 { return p[smallHeader+p[2]-p[1]:] }

// A smallBranch is linked to the others with its exponent.
type smallBranch struct {
	child packedRow
	poly  smallPoly
	next  int // 0 ends the list
}

// A smallGroup is the branches with one exponent.
type smallGroup struct {
	first int  // 0 if there is none
	ranks span // where there are several, the place of the union of their ranks
}

// small is the scratch space of one call. Between calls its sums and marks are 0.
type small struct {
	m        *budget.Meter
	memo     *budget.Cache[packedRow, smallPoly]
	rule     packedRule
	branches []smallBranch // a stack, whose bottom is unused
	ranks    []uint16
	terms    []uint32
	slab     []uint32 // not yet used
	marks    [maxRanks / 32]uint32
	sums     [maxRanks]uint32
}

// smallSum adds up permutations of at most n letters that have one length.
func smallSum(m *budget.Meter, roots []perm.Perm, n int) mpoly.Poly {
	n = max(n, 1)
	s := smallPool.Get().(*small)
	s.m, s.memo, s.branches = m, smallMemo.In(m), append(s.branches[:0], smallBranch{})
	var groups [smallLetters]smallGroup
	for _, w := range roots {
		s.branch(&groups, packRow(w, n))
	}
	size := s.gather(groups[:n], 1)
	// One allocation serves both columns.
	words := budget.Make[uint64](m, 2*size)
	keys, coeffs := words[:size:size], signedWords(words[size:])
	for exp, at := n-1, 0; exp >= 0; exp-- {
		if g := &groups[exp]; g.first != 0 {
			at += s.write(keys[at:], coeffs[at:], g, uint64(exp)<<32, stairOf(n-1, s.branches[g.first].poly.degree()))
		}
	}
	clear(s.branches)
	s.m, s.memo = nil, nil
	smallPool.Put(s)
	return mpoly.FromSorted(smallLayout, keys, zint.PlainColumn(coeffs))
}

// write writes the terms of a group, times the monomial lead, and returns their number.
func (s *small) write(keys []uint64, coeffs []int64, g *smallGroup, lead uint64, monomials *stair) int {
	if b := &s.branches[g.first]; b.next == 0 {
		return unpackTerms(keys, coeffs, b.poly.terms(), lead, monomials)
	}
	s.add(g)
	return s.takeSums(keys, coeffs, s.ranks[g.ranks.from:g.ranks.to], lead, monomials)
}

// This loop and the next two stay apart to keep their values in registers.
//
//go:noinline
func unpackTerms(keys []uint64, coeffs []int64, terms []uint32, lead uint64, monomials *stair) int {
	keys, coeffs, table := keys[:len(terms)], coeffs[:len(terms)], monomials.keys
	for k, t := range terms {
		keys[k], coeffs[k] = lead|uint64(table[uint16(t)]), int64(t>>rankBits)
	}
	return len(terms)
}

//go:noinline
func (s *small) takeSums(keys []uint64, coeffs []int64, ranks []uint16, lead uint64, monomials *stair) int {
	keys, coeffs, table := keys[:len(ranks)], coeffs[:len(ranks)], monomials.keys
	for k, rank := range ranks {
		at := uint(rank) % maxRanks
		keys[k], coeffs[k] = lead|uint64(table[at]), int64(s.sums[at])
		s.sums[at] = 0
	}
	return len(ranks)
}

// add adds the polynomials of g to s.sums.
//
//go:noinline
func (s *small) add(g *smallGroup) {
	for k := g.first; k != 0; k = s.branches[k].next {
		for _, t := range s.branches[k].poly.terms() {
			s.sums[t%maxRanks] += t >> rankBits
		}
	}
}

// branch pushes the branches of u, and links them into their groups.
func (s *small) branch(groups *[smallLetters]smallGroup, u packedRow) {
	for _, b := range s.rule.branches(u) {
		s.branches = append(s.branches, smallBranch{child: b.child, next: groups[b.exp].first})
		groups[b.exp].first = len(s.branches) - 1
	}
}

// gather finds the polynomials of the branches on the stack from the given place,
// and the ranks of their groups. It returns the number of terms of all groups.
func (s *small) gather(groups []smallGroup, from int) (size int) {
	for k := from; k < len(s.branches); k++ {
		poly := s.polynomial(s.branches[k].child)
		s.branches[k].poly = poly
	}
	s.ranks = s.ranks[:0]
	for exp := range groups {
		g := &groups[exp]
		if b := &s.branches[g.first]; b.next != 0 {
			s.unite(g)
		} else if g.first != 0 {
			size += len(b.poly.terms())
		}
	}
	s.m.Tick(size + len(s.ranks))
	return size + len(s.ranks)
}

// unite lists the ranks that occur in g.
func (s *small) unite(g *smallGroup) {
	all := span{from: len(s.marks)}
	for k := g.first; k != 0; k = s.branches[k].next {
		poly := s.branches[k].poly
		words, bitmap := poly.words(), poly.bitmap()
		marks := s.marks[words.from:][:len(bitmap)]
		for i, word := range bitmap {
			marks[i] |= word
		}
		all = span{min(all.from, words.from), max(all.to, words.to)}
	}
	from := len(s.ranks)
	s.ranks = budget.Grow(s.m, s.ranks, 32*all.size())
	n := s.takeMarks(s.ranks[from:cap(s.ranks)], all)
	s.ranks, g.ranks = s.ranks[:from+n], span{from, from + n}
}

// takeMarks lists the marks in some words, clears them, and returns their number.
func (s *small) takeMarks(ranks []uint16, words span) (n int) {
	for i := words.from &^ 1; i < words.to; i += 2 {
		pair := (*[2]uint32)(s.marks[i : i+2])
		for word := uint64(pair[0]) | uint64(pair[1])<<32; word != 0; word &= word - 1 {
			ranks[n] = uint16(32*i + bits.TrailingZeros64(word))
			n++
		}
		*pair = [2]uint32{}
	}
	return n
}

// polynomial returns the polynomial of a child.
func (s *small) polynomial(child packedRow) smallPoly {
	if child == 0 {
		return smallOne
	}
	poly, ok := s.memo.Get(child)
	if !ok {
		poly = s.build(child)
		s.memo.Put(child, poly, 4*int64(cap(poly)))
	}
	return poly
}

func (s *small) build(u packedRow) smallPoly {
	var groups [smallLetters]smallGroup
	n, from := u.letters(), len(s.branches)
	s.branch(&groups, u)
	size, degree := s.gather(groups[:n], from), 0
	s.terms = budget.Grow(s.m, s.terms[:0], size)
	terms := s.terms
	for exp := n - 1; exp >= 0; exp-- {
		g := &groups[exp]
		if g.first == 0 {
			continue
		}
		b := &s.branches[g.first]
		degree = exp + b.poly.degree()
		first := stairOf(n, degree).first[exp]
		if b.next == 0 {
			for _, t := range b.poly.terms() {
				terms = append(terms, t+first)
			}
			continue
		}
		s.add(g)
		for _, rank := range s.ranks[g.ranks.from:g.ranks.to] {
			terms, s.sums[rank] = append(terms, s.sums[rank]<<rankBits+uint32(rank)+first), 0
		}
	}
	clear(s.branches[from:])
	s.branches = s.branches[:from]
	return s.newPoly(degree, terms)
}

// newPoly cuts a polynomial from the slab, so that the collector has few objects to visit.
func (s *small) newPoly(degree int, terms []uint32) smallPoly {
	from, to := terms[0]%maxRanks/32, terms[len(terms)-1]%maxRanks/32+1
	size := smallHeader + int(to-from) + len(terms)
	if size > len(s.slab) {
		s.slab = budget.Make[uint32](s.m, max(8*size, slabWords))
	}
	p := smallPoly(s.slab[:size:size])
	s.slab = s.slab[size:]
	p[0], p[1], p[2] = uint32(degree), from, to
	copy(p.terms(), terms)
	bitmap := p.bitmap()
	for _, t := range terms {
		bitmap[t%maxRanks/32-from] |= 1 << (t % 32)
	}
	return p
}
