package symfunc

// The plethysm f[g] is f, as a polynomial in the p_k, evaluated at the p_k[g] by Horner's rule.
// So all it needs is the product of a function by one p_k[g]. In the bases m and p that is an
// ordinary product, with the parts of g multiplied by k. In Schur functions it is a rule on
// ribbons for each factor h_n of g, which meets no shape with more rows than the result may
// have: s_7[s_7] works among the partitions of 49 with at most 7 parts.
//
// In a high degree f has too many power sums. It is then written in the h_n or the e_n,
// whose plethysms follow from Newton's identities.

import (
	"context"

	"github.com/schubkit/schubkit/internal/budget"
	"github.com/schubkit/schubkit/internal/comb"
	"github.com/schubkit/schubkit/internal/mpoly"
	"github.com/schubkit/schubkit/internal/symbasis"
	"github.com/schubkit/schubkit/internal/zint"
	"github.com/schubkit/schubkit/partition"
	"github.com/schubkit/schubkit/poly"
)

// maxPowerSumDegree is the last degree in which f is rewritten in power sums, of which it has 135.
const maxPowerSumDegree = 14

// Plethysm returns f[g]. It is a ring homomorphism in f that fixes the coefficients of f, and
// p_k[g] is g with every variable raised to the power k. The parameters t, q, beta and y_i
// count as variables and numbers do not, so p_2[3t·p_1] = 3t²·p_2.
//
// The result is in the basis of g if that is [M] or [PowerSum], and otherwise in [S].
// See Macdonald, Section I.8.
func Plethysm(ctx context.Context, f, g Func) (h Func, err error) {
	defer budget.Catch(&err)
	if g.Degree() > 0 && f.Degree() > symbasis.MaxDegree/g.Degree() {
		return Func{}, budget.TooLarge("a plethysm of functions of degrees %d and %d has degree above %d", f.Degree(), g.Degree(), symbasis.MaxDegree)
	}
	a := newAlphabet(budget.From(ctx), g)
	if f.Degree() <= maxPowerSumDegree || f.basis == PowerSum || f.basis == M && mostParts(f.terms) < f.Degree()/2 {
		return a.finish(a.evaluate(f.in(a.m, PowerSum), a.timesPowerSum)), nil
	}
	return a.finish(a.byNewton(f)), nil
}

// An alphabet is the inner function g of a plethysm.
type alphabet struct {
	m     *budget.Meter
	basis Basis // of the values: M, PowerSum or S
	// layers holds g, in H if the values are in S.
	layers []comb.Layer[partition.Partition]
	// flipped says that ω has been applied to g and to the values, as that gives g fewer factors.
	flipped bool
}

func newAlphabet(m *budget.Meter, g Func) alphabet {
	if g.basis == M || g.basis == PowerSum {
		return alphabet{m: m, basis: g.basis, layers: comb.Layers(m, g.terms)}
	}
	c, b := g.inGenerators(m)
	return alphabet{m: m, basis: S, layers: comb.Layers(m, c), flipped: b == E}
}

// inGenerators returns the terms of f in H or in E, whichever promises fewer factors.
func (f Func) inGenerators(m *budget.Meter) (combination, Basis) {
	if f.basis == H || f.basis == E {
		return f.terms, f.basis
	}
	c, b := f.in(m, S), H
	if symbasis.Hull(c.Keys())(0) < mostParts(c) {
		b = E
	}
	return S.with(c).in(m, b), b
}

func (a alphabet) finish(c combination) Func {
	if a.flipped {
		c = converter{a.m}.conjugate(c)
	}
	return a.basis.with(c)
}

// timesPowerSum returns p_k[g]·c.
func (a alphabet) timesPowerSum(k int, c combination) combination {
	parts := make([]combination, len(a.layers))
	for i, layer := range a.layers {
		g := layer.Terms
		switch {
		case a.basis != S:
			parts[i] = product(a.m, a.basis, c, comb.FromInts(a.m, "", dilate(a.m, g, k)))
		case a.flipped && k%2 == 0:
			// In degree d, ω(p_k[g]) is (-1)^(d(k-1))·p_k[ω(g)].
			g = negateOddDegrees(g)
			fallthrough
		default:
			parts[i] = comb.Linear(a.m, "", c, func(v symbasis.Terms) symbasis.Terms { return symbasis.MulDilated(a.m, v, g, k) })
		}
		parts[i] = comb.Scale(a.m, parts[i], raiseVariables(a.m, layer.Weight, k))
	}
	return comb.Sum(a.m, "", parts)
}

func negateOddDegrees(g symbasis.Terms) (out symbasis.Terms) {
	for i, lambda := range g.Keys {
		out.Append(lambda, g.Coeffs.At(i).Mul(zint.Of(int64(1-2*(lambda.Size()%2)))))
	}
	return out
}

// dilate multiplies every part by k.
func dilate(m *budget.Meter, g symbasis.Terms, k int) symbasis.Terms {
	keys := budget.Make[partition.Partition](m, g.Len())
	for i, lambda := range g.Keys {
		parts := lambda.Ints()
		m.Tick(16 + len(parts))
		for j := range parts {
			parts[j] *= k
		}
		keys[i] = budget.Must(partition.New(parts...))
	}
	return symbasis.Terms{Keys: keys, Coeffs: g.Coeffs}
}

func raiseVariables(m *budget.Meter, c mpoly.Poly, k int) mpoly.Poly {
	if k == 1 || !c.HasParams() {
		return c
	}
	powers := map[mpoly.Var]mpoly.Poly{}
	for _, span := range c.Spans() {
		powers[span.Var] = mpoly.Monomial(mpoly.Power{Var: span.Var, Exp: k})
	}
	return mpoly.Subs(m, c, powers)
}

// evaluate returns f, given in a multiplicative basis, where times multiplies by the value of generator k.
func (a alphabet) evaluate(f combination, times func(k int, c combination) combination) combination {
	var parts []combination
	for _, layer := range comb.Layers(a.m, f) {
		all := make([]int, layer.Terms.Len())
		for i := range all {
			all[i] = i
		}
		parts = append(parts, comb.Scale(a.m, a.horner(layer.Terms, all, 0, times), layer.Weight))
	}
	return comb.Sum(a.m, "", parts)
}

// horner sums the given terms of f without their last few parts, on which they agree.
func (a alphabet) horner(f symbasis.Terms, terms []int, dropped int, times func(int, combination) combination) combination {
	var order []int
	groups := map[int][]int{}
	for _, i := range terms {
		a.m.Tick(32)
		k := f.Keys[i].Part(f.Keys[i].Len() - dropped)
		if groups[k] == nil {
			order = append(order, k)
		}
		groups[k] = append(groups[k], i)
	}
	var sum combination
	for _, k := range order {
		if k == 0 {
			sum = comb.Add(a.m, sum, constant(a.m, mpoly.Const(f.Coeffs.At(groups[k][0]))))
		} else {
			sum = comb.Add(a.m, sum, times(k, a.horner(f, groups[k], dropped+1, times)))
		}
	}
	return sum
}

func constant(m *budget.Meter, c mpoly.Poly) combination {
	return comb.Scale(m, comb.FromCanonical("", comb.Unit(partition.Partition{})), c)
}

// byNewton uses n·h_n = Σ p_k·h_{n-k} or n·e_n = Σ (-1)^(k-1)·p_k·e_{n-k}.
func (a alphabet) byNewton(f Func) combination {
	c, b := f.inGenerators(a.m)
	values := []combination{constant(a.m, mpoly.Poly(poly.Int(1)))}
	for n, last := 1, symbasis.Hull(c.Keys())(0); n <= last; n++ {
		var sum combination
		for k := 1; k <= n; k++ {
			a.m.Tick(64)
			op := comb.Add[partition.Partition]
			if b == E && k%2 == 0 {
				op = comb.Sub
			}
			sum = op(a.m, sum, a.timesPowerSum(k, values[n-k]))
		}
		values = append(values, comb.Scale(a.m, sum, reciprocal(zint.Of(int64(n)))))
	}
	return a.evaluate(c, func(k int, v combination) combination { return a.basis.with(v).mul(a.m, a.basis.with(values[k])).terms })
}
