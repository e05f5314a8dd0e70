package verify

// Strong and weak Schur functions, after Lam, Lapointe, Morse and Shimozono.

import (
	"context"
	"errors"

	"github.com/schubkit/schubkit/internal/budget"
	"github.com/schubkit/schubkit/internal/comb"
	"github.com/schubkit/schubkit/internal/kbound"
	"github.com/schubkit/schubkit/lincomb"
	"github.com/schubkit/schubkit/partition"
	"github.com/schubkit/schubkit/perm/affine"
	"github.com/schubkit/schubkit/poly"
	"github.com/schubkit/schubkit/symfunc"
	"github.com/schubkit/schubkit/symfunc/kschur"
	"github.com/schubkit/schubkit/symfunc/qsym"
	"github.com/schubkit/schubkit/tableau/kcore"
)

const (
	overBoundedShapes = "the k-bounded partitions of 0, …, N"
	overShortWindows  = "the affine permutations of length at most N"
	overStrongPieri   = "the Grassmannian w and 1 ≤ r < R with ℓ(w) + r ≤ N"
	overWeakPieri     = "the w and r ≥ 1 with ℓ(w) + r ≤ N"
	overIntervals     = "the v ≤ u in strong order with ℓ(u) ≤ N"
)

var kschurIdentities = []Identity{
	rankedTheorem("weak-symmetry", "weak[w] is symmetric (LLMS, Theorem 3.3)",
		overShortWindows, shortWindows, weakByCompositions, weakSymmetrized),
	rankedTheorem("weak-conjugacy", "in the quotient, omega(weak[w]) is the weak Schur function of w⁻¹ and of w* (LLMS, Theorem 3.4)",
		overShortWindows, shortWindows, weakUnderOmega, weakOfConjugates),
	rankedTheorem("affine-skew-cauchy", "Ω·Σ strong[u/w]·weak[v/w] = Σ strong[z/v]·weak[z/u], at m_λ(y) (LLMS, Theorem 4.4)",
		"the u, v and k-bounded λ with ℓ(v) ≤ ℓ(u) + |λ| ≤ N", cauchyCases, cauchyBelow, cauchyAbove),
	rankedTheorem("affine-cauchy", "h[λ] is the sum of strong[w] times the coefficient of m[λ] in weak[w] (LLMS, Corollary 4.6)",
		overBoundedShapes, boundedShapes, cauchyKernel, cauchySum),
	rankedTheorem("strong-pieri", "h[r]*strong[w] sums strong[z] over weak strips (LLMS, Theorem 4.7)",
		overStrongPieri, grassmannianPieriCases, timesStrong(symfunc.H), sumOverRule(kschur.StrongPieri, kschur.Strong)),
	rankedTheorem("dual-strong-pieri", "e[r]*strong[w] sums strong[z] over dual weak strips (LLMS, Theorem 4.8)",
		overStrongPieri, grassmannianPieriCases, timesStrong(symfunc.E), sumOverRule(kschur.DualStrongPieri, kschur.Strong)),
	rankedTheorem("weak-pieri", "in the quotient, h[r]*weak[w] sums weak[z] over strong strips (LLMS, Theorem 4.9)",
		overWeakPieri, allPieriCases, timesWeak(symfunc.H), sumOverRule(kschur.WeakPieri, kschur.Weak)),
	rankedTheorem("dual-weak-pieri", "in the quotient, e[r]*weak[w] sums weak[z*] over the strong strips on w* (LLMS, Theorem 4.10)",
		overWeakPieri, allPieriCases, timesWeak(symfunc.E), sumOverRule(kschur.DualWeakPieri, kschur.Weak)),
	rankedTheorem("kschur-strong", "the strong tableaux of a Grassmannian shape give the k-Schur function of the k-Pieri rule (LLMS, Theorem 4.11)",
		overBoundedShapes, boundedShapes, strongOfShape, kschurByPieri),
	rankedTheorem("affine-flag-pieri", "in the cohomology of the affine flag variety, ξ^c·ξ^w for c = s_{r−1}⋯s_0 sums ξ^z over strong strips (LLMS, Conjecture 4.15)",
		overWeakPieri, allPieriCases, flagPieriByLocalization, flagPieriByStrips).conjectured(),
	rankedTheorem("strong-symmetry", "strong[u/v] is symmetric, and a nonnegative sum of k-Schur functions (LLMS, Conjecture 4.18(1), (2))",
		overIntervals, strongIntervals, strongByCompositions, strongSymmetrized).conjectured(),
	rankedTheorem("strong-structure", "the coefficient of strong[w] in strong[u/v] is that of ξ^u in ξ^v·ξ^w (LLMS, Conjecture 4.18(3))",
		overIntervals, strongIntervals, strongOfInterval, strongByLocalization).conjectured(),
	rankedTheorem("kschur-spin", "the sum of t^spin·x^weight over strong tableaux is the k-Schur function of formula (9.4) (LLMS, Conjecture 9.11)",
		overBoundedShapes, boundedShapes, spinSum, kschurBySplitting).conjectured(),
	rankedTheorem("kschur-atoms", "the sum of t^spin·x^weight over strong tableaux is the sum (9.2) of t^charge·s[shape] over an atom (LLMS, Conjecture 9.11)",
		overBoundedShapes, boundedShapes, spinSum, kschurByAtoms).conjectured(),
}

// fromIdentity returns the shape w/id.
func fromIdentity(w affine.Perm) windowPair {
	return windowPair{w, budget.Must(affine.Identity(w.Rank()))}
}

// inQuotient returns f in the basis m, without the terms that are not k-bounded.
func inQuotient(ctx context.Context, k int, f symfunc.Func) symfunc.Func {
	terms := kbound.Comb(budget.Must(symfunc.M.Expand(ctx, f)).Comb())
	return funcOfTerms(symfunc.M, comb.Filter(budget.From(ctx), terms, func(lambda partition.Partition) bool { return lambda.Part(1) <= k }))
}

type byWeight = lincomb.Comb[partition.Composition]

// spreadOut gives each composition the coefficient in f of the partition that sorts it.
func spreadOut(ctx context.Context, f symfunc.Func) byWeight {
	return budget.Must(qsym.M.FromSymmetric(ctx, f)).Comb()
}

func weakByCompositions(ctx context.Context, w affine.Perm) (byWeight, error) {
	return byWeight(kbound.WeakByCompositions(budget.From(ctx), w, fromIdentity(w).v).WithBasis(qsym.M.Name())), nil
}

func weakSymmetrized(ctx context.Context, w affine.Perm) (byWeight, error) {
	return spreadOut(ctx, byStrips(ctx, kcore.Weak, fromIdentity(w))), nil
}

func weakUnderOmega(ctx context.Context, w affine.Perm) (f facts, _ error) {
	image := inQuotient(ctx, w.Rank()-1, budget.Must(symfunc.Omega(ctx, byStrips(ctx, kcore.Weak, fromIdentity(w)))))
	f.add("inverse", phrase(image.String()))
	f.add("star", phrase(image.String()))
	return f, nil
}

func weakOfConjugates(ctx context.Context, w affine.Perm) (f facts, _ error) {
	id := fromIdentity(w).v
	f.add("inverse", phrase(budget.Must(kschur.Weak(ctx, w.Inverse(), id)).String()))
	f.add("star", phrase(budget.Must(kschur.Weak(ctx, w.Star(), id)).String()))
	return f, nil
}

// cauchyBelow takes the variables y one at a time, the last first. Its exponent is shared between
// a factor h_r(x) of the kernel Ω and a weak strip that ends at v.
func cauchyBelow(ctx context.Context, c cauchyCase) (sum symfunc.Func, _ error) {
	m := budget.From(ctx)
	if c.lambda.Len() == 0 {
		return funcOfTerms(symfunc.M, kbound.Strong(m, c.u, c.v, false)), nil
	}
	parts := c.lambda.Ints()
	last, rest := parts[len(parts)-1], partition.Must(parts[:len(parts)-1]...)
	for size := range last + 1 {
		var below symfunc.Func
		for _, w := range kbound.WeakStripsUnder(m, c.v, size) {
			below = below.Add(budget.Must(cauchyBelow(ctx, cauchyCase{windowPair{c.u, w}, rest})))
		}
		sum = sum.Add(budget.Must(below.MulContext(ctx, symfunc.H.MustAt(last-size))))
	}
	return symfunc.M.Expand(ctx, sum)
}

func cauchyAbove(ctx context.Context, c cauchyCase) (sum symfunc.Func, _ error) {
	ends := comb.FromCanonical("", chainStart{kcore.Weak, c.u, c.lambda}.outsides(budget.From(ctx)))
	for i, z := range ends.Keys() {
		sum = sum.Add(byStrips(ctx, kcore.Strong, windowPair{z, c.v}).Scale(poly.Poly(ends.At(i))))
	}
	return sum, nil
}

func cauchyKernel(ctx context.Context, c boundedShape) (symfunc.Func, error) {
	return symfunc.M.Expand(ctx, budget.Must(symfunc.H.At(c.lambda)))
}

func cauchySum(ctx context.Context, c boundedShape) (symfunc.Func, error) {
	id := fromIdentity(c.w).v
	return cauchyAbove(ctx, cauchyCase{windowPair{id, id}, c.lambda})
}

func strongOfShape(ctx context.Context, c boundedShape) (symfunc.Func, error) {
	return strongOfInterval(ctx, fromIdentity(c.w))
}

func strongOfInterval(ctx context.Context, c windowPair) (symfunc.Func, error) {
	return byStrips(ctx, kcore.Strong, c), nil
}

func kschurByPieri(ctx context.Context, c boundedShape) (symfunc.Func, error) {
	m := budget.From(ctx)
	return symfunc.M.Expand(ctx, funcOfTerms(symfunc.H, comb.FromInts(m, "", kbound.ToH(m, c.k(), c.lambda))))
}

func timesStrong(b symfunc.Basis) func(context.Context, pieriCase) (symfunc.Func, error) {
	return func(ctx context.Context, c pieriCase) (symfunc.Func, error) {
		f := budget.Must(symfunc.S.Expand(ctx, byStrips(ctx, kcore.Strong, fromIdentity(c.w))))
		return f.MulContext(ctx, b.MustAt(c.r))
	}
}

func timesWeak(b symfunc.Basis) func(context.Context, pieriCase) (symfunc.Func, error) {
	return func(ctx context.Context, c pieriCase) (symfunc.Func, error) {
		product := budget.Must(byStrips(ctx, kcore.Weak, fromIdentity(c.w)).MulContext(ctx, b.MustAt(c.r)))
		return inQuotient(ctx, c.w.Rank()-1, product), nil
	}
}

type (
	windowSum      = lincomb.Comb[affine.Perm]
	pieriRule      = func(ctx context.Context, w affine.Perm, r int) (windowSum, error)
	windowFunction = func(ctx context.Context, u, v affine.Perm) (symfunc.Func, error)
)

// sumOverRule returns the route that adds up the terms of a Pieri rule.
func sumOverRule(rule pieriRule, member windowFunction) func(context.Context, pieriCase) (symfunc.Func, error) {
	memo := budget.NewMemo[affine.Perm, symfunc.Func]()
	return func(ctx context.Context, c pieriCase) (sum symfunc.Func, _ error) {
		cache := memo.In(budget.From(ctx))
		for z, times := range budget.Must(rule(ctx, c.w, c.r)).Terms() {
			f, ok := cache.Get(z)
			if !ok {
				f = budget.Must(member(ctx, z, fromIdentity(z).v))
				cache.Put(z, f, int64(8*z.Rank()+64*f.Comb().Len()))
			}
			sum = sum.Add(f.Scale(times))
		}
		return sum, nil
	}
}

// classes is the name under which Schubert classes print.
const classes = "ξ"

func flagPieriByLocalization(ctx context.Context, c pieriCase) (windowSum, error) {
	special := fromIdentity(c.w).v
	for i := c.r - 1; i >= 0; i-- {
		special = special.Swap(i, i+1)
	}
	return windowSum(kbound.FlagProduct(budget.From(ctx), special, c.w).WithBasis(classes)), nil
}

func flagPieriByStrips(ctx context.Context, c pieriCase) (windowSum, error) {
	sum, err := kschur.WeakPieri(ctx, c.w, c.r)
	return windowSum(comb.Comb[affine.Perm](sum).WithBasis(classes)), err
}

func strongByCompositions(ctx context.Context, c windowPair) (f facts, _ error) {
	counts := kbound.StrongByCompositions(budget.From(ctx), c.u, c.v)
	f.add("tableaux", phrase(byWeight(counts.WithBasis(qsym.M.Name())).String()))
	f.add("k-Schur positive", holds)
	return f, nil
}

func strongSymmetrized(ctx context.Context, c windowPair) (f facts, _ error) {
	strong := byStrips(ctx, kcore.Strong, c)
	f.add("tableaux", phrase(spreadOut(ctx, strong).String()))
	terms, err := kschur.KS(c.u.Rank()-1).Expand(ctx, strong)
	switch {
	case errors.Is(err, lincomb.ErrSpan):
		f.add("k-Schur positive", unless(err))
	case err != nil:
		return nil, err
	default:
		f.add("k-Schur positive", whether(terms.IsNonnegative()))
	}
	return f, nil
}

func strongByLocalization(ctx context.Context, c windowPair) (symfunc.Func, error) {
	m, ks := budget.From(ctx), kschur.KS(c.u.Rank()-1)
	var sum lincomb.Comb[partition.Partition]
	for shape := range boundedShapesOf(c.u.Rank(), c.degree()) {
		constant := kbound.FlagProduct(m, c.v, shape.w).Coeff(c.u)
		sum = sum.Add(lincomb.Single(ks.Name(), shape.lambda).Scale(poly.Poly(constant)))
	}
	return symfunc.M.Expand(ctx, budget.Must(ks.Sum(ctx, sum)))
}

func spinSum(ctx context.Context, c boundedShape) (symfunc.Func, error) {
	return symfunc.S.Expand(ctx, funcOfTerms(symfunc.M, kbound.Strong(budget.From(ctx), c.w, fromIdentity(c.w).v, true)))
}

func kschurBySplitting(ctx context.Context, c boundedShape) (symfunc.Func, error) {
	return funcOfTerms(symfunc.S, kbound.BySplitting(budget.From(ctx), c.k(), c.lambda)), nil
}

func kschurByAtoms(ctx context.Context, c boundedShape) (symfunc.Func, error) {
	return funcOfTerms(symfunc.S, kbound.ByAtoms(budget.From(ctx), c.k(), c.lambda)), nil
}
