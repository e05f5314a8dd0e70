package involution

import (
	"slices"

	"github.com/schubkit/schubkit/internal/window"
)

// A move is a row of the table that defines τ_ij.
type move struct {
	cycles [3][2]int // the cycles and fixed points that it makes; one may be listed twice
	i, j   int       // it raises ℓ̂ by exactly 1 when y·(i,j) covers y (Theorem 3.7)
}

// findMove returns the move that τ_ij makes on y, for i < j, if it changes y.
func findMove(y window.Window, i, j int) (move, bool) {
	// Name the two cycles (a,b) and (c,d), with a ≤ b, c ≤ d and a ≤ c.
	a, b := min(i, y.At(i)), max(i, y.At(i))
	c, d := min(j, y.At(j)), max(j, y.At(j))
	switch {
	case c <= a || d <= b: // one cycle, or two that nest, or cross with i and j in the middle
		return move{}, false
	case c < b: // crossing cycles come to nest
		return move{[3][2]int{{a, d}, {c, b}, {c, b}}, b, d}, true
	case a < b && c < d && i == b && j == c: // cycles side by side come to cross
		return move{[3][2]int{{a, c}, {b, d}, {b, d}}, b, c}, true
	case a == b: // a fixed point takes over the nearer end of the cycle to its right
		return move{[3][2]int{{c, c}, {a, d}, {a, d}}, a, c}, true
	}
	// The outer ends are joined, and the inner ends become fixed.
	return move{[3][2]int{{b, b}, {c, c}, {a, d}}, b, d}, true
}

func (m move) apply(y window.Window) Involution {
	y = y.Clone()
	for _, cycle := range m.cycles {
		y.Pair(cycle[0], cycle[1])
	}
	return store(y)
}

// Tau returns τ_ij(y) (Theorem 3.5 and Table 1). It agrees with y outside the set
// {i, j, y(i), y(j)}, which we write as a < b < c < d or fewer letters, and on that set:
//
//	y                 (i,j)                  τ_ij(y)
//	a, b fixed        (a,b)                  (a,b)
//	(a,b), c fixed    (b,c), (a,c)           (a,c), b fixed
//	(b,c), a fixed    (a,b), (a,c)           (a,c), b fixed
//	(a,b)(c,d)        (b,c)                  (a,c)(b,d)
//	(a,b)(c,d)        (a,c), (b,d), (a,d)    (a,d), b and c fixed
//	(a,c)(b,d)        (a,b), (c,d), (a,d)    (a,d)(b,c)
//
// It is y when no row fits. The length may rise by more than 1. The order of i and j does not
// matter; Tau panics if either is beyond ±2^20.
func (y Involution) Tau(i, j int) Involution {
	window.NeedLetters(i, j)
	i, j = min(i, j), max(i, j)
	a := y.window().Widen(i, j)
	if m, ok := findMove(a, i, j); ok {
		return m.apply(a)
	}
	return y
}

// PhiPlus returns the set Φ̂⁺(y,r) of the τ_rj(y) with j > r whose length is ℓ̂(y) + 1, in
// lexicographic order. It panics if one of them would move an integer beyond ±2^20, or they do
// not fit in memory.
func (y Involution) PhiPlus(r int) []Involution { return y.phi(r, window.Right) }

// PhiMinus returns the set Φ̂⁻(y,r) of the τ_ir(y) with i < r whose length is ℓ̂(y) + 1, in
// lexicographic order. Here i may be below 1. It panics as [Involution.PhiPlus] does.
func (y Involution) PhiMinus(r int) []Involution { return y.phi(r, window.Left) }

func (y Involution) phi(r, side int) []Involution {
	window.NeedLetters(r)
	a := y.window()
	a = a.Widen(min(a.First(), r)-1, max(a.Last(), r)+1)
	var moves []move
	for s := r + side; a.First() <= s && s <= a.Last(); s += side {
		if m, ok := findMove(a, min(r, s), max(r, s)); ok && a.NoneBetween(m.i, m.j) {
			moves = append(moves, m)
		}
	}
	window.NeedMemory(len(moves), a.StoredBytes())
	var covers []Involution
	for _, m := range moves {
		covers = append(covers, m.apply(a))
	}
	slices.SortFunc(covers, Involution.Compare)
	return slices.Compact(covers)
}

// Eta returns η(y), the involution below y with τ_qr(η(y)) = y for the largest visible inversion
// (q,r) (Proposition-Definition 4.30): y without the cycle (q,r) if it has that cycle, and
// otherwise (q,r)y(q,r). For the identity, where η is not defined, it returns the identity.
func (y Involution) Eta() Involution {
	a := y.window()
	q, r, ok := a.MaxInversion(window.Lower)
	switch {
	case !ok:
		return y
	case a.At(q) == r:
		a.Swap(q, r)
	default:
		a.Conjugate(q, r)
	}
	return store(a)
}

// PsiPlus returns the set Ψ̂⁺(z,r) of the (r,j)z(r,j) with j > r whose length is ℓ̂_FPF(z) + 1, in
// lexicographic order. It panics if one of them would differ from Θ beyond ±2^20, or they do not
// fit in memory.
func (z FPF) PsiPlus(r int) []FPF { return z.psi(r, window.Right) }

// PsiMinus returns the set Ψ̂⁻(z,r) of the (i,r)z(i,r) with i < r whose length is ℓ̂_FPF(z) + 1, in
// lexicographic order. Here i may be below 1. It panics as [FPF.PsiPlus] does.
func (z FPF) PsiMinus(r int) []FPF { return z.psi(r, window.Left) }

// psi follows Proposition 3.13.
func (z FPF) psi(r, side int) []FPF {
	window.NeedLetters(r)
	a := z.window()
	a = a.WidenFPF(min(a.First(), r)-2, max(a.Last(), r)+2)
	ends := slices.Collect(a.Raising(r, side))
	window.NeedMemory(len(ends), a.StoredBytes())
	var covers []FPF
	for _, s := range ends {
		i, j := min(r, s), max(r, s)
		apart := max(i, a.At(i)) < min(j, a.At(j))
		if apart && (i < a.At(i)) == (j < a.At(j)) {
			continue // two cycles side by side would come to nest, which adds 2 to the length
		}
		cover := a.Clone()
		cover.Conjugate(i, j)
		covers = append(covers, storeFPF(cover))
	}
	slices.SortFunc(covers, FPF.Compare)
	return slices.Compact(covers)
}

// Eta returns η_FPF(z) = (q,r)z(q,r), for the largest visible inversion (q,r) (Definition 5.26).
// For Θ, where η_FPF is not defined, it returns Θ.
func (z FPF) Eta() FPF {
	a := z.window()
	if q, r, ok := a.MaxInversion(window.StrictlyLower); ok {
		a.Conjugate(q, r)
	}
	return storeFPF(a)
}
