package numeric

// A sign is found by raising the precision until an interval leaves out 0. A formula in rational
// numbers and roots is a quotient of algebraic integers whose conjugates are at most u and l in
// absolute value, in a field of degree at most D, and if it is not 0 it is at least 1/(u^(D-1)·l).
// See Burnikel, Funke, Mehlhorn, Schirra and Schmitt, A separation bound for real algebraic expressions.

import (
	"context"
	"math"

	"github.com/schubkit/schubkit/internal/budget"
)

const (
	firstPrecision = 64
	// maxPrecision is the last precision that is tried, in bits: about 39,000 digits.
	maxPrecision = 1 << 17
	// maxDegree is the largest index of a root that is known to be algebraic.
	maxDegree = 1 << 12
)

// Sign returns -1, 0 or +1 as x is negative, zero or positive.
func (x Real) Sign(ctx context.Context) (s int, err error) {
	defer budget.Catch(&err)
	return sign(budget.From(ctx), x.formula(), "a number"), nil
}

// sign is [Real.Sign], where noun names the number for a message.
func sign(m *budget.Meter, n *node, noun string) int {
	switch n.op {
	case rational:
		return n.value.Sign()
	case exponential:
		return 1
	}
	gap := math.NaN()
	return refine(m, n, firstPrecision, noun, func(v interval) bool {
		if v.sign() != 0 || v.lo.Cmp(v.hi) == 0 {
			return true
		}
		if math.IsNaN(gap) {
			gap = separation(m, n)
		}
		return float64(v.magnitude()) < -gap
	}).sign()
}

// refine returns the first interval around n that is good enough, doubling the precision each time.
func refine(m *budget.Meter, n *node, prec uint, noun string, enough func(interval) bool) interval {
	for ; ; prec = min(2*prec, maxPrecision) {
		p := newPass(m, prec)
		v := p.enclose(n)
		switch {
		case v.known() && enough(v):
			return v
		case prec < maxPrecision:
		case p.outOfRange:
			budget.Abort(budget.TooLarge("a real number is outside the range from 2^-%d to 2^%[1]d: work with its logarithm", maxExponent))
		case v.known() && v.sign() == 0 && v.magnitude() < 0:
			budget.Abort(budget.TooLarge("%s cannot be told from 0: it is below 10^-%d in absolute value, but not proved to be 0",
				noun, int(float64(-v.magnitude())*math.Log10(2))))
		default:
			budget.Abort(budget.TooLarge("%s is not settled at a precision of %d bits, as too much cancels", noun, maxPrecision))
		}
	}
}

// separation returns a g such that n is 0 or above 2^-g in absolute value. It may be infinite.
func separation(m *budget.Meter, n *node) float64 {
	type height struct{ u, l float64 } // logarithms to base 2
	degree, seen := 1.0, map[*node]height{}
	var bound func(n *node) height
	bound = func(n *node) height {
		h, ok := seen[n]
		if ok || n == nil {
			return h
		}
		m.Tick(64)
		switch a, b := bound(n.a), bound(n.b); n.op {
		case rational:
			h = height{float64(n.value.Num().BitLen()), float64(n.value.Denom().BitLen())}
		case sum:
			h = height{max(a.u+b.l, a.l+b.u) + 1, a.l + b.l}
		case product:
			h = height{a.u + b.u, a.l + b.l}
		case inverse:
			h = height{a.l, a.u}
		case root:
			k := float64(n.index)
			h, degree = height{(a.u + (k-1)*a.l) / k, a.l}, degree*k
		default:
			degree = math.Inf(1)
		}
		seen[n] = h
		return h
	}
	h := bound(n)
	if math.IsInf(degree, 1) {
		return degree
	}
	// The bit lengths are rounded up, and one more u covers the rounding of these sums.
	return degree*h.u + h.l + 1
}
