package poly

import (
	"iter"
	"math/big"

	"github.com/schubkit/schubkit/internal/mpoly"
)

// Len returns the number of terms of f, counting monomials in all variables.
func (f Poly) Len() int { return f.packed().Len() }

// NumX returns the largest i such that x_i occurs in f, or 0 if none does.
func (f Poly) NumX() int { return f.packed().NumX() }

// Vars returns the variables that occur in f, in increasing order.
func (f Poly) Vars() []Var {
	var vars []Var
	for _, s := range f.packed().Spans() {
		vars = append(vars, Var(s.Var))
	}
	return vars
}

// Terms yields the monomials of f, in decreasing order, with their
// coefficients. A monomial is its powers with an exponent other than 0, by
// increasing variable. The caller may keep and change each value.
func (f Poly) Terms() iter.Seq2[[]Power, *big.Rat] {
	return func(yield func([]Power, *big.Rat) bool) {
		d := f.packed().Data()
		for i := range d.Len() {
			packed := d.Powers(i)
			powers := make([]Power, len(packed))
			for k, p := range packed {
				powers[k] = Power{Var(p.Var), p.Exp}
			}
			if !yield(powers, mpoly.Rat(d.Coeffs.At(i), d.Den)) {
				return
			}
		}
	}
}

// XTerms yields f as a polynomial in x: each exponent vector, without trailing
// zeros and in decreasing order, with its coefficient, a polynomial in y, t, q
// and beta. The caller may keep and change each vector.
func (f Poly) XTerms() iter.Seq2[[]int, Poly] {
	return func(yield func([]int, Poly) bool) {
		for exps, c := range f.packed().XTerms() {
			if !yield(exps, Poly(c)) {
				return
			}
		}
	}
}

// LeadingTerm returns the term of f with the lexicographically greatest
// monomial, or 0 if f is 0.
func (f Poly) LeadingTerm() Poly {
	if f.IsZero() {
		return f
	}
	return Poly(f.packed().Term(0))
}

// LeastTerm returns the term of f with the lexicographically least monomial, or
// 0 if f is 0. For a Schubert polynomial that is x^code; see Lemma 4.70 of
// Hamaker, Marberg and Pawlowski, Schur P-positivity and involution Stanley
// symmetric functions, for the involution case.
func (f Poly) LeastTerm() Poly {
	if f.IsZero() {
		return f
	}
	return Poly(f.packed().Term(f.Len() - 1))
}

// Coeff returns the coefficient in f of the product of the powers, which may
// come in any order. With no powers it is the constant term. The time is
// logarithmic in the number of terms.
func (f Poly) Coeff(monomial ...Power) *big.Rat {
	exps := make(map[Var]int64, len(monomial))
	for _, p := range monomial {
		if p.Exp != int(int32(p.Exp)) {
			return new(big.Rat)
		}
		exps[p.Var] += int64(p.Exp)
	}
	powers := make([]mpoly.Power, 0, len(exps))
	for v, e := range exps {
		if e != int64(int32(e)) {
			return new(big.Rat)
		}
		powers = append(powers, mpoly.Power{Var: mpoly.Var(v), Exp: int(e)})
	}
	return f.packed().Coeff(powers).CoeffSum()
}

// XCoeff returns the coefficient in f of x1^exps[0]·x2^exps[1]⋯, a polynomial
// in y, t, q and beta.
func (f Poly) XCoeff(exps ...int) Poly { return Poly(f.packed().XCoeff(xPowers(exps))) }
