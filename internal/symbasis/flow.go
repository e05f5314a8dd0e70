package symbasis

import (
	"github.com/schubkit/schubkit/internal/budget"
	"github.com/schubkit/schubkit/internal/zint"
)

// Each expansion here is a sum over the paths that shrink an index to the empty one, while
// an operator builds up the result. All paths through an index are summed there before they
// go on, so the state is a pair (index, result) whose sizes add up to the degree, and there
// are far fewer of those than entries in the matrix of the change of basis.

// SchurToH rewrites Σ c·s_λ in the h_μ, expanding the Jacobi–Trudi determinant by its last column.
func SchurToH(m *budget.Meter, a Terms) Terms {
	var minor []int
	return flow(m, a, insertPart(), func(lambda []int, move mover) {
		for i, p := range lambda {
			minor = without(minor, lambda, i)
			for j := i; j < len(minor); j++ {
				minor[j]--
			}
			move(trim(minor), p+len(minor)-i, sign(len(minor)-i))
		}
	})
}

// MonomialToSchur rewrites Σ c·m_μ in Schur functions: the transpose of SchurToH.
func MonomialToSchur(m *budget.Meter, a Terms) Terms {
	var rest []int
	return flow(m, a, addSpecialHooks(), func(mu []int, move mover) {
		for i := 0; i < len(mu); i += run(mu[i:]) {
			rest = without(rest, mu, i)
			move(rest, mu[i], 1)
		}
	})
}

// AugmentedToPower rewrites Σ c·M_μ in power sums, where M_μ = Symmetries(μ)·m_μ. It uses
// p_k·M_ν = M_{ν∪k} + Σ_i M_{ν+k·e_i}, with k the largest part.
func AugmentedToPower(m *budget.Meter, a Terms) Terms {
	var merged []int
	return flow(m, a, insertPart(), func(mu []int, move mover) {
		move(mu[1:], mu[0], 1)
		for i := 1; i < len(mu); i += run(mu[i:]) {
			merged = without(merged, mu, i)
			merged[0] += mu[i]
			move(merged, 0, -int64(run(mu[i:])))
		}
	})
}

// A mover sends the vector of an index, under the operator for k and times weight,
// to an index with fewer parts.
type mover func(to []int, k int, weight int64)

type arrival struct {
	v      vector
	k      int
	weight int64
}

// A station is an index with its own coefficient and the vectors that wait there.
type station struct {
	c       zint.Int
	waiting []arrival
}

func flow(m *budget.Meter, a Terms, r rule, moves func(index []int, move mover)) Terms {
	sp, indices := newSpace(m), newSpace(m)
	op := newOperator(sp, r, a.Len() > 1)
	stations, byLength := []station{{}}, map[int][]int32{0: {emptyShape}}
	at := func(index []int) *station {
		id := indices.id(index)
		if int(id) == len(stations) {
			stations = append(budget.Grow(m, stations, 1), station{})
			byLength[len(index)] = append(byLength[len(index)], id)
		}
		return &stations[id]
	}
	longest := 0
	for i, lambda := range a.Keys {
		at(lambda.Ints()).c = a.Coeffs.At(i)
		longest = max(longest, lambda.Len())
	}
	var v vector
	var index []int
	move := func(to []int, k int, weight int64) {
		s := at(to)
		s.waiting = append(s.waiting, arrival{v, k, weight})
	}
	for length := longest; length >= 0; length-- {
		for _, id := range byLength[length] {
			sp.add(emptyShape, stations[id].c)
			for _, w := range stations[id].waiting {
				op.apply(w.v, step{k: w.k}, w.weight)
			}
			v, stations[id] = sp.take(), station{}
			if length > 0 && len(v) > 0 {
				index = indices.shape(id, index)
				moves(index, move)
			}
		}
	}
	return sp.terms(v)
}
