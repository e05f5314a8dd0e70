package poly_test

import (
	"context"
	"fmt"

	"github.com/schubkit/schubkit/poly"
)

func Example() {
	x1, x2 := poly.X(1), poly.X(2)
	fmt.Println(x1.Sub(x2).Pow(2).Add(poly.T()))
	fmt.Println(x1.Pow(-1).Add(x2).Pow(2))
	// Output:
	// x1^2 - 2*x1*x2 + x2^2 + t
	// x2^2 + 2*x1^-1*x2 + x1^-2
}

func ExamplePoly_Div() {
	x1, x2 := poly.X(1), poly.X(2)
	fmt.Println(x1.Pow(3).Sub(x2.Pow(3)).Div(context.Background(), x1.Sub(x2)))
	fmt.Println(x1.Div(context.Background(), poly.Int(-2).Mul(x2)))
	_, err := x1.Div(context.Background(), x1.Add(x2))
	fmt.Println(err)
	// Output:
	// x1^2 + x1*x2 + x2^2 <nil>
	// -1/2*x1*x2^-1 <nil>
	// the division is not exact: x1 + x2 does not divide x1
}

func ExamplePoly_Subs() {
	f := poly.Monomial(2, 1).Add(poly.Monomial(0, -1))
	fmt.Println(f.Subs(context.Background(), map[poly.Var]poly.Poly{
		poly.XVar(1): poly.T().Add(poly.Int(1)),
		poly.XVar(2): poly.Int(2),
	}))
	// Output: 2*t^2 + 4*t + 5/2 <nil>
}

func ExamplePoly_XTerms() {
	f := poly.X(1).Sub(poly.Y(1)).Mul(poly.X(1).Add(poly.T()))
	for exps, c := range f.XTerms() {
		fmt.Println(exps, c)
	}
	// Output:
	// [2] 1
	// [1] -y1 + t
	// [] -y1*t
}

// The Schubert polynomial of 132 is x1 + x2, and the code of 132 is (0, 1).
func ExamplePoly_LeastTerm() {
	f := poly.Sum(poly.X(1), poly.X(2))
	fmt.Println(f.LeadingTerm(), f.LeastTerm())
	// Output: x1 x2
}
