package poly_test

import (
	"fmt"
	"math/big"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/schubkit/schubkit/limit"
	"github.com/schubkit/schubkit/poly"
)

func TestStringIsCanonicalInput(t *testing.T) {
	for _, text := range []string{
		"0", "-1", "-1/2", "-x1", "-x1 - 1", "11*x1^10 - 21*x1^9 + 1", "x1^2 + 2*x1*x2 - 1/2*t",
		"-1/11*x1000*y3 + t*q*beta^12", "x1^2147483647 + 1 - x1^-2147483647",
		"-18446744073709551616*x1 - 1000000000000000000000000000000000000001/3",
	} {
		assert.Equal(t, text, poly.MustParse(text).String())
	}
}

func TestIntegersAllocateNothing(t *testing.T) {
	var f poly.Poly
	assert.Zero(t, testing.AllocsPerRun(10, func() { f = poly.Int(6).Mul(poly.Int(7)).Sub(poly.Int(2)).Neg().Add(poly.Poly{}) }))
	n, ok := f.Int64()
	assert.True(t, ok)
	assert.EqualValues(t, -40, n)
}

func TestInspection(t *testing.T) {
	f := poly.MustParse("3*x1^2*x3^-1*t - x1^2*x3^-1 + x2^4*y2/2 + 5")
	x1, x3 := poly.XVar(1), poly.XVar(3)
	assert.Equal(t, "[x1 x2 x3 y2 t]", fmt.Sprint(f.Vars()))
	assert.Equal(t, 3, f.NumX())
	assert.EqualValues(t, 4, f.Degree())
	assert.Equal(t, "-1 0", fmt.Sprint(f.DegreesIn(x3)))
	assert.False(t, f.IsHomogeneous())
	assert.True(t, f.HomogeneousPart(1).IsHomogeneous())
	assert.Equal(t, "3*t - 1", f.XCoeff(2, 0, -1, 0).String())
	assert.True(t, f.XCoeff(0, 0, 0, 1).IsZero())
	assert.Equal(t, "-1", f.Coeff(poly.Power{Var: x1, Exp: 1}, poly.Power{Var: x3, Exp: -1}, poly.Power{Var: x1, Exp: 1}).RatString())
	assert.Equal(t, "5", f.Coeff().RatString())
	assert.Equal(t, "1/2*y2 + 3*t + 4", f.Ones().String())
	assert.Equal(t, "15/2", f.CoeffSum().RatString())

	var seen []string
	for degree, part := range f.HomogeneousParts() {
		seen = append(seen, fmt.Sprintf("%d: %v", degree, part))
	}
	assert.Equal(t, []string{"0: 5", "1: 3*x1^2*x3^-1*t - x1^2*x3^-1", "4: 1/2*x2^4*y2"}, seen)

	var sum poly.Poly
	for monomial, c := range f.Terms() {
		term := poly.Rat(c)
		for _, p := range monomial {
			term = term.Mul(p.Var.Poly().Pow(p.Exp))
		}
		sum = sum.Add(term)
	}
	assert.True(t, sum.Equal(f))

	_, constant := f.Rat()
	assert.False(t, constant)
	r, _ := poly.BigInt(big.NewInt(-7)).Rat()
	assert.Equal(t, "-7", r.RatString())
}

func TestPermuteSendsXiToXwi(t *testing.T) {
	f := poly.MustParse("x1^2*x2*y1")
	g, err := f.Permute(t.Context(), func(i int) int { return i%3 + 1 })
	require.NoError(t, err)
	assert.Equal(t, "x2^2*x3*y1", g.String())
	_, err = f.Permute(t.Context(), func(int) int { return 4 })
	assert.ErrorContains(t, err, "two variables are sent to x4")
	_, err = f.Permute(t.Context(), func(i int) int { return i - 1 })
	assert.ErrorContains(t, err, "no variable x0")
}

func TestUndefinedResultsAreBadInput(t *testing.T) {
	refused := func(err error, cause string) {
		t.Helper()
		assert.ErrorContains(t, err, cause)
		assert.False(t, limit.Reached(err))
	}
	for _, c := range [][3]string{
		{"x1", "0", "division by zero"}, {"0", "0", "division by zero"}, {"x1", "t", "not exact"},
		{"x1^2 + 1", "x1 + 1", "not exact"}, {"x1^2 + 2", "2*x1 + 1", "not exact"}, {"1", "1 - x1", "not exact"},
	} {
		_, err := poly.MustParse(c[0]).Div(t.Context(), poly.MustParse(c[1]))
		refused(err, c[2])
	}
	for value, cause := range map[string]string{"0": "division by zero", "x2 + 1": "single term", "t": "t^-1"} {
		_, err := poly.MustParse("x1^-1 + x2").Subs(t.Context(), map[poly.Var]poly.Poly{poly.XVar(1): poly.MustParse(value)})
		refused(err, cause)
	}
}
