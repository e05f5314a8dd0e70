package schubert_test

import (
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/stretchr/testify/assert"

	"github.com/schubkit/schubkit/lincomb"
	"github.com/schubkit/schubkit/partition"
	"github.com/schubkit/schubkit/perm"
	"github.com/schubkit/schubkit/poly"
	"github.com/schubkit/schubkit/schubert"
)

func TestConventionsWithParameters(t *testing.T) {
	for want, got := range map[string]poly.Poly{
		"x1 + x2 + beta*x1*x2": schubert.G.At(perm.MustParse("132")),
		"x1^2":                 schubert.G.At(perm.MustParse("312")),
		"(x1 - y1)*(x2 - y1)":  schubert.DoubleS.At(perm.MustParse("231")),
		"x1^2 + x1*x2 + x2^2 + beta*x1*x2*(x1+x2)": schubert.Lascoux.At(partition.MustParseWeak("0,2")),
	} {
		assert.True(t, poly.MustParse(want).Equal(got), "%v is not %s", got, want)
	}
}

func TestMembersWithParameters(t *testing.T) {
	checkMembers(t, schubert.G, perm.All(5))
	checkMembers(t, schubert.DoubleS, perm.All(5))
	checkMembers(t, schubert.Lascoux, smallWeak(4, 3))
	checkMembers(t, schubert.Lascoux, parseAll(partition.MustParseWeak, "0,300", "1073741820,1073741822,1"))
	checkMembers(t, schubert.DoubleS, parseAll(perm.MustParse, "(11,12)"))
	rng := rand.New(rand.NewPCG(6, 1))
	for range 20 {
		parts := make([]int, 6)
		for i := range parts {
			parts[i] = rng.IntN(5)
		}
		checkMembers(t, schubert.Lascoux, slices.Values([]partition.Weak{ok(partition.NewWeak(parts...))}))
		checkMembers(t, schubert.G, slices.Values([]perm.Perm{randomPerm(rng, 7)}))
	}
}

func TestExpansionsWithParameters(t *testing.T) {
	checkSums(t, schubert.G, perm.All(4))
	checkSums(t, schubert.DoubleS, perm.All(3))
	checkSums(t, schubert.Lascoux, smallWeak(3, 2))
	f := poly.MustParse("(x1 - 2^70*beta*x3 + t*x2^2 + y1/3 + beta^2)^2")
	checkRoundTrip(t, schubert.G, f)
	checkRoundTrip(t, schubert.DoubleS, f)
	checkRoundTrip(t, schubert.Lascoux, f)

	// Monk's rule in equivariant cohomology, and Lenart's in K-theory.
	s2 := perm.MustParse("132")
	d, g := lincomb.Single("DoubleS", s2), lincomb.Single("G", s2)
	assert.True(t, poly.MustParse("y3 - y2").Equal(ok(schubert.DoubleS.Mul(t.Context(), d, d)).Coeff(s2)))
	assert.Equal(t, "beta*G[2,4,1,3] + G[2,3,1] + G[1,4,2,3]", ok(schubert.G.Mul(t.Context(), g, g)).String())
}

func BenchmarkMemberWithParameters(b *testing.B) {
	benchMembers(b, "G-9", schubert.G, parseAll(perm.MustParse, "132987654"), 112385)
	benchMembers(b, "DoubleS-8", schubert.DoubleS, parseAll(perm.MustParse, "13287654"), 894978)
	benchMembers(b, "G-all-7", schubert.G, perm.All(7), 515146)
	benchMembers(b, "DoubleS-all-6", schubert.DoubleS, perm.All(6), 1011192)
}
