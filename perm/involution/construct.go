package involution

import (
	"errors"
	"fmt"
	"slices"

	"github.com/schubkit/schubkit/internal/budget"
	"github.com/schubkit/schubkit/internal/seq"
	"github.com/schubkit/schubkit/internal/window"
	"github.com/schubkit/schubkit/partition"
	"github.com/schubkit/schubkit/perm"
)

// Grassmannian returns the I-Grassmannian involution (φ_1,n+1)(φ_2,n+2)⋯(φ_r,n+r), for
// 1 ≤ φ_1 < … < φ_r ≤ n. Its shape is (n+1-φ_1, …, n+1-φ_r) (Proposition-Definition 4.20).
func Grassmannian(phi []int, n int) (Involution, error) {
	if n < 0 {
		return Involution{}, fmt.Errorf("a Grassmannian involution needs n ≥ 0, not %d", n)
	}
	if err := window.CheckLetter(n); err != nil {
		return Involution{}, err
	}
	cycles := make([][]int, len(phi))
	for k, a := range phi {
		if a < 1 || a > n || (k > 0 && a <= phi[k-1]) {
			return Involution{}, fmt.Errorf("phi must increase strictly within 1, …, %d, but entry %d is %d", n, k+1, a)
		}
		cycles[k] = []int{a, n + k + 1}
	}
	w, err := perm.FromCycles(cycles...)
	return Involution(seq.AsInvolution(seq.Perm(w))), err
}

// GrassmannianFPF returns 𝓕(y) for y = [Grassmannian](phi, n). It is FPF-Grassmannian,
// of shape (n-φ_1, …, n-φ_r). Different arguments may give the same value.
func GrassmannianFPF(phi []int, n int) (FPF, error) {
	y, err := Grassmannian(phi, n)
	return y.ToFPF(), err
}

// FromCode returns the positive involution with the given [Involution.Code].
// It is an error if there is none.
func FromCode(code ...int) (Involution, error) {
	word, err := minAtomWord(code)
	if err != nil {
		return Involution{}, err
	}
	// The cycles are the descents of the word.
	a := window.Window{}.Widen(1, word.Last())
	for i := 1; i < word.Last(); i++ {
		if word.At(i) > word.At(i+1) {
			a.Pair(word.At(i), word.At(i+1))
			i++
		}
	}
	if !hasCode(a, window.Lower, code) {
		return Involution{}, errors.New("no involution has this code")
	}
	return store(a), nil
}

// FromCodeFPF returns the positive FPF with the given [FPF.Code]. It is an error if there is none.
func FromCodeFPF(code ...int) (FPF, error) {
	word, err := minAtomWord(code)
	if err != nil {
		return FPF{}, err
	}
	word = word.WidenEven(1, 0)
	a := word.Clone()
	for i := 1; i < word.Last(); i += 2 {
		a.Pair(word.At(i), word.At(i+1))
	}
	if !hasCode(a, window.StrictlyLower, code) {
		return FPF{}, errors.New("no fixed-point-free involution has this code")
	}
	return storeFPF(a), nil
}

// minAtomWord returns the inverse of the minimal atom, whose code is that of the involution.
func minAtomWord(code []int) (window.Window, error) {
	w, err := perm.FromCode(code...)
	return window.Of(seq.Perm(w)).Inverse(), err
}

func hasCode(a window.Window, region window.Region, code []int) bool {
	rows := a.Code(region)
	n := min(len(rows), len(code))
	positive := func(c int) bool { return c > 0 }
	return slices.Equal(rows[:n], code[:n]) &&
		!slices.ContainsFunc(rows[n:], positive) && !slices.ContainsFunc(code[n:], positive)
}

// Dominant returns the dominant involution of the strict shape lambda: column j of its diagram
// has the λ_j cells from (j,j) down.
func Dominant(lambda partition.Partition) (Involution, error) {
	code, err := dominantCode(lambda)
	if err != nil {
		return Involution{}, err
	}
	return FromCode(code...)
}

// DominantFPF returns the FPF-dominant involution of the strict shape lambda: column j of its
// diagram has the λ_j cells from (j+1,j) down.
func DominantFPF(lambda partition.Partition) (FPF, error) {
	code, err := dominantCode(lambda)
	if err != nil {
		return FPF{}, err
	}
	return FromCodeFPF(append([]int{0}, code...)...)
}

// dominantCode returns the lengths of the columns of the shifted diagram of lambda.
func dominantCode(lambda partition.Partition) ([]int, error) {
	if !lambda.IsStrict() {
		return nil, fmt.Errorf("the shape %v is not strict: its parts must be distinct", lambda)
	}
	if err := window.CheckLetter(lambda.Part(1)); err != nil {
		return nil, err
	}
	code := make([]int, lambda.Part(1))
	rows := lambda.Len()
	for k := range code {
		for lambda.Part(rows)+rows-1 <= k {
			rows--
		}
		code[k] = min(rows, k+1)
	}
	return code, nil
}

// standardize returns the pattern of the involution f on a set that f must preserve.
func standardize(f func(int) int, set []int) (w perm.Perm, err error) {
	defer budget.Catch(&err)
	sorted := slices.Sorted(slices.Values(set))
	for _, i := range sorted {
		if _, ok := slices.BinarySearch(sorted, f(i)); !ok {
			return perm.Perm{}, fmt.Errorf("the set must be a union of cycles, but has %d without %d", i, f(i))
		}
	}
	return perm.New(window.Standardize(f, sorted)...)
}
