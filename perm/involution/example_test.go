package involution_test

import (
	"fmt"

	"github.com/schubkit/schubkit/perm/involution"
)

func ExampleInvolution_Atoms() {
	for w := range involution.MustParse("4321").Atoms() {
		fmt.Println(w)
	}
	// Output:
	// [2,4,3,1]
	// [3,4,1,2]
	// [4,2,1,3]
}

func ExampleFPF_Atoms() {
	for w := range involution.MustParseFPF("4321").Atoms() {
		fmt.Println(w)
	}
	// Output:
	// [1,3,4,2]
	// [3,1,2]
}

func ExampleAll() {
	for y := range involution.All(3) {
		fmt.Println(y, y.Length(), y.Shape())
	}
	// Output:
	// () 0 []
	// (2,3) 1 [1]
	// (1,2) 1 [1]
	// (1,3) 2 [2]
}

func ExampleAllFPF() {
	for z := range involution.AllFPF(4) {
		fmt.Println(z, z.Code())
	}
	// Output:
	// () []
	// (1,3)(2,4) [0,1]
	// (1,4)(2,3) [0,1,1]
}

// The two sides of the transition formula for the cycle (2,3).
func ExampleInvolution_PhiPlus() {
	y := involution.MustParse("(2,3)(4,7)")
	fmt.Println(y.PhiPlus(3))
	fmt.Println(y.PhiMinus(2))
	// Output:
	// [(2,4)(3,7) (2,5)(4,7) (2,7)]
	// [(1,3)(4,7)]
}

func ExampleGrassmannian() {
	y, err := involution.Grassmannian([]int{1, 3}, 4)
	fmt.Println(y, y.Shape(), y.VisibleDescents(), err)
	// Output: (1,5)(3,6) [4,2] [4] <nil>
}

func ExampleParseFPF() {
	_, err := involution.ParseFPF("(3,5)(4,6)")
	fmt.Println(err)
	// Output: not a fixed-point-free involution: 1 is a fixed point, and all of 1, …, 6 must be moved
}
