package value

import (
	"context"

	"github.com/schubkit/schubkit/internal/budget"
	"github.com/schubkit/schubkit/partition"
	"github.com/schubkit/schubkit/poly"
	"github.com/schubkit/schubkit/symfunc/qsym"
)

// Quasi is one of the bases of package qsym.
type Quasi struct{ qsym.Basis }

// FromQuasi wraps the results of a library call.
func FromQuasi(f qsym.Func, err error) (Expansion, error) {
	if err != nil {
		return nil, err
	}
	return Comb[partition.Composition]{Quasi{f.Basis()}, f.Comb()}, nil
}

// ToQuasi returns v as a quasisymmetric function, in M unless it comes out in L.
func ToQuasi(ctx context.Context, v Algebraic) (_ qsym.Func, err error) {
	defer budget.Catch(&err)
	e := budget.Must(Force(ctx, v, nil))
	b, _ := e.Basis().(Quasi)
	return b.rewrite(ctx, e), nil
}

// rewrite returns e in b, or aborts.
func (b Quasi) rewrite(ctx context.Context, e Expansion) qsym.Func {
	return budget.Must(b.Sum(budget.Must(Rewrite(ctx, e, b)).(Comb[partition.Composition]).Terms))
}

// Ring implements [Basis].
func (Quasi) Ring() Ring { return Quasisymmetric }

// Scalar implements [Basis].
func (b Quasi) Scalar(c poly.Poly) Expansion { return ScalarIn[partition.Composition](b, c) }

// Expand implements [Basis].
func (b Quasi) Expand(ctx context.Context, e Expansion) (_ Expansion, err error) {
	defer budget.Catch(&err)
	if from, ok := e.Basis().(Quasi); ok {
		return FromQuasi(b.Basis.Expand(ctx, from.rewrite(ctx, e)))
	}
	return FromQuasi(b.FromSymmetric(ctx, budget.Must(ToFunc(ctx, e))))
}

// Lower implements [Basis].
func (b Quasi) Lower(ctx context.Context, e Expansion) (_ Expansion, err error) {
	defer budget.Catch(&err)
	return FromFunc(b.rewrite(ctx, e).Symmetric(ctx))
}

// Mul implements [Algebra].
func (b Quasi) Mul(ctx context.Context, f, g Expansion) (_ Expansion, err error) {
	defer budget.Catch(&err)
	return FromQuasi(b.rewrite(ctx, f).MulContext(ctx, b.rewrite(ctx, g)))
}

// Pow implements [Algebra].
func (b Quasi) Pow(ctx context.Context, f Expansion, n int) (_ Expansion, err error) {
	defer budget.Catch(&err)
	return FromQuasi(b.rewrite(ctx, f).PowContext(ctx, n))
}
