package schubert_test

import (
	"testing"

	"github.com/stretchr/testify/assert"

	"github.com/schubkit/schubkit/lincomb"
	"github.com/schubkit/schubkit/partition"
	"github.com/schubkit/schubkit/poly"
	"github.com/schubkit/schubkit/schubert"
)

func TestSlides(t *testing.T) {
	for _, b := range []schubert.Family[partition.Weak]{schubert.Slide, schubert.MSlide} {
		checkMembers(t, b, smallWeak(4, 3))
		checkMembers(t, b, parseAll(partition.MustParseWeak, "0,300,0,1", "2147483646,0,1", "0,0,0,0,0,0,0,0,0,0,0,2,0,0,0,0,0,1"))
		checkSums(t, b, smallWeak(3, 2))
		checkRoundTrip(t, b, poly.MustParse("(x1 - 2*x3 + t*x4 + 1/3)^4"))
	}
}

// The value is that of Figure 7 in Assaf's paper on weak insertion.
func TestSlidesOfAKey(t *testing.T) {
	c := lincomb.Single("key", partition.MustParseWeak("0,3,0,2"))
	assert.Equal(t, "slide[2,3] + slide[2,2,0,1] + slide[1,3,0,1] + slide[0,3,0,2]",
		ok(schubert.Convert(t.Context(), schubert.Key, schubert.Slide, c)).String())
}

func TestNegativeExponentNamesItsRemedy(t *testing.T) {
	for text, factor := range map[string]string{"x1^-1": "x1", "x2^-3": "x2^3", "x1^-2147483647/x1": "x1^2147483648"} {
		_, err := schubert.S.Expand(t.Context(), poly.MustParse(text))
		assert.ErrorContains(t, err, "multiply it by "+factor+" first")
	}
}
