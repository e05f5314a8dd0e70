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
// its cofactor a combination of the nodes of a layer. Equal cofactors, which
// every symmetry of the polynomial causes, are stored once. From below, each
// node has a polynomial in the remaining variables, a combination of suffixes.
// Either side advances by one product of sparse matrices, whose cost is known
// beforehand, and the cheaper side goes next. Both stay far smaller than the
// result, which is the product of the two: each prefix in turn, times the
// suffixes in order. So no term is hashed, sorted or merged.

// A factor is a power of one variable in a linked list that forms a monomial.
type factor struct {
	next     int // 0 ends the list
	variable int32
	exp      uint32
}

// A prefix is a monomial and the row of its cofactor.
type prefix struct{ monomial, row int }

// meeting is the state of the two sides.
type meeting struct {
	*graph
	crew    crew
	factors []factor

	upper     int      // the layer reached from above
	prefixes  []prefix // in decreasing lexicographic order
	cofactors matrix   // over the nodes

	lower        int   // the layer reached from below
	suffixes     []int // by increasing degree, then in decreasing lexicographic order
	suffixDegree []int64
	polys        matrix // by node, over the suffixes
}

const (
	// maxLowerOnes keeps the coefficients of the lower side within one limb.
	maxLowerOnes = 1 << 62
	// monomialCost is the cost of extending a prefix or a suffix, in multiplications.
	monomialCost = 32
)

// meet brings the two sides together, starting from one combination of roots.
func meet(m *budget.Meter, g *graph, start matrix) *meeting {
	s := &meeting{
		graph: g, factors: make([]factor, 1),
		prefixes: []prefix{{}}, cofactors: start,
		lower: len(g.layers) - 1, suffixes: []int{0}, suffixDegree: []int64{0},
		polys: matrix{limbs: 1, rows: []span{{0, 1}}, vector: vector{[]int32{0}, []uint64{1}}},
	}
	s.crew.cover(m, &s.polys, nil)
	var (
		downCosts, upCosts []int64 // nil after a step of that side
		down, up           int64
	)
	for s.upper < s.lower {
		if downCosts == nil {
			downCosts, down = rowCosts(m, &s.cofactors, &g.layers[s.upper].edges)
			down += monomialCost * int64(len(s.prefixes))
		}
		if upCosts == nil {
			upCosts, up = rowCosts(m, &g.layers[s.lower-1].edges, &s.polys)
			up += monomialCost * int64(len(s.suffixes))
		}
		if up < down && g.layers[s.lower-1].ones < maxLowerOnes {
			s.raise(m, upCosts)
			upCosts = nil
		} else {
			s.descend(m, downCosts)
			downCosts = nil
		}
	}
	return s
}

// times returns the monomial multiplied by a power of a variable, counted from 0.
func (s *meeting) times(m *budget.Meter, monomial, variable int, exp int64) int {
	m.Tick(2)
	if exp == 0 {
		return monomial
	}
	s.factors = append(budget.Grow(m, s.factors, 1), factor{monomial, int32(variable), uint32(exp)})
	return len(s.factors) - 1
}

// descend extends the prefixes by one variable.
func (s *meeting) descend(m *budget.Meter, costs []int64) {
	above, below := &s.layers[s.upper], s.layers[s.upper+1].degree
	out := s.crew.product(m, &s.cofactors, &above.edges, costs, len(below))

	// In each row, the children of one degree are the cofactor of one exponent.
	type run struct {
		exp int64
		row int
	}
	var (
		runs     []run
		distinct []span
	)
	runsOf, byHash := budget.Make[span](m, len(out.rows)), make(map[uint64]int)
	for i, whole := range out.rows {
		runsOf[i].from = len(runs)
		for part := (span{to: whole.from}); part.to < whole.to; {
			part.from = part.to
			degree := below[out.index[part.from]]
			for part.to < whole.to && below[out.index[part.to]] == degree {
				part.to++
			}
			m.Tick(part.size() + monomialCost)
			v := out.slice(part)
			hash := v.hash(out.limbs)
			row, seen := byHash[hash]
			if !seen || !v.equal(out.slice(distinct[row])) {
				row, distinct = len(distinct), append(budget.Grow(m, distinct, 1), part)
				byHash[hash] = row
			}
			runs = append(budget.Grow(m, runs, 1), run{above.degree[s.cofactors.support(i)[0]] - degree, row})
		}
		runsOf[i].to = len(runs)
	}
	prefixes := budget.Make[prefix](m, len(runs))[:0]
	for _, p := range s.prefixes {
		for _, r := range runs[runsOf[p.row].from:runsOf[p.row].to] {
			prefixes = append(budget.Grow(m, prefixes, 1), prefix{s.times(m, p.monomial, s.upper, r.exp), r.row})
		}
	}
	above.edges, out.rows = matrix{}, distinct
	s.upper, s.prefixes, s.cofactors = s.upper+1, prefixes, out
}

// raise extends the suffixes by one variable. Among the nodes of one degree,
// an old suffix determines the new one, and the order stays as it is.
func (s *meeting) raise(m *budget.Meter, costs []int64) {
	s.lower--
	l := &s.layers[s.lower]
	out := s.crew.product(m, &l.edges, &s.polys, costs, len(s.suffixes))

	// A class is the bitmap of the old suffixes that the nodes of one degree use.
	// With each word goes the new number of its first suffix.
	type classWord struct {
		mask uint64
		rank int32
	}
	var (
		suffixes []int
		degrees  []int64
		classes  []classWord
	)
	origin, sum := budget.Make[int](m, len(l.degree)), s.crew[0] // of word 0 of each node's class
	for first, end := 0, 0; first < len(l.degree); first = end {
		degree := l.degree[first]
		for ; end < len(l.degree) && l.degree[end] == degree; end++ {
			sum.mark(m, l.edges.support(end), &s.polys)
		}
		for node := first; node < end; node++ {
			origin[node] = len(classes) - sum.from
		}
		n := sum.size()
		if n > math.MaxInt32-len(suffixes) {
			budget.Abort(budget.TooLarge("the polynomial has more than %d terms", math.MaxInt32))
		}
		rank := len(suffixes)
		classes = budget.Grow(m, classes, len(sum.words()))
		for _, word := range sum.words() {
			classes = append(classes, classWord{word, int32(rank)})
			rank += bits.OnesCount64(word)
		}
		suffixes, degrees = budget.Grow(m, suffixes, n), budget.Grow(m, degrees, n)
		for old := range sum.marked() {
			suffixes = append(suffixes, s.times(m, s.suffixes[old], s.lower, degree-s.suffixDegree[old]))
			degrees = append(degrees, degree)
		}
		sum.unmark()
	}
	s.crew.cover(m, &out, func(node int, index []int32) {
		for k, old := range index {
			c := classes[origin[node]+int(old>>6)]
			index[k] = c.rank + int32(bits.OnesCount64(c.mask&(1<<(old&63)-1)))
		}
	})
	l.edges = matrix{}
	s.suffixes, s.suffixDegree, s.polys = suffixes, degrees, out
}
