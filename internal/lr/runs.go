package lr

import "math/bits"

// The inner loops of the dense method. Each works on integers of the given number of limbs, and
// returns a word that tells whether some result used the bit next to the sign. Until one does,
// no sum can wrap.

const guard = 1 << 62

func overflowed(seen uint64) bool { return int64(seen) < 0 }

// addRun adds src to the start of dst.
func addRun(dst, src []uint64, limbs int) (seen uint64) {
	dst = dst[:len(src)]
	if limbs == 1 {
		i := 0
		for ; i < len(src)-3; i += 4 {
			d, s := (*[4]uint64)(dst[i:]), (*[4]uint64)(src[i:])
			v0, v1, v2, v3 := d[0]+s[0], d[1]+s[1], d[2]+s[2], d[3]+s[3]
			d[0], d[1], d[2], d[3] = v0, v1, v2, v3
			seen |= (v0 + guard) | (v1 + guard) | (v2 + guard) | (v3 + guard)
		}
		for ; i < len(src); i++ {
			v := src[i] + dst[i]
			dst[i] = v
			seen |= v + guard
		}
		return seen
	}
	for i := 0; i < len(src); i += limbs {
		seen |= addLimbs(dst[i:i+limbs], src[i:i+limbs])
	}
	return seen
}

// subRun subtracts src from the start of dst.
func subRun(dst, src []uint64, limbs int) (seen uint64) {
	dst = dst[:len(src)]
	if limbs == 1 {
		for i, v := range src {
			dst[i] -= v
			seen |= dst[i] + guard
		}
		return seen
	}
	for i := 0; i < len(src); i += limbs {
		var borrow uint64
		for j := i; j < i+limbs; j++ {
			dst[j], borrow = bits.Sub64(dst[j], src[j], borrow)
		}
		seen |= dst[i+limbs-1] + guard
	}
	return seen
}

// addEdges adds src to dst along the edges, up to the first that ends outside dst.
func addEdges(dst, src []uint64, edges []edge, limbs int) (seen uint64) {
	if limbs == 1 {
		for _, e := range edges {
			if uint(e.to) >= uint(len(dst)) {
				break
			}
			v := dst[e.to] + src[e.from]
			dst[e.to] = v
			seen |= v + guard
		}
		return seen
	}
	for _, e := range edges {
		to, from := int(e.to)*limbs, int(e.from)*limbs
		if to >= len(dst) {
			break
		}
		seen |= addLimbs(dst[to:to+limbs], src[from:from+limbs])
	}
	return seen
}

// shiftRight divides x by 2^n, where n < 64.
func shiftRight(x []uint64, n int) {
	above := signOf(x)
	for i := len(x) - 1; i >= 0; i-- {
		x[i], above = x[i]>>n|above<<(64-n), x[i]
	}
}

func addLimbs(dst, src []uint64) (seen uint64) {
	var sum, carry uint64
	for i, v := range src {
		sum, carry = bits.Add64(dst[i], v, carry)
		dst[i] = sum
	}
	return sum + guard
}
