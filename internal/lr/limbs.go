package lr

import (
	"math/bits"

	"github.com/schubkit/schubkit/internal/zint"
)

// The kernels hold an integer as a fixed number of 64-bit limbs in two's complement,
// the least significant first.

// signOf returns the limb that extends x to the left.
func signOf(x []uint64) uint64 { return uint64(int64(x[len(x)-1]) >> 63) }

// extend copies x to dst, which is at least as long.
func extend(dst, x []uint64) {
	sign := signOf(x)
	for i := copy(dst, x); i < len(dst); i++ {
		dst[i] = sign
	}
}

func negate(x []uint64) {
	var borrow uint64
	for i, v := range x {
		x[i], borrow = bits.Sub64(0, v, borrow)
	}
}

// toLimbs writes entry i of column over buf, in few limbs.
func toLimbs(buf []uint64, column *zint.Column, i int) []uint64 {
	var scratch [1]uint64
	negative, magnitude := column.Limbs(i, &scratch)
	buf = append(buf[:0], magnitude...)
	if len(buf) == 0 || signOf(buf) != 0 {
		buf = append(buf, 0)
	}
	if negative {
		negate(buf)
	}
	return buf
}

// appendLimbs appends x to column, and may change x.
func appendLimbs(column *zint.Column, x []uint64) {
	if len(x) == 1 {
		column.AppendInt64(int64(x[0]))
		return
	}
	negative := signOf(x) != 0
	if negative {
		negate(x)
	}
	column.AppendWords(negative, x)
}

func isZero(x []uint64) bool {
	for _, v := range x {
		if v != 0 {
			return false
		}
	}
	return true
}
