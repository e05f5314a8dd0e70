package tableau_test

import (
	"context"
	"fmt"

	"github.com/schubkit/schubkit/partition"
	"github.com/schubkit/schubkit/tableau"
)

func Example() {
	t := tableau.MustParse(tableau.Shifted, "1,2',4/3")
	fmt.Println(t.Diagram())
	fmt.Println(t.RowWord(), t.Descents(), t.CheckStandard())
	// Output:
	// 1 2' 4
	//   3
	// 3,1,2',4 [1] <nil>
}

func ExampleTableau_CheckSemistandard() {
	fmt.Println(tableau.MustParse(tableau.Ordinary, "1,2/2,2").CheckSemistandard())
	// Output: column 2 repeats the letter 2
}

// The Schur polynomial s_21(x1, x2) has two monomials.
func ExampleSemistandard() {
	for t := range tableau.Semistandard(partition.Must(2, 1), 2) {
		weight, _ := t.Weight()
		fmt.Println(t, weight)
	}
	// Output:
	// 1,1/2 [2,1]
	// 1,2/2 [1,2]
}

// The key polynomial of (0,2,1) is a sum of two fundamental slide polynomials.
func ExampleStandardKey() {
	for t := range tableau.StandardKey(partition.MustParseWeak("0,2,1")) {
		des, _ := t.WeakDescentComposition()
		fmt.Println(t, des)
	}
	// Output:
	// /2,1/3 [0,2,1]
	// /3,2/1 [1,2]
}

func ExampleCountStandard() {
	fmt.Println(tableau.CountStandard(context.Background(), partition.Must(4, 3, 2, 1)))
	// Output: 768 <nil>
}
