package symbasis

import (
	"slices"

	"github.com/schubkit/schubkit/internal/budget"
	"github.com/schubkit/schubkit/internal/zint"
	"github.com/schubkit/schubkit/partition"
)

// A combination of products g_λ = g_{λ1}·g_{λ2}⋯ is Σ_k g_k·f_k, where f_k collects the terms
// whose smallest part is k, and each f_k is found in the same way. The small parts come last,
// when the vectors are long, because their rules have the fewest terms.

// HToSchur rewrites Σ c·h_λ in Schur functions, keeping the shapes within the frame.
func HToSchur(m *budget.Meter, a Terms, frame Frame) Terms { return byRule(m, a, addStrips(frame)) }

// PowerToSchurWithin rewrites Σ c·p_λ in Schur functions, keeping the shapes within the frame.
func PowerToSchurWithin(m *budget.Meter, a Terms, frame Frame) Terms {
	return byRule(m, a, addHooks(frame))
}

// PowerToSchur rewrites Σ c·p_λ in Schur functions.
func PowerToSchur(m *budget.Meter, a Terms) Terms {
	if suitsTables(a) {
		return sumRows(m, a, characterColumn)
	}
	return PowerToSchurWithin(m, a, Unbounded)
}

// PowerToMonomial rewrites Σ c·p_λ in the m_μ with at most the given number of parts.
func PowerToMonomial(m *budget.Meter, a Terms, variables int) Terms {
	return byRule(m, a, raisePart(variables))
}

// PowerToP rewrites Σ c·p_λ, where all parts are odd, in Schur P-functions.
func PowerToP(m *budget.Meter, a Terms) Terms { return byRule(m, a, addBars()) }

// EToMonomial rewrites Σ c·e_λ in the m_μ with at most the given number of parts.
func EToMonomial(m *budget.Meter, a Terms, variables int) Terms {
	p := pairing{sp: newSpace(m), variables: variables}
	var shape []int
	return horner(p.sp, a, func(k int, v vector) {
		for _, t := range v {
			shape = p.sp.shape(t.id, shape)
			p.rows, p.columns = tally(p.rows[:0], shape), append(p.columns[:0], block{1, k})
			p.fill(0, 0, t.c)
		}
	})
}

// EToH rewrites Σ c·e_λ in the h_μ or, as ω swaps the two bases, Σ c·h_λ in the e_μ.
// It uses e_n = Σ (-1)^(n-ℓ) ℓ!/∏m_i! h_μ over the μ ⊢ n, with ℓ parts, m_i of them equal to i.
func EToH(m *budget.Meter, a Terms) Terms {
	return substitute(m, a, false, func(n int, mu []int) zint.Int {
		return orderings(m, mu).Mul(zint.Of(sign(n - len(mu))))
	})
}

// PowerToH rewrites Σ c·p_λ in the h_μ, by p_n = Σ (-1)^(ℓ-1) n (ℓ-1)!/∏m_i! h_μ.
func PowerToH(m *budget.Meter, a Terms) Terms {
	return substitute(m, a, false, func(n int, mu []int) zint.Int {
		return orderings(m, mu).Mul(zint.Of(int64(n) * sign(len(mu)-1))).QuoExact(zint.Of(int64(len(mu))))
	})
}

// HToClasses rewrites Σ c·h_λ in the p_μ/z_μ, of which h_n is the plain sum.
func HToClasses(m *budget.Meter, a Terms) Terms {
	return substitute(m, a, true, func(int, []int) zint.Int { return one })
}

func byRule(m *budget.Meter, a Terms, r rule) Terms {
	sp := newSpace(m)
	op := newOperator(sp, r, a.Len() > 1)
	return horner(sp, a, func(k int, v vector) { op.apply(v, step{k: k}, 1) })
}

// substitute replaces each generator of degree n by Σ coeff(n, μ)·b_μ over the μ ⊢ n. The b_μ
// multiply by joining their parts and, if they are divided by z_μ, by binomial coefficients.
func substitute(m *budget.Meter, a Terms, divided bool, coeff func(n int, mu []int) zint.Int) Terms {
	sp := newSpace(m)
	generators := map[int]vector{}
	var x, y, joined []int
	return horner(sp, a, func(k int, v vector) {
		g, ok := generators[k]
		if !ok {
			for mu := range partition.All(k) {
				parts := mu.Ints()
				g = append(budget.Grow(m, g, 1), term{sp.id(parts), coeff(k, parts)})
			}
			generators[k] = g
		}
		for _, s := range v {
			x = sp.shape(s.id, x)
			for _, t := range g {
				y = sp.shape(t.id, y)
				joined = join(joined[:0], x, y)
				c := s.c.Mul(t.c)
				if divided {
					c = c.Mul(shuffles(m, x, y))
				}
				sp.add(sp.id(joined), c)
			}
		}
	})
}

// A product is a term of a multiplicative basis, with its parts in increasing order.
type product struct {
	parts []int
	c     zint.Int
}

// horner evaluates a, where times adds g_k·v to the sum under construction.
func horner(sp *space, a Terms, times func(k int, v vector)) Terms {
	return hornerTimes(sp, a, vector{{emptyShape, one}}, times)
}

// hornerTimes is horner for the product of a and a vector.
func hornerTimes(sp *space, a Terms, factor vector, times func(k int, v vector)) Terms {
	if a.Len() == 0 {
		return a
	}
	all := budget.Make[product](sp.m, a.Len())
	for i, lambda := range a.Keys {
		all[i] = product{lambda.Ints(), a.Coeffs.At(i)}
		slices.Reverse(all[i].parts)
		sp.m.Tick(lambda.Len())
	}
	slices.SortFunc(all, func(x, y product) int {
		sp.m.Tick(4)
		return slices.Compare(x.parts, y.parts)
	})
	var sum func(group []product, depth int) vector
	sum = func(group []product, from int) vector {
		// The factors that the whole group shares are left to a loop, to keep the stack shallow.
		first, last, depth := group[0].parts, group[len(group)-1].parts, from
		for depth < len(first) && first[depth] == last[depth] {
			depth++
		}
		var constant zint.Int
		if len(group[0].parts) == depth {
			constant, group = group[0].c, group[1:]
		}
		var ks []int
		var fs []vector
		for len(group) > 0 {
			k, n := group[0].parts[depth], 1
			for n < len(group) && group[n].parts[depth] == k {
				n++
			}
			ks, fs, group = append(ks, k), append(fs, sum(group[:n], depth+1)), group[n:]
		}
		if !constant.IsZero() {
			for _, t := range factor {
				sp.add(t.id, t.c.Mul(constant))
			}
		}
		for i, k := range ks {
			times(k, fs[i])
		}
		for _, k := range slices.Backward(first[from:depth]) {
			times(k, sp.take())
		}
		return sp.take()
	}
	return sp.terms(sum(all, 0))
}
