package kbound

// Generating functions of strong and weak tableaux, from their definitions. A depth-first walk over
// the weights carries, for each element of the interval, the number of tableaux that reach it.

import (
	"math"

	"github.com/schubkit/schubkit/internal/budget"
	"github.com/schubkit/schubkit/internal/comb"
	"github.com/schubkit/schubkit/internal/zint"
	"github.com/schubkit/schubkit/partition"
	"github.com/schubkit/schubkit/perm/affine"
)

// A front counts tableaux by their outside.
type front = tally[affine.Perm]

// A stepper calls visit with the fronts one strip further on, for the sizes 1, …, most.
type stepper func(from front, most int, visit func(size int, to front))

// countWeights returns the coefficient of each weight of the given total, starting from v.
// With sorted set it takes only the partitions.
func countWeights[I comb.Index[I]](m *budget.Meter, v affine.Perm, total int64, sorted bool, step stepper, index func(...int) (I, error)) comb.Comb[I] {
	if total > maxDegree {
		budget.Abort(budget.TooLarge("a strong or weak Schur function has degree %d, above %d", total, maxDegree))
	}
	var (
		result tally[I]
		start  front
		walk   func(f front, weight []int, rest int)
	)
	walk = func(f front, weight []int, rest int) {
		most := rest
		if sorted && len(weight) > 0 {
			most = min(rest, weight[len(weight)-1])
		}
		switch {
		case len(f.keys) == 0:
		case rest == 0:
			result.add(m, budget.Must(index(weight...)), f.values[0], 0)
		default:
			step(f, most, func(size int, to front) { walk(to, append(weight, size), rest-size) })
		}
	}
	start.add(m, v, constant(zint.Of(1)), 0)
	walk(start, nil, int(total))
	return collect(m, &result)
}

// Weak returns Weak_{u/v} in monomial symmetric functions.
func Weak(m *budget.Meter, u, v affine.Perm) Comb {
	if !v.WeakLeq(u) {
		return Comb{}
	}
	return countWeights(m, v, u.Length()-v.Length(), true, weakSteps(m, u), partition.New)
}

// WeakByCompositions returns Weak_{u/v} in monomial quasisymmetric functions, for v ≤ u in the left weak order.
func WeakByCompositions(m *budget.Meter, u, v affine.Perm) comb.Comb[partition.Composition] {
	return countWeights(m, v, u.Length()-v.Length(), false, weakSteps(m, u), partition.NewComposition)
}

// weakSteps adds the weak strips that stay below u.
func weakSteps(m *budget.Meter, u affine.Perm) stepper {
	type start struct {
		w    affine.Perm
		size int
	}
	known := map[start][]affine.Perm{}
	return func(from front, most int, visit func(int, front)) {
		for size := 1; size <= min(most, u.Rank()-1); size++ {
			var to front
			for i, w := range from.keys {
				ends, ok := known[start{w, size}]
				if !ok {
					ends = weakStripsBelow(m, w, u, size)
					known[start{w, size}] = ends
				}
				for _, z := range ends {
					to.add(m, z, from.values[i], 0)
				}
			}
			visit(size, to)
		}
	}
}

// WeakStripsUnder returns the insides of the weak strips of the given size, less than the rank, that end at u.
func WeakStripsUnder(m *budget.Meter, u affine.Perm, size int) []affine.Perm {
	// Inverting and then applying * keeps an element cyclically decreasing, and moves it to the right end of u.
	flip := func(w affine.Perm) affine.Perm { return w.Inverse().Star() }
	insides := weakStripsBelow(m, budget.Must(affine.Identity(u.Rank())), flip(u), size)
	for i, c := range insides {
		insides[i] = c.Star().Mul(u)
	}
	return insides
}

// weakStripsBelow returns the outsides of the weak strips on w that stay below u. It adds one letter
// at a time, and keeps a set of letters only if the product is cyclically decreasing: s_a may not act
// after s_{a+1}. So the work follows the interval, not the rank.
func weakStripsBelow(m *budget.Meter, w, u affine.Perm, size int) []affine.Perm {
	type partial struct {
		z    affine.Perm
		used []bool
	}
	n := w.Rank()
	layer := []partial{{w, make([]bool, n)}}
	for range size {
		var next []partial
		seen := map[affine.Perm]bool{}
		for _, p := range layer {
			rest := u.Mul(p.z.Inverse())
			m.Tick(4 * n * n)
			for a := range n {
				if p.used[a] || p.used[(a+1)%n] || rest.At(a) < rest.At(a+1) {
					continue
				}
				m.Tick(16 * n)
				if z := p.z.Swap(p.z.Position(a), p.z.Position(a+1)); !seen[z] {
					used := append([]bool(nil), p.used...)
					used[a], seen[z], next = true, true, append(next, partial{z, used})
				}
			}
		}
		layer = next
	}
	ends := make([]affine.Perm, len(layer))
	for i, p := range layer {
		ends[i] = p.z
	}
	return ends
}

// Strong returns the terms of Strong_{u/v} whose exponents are partitions. With spin,
// which needs a Grassmannian v, a tableau counts t^spin.
func Strong(m *budget.Meter, u, v affine.Perm, withSpin bool) Comb {
	if !v.BruhatLeq(u) {
		return Comb{}
	}
	return countWeights(m, v, u.Length()-v.Length(), true, strongSteps(m, below(m, u), withSpin), partition.New)
}

// StrongByCompositions returns Strong_{u/v} in monomial quasisymmetric functions, for v ≤ u.
func StrongByCompositions(m *budget.Meter, u, v affine.Perm) comb.Comb[partition.Composition] {
	return countWeights(m, v, u.Length()-v.Length(), false, strongSteps(m, below(m, u), false), partition.NewComposition)
}

// StrongStrips counts the strong strips of the given size on w by their outsides.
func StrongStrips(m *budget.Meter, w affine.Perm, size int) comb.Comb[affine.Perm] {
	var outsides front
	outsides.add(m, w, constant(zint.Of(1)), 0)
	step := strongSteps(m, func(affine.Perm) bool { return true }, false)
	step(outsides, size, func(_ int, to front) { outsides = to })
	return collect(m, &outsides)
}

// below returns the test for w ≤ u in the strong order, which remembers its answers.
func below(m *budget.Meter, u affine.Perm) func(affine.Perm) bool {
	known, top := map[affine.Perm]bool{}, u.Length()
	return func(w affine.Perm) bool {
		answer, ok := known[w]
		if !ok {
			m.Poll()
			answer = w == u || w.Length() < top && w.BruhatLeq(u)
			known[w] = answer
		}
		return answer
	}
}

// strongSteps grows all strips together, by one cover at a time, within the elements that keep accepts.
func strongSteps(m *budget.Meter, keep func(affine.Perm) bool, withSpin bool) stepper {
	type end struct {
		w    affine.Perm
		mark int
	}
	type cover struct {
		end
		spin int
	}
	known := map[affine.Perm][]cover{}
	coversOf := func(w affine.Perm) []cover {
		covers, ok := known[w]
		if ok {
			return covers
		}
		for c := range w.MarkedCovers() {
			if m.Tick(16 * w.Rank()); !keep(c.Outside) {
				continue
			}
			spin := 0
			if withSpin {
				spin = spinOf(w.Rank(), c.I, c.J, beadsBetween(w, w.At(c.I), c.Mark))
			}
			covers = append(covers, cover{end{c.Outside, c.Mark}, spin})
		}
		known[w] = covers
		return covers
	}
	return func(from front, most int, visit func(int, front)) {
		var ends tally[end]
		for i, w := range from.keys {
			ends.add(m, end{w, math.MinInt}, from.values[i], 0)
		}
		for size := 1; size <= most && len(ends.keys) > 0; size++ {
			var (
				longer tally[end]
				to     front
			)
			for i, e := range ends.keys {
				for _, c := range coversOf(e.w) {
					if c.mark > e.mark {
						longer.add(m, c.end, ends.values[i], c.spin)
					}
				}
			}
			for i, e := range longer.keys {
				to.add(m, e.w, longer.values[i], 0)
			}
			visit(size, to)
			ends = longer
		}
	}
}

func beadsBetween(w affine.Perm, low, high int) (count int) {
	for v := low + 1; v < high; v++ {
		if w.Position(v) <= 0 {
			count++
		}
	}
	return count
}
