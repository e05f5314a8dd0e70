package schubert

import (
	"context"
	"errors"

	"github.com/schubkit/schubkit/internal/budget"
	"github.com/schubkit/schubkit/internal/comb"
	"github.com/schubkit/schubkit/internal/lstree"
	"github.com/schubkit/schubkit/internal/seq"
	"github.com/schubkit/schubkit/lincomb"
	"github.com/schubkit/schubkit/partition"
	"github.com/schubkit/schubkit/perm"
	"github.com/schubkit/schubkit/perm/involution"
	"github.com/schubkit/schubkit/symfunc"
)

// A Stanley is a family of Stanley symmetric functions, indexed by I. In type A these
// do not change when the index is shifted, so an index may move integers below 1.
// Use the values of this package: the methods of the zero Stanley return an error.
type Stanley[I lincomb.Index[I]] struct {
	name    string
	basis   symfunc.Basis
	setting lstree.Setting
	window  func(I) (seq.Row, int)
	index   func(offset int, line []int32) I
	// formula returns the left side of the transition formula of i at the integer r.
	formula func(i I, r int) Transition[I]
	// check, if set, refuses an index outside the group.
	check func(I) error
}

var (
	// F holds the Stanley symmetric functions F_w, the limits of S_w as w is
	// shifted to the right, so that F_312 = s_2. They come in Schur functions.
	F = Stanley[perm.Perm]{
		name: "F", basis: symfunc.S, setting: lstree.Perms, formula: monkAt,
		window: func(w perm.Perm) (seq.Row, int) { return seq.Perm(w).Row(), seq.Perm(w).Offset() },
		index:  func(offset int, line []int32) perm.Perm { return perm.Perm(seq.NewPerm(nil, offset, line)) },
	}

	// InvF holds the involution Stanley symmetric functions: the sums of F_w over
	// the atoms w of an involution, with no power of 2. They come in Schur P-functions.
	InvF = Stanley[involution.Involution]{
		name: "InvF", basis: symfunc.P, setting: lstree.Involutions, formula: invAt,
		window: func(y involution.Involution) (seq.Row, int) { return F.window(y.Perm()) },
		index: func(offset int, line []int32) involution.Involution {
			return involution.Involution(seq.NewInvolution(nil, offset, line))
		},
	}

	// FpfF holds the sums of F_w over the atoms w of a fixed-point-free
	// involution. They come in Schur P-functions.
	FpfF = Stanley[involution.FPF]{
		name: "FpfF", basis: symfunc.P, setting: lstree.FPFs, formula: fpfAt,
		window: func(z involution.FPF) (seq.Row, int) { return F.window(z.Perm()) },
		index: func(offset int, line []int32) involution.FPF {
			return involution.FPF(seq.NewFPF(nil, offset, line))
		},
	}
)

var errZeroStanley = errors.New("the zero Stanley has no members; use one such as schubert.F")

// Name returns the name of the family, such as "InvF".
func (f Stanley[I]) Name() string { return f.name }

// At returns the function with index i. It panics if the machine cannot hold the
// result; [Stanley.AtContext] returns an error instead.
func (f Stanley[I]) At(i I) symfunc.Func { return budget.Must(f.at(budget.Unlimited(), i)) }

// AtContext is [Stanley.At] under the limits on ctx.
//
// The result is the sum over the leaves of [Stanley.Tree], but the cost goes with
// the number of vertices that differ by more than a shift, which can be far smaller.
func (f Stanley[I]) AtContext(ctx context.Context, i I) (g symfunc.Func, err error) {
	defer budget.Catch(&err)
	return f.at(budget.From(ctx), i)
}

func (f *Stanley[I]) accepts(i I) error {
	switch {
	case f.setting == nil:
		return errZeroStanley
	case f.check != nil:
		return f.check(i)
	}
	return nil
}

func (f *Stanley[I]) at(m *budget.Meter, i I) (symfunc.Func, error) {
	if err := f.accepts(i); err != nil {
		return symfunc.Func{}, err
	}
	row, _ := f.window(i)
	terms := comb.FromCanonical(f.basis.Name(), lstree.Expand(m, f.setting, row))
	return f.basis.Sum(lincomb.Comb[partition.Partition](terms))
}
