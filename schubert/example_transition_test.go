package schubert_test

import (
	"context"
	"fmt"
	"log"

	"github.com/schubkit/schubkit/perm"
	"github.com/schubkit/schubkit/perm/involution"
	"github.com/schubkit/schubkit/schubert"
)

func ExampleStanley() {
	fmt.Println(schubert.F.At(perm.MustParse("2143")))
	fmt.Println(schubert.InvF.At(involution.MustParse("(2,4)(5,7)")))
	// Output:
	// s[2] + s[1,1]
	// P[4] + 2*P[3,1]
}

func ExampleStanley_Tree() {
	tree, err := schubert.InvF.Tree(context.Background(), involution.MustParse("(2,4)(5,7)"))
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(tree)
	// Output:
	// (2,4)(5,7)
	//   (2,4)(3,6)
	//     (2,5)(3,4)
	//       (1,4)(3,5)
	//   (2,5)(4,6)
	//   (2,6)
}

func ExampleMonk() {
	rule, err := schubert.Monk(perm.MustParse("132"), 2)
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(rule)
	fmt.Println(rule.Plus(), rule.Minus())
	// Output:
	// x2*S[1,3,2] == S[1,4,2,3] - S[3,1,2]
	// [[1,4,2,3]] [[3,1,2]]
}

// The coefficient of s_321 in the square of s_21, in three variables.
func ExampleStructureConstant() {
	u := perm.MustParse("13524")
	fmt.Println(schubert.StructureConstant(context.Background(), u, u, perm.MustParse("246135")))
	// Output: 2 <nil>
}
