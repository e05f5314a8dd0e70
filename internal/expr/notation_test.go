package expr

import (
	"context"
	"errors"
	"fmt"
	"math/rand/v2"
	"regexp"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/schubkit/schubkit/internal/budget"
	"github.com/schubkit/schubkit/internal/catalog"
	"github.com/schubkit/schubkit/internal/output"
	"github.com/schubkit/schubkit/internal/syntax"
	"github.com/schubkit/schubkit/internal/typeset"
	"github.com/schubkit/schubkit/internal/value"
	"github.com/schubkit/schubkit/limit"
)

// pasted maps plain text to other ways of writing it.
var pasted = map[string][]string{
	"S[1423]": {"S[1 4 2 3]", "S(1423)", "S([1, 4, 2, 3])", "X[1, 4, 2, 3]", "X([1,4,2,3])", "S_{1423}", "S₁₄₂₃", "𝔖₁₄₂₃", "S[(2 4 3)]",
		`\mathfrak{S}_{1423}`, `{\mathfrak S}_{1,4,2,3}`, `$\mathfrak{S}_{1423}(x)$.`, "\uFEFFS[1423]\r\n"},
	"InvS[321]":         {`\hat{\mathfrak{S}}_{321}`, `\widehat{\mathfrak S}_{(1,3)}`},
	"FpfS[4321]":        {`\hat{\mathfrak{S}}^{\mathrm{FPF}}_{4321}`, `\hat{\mathfrak{S}}_{4321}^{\tt FPF}`},
	"DoubleS[132]":      {`\mathfrak{S}_{132}(x;y)`},
	"InvF[(2,4)(5,7)]":  {`\hat{F}_{(2,4)(5,7)}`, "InvF[(5 7) (4 2)]", "F̂_{(2,4)(5,7)}"},
	"FC[-2,1]":          {`F^C_{\bar 2 1}`, `F^{C}_{-2,1}`, "FC[−2 1]"},
	"key[0,1,2]":        {`\kappa_{(0,1,2)}`, "κ_{0,1,2}"},
	"s[3,1,1]":          {"s[3 1 1]", "s[3,1^2]", "s[3,1²]", "s([3, 1, 1])", "s_{(3,1,1)}", "s_{(3,1^{2})}", "s_{3,1,1}", "s[3,1,1,0]"},
	"s[2,2,1]":          {"s_{2^2 1}", "s_{(2^2,1)}"},
	"s[12]":             {"s_{(12)}"},
	"s[1^10]":           {"s_{(1^{10})}"},
	"s[3,1/1]":          {"s_{(3,1)/(1)}"},
	"s[]":               {`s_\emptyset`, "s([])", "s_{∅}"},
	"s[1]*s[1]":         {"s_1^2", "s_1s_1", "s[1]s[1]", "s[1]**2", `s_1 \times s_1`},
	"p[2]/2":            {`\frac12 p_2`, `\frac{p_{2}}{2}`, `\tfrac{1}{2}\,p_2`},
	"2*P[3,1] + P[4]":   {"2P[3,1] + P[4]", "2\\allowbreak\r\nP_{(3,1)} + P_{(4)}", `\begin{align*} & 2 P_{(3,1)} \\ &+ P_{(4)} \end{align*}`},
	"3*x1^2*x2 - x3":    {"3*x1**2*x2 - x3", "3x_{1}^{2}x_{2}-x_{3}", `3 \cdot x_1^2 x_2 − x_3`, "3·x₁²x₂ − x₃", "3x^2_1x_2 – x_3"},
	"x12^-1":            {"x_{12}^{-1}", "x₁₂⁻¹"},
	"beta*(x1 + y1)^2":  {`\beta\left(x_1 + y_1\right)^{2}`, "β(x1 + y1)²"},
	"[3, 1, -1]":        {"[3 1 -1]", "[ 3 1, -1 ]"},
	"[2]":               {"[3 - 1]", "[3-1]", "[(3 -1)]"},
	"[[0, 1], [-1, 0]]": {"[[0 1] [-1 0]]", "[[0 1], [-1 0]]"},
	"perm((1,3),(2,4))": {"perm((1 3)(2 4))", "perm((1 3), (2 4))"},
}

func TestPastedNotation(t *testing.T) {
	for plain, forms := range pasted {
		want := printed(t, plain, "", "text")
		for _, text := range forms {
			assert.Equal(t, want, printed(t, text, "", "text"), text)
		}
	}
}

// unclear maps text that must be refused to a part of the reason.
var unclear = map[string]string{
	"s_{21}":           "write (21) for one part, or (2,1)",
	"s₂₁":              "two readings",
	"s_{31/1}":         "two readings",
	"s_{(2^21)}":       "write ^{21}, or ^2,1",
	"s_{(4/2)}":        "write a skew shape as (4)/(2)",
	"x_12":             "write x_{12}",
	"S(1,3,2)":         "S[1,3,2] for one-line notation, or S[(1,3,2)] for a cycle",
	"S_{(132)}":        "separate its entries with commas",
	"S[12345678910]":   "separate the values with commas",
	"key[032]":         "separate the entries with commas",
	"x1\nx2":           "an operator is missing",
	"2 3":              "an operator is missing",
	"1/2x1":            "write (a/b)*c or a/(b*c)",
	`2\frac{1}{2}`:     "a number before a fraction",
	"s[2](s[1,1])":     "plethysm(f, g)",
	"det([[3 -1]])":    "a minus sign after a space has two readings",
	"[1 000]":          "an operator is missing",
	"qt":               "did you mean q*t?",
	"s[2,1].expand(3)": "vars(3, f)",
	`\{x_1\}`:          "group with ( )",
	`x_1 + \cdots`:     "write out every term",
	`\bar{s}_{2}`:      "no family has the symbol",
}

func TestUnclearNotationIsRefusedWithItsCause(t *testing.T) {
	for text, want := range unclear {
		_, err := resolved(t.Context(), text, nil)
		assert.ErrorContains(t, err, want, text)
	}
}

func resolved(ctx context.Context, text string, to value.Basis) (_ value.Value, err error) {
	defer budget.Catch(&err)
	return value.Resolve(ctx, budget.Must(budget.Must(Compile(text)).Eval(ctx)), to)
}

func written(ctx context.Context, format *output.Format, v value.Value) (_ string, err error) {
	defer budget.Catch(&err)
	var b strings.Builder
	w := output.NewWriter(ctx, &b)
	format.Value(w, v)
	err = w.Flush()
	return b.String(), err
}

// readableFormats returns text and LaTeX, in each notation for permutations.
func readableFormats(t testing.TB) (formats []*output.Format) {
	for _, name := range []string{"text", "latex"} {
		for _, style := range []typeset.Style{{}, {Notation: typeset.OneLine}, {Notation: typeset.Cycles}} {
			f, err := catalog.Find(output.Formats, name).With(style)
			require.NoError(t, err)
			formats = append(formats, f)
		}
	}
	return formats
}

// members returns the text of some members of the family that a basis is made of. Some have entries of two digits.
func members(t *testing.T, b catalog.Basis) (texts []string) {
	if b.Name == "x" {
		return []string{"1", "x1", "x2^3*x12", "x1^-2*x3", "x10^11"}
	}
	if b.With != nil {
		for _, lambda := range []string{"", "1", "2,1", "3,1,1", "2,2"} {
			texts = append(texts, b.Name+"[3; "+lambda+"]")
		}
		return texts
	}
	family := catalog.Find(catalog.Families, b.Name)
	require.NotNil(t, family, b.Name)
	for n := range 5 {
		for i := range family.Index.All(n) {
			texts = append(texts, output.Label{Family: b.Name, Index: i}.String())
		}
	}
	for _, index := range []string{"10", "(9,10)", "(1,2)(3,4)(5,6)(7,9)(8,10)", "0,0,0,0,0,0,0,0,0,1"} {
		if _, err := family.Index.Parse(index); err == nil && (family.Index.Class == value.Permutations) == strings.Contains(index, "(") {
			texts = append(texts, b.Name+"["+index+"]")
		}
	}
	return texts
}

func TestOutputReadsBackInEveryBasis(t *testing.T) {
	coefficients := []string{"1", "-1", "2", "-1/3", "t", "-q*t^10", "(q - t/2)", "-(1 + t)", "2^63", "-2^64/7", "10^150*t", "beta^2", "y12"}
	formats := readableFormats(t)
	for _, b := range catalog.Bases {
		t.Run(b.Name, func(t *testing.T) {
			t.Parallel()
			r, basis, leaves := rand.New(rand.NewPCG(9, 4)), b.Of, members(t, b)
			if b.With != nil {
				basis = budget.Must(b.With("3"))
			}
			for round := range 12 {
				terms := []string{"0"}
				for range round {
					terms = append(terms, coefficients[r.IntN(len(coefficients))]+"*"+leaves[r.IntN(len(leaves))])
				}
				if round == 1 {
					terms = leaves[max(0, len(leaves)-3):]
				}
				v, err := resolved(t.Context(), strings.Join(terms, " + "), basis)
				require.NoError(t, err, terms)
				want := budget.Must(written(t.Context(), catalog.Find(output.Formats, "json"), v))
				for _, format := range formats {
					text := budget.Must(written(t.Context(), format, v))
					back, err := resolved(t.Context(), text, basis)
					require.NoError(t, err, text)
					require.Equal(t, want, budget.Must(written(t.Context(), catalog.Find(output.Formats, "json"), back)), text)
				}
			}
		})
	}
}

func sampleTexts() []string {
	var seeds []string
	for plain, forms := range pasted {
		seeds = append(append(seeds, plain), forms...)
	}
	for text := range unclear {
		seeds = append(seeds, text)
	}
	for _, function := range catalog.Functions {
		seeds = append(seeds, function.Name+"([2,1], 2)")
	}
	slices.Sort(seeds)
	return append(seeds, "sum(S[w] for w in atoms((1,3)) if w(1) > 1)", "pf(x[i] - x[j] for i < j in range(1, 4))", "subs(d(1, x1^2), x1=t) == 1 or not 3 % 2 < 1")
}

func FuzzEval(f *testing.F) {
	for _, seed := range sampleTexts() {
		f.Add(seed)
	}
	formats := readableFormats(f)
	f.Fuzz(func(t *testing.T, text string) { checkAnyText(t, formats, text) })
}

// Splicing whole tokens reaches further into the grammar than changing bytes does.
func TestSplicedTexts(t *testing.T) {
	token := regexp.MustCompile(`\\?[A-Za-z]+|.`)
	r, samples, formats := rand.New(rand.NewPCG(3, 7)), sampleTexts(), readableFormats(t)
	pick := func() []string { return token.FindAllString(samples[r.IntN(len(samples))], -1) }
	for range 1000 {
		tokens := pick()
		for range 1 + r.IntN(2) {
			other := pick()
			at, from := r.IntN(len(tokens)+1), r.IntN(len(other))
			tokens = slices.Replace(tokens, at, min(len(tokens), at+r.IntN(3)), other[from:min(len(other), from+r.IntN(6))]...)
		}
		text := strings.Join(tokens, "")
		assert.NotPanics(t, func() { checkAnyText(t, formats, text) }, text)
	}
}

// checkAnyText checks that text gives a value, a limit or an error that can be shown,
// and that an expansion reads back from its text and its LaTeX.
func checkAnyText(t *testing.T, formats []*output.Format, text string) {
	ctx, cancel := context.WithTimeout(limit.With(t.Context(), limit.Options{Threads: 1, Memory: 1 << 28}), 50*time.Millisecond)
	defer cancel()
	v, err := resolved(ctx, text, nil)
	if placed := new(syntax.Error); errors.As(err, &placed) {
		_, carets := placed.Excerpt()
		assert.Contains(t, carets, "^")
		assert.NotContains(t, strings.ReplaceAll(placed.Error(), text, ""), "%!")
	}
	if e, ok := v.(value.Expansion); err != nil || !ok || e.Len() > 100 {
		return
	}
	for _, format := range formats {
		var same value.Value
		shown, err := written(ctx, format, v)
		if err == nil {
			same, err = resolved(ctx, fmt.Sprintf("%s == %s", shown, text), nil)
		}
		if !limit.Reached(err) {
			truth, _ := same.(value.Truth)
			assert.True(t, truth.Holds, "%s gives %s: %v", text, shown, err)
		}
	}
}
