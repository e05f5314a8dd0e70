package symbasis

import "slices"

// Morris's rule is the Murnaghan–Nakayama rule for strict partitions. A bar of odd size k is
// k cells of one row, or two whole rows whose lengths sum to k. Its sign counts the parts that
// lie between its two ends. See Macdonald, Section III.8, Example 11.

// place returns the number of parts above v, and whether v is a part.
func place(shape []int, v int) (int, bool) {
	return slices.BinarySearchFunc(shape, v, func(p, v int) int { return v - p })
}

// addBars is the rule for p_k·P_λ, where k is odd.
func addBars() rule {
	var out []int
	return func(shape []int, s step, emit emitter) {
		for i := range len(shape) + 1 {
			v := part(shape, i) + s.k
			if j, taken := place(shape, v); !taken {
				out = append(append(out[:0], shape[:i]...), shape[min(i+1, len(shape)):]...)
				out = slices.Insert(out, j, v)
				emit(out, sign(i-j))
			}
		}
		for r := 1; 2*r < s.k; r++ {
			i, longTaken := place(shape, s.k-r)
			j, shortTaken := place(shape, r)
			if !longTaken && !shortTaken {
				out = slices.Insert(slices.Insert(append(out[:0], shape...), j, r), i, s.k-r)
				emit(out, 2*sign(r+j-i))
			}
		}
	}
}

// removeBars applies to P_λ the adjoint of the product by p_k in the Hall inner product.
func removeBars() rule {
	var out []int
	return func(shape []int, s step, emit emitter) {
		if s.k%2 == 0 {
			return
		}
		for i, p := range shape {
			v := p - s.k
			j, taken := place(shape, max(v, -v))
			switch out = without(out, shape, i); {
			case v == 0:
				emit(out, sign(j-1-i))
			case v > 0 && !taken:
				emit(slices.Insert(out, j-1, v), 2*sign(j-1-i))
			case v < 0 && taken && j > i:
				emit(slices.Delete(out, j-1, j), sign(j-1-i-v))
			}
		}
	}
}
