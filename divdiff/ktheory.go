package divdiff

import (
	"context"
	"slices"

	"github.com/schubkit/schubkit/internal/budget"
	"github.com/schubkit/schubkit/internal/mpoly"
	"github.com/schubkit/schubkit/perm"
	"github.com/schubkit/schubkit/poly"
)

// KD returns ∂ᴷ_i f = ∂_i ((1 + β x_{i+1}) f), the operator that defines
// Grothendieck polynomials. Its square is -β times itself. It panics unless
// 1 ≤ i < 2^20; [KDWord] returns an error instead.
func KD(i int, f poly.Poly) poly.Poly { return byIndex(deformed{mpoly.Diff}, i, f) }

// KPi returns πᴷ_i f = ∂ᴷ_i (x_i f), the operator that defines Lascoux
// polynomials. It is its own square. It panics unless 1 ≤ i < 2^20; [KPiWord]
// returns an error instead.
func KPi(i int, f poly.Poly) poly.Poly { return byIndex(deformed{mpoly.Pi}, i, f) }

// KDWord returns ∂ᴷ_{i1} ⋯ ∂ᴷ_{ik} f, with the conventions of [DWord].
func KDWord(ctx context.Context, word []int, f poly.Poly) (poly.Poly, error) {
	return byWord(ctx, deformed{mpoly.Diff}, word, f)
}

// KPiWord returns πᴷ_{i1} ⋯ πᴷ_{ik} f, with the conventions of [DWord].
func KPiWord(ctx context.Context, word []int, f poly.Poly) (poly.Poly, error) {
	return byWord(ctx, deformed{mpoly.Pi}, word, f)
}

// KDPerm returns ∂ᴷ_w f, with the conventions of [DPerm].
func KDPerm(ctx context.Context, w perm.Perm, f poly.Poly) (poly.Poly, error) {
	return byPerm(ctx, deformed{mpoly.Diff}, w, f)
}

// KPiPerm returns πᴷ_w f, with the conventions of [DPerm]. For a partition λ,
// πᴷ_w x^λ is a Lascoux polynomial.
func KPiPerm(ctx context.Context, w perm.Perm, f poly.Poly) (poly.Poly, error) {
	return byPerm(ctx, deformed{mpoly.Pi}, w, f)
}

// deformed multiplies by 1 + β·x_{i+1} before each plain operator.
type deformed struct{ plain mpoly.Operator }

func (op deformed) Apply(m *budget.Meter, word []int, f mpoly.Poly) mpoly.Poly {
	op.plain.Apply(m, word, mpoly.Poly{}) // checks the letters
	for _, i := range slices.Backward(word) {
		raised := mpoly.MulMonomial(m, f, mpoly.Power{Var: mpoly.X(i + 1), Exp: 1}, mpoly.Power{Var: mpoly.Beta, Exp: 1})
		f = op.plain.Apply(m, []int{i}, mpoly.Add(m, f, raised))
	}
	return f
}
