package peel

import (
	"math"
	"math/bits"

	"github.com/schubkit/schubkit/internal/budget"
)

// The monomials of a combination of roots are the paths through the graph.
// They are gathered from both ends, until the two sides meet in one layer.
//
// From above, each monomial in the variables passed so far (a prefix) has as
// its cofactor a combination of the nodes of a layer. From below, each node has
// a polynomial in the remaining variables, a combination of suffixes. Either
// side advances by one product of sparse matrices, whose cost is known
// beforehand, and the cheaper side goes next. Both stay far smaller than the
// result, which is the product of the two: each prefix in turn, times the
// suffixes in order. So no term is hashed, sorted or merged.

// A factor is a power of one variable in a linked list that forms a monomial.
type factor struct {
	next     int // 0 ends the list
	variable int32
	exp      uint32
}

// meeting is the state of the two sides.
type meeting struct {
	*graph
	factors []factor

	upper     int    // the layer reached from above
	prefixes  []int  // in decreasing lexicographic order
	cofactors matrix // by prefix and node

	lower        int   // the layer reached from below
	suffixes     []int // by increasing degree, then in decreasing lexicographic order
	suffixDegree []int64
	polys        matrix // by node and suffix

	sum   accumulator
	spare matrix
}

// maxLowerOnes keeps the coefficients of the lower side within one limb.
const maxLowerOnes = 1 << 62

// meet brings the two sides together, starting from one combination of roots.
func meet(m *budget.Meter, g *graph, start matrix) *meeting {
	s := &meeting{
		graph: g, factors: make([]factor, 1),
		prefixes: []int{0}, cofactors: start,
		lower: len(g.layers) - 1, suffixes: []int{0}, suffixDegree: []int64{0},
		polys: matrix{limbs: 1, ends: []int{1}, vector: vector{[]int32{0}, []uint64{1}}},
	}
	s.polys.cover(m)
	const unknown = -1
	var down, up int64 = unknown, unknown
	for s.upper < s.lower {
		if down == unknown {
			down = cost(s.cofactors.index, &g.layers[s.upper].edges)
		}
		if up == unknown {
			up = cost(g.layers[s.lower-1].edges.index, &s.polys)
		}
		if up < lowerBias*down && g.layers[s.lower-1].ones < maxLowerOnes {
			s.raise(m)
			up = unknown
		} else {
			s.descend(m)
			down = unknown
		}
	}
	return s
}

// lowerBias favours the lower side, whose long rows make cheaper steps.
const lowerBias = 2

// times returns the monomial multiplied by a power of a variable, counted from 0.
func (s *meeting) times(m *budget.Meter, monomial, variable int, exp int64) int {
	if exp == 0 {
		return monomial
	}
	s.factors = append(budget.Grow(m, s.factors, 1), factor{monomial, int32(variable), uint32(exp)})
	return len(s.factors) - 1
}

// descend extends the prefixes by one variable.
func (s *meeting) descend(m *budget.Meter) {
	above, below := &s.layers[s.upper], s.layers[s.upper+1].degree
	above.edges.cover(m)
	out := s.spare
	out.reset(s.cofactors.limbs)
	s.sum.resize(m, len(below), out.limbs)
	prefixes := budget.Make[int](m, len(s.prefixes))[:0]
	for i, prefix := range s.prefixes {
		v, from := s.cofactors.row(i), len(out.index)
		s.sum.add(m, v, &above.edges)
		s.sum.drain(m, &out.vector)
		// Each run of children of one degree belongs to one exponent.
		for k := from; k < len(out.index); k++ {
			degree := below[out.index[k]]
			if k+1 == len(out.index) || below[out.index[k+1]] != degree {
				out.endRow(m, k+1)
				prefixes = append(budget.Grow(m, prefixes, 1), s.times(m, prefix, s.upper, above.degree[v.index[0]]-degree))
			}
		}
	}
	above.edges = matrix{}
	s.upper, s.prefixes, s.cofactors, s.spare = s.upper+1, prefixes, out, s.cofactors
}

// raise extends the suffixes by one variable. Among the nodes of one degree,
// an old suffix determines the new one, and the order stays as it is.
func (s *meeting) raise(m *budget.Meter) {
	s.lower--
	l := &s.layers[s.lower]
	out := s.spare
	out.reset(1)
	s.sum.resize(m, len(s.suffixes), 1)
	var (
		suffixes []int
		degrees  []int64
	)
	renumber := budget.Make[int32](m, len(s.suffixes))
	for first, node := 0, 0; first < len(l.degree); first = node {
		degree, from := l.degree[first], len(out.index)
		for ; node < len(l.degree) && l.degree[node] == degree; node++ {
			s.sum.add(m, l.edges.row(node), &s.polys)
			s.sum.drain(m, &out.vector)
			out.endRow(m, len(out.index))
		}
		for i := first; i < node; i++ {
			s.sum.mark(m, l.edges.row(i).index, &s.polys)
		}
		n := s.sum.count()
		if n > math.MaxInt32-len(suffixes) {
			budget.Abort(budget.TooLarge("the polynomial has more than %d terms", math.MaxInt32))
		}
		suffixes, degrees = budget.Grow(m, suffixes, n), budget.Grow(m, degrees, n)
		for k, word := range s.sum.marked() {
			for base := (s.sum.from + k) << 6; word != 0; word &= word - 1 {
				old := base + bits.TrailingZeros64(word)
				renumber[old] = int32(len(suffixes))
				suffixes = append(suffixes, s.times(m, s.suffixes[old], s.lower, degree-s.suffixDegree[old]))
				degrees = append(degrees, degree)
			}
		}
		s.sum.unmark()
		for k, old := range out.index[from:] {
			out.index[from+k] = renumber[old]
		}
	}
	out.cover(m)
	l.edges = matrix{}
	s.suffixes, s.suffixDegree, s.polys, s.spare = suffixes, degrees, out, s.polys
}
