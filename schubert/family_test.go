package schubert_test

import (
	"context"
	"iter"
	"math/big"
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/schubkit/schubkit/divdiff"
	"github.com/schubkit/schubkit/limit"
	"github.com/schubkit/schubkit/lincomb"
	"github.com/schubkit/schubkit/partition"
	"github.com/schubkit/schubkit/perm"
	"github.com/schubkit/schubkit/perm/involution"
	"github.com/schubkit/schubkit/poly"
	"github.com/schubkit/schubkit/schubert"
)

// ok unwraps the result of a call that must succeed.
func ok[T any](v T, err error) T {
	if err != nil {
		panic(err)
	}
	return v
}

// smallWeak lists the weak compositions with the given number of parts, each at most top.
func smallWeak(parts, top int) iter.Seq[partition.Weak] {
	return func(yield func(partition.Weak) bool) {
		for n := range parts*top + 1 {
			for a := range partition.WeakCompositions(n, parts) {
				if slices.Max(append(a.Ints(), 0)) <= top && !yield(a) {
					return
				}
			}
		}
	}
}

func randomPerm(rng *rand.Rand, n int) perm.Perm {
	line := rng.Perm(n)
	for i := range line {
		line[i]++
	}
	return ok(perm.New(line...))
}

// checkMembers compares the two routes to each member, and expands it again.
func checkMembers[I lincomb.Index[I]](t *testing.T, b schubert.Family[I], indices iter.Seq[I]) {
	t.Helper()
	ctx := limit.With(t.Context(), limit.Options{Threads: 2, Memory: 200e6})
	for i := range indices {
		f, single := ok(b.AtContext(ctx, i)), lincomb.Single(b.Name(), i)
		require.True(t, f.Equal(ok(b.ByDividedDifferences(ctx, i))), "%s%v", b.Name(), i)
		require.True(t, f.Ones().Equal(ok(b.Ones(ctx, i))), "%s%v at 1", b.Name(), i)
		require.True(t, single.Equal(ok(b.Expand(ctx, f))), "expanding %s%v", b.Name(), i)
		require.True(t, f.Neg().Equal(ok(b.Sum(ctx, single.Neg()))), "-%s%v", b.Name(), i)
	}
}

func parseAll[I any](parse func(string) I, texts ...string) iter.Seq[I] {
	return func(yield func(I) bool) {
		for _, text := range texts {
			if !yield(parse(text)) {
				return
			}
		}
	}
}

func TestMembersFromTheLiterature(t *testing.T) {
	for want, got := range map[string]poly.Poly{
		"1":     schubert.S.At(perm.Perm{}),
		"x1^2":  schubert.S.At(perm.MustParse("312")),
		"x1*x2": schubert.S.At(perm.MustParse("231")),
		"x1^2*x2 + x1^2*x3 + x1*x2^2 + x1*x2*x3 + x2^2*x3": schubert.S.At(perm.MustParse("1432")),
		// Hamaker, Marberg and Pawlowski, Examples 2.18 and 2.23.
		"x1^2 + x1*x2":                 schubert.InvS.At(involution.MustParse("321")),
		"x1^2 + x1*x2 + x1*x3 + x2*x3": schubert.FpfS.At(involution.MustParseFPF("4321")),
		"x1 + x2":                      schubert.Key.At(partition.MustParseWeak("0,1")),
		"x1*x2*x3 + x2^2*x3":           schubert.Atom.At(partition.MustParseWeak("0,2,1")),
		"x1*x2*x3 + x1*x3^2":           schubert.Atom.At(partition.MustParseWeak("1,0,2")),
	} {
		assert.Equal(t, want, got.String())
	}
}

func TestAllSmallMembers(t *testing.T) {
	checkMembers(t, schubert.S, perm.All(6))
	checkMembers(t, schubert.InvS, involution.All(7))
	checkMembers(t, schubert.FpfS, involution.AllFPF(8))
	for _, b := range []schubert.Family[partition.Weak]{schubert.Key, schubert.Atom} {
		checkMembers(t, b, smallWeak(5, 3))
		checkMembers(t, b, smallWeak(3, 6))
	}
}

func TestRandomMembers(t *testing.T) {
	rng := rand.New(rand.NewPCG(1, 2))
	var perms []perm.Perm
	var weak []partition.Weak
	for k := range 24 {
		perms = append(perms, randomPerm(rng, 8+k%4))
		parts := make([]int, 6+k%2)
		for i := range parts {
			parts[i] = rng.IntN(6)
		}
		weak = append(weak, ok(partition.NewWeak(parts...)))
	}
	checkMembers(t, schubert.S, slices.Values(perms))
	checkMembers(t, schubert.Key, slices.Values(weak))
	checkMembers(t, schubert.Atom, slices.Values(weak))
	checkMembers(t, schubert.InvS, parseAll(involution.MustParse, "(1,11)(2,4)", "(2,5)(3,9)(10,11)"))
	checkMembers(t, schubert.FpfS, parseAll(involution.MustParseFPF, "(1,2)(3,5)(4,7)(6,8)(9,11)(10,12)"))
}

func TestManyVariablesAndLargeExponents(t *testing.T) {
	var perms []perm.Perm
	var weak []partition.Weak
	for _, n := range []int{7, 8, 9, 15, 16, 17, 32, 33, 65} {
		perms = append(perms, ok(perm.FromWord(n, n-1, 2)), ok(perm.FromWord(n-1, n)))
		weak = append(weak, ok(partition.NewWeak(append(make([]int, n-1), 1, 1)...)))
	}
	for _, e := range []int{15, 16, 127, 128, 255, 256} {
		perms = append(perms, ok(perm.FromCode(e, e-2, e-1)), ok(perm.FromCode(e-3, e)))
		weak = append(weak, ok(partition.NewWeak(1, e)), ok(partition.NewWeak(e-2, 0, e)))
	}
	for _, e := range []int{1<<15 + 1, 1<<16 + 1, 1 << 29} {
		weak = append(weak, ok(partition.NewWeak(e-3, e, e-1)))
	}
	perms = append(perms, perm.Longest(46), perm.MustParse("(200,201)"), perm.MustParse("(1,70)"))
	for _, w := range perms {
		// The way down from a dominant permutation is too long here, so check one step of it.
		f := schubert.S.At(w)
		require.True(t, lincomb.Single("S", w).Equal(ok(schubert.S.Expand(t.Context(), f))), w)
		for i := 1; i <= w.Size(); i++ {
			var want poly.Poly
			if w.At(i) > w.At(i+1) {
				want = schubert.S.At(w.Swap(i, i+1))
			}
			require.True(t, want.Equal(divdiff.D(i, f)), "∂_%d of S%v", i, w)
		}
	}
	checkMembers(t, schubert.Key, slices.Values(weak))
	checkMembers(t, schubert.Atom, slices.Values(weak))
}

// checkSums compares Sum with adding up the members, and Expand with both.
func checkSums[I lincomb.Index[I]](t *testing.T, b schubert.Family[I], indices iter.Seq[I]) {
	t.Helper()
	all, rng := slices.Collect(indices), rand.New(rand.NewPCG(3, 4))
	scales := []poly.Poly{poly.MustParse("t/3 - y2*beta"), poly.MustParse("1/2")}
	for _, bits := range []uint{0, 31, 50, 54, 58, 60, 62, 63, 64, 120, 127, 128, 300} {
		scales = append(scales, poly.BigInt(new(big.Int).Lsh(big.NewInt(1), bits)))
	}
	for _, scale := range scales {
		for _, least := range []int64{1, -3} {
			var c lincomb.Comb[I]
			var want poly.Poly
			for range 12 {
				i := all[rng.IntN(len(all))]
				coeff := scale.Mul(poly.Int(least + rng.Int64N(7))).Add(poly.Int(rng.Int64N(2)))
				c, want = c.Add(lincomb.Single(b.Name(), i).Scale(coeff)), want.Add(b.At(i).Mul(coeff))
			}
			require.True(t, want.Equal(ok(b.Sum(t.Context(), c))), "%v", c)
			require.True(t, c.Equal(ok(b.Expand(t.Context(), want))), "%v", c)
		}
	}
}

func TestSumsWithCoefficientsOfEveryKind(t *testing.T) {
	checkSums(t, schubert.S, perm.All(6))
	checkSums(t, schubert.InvS, involution.All(6))
	checkSums(t, schubert.FpfS, involution.AllFPF(6))
	checkSums(t, schubert.Key, smallWeak(4, 3))
	checkSums(t, schubert.Atom, smallWeak(4, 3))
}

func checkRoundTrip[I lincomb.Index[I]](t *testing.T, b schubert.Family[I], f poly.Poly) {
	t.Helper()
	assert.True(t, f.Equal(ok(b.Sum(t.Context(), ok(b.Expand(t.Context(), f))))), "%v in %s", f, b.Name())
}

func TestAnyPolynomialExpandsInABasis(t *testing.T) {
	for f := range parseAll(poly.MustParse, "0", "7", "t/2", "x5^3", "x40", "x2^130", "x2*x4^2 - x3 + 1",
		"(x1 + x2)^70", "(1 - x1 + 2*x3 - x4)^5", "(x2 + q*x4/3 + y1)^4", "x1^300*x2^299") {
		checkRoundTrip(t, schubert.S, f)
		checkRoundTrip(t, schubert.Key, f)
		checkRoundTrip(t, schubert.Atom, f)
	}
}

func TestCoefficientsPastOneWordFromSmallOnes(t *testing.T) {
	// The Schubert coefficients of this power fit in 64 bits, and its binomial coefficients do not.
	f := poly.MustParse("(x1 + x2)^68")
	c := ok(schubert.S.Expand(t.Context(), f))
	for _, coeff := range c.Terms() {
		n, _ := coeff.Rat()
		require.True(t, n.Num().IsInt64())
	}
	assert.True(t, f.Equal(ok(schubert.S.Sum(t.Context(), c))))
}

func TestOutsideTheSpan(t *testing.T) {
	ctx := t.Context()
	for f := range parseAll(poly.MustParse, "x1^2", "x1*x2", "x1^2 + 2*x1*x2", "x1^2 + t*x1*x2", "x1^-1") {
		_, err := schubert.InvS.Expand(ctx, f)
		assert.ErrorIs(t, err, lincomb.ErrSpan, f)
		_, err = schubert.FpfS.Expand(ctx, f)
		assert.ErrorIs(t, err, lincomb.ErrSpan, f)
	}
	_, err := schubert.Key.Expand(ctx, poly.MustParse("x1 + x2^-1"))
	assert.ErrorContains(t, err, "negative exponent of x2")
	_, err = schubert.S.Expand(ctx, poly.MustParse("x1^2000000"))
	assert.ErrorIs(t, err, limit.ErrSize)
}

func checkConvert[I lincomb.Index[I], J lincomb.Index[J]](t *testing.T, from schubert.Family[I], to schubert.Family[J], c lincomb.Comb[I]) {
	t.Helper()
	want := ok(to.Expand(t.Context(), ok(from.Sum(t.Context(), c))))
	require.True(t, want.Equal(ok(schubert.Convert(t.Context(), from, to, c))), "%v in %s", c, to.Name())
}

func TestConvertAgreesWithMonomials(t *testing.T) {
	rng, scale := rand.New(rand.NewPCG(5, 6)), poly.MustParse("t - 1/2")
	for w := range perm.All(6) {
		checkConvert(t, schubert.S, schubert.Key, lincomb.Single("S", w))
	}
	for k := range 40 {
		c := lincomb.Single("S", randomPerm(rng, 8+k%3)).Sub(lincomb.Single("S", randomPerm(rng, 7)).Scale(scale))
		checkConvert(t, schubert.S, schubert.Key, c)
	}
	checkConvert(t, schubert.S, schubert.Key, lincomb.Single("S", ok(perm.FromWord(1, 3, 260))))
	for y := range involution.All(6) {
		c := lincomb.Single("InvS", y).Scale(scale)
		checkConvert(t, schubert.InvS, schubert.S, c)
		checkConvert(t, schubert.InvS, schubert.Key, c)
		checkConvert(t, schubert.InvS, schubert.InvS, c)
		checkConvert(t, schubert.S, schubert.InvS, ok(schubert.Convert(t.Context(), schubert.InvS, schubert.S, c)))
	}
	for z := range involution.AllFPF(6) {
		c := lincomb.Single("FpfS", z)
		checkConvert(t, schubert.FpfS, schubert.Atom, c)
		checkConvert(t, schubert.S, schubert.FpfS, ok(schubert.Convert(t.Context(), schubert.FpfS, schubert.S, c)))
	}
	checkConvert(t, schubert.Key, schubert.Atom, lincomb.Single("key", partition.MustParseWeak("0,2,1")))
}

func TestKeysOfAssafsExample(t *testing.T) {
	// Assaf, "A generalization of Edelman-Greene insertion for Schubert polynomials", Figure 9.
	c := ok(schubert.Convert(t.Context(), schubert.S, schubert.Key, lincomb.Single("S", perm.MustParse("13625847"))))
	assert.Equal(t, "key[0,3,3,0,0,1] + key[0,2,4,0,0,1] + key[0,2,3,0,0,2] + key[0,1,4,0,1,1] + key[0,1,3,0,1,2]", c.String())
}

func checkProducts[I lincomb.Index[I]](t *testing.T, b schubert.Family[I], indices iter.Seq[I]) {
	t.Helper()
	for i := range indices {
		for j := range indices {
			want, wantErr := b.Expand(t.Context(), b.At(i).Mul(b.At(j)).Mul(poly.T()))
			got, err := b.Mul(t.Context(), lincomb.Single(b.Name(), i).Scale(poly.T()), lincomb.Single(b.Name(), j))
			require.Equal(t, wantErr, err)
			require.True(t, want.Equal(got), "%v times %v in %s", i, j, b.Name())
		}
	}
}

func TestMulAgreesWithMonomials(t *testing.T) {
	checkProducts(t, schubert.S, perm.All(4))
	checkProducts(t, schubert.InvS, involution.All(4))
	checkProducts(t, schubert.FpfS, involution.AllFPF(6))
	checkProducts(t, schubert.Key, smallWeak(3, 1))
	checkProducts(t, schubert.Atom, smallWeak(2, 2))
}

func TestIndicesBelowOneStandForZero(t *testing.T) {
	ctx, w := t.Context(), perm.MustParse("21").Shift(-1)
	assert.True(t, schubert.S.At(w).IsZero())
	assert.True(t, ok(schubert.S.ByDividedDifferences(ctx, w)).IsZero())
	assert.True(t, schubert.InvS.At(involution.MustParse("321").Shift(-1)).IsZero())
	assert.True(t, schubert.FpfS.At(involution.MustParseFPF("4321").Shift(-2)).IsZero())
	c := lincomb.Single("S", w).Add(lincomb.Single("S", perm.MustParse("21")))
	assert.Equal(t, "x1", ok(schubert.S.Sum(ctx, c)).String())
	assert.Equal(t, "S[3,1,2]", ok(schubert.S.Mul(ctx, c, c)).String())
	assert.Equal(t, "key[1]", ok(schubert.Convert(ctx, schubert.S, schubert.Key, c)).String())
}

func TestMisuseOfAFamilyIsAnError(t *testing.T) {
	_, err := schubert.Key.Sum(t.Context(), lincomb.Single("atom", partition.MustParseWeak("0,1")))
	assert.ErrorContains(t, err, `in the basis "atom"`)
	_, err = schubert.Family[perm.Perm]{}.AtContext(t.Context(), perm.Perm{})
	assert.ErrorContains(t, err, "zero Family")
}

func TestThreadsDoNotChangeAMember(t *testing.T) {
	w := perm.MustParse("1,3,2,10,9,8,7,6,5,4")
	for _, scale := range []poly.Poly{poly.Int(2), poly.MustParse("-2^70")} {
		c := lincomb.Single("S", w).Scale(scale)
		f := ok(schubert.S.Sum(limit.With(t.Context(), limit.Options{Threads: 3}), c))
		assert.True(t, f.Equal(schubert.S.At(w).Mul(scale)))
	}
}

func TestFamiliesObeyLimits(t *testing.T) {
	large := perm.MustParse("1,4,3,2,12,11,10,9,8,7,6,5")
	_, err := schubert.S.AtContext(limit.With(t.Context(), limit.Options{Memory: 50e6}), large)
	assert.ErrorIs(t, err, limit.ErrMemory)

	ctx, cancel := context.WithCancel(t.Context())
	cancel()
	_, err = schubert.S.AtContext(ctx, large)
	assert.ErrorIs(t, err, context.Canceled)
	_, err = schubert.Convert(ctx, schubert.S, schubert.Key, lincomb.Single("S", large))
	assert.ErrorIs(t, err, context.Canceled)
}
