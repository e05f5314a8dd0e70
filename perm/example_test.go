package perm_test

import (
	"fmt"

	"github.com/schubkit/schubkit/perm"
)

func ExampleParse() {
	for _, text := range []string{"231", "2,3,1,4", "(1,2,3)", "word:1,2", "code:1,1", "(1,2)(2,3)"} {
		fmt.Println(perm.Parse(text))
	}
	// Output:
	// [2,3,1] <nil>
	// [2,3,1] <nil>
	// [2,3,1] <nil>
	// [2,3,1] <nil>
	// [2,3,1] <nil>
	// [] the cycles overlap at 2: they must be disjoint
}

func ExamplePerm_Mul() {
	s1, s2 := perm.MustParse("21"), perm.MustParse("132")
	fmt.Println(s1.Mul(s2), s2.Mul(s1), s1.Mul(s1), s1.Demazure(s1))
	// Output: [2,3,1] [3,1,2] [] [2,1]
}

func ExamplePerm_EssentialSet() {
	w := perm.MustParse("4231")
	fmt.Println(w.Code())
	for i, j := range w.EssentialSet() {
		fmt.Println(i, j)
	}
	// Output:
	// [3,1,1]
	// 1 3
	// 3 1
}

// The covers to the left may move integers below 1.
func ExamplePerm_PhiMinus() {
	w := perm.MustParse("21")
	fmt.Println(w.PhiPlus(1), w.PhiMinus(1))
	// Output: [[3,1,2]] [(0,2,1)]
}

func ExampleAll() {
	for w := range perm.All(3) {
		fmt.Println(w, w.ReducedWord())
	}
	// Output:
	// [] []
	// [1,3,2] [2]
	// [2,1] [1]
	// [2,3,1] [1 2]
	// [3,1,2] [2 1]
	// [3,2,1] [2 1 2]
}
