package zint

import (
	"encoding/binary"
	"math/big"
	"math/bits"
	"slices"
	"strconv"
)

// shortDecimal is the most limbs that are printed by repeated division,
// which allocates nothing.
const shortDecimal = 8

// appendDecimal appends ±mag, which is trimmed and not zero.
func appendDecimal(b []byte, neg bool, mag []uint64) []byte {
	if len(mag) > shortDecimal {
		return view(new(big.Int), neg, mag).Append(b, 10)
	}
	const groupBase = 1e16
	var limbs [shortDecimal]uint64
	var groups [shortDecimal + 2]uint64
	rest, n := limbs[:copy(limbs[:], mag)], 0
	for ; len(rest) > 1; rest, n = trim(rest), n+1 {
		for i := len(rest) - 1; i >= 0; i-- {
			rest[i], groups[n] = bits.Div64(groups[n], rest[i], groupBase)
		}
	}
	if neg {
		b = append(b, '-')
	}
	b = appendUint(b, rest[0])
	for _, group := range slices.Backward(groups[:n]) {
		b = appendEight(appendEight(b, group/1e8), group%1e8)
	}
	return b
}

// eightDigits returns the digits of v < 10^8 as bytes, the first one lowest.
// It splits v in halves three times, all the pieces at once.
func eightDigits(v uint64) uint64 {
	v = v/1e4 | v%1e4<<32
	high := v * 10486 >> 20 & 0x7f_0000007f // each half over 100
	v = high | (v-100*high)<<16
	high = v * 103 >> 10 & 0xf_000f_000f_000f // each quarter over 10
	return high | (v-10*high)<<8
}

const eightZeros = 0x30303030_30303030

func appendEight(b []byte, v uint64) []byte {
	return binary.LittleEndian.AppendUint64(b, eightDigits(v)+eightZeros)
}

func appendUint(b []byte, v uint64) []byte {
	if v >= 1e8 {
		return appendEight(appendUint(b, v/1e8), v%1e8)
	}
	digits := eightDigits(v)
	zeros := bits.TrailingZeros64(digits|1<<56) / 8
	return binary.LittleEndian.AppendUint64(b, (digits+eightZeros)>>(8*zeros&63))[:len(b)+8-zeros]
}

func appendInt(b []byte, v int64) []byte {
	if v < 0 {
		b = append(b, '-')
	}
	return appendUint(b, abs(v))
}

// A listEntry is the text of a small number and a comma.
type listEntry struct {
	text [4]byte
	size uint8
}

var listEntries = func() (all [256]listEntry) {
	for n := range all {
		e := &all[n]
		e.size = uint8(len(append(strconv.AppendInt(e.text[:0], int64(n), 10), ',')))
	}
	return all
}()

func (e *listEntry) appendTo(b []byte) []byte {
	return binary.LittleEndian.AppendUint32(b, binary.LittleEndian.Uint32(e.text[:]))[:len(b)+int(e.size)]
}

// AppendByteList is AppendList for numbers that are given as bytes.
func AppendByteList(b []byte, ns string) []byte {
	for i := range len(ns) {
		b = listEntries[ns[i]].appendTo(b)
	}
	return b[:len(b)-min(len(ns), 1)]
}

// AppendList appends the numbers in decimal, with commas between them.
func AppendList(b []byte, ns []int) []byte {
	for _, n := range ns {
		if uint(n) < uint(len(listEntries)) {
			b = listEntries[n].appendTo(b)
		} else {
			b = append(appendInt(b, int64(n)), ',')
		}
	}
	return b[:len(b)-min(len(ns), 1)]
}
