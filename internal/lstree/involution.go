package lstree

// The settings of involutions and of fixed-point-free involutions, whose leaves
// give Schur P-functions. The offset of a window for FPFs is even.
var (
	Involutions Setting = involutions{}
	FPFs        Setting = fpfs{}
)

type involutions struct{}

func (involutions) name() string { return "I" }

func (involutions) trim(z *Window) { z.trimBackground(0) }

// lower undoes the largest visible inversion (q, r), where z(r) ≤ min(q, z(q)).
func (involutions) lower(z []int32) (int, bool) {
	if iGrassmannian(z) {
		return 0, false
	}
	q, r := lastVisibleInversion(z, 1)
	if int(z[q]) == r {
		z[q], z[r] = int32(q), int32(r)
	} else {
		conjugate(z, q, r)
	}
	return int(z[q]), true
}

// covers lists the τ_ip(y) that cover y. If p is a fixed point, both ends of a
// cycle on its left give the same one, and the right end stands for it.
func (involutions) covers(moves []int32, y []int32, p int) []int32 {
	if int(y[p]) == p {
		return coversWithoutOpeners(moves, y, p)
	}
	return leftCovers(moves, y, p)
}

// raise applies τ_ip, for a position p ≤ y(p).
func (involutions) raise(z *Window, i, p int) {
	if i == outside {
		z.widen(0)
		i, p = 0, p+1
	}
	y := z.Line
	k, q := int(y[i]), int(y[p])
	if i <= k && k < p {
		// Two cycles side by side, trivial or not, join into one.
		y[k], y[p] = int32(k), int32(p)
		y[i], y[q] = int32(q), int32(i)
	} else {
		conjugate(y, i, p)
	}
	z.trimBackground(0)
}

// shape succeeds on every vexillary z, which includes the I-Grassmannian ones.
// The shape of z as a permutation is then symmetric, and the index of the
// P-function is its half on and above the diagonal.
func (involutions) shape(z []int32, s *shapeBuffer) bool {
	if !(perms{}).shape(z, s) {
		return false
	}
	k := 0
	for ; k < len(s.parts) && int(s.parts[k]) > k; k++ {
		s.parts[k] -= int32(k)
	}
	s.parts = s.parts[:k]
	return true
}

// firstCloser returns the least right end of a cycle, or len(z).
func firstCloser(z []int32) int {
	for j, v := range z {
		if int(v) < j {
			return j
		}
	}
	return len(z)
}

// iGrassmannian reports whether the trimmed z is (φ_1, n+1)…(φ_r, n+r) with φ increasing.
func iGrassmannian(z []int32) bool {
	for j := firstCloser(z) + 1; j < len(z); j++ {
		if z[j] < z[j-1] || int(z[j]) >= j {
			return false
		}
	}
	return true
}

type fpfs struct{}

func (fpfs) name() string { return "F" }

func (fpfs) trim(z *Window) { z.trimBackground(1) }

// lower undoes the largest FPF-visible inversion (q, r), where z(r) < min(q, z(q)).
func (fpfs) lower(z []int32) (int, bool) {
	if _, _, ok := fpfGrassmannian(z); ok {
		return 0, false
	}
	q, r := lastVisibleInversion(z, 0)
	conjugate(z, q, r)
	return int(z[q]), true
}

// covers lists the (i,p)y(i,p) that cover y. The left end of a cycle on the left
// of p would raise the length by two.
func (fpfs) covers(moves []int32, y []int32, p int) []int32 {
	return coversWithoutOpeners(moves, y, p)
}

func (fpfs) raise(y *Window, i, p int) {
	if i == outside {
		y.widen(1, 0)
		i, p = 1, p+2
	}
	conjugate(y.Line, i, p)
	y.trimBackground(1)
}

// shape gives (n-φ_1, …, n-φ_r) for 𝓘(z) = (φ_1, n+1)…(φ_r, n+r). The last part may be 0.
func (fpfs) shape(z []int32, s *shapeBuffer) bool {
	n, end, ok := fpfGrassmannian(z)
	if !ok {
		return false
	}
	s.parts = s.parts[:0]
	for _, phi := range z[n:end] {
		if part := int32(n) - 1 - phi; part > 0 {
			s.parts = append(s.parts, part)
		}
	}
	return true
}

// fpfGrassmannian reports whether 𝓘(z) is I-Grassmannian, and then returns the
// range of the right ends of its cycles. Those are the cycles of z that pass
// over the right end of another.
func fpfGrassmannian(z []int32) (n, end int, ok bool) {
	lastCloser := -1
	for j, v := range z {
		if int(v) > j {
			continue
		}
		if lastCloser > int(v) {
			if end == 0 {
				n = j
			} else if end != j || v < z[j-1] {
				return 0, 0, false
			}
			end = j + 1
		}
		lastCloser = j
	}
	return n, end, true
}

// lastVisibleInversion returns the largest q < r with z(r) < min(q+slack, z(q)).
// There must be one.
func lastVisibleInversion(z []int32, slack int32) (q, r int) {
	q = len(z) - 2
	for z[q+1] >= min(int32(q)+slack, z[q]) {
		q--
	}
	r = len(z) - 1
	for z[r] >= min(int32(q)+slack, z[q]) {
		r--
	}
	return q, r
}

// coversWithoutOpeners is leftCovers without the positions i < y(i) < p.
func coversWithoutOpeners(moves []int32, y []int32, p int) []int32 {
	k := len(moves)
	moves = leftCovers(moves, y, p)
	for _, i := range moves[k:] {
		if i == outside || y[i] <= i || int(y[i]) > p {
			moves[k] = i
			k++
		}
	}
	return moves[:k]
}

// conjugate replaces z by (i,j)z(i,j), where (i,j) is not a cycle of z.
func conjugate(z []int32, i, j int) {
	a, b := z[i], z[j]
	z[a], z[b] = int32(j), int32(i)
	z[i], z[j] = z[j], z[i]
}
