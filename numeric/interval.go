package numeric

// Sums, products and quotients round outward, so their intervals are certain. Logarithms and
// exponentials come from package bigfloat, with guardBits to spare and then widened by one unit.
// Their arguments are first moved to where it is accurate and quick: it loses digits in log near 1
// and in exp near -745, and slows down for exp near 0.

import (
	"math/big"
	"sync"

	"github.com/ALTree/bigfloat"

	"github.com/schubkit/schubkit/internal/budget"
)

const (
	guardBits = 64
	// maxExponent bounds the binary exponent of an end of an interval.
	maxExponent = 1 << 22
)

// bigfloatMutex guards the cache of π in package bigfloat.
var bigfloatMutex sync.Mutex

// An interval holds a number between its two ends, which are never changed.
// The zero interval stands for no knowledge at all.
type interval struct{ lo, hi *big.Float }

func (v interval) known() bool { return v.lo != nil }

// sign is 0 unless all of v has one sign.
func (v interval) sign() int {
	if v.known() && v.lo.Sign() == v.hi.Sign() {
		return v.lo.Sign()
	}
	return 0
}

// magnitude returns an e such that all of v is below 2^e in absolute value.
func (v interval) magnitude() int {
	e := -maxExponent
	for _, end := range [...]*big.Float{v.lo, v.hi} {
		if end.Sign() != 0 {
			e = max(e, end.MantExp(nil))
		}
	}
	return e
}

// A pass encloses the nodes of a formula at one precision.
type pass struct {
	m    *budget.Meter
	prec uint
	seen map[*node]interval
	// outOfRange records that an end of an interval passed maxExponent.
	outOfRange bool
}

func newPass(m *budget.Meter, prec uint) *pass {
	return &pass{m: m, prec: prec, seen: map[*node]interval{}}
}

func (p *pass) down() *big.Float { return new(big.Float).SetPrec(p.prec).SetMode(big.ToNegativeInf) }
func (p *pass) up() *big.Float   { return new(big.Float).SetPrec(p.prec).SetMode(big.ToPositiveInf) }

func (p *pass) enclose(n *node) interval {
	v, ok := p.seen[n]
	if !ok {
		p.m.Tick(256 + int(p.prec))
		if v = p.compute(n); v.known() {
			lo, hi := v.lo.MantExp(nil), v.hi.MantExp(nil)
			if max(lo, hi, -lo, -hi) > maxExponent {
				v, p.outOfRange = interval{}, true
			}
		}
		p.seen[n] = v
	}
	return v
}

func (p *pass) compute(n *node) interval {
	if n.op == rational {
		return interval{p.down().SetRat(n.value), p.up().SetRat(n.value)}
	}
	a := p.enclose(n.a)
	b := a
	if n.b != nil {
		b = p.enclose(n.b)
	}
	switch {
	case !a.known() || !b.known():
		return interval{}
	case n.op == sum:
		return interval{p.down().Add(a.lo, b.lo), p.up().Add(a.hi, b.hi)}
	case n.op == product:
		return p.mul(a, b)
	case n.op == exponential:
		return p.exp(a)
	case a.sign() == 0:
		return interval{} // the operand is not 0, but this precision does not show it
	case n.op == inverse:
		one := big.NewFloat(1)
		return interval{p.down().Quo(one, a.hi), p.up().Quo(one, a.lo)}
	}
	log := interval{p.log(a.lo, p.down()), p.log(a.hi, p.up())}
	if n.op == root {
		k := new(big.Float).SetInt64(n.index)
		return p.exp(interval{p.down().Quo(log.lo, k), p.up().Quo(log.hi, k)})
	}
	return log
}

func (p *pass) mul(a, b interval) (v interval) {
	for _, x := range [...]*big.Float{a.lo, a.hi} {
		for _, y := range [...]*big.Float{b.lo, b.hi} {
			if lo := p.down().Mul(x, y); v.lo == nil || lo.Cmp(v.lo) < 0 {
				v.lo = lo
			}
			if hi := p.up().Mul(x, y); v.hi == nil || hi.Cmp(v.hi) > 0 {
				v.hi = hi
			}
		}
	}
	return v
}

// call returns f(x) for a function of package bigfloat.
func (p *pass) call(f func(*big.Float) *big.Float, x *big.Float) *big.Float {
	p.m.Poll()
	bigfloatMutex.Lock()
	defer bigfloatMutex.Unlock()
	return f(p.guarded().Set(x))
}

func (p *pass) guarded() *big.Float { return new(big.Float).SetPrec(p.prec + guardBits) }

// widen sets bound to y plus or minus 2^(e-prec), in the direction in which bound rounds.
func (p *pass) widen(bound, y *big.Float, e int) *big.Float {
	unit := new(big.Float).SetMantExp(big.NewFloat(1), e-int(p.prec))
	if bound.Mode() == big.ToNegativeInf {
		return bound.Sub(y, unit)
	}
	return bound.Add(y, unit)
}

// log sets bound to a bound on log x, for x > 0.
func (p *pass) log(x, bound *big.Float) *big.Float {
	var y *big.Float
	if e := x.MantExp(nil); e == 0 || e == 1 {
		y = p.guarded().Sub(p.call(bigfloat.Log, new(big.Float).SetMantExp(x, 2)), p.call(bigfloat.Log, big.NewFloat(4)))
	} else {
		y = p.call(bigfloat.Log, x)
	}
	return p.widen(bound, y, max(0, y.MantExp(nil)))
}

func (p *pass) exp(a interval) interval {
	if limit := big.NewFloat(maxExponent); new(big.Float).Abs(a.lo).Cmp(limit) > 0 || new(big.Float).Abs(a.hi).Cmp(limit) > 0 {
		p.outOfRange = true
		return interval{}
	}
	return interval{p.expBound(a.lo, p.down()), p.expBound(a.hi, p.up())}
}

// expBound sets bound to a bound on e^x. Each of at most 22 squarings costs one guard bit.
func (p *pass) expBound(x, bound *big.Float) *big.Float {
	var y *big.Float
	if e := x.MantExp(nil); e <= 0 {
		two := big.NewFloat(2)
		y = p.guarded().Quo(p.call(bigfloat.Exp, p.guarded().Add(x, two)), p.call(bigfloat.Exp, two))
	} else {
		y = p.call(bigfloat.Exp, new(big.Float).SetMantExp(x, 1-e))
		for range e - 1 {
			y.Mul(y, y)
		}
	}
	return p.widen(bound, y, y.MantExp(nil))
}
