package catalog

import (
	"context"
	"iter"
	"math"
	"math/big"
	"slices"

	"github.com/schubkit/schubkit/internal/budget"
	"github.com/schubkit/schubkit/internal/value"
	"github.com/schubkit/schubkit/partition"
	"github.com/schubkit/schubkit/perm"
	"github.com/schubkit/schubkit/perm/involution"
)

// MaxSize is the largest size of the indices that a set or a table lists.
const MaxSize = 1000

var integerLists = value.ListSort(value.NumberSort)

var setTopic = Topic{
	Functions: []Function{
		sized("permutations", permutations, perm.All, perm.Count, "the permutations of 1…n"),
		sized("involutions", involutions, involution.All, involution.Count, "the involutions of 1…n"),
		sized("fpf_involutions", fpfInvolutions, involution.AllFPF, involution.CountFPF, "the fixed-point-free involutions of 1…n"),
		sized("partitions", partitions, partition.All, partition.Count, "the partitions of n"),
		sized("strict_partitions", partitions, partition.Strict, partition.CountStrict, "the partitions of n into distinct parts"),
		{Name: "weak_compositions", Params: integers("n", "parts"), Result: value.SetSort(weakCompositions.Sort()), Call: weakSet,
			Doc: "the weak compositions of n with so many parts"},
		{Name: "subsets", Params: integers("n"), Result: value.SetSort(integerLists), Call: subsets,
			Doc: "the subsets of 1…n as increasing lists, the empty one too"},
		{Name: "range", Params: integers("a", "b"), Result: value.SetSort(value.NumberSort), Call: integerRange,
			Doc: "the integers from a to b, with both ends"},

		derived("atoms", involutions, permutations, involution.Involution.Atoms, "the atoms of an involution"),
		derived("fpf_atoms", fpfInvolutions, permutations, involution.FPF.Atoms, "the atoms of a fixed-point-free involution"),
		onIndex("reduced_words", permutations, value.SetSort(integerLists), reducedWords, "the reduced words of w, as lists"),
		{Name: "cycles", Params: append(indexParams(involutions), integers("n")...), Result: value.SetSort(integerLists), Call: cyclePairs,
			Doc: "the pairs (a, b) with 1 ≤ a ≤ b = y(a) ≤ n"},
		covers("phi_plus", permutations, perm.Perm.PhiPlus, "the covers w·(r,s) of w with s > r"),
		covers("phi_minus", permutations, perm.Perm.PhiMinus, "the covers w·(s,r) of w with s < r, where s may be below 1"),
		covers("inv_phi_plus", involutions, involution.Involution.PhiPlus, "the covers tau(y, r, j) of y with j > r"),
		covers("inv_phi_minus", involutions, involution.Involution.PhiMinus, "the covers tau(y, i, r) of y with i < r"),
		covers("fpf_psi_plus", fpfInvolutions, involution.FPF.PsiPlus, "the covers (r,j)z(r,j) of z with j > r"),
		covers("fpf_psi_minus", fpfInvolutions, involution.FPF.PsiMinus, "the covers (i,r)z(i,r) of z with i < r"),
		derived("patterns", permutations, permutations, perm.Perm.Patterns, "the other permutations got by deleting entries and standardizing"),
		derived("inv_patterns", involutions, involutions, involution.Involution.Patterns, "the same, deleting whole cycles and fixed points"),
		derived("fpf_patterns", fpfInvolutions, fpfInvolutions, involution.FPF.Patterns, "the same, deleting whole cycles"),
	},
}

// integers returns parameters that take numbers.
func integers(names ...string) []Param {
	ps := params(names...)
	for i := range ps {
		ps[i].Accepts = value.Numbers
	}
	return ps
}

// indexParams returns the one parameter of a function of an index.
func indexParams(kind *IndexKind) []Param { return []Param{{Name: kind.Letter, Index: kind}} }

// setOf returns the set of what wrap makes of each item.
func setOf[T any, V value.Value](items iter.Seq[T], wrap func(T) V) value.Set {
	return value.Set{All: func(*budget.Meter) iter.Seq[value.Value] {
		return func(yield func(value.Value) bool) {
			for item := range items {
				if !yield(wrap(item)) {
					return
				}
			}
		}
	}}
}

func labels[I value.Index](kind *IndexKind, indices iter.Seq[I]) value.Set {
	return setOf(indices, func(i I) value.Label { return kind.Label(i) })
}

// size returns argument i, which is the size of the members of a set.
func (a Args) size(ctx context.Context, i int) int {
	n := a.Int(ctx, i, 0)
	if n > MaxSize {
		refuse(i, "%w", budget.TooLarge("the size of the members of a set must not be above %d", MaxSize))
	}
	return n
}

// integer returns argument i, which may be any integer of 32 bits.
func (a Args) integer(ctx context.Context, i int) int {
	n, err := value.ToInt(ctx, a[i], math.MaxInt32)
	check(i, err)
	return n
}

// letter returns argument i, which is an integer that a permutation may move.
func (a Args) letter(ctx context.Context, i int) int { return a.Int(ctx, i, -budget.MaxIndex) }

// sized returns the function that gives all indices of one size.
func sized[I value.Index](name string, kind *IndexKind, all func(int) iter.Seq[I], count func(context.Context, int) (*big.Int, error), doc string) Function {
	return Function{Name: name, Params: integers("n"), Result: value.SetSort(kind.Sort()), Doc: doc,
		Call: func(ctx context.Context, args Args) (value.Value, error) {
			n := args.size(ctx, 0)
			set := setOf(all(n), func(i I) value.Label { return value.Label{Index: i, Noun: kind.Noun, Letters: n} })
			set.Count = func(ctx context.Context) (*big.Int, error) { return count(ctx, n) }
			return set, nil
		}}
}

// derived returns the function that gives a set of indices for one index.
func derived[I, J value.Index](name string, from, to *IndexKind, all func(I) iter.Seq[J], doc string) Function {
	return onIndex(name, from, value.SetSort(to.Sort()), func(i I) value.Value { return labels(to, all(i)) }, doc)
}

// covers returns the function that gives one side of a transition formula.
func covers[I value.Index](name string, kind *IndexKind, all func(I, int) []I, doc string) Function {
	return Function{Name: name, Params: append(indexParams(kind), integers("r")...), Result: value.SetSort(kind.Sort()), Doc: doc,
		Call: func(ctx context.Context, args Args) (value.Value, error) {
			return labels(kind, slices.Values(all(args.Index(ctx, 0, kind).(I), args.letter(ctx, 1)))), nil
		}}
}

func weakSet(ctx context.Context, args Args) (value.Value, error) {
	n, parts := args.Int(ctx, 0, 0), args.size(ctx, 1)
	set := labels(weakCompositions, partition.WeakCompositions(n, parts))
	set.Count = func(ctx context.Context) (*big.Int, error) { return partition.CountWeak(ctx, n, parts) }
	return set, nil
}

func subsets(ctx context.Context, args Args) (value.Value, error) {
	n := args.size(ctx, 0)
	set := setOf(partition.Subsets(n), value.ListOf)
	set.Count = func(context.Context) (*big.Int, error) { return new(big.Int).SetBit(new(big.Int), n, 1), nil }
	return set, nil
}

func integerRange(ctx context.Context, args Args) (value.Value, error) {
	first, last := int64(args.integer(ctx, 0)), int64(args.integer(ctx, 1))
	set := setOf(func(yield func(int) bool) {
		for n := first; n <= last; n++ {
			if !yield(int(n)) {
				return
			}
		}
	}, value.Int)
	set.Count = func(context.Context) (*big.Int, error) { return big.NewInt(max(0, last-first+1)), nil }
	return set, nil
}

func reducedWords(w perm.Perm) value.Value {
	set := setOf(w.ReducedWords(), value.ListOf)
	set.Count = w.CountReducedWords
	return set
}

func cyclePairs(ctx context.Context, args Args) (value.Value, error) {
	label, _ := args[0].(value.Label)
	y, ok := label.Index.(mapping)
	if _, fpf := y.(involution.FPF); !ok || !fpf {
		y = args.Index(ctx, 0, involutions).(mapping)
	}
	n := args.Int(ctx, 1, 0)
	return setOf(func(yield func([]int) bool) {
		for a := 1; a <= n; a++ {
			if b := y.At(a); a <= b && b <= n && !yield([]int{a, b}) {
				return
			}
		}
	}, func(pair []int) value.Tuple { return value.Tuple(value.ListOf(pair)) }), nil
}
