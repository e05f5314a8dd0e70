package symfunc

import (
	"fmt"
	"math/big"
	"slices"

	"github.com/schubkit/schubkit/internal/budget"
	"github.com/schubkit/schubkit/internal/comb"
	"github.com/schubkit/schubkit/internal/lr"
	"github.com/schubkit/schubkit/internal/mpoly"
	"github.com/schubkit/schubkit/internal/symbasis"
	"github.com/schubkit/schubkit/internal/zint"
	"github.com/schubkit/schubkit/lincomb"
	"github.com/schubkit/schubkit/partition"
)

// A change of basis goes through the Schur functions unless it has a direct rule.
// The involution ω reduces the rules for e to those for h, and a scaling those for Q to P.

// anyVariables is a number of variables that restricts nothing.
const anyVariables = symbasis.MaxDegree

func checkDegree(c combination) {
	if c.Len() > 0 && c.Keys()[0].Size() > symbasis.MaxDegree {
		budget.Abort(budget.TooLarge("a symmetric function has degree %d, above %d", c.Keys()[0].Size(), symbasis.MaxDegree))
	}
}

// in returns the terms of f in the basis b.
func (f Func) in(m *budget.Meter, b Basis) combination {
	c := f.terms
	if f.basis != b && f.Degree() > 0 {
		checkDegree(c)
		c = converter{m}.convert(c, f.basis.kind, b.kind)
	}
	return c.WithBasis(b.Name())
}

// A converter changes bases under one meter. It pays no heed to the basis names of combinations.
type converter struct{ m *budget.Meter }

// lift applies an integer kernel.
func (v converter) lift(c combination, kernel func(*budget.Meter, symbasis.Terms) symbasis.Terms) combination {
	return comb.Linear(v.m, "", c, func(a symbasis.Terms) symbasis.Terms { return kernel(v.m, a) })
}

// liftWith applies an integer kernel that has a parameter.
func liftWith[T any](v converter, c combination, kernel func(*budget.Meter, symbasis.Terms, T) symbasis.Terms, arg T) combination {
	return comb.Linear(v.m, "", c, func(a symbasis.Terms) symbasis.Terms { return kernel(v.m, a, arg) })
}

func (v converter) convert(c combination, from, to kind) combination {
	type route [2]kind
	switch (route{from, to}) {
	case route{to, to}:
		return c
	case route{elementary, complete}, route{complete, elementary}:
		return v.lift(c, symbasis.EToH)
	case route{power, complete}:
		return v.lift(c, symbasis.PowerToH)
	case route{power, elementary}:
		return v.lift(v.omegaPower(c), symbasis.PowerToH)
	case route{complete, power}:
		return v.divide(v.lift(c, symbasis.HToClasses), symbasis.Z)
	case route{elementary, power}:
		return v.omegaPower(v.convert(c, complete, power))
	case route{monomial, power}:
		return v.lift(v.divide(c, symbasis.Symmetries), symbasis.AugmentedToPower)
	case route{schurP, schurQ}:
		return v.doublePerPart(c, -1)
	case route{power, schurP}:
		checkOddParts(c)
		return v.lift(c, symbasis.PowerToP)
	case route{schurP, power}:
		return v.divide(v.lift(c, symbasis.PToClasses), symbasis.Z)
	}
	switch {
	case to == monomial:
		return v.toMonomial(c, from, anyVariables)
	case from == schurQ:
		return v.convert(v.doublePerPart(c, 1), schurP, to)
	case to == schurQ:
		return v.convert(v.convert(c, from, schurP), schurP, schurQ)
	}
	return v.fromSchur(v.toSchur(c, from), to)
}

func (v converter) toSchur(c combination, from kind) combination {
	switch from {
	case monomial:
		return v.lift(c, symbasis.MonomialToSchur)
	case elementary:
		return v.conjugate(v.toSchur(c, complete))
	case complete:
		return liftWith(v, c, symbasis.HToSchur, symbasis.Unbounded)
	case power:
		return v.lift(c, symbasis.PowerToSchur)
	case schurP:
		return v.lift(c, lr.PToSchur)
	case schurQ:
		return v.toSchur(v.doublePerPart(c, 1), schurP)
	}
	return c
}

// toSchurWithin is toSchur for a caller who needs only the shapes within a frame.
// For the basis e, the frame bounds their conjugates.
func (v converter) toSchurWithin(c combination, from kind, frame symbasis.Frame) combination {
	switch from {
	case elementary:
		return v.conjugate(v.toSchurWithin(c, complete, frame))
	case complete:
		return liftWith(v, c, symbasis.HToSchur, frame)
	case power:
		return liftWith(v, c, symbasis.PowerToSchurWithin, frame)
	}
	return v.toSchur(c, from)
}

// fromSchur rewrites Schur functions in any basis but m and Q.
func (v converter) fromSchur(c combination, to kind) combination {
	switch to {
	case elementary:
		return v.lift(v.conjugate(c), symbasis.SchurToH)
	case complete:
		return v.lift(c, symbasis.SchurToH)
	case power:
		return v.divide(v.lift(c, symbasis.SchurToClasses), symbasis.Z)
	case schurP:
		return v.lift(c, schurToP)
	}
	return c
}

// toMonomial returns the terms m_μ with at most n parts, and if from is m the others too.
func (v converter) toMonomial(c combination, from kind, n int) combination {
	switch from {
	case monomial:
		return c
	case power:
		return liftWith(v, c, symbasis.PowerToMonomial, n)
	case schurP:
		return liftWith(v, c, symbasis.PToMonomial, n)
	case schurQ:
		return v.toMonomial(v.doublePerPart(c, 1), schurP, n)
	case elementary:
		return liftWith(v, c, symbasis.EToMonomial, n)
	case complete:
		c = v.toSchurWithin(c, from, symbasis.Rows(n))
	}
	return liftWith(v, c, symbasis.SchurToMonomial, n)
}

// schurToP peels off leading terms: P_λ is s_λ plus Schur functions of smaller index.
func schurToP(m *budget.Meter, rest symbasis.Terms) symbasis.Terms {
	var out symbasis.Terms
	for rest.Len() > 0 {
		lambda, c := rest.Keys[0], rest.Coeffs.At(0)
		if !lambda.IsStrict() {
			budget.Abort(fmt.Errorf("%w of the Schur P- and Q-functions: subtracting them leaves the leading term s%s, whose index is not strict", lincomb.ErrSpan, lambda))
		}
		out.Append(lambda, c)
		rest = comb.AddScaled(m, rest, c.Neg(), lr.PToSchur(m, comb.Unit(lambda)).Canonical(m))
	}
	return out
}

func checkOddParts(c combination) {
	for _, mu := range c.Keys() {
		if slices.ContainsFunc(mu.Ints(), func(p int) bool { return p%2 == 0 }) {
			budget.Abort(fmt.Errorf("%w of the Schur P- and Q-functions: the term p%s has an even part", lincomb.ErrSpan, mu))
		}
	}
}

// conjugate is ω on Schur functions.
func (v converter) conjugate(c combination) combination {
	return v.lift(c, func(m *budget.Meter, a symbasis.Terms) symbasis.Terms {
		keys := budget.Make[partition.Partition](m, a.Len())
		for k, lambda := range a.Keys {
			m.Tick(16 + lambda.Part(1))
			keys[k] = lambda.Conjugate()
		}
		return symbasis.Terms{Keys: keys, Coeffs: a.Coeffs}
	})
}

// omegaPower is ω on power sums.
func (v converter) omegaPower(c combination) combination {
	return comb.ScaleEach(v.m, c, func(mu partition.Partition) mpoly.Poly {
		return mpoly.Const(zint.Of(int64(1 - 2*((mu.Size()-mu.Len())%2))))
	})
}

// doublePerPart multiplies the term of each λ by 2^(exponent·ℓ(λ)).
func (v converter) doublePerPart(c combination, exponent int) combination {
	return comb.ScaleEach(v.m, c, func(lambda partition.Partition) mpoly.Poly {
		return powerOfTwo(exponent * lambda.Len())
	})
}

// divide divides the term of each λ by divisor(λ).
func (v converter) divide(c combination, divisor func(*budget.Meter, partition.Partition) zint.Int) combination {
	return comb.ScaleEach(v.m, c, func(lambda partition.Partition) mpoly.Poly {
		return reciprocal(divisor(v.m, lambda))
	})
}

func reciprocal(n zint.Int) mpoly.Poly { return mpoly.Fraction(zint.Of(1), n) }

func powerOfTwo(e int) mpoly.Poly {
	if 0 <= e && e < 63 {
		return mpoly.Const(zint.Of(1 << e))
	}
	n := zint.Adopt(new(big.Int).Lsh(big.NewInt(1), uint(max(e, -e))))
	if e < 0 {
		return reciprocal(n)
	}
	return mpoly.Const(n)
}
