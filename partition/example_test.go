package partition_test

import (
	"fmt"

	"github.com/schubkit/schubkit/partition"
)

func ExampleParse() {
	lambda, _ := partition.Parse("4,1^2")
	fmt.Println(lambda, lambda.Size(), lambda.Conjugate())
	_, err := partition.Parse("1,2")
	fmt.Println(err)
	// Output:
	// [4,1,1] 6 [3,1,1,1]
	// not a partition: the parts must not increase, but 1 is followed by 2
}

func ExampleStrict() {
	for lambda := range partition.Strict(7) {
		fmt.Println(lambda)
	}
	// Output:
	// [7]
	// [6,1]
	// [5,2]
	// [4,3]
	// [4,2,1]
}

func ExampleWeakCompositions() {
	for a := range partition.WeakCompositions(3, 2) {
		fmt.Println(a, a.Sorted())
	}
	// Output:
	// [3] [3]
	// [2,1] [2,1]
	// [1,2] [2,1]
	// [0,3] [3]
}

// From size 6 on, dominance is not a total order.
func ExamplePartition_Dominates() {
	lambda, mu := partition.Must(4, 1, 1), partition.Must(3, 3)
	fmt.Println(lambda.Dominates(mu), mu.Dominates(lambda))
	// Output: false false
}
