package numeric

import (
	"context"
	"errors"
	"fmt"
	"math/big"

	"github.com/schubkit/schubkit/internal/budget"
)

// ErrDomain is wrapped by the error for an operation that has no real value, such as the logarithm of 0.
var ErrDomain = errors.New("no real value")

// A Real is a real number, held as the formula that gives it. It is immutable and safe
// to share, and the zero value is 0.
type Real struct {
	_    [0]func() // == would compare formulas, not numbers
	node *node
}

type operation uint8

const (
	rational operation = iota
	sum
	product
	inverse
	root
	logarithm
	exponential
)

// A node is an operation on the operands a and b, which are known to be in its domain.
type node struct {
	op    operation
	a, b  *node
	value *big.Rat // of a rational
	index int64    // of a root
}

// maxExactBits is the size up to which a power of a rational number is computed exactly.
const maxExactBits = 1 << 18

var zero = &node{value: new(big.Rat)}

func of(n node) Real { return Real{node: &n} }

func (x Real) formula() *node {
	if x.node == nil {
		return zero
	}
	return x.node
}

// Int returns the number n.
func Int(n int64) Real { return of(node{value: big.NewRat(n, 1)}) }

// Rat returns the number r, which it does not keep.
func Rat(r *big.Rat) Real { return of(node{value: new(big.Rat).Set(r)}) }

// Rat returns x and true if x is held as a rational number. It may miss one, such as 4^(1/2).
func (x Real) Rat() (*big.Rat, bool) {
	if n := x.formula(); n.op == rational {
		return new(big.Rat).Set(n.value), true
	}
	return nil, false
}

func (n *node) is(k int64) bool {
	return n.op == rational && n.value.IsInt() && n.value.Num().IsInt64() && n.value.Num().Int64() == k
}

func (n *node) isLogOfRational() bool { return n.op == logarithm && n.a.op == rational }

// logOf returns the logarithm of a number that is known to be positive.
func logOf(x Real) Real {
	switch {
	case x.node.is(1):
		return Real{}
	case x.node.op == exponential:
		return Real{node: x.node.a}
	}
	return of(node{op: logarithm, a: x.node})
}

// Add returns x + y.
func (x Real) Add(y Real) Real {
	switch a, b := x.formula(), y.formula(); {
	case a.is(0):
		return y
	case b.is(0):
		return x
	case a.op == rational && b.op == rational:
		return of(node{value: new(big.Rat).Add(a.value, b.value)})
	case a.isLogOfRational() && b.isLogOfRational() && bitsOf(a.a.value)+bitsOf(b.a.value) <= maxLogBits:
		return logOf(Real{node: a.a}.Mul(Real{node: b.a}))
	case a.negates(b) || b.negates(a):
		return Real{}
	default:
		return of(node{op: sum, a: a, b: b})
	}
}

// maxCompared is the number of nodes after which a comparison of two formulas gives up.
const maxCompared = 256

// negates reports whether n is plainly -other.
func (n *node) negates(other *node) bool {
	room := maxCompared
	return n.op == product && n.a.is(-1) && same(n.b, other, &room)
}

func same(a, b *node, room *int) bool {
	if a == b {
		return true
	}
	if *room--; *room < 0 || a.op != b.op || a.index != b.index {
		return false
	}
	if a.op == rational {
		return a.value.Cmp(b.value) == 0
	}
	return same(a.a, b.a, room) && same(a.b, b.b, room)
}

// maxLogBits is the size up to which logarithms of rational numbers are merged into one.
const maxLogBits = 1 << 12

func bitsOf(r *big.Rat) int64 { return int64(r.Num().BitLen()) + int64(r.Denom().BitLen()) }

// Sub returns x - y.
func (x Real) Sub(y Real) Real { return x.Add(y.Neg()) }

// Neg returns -x.
func (x Real) Neg() Real { return Int(-1).Mul(x) }

// Mul returns x·y.
func (x Real) Mul(y Real) Real {
	a, b := x.formula(), y.formula()
	if b.op == rational {
		a, b = b, a
	}
	switch {
	case a.is(0):
		return Real{}
	case a.is(1):
		return Real{node: b}
	case b.op == rational:
		return of(node{value: new(big.Rat).Mul(a.value, b.value)})
	case a.op == exponential && b.op == exponential:
		return Real{node: a.a}.Add(Real{node: b.a}).Exp()
	case a.op == rational && b.isLogOfRational():
		if power, ok := exactPower(b.a.value, a.value, maxLogBits); ok {
			return logOf(power)
		}
	}
	return of(node{op: product, a: a, b: b})
}

// exactPower returns r^k for r ≠ 0, if k is an integer and the result has at most about the given size.
func exactPower(r, k *big.Rat, bits int64) (Real, bool) {
	n := new(big.Int).Abs(k.Num())
	if !k.IsInt() || n.Cmp(big.NewInt(bits/bitsOf(r))) > 0 {
		return Real{}, false
	}
	num, den := new(big.Int).Exp(r.Num(), n, nil), new(big.Int).Exp(r.Denom(), n, nil)
	if k.Sign() < 0 {
		num, den = den, num
	}
	return of(node{value: new(big.Rat).SetFrac(num, den)}), true
}

// Div returns x/y. If y is 0, the error wraps [ErrDomain].
func (x Real) Div(ctx context.Context, y Real) (z Real, err error) {
	defer budget.Catch(&err)
	if sign(budget.From(ctx), y.formula(), "the divisor") == 0 {
		return Real{}, fmt.Errorf("%w: division by zero", ErrDomain)
	}
	return x.Mul(y.inverted()), nil
}

func (x Real) inverted() Real {
	switch n := x.node; n.op {
	case rational:
		return of(node{value: new(big.Rat).Inv(n.value)})
	case exponential:
		return Real{node: n.a}.Neg().Exp()
	default:
		return of(node{op: inverse, a: n})
	}
}

// Log returns the natural logarithm of x. Unless x is positive, the error wraps [ErrDomain].
func (x Real) Log(ctx context.Context) (y Real, err error) {
	defer budget.Catch(&err)
	switch sign(budget.From(ctx), x.formula(), "the argument of log") {
	case 0:
		return Real{}, fmt.Errorf("%w: log needs a positive number, and this one is 0", ErrDomain)
	case -1:
		return Real{}, fmt.Errorf("%w: log needs a positive number, and this one is negative", ErrDomain)
	}
	return logOf(x), nil
}

// Exp returns e^x.
func (x Real) Exp() Real {
	switch n := x.formula(); {
	case n.is(0):
		return Int(1)
	case n.op == logarithm:
		return Real{node: n.a}
	default:
		return of(node{op: exponential, a: n})
	}
}

// Pow returns x^y, with 0^0 = 1. The error wraps [ErrDomain] for a negative power of 0, and for
// a power of a negative number unless y is held as an integer.
func (x Real) Pow(ctx context.Context, y Real) (z Real, err error) {
	defer budget.Catch(&err)
	m, base, exponent := budget.From(ctx), x.formula(), y.formula()
	if base.op == exponential {
		return Real{node: base.a}.Mul(y).Exp(), nil
	}
	whole := exponent.op == rational && exponent.value.IsInt()
	if whole && exponent.value.Sign() >= 0 {
		return power(m, Real{node: base}, exponent.value.Num()), nil
	}
	switch s := sign(m, base, "the base of a power"); {
	case s == 0:
		s = sign(m, exponent, "the exponent of 0")
		if s < 0 {
			return Real{}, fmt.Errorf("%w: 0 has no negative powers", ErrDomain)
		}
		return Int(int64(1 - s)), nil
	case whole || base.is(1):
	case s < 0:
		return Real{}, fmt.Errorf("%w: a power of a negative number needs an exponent that is an exact integer", ErrDomain)
	case exponent.op == rational && exponent.value.Denom().Cmp(big.NewInt(maxDegree)) <= 0:
		x = of(node{op: root, a: base, index: exponent.value.Denom().Int64()})
	default:
		return y.Mul(logOf(x)).Exp(), nil
	}
	if x.node.is(1) {
		return x, nil
	}
	return power(m, x, exponent.value.Num()), nil
}

// power returns x^k, where x is not 0 if k is negative.
func power(m *budget.Meter, x Real, k *big.Int) Real {
	if x.node.op == rational {
		if z, ok := exactPower(x.node.value, new(big.Rat).SetInt(k), maxExactBits); ok {
			return z
		}
	}
	switch k.Sign() {
	case 0:
		return Int(1)
	case -1:
		x, k = x.inverted(), new(big.Int).Neg(k)
	}
	z := x.node
	for i := k.BitLen() - 2; i >= 0; i-- {
		m.Tick(64)
		if z = square(z); k.Bit(i) == 1 {
			z = &node{op: product, a: z, b: x.node}
		}
	}
	return Real{node: z}
}

func square(n *node) *node { return &node{op: product, a: n, b: n} }
