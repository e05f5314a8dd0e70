package verify

// The theorems of Hamaker, Marberg and Pawlowski, "Schur P-positivity and involution Stanley
// symmetric functions", apart from those on insertion.

import (
	"context"
	"fmt"
	"iter"
	"slices"

	"github.com/schubkit/schubkit/internal/budget"
	"github.com/schubkit/schubkit/lincomb"
	"github.com/schubkit/schubkit/partition"
	"github.com/schubkit/schubkit/perm"
	"github.com/schubkit/schubkit/perm/involution"
	"github.com/schubkit/schubkit/poly"
	"github.com/schubkit/schubkit/schubert"
	"github.com/schubkit/schubkit/symfunc"
)

const (
	overAllInvolutions = "the involutions of 1…N"
	overFPF            = "the fixed-point-free involutions of 1…N"
	overPositions      = "the pairs of a permutation of 1…N and a position r ≤ N"
)

var involutionIdentities = []Identity{
	theorem("monk", "Monk's rule for x_r·S[w] (Hamaker–Marberg–Pawlowski 3.1)",
		overPositions, permSetting.cases, permSetting.product, permSetting.signedSum),
	theorem("transition", "the F[v] over Φ⁻(w, r) and over Φ⁺(w, r) have one sum (Hamaker–Marberg–Pawlowski 3.2)",
		overPositions, permSetting.cases, permSetting.minusByTrees, permSetting.plusByKeys),
	theorem("inv-transition", "the transition formulas for InvS and InvF (Hamaker–Marberg–Pawlowski 3.8, 3.10)",
		"the involutions of 1…N, each with a cycle or a fixed point", invSetting.cases, invSetting.left, invSetting.right),
	theorem("fpf-transition", "the transition formulas for FpfS and FpfF (Hamaker–Marberg–Pawlowski 3.15, 3.17)",
		overFPF+", each with a cycle", fpfSetting.cases, fpfSetting.left, fpfSetting.right),
	theorem("schur-pfaffian", "P[λ] is the Pfaffian of the P[λ_i, λ_j] (Hamaker–Marberg–Pawlowski 4.65)",
		"the strict partitions of size 1 to N", strictUpTo, schurPInPowerSums, schurPfaffian),
	grassmannianPfaffian("inv-pfaffian", "InvS of an I-Grassmannian involution is a Pfaffian (Hamaker–Marberg–Pawlowski 4.73)",
		"the nonempty subsets φ of 1…N", 0, schubert.InvS, involution.Grassmannian),
	grassmannianPfaffian("fpf-pfaffian", "FpfS of an FPF-Grassmannian involution is a Pfaffian (Hamaker–Marberg–Pawlowski 5.64)",
		"the nonempty subsets φ of 1…N−1", 1, schubert.FpfS, involution.GrassmannianFPF),
	theorem("inv-triangularity", "the shape of y gives the extreme terms of InvF[y] (Hamaker–Marberg–Pawlowski 4.45, 4.46)",
		overAllInvolutions, involution.All, extremeTerms(schubert.InvF), extremeShapes),
	theorem("fpf-triangularity", "the shape of z gives the extreme terms of FpfF[z] (Hamaker–Marberg–Pawlowski 5.46, 5.47)",
		overFPF, involution.AllFPF, extremeTerms(schubert.FpfF), extremeShapes),
	theorem("inv-dominant", "InvS of a dominant involution is a product over its diagram (Hamaker–Marberg–Pawlowski 4.12)",
		"the dominant involutions of 1…N", dominantInvolutions, schubert.InvS.AtContext, diagramProduct),
	theorem("fpf-dominant", "FpfS of an FPF-dominant involution is a product over its diagram (Hamaker–Marberg–Pawlowski 5.5)",
		"the FPF-dominant involutions of 1…N", dominantFPF, schubert.FpfS.AtContext, diagramProduct),
	theorem("i-vexillary-patterns", "InvF[y] is one P-function when y avoids eleven patterns (Hamaker–Marberg–Pawlowski 4.60)",
		overAllInvolutions, involution.All, hasOneTerm(schubert.InvF), avoidsPatterns),
	theorem("fpf-vexillary-patterns", "FpfF[z] is one P-function when z avoids sixteen patterns (Hamaker–Marberg–Pawlowski 5.56)",
		overFPF, involution.AllFPF, hasOneTerm(schubert.FpfF), avoidsPatterns),
	theorem("staircase-skew", "a skew staircase is an InvF, with top term P[γ] (Hamaker–Marberg–Pawlowski 4.49, 4.52)",
		"the partitions strictly inside (N, …, 2, 1)", staircases, staircaseByInvolution, staircaseBySkewShape),
}

// anyInvolution is an involution of either kind.
type anyInvolution interface {
	Size() int
	Shape() partition.Partition
	Diagram() iter.Seq2[int, int]
	IsVexillary(context.Context) (bool, error)
}

func extremeTerms[I lincomb.Index[I]](family schubert.Stanley[I]) func(context.Context, I) (facts, error) {
	return func(ctx context.Context, y I) (facts, error) {
		inP := budget.Must(family.AtContext(ctx, y))
		inS := budget.Must(symfunc.S.Expand(ctx, inP))
		topP, _ := extremes(inP)
		top, bottom := extremes(inS)
		return triangular(topP, top, bottom, inP.Comb().IsNonnegative() && inS.Comb().IsNonnegative()), nil
	}
}

func extremeShapes[I anyInvolution](_ context.Context, y I) (facts, error) {
	mu := y.Shape()
	return triangular(mu, mu, mu.Conjugate(), true), nil
}

func triangular(topP, top, bottom fmt.Stringer, positive bool) (f facts) {
	f.add("top index in P", topP)
	f.add("top index in s", top)
	f.add("bottom index in s", bottom)
	f.add("positive", whether(positive))
	return f
}

// extremes returns the greatest and the least index of f in dominance order,
// each only if it exists and has the coefficient 1.
func extremes(f symfunc.Func) (top, bottom fmt.Stringer) {
	var indices []partition.Partition
	for lambda := range f.Comb().Terms() {
		indices = append(indices, lambda)
	}
	extreme := func(i int, bounds func(mu, lambda partition.Partition) bool) fmt.Stringer {
		if len(indices) == 0 || slices.ContainsFunc(indices, func(lambda partition.Partition) bool { return !bounds(indices[i], lambda) }) {
			return phrase("none")
		}
		if c := f.Comb().Coeff(indices[i]); !c.Equal(poly.Int(1)) {
			return phrase(fmt.Sprintf("%v, with coefficient %v", indices[i], c))
		}
		return indices[i]
	}
	return extreme(0, partition.Partition.Dominates),
		extreme(len(indices)-1, func(mu, lambda partition.Partition) bool { return lambda.Dominates(mu) })
}

func dominantInvolutions(n int) iter.Seq[involution.Involution] {
	return byShape(n, involution.Dominant)
}

func dominantFPF(n int) iter.Seq[involution.FPF] {
	if n%2 != 0 {
		return involution.AllFPF(n)
	}
	return byShape(n, involution.DominantFPF)
}

// byShape yields the elements of S_n among those of all strict shapes, shortest first.
// No involution in S_n is longer than n²/4.
func byShape[I anyInvolution](n int, element func(partition.Partition) (I, error)) iter.Seq[I] {
	return func(yield func(I) bool) {
		for size := range n*n/4 + 1 {
			for lambda := range partition.Strict(size) {
				if y := budget.Must(element(lambda)); y.Size() <= n && !yield(y) {
					return
				}
			}
		}
	}
}

func diagramProduct[I anyInvolution](ctx context.Context, y I) (poly.Poly, error) {
	product := poly.Int(1)
	for i, j := range y.Diagram() {
		factor := poly.X(i)
		if i != j {
			factor = factor.Add(poly.X(j))
		}
		product = budget.Must(product.MulContext(ctx, factor))
	}
	return product, nil
}

func hasOneTerm[I lincomb.Index[I]](family schubert.Stanley[I]) func(context.Context, I) (facts, error) {
	return func(ctx context.Context, y I) (facts, error) {
		f, err := family.AtContext(ctx, y)
		c := f.Comb()
		return vexillary(c.Len() == 1 && poly.Rat(c.CoeffSum()).Equal(poly.Int(1))), err
	}
}

func avoidsPatterns[I anyInvolution](ctx context.Context, y I) (facts, error) {
	avoids, err := y.IsVexillary(ctx)
	return vexillary(avoids), err
}

func vexillary(is bool) facts { return facts{{name: "vexillary", value: whether(is)}} }

// staircases yields the shapes (n, …, 2, 1)/μ that have no empty row.
func staircases(n int) iter.Seq[partition.Skew] {
	outer := perm.Longest(n + 1).Shape()
	return func(yield func(partition.Skew) bool) {
		// Count up through the μ with μ_i ≤ n−i, in lexicographic order.
		for mu := make([]int, n); yield(budget.Must(partition.NewSkew(outer, partition.Must(mu...)))); {
			i := n - 1
			for ; i >= 0 && (mu[i] == n-1-i || i > 0 && mu[i] == mu[i-1]); i-- {
				mu[i] = 0
			}
			if i < 0 {
				return
			}
			mu[i]++
		}
	}
}

func staircaseByInvolution(ctx context.Context, shape partition.Skew) (facts, error) {
	y := budget.Must(involution.SkewStaircase(shape.Inner(), shape.Outer().Len()))
	f := budget.Must(schubert.InvF.AtContext(ctx, y))
	top, _ := extremes(f)
	return staircaseFacts(budget.Must(symfunc.S.Expand(ctx, f)), top, f.Comb().IsNonnegative()), nil
}

func staircaseBySkewShape(ctx context.Context, shape partition.Skew) (facts, error) {
	rows := shape.Outer().Ints()
	for i := range rows {
		rows[i] -= shape.Inner().Part(i + 1)
	}
	gamma := budget.Must(partition.NewWeak(rows...)).Sorted().Conjugate()
	return staircaseFacts(budget.Must(symfunc.S.Skew(ctx, shape.Outer(), shape.Inner())), gamma, true), nil
}

func staircaseFacts(inS symfunc.Func, top fmt.Stringer, positive bool) (f facts) {
	f.add("Schur expansion", phrase(inS.String()))
	f.add("top index in P", top)
	f.add("P-positive", whether(positive))
	return f
}
