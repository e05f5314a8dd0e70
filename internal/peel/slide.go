package peel

import (
	"slices"

	"github.com/schubkit/schubkit/partition"
)

// Slide is the basis of fundamental slide polynomials, and MSlide that of monomial ones.
var (
	Slide  = slideBasis(false)
	MSlide = slideBasis(true)
)

func slideBasis(whole bool) Basis[partition.Weak] {
	b := compositionBasis(false)
	b.newRule = func() rule { return &slideRule{whole: whole} }
	b.leading = func(a partition.Weak) ([]int, bool) {
		exps := a.Ints()
		return exps, !slices.Contains(exps, 0)
	}
	return b
}

// slideRule branches slide polynomials. A row is the weak composition a. If a_1
// is not 0 it is the exponent of x1. Otherwise x1 takes any share of the first
// part that is not 0, or for a monomial slide all of it or none.
type slideRule struct {
	prepending
	whole bool
	child []uint32
}

func (r *slideRule) branch(a []uint32, emit func(exp uint32, child []uint32)) {
	if len(a) == 0 {
		emit(0, nil)
		return
	}
	emit(a[0], a[1:])
	if a[0] != 0 {
		return
	}
	r.child = append(r.child[:0], a[1:]...)
	first := slices.IndexFunc(r.child, func(v uint32) bool { return v != 0 })
	part, share := r.child[first], uint32(1)
	if r.whole {
		share = part
	}
	for ; share <= part; share++ {
		r.child[first] = part - share
		emit(share, trimZeros(r.child))
	}
}
