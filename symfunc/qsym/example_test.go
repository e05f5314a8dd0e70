package qsym_test

import (
	"context"
	"fmt"

	"github.com/schubkit/schubkit/symfunc"
	"github.com/schubkit/schubkit/symfunc/qsym"
)

func ExampleFunc_Mul() {
	fmt.Println(qsym.M.MustAt(1, 2).Mul(qsym.M.MustAt(2)))
	// Output: M[3,2] + M[2,1,2] + M[1,4] + 2*M[1,2,2]
}

// The shape [2,1] has two standard tableaux.
func ExampleBasis_FromSymmetric() {
	f, _ := qsym.L.FromSymmetric(context.Background(), symfunc.S.MustAt(2, 1))
	fmt.Println(f)
	// Output: L[2,1] + L[1,2]
}

func ExampleFunc_Symmetric() {
	_, err := qsym.M.MustAt(1, 2).Symmetric(context.Background())
	fmt.Println(err)
	// Output: not in the span of the symmetric functions: M[1,2] and M[2,1] have different coefficients
}
