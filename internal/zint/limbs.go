package zint

import (
	"math"
	"math/big"
	"math/bits"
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
