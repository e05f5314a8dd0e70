package numeric

import (
	"context"
	"fmt"
	"math"
	"math/big"
	"strconv"
	"strings"

	"github.com/schubkit/schubkit/internal/budget"
)

// MaxDigits is the largest number of digits that [Real.Digits] returns.
const MaxDigits = 10000

// Digits returns x rounded to n significant digits, to the nearest and a tie to an even digit.
// Trailing zeros are kept, so only the number 0 is written "0". A number below 0.0001, or
// with more than n digits before its point, has an exponent, as in "1.50e-7" and "1.27e30".
func (x Real) Digits(ctx context.Context, n int) (text string, err error) {
	defer budget.Catch(&err)
	if n < 1 {
		return "", fmt.Errorf("the number of digits must be positive, and is %d", n)
	}
	if n > MaxDigits {
		return "", budget.TooLarge("%d digits are more than %d", n, MaxDigits)
	}
	m := budget.From(ctx)
	switch sign(m, x.formula(), "the result") {
	case 0:
		return "0", nil
	case -1:
		return "-" + roundPositive(m, x.Neg(), n).String(), nil
	}
	return roundPositive(m, x, n).String(), nil
}

// A decimal is digits·10^exponent.
type decimal struct {
	digits   *big.Int
	exponent int
}

func roundPositive(m *budget.Meter, x Real, n int) decimal {
	if x.node.op == rational {
		return round(x.node.value, n)
	}
	// An interval this narrow holds at most one point at which the rounding changes.
	bits := int(float64(n)*math.Log2(10)) + 24
	v := refine(m, x.node, uint(bits+guardBits), "the result", func(v interval) bool {
		width := new(big.Float).Sub(v.hi, v.lo)
		return v.sign() > 0 && (width.Sign() == 0 || width.MantExp(nil) < v.lo.MantExp(nil)-bits)
	})
	lo, _ := v.lo.Rat(nil)
	hi, _ := v.hi.Rat(nil)
	below, above := round(lo, n), round(hi, n)
	if below.digits.Cmp(above.digits) == 0 {
		return below
	}
	tie := new(big.Rat).Add(below.rat(), above.rat())
	tie.Quo(tie, big.NewRat(2, 1))
	switch sign(m, x.Sub(Rat(tie)).formula(), "ask for one more digit, as the distance of the result from a tie") {
	case -1:
		return below
	case 1:
		return above
	}
	return round(tie, n)
}

func powerOfTen(e int) *big.Int { return new(big.Int).Exp(big.NewInt(10), big.NewInt(int64(e)), nil) }

// shifted returns num/den·10^e as a fraction that is not reduced.
func shifted(num, den *big.Int, e int) (_, _ *big.Int) {
	if e < 0 {
		return num, new(big.Int).Mul(den, powerOfTen(-e))
	}
	return new(big.Int).Mul(num, powerOfTen(e)), den
}

func (d decimal) rat() *big.Rat {
	return new(big.Rat).SetFrac(shifted(d.digits, big.NewInt(1), d.exponent))
}

// round rounds r > 0 to n digits.
func round(r *big.Rat, n int) decimal {
	// The estimate gives too many digits, if anything.
	exponent := int(math.Floor(float64(r.Num().BitLen()-r.Denom().BitLen()-1)*math.Log10(2))) - n
	num, den := shifted(r.Num(), r.Denom(), -exponent)
	for top := powerOfTen(n); ; exponent++ {
		digits, rest := new(big.Int).QuoRem(num, den, new(big.Int))
		if c := rest.Lsh(rest, 1).Cmp(den); c > 0 || c == 0 && digits.Bit(0) == 1 {
			digits.Add(digits, big.NewInt(1))
		}
		if digits.Cmp(top) < 0 {
			return decimal{digits, exponent}
		}
		num, den = shifted(num, den, -1)
	}
}

func (d decimal) String() string {
	digits := d.digits.String()
	point := len(digits) + d.exponent // the number of digits before the point
	switch {
	case d.exponent == 0:
		return digits
	case d.exponent > 0 || point < -3:
		return strings.TrimSuffix(digits[:1]+"."+digits[1:], ".") + "e" + strconv.Itoa(point-1)
	case point > 0:
		return digits[:point] + "." + digits[point:]
	}
	return "0." + strings.Repeat("0", -point) + digits
}
