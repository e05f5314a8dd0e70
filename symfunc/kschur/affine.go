package kschur

import (
	"context"
	"fmt"

	"github.com/schubkit/schubkit/internal/budget"
	"github.com/schubkit/schubkit/internal/comb"
	"github.com/schubkit/schubkit/internal/kbound"
	"github.com/schubkit/schubkit/internal/zint"
	"github.com/schubkit/schubkit/lincomb"
	"github.com/schubkit/schubkit/perm/affine"
	"github.com/schubkit/schubkit/symfunc"
)

func sameRank(u, v affine.Perm) error {
	if u.Rank() != v.Rank() {
		return fmt.Errorf("the windows %v and %v have different ranks", u, v)
	}
	return nil
}

// Strong returns the strong Schur function Strong_{u/v}, the sum of x^weight over the strong tableaux
// from v to u (Definition 2.8). It is 0 if there are none. The result is in Schur functions if v is the
// identity and u is Grassmannian, and otherwise in monomial symmetric functions.
func Strong(ctx context.Context, u, v affine.Perm) (_ symfunc.Func, err error) {
	defer budget.Catch(&err)
	m := budget.Must(budget.From(ctx), sameRank(u, v))
	if v.Length() == 0 && u.IsGrassmannian() {
		return KS(u.Rank()-1).AtContext(ctx, budget.Must(u.Bounded()))
	}
	return funcIn(symfunc.M, kbound.Strong(m, u, v, false))
}

// Weak returns the weak Schur function Weak_{u/v}, the sum of x^weight over the weak tableaux from v to u
// (Section 3.2), in monomial symmetric functions. It is the affine Stanley symmetric function of u·v⁻¹ if
// v ≤ u in the left weak order, and otherwise 0.
func Weak(ctx context.Context, u, v affine.Perm) (_ symfunc.Func, err error) {
	defer budget.Catch(&err)
	return funcIn(symfunc.M, kbound.Weak(budget.Must(budget.From(ctx), sameRank(u, v)), u, v))
}

// StrongPieri returns h_r·Strong_u as a sum of strong Schur functions, one for each weak strip of size r
// on u that ends at a Grassmannian element (Theorem 4.7). It needs 0 ≤ r < the rank.
func StrongPieri(ctx context.Context, u affine.Perm, r int) (lincomb.Comb[affine.Perm], error) {
	return overWeakStrips(ctx, u, r, same)
}

// DualStrongPieri is [StrongPieri] for e_r·Strong_u, by dual weak strips (Theorem 4.8).
func DualStrongPieri(ctx context.Context, u affine.Perm, r int) (lincomb.Comb[affine.Perm], error) {
	return overWeakStrips(ctx, u, r, affine.Perm.Star)
}

// WeakPieri returns h_r·Weak_w, in the quotient ring, as a sum of weak Schur functions, one for each
// strong strip of size r ≥ 0 on w (Theorem 4.9).
func WeakPieri(ctx context.Context, w affine.Perm, r int) (lincomb.Comb[affine.Perm], error) {
	return overStrongStrips(ctx, w, r, same)
}

// DualWeakPieri is [WeakPieri] for e_r·Weak_w, by the strong strips on w* (Theorem 4.10).
func DualWeakPieri(ctx context.Context, w affine.Perm, r int) (lincomb.Comb[affine.Perm], error) {
	return overStrongStrips(ctx, w, r, affine.Perm.Star)
}

func same(w affine.Perm) affine.Perm { return w }

// overWeakStrips sums over the strips on twist(u), and twists their outsides back.
func overWeakStrips(ctx context.Context, u affine.Perm, r int, twist func(affine.Perm) affine.Perm) (c lincomb.Comb[affine.Perm], err error) {
	if r < 0 || r >= u.Rank() {
		return c, fmt.Errorf("r must lie from 0 to %d in rank %d, but is %d", u.Rank()-1, u.Rank(), r)
	}
	defer budget.Catch(&err)
	m := budget.From(ctx)
	var sum comb.Ints[affine.Perm]
	if u.IsGrassmannian() {
		for _, mu := range kbound.Pieri(m, u.Rank()-1, r, budget.Must(twist(u).Bounded())).Keys {
			m.Tick(64 * u.Rank())
			sum.Append(twist(budget.Must(affine.FromBounded(u.Rank(), mu))), zint.Of(1))
		}
	}
	return lincomb.Comb[affine.Perm](comb.FromInts(m, "strong", sum)), nil
}

// overStrongStrips is overWeakStrips for strong strips.
func overStrongStrips(ctx context.Context, w affine.Perm, r int, twist func(affine.Perm) affine.Perm) (c lincomb.Comb[affine.Perm], err error) {
	if r < 0 {
		return c, fmt.Errorf("r must not be negative, but is %d", r)
	}
	defer budget.Catch(&err)
	m := budget.From(ctx)
	return lincomb.Comb[affine.Perm](comb.Linear(m, "weak", kbound.StrongStrips(m, twist(w), r), func(a comb.Ints[affine.Perm]) (b comb.Ints[affine.Perm]) {
		for i, z := range a.Keys {
			b.Append(twist(z), a.Coeffs.At(i))
		}
		return b.Canonical(m)
	})), nil
}
