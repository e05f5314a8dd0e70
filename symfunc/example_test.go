package symfunc_test

import (
	"context"
	"fmt"

	"github.com/schubkit/schubkit/partition"
	"github.com/schubkit/schubkit/symfunc"
)

func ExampleFunc_Mul() {
	fmt.Println(symfunc.S.MustAt(2, 1).Mul(symfunc.S.MustAt(1)))
	fmt.Println(symfunc.P.MustAt(2).Mul(symfunc.P.MustAt(2, 1)))
	// Output:
	// s[3,1] + s[2,2] + s[2,1,1]
	// P[4,1] + P[3,2]
}

func ExampleBasis_Expand() {
	for _, b := range []symfunc.Basis{symfunc.M, symfunc.H, symfunc.PowerSum, symfunc.Q} {
		fmt.Println(b.Expand(context.Background(), symfunc.S.MustAt(2, 1)))
	}
	// Output:
	// m[2,1] + 2*m[1,1,1] <nil>
	// -h[3] + h[2,1] <nil>
	// -1/3*p[3] + 1/3*p[1,1,1] <nil>
	// 1/4*Q[2,1] <nil>
}

func ExampleBasis_Skew() {
	outer, inner := partition.Must(4, 2), partition.Must(1)
	fmt.Println(symfunc.Q.Skew(context.Background(), outer, inner))
	fmt.Println(symfunc.P.Skew(context.Background(), outer, inner))
	// Output:
	// Q[4,1] + Q[3,2] <nil>
	// 2*P[4,1] + 2*P[3,2] <nil>
}

func ExampleFunc_InVars() {
	fmt.Println(symfunc.P.MustAt(2).InVars(context.Background(), 2))
	// Output: x1^2 + 2*x1*x2 + x2^2 <nil>
}

func ExampleInner() {
	fmt.Println(symfunc.Inner(context.Background(), symfunc.P.MustAt(3, 1), symfunc.Q.MustAt(3, 1)))
	// Output: 12 <nil>
}

func ExampleOmega() {
	fmt.Println(symfunc.Omega(context.Background(), symfunc.S.MustAt(3, 1)))
	// Output: s[2,1,1] <nil>
}

func ExamplePlethysm() {
	f, _ := symfunc.Plethysm(context.Background(), symfunc.S.MustAt(2), symfunc.S.MustAt(1, 1))
	fmt.Println(f)
	// Output: s[2,2] + s[1,1,1,1]
}

func ExampleKronecker() {
	f, _ := symfunc.Kronecker(context.Background(), symfunc.S.MustAt(2, 1), symfunc.S.MustAt(2, 1))
	fmt.Println(f)
	// Output: s[3] + s[2,1] + s[1,1,1]
}
