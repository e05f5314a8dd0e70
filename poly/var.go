package poly

import "github.com/schubkit/schubkit/internal/mpoly"

// Var names a variable: one made by [XVar] or [YVar], or one of the constants.
// The zero value is x1. Variables compare in the order x1 < x2 < … < y1 < y2 <
// … < t < q < beta. Beyond that order, the number behind a variable means
// nothing and may change: store its [Var.String].
type Var mpoly.Var

// The parameters t, q and beta.
const (
	TVar    = Var(mpoly.T)
	QVar    = Var(mpoly.Q)
	BetaVar = Var(mpoly.Beta)
)

// XVar returns the variable x_i. It panics unless 1 ≤ i ≤ 2^20.
func XVar(i int) Var { return Var(mpoly.X(i)) }

// YVar returns the variable y_i. It panics unless 1 ≤ i ≤ 2^20.
func YVar(i int) Var { return Var(mpoly.Y(i)) }

// IsX reports whether v is one of x1, x2, ….
func (v Var) IsX() bool { return mpoly.Var(v).IsX() }

// Index returns i for x_i and y_i, and 0 for t, q and beta.
func (v Var) Index() int { return mpoly.Var(v).Index() }

// String returns the name of v, such as "x3" or "beta".
func (v Var) String() string { return mpoly.Var(v).String() }

// Poly returns v as a polynomial.
func (v Var) Poly() Poly { return Poly(mpoly.Variable(mpoly.Var(v))) }

// Power is a factor Var^Exp of a monomial.
type Power struct {
	Var Var
	Exp int
}
