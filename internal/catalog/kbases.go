package catalog

// The bases ks:K, kst:K and dks:K.

import (
	"context"
	"fmt"

	"github.com/schubkit/schubkit/internal/budget"
	"github.com/schubkit/schubkit/internal/value"
	"github.com/schubkit/schubkit/lincomb"
	"github.com/schubkit/schubkit/partition"
	"github.com/schubkit/schubkit/poly"
	"github.com/schubkit/schubkit/symfunc"
	"github.com/schubkit/schubkit/symfunc/kschur"
)

func withK(basis func(k int) value.Basis) func(string) (value.Basis, error) {
	return func(text string) (value.Basis, error) {
		k, err := parseK(text)
		return basis(k), err
	}
}

// A boundedFamily is the members of the bases for all k.
type boundedFamily func(k int) value.Basis

func (f boundedFamily) Basis(i value.Index) value.Basis { return f(i.(boundedIndex).k) }

func (f boundedFamily) At(_ context.Context, i value.Index, _ value.Basis) (value.Expansion, error) {
	b := f.Basis(i)
	return value.Comb[partition.Partition]{Of: b, Terms: lincomb.Single(b.Name(), i.(boundedIndex).lambda)}, nil
}

// A boundedBasis is a basis of package kschur. Its expansions carry the basis that own makes.
type boundedBasis struct {
	kschur.Basis
	k   int
	own func(k int) value.Basis
}

// A ksAlgebra has the product of k-Schur functions.
type ksAlgebra struct{ boundedBasis }

// A dksSpan refuses what is outside the span of the dual k-Schur functions, so that only
// --to passes to the quotient.
type dksSpan struct{ boundedBasis }

func ksBasis(k int) value.Basis     { return ksAlgebra{boundedBasis{kschur.KS(k), k, ksBasis}} }
func kstBasis(k int) value.Basis    { return boundedBasis{kschur.KST(k), k, kstBasis} }
func dksBasis(k int) value.Basis    { return dksSpan{boundedBasis{kschur.DKS(k), k, dksBasis}} }
func dksQuotient(k int) value.Basis { return boundedBasis{kschur.DKS(k), k, dksBasis} }

func (boundedBasis) Ring() value.Ring { return value.Symmetric }

func (b boundedBasis) Scalar(c poly.Poly) value.Expansion {
	return value.ScalarIn[partition.Partition](b.own(b.k), c)
}

func (b boundedBasis) wrap(c lincomb.Comb[partition.Partition], err error) (value.Expansion, error) {
	if err != nil {
		return nil, err
	}
	return value.Comb[partition.Partition]{Of: b.own(b.k), Terms: c}, nil
}

func partitionTerms(e value.Expansion) lincomb.Comb[partition.Partition] {
	return e.(value.Comb[partition.Partition]).Terms
}

func (b boundedBasis) Lower(ctx context.Context, e value.Expansion) (value.Expansion, error) {
	return value.FromFunc(b.Sum(ctx, partitionTerms(e)))
}

func (b boundedBasis) Expand(ctx context.Context, e value.Expansion) (value.Expansion, error) {
	f, err := value.ToFunc(ctx, e)
	if err != nil {
		return nil, err
	}
	return b.wrap(b.Basis.Expand(ctx, f))
}

func (b dksSpan) Expand(ctx context.Context, e value.Expansion) (value.Expansion, error) {
	e, err := value.Rewrite(ctx, e, value.Classical{Basis: symfunc.M})
	if err != nil {
		return nil, err
	}
	for lambda := range partitionTerms(e).Terms() {
		if lambda.Part(1) > b.k {
			return nil, fmt.Errorf("%w of %s: it has the term m%v", lincomb.ErrSpan, b.Name(), lambda)
		}
	}
	return b.boundedBasis.Expand(ctx, e)
}

func (b ksAlgebra) Mul(ctx context.Context, f, g value.Expansion) (_ value.Expansion, err error) {
	defer budget.Catch(&err)
	f, g = budget.Must(value.Rewrite(ctx, f, b)), budget.Must(value.Rewrite(ctx, g, b))
	return b.wrap(b.Basis.Mul(ctx, partitionTerms(f), partitionTerms(g)))
}

func (b ksAlgebra) Pow(ctx context.Context, f value.Expansion, n int) (value.Expansion, error) {
	if n > budget.MaxIndex {
		return nil, budget.TooLarge("a power in the basis %s must not be above %d", b.Name(), budget.MaxIndex)
	}
	return value.RepeatedMul(ctx, b, f, n)
}
