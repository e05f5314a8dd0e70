package zint

import (
	"math"
	"math/big"
	"math/bits"
)

// accLimbs is the longest magnitude that goes into the fixed part of an Acc.
// One limb more is kept, so that no feasible number of additions overflows.
const accLimbs = 3

// Acc is a running sum that allocates nothing once it is warm. Its value is a
// fixed part of 256 bits in two's complement plus a big.Int, which only longer
// summands touch. The zero value is 0. An Acc in use must not be copied.
type Acc struct {
	w0, w1, w2, w3 uint64
	spilled        bool // long counts
	long           *longPart
}

type longPart struct {
	sum, product big.Int
	x, y         big.Int // views
	limbs        [accLimbs + 1]uint64
	factor       [1]uint64
}

// Reset sets a to 0.
func (a *Acc) Reset() { a.w0, a.w1, a.w2, a.w3, a.spilled = 0, 0, 0, 0, false }

func (a *Acc) add256(v0, v1, v2, v3 uint64) {
	var carry uint64
	a.w0, carry = bits.Add64(a.w0, v0, 0)
	a.w1, carry = bits.Add64(a.w1, v1, carry)
	a.w2, carry = bits.Add64(a.w2, v2, carry)
	a.w3, _ = bits.Add64(a.w3, v3, carry)
}

func (a *Acc) add128(hi int64, lo uint64) { a.add256(lo, uint64(hi), uint64(hi>>63), uint64(hi>>63)) }

func (a *Acc) add192(neg bool, v0, v1, v2 uint64) {
	var carry uint64
	if neg {
		carry = 1
	}
	flip := -carry // -v is ^v + 1
	a.w0, carry = bits.Add64(a.w0, v0^flip, carry)
	a.w1, carry = bits.Add64(a.w1, v1^flip, carry)
	a.w2, carry = bits.Add64(a.w2, v2^flip, carry)
	a.w3, _ = bits.Add64(a.w3, flip, carry)
}

// spill returns the long part, ready to be added to.
func (a *Acc) spill() *longPart {
	if a.long == nil {
		a.long = new(longPart)
	}
	if !a.spilled {
		a.long.sum.SetInt64(0)
		a.spilled = true
	}
	return a.long
}

// AddInt64 adds v.
func (a *Acc) AddInt64(v int64) { a.add128(v>>63, uint64(v)) }

// Add adds v.
func (a *Acc) Add(v Int) {
	if v.wide == nil {
		a.AddInt64(v.word)
		return
	}
	a.AddWords(v.wide.Sign() < 0, limbsOf(v.wide))
}

// AddWords adds the integer with the given sign and magnitude.
func (a *Acc) AddWords(neg bool, mag []uint64) {
	switch len(mag) {
	case 0:
	case 1:
		a.add192(neg, mag[0], 0, 0)
	case 2:
		a.add192(neg, mag[0], mag[1], 0)
	case accLimbs:
		a.add192(neg, mag[0], mag[1], mag[2])
	default:
		l := a.spill()
		l.sum.Add(&l.sum, view(&l.x, neg, mag))
	}
}

// AddAt adds entry i of c, or subtracts it if neg is set.
func (a *Acc) AddAt(c *Column, i int, neg bool) {
	w := c.words[i]
	if w >= MinWord {
		if neg {
			w = -w
		}
		a.AddInt64(w)
		return
	}
	sign, mag := c.load(w)
	if len(mag) > accLimbs {
		a.AddWords(sign != neg, mag)
		return
	}
	var v1, v2 uint64
	if len(mag) > 1 {
		v1 = mag[1]
	}
	if len(mag) > 2 {
		v2 = mag[2]
	}
	a.add192(sign != neg, mag[0], v1, v2)
}

// AddProduct adds the product of entry i of c and entry j of d.
func (a *Acc) AddProduct(c *Column, i int, d *Column, j int) {
	v, w := c.words[i], d.words[j]
	if v >= MinWord && w >= MinWord {
		a.add128(Mul64(v, w))
		return
	}
	if v >= MinWord {
		c, v, d, j, w = d, w, c, i, v
	}
	neg, mag := c.load(v)
	if w >= MinWord && len(mag) <= accLimbs {
		var p [accLimbs + 1]uint64
		for k, limb := range mag {
			hi, lo := bits.Mul64(limb, abs(w))
			sum, carry := bits.Add64(p[k], lo, 0)
			p[k], p[k+1] = sum, hi+carry
		}
		if p[accLimbs] == 0 {
			a.add192(neg != (w < 0), p[0], p[1], p[2])
			return
		}
	}
	l := a.spill()
	negD, magD := d.Limbs(j, &l.factor)
	l.product.Mul(view(&l.x, neg, mag), view(&l.y, negD, magD))
	l.sum.Add(&l.sum, &l.product)
}

// fixed returns the sign and the magnitude of the fixed part.
func (a *Acc) fixed() (neg bool, mag [accLimbs + 1]uint64) {
	if int64(a.w3) >= 0 {
		return false, [...]uint64{a.w0, a.w1, a.w2, a.w3}
	}
	var borrow uint64
	mag[0], borrow = bits.Sub64(0, a.w0, 0)
	mag[1], borrow = bits.Sub64(0, a.w1, borrow)
	mag[2], borrow = bits.Sub64(0, a.w2, borrow)
	mag[3], _ = bits.Sub64(0, a.w3, borrow)
	return true, mag
}

// total moves the fixed part into the long one and returns that.
func (a *Acc) total() *big.Int {
	l := a.spill()
	if a.w0|a.w1|a.w2|a.w3 != 0 {
		var neg bool
		neg, l.limbs = a.fixed()
		l.sum.Add(&l.sum, view(&l.x, neg, l.limbs[:]))
		a.w0, a.w1, a.w2, a.w3 = 0, 0, 0, 0
	}
	return &l.sum
}

// Word returns the sum and true if it is held as a value that satisfies IsWord.
func (a *Acc) Word() (int64, bool) {
	w := int64(a.w0)
	sign := uint64(w >> 63)
	return w, (a.w1^sign)|(a.w2^sign)|(a.w3^sign) == 0 && !a.spilled && IsWord(w)
}

// IsZero reports whether the sum is 0.
func (a *Acc) IsZero() bool {
	if a.spilled {
		return a.total().Sign() == 0
	}
	return a.w0|a.w1|a.w2|a.w3 == 0
}

// Int returns the sum.
func (a *Acc) Int() Int {
	if a.spilled {
		return OfBig(a.total())
	}
	neg, mag := a.fixed()
	return OfWords(neg, mag[:])
}

// AppendAcc appends the sum in a, which keeps its value.
func (c *Column) AppendAcc(a *Acc) {
	if !c.AppendNonzero(a) {
		c.words = append(c.words, 0)
	}
}

// append256 appends a value in two's complement that is no plain word. It
// writes all four limbs and then keeps those that count, so it needs no loop.
func (c *Column) append256(w0, w1, w2, w3 uint64) {
	const size = 1 + accLimbs + 1
	sign := uint64(int64(w3) >> 63)
	var borrow uint64
	w0, borrow = bits.Sub64(w0^sign, sign, 0)
	w1, borrow = bits.Sub64(w1^sign, sign, borrow)
	w2, borrow = bits.Sub64(w2^sign, sign, borrow)
	w3, _ = bits.Sub64(w3^sign, sign, borrow)
	n := 1
	if w1 != 0 {
		n = 2
	}
	if w2 != 0 {
		n = 3
	}
	if w3 != 0 {
		n = 4
	}
	if cap(c.slab)-len(c.slab) < size {
		c.growSlab(size)
	}
	at := len(c.slab)
	entry := c.slab[at : at+size]
	entry[0], entry[1], entry[2], entry[3], entry[4] = uint64(n)<<1|sign&1, w0, w1, w2, w3
	c.slab = c.slab[:at+1+n]
	c.words = append(c.words, math.MinInt64+int64(at))
}

// AppendNonzero appends the sum in a unless it is 0, and reports whether it did.
func (c *Column) AppendNonzero(a *Acc) bool {
	w, plain := a.Word()
	switch {
	case plain && w == 0, a.spilled && a.total().Sign() == 0:
		return false
	case plain:
		c.words = append(c.words, w)
	case a.spilled:
		c.AppendBig(a.total())
	default:
		c.append256(a.w0, a.w1, a.w2, a.w3)
	}
	return true
}
