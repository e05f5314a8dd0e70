package verify

// The families of package schubert against rules that list their monomials.

import (
	"context"
	"slices"

	"github.com/schubkit/schubkit/internal/budget"
	"github.com/schubkit/schubkit/internal/mpoly"
	"github.com/schubkit/schubkit/internal/zint"
	"github.com/schubkit/schubkit/partition"
	"github.com/schubkit/schubkit/perm"
	"github.com/schubkit/schubkit/poly"
	"github.com/schubkit/schubkit/schubert"
)

const overSquareCompositions = "the weak compositions of N with N parts"

var familyIdentities = []Identity{
	theorem("double-pipe-dreams", "DoubleS[w] is a sum of products of x_i - y_j over reduced pipe dreams (Fomin, Kirillov)",
		overPermutations, perm.All, doubleByPipeDreams, schubert.DoubleS.AtContext),
	theorem("grothendieck-pipe-dreams", "G[w] is a sum over pipe dreams that need not be reduced (Fomin, Kirillov)",
		overPermutations, perm.All, grothendieckByPipeDreams, schubert.G.AtContext),
	theorem("lascoux-kohnert", "Lascoux[a] is a sum over K-Kohnert diagrams (Ross, Yong; Pan, Yu)",
		overSquareCompositions, squareCompositions, lascouxByKohnert, schubert.Lascoux.AtContext),
	theorem("atom-key", "key[a] is the sum of the atom[b] over the rearrangements b below a in Bruhat order (Lascoux, Schützenberger)",
		overSquareCompositions, squareCompositions, keyByAtoms, schubert.Key.ByDividedDifferences),
	theorem("slide-dominance", "slide[a] is the sum of x^b over the b that dominate and refine a (Assaf, Searles)",
		overSquareCompositions, squareCompositions, byDominance(refines), schubert.Slide.AtContext),
	theorem("mslide-dominance", "mslide[a] is the sum of x^b over the b that dominate a and have its parts (Assaf, Searles)",
		overSquareCompositions, squareCompositions, byDominance(slices.Equal), schubert.MSlide.AtContext),
}

func doubleByPipeDreams(ctx context.Context, w perm.Perm) (poly.Poly, error) {
	var terms []poly.Poly
	for dream := range w.PipeDreams() {
		f := poly.Int(1)
		for _, cross := range dream {
			f = budget.Must(f.MulContext(ctx, poly.X(cross[0]).Sub(poly.Y(cross[1]))))
		}
		terms = append(terms, f)
	}
	return poly.SumContext(ctx, terms...)
}

// monomialsWithBeta returns an empty sum of monomials in x1, …, xn and then beta.
func monomialsWithBeta(m *budget.Meter, n, maxExp int) *mpoly.Builder {
	var spans []mpoly.Span
	for i := range n {
		spans = append(spans, mpoly.Span{Var: mpoly.X(i + 1), Max: int64(maxExp)})
	}
	return mpoly.NewBuilder(m, mpoly.NewLayout(append(spans, mpoly.Span{Var: mpoly.Beta, Max: int64(n) * int64(maxExp)})))
}

// grothendieckByPipeDreams sums over the sets of crosses in the staircase whose
// letters have the Demazure product w. A cross that adds no inversion has a factor β.
func grothendieckByPipeDreams(ctx context.Context, w perm.Perm) (poly.Poly, error) {
	m, n, inverse := budget.From(ctx), w.Size(), w.Inverse()
	sum, exps := monomialsWithBeta(m, n, n), make([]int, n+1)
	u := make([]int, n+1) // the product so far, from place 1
	for i := range u {
		u[i] = i
	}
	// fill decides the cell of the given row with the letter k, and all that are read after it.
	var fill func(row, k int)
	fill = func(row, k int) {
		m.Tick(4)
		switch {
		case row >= n:
			sum.Add(exps, zint.Of(1))
			return
		case k < row:
			if u[row] == w.At(row) { // no later letter moves it
				fill(row+1, n-1)
			}
			return
		}
		fill(row, k-1)
		exps[row-1]++
		if u[k] > u[k+1] {
			exps[n]++
			fill(row, k-1)
			exps[n]--
		} else if inverse.At(u[k]) > inverse.At(u[k+1]) {
			u[k], u[k+1] = u[k+1], u[k]
			fill(row, k-1)
			u[k], u[k+1] = u[k+1], u[k]
		}
		exps[row-1]--
	}
	fill(1, n-1)
	return poly.Poly(sum.Poly()), nil
}

// The cells of a K-Kohnert diagram, which is stored row by row.
const (
	vacantCell byte = iota
	boxCell
	ghostCell
)

// lascouxByKohnert sums over the diagrams that arise from rows of a_1, a_2, …
// boxes. A box that ends its row may go to the nearest vacant cell of its column in
// an earlier row, unless it would pass a ghost, and it may leave a ghost behind.
// Each box or ghost in row i has a factor x_i, and each ghost a factor β too.
func lascouxByKohnert(ctx context.Context, a partition.Weak) (poly.Poly, error) {
	m, n, width := budget.From(ctx), a.Len(), slices.Max(append(a.Ints(), 0))
	cells := make([]byte, n*width)
	for k := range cells {
		if k%width < a.Part(k/width+1) {
			cells[k] = boxCell
		}
	}
	sum, exps := monomialsWithBeta(m, n, width), make([]int, n+1)
	queue, seen := []string{string(cells)}, make(map[string]bool)
	for ; len(queue) > 0; queue = queue[1:] {
		m.Tick(8 * n * len(cells))
		clear(exps)
		for row := range n {
			copy(cells, queue[0])
			from := -1
			for k := row * width; k < (row+1)*width; k++ {
				if cells[k] != vacantCell {
					exps[row]++
					from = k
				}
				if cells[k] == ghostCell {
					exps[n]++
				}
			}
			to := from
			for to >= 0 && cells[to] == boxCell {
				to -= width
			}
			if to < 0 || cells[to] == ghostCell {
				continue
			}
			cells[to] = boxCell
			for _, left := range [...]byte{vacantCell, ghostCell} {
				if cells[from] = left; !seen[string(cells)] {
					next := string(cells)
					seen[next], queue = true, append(queue, next)
				}
			}
		}
		sum.Add(exps, zint.Of(1))
	}
	return poly.Poly(sum.Poly()), nil
}

// keyByAtoms sums over all that a becomes when a larger part changes places with an earlier, smaller one.
func keyByAtoms(ctx context.Context, a partition.Weak) (poly.Poly, error) {
	var terms []poly.Poly
	for queue, seen := []partition.Weak{a}, map[partition.Weak]bool{}; len(queue) > 0; queue = queue[1:] {
		terms = append(terms, budget.Must(schubert.Atom.AtContext(ctx, queue[0])))
		parts := queue[0].Ints()
		for j := range parts {
			for i := range j {
				if parts[i] >= parts[j] {
					continue
				}
				swapped := slices.Clone(parts)
				swapped[i], swapped[j] = parts[j], parts[i]
				if b := budget.Must(partition.NewWeak(swapped...)); !seen[b] {
					seen[b], queue = true, append(queue, b)
				}
			}
		}
	}
	return poly.SumContext(ctx, terms...)
}

// byDominance returns the sum of x^b over the b that dominate a, and whose
// nonzero parts are related to those of a.
func byDominance(related func(b, a []int) bool) func(context.Context, partition.Weak) (poly.Poly, error) {
	nonzero := func(a partition.Weak) []int { return slices.DeleteFunc(a.Ints(), func(v int) bool { return v == 0 }) }
	return func(ctx context.Context, a partition.Weak) (poly.Poly, error) {
		m, flat := budget.From(ctx), nonzero(a)
		sum := monomialsWithBeta(m, a.Len(), a.Size())
		for b := range partition.WeakCompositions(a.Size(), a.Len()) {
			m.Tick(8 * a.Len())
			lead := 0
			for i := 1; i <= a.Len() && lead >= 0; i++ {
				lead += b.Part(i) - a.Part(i)
			}
			if lead >= 0 && related(nonzero(b), flat) {
				sum.Add(b.Ints(), zint.Of(1))
			}
		}
		return poly.Poly(sum.Poly()), nil
	}
}

// refines reports whether the composition a, of the same size as b, adds up runs of the parts of b.
func refines(b, a []int) bool {
	for _, rest := range a {
		for ; rest > 0; b = b[1:] {
			rest -= b[0]
		}
		if rest < 0 {
			return false
		}
	}
	return true
}
