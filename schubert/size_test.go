package schubert

import (
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/schubkit/schubkit/partition"
)

func TestBoundsOnTermsAreLowerBounds(t *testing.T) {
	for _, family := range []Family[partition.Weak]{Key, Atom, Slide, Lascoux} {
		for n := range 7 {
			for a := range partition.WeakCompositions(n, 5) {
				require.LessOrEqual(t, family.leastTerms(a), float64(family.At(a).Len()), "%s%v", family.name, a)
			}
		}
	}
}
