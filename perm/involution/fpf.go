package involution

import (
	"fmt"
	"iter"
	"math"

	"github.com/schubkit/schubkit/internal/seq"
	"github.com/schubkit/schubkit/internal/window"
	"github.com/schubkit/schubkit/partition"
	"github.com/schubkit/schubkit/perm"
)

// An FPF is an involution of ℤ that fixes nothing and differs from Θ in finitely many places.
type FPF seq.FPF

// NewFPF returns the FPF that agrees with w where w moves, and with Θ elsewhere. It is an error
// unless w is an involution that moves exactly 1, …, n for an even n ≥ 0, or, if it is not
// positive, exactly the integers from an odd one to an even one.
func NewFPF(w perm.Perm) (FPF, error) {
	y, err := New(w)
	if err != nil {
		return FPF{}, err
	}
	a := y.window().WidenEven(y.window().First(), y.window().Last())
	for i := a.First(); i <= a.Last(); i++ {
		if a.At(i) == i {
			return FPF{}, fmt.Errorf("not a fixed-point-free involution: %d is a fixed point, and all of %d, …, %d must be moved", i, a.First(), a.Last())
		}
	}
	return storeFPF(a), nil
}

// ParseFPF reads an FPF in any notation of [perm.Parse], such as "(1,3)(2,4)" or "4321",
// under the conditions of [NewFPF]. The empty text and "()" are Θ.
func ParseFPF(text string) (FPF, error) {
	w, err := perm.Parse(text)
	if err != nil {
		return FPF{}, err
	}
	return NewFPF(w)
}

// MustParseFPF is like [ParseFPF] but panics on an error.
func MustParseFPF(text string) FPF { return seq.Must(ParseFPF(text)) }

func (z FPF) window() window.Window { return window.Of(seq.FPF(z)) }

func storeFPF(a window.Window) FPF { return FPF(a.FPF()) }

// Perm returns the permutation whose cycles are [FPF.Cycles]. For a positive z it is the
// restriction of z to 1, …, z.Size(), and for Θ it is the identity.
func (z FPF) Perm() perm.Perm { return perm.Perm(seq.AsPerm(seq.FPF(z))) }

// At returns z(i), in constant time. It panics for the least and the greatest int,
// whose images are not ints.
func (z FPF) At(i int) int {
	if v, ok := window.Lookup(seq.FPF(z), i); ok {
		return v
	}
	if i == math.MinInt || i == math.MaxInt {
		window.NeedLetters(i)
	}
	return i - 1 + 2*(i&1)
}

// Size returns the least even n ≥ 0 such that z agrees with Θ above n.
func (z FPF) Size() int { return z.Perm().Size() }

// IsPositive reports whether z agrees with Θ on every integer below 1.
func (z FPF) IsPositive() bool { return z.Perm().IsPositive() }

// Ints returns the one-line notation without trailing cycles (2i-1,2i), in a new slice.
// If z is not positive, the list starts where z first differs from Θ, and not at 1.
func (z FPF) Ints() []int { return z.Perm().Ints() }

// Cycles returns the pairs a < b = z(a) on the positions of [FPF.Ints], in increasing order of a.
func (z FPF) Cycles() [][2]int { return pairs(z.window(), false) }

// String returns [FPF.Cycles], as in "(1,2)(3,5)(4,6)", or "()" for Θ.
func (z FPF) String() string { return z.window().CycleString() }

// Compare returns -1, 0 or +1 as z is before, equal to or after y in lexicographic order.
func (z FPF) Compare(y FPF) int { return seq.FPF(z).Compare(seq.FPF(y)) }

// Shift returns z ≫ n, which has n added to every entry of its cycles. It panics if n is odd,
// since no FPF results, or if the result would differ from Θ beyond ±2^20.
func (z FPF) Shift(n int) FPF {
	if n%2 != 0 {
		panic(fmt.Sprintf("involution: an FPF is shifted by an even number, not by %d", n))
	}
	return storeFPF(z.window().Shift(n))
}

// Conjugate returns w⁻¹zw. It panics if the result would differ from Θ beyond ±2^20.
func (z FPF) Conjugate(w perm.Perm) FPF {
	inverse := window.Of(seq.Perm(w.Inverse()))
	a := z.window().WidenFPF(inverse.First(), inverse.Last())
	inverse = inverse.Widen(a.First(), a.Last())
	for _, cycle := range pairs(a, false) {
		a.Pair(inverse.At(cycle[0]), inverse.At(cycle[1]))
	}
	return storeFPF(a)
}

// Standardize returns [z]_E, as [perm.Perm.Standardize] does, continued by Θ.
// It is an error unless z(E) = E.
func (z FPF) Standardize(set ...int) (FPF, error) {
	w, err := standardize(z.At, set)
	return storeFPF(window.Of(seq.Perm(w))), err
}

// Length returns ℓ̂_FPF(z), the common length of the atoms: the number of crossing pairs of
// cycles plus twice the number of nesting pairs.
func (z FPF) Length() int { return z.window().Length(window.StrictlyLower) }

// Diagram yields the cells (i,j) of D̂_FPF(z), those with j < i < z(j) and j < z(i),
// in lexicographic order (Definition 5.1). There are ℓ̂_FPF(z) of them.
func (z FPF) Diagram() iter.Seq2[int, int] { return z.window().Diagram(window.StrictlyLower) }

// EssentialSet yields the cells (i,j) of D̂_FPF(z) for which neither (i+1,j) nor (i,j+1) is a cell,
// in lexicographic order. It takes at most one step for each inversion.
func (z FPF) EssentialSet() iter.Seq2[int, int] { return z.window().EssentialSet(window.StrictlyLower) }

// Code returns ĉ_FPF(z), whose part i is the number of cells in row i of D̂_FPF(z)
// (Definition 5.2). If z is not positive, it is the code of the least even shift of z that is.
func (z FPF) Code() partition.Weak {
	return partition.Weak(seq.NewWeak(nil, z.window().Code(window.StrictlyLower)))
}

// Shape returns ν(z), the conjugate of the sorted code (Definition 5.44). It is strict.
func (z FPF) Shape() partition.Partition { return z.Code().Sorted().Conjugate() }

// Descents returns the i with z(i) > z(i+1) for which (i,i+1) is not a cycle, in increasing
// order. Conjugating by s_i lowers the length for exactly these i (Proposition 2.21).
func (z FPF) Descents() []int {
	var descents []int
	for _, i := range z.Perm().Descents() {
		if z.At(i) != i+1 {
			descents = append(descents, i)
		}
	}
	return descents
}

// VisibleInversions yields the pairs i < j with z(j) < min(i, z(i)), in lexicographic order.
// They are the inversions of the minimal atom (Lemma 5.9).
func (z FPF) VisibleInversions() iter.Seq2[int, int] {
	return z.window().Inversions(window.StrictlyLower)
}

// MaxVisibleInversion returns the lexicographically largest visible inversion; ok is false for Θ.
func (z FPF) MaxVisibleInversion() (q, r int, ok bool) {
	return z.window().MaxInversion(window.StrictlyLower)
}

// VisibleDescents returns the i for which (i,i+1) is a visible inversion, in increasing order.
func (z FPF) VisibleDescents() []int { return z.window().Descents(window.StrictlyLower) }

// IsGrassmannian reports whether z is FPF-Grassmannian: whether 𝓘(z) is I-Grassmannian
// (Definition 5.17). Such a z may have several visible descents, as (1,3)(2,6)(4,5) has.
func (z FPF) IsGrassmannian() bool { return z.ToInvolution().IsGrassmannian() }

// IsDominant reports whether z is FPF-dominant: whether D̂_FPF(z), moved up one row, is the
// transposed shifted diagram of a strict partition. This differs from avoiding 132.
func (z FPF) IsDominant() bool {
	// The code determines z, so it is enough that the rows have the right lengths.
	code := z.window().Code(window.StrictlyLower)
	for k := 1; k < len(code); k++ {
		if code[k] > code[k-1] && code[k-1] != k-1 {
			return false
		}
	}
	return z.IsPositive()
}

// BruhatLeq reports whether z ≤ y in Bruhat order: as permutations, on an interval outside which
// both agree with Θ (Theorem 3.11).
func (z FPF) BruhatLeq(y FPF) bool {
	a, b := z.window(), y.window()
	return window.BruhatLeq(a.WidenFPF(b.First(), b.Last()), b.WidenFPF(a.First(), a.Last()))
}

// Covers reports whether z covers y in Bruhat order: y ≤ z and ℓ̂_FPF(z) = ℓ̂_FPF(y) + 1.
func (z FPF) Covers(y FPF) bool { return z.Length() == y.Length()+1 && y.BruhatLeq(z) }

// ToInvolution returns 𝓘(z), which keeps each cycle p < q of z for which another cycle has its
// larger end between p and q, and fixes all else (Definition 5.14). [Involution.ToFPF] undoes it.
func (z FPF) ToInvolution() Involution {
	a := z.window()
	lastEnd := a.Offset
	for q := a.First(); q <= a.Last(); q++ {
		if p := a.At(q); p < q {
			if lastEnd < p {
				a.Swap(p, q)
			}
			lastEnd = q
		}
	}
	return store(a)
}
