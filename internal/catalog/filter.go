package catalog

import (
	"context"
	"fmt"
	"strings"

	"github.com/schubkit/schubkit/internal/value"
	"github.com/schubkit/schubkit/perm"
	"github.com/schubkit/schubkit/perm/involution"
)

// A Filter is a named property of indices, as in --where vexillary.
type Filter struct {
	Name, Doc string
	tests     []filterTest
}

// A Test reports whether an index has a property.
type Test func(context.Context, value.Index) (bool, error)

// A filterTest is the meaning of a filter for one kind of index.
type filterTest struct {
	kind *IndexKind
	test Test
}

// Filters holds every named filter.
var Filters = []Filter{
	{"vexillary", "permutations or involutions that avoid 2143", ofPermutations(perm.Perm.IsVexillary)},
	{"grassmannian", "permutations or involutions with at most one descent", ofPermutations(perm.Perm.IsGrassmannian)},
	{"dominant", "permutations or involutions that avoid 132; FPF-dominant fixed-point-free involutions",
		append(ofPermutations(perm.Perm.IsDominant), property(fpfInvolutions, involution.FPF.IsDominant))},
	{"i-grassmannian", "involutions with at most one visible descent", []filterTest{property(involutions, involution.Involution.IsGrassmannian)}},
	{"i-vexillary", "involutions y for which InvF[y] is one Schur P-function", []filterTest{vexillary[involution.Involution](involutions)}},
	{"fpf-grassmannian", "FPF-Grassmannian fixed-point-free involutions", []filterTest{property(fpfInvolutions, involution.FPF.IsGrassmannian)}},
	{"fpf-vexillary", "fixed-point-free z for which FpfF[z] is one Schur P-function", []filterTest{vexillary[involution.FPF](fpfInvolutions)}},
}

func property[I value.Index](kind *IndexKind, has func(I) bool) filterTest {
	return filterTest{kind, func(_ context.Context, i value.Index) (bool, error) { return has(i.(I)), nil }}
}

// ofPermutations returns a property of permutations, for them and for involutions.
func ofPermutations(has func(perm.Perm) bool) []filterTest {
	return []filterTest{
		property(permutations, has),
		property(involutions, func(y involution.Involution) bool { return has(y.Perm()) }),
	}
}

func vexillary[I interface {
	IsVexillary(context.Context) (bool, error)
}](kind *IndexKind) filterTest {
	return filterTest{kind, func(ctx context.Context, i value.Index) (bool, error) { return i.(I).IsVexillary(ctx) }}
}

// Key implements [Entry].
func (f Filter) Key() string { return f.Name }

// Help implements [Entry].
func (f Filter) Help() (usage, doc string) { return f.Name, f.Doc }

// For returns the test for the indices that noun names, as [IndexKind.Noun] does.
func (f Filter) For(noun string) (Test, error) {
	var nouns []string
	for _, t := range f.tests {
		if t.kind.Noun == noun {
			return t.test, nil
		}
		nouns = append(nouns, t.kind.Noun)
	}
	return nil, fmt.Errorf("the filter %s takes %s, not %s", f.Name, strings.Join(nouns, " or "), noun)
}

// Keeps reports whether v passes f. A list or a number is read as the first kind of index that f takes.
func (f Filter) Keeps(ctx context.Context, v value.Value) (bool, error) {
	label, ok := v.(value.Label)
	if !ok {
		i, err := f.tests[0].kind.From(ctx, v)
		if err != nil {
			return false, err
		}
		label = f.tests[0].kind.Label(i)
	}
	test, err := f.For(label.Noun)
	if err != nil {
		return false, err
	}
	return test(ctx, label.Index)
}
