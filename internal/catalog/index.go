package catalog

import (
	"context"
	"fmt"
	"iter"
	"math/big"
	"strings"

	"github.com/schubkit/schubkit/internal/seq"
	"github.com/schubkit/schubkit/internal/value"
	"github.com/schubkit/schubkit/partition"
	"github.com/schubkit/schubkit/perm"
	"github.com/schubkit/schubkit/perm/involution"
)

// An IndexKind is a sort of index: how one is read, and which ones a table lists.
type IndexKind struct {
	// Noun is the name for messages, as in "a permutation".
	Noun string
	// Letter stands for such an index in the help.
	Letter string
	// Doc is one line on how it is written.
	Doc string
	// Parse reads the text between the square brackets.
	Parse func(text string) (value.Index, error)
	// Build makes an index from evaluated parts. If it is nil, they are written out for Parse.
	Build func(context.Context, Parts) (value.Index, error)
	// Class is the class of such an index as a value, if it can be one.
	Class value.Class
	// All yields the indices of size n, and Sized describes them. All may be nil.
	All   func(n int) iter.Seq[value.Index]
	Sized string
	// AtRank takes the place of All for indices that depend on the rank of an affine symmetric group.
	AtRank func(rank, n int) (iter.Seq[value.Index], error)
	// Count, unless it is nil, returns the number of indices that All yields.
	Count func(ctx context.Context, n int) (*big.Int, error)
}

// Total returns the number of indices of size n, or nil if it is not known.
func (k *IndexKind) Total(ctx context.Context, n int) *big.Int {
	if k.Count != nil {
		if total, err := k.Count(ctx, n); err == nil {
			return total
		}
	}
	return nil
}

// parser adapts a library's parser of an index that is never skew to [IndexKind].
func parser[I value.Index](parse func(string) (I, error)) func(string) (value.Index, error) {
	return func(text string) (value.Index, error) {
		if strings.Contains(text, "/") {
			return nil, fmt.Errorf("%s has a slash, but this family takes no skew index", seq.Quote(text))
		}
		return parse(text)
	}
}

// lister adapts a library's enumerator to [IndexKind].
func lister[I value.Index](all func(int) iter.Seq[I]) func(int) iter.Seq[value.Index] {
	return func(n int) iter.Seq[value.Index] {
		return func(yield func(value.Index) bool) {
			for i := range all(n) {
				if !yield(i) {
					return
				}
			}
		}
	}
}

var (
	permutations = &IndexKind{
		Noun: "a permutation", Letter: "w", Doc: "1432 or 1,4,3,2; cycles (2,4); word:2,3,2; code:0,2,1",
		Parse: parser(perm.Parse), All: lister(perm.All), Count: perm.Count, Sized: "permutations of 1…N",
		Class: value.Permutations, Build: fromPerm("a permutation", anyPerm, perm.Parse),
	}
	involutions = &IndexKind{
		Noun: "an involution", Letter: "y", Doc: "written like a permutation, as in (2,4)(5,7)",
		Parse: parser(involution.Parse), All: lister(involution.All), Count: involution.Count, Sized: "involutions of 1…N",
		Class: value.Permutations, Build: fromPerm("an involution", involution.New, involution.Parse),
	}
	fpfInvolutions = &IndexKind{
		Noun: "a fixed-point-free involution", Letter: "z", Doc: "moves all of 1…n, as in (1,3)(2,4)",
		Parse: parser(involution.ParseFPF), All: lister(involution.AllFPF), Count: involution.CountFPF, Sized: "fixed-point-free involutions of 1…N",
		Class: value.Permutations, Build: fromPerm("a fixed-point-free involution", involution.NewFPF, involution.ParseFPF),
	}
	weakCompositions = &IndexKind{
		Noun: "a weak composition", Letter: "a", Doc: "0,3,2", Class: value.Sequences,
		Parse: parser(partition.ParseWeak), Sized: "weak compositions of N with N parts",
		All:   lister(func(n int) iter.Seq[partition.Weak] { return partition.WeakCompositions(n, n) }),
		Count: func(ctx context.Context, n int) (*big.Int, error) { return partition.CountWeak(ctx, n, n) },
	}
	partitions = &IndexKind{
		Noun: "a partition", Letter: "λ", Doc: "3,1,1 or 3,1^2", Class: value.Sequences,
		Parse: parser(partition.Parse), All: lister(partition.All), Count: partition.Count, Sized: "partitions of N",
	}
	shapes = &IndexKind{
		Noun: "a partition or a skew shape", Letter: "λ/μ", Doc: "3,1 or 3,2,1/1",
		Parse: shapeParser(partition.Parse), All: partitions.All, Count: partitions.Count, Sized: partitions.Sized,
	}
	strictShapes = &IndexKind{
		Noun: "a strict partition or a shifted skew shape", Letter: "ν/ρ", Doc: "4,2 or 4,2/1",
		Parse: shapeParser(parseStrict), All: lister(partition.Strict), Count: partition.CountStrict, Sized: "strict partitions of N",
	}
)

// A shapePair is outer/inner. Unlike a partition.Skew, its shapes need not nest.
type shapePair struct{ outer, inner partition.Partition }

func (s shapePair) Ints() []int { return s.outer.Ints() }

func (s shapePair) String() string {
	return strings.TrimSuffix(s.outer.String(), "]") + "/" + strings.TrimPrefix(s.inner.String(), "[")
}

// shapeParser returns a parser that gives a partition, or a shapePair if there is a slash.
func shapeParser(parse func(string) (partition.Partition, error)) func(string) (value.Index, error) {
	return func(text string) (value.Index, error) {
		if strings.Count(text, "[") == 1 {
			text = seq.Unwrap(text, "[]")
		}
		above, below, skew := strings.Cut(text, "/")
		outer, err := parse(above)
		if err != nil || !skew {
			return outer, err
		}
		inner, err := parse(below)
		return shapePair{outer, inner}, err
	}
}

func parseStrict(text string) (partition.Partition, error) {
	lambda, err := partition.Parse(text)
	if err == nil && !lambda.IsStrict() {
		err = fmt.Errorf("%v is not a strict partition: its parts must all differ", lambda)
	}
	return lambda, err
}
