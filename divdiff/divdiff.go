package divdiff

import (
	"context"
	"fmt"

	"github.com/schubkit/schubkit/internal/budget"
	"github.com/schubkit/schubkit/internal/mpoly"
	"github.com/schubkit/schubkit/perm"
	"github.com/schubkit/schubkit/poly"
)

// D returns ∂_i f = (f - s_i f) / (x_i - x_{i+1}). It panics unless
// 1 ≤ i < 2^20; [DWord] returns an error instead.
func D(i int, f poly.Poly) poly.Poly { return byIndex(mpoly.Diff, i, f) }

// Pi returns π_i f = ∂_i (x_i f). It panics unless 1 ≤ i < 2^20; [PiWord]
// returns an error instead.
func Pi(i int, f poly.Poly) poly.Poly { return byIndex(mpoly.Pi, i, f) }

// Atom returns θ_i f = π_i f - f. It panics unless 1 ≤ i < 2^20; [AtomWord]
// returns an error instead.
func Atom(i int, f poly.Poly) poly.Poly { return byIndex(mpoly.Atom, i, f) }

// DWord returns ∂_{i1} ⋯ ∂_{ik} f for the word i1, …, ik, which need not be
// reduced. The last letter acts first, and a letter below 1 is an error.
func DWord(ctx context.Context, word []int, f poly.Poly) (poly.Poly, error) {
	return byWord(ctx, mpoly.Diff, word, f)
}

// PiWord returns π_{i1} ⋯ π_{ik} f, with the conventions of [DWord].
func PiWord(ctx context.Context, word []int, f poly.Poly) (poly.Poly, error) {
	return byWord(ctx, mpoly.Pi, word, f)
}

// AtomWord returns θ_{i1} ⋯ θ_{ik} f, with the conventions of [DWord].
func AtomWord(ctx context.Context, word []int, f poly.Poly) (poly.Poly, error) {
	return byWord(ctx, mpoly.Atom, word, f)
}

// DPerm returns ∂_w f, which is [DWord] for any reduced word of w. It is an
// error if w moves an integer below 1.
func DPerm(ctx context.Context, w perm.Perm, f poly.Poly) (poly.Poly, error) {
	return byPerm(ctx, mpoly.Diff, w, f)
}

// PiPerm returns π_w f, with the conventions of [DPerm]. For a partition λ,
// π_w x^λ is a key polynomial.
func PiPerm(ctx context.Context, w perm.Perm, f poly.Poly) (poly.Poly, error) {
	return byPerm(ctx, mpoly.Pi, w, f)
}

// AtomPerm returns θ_w f, with the conventions of [DPerm]. For a partition λ,
// θ_w x^λ is a Demazure atom or 0.
func AtomPerm(ctx context.Context, w perm.Perm, f poly.Poly) (poly.Poly, error) {
	return byPerm(ctx, mpoly.Atom, w, f)
}

// An operator acts along a word, the last letter first.
type operator interface {
	Apply(m *budget.Meter, word []int, f mpoly.Poly) mpoly.Poly
}

func byIndex(op operator, i int, f poly.Poly) poly.Poly {
	return poly.Poly(op.Apply(budget.Unlimited(), []int{i}, mpoly.Poly(f)))
}

func byWord(ctx context.Context, op operator, word []int, f poly.Poly) (h poly.Poly, err error) {
	defer budget.Catch(&err)
	return poly.Poly(op.Apply(budget.From(ctx), word, mpoly.Poly(f))), nil
}

func byPerm(ctx context.Context, op operator, w perm.Perm, f poly.Poly) (h poly.Poly, err error) {
	defer budget.Catch(&err)
	if !w.IsPositive() {
		return h, fmt.Errorf("%v moves an integer below 1, and there is no such variable: shift it first", w)
	}
	return byWord(ctx, op, w.ReducedWord(), f)
}
