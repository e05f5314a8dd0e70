// Package zint holds exact integers that cost a machine word while they fit
// one: the value [Int], the pointer-free list [Column] and the running sum
// [Acc].
package zint

import (
	"cmp"
	"math"
	"math/big"
	"math/bits"
	"strconv"
)

// Int is an immutable integer of any size. The zero value is 0.
type Int struct {
	_    [0]func() // == would compare pointers
	word int64     // the value, if wide is nil
	wide *big.Int  // never changed, and never within the range of int64
}

// Of returns v.
func Of(v int64) Int { return Int{word: v} }

// OfUint64 returns v.
func OfUint64(v uint64) Int {
	if v <= math.MaxInt64 {
		return Of(int64(v))
	}
	return Int{wide: new(big.Int).SetUint64(v)}
}

// OfBig returns the value of v, which it does not keep.
func OfBig(v *big.Int) Int {
	if v.IsInt64() {
		return Of(v.Int64())
	}
	return Int{wide: new(big.Int).Set(v)}
}

// Adopt returns the value of v, which the caller must not change afterwards.
func Adopt(v *big.Int) Int {
	if v.IsInt64() {
		return Of(v.Int64())
	}
	return Int{wide: v}
}

// OfWords returns the integer with the given sign and magnitude, least
// significant limb first. It does not keep mag.
func OfWords(neg bool, mag []uint64) Int {
	mag = trim(mag)
	if w, ok := signedWord(neg, mag); ok {
		return Of(w)
	}
	return Adopt(view(new(big.Int), neg, append([]uint64(nil), mag...)))
}

// Int64 returns a and true if a fits an int64.
func (a Int) Int64() (int64, bool) { return a.word, a.wide == nil }

// Big returns a as a new big.Int.
func (a Int) Big() *big.Int {
	if a.wide == nil {
		return big.NewInt(a.word)
	}
	return new(big.Int).Set(a.wide)
}

// View returns a for reading only. It may store the value in scratch.
func (a Int) View(scratch *big.Int) *big.Int {
	if a.wide == nil {
		return scratch.SetInt64(a.word)
	}
	return a.wide
}

func (a Int) read() *big.Int {
	if a.wide == nil {
		return big.NewInt(a.word)
	}
	return a.wide
}

// IsZero reports whether a is 0.
func (a Int) IsZero() bool { return a.word == 0 && a.wide == nil }

// IsOne reports whether a is 1.
func (a Int) IsOne() bool { return a.word == 1 }

// Sign returns -1, 0 or 1.
func (a Int) Sign() int {
	if a.wide != nil {
		return a.wide.Sign()
	}
	return cmp.Compare(a.word, 0)
}

// BitLen returns the number of bits of |a|.
func (a Int) BitLen() int {
	if a.wide != nil {
		return a.wide.BitLen()
	}
	return bits.Len64(abs(a.word))
}

// Cmp returns the sign of a - b.
func (a Int) Cmp(b Int) int {
	switch {
	case a.wide == nil && b.wide == nil:
		return cmp.Compare(a.word, b.word)
	case a.wide == nil:
		return -b.wide.Sign()
	case b.wide == nil:
		return a.wide.Sign()
	}
	return a.wide.Cmp(b.wide)
}

// Add returns a + b.
func (a Int) Add(b Int) Int {
	if s := a.word + b.word; a.wide == nil && b.wide == nil && (a.word^s)&(b.word^s) >= 0 {
		return Of(s)
	}
	return Adopt(new(big.Int).Add(a.read(), b.read()))
}

// Sub returns a - b.
func (a Int) Sub(b Int) Int {
	if d := a.word - b.word; a.wide == nil && b.wide == nil && (a.word^b.word)&(a.word^d) >= 0 {
		return Of(d)
	}
	return Adopt(new(big.Int).Sub(a.read(), b.read()))
}

// Neg returns -a.
func (a Int) Neg() Int { return Int{}.Sub(a) }

// Abs returns |a|.
func (a Int) Abs() Int {
	if a.Sign() < 0 {
		return a.Neg()
	}
	return a
}

// Mul returns a·b.
func (a Int) Mul(b Int) Int {
	if a.wide == nil && b.wide == nil {
		if hi, lo := Mul64(a.word, b.word); hi == int64(lo)>>63 {
			return Of(int64(lo))
		}
	}
	return Adopt(new(big.Int).Mul(a.read(), b.read()))
}

// QuoRem returns the quotient of a by b ≠ 0, rounded toward zero, and the remainder.
func (a Int) QuoRem(b Int) (q, r Int) {
	if a.wide == nil && b.wide == nil && a.word != math.MinInt64 {
		return Of(a.word / b.word), Of(a.word % b.word)
	}
	x, y := new(big.Int).QuoRem(a.read(), b.read(), new(big.Int))
	return Adopt(x), Adopt(y)
}

// QuoExact returns a/b, where b ≠ 0 divides a.
func (a Int) QuoExact(b Int) Int {
	if b.IsOne() {
		return a
	}
	q, _ := a.QuoRem(b)
	return q
}

// GCD returns the greatest common divisor of a and b, which is not negative.
func (a Int) GCD(b Int) Int {
	if a.wide != nil || b.wide != nil {
		return Adopt(new(big.Int).GCD(nil, nil, a.read(), b.read()))
	}
	x, y := abs(a.word), abs(b.word)
	for y != 0 {
		x, y = y, x%y
	}
	return OfUint64(x)
}

// Append appends a in decimal to b.
func (a Int) Append(b []byte) []byte {
	if a.wide == nil {
		return strconv.AppendInt(b, a.word, 10)
	}
	return appendDecimal(b, a.wide.Sign() < 0, limbsOf(a.wide))
}

// String returns a in decimal.
func (a Int) String() string {
	if a.wide == nil {
		return strconv.FormatInt(a.word, 10)
	}
	return a.wide.String()
}

// Mul64 returns the signed 128-bit product of a and b.
func Mul64(a, b int64) (hi int64, lo uint64) {
	h, lo := bits.Mul64(uint64(a), uint64(b))
	return int64(h) - (a>>63)&b - (b>>63)&a, lo
}

func abs(v int64) uint64 { return uint64((v ^ v>>63) - v>>63) }
