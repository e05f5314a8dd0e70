package catalog

import (
	"context"
	"fmt"
	"math"

	"github.com/schubkit/schubkit/internal/budget"
	"github.com/schubkit/schubkit/internal/value"
	"github.com/schubkit/schubkit/partition"
	"github.com/schubkit/schubkit/perm"
	"github.com/schubkit/schubkit/perm/involution"
	"github.com/schubkit/schubkit/perm/signed"
)

var statisticTopic = Topic{
	Functions: []Function{
		orSigned(mapped("inverse", permutations, permutations, perm.Perm.Inverse, "the inverse of a permutation"),
			mapped("inverse", signedPermutations, signedPermutations, signed.Perm.Inverse, "the inverse of a permutation, signed or not")),
		orSigned(statistic("length", permutations, perm.Perm.Length, "the number of inversions"),
			statistic("length", signedPermutations, signed.C.Length, "the number of inversions; with signs, the length in type C")),
		mapped("code", permutations, weakCompositions, perm.Perm.Code, "the Lehmer code"),
		mapped("shape", permutations, partitions, perm.Perm.Shape, "the sorted code"),
		statistic("inv_length", involutions, involution.Involution.Length, "the length of the atoms of y"),
		mapped("inv_code", involutions, weakCompositions, involution.Involution.Code, "the involution code"),
		mapped("inv_shape", involutions, partitions, involution.Involution.Shape, "the conjugate of the sorted involution code"),
		statistic("fpf_length", fpfInvolutions, involution.FPF.Length, "the length of the atoms of z"),
		mapped("fpf_code", fpfInvolutions, weakCompositions, involution.FPF.Code, "the fixed-point-free involution code"),
		mapped("fpf_shape", fpfInvolutions, partitions, involution.FPF.Shape, "the conjugate of the sorted fpf_code"),
		mapped("conjugate", partitions, partitions, partition.Partition.Conjugate, "the conjugate partition"),
		{Name: "tau", Params: append(indexParams(involutions), integers("i", "j")...), Result: involutions.Sort(), Call: tau,
			Doc: "the involution τ_ij(y) of the transition formula"},
		mapped("to_fpf", involutions, fpfInvolutions, involution.Involution.ToFPF, "y with its fixed points joined in pairs"),
		{Name: "perm", Params: []Param{{Name: "CYCLES", Accepts: value.Collections | value.Permutations, Repeats: true}},
			Result: permutations.Sort(), Call: permOf, Doc: "from cycles, as in perm((k, 3+k) for k in range(1, 3))"},
		{Name: "len", Params: []Param{{Name: "a", Accepts: ^(value.Algebraics | value.Conditions)}}, Result: value.NumberSort, Call: lenOf,
			Doc: "the number of entries without trailing zeros; past them a[i] is 0"},
	},
}

// A mapping is a group element that acts on the integers.
type mapping interface{ At(int) int }

// onIndex returns a function of one index.
func onIndex[I value.Index](name string, kind *IndexKind, result value.Sort, f func(I) value.Value, doc string) Function {
	return Function{Name: name, Params: indexParams(kind), Result: result, Doc: doc,
		Call: func(ctx context.Context, args Args) (value.Value, error) { return f(args.Index(ctx, 0, kind).(I)), nil }}
}

// mapped returns a function from indices to indices.
func mapped[I, J value.Index](name string, from, to *IndexKind, f func(I) J, doc string) Function {
	return onIndex(name, from, to.Sort(), func(i I) value.Value { return to.Label(f(i)) }, doc)
}

// statistic returns a function from indices to integers.
func statistic[I value.Index](name string, kind *IndexKind, f func(I) int, doc string) Function {
	return onIndex(name, kind, value.NumberSort, func(i I) value.Value { return value.Int(f(i)) }, doc)
}

func tau(ctx context.Context, args Args) (value.Value, error) {
	y := args.Index(ctx, 0, involutions).(involution.Involution)
	return involutions.Label(y.Tau(args.letter(ctx, 1), args.letter(ctx, 2))), nil
}

// permOf takes the cycles one to an argument, or all in one collection.
func permOf(ctx context.Context, args Args) (value.Value, error) {
	if len(args) > 1 {
		return Cycles(ctx, args)
	}
	if _, ok := args[0].(value.Label); ok {
		return permutations.Label(args.Index(ctx, 0, permutations)), nil
	}
	members, err := value.Collect(budget.From(ctx), args[0])
	check(0, err)
	if _, isList := value.AsList(args[0]); isList && len(members) > 0 {
		if _, oneCycle := members[0].(value.Algebraic); oneCycle {
			members = value.List(args)
		}
	}
	return Cycles(ctx, members)
}

func lenOf(ctx context.Context, args Args) (value.Value, error) {
	switch v := args[0].(type) {
	case value.Label:
		return value.Int(len(v.Ints())), nil
	case value.List:
		return value.Int(len(v.Trimmed())), nil
	case value.Tuple:
		return value.Int(len(value.List(v).Trimmed())), nil
	}
	return countOf(ctx, args)
}

// EntryOf returns w(i) for a group element, and for a list or a sequence its entry i, which is 0
// past the end. If applied is set, as by round brackets, a list stands for a permutation.
func EntryOf(ctx context.Context, v, position value.Value, applied bool) (value.Value, error) {
	i, err := value.ToInt(ctx, position, math.MaxInt32-1)
	if err != nil {
		return nil, err
	}
	label, _ := v.(value.Label)
	if w, ok := label.Index.(mapping); ok {
		return value.Int(w.At(i)), nil
	}
	if _, number := v.(value.Algebraic); applied && !number {
		w, err := permutations.From(ctx, v)
		if err != nil {
			return nil, err
		}
		return value.Int(w.(mapping).At(i)), nil
	}
	switch list, ok := value.AsList(v); {
	case !ok:
		return nil, fmt.Errorf("%s has no entries", v.Kind())
	case i < 1:
		return nil, fmt.Errorf("there is no entry %d: they count from 1", i)
	case i <= len(list):
		return list[i-1], nil
	}
	return value.Int(0), nil
}
