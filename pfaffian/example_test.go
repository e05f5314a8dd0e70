package pfaffian_test

import (
	"context"
	"fmt"
	"log"

	"github.com/schubkit/schubkit/partition"
	"github.com/schubkit/schubkit/perm/involution"
	"github.com/schubkit/schubkit/pfaffian"
	"github.com/schubkit/schubkit/poly"
	"github.com/schubkit/schubkit/schubert"
)

func ExamplePf() {
	a, zero := poly.X(1), poly.Int(0)
	fmt.Println(pfaffian.Pf(context.Background(), [][]poly.Poly{{zero, a}, {a.Neg(), zero}}))
	// Output: x1 <nil>
}

func ExampleDet() {
	fmt.Println(pfaffian.Det(context.Background(), [][]poly.Poly{
		{poly.X(1), poly.Int(2)},
		{poly.Int(3), poly.X(2)},
	}))
	// Output: x1*x2 - 6 <nil>
}

func ExampleSchurMatrix() {
	ctx := context.Background()
	a, err := pfaffian.SchurMatrix(ctx, partition.Must(3, 2, 1))
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(a[0])
	fmt.Println(pfaffian.Pf(ctx, a))
	// Output:
	// [0 P[3,2] P[3,1] P[3]]
	// P[3,2,1] <nil>
}

func ExampleInvSMatrix() {
	ctx := context.Background()
	a, err := pfaffian.InvSMatrix(ctx, []int{1, 2, 3}, 3)
	if err != nil {
		log.Fatal(err)
	}
	pf, err := pfaffian.Pf(ctx, a)
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(pf.Equal(schubert.InvS.At(involution.MustParse("(1,4)(2,5)(3,6)"))))
	// Output: true
}
