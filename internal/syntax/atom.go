package syntax

import (
	"math/big"
	"strings"
)

// IsVariable reports whether a name has the form of a variable: t, q, beta, or x or y with digits.
func IsVariable(name string) bool {
	switch letters := strings.TrimRight(name, "0123456789"); letters {
	case "x", "y":
		return letters != name
	case "t", "q", "beta":
		return letters == name
	}
	return false
}

// Int returns the value of n.
func (n *Number) Int() *big.Int { return decimal(n.Digits) }

// decimal halves a long string of digits, since big.Int.SetString takes quadratic time.
func decimal(digits string) *big.Int {
	const direct = 2000
	if len(digits) <= direct {
		v, _ := new(big.Int).SetString(digits, 10)
		return v
	}
	low := len(digits) / 2
	v := new(big.Int).Exp(big.NewInt(10), big.NewInt(int64(low)), nil)
	v.Mul(v, decimal(digits[:len(digits)-low]))
	return v.Add(v, decimal(digits[len(digits)-low:]))
}

// number returns the node for a number token.
func number(t token) Node {
	if whole, fraction, ok := strings.Cut(t.text, "."); ok {
		return &Decimal{t.Span, whole, fraction}
	}
	return &Number{t.Span, t.text}
}

// Rat returns the value of d.
func (d *Decimal) Rat() *big.Rat {
	return new(big.Rat).SetFrac(decimal(d.Whole+d.Fraction), decimal("1"+strings.Repeat("0", len(d.Fraction))))
}
