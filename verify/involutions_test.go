package verify

// Statements of Hamaker, Marberg and Pawlowski that are no named identity.

import (
	"iter"
	"slices"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/schubkit/schubkit/divdiff"
	"github.com/schubkit/schubkit/internal/budget"
	"github.com/schubkit/schubkit/partition"
	"github.com/schubkit/schubkit/perm"
	"github.com/schubkit/schubkit/perm/involution"
	"github.com/schubkit/schubkit/poly"
	"github.com/schubkit/schubkit/schubert"
	"github.com/schubkit/schubkit/symfunc"
)

// The ranges of the patterns must be large enough to hold every pattern.
func TestInvolutionIdentitiesOnLargerRanges(t *testing.T) {
	for _, c := range []struct {
		name    string
		n       int
		checked int64
	}{
		{"i-vexillary-patterns", 9, 2620}, {"fpf-vexillary-patterns", 12, 10395},
		{"inv-transition", 5, 90}, {"fpf-transition", 6, 45}, {"schur-pfaffian", 10, 42},
		{"inv-triangularity", 7, 232}, {"fpf-triangularity", 8, 105}, {"staircase-skew", 5, 42},
		{"inv-dominant", 7, 35}, {"fpf-dominant", 6, 10}, {"fpf-dominant", 5, 0}, {"fpf-pfaffian", 5, 15},
	} {
		id, _ := Lookup(c.name)
		report, err := id.Run(t.Context(), c.n)
		require.NoError(t, err)
		assert.Equal(t, Report{Checked: c.checked}, report, c.name)
	}
}

// timesG returns x^a·G_{r,n} of Section 2.5, where r is the length of a.
func timesG(a []int, n int) poly.Poly {
	f := poly.Monomial(a...)
	for i := 1; i <= len(a); i++ {
		for j := i + 1; j <= n; j++ {
			f = f.Mul(poly.Int(1).Add(poly.X(i).Pow(-1).Mul(poly.X(j))))
		}
	}
	return f
}

func TestDefinition226(t *testing.T) {
	for lambda := range strictUpTo(7) {
		for n := lambda.Len(); n <= 4; n++ {
			got := budget.Must(divdiff.PiPerm(t.Context(), perm.Longest(n), timesG(lambda.Ints(), n)))
			assert.True(t, got.Equal(budget.Must(symfunc.P.MustAt(lambda.Ints()...).InVars(t.Context(), n))), "%v in %d variables", lambda, n)
		}
	}
}

// byPi returns π_{φ_1,1}⋯π_{φ_r,r}(x^a·G_{r,n}) with a_i = n+gain−φ_i.
func byPi(t *testing.T, phi []int, n, gain int) poly.Poly {
	var a, word []int
	for i, p := range phi {
		a = append(a, n+gain-p)
		for k := p - 1; k > i; k-- {
			word = append(word, k)
		}
	}
	return budget.Must(divdiff.PiWord(t.Context(), word, timesG(a, n)))
}

func TestLemmas423And519(t *testing.T) {
	for n := 1; n <= 5; n++ {
		for phi := range partition.Subsets(n) {
			y := budget.Must(involution.Grassmannian(phi, n))
			assert.True(t, schubert.InvS.At(y).Equal(byPi(t, phi, n, 1)), y)
			if z := y.ToFPF(); z.ToInvolution() == y {
				assert.True(t, schubert.FpfS.At(z).Equal(byPi(t, phi, n, 0)), z)
			}
		}
	}
}

func TestLeastTermsOfLemmas470And561(t *testing.T) {
	for y := range involution.All(6) {
		assert.True(t, schubert.InvS.At(y).LeastTerm().Equal(poly.Monomial(y.Code().Ints()...)), y)
	}
	for z := range involution.AllFPF(8) {
		assert.True(t, schubert.FpfS.At(z).LeastTerm().Equal(poly.Monomial(z.Code().Ints()...)), z)
	}
}

// Corollaries 1.7, 1.14 and 1.21.
func TestReversePermutations(t *testing.T) {
	delta := func(n int) symfunc.Func { return symfunc.S.MustAt(perm.Longest(n).Shape().Ints()...) }
	for n := 1; n <= 8; n++ {
		var parts []int
		for part := n - 1; part > 0; part -= 2 {
			parts = append(parts, part)
		}
		f := schubert.InvF.At(budget.Must(involution.New(perm.Longest(n))))
		assert.True(t, schubert.F.At(perm.Longest(n)).Equal(delta(n)), n)
		assert.True(t, f.Equal(symfunc.P.MustAt(parts...)), n)
		assert.True(t, f.Equal(delta(n/2+1).Mul(delta((n+1)/2))), n)
		if n%2 == 1 {
			assert.True(t, f.Equal(schubert.FpfF.At(budget.Must(involution.NewFPF(perm.Longest(n+1))))), n)
		}
	}
}

// Proposition 4.51, with empty rows too, and Theorem 4.62.
func TestSkewStaircases(t *testing.T) {
	const n = 4
	for shape := range staircases(n + 1) {
		y := budget.Must(involution.SkewStaircase(shape.Inner(), n))
		skew := budget.Must(symfunc.S.Skew(t.Context(), perm.Longest(n+1).Shape(), shape.Inner()))
		assert.True(t, schubert.InvF.At(y).Equal(skew), shape)
		assert.False(t, budget.Must(y.Perm().ContainsPattern(t.Context(), 2*n, 3, 2, 1)), shape)
	}
	for shape := range staircases(6) {
		y := budget.Must(involution.SkewStaircase(shape.Inner(), 6))
		rectangle := len(slices.Compact(shape.Inner().Ints())) <= 1
		assert.Equal(t, rectangle, budget.Must(y.IsVexillary(t.Context())), shape)
	}
}

// withOneChild counts the elements whose step in the tree gives one element.
func withOneChild[I interface {
	At(int) int
	Eta() I
	MaxVisibleInversion() (q, r int, ok bool)
}](all iter.Seq[I], minus func(I, int) []I) (count int) {
	for z := range all {
		if q, _, ok := z.MaxVisibleInversion(); ok {
			if y := z.Eta(); len(minus(y, y.At(q))) == 1 {
				count++
			}
		}
	}
	return count
}

func TestCountOfLemma458(t *testing.T) {
	assert.Equal(t, 73843, withOneChild(involution.All(12), involution.Involution.PhiMinus))
}

func BenchmarkCountOfLemma554(b *testing.B) {
	for b.Loop() {
		assert.Equal(b, 940482, withOneChild(involution.AllFPF(16), involution.FPF.PsiMinus))
	}
}
