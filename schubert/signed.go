package schubert

import (
	"github.com/schubkit/schubkit/internal/budget"
	"github.com/schubkit/schubkit/internal/lstree"
	"github.com/schubkit/schubkit/internal/seq"
	"github.com/schubkit/schubkit/perm/signed"
	"github.com/schubkit/schubkit/symfunc"
)

// The Stanley symmetric functions of signed permutations, in the normalisation of Billey and
// Haiman. They are computed by the equations of Billey, "Transition equations for isotropic
// flag manifolds". The leaves of their trees are the increasing signed permutations, whose
// negative entries -λ_1, -λ_2, … give the shape.
var (
	// FB is [FC] divided by 2 for each negative entry of the index. It comes in Schur
	// P-functions. In its trees, a child that has one more negative entry occurs twice.
	FB = signedStanley("FB", symfunc.P, lstree.TypeB, signed.B)

	// FC sums x^wt over the signed unimodal factorizations of the reduced words of the
	// index. It comes in Schur Q-functions, and a leaf gives Q_λ.
	FC = signedStanley("FC", symfunc.Q, lstree.TypeC, signed.C)

	// FD comes in Schur P-functions, and a leaf has the shape (λ_1-1, λ_2-1, …). An index with
	// an odd number of negative entries is an error, on which [Stanley.At] panics.
	FD = signedStanley("FD", symfunc.P, lstree.TypeD, signed.D)
)

func signedStanley(name string, basis symfunc.Basis, setting lstree.Setting, t signed.Type) Stanley[signed.Perm] {
	return Stanley[signed.Perm]{
		name: name, basis: basis, setting: setting, check: t.Check,
		formula: func(v signed.Perm, r int) Transition[signed.Perm] {
			formula := leftSide(name, func(signed.Perm) bool { return true }, v, r, r)
			formula.limitOnly = true
			return formula
		},
		window: func(w signed.Perm) (seq.Row, int) { return lstree.SignedRow(w.Ints()), 0 },
		index: func(_ int, row []int32) signed.Perm {
			return budget.Must(signed.New(lstree.SignedLine(row)...))
		},
	}
}
