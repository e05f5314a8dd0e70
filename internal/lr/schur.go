package lr

import (
	"github.com/schubkit/schubkit/internal/budget"
	"github.com/schubkit/schubkit/internal/comb"
	"github.com/schubkit/schubkit/internal/zint"
	"github.com/schubkit/schubkit/partition"
)

// Mul returns the product of two combinations of Schur functions.
func Mul(m *budget.Meter, a, b Ints) Ints {
	ea, eb := extentOf(m, a), extentOf(m, b)
	if ea.terms == 0 || eb.terms == 0 {
		return Ints{}
	}
	checkSizes(ea.size, eb.size)
	if ea.simpler(eb) {
		a, b, ea, eb = b, a, eb, ea
	}
	var view view
	if eb.columns < eb.rows && ea.columns+eb.columns < ea.rows+eb.rows {
		a, b, view = conjugateAll(m, a), conjugateAll(m, b), conjugate
		ea.rows, ea.columns = ea.columns, ea.rows
	}
	return sumOver(m, b, func(m *budget.Meter, mu partition.Partition) Ints {
		terms, _ := addStrips(m, a, ea, stripsOf(mu.Ints(), nil), view, endless)
		return terms
	})
}

// Skew returns the skew Schur function of outer/inner in Schur functions.
// It is 0 unless outer contains inner.
func Skew(m *budget.Meter, outer, inner partition.Partition) Ints {
	if !outer.Contains(inner) {
		return Ints{}
	}
	var view view
	if outer.Part(1) < outer.Len() {
		outer, inner, view = outer.Conjugate(), inner.Conjugate(), conjugate
	}
	terms, _ := addStrips(m, comb.Unit(partition.Partition{}), extent{}, stripsOf(outer.Ints(), inner.Ints()), view, endless)
	return terms
}

// Coeff returns the coefficient of s_nu in s_lambda·s_mu.
func Coeff(m *budget.Meter, nu, lambda, mu partition.Partition) zint.Int {
	return coeffOf(Skew(m, nu, lambda), mu)
}
