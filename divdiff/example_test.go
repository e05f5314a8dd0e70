package divdiff_test

import (
	"context"
	"fmt"

	"github.com/schubkit/schubkit/divdiff"
	"github.com/schubkit/schubkit/perm"
	"github.com/schubkit/schubkit/poly"
)

func Example() {
	f := poly.Monomial(2)
	fmt.Println(divdiff.D(1, f))
	fmt.Println(divdiff.Pi(1, f))
	fmt.Println(divdiff.Atom(1, f))
	fmt.Println(divdiff.D(1, poly.Monomial(-1)))
	// Output:
	// x1 + x2
	// x1^2 + x1*x2 + x2^2
	// x1*x2 + x2^2
	// -x1^-1*x2^-1
}

// The permutation 231 is s1·s2, so ∂_2 acts first.
func ExampleDPerm() {
	f := poly.Monomial(2, 1)
	fmt.Println(divdiff.DPerm(context.Background(), perm.MustParse("231"), f))
	fmt.Println(divdiff.DPerm(context.Background(), perm.MustParse("312"), f))
	// Output:
	// x1 + x2 <nil>
	// x1 <nil>
}

// For the longest permutation, π_w x^λ is the Schur polynomial s_λ.
func ExamplePiPerm() {
	fmt.Println(divdiff.PiPerm(context.Background(), perm.MustParse("321"), poly.Monomial(1, 1)))
	// Output: x1*x2 + x1*x3 + x2*x3 <nil>
}
