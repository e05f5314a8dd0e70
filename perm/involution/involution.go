package involution

import (
	"fmt"
	"iter"

	"github.com/schubkit/schubkit/internal/seq"
	"github.com/schubkit/schubkit/internal/window"
	"github.com/schubkit/schubkit/partition"
	"github.com/schubkit/schubkit/perm"
)

// An Involution is a permutation of ℤ that moves finitely many integers and is its own inverse.
type Involution seq.Involution

// New returns w as an involution. It is an error if w has a cycle of three or more integers.
func New(w perm.Perm) (Involution, error) {
	a := window.Of(seq.Perm(w))
	for i := a.First(); i <= a.Last(); i++ {
		if j := a.At(i); a.At(j) != i {
			return Involution{}, fmt.Errorf("not an involution: %d is sent to %d, but %d is sent to %d", i, j, j, a.At(j))
		}
	}
	return Involution(seq.AsInvolution(seq.Perm(w))), nil
}

// Parse reads an involution in any notation of [perm.Parse], such as "(2,4)(5,7)" or "321".
// The forms word: and code: keep their meaning for ordinary permutations.
func Parse(text string) (Involution, error) {
	w, err := perm.Parse(text)
	if err != nil {
		return Involution{}, err
	}
	return New(w)
}

// MustParse is like [Parse] but panics on an error.
func MustParse(text string) Involution { return seq.Must(Parse(text)) }

func (y Involution) window() window.Window { return window.Of(seq.Involution(y)) }

func store(a window.Window) Involution { return Involution(a.Involution()) }

// Perm returns y as a permutation.
func (y Involution) Perm() perm.Perm { return perm.Perm(seq.AsPerm(seq.Involution(y))) }

// At returns y(i), in constant time.
func (y Involution) At(i int) int { return y.Perm().At(i) }

// Size returns the largest positive integer that y moves, or 0 if there is none.
func (y Involution) Size() int { return y.Perm().Size() }

// IsPositive reports whether y fixes every integer below 1.
func (y Involution) IsPositive() bool { return y.Perm().IsPositive() }

// Ints returns the one-line notation without trailing fixed points, as [perm.Perm.Ints] does.
func (y Involution) Ints() []int { return y.Perm().Ints() }

// Cycles returns the pairs a < b = y(a), in increasing order of a.
func (y Involution) Cycles() [][2]int { return pairs(y.window(), false) }

// pairs returns the pairs a < b = w(a) of the window, and if asked the pairs a = b too.
func pairs(w window.Window, withFixed bool) [][2]int {
	var cycles [][2]int
	for a := w.First(); a <= w.Last(); a++ {
		if b := w.At(a); a < b || (withFixed && a == b) {
			cycles = append(cycles, [2]int{a, b})
		}
	}
	return cycles
}

// String returns the cycles, as in "(2,4)(5,7)", or "()" for the identity.
func (y Involution) String() string { return y.window().CycleString() }

// Compare returns -1, 0 or +1 as y is before, equal to or after z in lexicographic order.
func (y Involution) Compare(z Involution) int { return y.Perm().Compare(z.Perm()) }

// Shift returns y ≫ n, which has n added to every entry of its cycles.
// It panics if the result would move an integer beyond ±2^20.
func (y Involution) Shift(n int) Involution { return store(y.window().Shift(n)) }

// Demazure returns w⁻¹∘y∘w, for the product ∘ of [perm.Perm.Demazure].
func (y Involution) Demazure(w perm.Perm) Involution {
	return Involution(seq.AsInvolution(seq.Perm(w.Inverse().Demazure(y.Perm()).Demazure(w))))
}

// Standardize returns [y]_E, as [perm.Perm.Standardize] does. It is an error unless y(E) = E.
func (y Involution) Standardize(set ...int) (Involution, error) {
	w, err := standardize(y.At, set)
	return Involution(seq.AsInvolution(seq.Perm(w))), err
}

// Length returns ℓ̂(y), the common length of the atoms: half the sum of ℓ(y) and the number of
// cycles of two integers.
func (y Involution) Length() int { return y.window().Length(window.Lower) }

// Diagram yields the cells (i,j) of D̂(y), those with j ≤ i < y(j) and j < y(i),
// in lexicographic order (Definition 4.8). There are ℓ̂(y) of them.
func (y Involution) Diagram() iter.Seq2[int, int] { return y.window().Diagram(window.Lower) }

// EssentialSet yields the cells (i,j) of D̂(y) for which neither (i+1,j) nor (i,j+1) is a cell,
// in lexicographic order. It takes at most one step for each inversion.
func (y Involution) EssentialSet() iter.Seq2[int, int] { return y.window().EssentialSet(window.Lower) }

// Code returns ĉ(y), whose part i is the number of cells in row i of D̂(y) (Definition 4.9).
// If y is not positive, it is the code of the least shift of y that is.
func (y Involution) Code() partition.Weak {
	return partition.Weak(seq.NewWeak(nil, y.window().Code(window.Lower)))
}

// Shape returns μ(y), the conjugate of the sorted code (Definition 4.42). It is strict.
func (y Involution) Shape() partition.Partition { return y.Code().Sorted().Conjugate() }

// Descents returns the i with y(i) > y(i+1), in increasing order.
func (y Involution) Descents() []int { return y.Perm().Descents() }

// VisibleInversions yields the pairs i < j with y(j) ≤ min(i, y(i)), in lexicographic order.
// They are the inversions of the minimal atom (Lemma 4.15).
func (y Involution) VisibleInversions() iter.Seq2[int, int] {
	return y.window().Inversions(window.Lower)
}

// MaxVisibleInversion returns the lexicographically largest visible inversion;
// ok is false for the identity.
func (y Involution) MaxVisibleInversion() (q, r int, ok bool) {
	return y.window().MaxInversion(window.Lower)
}

// VisibleDescents returns the i for which (i,i+1) is a visible inversion, in increasing order.
func (y Involution) VisibleDescents() []int { return y.window().Descents(window.Lower) }

// IsGrassmannian reports whether y is I-Grassmannian: whether it has at most one visible descent
// (Definition 4.19). This is weaker than being Grassmannian as a permutation.
func (y Involution) IsGrassmannian() bool { return len(y.VisibleDescents()) <= 1 }

// IsDominant reports whether D̂(y) is the transposed shifted diagram of a strict partition.
// Equivalently, y is positive and avoids 132 (Proposition 4.11).
func (y Involution) IsDominant() bool { return y.Perm().IsDominant() }

// BruhatLeq reports whether y ≤ z in the Bruhat order of permutations, which ℓ̂ grades on involutions.
func (y Involution) BruhatLeq(z Involution) bool { return y.Perm().BruhatLeq(z.Perm()) }

// Covers reports whether y covers z among involutions: z ≤ y and ℓ̂(y) = ℓ̂(z) + 1.
func (y Involution) Covers(z Involution) bool { return y.Length() == z.Length()+1 && z.BruhatLeq(y) }

// ToFPF returns 𝓕(y), which keeps the cycles of y and joins each fixed point to the next or the
// last, so as to agree with Θ far out (Definition 5.13).
// It panics if the result would differ from Θ beyond ±2^20.
func (y Involution) ToFPF() FPF {
	a := y.window().WidenEven(1, 0)
	waiting, found := 0, false
	for i := a.First(); i <= a.Last(); i++ {
		if a.At(i) == i {
			if found {
				a.Pair(waiting, i)
			}
			waiting, found = i, !found
		}
	}
	return storeFPF(a)
}
