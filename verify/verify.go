// Package verify checks named identities on every case of a given size.
//
// Each [Identity] computes its two sides by routes that share no algorithm, so that a fault in
// either shows as a failure. The cases run on the threads that package limit allows, and results
// come in the order of the cases whatever the number of threads.
package verify

import (
	"context"
	"errors"
	"fmt"
	"iter"
	"slices"

	"github.com/schubkit/schubkit/internal/budget"
	"github.com/schubkit/schubkit/perm/affine"
	"github.com/schubkit/schubkit/sweep"
)

// registry holds every identity, by paper.
var registry = slices.Concat(
	involutionIdentities,
	keyIdentities,
	familyIdentities,
	symmetricIdentities,
	shiftedHeckeIdentities,
	primedIdentities,
	typeCIdentities,
	affineIdentities,
	kschurIdentities,
)

// All returns every identity.
func All() []Identity { return slices.Clone(registry) }

// Lookup returns the identity with the given name, and whether there is one.
func Lookup(name string) (Identity, bool) {
	i := slices.IndexFunc(registry, func(id Identity) bool { return id.name == name })
	if i < 0 {
		return Identity{}, false
	}
	return registry[i], true
}

// An Identity is a theorem or a conjecture, with a finite range of cases for each size N.
// The zero Identity has no name, and its methods return an error.
type Identity struct {
	about
	checker interface {
		all(rank, n int) iter.Seq[Case]
	}
}

type about struct {
	name, statement, over string
	conjecture, ranked    bool
	// rank is 0 until [Identity.WithRank] sets it.
	rank int
}

// Name returns the name that the command uses, such as "schubert-key".
func (id Identity) Name() string { return id.name }

// Statement says in one line what is checked, and where it is stated.
func (id Identity) Statement() string { return id.statement }

// Range says which cases have size N.
func (id Identity) Range() string { return id.over }

// IsConjecture reports whether the source of the statement leaves it unproved.
func (id Identity) IsConjecture() bool { return id.conjecture }

// NeedsRank reports whether the identity is about an affine symmetric group,
// whose rank [Identity.WithRank] must set before there are cases.
func (id Identity) NeedsRank() bool { return id.ranked }

// WithRank returns the identity in the affine symmetric group of the given rank,
// which is at least 2. It is an error unless the identity needs a rank.
func (id Identity) WithRank(rank int) (Identity, error) {
	if !id.ranked {
		return Identity{}, fmt.Errorf("the identity %q has no rank", id.name)
	}
	if _, err := affine.Identity(rank); err != nil {
		return Identity{}, err
	}
	id.rank = rank
	return id, nil
}

// maxSize bounds N. No range comes to an end long before it.
const maxSize = 1 << 10

// Cases yields the cases of size n in a fixed order.
func (id Identity) Cases(n int) (iter.Seq[Case], error) {
	switch {
	case id.checker == nil:
		return nil, errors.New("the zero Identity states nothing; get one from verify.Lookup")
	case id.ranked && id.rank == 0:
		return nil, fmt.Errorf("%s needs a rank; set one with WithRank", id.name)
	case n < 0:
		return nil, fmt.Errorf("the size %d is negative", n)
	case n > maxSize:
		return nil, budget.TooLarge("an identity is checked up to size %d at most, not %d", maxSize, n)
	}
	return id.checker.all(id.rank, n), nil
}

// A Report is the result of [Identity.Run].
type Report struct {

	// Checked is the total weight of the cases that were tried.
	Checked int64
	// Failures holds the false cases, in order. See also [Identity.Smallest].
	Failures []Failure
}

// Run checks every case of size n. With an error it returns the report up to that point.
func (id Identity) Run(ctx context.Context, n int) (report Report, err error) {
	defer budget.Catch(&err)
	cases, err := id.Cases(n)
	if err != nil {
		return report, err
	}
	check := func(ctx context.Context, c Case) (*Failure, error) { return c.Check(ctx) }
	err = sweep.Run(ctx, cases, check, func(c Case, f *Failure) error {
		report.Checked += c.Weight()
		if f != nil {
			report.Failures = append(report.Failures, *f)
		}
		return nil
	})
	return report, err
}

// A Case is one member of the range of an identity. The zero Case holds, and has weight 0.
type Case struct {
	subject fmt.Stringer
	weight  int64
	check   func(context.Context) (*Failure, error)
}

// String returns the permutation, word or other object that the case is about.
func (c Case) String() string {
	if c.subject == nil {
		return ""
	}
	return c.subject.String()
}

// Weight returns the number of members of the range that c settles. It is 1
// unless one case stands for all those that differ from it by a symmetry.
func (c Case) Weight() int64 { return c.weight }

// Check computes both sides, and returns nil if they are equal.
func (c Case) Check(ctx context.Context) (f *Failure, err error) {
	defer budget.Catch(&err)
	if c.check == nil {
		return nil, nil
	}
	return c.check(ctx)
}

// A Failure is a case in which the two sides differ.
type Failure struct {

	// Case is the text of the case, and Left and Right are those of the sides.
	Case, Left, Right string
}

// A side is a value that one route computes.
type side[V any] interface {
	fmt.Stringer
	Equal(V) bool
}

// A claim defines an identity with cases of type C and sides of type V. The two routes are called
// concurrently on different cases, and may abort.
type claim[C fmt.Stringer, V side[V]] struct {
	cases       func(n int) iter.Seq[C]
	left, right func(context.Context, C) (V, error)
	// casesAt takes the place of cases in an identity that needs a rank.
	casesAt func(rank, n int) iter.Seq[C]
	// weight, if set, is the [Case.Weight] of a case of size n.
	weight func(n int, c C) int64
}

// theorem returns the identity that left equals right on the given cases.
func theorem[C fmt.Stringer, V side[V]](name, statement, over string, cases func(n int) iter.Seq[C], left, right func(context.Context, C) (V, error)) Identity {
	return Identity{about: about{name: name, statement: statement, over: over}, checker: claim[C, V]{cases: cases, left: left, right: right}}
}

// rankedTheorem is theorem for an identity whose cases depend on a rank, which is valid when cases is called.
func rankedTheorem[C fmt.Stringer, V side[V]](name, statement, over string, cases func(rank, n int) iter.Seq[C], left, right func(context.Context, C) (V, error)) Identity {
	return Identity{about: about{name: name, statement: statement, over: over, ranked: true}, checker: claim[C, V]{casesAt: cases, left: left, right: right}}
}

// conjectured returns id labelled as a conjecture.
func (id Identity) conjectured() Identity {
	id.conjecture = true
	return id
}

func (k claim[C, V]) all(rank, n int) iter.Seq[Case] {
	cases := k.cases
	if k.casesAt != nil {
		cases = func(n int) iter.Seq[C] { return k.casesAt(rank, n) }
	}
	return func(yield func(Case) bool) {
		for c := range cases(n) {
			weight := int64(1)
			if k.weight != nil {
				weight = k.weight(n, c)
			}
			if !yield(Case{c, weight, func(ctx context.Context) (*Failure, error) { return k.compare(ctx, c) }}) {
				return
			}
		}
	}
}

func (k claim[C, V]) compare(ctx context.Context, c C) (*Failure, error) {
	left, err := k.left(ctx, c)
	if err != nil {
		return nil, err
	}
	right, err := k.right(ctx, c)
	if err != nil || left.Equal(right) {
		return nil, err
	}
	return &Failure{Case: c.String(), Left: left.String(), Right: right.String()}, nil
}
