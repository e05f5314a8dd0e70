package verify

// Definition (2.1) of Hawkes, Paramonov and Schilling. The coefficient of m_μ counts the ways to take
// signed unimodal factors of the lengths μ_1, μ_2, … off the end of w. The partitions that begin
// alike share the work, as a list of what may be left of w with the number of ways to each.

import (
	"context"

	"github.com/schubkit/schubkit/internal/budget"
	"github.com/schubkit/schubkit/internal/zint"
	"github.com/schubkit/schubkit/lincomb"
	"github.com/schubkit/schubkit/partition"
	"github.com/schubkit/schubkit/perm/signed"
	"github.com/schubkit/schubkit/poly"
	"github.com/schubkit/schubkit/symfunc"
)

// unimodalFactors numbers the elements below w in weak order, w first. Then rests[v][k] lists what
// is left of the element v after each unimodal factor of length k.
func unimodalFactors(m *budget.Meter, w signed.Perm) (rests []map[int][]int) {
	type step struct{ letter, to int }
	var steps [][]step
	elements, numbers := []signed.Perm{w}, map[signed.Perm]int{w: 0}
	for v := 0; v < len(elements); v++ {
		steps = append(steps, nil)
		for _, i := range signed.C.Descents(elements[v]) {
			m.Tick(16 * w.Size())
			u := elements[v].Mul(budget.Must(signed.C.FromWord(i)))
			if _, known := numbers[u]; !known {
				numbers[u], elements = len(elements), append(elements, u)
			}
			steps[v] = append(steps[v], step{i, numbers[u]})
		}
	}
	for v := range elements {
		byLength := map[int][]int{}
		// Backwards too, the letters of a factor fall and then rise.
		var extend func(u, k, last int, rising bool)
		extend = func(u, k, last int, rising bool) {
			m.Tick(8)
			for _, s := range steps[u] {
				if s.letter > last || !rising {
					byLength[k] = append(budget.Grow(m, byLength[k], 1), s.to)
					extend(s.to, k+1, s.letter, s.letter > last)
				}
			}
		}
		extend(v, 1, w.Size(), false)
		rests = append(rests, byLength)
	}
	return rests
}

// stanleyByUnimodalFactors returns the type C Stanley function of w in monomial symmetric functions.
func stanleyByUnimodalFactors(ctx context.Context, w signed.Perm) symfunc.Func {
	m := budget.From(ctx)
	rests := unimodalFactors(m, w)
	return budget.Must(symfunc.M.Sum(lincomb.Collect(symfunc.M.Name(), func(yield func(partition.Partition, poly.Poly) bool) {
		var extend func(ways map[int]zint.Int, mu []int, left, bound int) bool
		extend = func(ways map[int]zint.Int, mu []int, left, bound int) bool {
			if left == 0 { // only the identity remains
				return yield(partition.Must(mu...), poly.BigInt(ways[len(rests)-1].Big()))
			}
			for k := min(left, bound); k > 0; k-- {
				next := map[int]zint.Int{}
				for v, count := range ways {
					m.Tick(8 * len(rests[v][k]))
					for _, u := range rests[v][k] {
						next[u] = next[u].Add(count).Add(count)
					}
				}
				if len(next) > 0 && !extend(next, append(mu, k), left-k, k) {
					return false
				}
			}
			return true
		}
		length := signed.C.Length(w)
		extend(map[int]zint.Int{0: zint.Of(1)}, nil, length, length)
	})))
}
