package peel

import (
	"cmp"
	"slices"

	"github.com/schubkit/schubkit/internal/budget"
	"github.com/schubkit/schubkit/internal/comb"
	"github.com/schubkit/schubkit/internal/intern"
	"github.com/schubkit/schubkit/internal/mpoly"
	"github.com/schubkit/schubkit/internal/zint"
)

// In a deformed basis a child does not determine the exponent. So a layer of the
// graph is a matrix from its nodes to the pairs of an exponent and a child. The
// monomials come from a depth-first walk over the exponents of x1, x2, …, which
// carries the cofactor as a sparse vector over the nodes. They come out once
// each and in order.

// At returns one element of the basis in monomials.
func (b Deformed[I]) At(m *budget.Meter, i I) mpoly.Poly { return b.Sum(m, comb.Unit(i)) }

// Sum is as [Basis.Sum].
func (b Deformed[I]) Sum(m *budget.Meter, a comb.Ints[I]) mpoly.Poly {
	return b.plain.sumByDegree(m, a, func(roots *intern.Table, coeffs *zint.Column, degree int64) mpoly.Poly {
		w := &walk{m: m}
		spans := w.peel(b.newRule(), roots)
		start, _ := startVector(m, coeffs, w.largestSum())
		for d := range w.steps {
			w.steps[d].sum.resize(m, len(w.steps[d].pairs), start.limbs)
		}
		w.layout, w.exps, w.limbs = mpoly.NewLayout(spans), make([]int, len(spans)), make([]uint64, start.limbs)
		w.descend(0, start.row(0), -degree)
		return mpoly.FromSorted(w.layout, w.keys, w.coeffs)
	})
}

// A step is one layer, with the scratch space of the walk at its depth.
type step struct {
	edges    matrix
	pairs    []branch // the columns, by decreasing exponent
	sum      accumulator
	children []int32
}

type walk struct {
	m      *budget.Meter
	steps  []step
	layout *mpoly.Layout
	exps   []int // of the x's, and then of beta
	limbs  []uint64
	keys   []uint64
	coeffs zint.Column
}

// peel builds the layers below rows, and returns bounds on the exponents.
func (w *walk) peel(r looseRule, rows *intern.Table) (spans []mpoly.Span) {
	var (
		m        = w.m
		children = new(intern.Table)
		pairs    intern.Table
		crew     crew
		excess   int64
	)
	for rows.Len() > 1 || len(rows.Row(0)) > 0 {
		edges, loosest := matrix{limbs: 1, rows: budget.Make[span](m, rows.Len())}, 0
		emit := func(exp uint32, child []uint32) {
			id, _ := children.Add(m, child)
			factor := binomials[r.loose()]
			loosest = max(loosest, r.loose())
			edges.index = budget.Grow(m, edges.index, len(factor))
			edges.coeff = append(budget.Grow(m, edges.coeff, len(factor)), factor...)
			for k := range factor {
				pair, _ := pairs.Add(m, []uint32{exp + uint32(k), uint32(id)})
				edges.index = append(edges.index, pair)
			}
		}
		for i := range edges.rows {
			from := len(edges.index)
			r.branch(rows.Row(int32(i)), emit)
			edges.rows[i] = span{from, len(edges.index)}
		}
		sorted := sortPairs(m, &edges, &pairs)
		crew.cover(m, &edges, nil)
		w.steps = append(budget.Grow(m, w.steps, 1), step{edges: edges, pairs: sorted})
		spans = append(spans, mpoly.Span{Var: mpoly.X(len(w.steps)), Max: int64(sorted[0].exp)})
		excess += int64(loosest)
		rows, children = children, rows
		children.Reset()
		pairs.Reset()
	}
	return append(spans, mpoly.Span{Var: mpoly.Beta, Max: excess})
}

// sortPairs lists the pairs by decreasing exponent, and renumbers the columns of edges to match.
func sortPairs(m *budget.Meter, edges *matrix, pairs *intern.Table) []branch {
	order, rank := rankRows(m, pairs)
	sorted := budget.Make[branch](m, len(order))
	for k, id := range order {
		pair := pairs.Row(id)
		sorted[k] = branch{pair[0], int32(pair[1])}
	}
	type entry struct {
		column int32
		coeff  uint64
	}
	var entries []entry
	for i := range edges.rows {
		row := edges.row(i)
		entries = budget.Grow(m, entries[:0], len(row.index))
		for k, id := range row.index {
			entries = append(entries, entry{rank[id], row.coeff[k]})
		}
		slices.SortFunc(entries, func(a, b entry) int { return cmp.Compare(a.column, b.column) })
		m.Tick(8 * len(entries))
		for k, e := range entries {
			row.index[k], row.coeff[k] = e.column, e.coeff
		}
	}
	return sorted
}

// rankRows lists the rows of t in decreasing lexicographic order, and gives the place of each.
func rankRows(m *budget.Meter, t *intern.Table) (order, rank []int32) {
	order, rank = budget.Make[int32](m, t.Len()), budget.Make[int32](m, t.Len())
	for id := range order {
		order[id] = int32(id)
	}
	slices.SortFunc(order, func(i, j int32) int {
		m.Tick(4)
		return slices.Compare(t.Row(j), t.Row(i))
	})
	for k, id := range order {
		rank[id] = int32(k)
	}
	return order, rank
}

// largestSum returns the largest sum of the coefficients of a root.
func (w *walk) largestSum() float64 {
	below := []float64{1}
	for d := len(w.steps) - 1; d >= 0; d-- {
		s := &w.steps[d]
		above := budget.Make[float64](w.m, len(s.edges.rows))
		for i := range above {
			row := s.edges.row(i)
			for k, j := range row.index {
				above[i] += float64(row.coeff[k]) * below[s.pairs[j].child]
			}
		}
		w.m.Tick(len(s.edges.index))
		below = above
	}
	return slices.Max(below)
}

// descend writes the terms that begin with the first d exponents, whose cofactor
// is v. The excess is their sum, less the degree of the roots.
func (w *walk) descend(d int, v vector, excess int64) {
	if d == len(w.steps) {
		w.exps[d] = int(excess)
		w.write(v.coeff)
		return
	}
	s, limbs := &w.steps[d], len(w.limbs)
	image := s.sum.multiply(w.m, v, &s.edges, union{})
	s.children = budget.Grow(w.m, s.children[:0], len(image.index))
	for from, to := 0, 0; from < len(image.index); from = to {
		exp, children := s.pairs[image.index[from]].exp, s.children
		for ; to < len(image.index) && s.pairs[image.index[to]].exp == exp; to++ {
			children = append(children, s.pairs[image.index[to]].child)
		}
		w.exps[d] = int(exp)
		w.descend(d+1, vector{children, image.coeff[from*limbs : to*limbs]}, excess+int64(exp))
	}
}

// write appends the term with the current exponents and a coefficient in two's complement.
func (w *walk) write(coeff []uint64) {
	w.m.Tick(len(w.exps))
	w.keys = w.layout.AppendKey(budget.Grow(w.m, w.keys, w.layout.Words), w.exps)
	w.coeffs.Grow(w.m, 1)
	if len(coeff) == 1 {
		w.coeffs.AppendInt64(int64(coeff[0]))
		return
	}
	copy(w.limbs, coeff)
	neg := int64(coeff[len(coeff)-1]) < 0
	if neg {
		negate(w.limbs)
	}
	w.coeffs.GrowWide(w.m, len(coeff)+1)
	w.coeffs.AppendWords(neg, w.limbs)
}
