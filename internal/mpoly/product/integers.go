package product

import (
	"math"
	"math/big"
	"math/bits"

	"github.com/schubkit/schubkit/internal/budget"
	"github.com/schubkit/schubkit/internal/zint"
)

// longWords is the length of the longest integers that are multiplied in one
// call, which takes some milliseconds and cannot be interrupted.
const longWords = 1 << 13

// addProduct adds c[i]·d[j] to sum.
func addProduct(m *budget.Meter, sum *zint.Acc, c *zint.Column, i int, d *zint.Column, j int) {
	var s, t [1]uint64
	_, a := c.Limbs(i, &s)
	_, b := d.Limbs(j, &t)
	if max(len(a), len(b)) > longWords {
		sum.Add(zint.Adopt(MulInts(m, c.At(i).Big(), d.At(j).Big())))
		return
	}
	m.Tick(4 + len(a)*len(b))
	sum.AddProduct(c, i, d, j)
}

// MulInts returns x·y. It takes the first steps of Karatsuba's method itself,
// so as to poll between the pieces.
func MulInts(m *budget.Meter, x, y *big.Int) *big.Int {
	if len(x.Bits()) < len(y.Bits()) {
		x, y = y, x
	}
	long, short := len(x.Bits()), len(y.Bits())
	m.Reserve(int64(long+short) * (bits.UintSize / 8))
	if work := int64(long) * int64(short); work <= longWords*longWords {
		m.Tick(int(work))
		return new(big.Int).Mul(x, y)
	}
	half := (long + 1) / 2
	shift := uint(half) * bits.UintSize
	x1, x0 := split(x, half)
	y1, y0 := split(y, half)
	low, high := MulInts(m, x0, y0), MulInts(m, x1, y1)
	var middle *big.Int
	if y1.Sign() == 0 {
		middle = MulInts(m, x1, y0)
	} else {
		middle = MulInts(m, new(big.Int).Add(x0, x1), new(big.Int).Add(y0, y1))
		middle.Sub(middle, low).Sub(middle, high)
	}
	z := high.Lsh(high, shift).Add(high, middle)
	z.Lsh(z, shift).Add(z, low)
	if x.Sign() != y.Sign() {
		z.Neg(z)
	}
	return z
}

// split cuts |x| below its word n. The parts share the storage of x.
func split(x *big.Int, n int) (high, low *big.Int) {
	words := x.Bits()
	n = min(n, len(words))
	return new(big.Int).SetBits(words[n:]), new(big.Int).SetBits(words[:n:n])
}

// PowInt returns x^n for n ≥ 1. It refuses at once a result that cannot be held.
func PowInt(m *budget.Meter, x zint.Int, n uint64) zint.Int {
	if x.BitLen() <= 1 && n%2 == 0 {
		return x.Abs()
	}
	if x.BitLen() <= 1 {
		return x
	}
	reserveBits(m, log2(x)*float64(n))
	odd := x.Big()
	twos := odd.TrailingZeroBits()
	odd = new(big.Int).Rsh(odd, twos)
	z := odd
	for i := bits.Len64(n) - 2; i >= 0; i-- {
		z = MulInts(m, z, z)
		if n>>i&1 == 1 {
			z = MulInts(m, z, odd)
		}
	}
	return zint.Adopt(z.Lsh(z, twos*uint(n)))
}

// log2 returns the logarithm of |x| ≥ 1, from its leading bits.
func log2(x zint.Int) float64 {
	if small, ok := x.Int64(); ok {
		return math.Log2(math.Abs(float64(small)))
	}
	words := x.View(nil).Bits()
	n := len(words) - 1
	return math.Log2(float64(words[n])) + float64(n)*bits.UintSize
}

// maxBits is the length of the longest integer, which a 32-bit int can count.
const maxBits = 1<<31 - 1

func reserveBits(m *budget.Meter, n float64) {
	if n > maxBits {
		budget.Abort(budget.TooLarge("the power has a number of at least %.3g bits, and the limit is 2^31", n))
	}
	m.Reserve(int64(n / 8))
}
