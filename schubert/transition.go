package schubert

import (
	"context"
	"math/big"
	"slices"
	"strings"

	"github.com/schubkit/schubkit/internal/budget"
	"github.com/schubkit/schubkit/internal/transition"
	"github.com/schubkit/schubkit/lincomb"
	"github.com/schubkit/schubkit/perm"
	"github.com/schubkit/schubkit/perm/involution"
	"github.com/schubkit/schubkit/poly"
)

// A Transition is one instance of a transition formula in [S], [InvS] or [FpfS]:
//
//	Factor · S[Index] = Σ S[w] for w in Plus − Σ S[w] for w in Minus.
//
// The sets are taken among the permutations of all integers. An element that
// moves an integer below 1 has the polynomial 0, and so x_i = 0 for i < 1.
// Such elements do count in the limit of the formula, which says that the
// Stanley functions of Plus and of Minus have the same sum.
//
// See Hamaker, Marberg and Pawlowski, "Schur P-positivity and involution Stanley
// symmetric functions", Section 3. The zero value is the formula 0 = 0.
type Transition[I lincomb.Index[I]] struct {
	family      string
	positive    func(I) bool
	index       I
	p, q        int
	plus, minus []I
	// limitOnly is set if family names the Stanley functions, for lack of the polynomials.
	limitOnly bool
}

// Monk returns Monk's rule for x_r·S_w. Its sets are Φ⁺(w, r) and Φ⁻(w, r), the
// covers w·(r,s) of w in Bruhat order with s > r and with s < r
// (Theorems 3.1 and 3.2). The only error is a size limit.
func Monk(w perm.Perm, r int) (Transition[perm.Perm], error) {
	return transitionAt(w, r, monkAt, perm.Perm.PhiPlus, perm.Perm.PhiMinus)
}

// InvTransition returns the transition formula of y at its cycle (p, q), p ≤ q,
// that contains r. The factor is x_p + x_q, or x_p alone at a fixed point, and the
// sets are y.PhiPlus(q) and y.PhiMinus(p) (Theorems 3.8 and 3.10).
// The only error is a size limit.
func InvTransition(y involution.Involution, r int) (Transition[involution.Involution], error) {
	return transitionAt(y, r, invAt, involution.Involution.PhiPlus, involution.Involution.PhiMinus)
}

// FpfTransition returns the transition formula of z at its cycle (p, q), p < q,
// that contains r. The factor is x_p + x_q, and the sets are z.PsiPlus(q) and
// z.PsiMinus(p) (Theorems 3.15 and 3.17). The only error is a size limit.
func FpfTransition(z involution.FPF, r int) (Transition[involution.FPF], error) {
	return transitionAt(z, r, fpfAt, involution.FPF.PsiPlus, involution.FPF.PsiMinus)
}

func monkAt(w perm.Perm, r int) Transition[perm.Perm] {
	return leftSide("S", perm.Perm.IsPositive, w, r, r)
}

func invAt(y involution.Involution, r int) Transition[involution.Involution] {
	return leftSide("InvS", involution.Involution.IsPositive, y, r, y.At(r))
}

func fpfAt(z involution.FPF, r int) Transition[involution.FPF] {
	return leftSide("FpfS", involution.FPF.IsPositive, z, r, z.At(r))
}

func leftSide[I lincomb.Index[I]](family string, positive func(I) bool, i I, r, s int) Transition[I] {
	return Transition[I]{family: family, positive: positive, index: i, p: min(r, s), q: max(r, s)}
}

// transitionAt makes the left side and fills in the right.
func transitionAt[I lincomb.Index[I]](i I, r int, left func(I, int) Transition[I], plus, minus func(I, int) []I) (whole Transition[I], err error) {
	defer budget.Catch(&err)
	if r < -budget.MaxIndex || r > budget.MaxIndex {
		return whole, budget.TooLarge("a transition formula at %d moves an integer beyond ±%d", r, budget.MaxIndex)
	}
	t := left(i, r)
	t.plus, t.minus = plus(t.index, t.q), minus(t.index, t.p)
	slices.SortFunc(t.plus, I.Compare)
	slices.SortFunc(t.minus, I.Compare)
	return t, nil
}

// Index returns the index on the left side.
func (t Transition[I]) Index() I { return t.index }

// Factor returns the linear form on the left side.
func (t Transition[I]) Factor() poly.Poly {
	var f poly.Poly
	if t.p > 0 {
		f = poly.X(t.p)
	}
	if t.q > max(t.p, 0) {
		f = f.Add(poly.X(t.q))
	}
	return f
}

// Plus returns the indices that are added on the right side, in increasing order.
func (t Transition[I]) Plus() []I { return slices.Clone(t.plus) }

// Minus returns the indices that are subtracted on the right side, in increasing order.
func (t Transition[I]) Minus() []I { return slices.Clone(t.minus) }

// String returns the formula for polynomials without its terms that are 0, as in
// "x2*S[1,3,2] == S[1,4,2,3] - S[3,1,2]". The schub command can evaluate it.
// In the trees of [FB], [FC] and [FD] it returns the limit, as in "FC[2,1] == FC[-1]".
func (t Transition[I]) String() string {
	if t.limitOnly {
		return t.join("", t.plus...) + " == " + t.join(" + ", t.minus...)[len(" + "):]
	}
	if t.q < 1 || !t.positive(t.index) {
		return "0 == 0"
	}
	factor := t.Factor().String()
	if t.p < t.q {
		factor = "(" + factor + ")"
	}
	return factor + "*" + t.join("", t.index) + " == " + t.join(" + ", t.plus...)[len(" + "):] + t.join(" - ", t.minus...)
}

// join writes the sign and the polynomial for each index that does not stand for 0.
func (t Transition[I]) join(sign string, indices ...I) string {
	var b strings.Builder
	for _, i := range indices {
		if t.positive(i) {
			b.WriteString(sign + lincomb.Single(t.family, i).String())
		}
	}
	return b.String()
}

// StructureConstant returns the coefficient of S_w in S_u·S_v. It looks only at
// permutations below w in Bruhat order, and so costs less than the whole product.
func StructureConstant(ctx context.Context, u, v, w perm.Perm) (c *big.Int, err error) {
	defer budget.Catch(&err)
	m := budget.From(ctx)
	m.Tick(1)
	return transition.Coeff(m, u, v, w).Big(), nil
}
