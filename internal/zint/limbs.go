package zint

import (
	"math"
	"math/big"
	"math/bits"
	"strconv"
	"unsafe"
)

// A magnitude is a []uint64, least significant limb first. On 64-bit machines
// it shares its memory with a big.Int; on others it is copied.

func trim(mag []uint64) []uint64 {
	for len(mag) > 0 && mag[len(mag)-1] == 0 {
		mag = mag[:len(mag)-1]
	}
	return mag
}

// signedWord returns ±mag, for a trimmed mag below 2^63.
func signedWord(neg bool, mag []uint64) (int64, bool) {
	switch {
	case len(mag) == 0:
		return 0, true
	case len(mag) > 1 || mag[0] > math.MaxInt64:
		return 0, false
	case neg:
		return -int64(mag[0]), true
	}
	return int64(mag[0]), true
}

// view points z at ±mag. Neither may be written to while z is in use.
func view(z *big.Int, neg bool, mag []uint64) *big.Int {
	if bits.UintSize == 64 {
		z.SetBits(unsafe.Slice((*big.Word)(unsafe.Pointer(unsafe.SliceData(mag))), len(mag)))
	} else {
		halves := make([]big.Word, 0, 2*len(mag))
		for _, limb := range mag {
			halves = append(halves, big.Word(limb), big.Word(limb>>32))
		}
		z.SetBits(halves)
	}
	if neg {
		z.Neg(z)
	}
	return z
}

// limbsOf returns the magnitude of z, for reading only.
func limbsOf(z *big.Int) []uint64 {
	words := z.Bits()
	if bits.UintSize == 64 {
		return unsafe.Slice((*uint64)(unsafe.Pointer(unsafe.SliceData(words))), len(words))
	}
	mag := make([]uint64, (len(words)+1)/2)
	for i, half := range words {
		mag[i/2] |= uint64(half) << (i % 2 * 32)
	}
	return mag
}

// shortDecimal is the most limbs that are printed by repeated division,
// which allocates nothing.
const shortDecimal = 8

// appendDecimal appends ±mag, which is trimmed and not zero.
func appendDecimal(b []byte, neg bool, mag []uint64) []byte {
	if len(mag) > shortDecimal {
		return view(new(big.Int), neg, mag).Append(b, 10)
	}
	const groupBase, groupDigits = 1e18, 18
	var limbs [shortDecimal]uint64
	var groups [shortDecimal + 1]uint64
	rest, n := limbs[:copy(limbs[:], mag)], 0
	for ; len(rest) > 1; rest, n = trim(rest), n+1 {
		for i := len(rest) - 1; i >= 0; i-- {
			rest[i], groups[n] = bits.Div64(groups[n], rest[i], groupBase)
		}
	}
	if neg {
		b = append(b, '-')
	}
	b = strconv.AppendUint(b, rest[0], 10)
	for n--; n >= 0; n-- {
		// A leading 1 keeps the zeros of the group, and is then overwritten.
		last := b[len(b)-1]
		b = strconv.AppendUint(b[:len(b)-1], groupBase+groups[n], 10)
		b[len(b)-groupDigits-1] = last
	}
	return b
}
