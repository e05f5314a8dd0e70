package symfunc_test

import (
	"slices"
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/schubkit/schubkit/partition"
	"github.com/schubkit/schubkit/poly"
	"github.com/schubkit/schubkit/symfunc"
)

var bases = []symfunc.Basis{symfunc.M, symfunc.E, symfunc.H, symfunc.PowerSum, symfunc.S, symfunc.P, symfunc.Q}

func shifted(b symfunc.Basis) bool { return b == symfunc.P || b == symfunc.Q }

// indices lists the indices of b of degree at most n.
func indices(b symfunc.Basis, n int) (all []partition.Partition) {
	for size := range n + 1 {
		for lambda := range partition.All(size) {
			if !shifted(b) || lambda.IsStrict() {
				all = append(all, lambda)
			}
		}
	}
	return all
}

func must[T any](v T, err error) T {
	if err != nil {
		panic(err)
	}
	return v
}

// tableaux sums the weights of the fillings of outer/inner by 1' < 1 < … < n' < n, coded as
// 1, …, 2n, in which no primed letter repeats in a row and no unprimed one in a column.
func tableaux(b symfunc.Basis, outer, inner partition.Partition, n int) poly.Poly {
	if !outer.Contains(inner) {
		return poly.Poly{}
	}
	var cells [][2]int
	for i := 1; i <= outer.Len(); i++ {
		for j := inner.Part(i) + 1; j <= outer.Part(i); j++ {
			if shifted(b) {
				cells = append(cells, [2]int{i, j + i - 1})
			} else {
				cells = append(cells, [2]int{i, j})
			}
		}
	}
	var entry [16][16]int
	var weight [8]int
	count := map[[8]int]int64{}
	var fill func(k int)
	fill = func(k int) {
		if k == len(cells) {
			count[weight]++
			return
		}
		i, j := cells[k][0], cells[k][1]
		left, up := entry[i][j-1], entry[i-1][j]
		for a := max(1, left, up); a <= 2*n; a++ {
			primed := a%2 == 1
			if primed && (a == left || b == symfunc.S || b == symfunc.P && i == j) || !primed && a == up {
				continue
			}
			entry[i][j] = a
			weight[(a-1)/2]++
			fill(k + 1)
			weight[(a-1)/2]--
		}
	}
	fill(0)
	var terms []poly.Poly
	for w, c := range count {
		terms = append(terms, poly.Monomial(w[:]...).Mul(poly.Int(c)))
	}
	return poly.Sum(terms...)
}

// monomials sums the x^a of degree k in n variables whose sorted exponents pass the test.
func monomials(k, n int, keep func(mu partition.Partition) bool) poly.Poly {
	var terms []poly.Poly
	for a := range partition.WeakCompositions(k, n) {
		parts := a.Ints()
		slices.Sort(parts)
		slices.Reverse(parts)
		if keep(partition.Must(parts...)) {
			terms = append(terms, poly.Monomial(a.Ints()...))
		}
	}
	return poly.Sum(terms...)
}

// definition returns b_λ(x1, …, xn) from its definition.
func definition(b symfunc.Basis, lambda partition.Partition, n int) poly.Poly {
	switch b {
	case symfunc.M:
		return monomials(lambda.Size(), n, func(mu partition.Partition) bool { return mu == lambda })
	case symfunc.S, symfunc.P, symfunc.Q:
		return tableaux(b, lambda, partition.Partition{}, n)
	}
	f := poly.Int(1)
	for _, k := range lambda.Ints() {
		f = f.Mul(monomials(k, n, func(mu partition.Partition) bool {
			return b == symfunc.H || b == symfunc.E && mu.Len() == k || b == symfunc.PowerSum && mu.Len() == 1
		}))
	}
	return f
}

// An evaluator restricts functions to n variables by the definitions.
type evaluator struct {
	n     int
	known map[string]poly.Poly
}

func newEvaluator(n int) evaluator { return evaluator{n, map[string]poly.Poly{}} }

func (e evaluator) of(f symfunc.Func) poly.Poly {
	var terms []poly.Poly
	for lambda, c := range f.Comb().Terms() {
		key := f.Basis().Name() + lambda.String()
		if _, ok := e.known[key]; !ok {
			e.known[key] = definition(f.Basis(), lambda, e.n)
		}
		terms = append(terms, e.known[key].Mul(c))
	}
	return poly.Sum(terms...)
}

func TestExpandMatchesDefinitions(t *testing.T) {
	const n = 6
	e := newEvaluator(n)
	for _, from := range bases {
		for _, lambda := range indices(from, n) {
			f := must(from.At(lambda))
			for _, to := range bases {
				g, err := to.Expand(t.Context(), f)
				if err != nil && shifted(to) && !shifted(from) {
					continue
				}
				require.NoError(t, err)
				require.Equal(t, to, g.Basis())
				require.True(t, e.of(f).Equal(e.of(g)), "%s is not %s", f, g)
			}
		}
	}
}

func TestVarsMatchesDefinitions(t *testing.T) {
	for n := range 5 {
		e := newEvaluator(n)
		for _, b := range bases {
			var sum symfunc.Func
			for k, lambda := range indices(b, 7) {
				f := must(b.At(lambda))
				require.True(t, e.of(f).Equal(must(f.InVars(t.Context(), n))), "%s in %d variables", f, n)
				sum = sum.Add(f.Scale(coefficients[k%len(coefficients)]))
			}
			require.True(t, e.of(sum).Equal(must(sum.InVars(t.Context(), n))), "%s in %d variables", sum, n)
		}
	}
}

func TestProductsMatchDefinitions(t *testing.T) {
	const n = 6
	e := newEvaluator(n)
	for _, b := range bases {
		for _, lambda := range indices(b, n) {
			for _, mu := range indices(b, n-lambda.Size()) {
				f, g := must(b.At(lambda)), must(b.At(mu))
				h := f.Mul(g)
				require.Equal(t, b, h.Basis())
				require.True(t, e.of(f).Mul(e.of(g)).Equal(e.of(h)), "%s * %s is not %s", f, g, h)
			}
		}
	}
}

func TestSkewMatchesTableaux(t *testing.T) {
	const n = 4
	e := newEvaluator(n)
	for _, b := range []symfunc.Basis{symfunc.S, symfunc.P, symfunc.Q} {
		for _, outer := range indices(b, 7) {
			for _, inner := range indices(b, 4) {
				f := must(b.Skew(t.Context(), outer, inner))
				require.True(t, tableaux(b, outer, inner, n).Equal(e.of(f)), "%s%s/%s is not %s", b, outer, inner, f)
			}
		}
	}
}
