package expr

import (
	"context"
	"encoding/json"
	"fmt"
	"math/rand/v2"
	"strings"
	"sync"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/schubkit/schubkit/internal/catalog"
	"github.com/schubkit/schubkit/internal/output"
	"github.com/schubkit/schubkit/internal/value"
	"github.com/schubkit/schubkit/poly"
)

func lazyValue(t testing.TB, text string) value.Value {
	t.Helper()
	program, err := Compile(text)
	require.NoError(t, err, text)
	v, err := program.Eval(t.Context())
	require.NoError(t, err, text)
	return v
}

// printed returns the value of text in a format, in the named basis unless that is "".
func printed(t testing.TB, text, basis, format string) string {
	t.Helper()
	var to value.Basis
	if basis != "" {
		to = catalog.Find(catalog.Bases, basis).Of
	}
	v, err := value.Resolve(t.Context(), lazyValue(t, text), to)
	require.NoError(t, err, "%s in %s", text, basis)
	var b strings.Builder
	w := output.NewWriter(t.Context(), &b)
	catalog.Find(output.Formats, format).Value(w, v)
	require.NoError(t, w.Flush())
	return strings.TrimSpace(b.String())
}

func randomExpression(r *rand.Rand, leaves []string, depth int) string {
	if depth == 0 {
		scalars := []string{"0", "2", "(-1/3)", "t", "(q - y1)", "2^64"}
		if r.IntN(4) == 0 {
			leaves = scalars
		}
		return leaves[r.IntN(len(leaves))]
	}
	a, b := randomExpression(r, leaves, depth-1), randomExpression(r, leaves, r.IntN(depth))
	forms := []string{"(%s + %s)", "(%s - %s)", "(%s*%s)", "(-%s + %s/2)", "(%s + %s^2)"}
	return fmt.Sprintf(forms[r.IntN(len(forms))], a, b)
}

// Every basis takes its own route to a value, and its text must read back as that value.
func TestRoutesAgreeAndTextReadsBack(t *testing.T) {
	r := rand.New(rand.NewPCG(5, 8))
	for _, ring := range []struct{ leaves, bases []string }{
		{[]string{"S[132]", "S[231]", "S[]"}, []string{"x", "S", "key"}},
		{[]string{"S[2143]", "InvS[321]", "FpfS[3412]", "key[0,2]", "atom[0,1]", "x2"}, []string{"x", "S", "key", "atom"}},
		{[]string{"m[2]", "e[2]", "h[1]", "p[2]", "s[2,1/1]", "P[2]", "F[231]"}, []string{"s", "m", "e", "h", "p"}},
		{[]string{"P[2]", "Q[1]", "p[1]", "InvF[321]", "FpfF[3412]"}, []string{"s", "P", "Q"}},
	} {
		for range 25 {
			text := randomExpression(r, ring.leaves, 2)
			want := printed(t, text, ring.bases[0], "text")
			for _, basis := range ring.bases {
				got := printed(t, text, basis, "text")
				require.Equal(t, want, printed(t, got, ring.bases[0], "text"), "%s in %s", text, basis)
				require.Equal(t, got, printed(t, got, basis, "text"))
				require.Equal(t, "true", printed(t, text+" == "+got, "", "text"))
				require.NotEqual(t, "true", printed(t, text+" + 1 == "+got, basis, "text"))
			}
		}
	}
}

// Long results are printed in pieces.
func TestLongResultsReadBack(t *testing.T) {
	for _, text := range []string{"(x1 - x2/2 - t + x3^-1 - 2^64*y1)^12", "-s[1]^24"} {
		got := printed(t, text, "", "text")
		assert.Equal(t, "true", printed(t, text+" == "+got, "", "text"))
		assert.NotContains(t, got, "+ -")

		var decoded struct {
			Basis string
			Terms []struct {
				Index []int
				Coeff string
			}
		}
		require.NoError(t, json.Unmarshal([]byte(printed(t, text, "", "json")), &decoded))
		var terms []string
		for _, term := range decoded.Terms {
			element := decoded.Basis + fmt.Sprint(term.Index)
			if decoded.Basis == "x" {
				element = poly.Monomial(term.Index...).String()
			}
			terms = append(terms, "("+term.Coeff+")*"+element)
		}
		assert.Equal(t, got, printed(t, strings.Join(terms, " + "), "", "text"))
	}
}

func TestProductsStayUnexpanded(t *testing.T) {
	product := lazyValue(t, "-2*S[132]*(t*S[21])").(value.Product)
	assert.Equal(t, "-2*t", product.Coeff.String())
	require.Len(t, product.Factors, 2)
	assert.Equal(t, "[1,3,2]", product.Factors[0].(value.Element).Index.String())

	// This polynomial has far too many monomials to be held.
	const huge = "S[1,2,3,4,5,6,7,8,9,10,20,19,18,17,16,15,14,13,12,11]"
	assert.Equal(t, "2*"+huge, printed(t, huge+"*S[] + "+huge, "S", "text"))
}

func TestProgramRunsConcurrentlyWithBindings(t *testing.T) {
	program, err := Compile("ones(S[132]^n) + n", "n")
	require.NoError(t, err)
	var group sync.WaitGroup
	for n := range int64(8) {
		group.Go(func() {
			v, err := program.Eval(t.Context(), value.Poly{Poly: poly.Int(n)})
			if assert.NoError(t, err) {
				assert.True(t, poly.Int(1<<n+n).Equal(v.(value.Poly).Poly))
			}
		})
	}
	group.Wait()
}

func TestEvalStopsWithItsContext(t *testing.T) {
	program, err := Compile("1 + 1")
	require.NoError(t, err)
	ctx, cancel := context.WithCancel(t.Context())
	cancel()
	_, err = program.Eval(ctx)
	assert.ErrorIs(t, err, context.Canceled)
}

func BenchmarkReadLongSum(b *testing.B) {
	text := printed(b, "(1+x1+x2+x3+x4)^37", "", "text") // 101,270 terms
	for b.Loop() {
		lazyValue(b, text)
	}
}
