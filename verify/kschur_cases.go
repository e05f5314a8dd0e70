package verify

// The ranges of the identities on strong and weak Schur functions.

import (
	"fmt"
	"iter"

	"github.com/schubkit/schubkit/internal/budget"
	"github.com/schubkit/schubkit/partition"
	"github.com/schubkit/schubkit/perm/affine"
)

// A boundedShape is a k-bounded partition with its Grassmannian element.
type boundedShape struct {
	lambda partition.Partition
	w      affine.Perm
}

func (c boundedShape) String() string { return c.lambda.String() }
func (c boundedShape) k() int         { return c.w.Rank() - 1 }

// boundedShapesOf yields the shapes of one size.
func boundedShapesOf(rank, size int) iter.Seq[boundedShape] {
	return func(yield func(boundedShape) bool) {
		for lambda := range partition.Bounded(size, rank-1) {
			if !yield(boundedShape{lambda, budget.Must(affine.FromBounded(rank, lambda))}) {
				return
			}
		}
	}
}

// upToSize yields what each size from 0 to n has.
func upToSize[C any](n int, ofSize func(int) iter.Seq[C]) iter.Seq[C] {
	return func(yield func(C) bool) {
		for size := range n + 1 {
			for c := range ofSize(size) {
				if !yield(c) {
					return
				}
			}
		}
	}
}

func boundedShapes(rank, n int) iter.Seq[boundedShape] {
	return upToSize(n, func(size int) iter.Seq[boundedShape] { return boundedShapesOf(rank, size) })
}

func shortWindows(rank, n int) iter.Seq[affine.Perm] {
	return upToSize(n, func(length int) iter.Seq[affine.Perm] { return budget.Must(affine.OfLength(rank, length)) })
}

// A pieriCase is a factor w and the degree r of the other factor.
type pieriCase struct {
	w affine.Perm
	r int
}

func (c pieriCase) String() string { return fmt.Sprintf("w = %v, r = %d", c.w, c.r) }

func grassmannianPieriCases(rank, n int) iter.Seq[pieriCase] {
	return func(yield func(pieriCase) bool) {
		for c := range boundedShapes(rank, n-1) {
			for r := 1; r < rank && c.lambda.Size()+r <= n; r++ {
				if !yield(pieriCase{c.w, r}) {
					return
				}
			}
		}
	}
}

func allPieriCases(rank, n int) iter.Seq[pieriCase] {
	return func(yield func(pieriCase) bool) {
		for w := range shortWindows(rank, n-1) {
			for r := range n - int(w.Length()) {
				if !yield(pieriCase{w, r + 1}) {
					return
				}
			}
		}
	}
}

// A windowPair is two elements u and v of one rank.
type windowPair struct{ u, v affine.Perm }

func (c windowPair) String() string { return fmt.Sprintf("u = %v, v = %v", c.u, c.v) }
func (c windowPair) degree() int    { return int(c.u.Length() - c.v.Length()) }

// strongIntervals yields the v ≤ u with ℓ(u) ≤ n.
func strongIntervals(rank, n int) iter.Seq[windowPair] {
	return func(yield func(windowPair) bool) {
		for u := range shortWindows(rank, n) {
			for v := range shortWindows(rank, int(u.Length())) {
				if (v == u || v.Length() < u.Length() && v.BruhatLeq(u)) && !yield(windowPair{u, v}) {
					return
				}
			}
		}
	}
}

// A cauchyCase is the coefficient of m_λ(y) in the Cauchy identity for u and v.
type cauchyCase struct {
	windowPair
	lambda partition.Partition
}

func (c cauchyCase) String() string { return fmt.Sprintf("%v, λ = %v", c.windowPair, c.lambda) }

// cauchyCases yields the cases with ℓ(v) ≤ ℓ(u) + |λ| ≤ n.
func cauchyCases(rank, n int) iter.Seq[cauchyCase] {
	return func(yield func(cauchyCase) bool) {
		for u := range shortWindows(rank, n) {
			for c := range boundedShapes(rank, n-int(u.Length())) {
				for v := range shortWindows(rank, int(u.Length())+c.lambda.Size()) {
					if !yield(cauchyCase{windowPair{u, v}, c.lambda}) {
						return
					}
				}
			}
		}
	}
}
