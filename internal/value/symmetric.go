package value

import (
	"context"

	"github.com/schubkit/schubkit/partition"
	"github.com/schubkit/schubkit/poly"
	"github.com/schubkit/schubkit/symfunc"
)

// Classical is one of the bases of package symfunc.
type Classical struct{ symfunc.Basis }

// Schur is the basis s.
var Schur Algebra = Classical{symfunc.S}

// FromFunc wraps the results of a library call.
func FromFunc(f symfunc.Func, err error) (Expansion, error) {
	if err != nil {
		return nil, err
	}
	return Comb[partition.Partition]{Classical{f.Basis()}, f.Comb()}, nil
}

// ToFunc returns v as a symmetric function, in the basis that takes the least work.
func ToFunc(ctx context.Context, v Algebraic) (symfunc.Func, error) {
	e, err := Force(ctx, v, nil)
	if err != nil {
		return symfunc.Func{}, err
	}
	if e.Basis().Ring() == Polynomials {
		e, err = Rewrite(ctx, e, Schur)
	} else {
		e, err = e.Basis().Lower(ctx, e)
	}
	if err != nil {
		return symfunc.Func{}, err
	}
	c := e.(Comb[partition.Partition])
	return c.Of.(Classical).Sum(c.Terms)
}

// Ring implements [Basis].
func (Classical) Ring() Ring { return Symmetric }

// Scalar implements [Basis].
func (b Classical) Scalar(c poly.Poly) Expansion { return ScalarIn[partition.Partition](b, c) }

// Expand implements [Basis].
func (b Classical) Expand(ctx context.Context, e Expansion) (Expansion, error) {
	f, err := ToFunc(ctx, e)
	if err == nil {
		f, err = b.Basis.Expand(ctx, f)
	}
	if err != nil {
		return nil, err
	}
	return Comb[partition.Partition]{b, f.Comb()}, nil
}

// Lower implements [Basis].
func (Classical) Lower(_ context.Context, e Expansion) (Expansion, error) { return e, nil }

// Mul implements [Algebra].
func (Classical) Mul(ctx context.Context, a, b Expansion) (Expansion, error) {
	f, err := ToFunc(ctx, a)
	if err != nil {
		return nil, err
	}
	g, err := ToFunc(ctx, b)
	if err != nil {
		return nil, err
	}
	return FromFunc(f.MulContext(ctx, g))
}

// Pow implements [Algebra].
func (Classical) Pow(ctx context.Context, a Expansion, n int) (Expansion, error) {
	f, err := ToFunc(ctx, a)
	if err != nil {
		return nil, err
	}
	return FromFunc(f.PowContext(ctx, n))
}
