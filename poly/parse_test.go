package poly_test

import (
	"math"
	"math/big"
	"math/rand/v2"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/schubkit/schubkit/limit"
	"github.com/schubkit/schubkit/poly"
)

func TestParseValues(t *testing.T) {
	for text, want := range map[string]poly.Poly{
		"2^3^2 - -2^2":            poly.Int(516),
		"1/2/3":                   poly.Rat(big.NewRat(1, 6)),
		"-x1^2 + y3*beta":         poly.Y(3).Mul(poly.Beta()).Sub(poly.Monomial(2)),
		"x1^-2147483648":          poly.Monomial(math.MinInt32),
		"x1^-1*x2":                poly.Monomial(-1, 1),
		"(x1^2 - x2^2)/(x1 - x2)": poly.X(1).Add(poly.X(2)),
		" t - q\r\n":              poly.T().Sub(poly.Q()),
	} {
		got, err := poly.Parse(text)
		require.NoError(t, err, text)
		assert.True(t, want.Equal(got), "%s gave %v", text, got)
	}
}

func TestParseFaults(t *testing.T) {
	for text, want := range map[string]string{
		"x1 +":         "column 5: a value is missing",
		"1 + x0":       "column 5: there is no variable x0",
		"2*z":          `column 3: unknown name "z"`,
		"1 + S[21]":    "column 5: a polynomial is written with",
		"x1^x2":        "column 4: an exponent must be an integer",
		"x1/(x1 + x2)": "column 5: ",
		"1 + t^-1":     "column 5: ",
		"1/0":          "column 3: ",
		"x1 + 0.5":     "column 6: a decimal is not exact",
	} {
		_, err := poly.Parse(text)
		require.ErrorContains(t, err, want, text)
		assert.False(t, limit.Reached(err), text)
	}
	for _, text := range []string{"x99999999999999999999", "y1048577", "x1^2^31", strings.Repeat("-", 2000) + "1"} {
		_, err := poly.Parse(text)
		assert.ErrorIs(t, err, limit.ErrSize, text)
	}
}

func TestParseReadsWhatStringPrints(t *testing.T) {
	r := rand.New(rand.NewPCG(2, 3))
	others := []poly.Poly{poly.Int(1), poly.Y(2), poly.T(), poly.Q(), poly.Beta(), poly.X(70)}
	for range 200 {
		terms := make([]poly.Poly, r.IntN(6))
		for i := range terms {
			c := new(big.Int).Lsh(big.NewInt(r.Int64N(7)-3), r.UintN(3)*40)
			terms[i] = poly.Rat(new(big.Rat).SetFrac(c, big.NewInt(1+r.Int64N(3)))).
				Mul(poly.Monomial(r.IntN(4)-1, r.IntN(300))).Mul(others[r.IntN(len(others))])
		}
		f := poly.Sum(terms...)
		assert.True(t, f.Equal(poly.MustParse(f.String())), f.String())
	}
}
