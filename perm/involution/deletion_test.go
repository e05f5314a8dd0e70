package involution_test

import (
	"fmt"
	"iter"
	"maps"
	"slices"
	"testing"

	"github.com/stretchr/testify/assert"

	"github.com/schubkit/schubkit/partition"
	"github.com/schubkit/schubkit/perm"
	"github.com/schubkit/schubkit/perm/involution"
)

func ExampleInvolution_Patterns() {
	fmt.Println(slices.Collect(involution.MustParse("(1,3)").Patterns()))
	// Output: [() (1,2)]
}

// checkPatterns compares patterns with the standardizations on all subsets of 1, …, n that allow one.
func checkPatterns[T comparable](t *testing.T, n int, all iter.Seq[T], patterns func(T) iter.Seq[T], standardize func(T, ...int) (T, error)) {
	t.Helper()
	for w := range all {
		want := map[T]bool{}
		for set := range partition.Subsets(n) {
			if v, err := standardize(w, set...); err == nil && v != w {
				want[v] = true
			}
		}
		assert.ElementsMatch(t, slices.Collect(maps.Keys(want)), slices.Collect(patterns(w)), "%v", w)
	}
}

func TestPatternsAreTheStandardizations(t *testing.T) {
	checkPatterns(t, 5, perm.All(5), perm.Perm.Patterns, func(w perm.Perm, set ...int) (perm.Perm, error) { return w.Standardize(set...), nil })
	checkPatterns(t, 6, involution.All(6), involution.Involution.Patterns, involution.Involution.Standardize)
	checkPatterns(t, 8, involution.AllFPF(8), involution.FPF.Patterns, involution.FPF.Standardize)
}
