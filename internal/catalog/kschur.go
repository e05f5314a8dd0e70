package catalog

import (
	"context"
	"fmt"
	"iter"
	"math/big"
	"slices"
	"strings"

	"github.com/schubkit/schubkit/internal/budget"
	"github.com/schubkit/schubkit/internal/comb"
	"github.com/schubkit/schubkit/internal/kbound"
	"github.com/schubkit/schubkit/internal/seq"
	"github.com/schubkit/schubkit/internal/value"
	"github.com/schubkit/schubkit/internal/zint"
	"github.com/schubkit/schubkit/lincomb"
	"github.com/schubkit/schubkit/partition"
	"github.com/schubkit/schubkit/perm/affine"
	"github.com/schubkit/schubkit/symfunc"
	"github.com/schubkit/schubkit/symfunc/kschur"
)

var kschurTopic = Topic{
	Families: []Family{
		{Name: "ks", Index: boundedPartitions, Of: boundedFamily(ksBasis), Doc: "k-Schur function at t = 1"},
		{Name: "kst", Index: boundedPartitions, Of: boundedFamily(kstBasis), Doc: "k-Schur function with t"},
		{Name: "dks", Index: boundedPartitions, Of: boundedFamily(dksBasis), Doc: "dual k-Schur function"},
		{Name: "strong", Index: windowShapes, Of: overWindows(kschur.Strong), Doc: "strong Schur function"},
		{Name: "weak", Index: windowShapes, Of: overWindows(kschur.Weak), Doc: "weak Schur (affine Stanley) function"},
	},
	Bases: []Basis{
		{Name: "ks", Param: "K", With: withK(ksBasis), Doc: "k-Schur functions at t = 1"},
		{Name: "kst", Param: "K", With: withK(kstBasis), Doc: "k-Schur functions with t"},
		{Name: "dks", Param: "K", With: withK(dksQuotient), Doc: "dual k-Schur functions, once each m[λ] with a part above K is dropped"},
	},
	Functions: []Function{
		{Name: "bounded_partitions", Params: integers("n", "k"), Result: value.SetSort(partitions.Sort()), Call: boundedSet,
			Doc: "the partitions of n with no part above k"},
		{Name: "affine_permutations", Params: integers("rank", "length"), Result: value.SetSort(windowShapes.Sort()), Call: windowSet,
			Doc: "the windows of the affine permutations with that rank and length"},
		pieriRule("strong_pieri", kschur.StrongPieri, "the z for which the strong[z] add up to h[r]*strong[w]"),
		pieriRule("dual_strong_pieri", kschur.DualStrongPieri, "the same for e[r]*strong[w]"),
		pieriRule("weak_pieri", kschur.WeakPieri, "the z, with repeats, for which the weak[z] add up to h[r]*weak[w] in the quotient"),
		pieriRule("dual_weak_pieri", kschur.DualWeakPieri, "the same for e[r]*weak[w]"),
	},
}

// A boundedIndex is a k-bounded partition with its k.
type boundedIndex struct {
	k      int
	lambda partition.Partition
}

func (i boundedIndex) Ints() []int { return i.lambda.Ints() }
func (i boundedIndex) String() string {
	return fmt.Sprintf("[%d; %s", i.k, strings.TrimPrefix(i.lambda.String(), "["))
}

// A windowShape is u/v.
type windowShape struct{ u, v affine.Perm }

func (s windowShape) Ints() []int { return s.u.Ints() }
func (s windowShape) String() string {
	if s.v.Length() == 0 {
		return s.u.String()
	}
	return strings.TrimSuffix(s.u.String(), "]") + " / " + strings.TrimPrefix(s.v.String(), "[")
}

const windowNoun = "a window or a pair of windows"

var (
	boundedPartitions = &IndexKind{
		Noun: "k and a k-bounded partition", Letter: "k; λ", Doc: "3; 3,2,1", Parse: parseBounded,
		Sized: "k-bounded partitions of N, with --k or --rank",
		AtRank: func(rank, n int) (iter.Seq[value.Index], error) {
			return indicesOf(partition.Bounded(n, rank-1), func(lambda partition.Partition) value.Index { return boundedIndex{rank - 1, lambda} }), nil
		},
	}
	windowShapes = &IndexKind{
		Noun: windowNoun, Letter: "u/v", Doc: "-2,0,8 or -2,0,8 / 0,2,4", Parse: parseWindows, Build: buildWindows,
		Sized: "affine permutations of length N, with --rank",
		AtRank: func(rank, n int) (iter.Seq[value.Index], error) {
			all, err := affine.OfLength(rank, n)
			return indicesOf(all, straight), err
		},
	}
)

// straight returns the shape from the identity to u.
func straight(u affine.Perm) value.Index {
	return windowShape{u, budget.Must(affine.Identity(u.Rank()))}
}

// ParseRank returns the rank that the text of --rank gives, or if that is empty, the text of --k.
func ParseRank(rank, k string) (int, error) {
	if rank == "" {
		n, err := parseK(k)
		return n + 1, err
	}
	n, err := wholeNumber("--rank", rank)
	if err == nil {
		_, err = affine.Identity(n)
	}
	return n, err
}

func indicesOf[T any](all iter.Seq[T], index func(T) value.Index) iter.Seq[value.Index] {
	return func(yield func(value.Index) bool) {
		for x := range all {
			if !yield(index(x)) {
				return
			}
		}
	}
}

func parseBounded(text string) (_ value.Index, err error) {
	defer budget.Catch(&err)
	if strings.Count(text, "[") == 1 {
		text = seq.Unwrap(text, "[]")
	}
	k, parts, ok := strings.Cut(text, ";")
	if !ok {
		return nil, fmt.Errorf("%s lacks k: write k and a semicolon before the partition, as in [3; 2,1]", seq.Quote(text))
	}
	i := boundedIndex{budget.Must(parseK(k)), budget.Must(partition.Parse(parts))}
	return i, kbound.Check(i.k, i.lambda)
}

func parseK(text string) (int, error) {
	k, err := wholeNumber("k", strings.TrimSpace(text))
	if err == nil {
		err = kbound.Check(k)
	}
	return k, err
}

func parseWindows(text string) (_ value.Index, err error) {
	defer budget.Catch(&err)
	if strings.Count(text, "[") == 1 {
		text = seq.Unwrap(text, "[]")
	}
	if strings.TrimSpace(text) == "" {
		return windowShape{}, nil
	}
	outside, inside, skew := strings.Cut(text, "/")
	u := budget.Must(affine.Parse(outside))
	if skew {
		v := budget.Must(affine.Parse(inside))
		if u.Rank() != v.Rank() {
			return nil, fmt.Errorf("the windows %v and %v have different ranks", u, v)
		}
		return windowShape{u, v}, nil
	}
	return straight(u), nil
}

// buildWindows also takes the windows that a set has listed, as in weak[u / v].
func buildWindows(ctx context.Context, p Parts) (value.Index, error) {
	p.Values = slices.Clone(p.Values)
	for i, v := range p.Values {
		l, _ := v.(value.Label)
		if s, ok := l.Index.(windowShape); ok && s.v.Length() == 0 {
			p.Values[i] = value.ListOf(s.Ints())
		}
	}
	return parseParts(ctx, p, windowNoun, parseWindows)
}

func boundedSet(ctx context.Context, args Args) (value.Value, error) {
	n, k := args.size(ctx, 0), args.Int(ctx, 1, 0)
	set := labels(partitions, partition.Bounded(n, k))
	set.Count = func(ctx context.Context) (*big.Int, error) { return partition.CountBounded(ctx, n, k) }
	return set, nil
}

func windowSet(ctx context.Context, args Args) (value.Value, error) {
	return labels(windowShapes, budget.Must(windowShapes.AtRank(args.Int(ctx, 0, 2), args.size(ctx, 1)))), nil
}

// pieriRule returns the function that lists the terms of a rule, each as often as its coefficient says.
func pieriRule(name string, rule func(context.Context, affine.Perm, int) (lincomb.Comb[affine.Perm], error), doc string) Function {
	call := func(ctx context.Context, args Args) (value.Value, error) {
		s := args.Index(ctx, 0, windowShapes).(windowShape)
		if s.v.Length() > 0 {
			refuse(0, "expected one window, found the skew shape %v", s)
		}
		sum, err := rule(ctx, s.u, args.Int(ctx, 1, 0))
		check(1, err)
		terms, _ := comb.Comb[affine.Perm](sum).Ints()
		return labels(windowShapes, func(yield func(value.Index) bool) {
			for i, z := range terms.Keys {
				for c := terms.Coeffs.At(i); c.Sign() > 0; c = c.Sub(zint.Of(1)) {
					if !yield(straight(z)) {
						return
					}
				}
			}
		}), nil
	}
	return Function{Name: name, Params: append([]Param{{Name: "w", Index: windowShapes}}, integers("r")...),
		Result: value.SetSort(windowShapes.Sort()), Doc: doc, Call: call}
}

func overWindows(f func(ctx context.Context, u, v affine.Perm) (symfunc.Func, error)) value.Family {
	return computedIn(symfunc.S, func(ctx context.Context, s windowShape) (symfunc.Func, error) { return f(ctx, s.u, s.v) })
}
