package lincomb_test

import (
	"fmt"

	"github.com/schubkit/schubkit/lincomb"
	"github.com/schubkit/schubkit/partition"
	"github.com/schubkit/schubkit/poly"
)

func ExampleComb() {
	a := lincomb.Single("P", partition.Must(3, 1))
	b := lincomb.Single("P", partition.Must(4))
	c := a.Scale(poly.Int(2)).Add(b)
	fmt.Println(c)
	for lambda, coeff := range c.Terms() {
		fmt.Println(lambda, coeff)
	}
	// Output:
	// P[4] + 2*P[3,1]
	// [4] 1
	// [3,1] 2
}

func ExampleCollect() {
	fmt.Println(lincomb.Collect("m", func(yield func(partition.Partition, poly.Poly) bool) {
		for lambda := range partition.All(3) {
			if !yield(lambda, poly.T().Pow(lambda.Len())) {
				return
			}
		}
	}))
	// Output: t*m[3] + t^2*m[2,1] + t^3*m[1,1,1]
}
