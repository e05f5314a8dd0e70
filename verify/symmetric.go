package verify

// Quasisymmetric functions, operations on symmetric functions and their tables against their definitions.

import (
	"context"
	"fmt"
	"iter"
	"slices"

	"github.com/schubkit/schubkit/internal/budget"
	"github.com/schubkit/schubkit/partition"
	"github.com/schubkit/schubkit/poly"
	"github.com/schubkit/schubkit/symfunc"
	"github.com/schubkit/schubkit/symfunc/qsym"
	"github.com/schubkit/schubkit/tableau"
)

const overCompositionPairs = "the pairs of compositions whose sizes add up to N"

var symmetricIdentities = []Identity{
	theorem("monomial-product", "M[α]*M[β] in N variables is a product of sums over increasing words (Gessel)",
		overCompositionPairs, compositionPairs, productByWords(qsym.M), productInBasis(qsym.M)),
	theorem("fundamental-product", "L[α]*L[β] in N variables is a product of sums over words that rise at the descents (Gessel)",
		overCompositionPairs, compositionPairs, productByWords(qsym.L), productInBasis(qsym.L)),
	theorem("schur-fundamental", "s[λ] in L, in N variables, is the sum over semistandard tableaux (Gessel)",
		"the partitions of N", partition.All, schurByTableaux, schurThroughL),
	theorem("plethysm-monomials", "plethysm(s[λ], s[μ]) in three variables is s[λ] at the monomials of s[μ] (Littlewood)",
		"the pairs of partitions whose sizes add up to N", partitionPairs, plethysmByMonomials, plethysmInVariables),
	theorem("kronecker-restriction", "kronecker(s[λ], h[μ]) sums s[α]*s[β]⋯ over the restriction of λ to a Young subgroup (Littlewood)",
		"the pairs of partitions of N", squarePartitionPairs, kroneckerByRestriction, kroneckerByCharacters),
	theorem("skew-restriction", "skew(s[λ], s[μ]), in three variables, is the coefficient of s[μ] in s[λ] on two alphabets (Macdonald I.5.9)",
		"the partitions of N", partition.All, twoAlphabetsByTableaux, twoAlphabetsBySkewing),
	theorem("characters", "the coefficient of s[λ] in p[μ] is that of x^(λ+δ) in p[μ] times the Vandermonde product (Frobenius)",
		"the partitions of N", partition.All, charactersByFrobenius, expandedIn(symfunc.PowerSum, symfunc.S)),
	theorem("kostka", "the coefficient of m[μ] in s[λ] counts the semistandard tableaux of shape λ and weight μ (Kostka)",
		"the partitions of N", partition.All, kostkaByTableaux, expandedIn(symfunc.S, symfunc.M)),
}

// An indexPair is a case with two indices.
type indexPair[I fmt.Stringer] struct{ first, second I }

func (p indexPair[I]) String() string { return p.first.String() + ", " + p.second.String() }

type (
	compositionPair = indexPair[partition.Composition]
	partitionPair   = indexPair[partition.Partition]
)

// indexPairs yields the pairs of sizes k and total-k, for k from least to most.
func indexPairs[I fmt.Stringer](all func(int) iter.Seq[I], total, least, most int) iter.Seq[indexPair[I]] {
	return func(yield func(indexPair[I]) bool) {
		for k := least; k <= most; k++ {
			for a := range all(k) {
				for b := range all(total - k) {
					if !yield(indexPair[I]{a, b}) {
						return
					}
				}
			}
		}
	}
}

func compositionPairs(n int) iter.Seq[compositionPair] {
	return indexPairs(partition.Compositions, n, 0, n)
}

func partitionPairs(n int) iter.Seq[partitionPair] { return indexPairs(partition.All, n, 0, n) }

func squarePartitionPairs(n int) iter.Seq[partitionPair] { return indexPairs(partition.All, 2*n, n, n) }

// quasiByWords sums x_i·x_j⋯ over the words in 1…n that rise between the parts of α.
// Within a part they are constant for M, and rise weakly for L.
func quasiByWords(m *budget.Meter, b qsym.Basis, alpha partition.Composition, n int) poly.Poly {
	var terms []poly.Poly
	var extend func(f poly.Poly, last, part, left int)
	extend = func(f poly.Poly, last, part, left int) {
		m.Tick(256)
		least, most := last, n
		if left == 0 {
			part, least = part+1, last+1
			if left = alpha.Part(part); left == 0 {
				terms = append(terms, f)
				return
			}
		} else if b == qsym.M {
			most = last
		}
		for i := least; i <= most; i++ {
			extend(f.Mul(poly.X(i)), i, part, left-1)
		}
	}
	extend(poly.Int(1), 0, 0, 0)
	return poly.Sum(terms...)
}

func productByWords(b qsym.Basis) func(context.Context, compositionPair) (poly.Poly, error) {
	return func(ctx context.Context, p compositionPair) (poly.Poly, error) {
		m, n := budget.From(ctx), p.first.Size()+p.second.Size()
		return quasiByWords(m, b, p.first, n).MulContext(ctx, quasiByWords(m, b, p.second, n))
	}
}

func productInBasis(b qsym.Basis) func(context.Context, compositionPair) (poly.Poly, error) {
	return func(ctx context.Context, p compositionPair) (poly.Poly, error) {
		return budget.Must(b.At(p.first).MulContext(ctx, b.At(p.second))).InVars(ctx, p.first.Size()+p.second.Size())
	}
}

// tableauWeights returns, for each semistandard tableau of shape λ, the product of the letters that its entries number.
func tableauWeights(ctx context.Context, lambda partition.Partition, letters []poly.Poly) (weights []poly.Poly) {
	m := budget.From(ctx)
	for t := range tableau.Semistandard(lambda, len(letters)) {
		m.Tick(256 * (1 + lambda.Size()))
		f := poly.Int(1)
		for _, i := range t.RowWord().Ints() {
			f = f.Mul(letters[i-1])
		}
		weights = append(weights, f)
	}
	return weights
}

func firstVariables(n int) (xs []poly.Poly) {
	for i := range n {
		xs = append(xs, poly.X(i+1))
	}
	return xs
}

func schurByTableaux(ctx context.Context, lambda partition.Partition) (poly.Poly, error) {
	return poly.SumContext(ctx, tableauWeights(ctx, lambda, firstVariables(lambda.Size()))...)
}

func schurThroughL(ctx context.Context, lambda partition.Partition) (poly.Poly, error) {
	return budget.Must(qsym.L.FromSymmetric(ctx, budget.Must(symfunc.S.At(lambda)))).InVars(ctx, lambda.Size())
}

const plethysmVariables = 3

func plethysmByMonomials(ctx context.Context, p partitionPair) (poly.Poly, error) {
	return poly.SumContext(ctx, tableauWeights(ctx, p.first, tableauWeights(ctx, p.second, firstVariables(plethysmVariables)))...)
}

func plethysmInVariables(ctx context.Context, p partitionPair) (poly.Poly, error) {
	f, g := budget.Must(symfunc.S.At(p.first)), budget.Must(symfunc.S.At(p.second))
	return budget.Must(symfunc.Plethysm(ctx, f, g)).InVars(ctx, plethysmVariables)
}

// kroneckerByRestriction uses s_λ ∗ (h_k·g) = Σ s_α·(s_{λ/α} ∗ g) over the α of size k, and so no character.
func kroneckerByRestriction(ctx context.Context, p partitionPair) (sum symfunc.Func, _ error) {
	if p.second.Len() == 0 {
		return symfunc.S.At(p.first)
	}
	rest := partition.Must(slices.Delete(p.second.Ints(), 0, 1)...)
	for alpha := range partition.All(p.second.Part(1)) {
		for nu, c := range budget.Must(symfunc.S.Skew(ctx, p.first, alpha)).Comb().Terms() {
			f := budget.Must(kroneckerByRestriction(ctx, partitionPair{nu, rest}))
			sum = sum.Add(budget.Must(f.MulContext(ctx, budget.Must(symfunc.S.At(alpha)).Scale(c))))
		}
	}
	return sum, nil
}

func kroneckerByCharacters(ctx context.Context, p partitionPair) (symfunc.Func, error) {
	return symfunc.Kronecker(ctx, budget.Must(symfunc.S.At(p.first)), budget.Must(symfunc.H.At(p.second)))
}

const alphabetSize = 3

func twoAlphabetsByTableaux(ctx context.Context, lambda partition.Partition) (poly.Poly, error) {
	return poly.SumContext(ctx, tableauWeights(ctx, lambda, firstVariables(2*alphabetSize))...)
}

// twoAlphabetsBySkewing sums skew(s_λ, s_μ) in the first variables times s_μ in the next ones.
func twoAlphabetsBySkewing(ctx context.Context, lambda partition.Partition) (poly.Poly, error) {
	f, next := budget.Must(symfunc.S.At(lambda)), firstVariables(2 * alphabetSize)[alphabetSize:]
	var terms []poly.Poly
	for k := range lambda.Size() + 1 {
		for mu := range partition.All(k) {
			skewed := budget.Must(symfunc.Skew(ctx, f, budget.Must(symfunc.S.At(mu))))
			second := poly.Sum(tableauWeights(ctx, mu, next)...)
			terms = append(terms, budget.Must(budget.Must(skewed.InVars(ctx, alphabetSize)).MulContext(ctx, second)))
		}
	}
	return poly.SumContext(ctx, terms...)
}

// expandedIn returns a row of the table of one basis in another.
func expandedIn(from, to symfunc.Basis) func(context.Context, partition.Partition) (symfunc.Func, error) {
	return func(ctx context.Context, lambda partition.Partition) (symfunc.Func, error) {
		return to.Expand(ctx, budget.Must(from.At(lambda)))
	}
}

// charactersByFrobenius works, for each λ, in as many variables as it has parts.
func charactersByFrobenius(ctx context.Context, mu partition.Partition) (sum symfunc.Func, _ error) {
	for lambda := range partition.All(mu.Size()) {
		xs, exponents, f := firstVariables(lambda.Len()), lambda.Ints(), poly.Int(1)
		for i, x := range xs {
			for _, later := range xs[i+1:] {
				f = budget.Must(f.MulContext(ctx, x.Sub(later)))
				exponents[i]++
			}
		}
		for _, k := range mu.Ints() {
			var powerSum poly.Poly
			for _, x := range xs {
				powerSum = powerSum.Add(x.Pow(k))
			}
			f = budget.Must(f.MulContext(ctx, powerSum))
		}
		sum = sum.Add(budget.Must(symfunc.S.At(lambda)).Scale(f.XCoeff(exponents...)))
	}
	return sum, nil
}

func kostkaByTableaux(ctx context.Context, lambda partition.Partition) (sum symfunc.Func, _ error) {
	f := budget.Must(schurByTableaux(ctx, lambda))
	for mu := range partition.All(lambda.Size()) {
		sum = sum.Add(budget.Must(symfunc.M.At(mu)).Scale(f.XCoeff(mu.Ints()...)))
	}
	return sum, nil
}
