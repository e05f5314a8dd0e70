package peel

import (
	"slices"

	"github.com/schubkit/schubkit/internal/budget"
	"github.com/schubkit/schubkit/internal/seq"
	"github.com/schubkit/schubkit/perm"
)

// Schubert is the basis of Schubert polynomials. Its indices must move nothing below 1.
var Schubert = Basis[perm.Perm]{
	newRule: func() rule { return new(schubertRule) },
	row:     inverseRow,
	index: func(a *seq.Arena, row []uint32) perm.Perm {
		var stack [32]uint32
		line := slices.Grow(stack[:0], len(row))[:len(row)]
		for value, place := range row {
			line[place] = uint32(value + 1)
		}
		return perm.Perm(seq.NewPerm(a, 0, line))
	},
	leading: func(w perm.Perm) ([]int, bool) { return dominant(w.Code().Ints()) },
}

// cacheLineEntries is room left after a scratch row, to keep the next thread's off its cache line.
const cacheLineEntries = 16

// dominant returns exps and whether they decrease weakly.
func dominant(exps []int) ([]int, bool) {
	return exps, slices.IsSortedFunc(exps, func(a, b int) int { return b - a })
}

// inverseRow returns the inverse of w, counted from 0, without trailing fixed points.
func inverseRow(buf []uint32, w perm.Perm) []uint32 {
	line := seq.Perm(w).Row()
	n := line.Len()
	buf = slices.Grow(buf[:0], n)[:n]
	for i := range n {
		buf[line.At(i)-1] = uint32(i)
	}
	return buf
}

// schubertRule lists the first rows of the pipe dreams of w. The branches are
// the pairs (ℓ(σ), v) with w = σ·(1×v), where σ is a decreasing product of
// simple transpositions and the lengths add.
//
// A row is the inverse u of w, so that taking s_a off the left of w exchanges
// two adjacent entries that are out of order. The scan goes from right to left
// and carries one entry. Once it meets the least entry, at p, it must carry
// that to the front.
//
// Each descent that the scan leaves alone is a loose place: a cross there would
// not change the Demazure product.
type schubertRule struct {
	looseCount
	u, child []uint32
	p        int
	emit     func(exp uint32, child []uint32)
}

func (r *schubertRule) branch(u []uint32, emit func(exp uint32, child []uint32)) {
	n := len(u)
	r.count = 0
	if n == 0 {
		emit(0, nil)
		return
	}
	p := slices.Index(u, 0)
	r.u, r.p, r.emit = u, p, emit
	r.child = slices.Grow(r.child[:0], n+cacheLineEntries)[:n-1]
	for i, v := range u[:p] {
		r.child[i] = v - 1
	}
	if p == n-1 {
		emit(uint32(p), trimFixed(r.child))
		return
	}
	r.scan(n-2, u[n-1], uint32(p), 0)
}

// scan decides the exchanges at the places a, a-1, …, p+1.
func (r *schubertRule) scan(a int, carry, exp uint32, loose int) {
	u, child := r.u, r.child
	for ; a > r.p; a-- {
		if u[a] > carry {
			child[a] = u[a] - 1
			r.scan(a-1, carry, exp+1, loose)
			loose++
		}
		child[a], carry = carry-1, u[a]
	}
	child[a], r.count = carry-1, loose
	r.emit(exp, trimFixed(child))
}

func (*schubertRule) join(buf []uint32, exp uint32, child []uint32) []uint32 {
	if exp >= budget.MaxIndex || len(child) >= budget.MaxIndex {
		budget.Abort(budget.TooLarge("the Schubert expansion needs a permutation of more than %d letters", budget.MaxIndex))
	}
	buf = buf[:0]
	for _, v := range child {
		buf = append(buf, v+1)
	}
	for len(buf) < int(exp) {
		buf = append(buf, uint32(len(buf)+1))
	}
	return trimFixed(slices.Insert(buf, int(exp), 0))
}

func trimFixed(u []uint32) []uint32 {
	n := len(u)
	for n > 0 && u[n-1] == uint32(n-1) {
		n--
	}
	return u[:n]
}
