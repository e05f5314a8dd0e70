package output

import (
	"fmt"
	"math/rand/v2"
	"strings"
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/schubkit/schubkit/internal/budget"
	"github.com/schubkit/schubkit/internal/catalog"
	"github.com/schubkit/schubkit/internal/expr"
	"github.com/schubkit/schubkit/internal/typeset"
	"github.com/schubkit/schubkit/internal/value"
)

func printed(t *testing.T, format string, notation typeset.Notation, source string, to value.Basis) string {
	t.Helper()
	program, err := expr.Compile(source)
	require.NoError(t, err, source)
	v, err := value.Resolve(t.Context(), budget.Must(program.Eval(t.Context())), to)
	require.NoError(t, err, source)
	var b strings.Builder
	w := NewWriter(t.Context(), &b)
	budget.Must(catalog.Find(Formats, format).With(typeset.Style{Notation: notation})).Value(w, v)
	require.NoError(t, w.Flush())
	return b.String()
}

func TestTextAndLaTeXReadBack(t *testing.T) {
	perms := []string{"S[]", "S[21]", "S[231]", "S[1432]", "S[(9,10)]"}
	weak := []string{"1", "x1^12", "x2", "x1*x3^2"}
	shapes := []string{"1", "s[2,1]", "s[3]", "s[1,1]"}
	strict := []string{"1", "P[12]", "P[2,1]", "Q[3,1]"}
	spans := map[string][]string{
		"x": append(weak, "x12^-3", "x1*x2*x3*x4*x5*x6*x7*x8*x9*x10"), "S": perms, "key": weak, "atom": weak, "slide": weak, "mslide": weak,
		"G": {"1", "G[132]", "G[231]"}, "Lascoux": {"1", "Lascoux[0,2]"},
		"InvS": {"1", "InvS[(1,3)]", "InvS[(1,2)(9,10)]"}, "FpfS": {"1", "FpfS[4321]", "FpfS[351624]"},
		"m": shapes, "e": shapes, "h": append(shapes, "h[12]"), "p": shapes, "s": shapes, "P": strict, "Q": strict, "M": shapes, "L": shapes,
		"ks:3": shapes, "kst:3": shapes, "dks:3": {"1", "dks[3; 2,1]", "dks[3; 3]"},
	}
	coefficients := []string{"1", "-1", "12", "-2/3", "2^63", "7^90", "-3^100/2^150", "t", "-q^10*y11", "(beta - t/2)", "(1 + t)^15"}
	for basis, members := range spans {
		to, random := budget.Must(catalog.ParseBasis(basis)), rand.New(rand.NewPCG(1, uint64(len(members))))
		for size := range 12 {
			source := "0*" + members[1]
			for range size % 6 {
				source += fmt.Sprintf(" + (%s)*%s", coefficients[random.IntN(len(coefficients))], members[random.IntN(len(members))])
			}
			want := printed(t, "json", typeset.Usual, source, to)
			for _, format := range []string{"text", "latex"} {
				for _, notation := range []typeset.Notation{typeset.Usual, typeset.OneLine, typeset.Cycles} {
					text := printed(t, format, notation, source, to)
					require.Equal(t, want, printed(t, "json", typeset.Usual, text, to), text)
				}
			}
		}
	}
}
