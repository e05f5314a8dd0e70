package numeric_test

import (
	"context"
	"math"
	"math/big"
	"math/rand/v2"
	"strconv"
	"sync"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/schubkit/schubkit/internal/budget"
	"github.com/schubkit/schubkit/limit"
	"github.com/schubkit/schubkit/numeric"
	"github.com/schubkit/schubkit/poly"
)

func rat(text string) *big.Rat {
	r, _ := new(big.Rat).SetString(text)
	return r
}

func num(text string) numeric.Real { return numeric.Rat(rat(text)) }

func log(x numeric.Real) numeric.Real { return budget.Must(x.Log(context.Background())) }

func pow(x, y numeric.Real) numeric.Real { return budget.Must(x.Pow(context.Background(), y)) }

func sqrt(x numeric.Real) numeric.Real { return pow(x, num("1/2")) }

func digits(x numeric.Real, n int) string { return budget.Must(x.Digits(context.Background(), n)) }

// The values are from Python's decimal module, at 400 digits.
func TestHardArguments(t *testing.T) {
	one := numeric.Int(1)
	for want, x := range map[string]numeric.Real{
		"2.822350730471937076353440082059782620824e-324":  num("-745").Exp(),
		"5.142658327288802709735979879344991061416e-324":  num("-744.4").Exp(),
		"2.806663360426123179318385818571742708536e43429": num("100000").Exp(),
		"-5.000000000000000000000000000000000000000e-201": log(one.Add(num("1e-100"))).Sub(num("1e-100")),
		"5.000000000000000000000000000000000000000e-121":  num("1e-60").Exp().Sub(one).Sub(num("1e-60")),
		"-690.7755278982137052053974364053092622803":      log(num("1e-300")),
		"2.718281828459045235360287471351303356843":       pow(one.Add(num("1e-30")), num("1e30")),
		"2.665144142690225188650297249873139848274":       pow(num("2"), sqrt(num("2"))),
	} {
		assert.Equal(t, want, digits(x, 40))
	}
}

func TestRounding(t *testing.T) {
	for _, c := range []struct {
		x    numeric.Real
		n    int
		want string
	}{
		{numeric.Real{}, 3, "0"}, {num("1"), 3, "1.00"}, {num("-2/3"), 1, "-0.7"}, {num("999.5"), 3, "1.00e3"},
		{num("999.4"), 3, "999"}, {num("0.0001"), 2, "0.00010"}, {num("0.00001"), 1, "1e-5"}, {num("0.35"), 1, "0.4"},
		{sqrt(num("0.0625")), 1, "0.2"}, {sqrt(num("90.25")), 1, "1e1"}, {sqrt(num("100")), 4, "10.00"},
		{sqrt(num("0.0625").Add(num("1e-80"))), 1, "0.3"}, {sqrt(num("0.1225").Sub(num("1e-80"))), 1, "0.3"},
		{pow(numeric.Real{}, numeric.Real{}), 1, "1"}, {sqrt(numeric.Real{}), 1, "0"}, {pow(log(num("0.5")), num("-3")), 3, "-3.00"},
	} {
		assert.Equal(t, c.want, digits(c.x, c.n))
	}
}

func TestAgreesWithFloat64(t *testing.T) {
	r := rand.New(rand.NewPCG(1, 2))
	for range 60 {
		a, b := math.Exp(4*r.NormFloat64()), float64(r.IntN(81)-40)/8
		x, y := numeric.Rat(new(big.Rat).SetFloat64(a)), numeric.Rat(new(big.Rat).SetFloat64(b))
		got, err := strconv.ParseFloat(digits(pow(x, y).Mul(log(x)).Mul(y.Exp()), 17), 64)
		require.NoError(t, err)
		require.InEpsilon(t, math.Pow(a, b)*math.Log(a)*math.Exp(b), got, 1e-13)
	}
}

// An integer square root checks both log and exp, beyond the digits of π that bigfloat starts with.
func TestManyDigitsAtOnce(t *testing.T) {
	var group sync.WaitGroup
	for _, n := range []int{300, 500, 700, 900} {
		group.Go(func() {
			root := new(big.Int).Sqrt(rat("2e" + strconv.Itoa(2*n)).Num())
			want := root.Quo(root.Add(root, big.NewInt(5)), big.NewInt(10)).String()
			assert.Equal(t, "1."+want[1:], digits(sqrt(num("2")), n))
		})
	}
	group.Wait()
}

func TestExactZeros(t *testing.T) {
	two, three := sqrt(num("2")), sqrt(num("3"))
	for i, x := range []numeric.Real{
		two.Mul(three).Sub(sqrt(num("6"))),
		sqrt(num("5").Add(num("2").Mul(sqrt(num("6"))))).Sub(two).Sub(three),
		pow(num("8"), num("-2/3")).Sub(num("1/4")),
		log(num("12")).Sub(num("2").Mul(log(num("2")))).Sub(log(num("3"))),
		log(num("2")).Exp().Sub(num("2")),
		two.Exp().Sub(sqrt(num("2")).Exp()),
	} {
		assert.Equal(t, "0", digits(x, 30), i)
	}
	assert.Equal(t, "3.54e-201", digits(sqrt(num("2").Add(num("1e-200"))).Sub(two), 3))
}

func TestErrors(t *testing.T) {
	ctx, stop := context.WithCancel(t.Context())
	hiddenZero := sqrt(num("4")).Sub(num("2"))
	failure := func(_ numeric.Real, err error) error { return err }
	for cause, err := range map[string]error{
		"this one is 0":        failure(hiddenZero.Log(ctx)),
		"this one is negative": failure(log(num("0.5")).Log(ctx)),
		"division by zero":     failure(num("1").Div(ctx, hiddenZero)),
		"no negative powers":   failure(hiddenZero.Pow(ctx, num("-0.5"))),
		"of a negative number": failure(num("-8").Pow(ctx, num("1/3"))),
	} {
		require.ErrorIs(t, err, numeric.ErrDomain)
		require.ErrorContains(t, err, cause)
	}
	require.ErrorContains(t, failure(numeric.Eval(ctx, poly.X(2), nil)), "x2 has no value")
	_, err := num("1e9").Exp().Digits(ctx, 5)
	require.ErrorIs(t, err, limit.ErrSize)
	stop()
	_, err = num("1").Exp().Digits(ctx, 5)
	require.ErrorIs(t, err, context.Canceled)
}
