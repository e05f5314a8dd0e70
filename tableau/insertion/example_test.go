package insertion_test

import (
	"context"
	"fmt"

	"github.com/schubkit/schubkit/perm"
	"github.com/schubkit/schubkit/tableau"
	"github.com/schubkit/schubkit/tableau/insertion"
)

func ExampleAlgorithm() {
	ctx := context.Background()
	p, q, _ := insertion.EdelmanGreene.Insert(ctx, tableau.WordOf(3, 6, 4, 7, 5, 2, 4))
	fmt.Println(p, q)
	fmt.Println(insertion.EdelmanGreene.Uninsert(ctx, p, q))
	// Output:
	// 2,4,5/3,5/6,7 1,2,4/3,5/6,7
	// 3,6,4,7,5,2,4 <nil>
}

func ExampleAlgorithm_Steps() {
	steps, _ := insertion.ShiftedHecke.Steps(context.Background(), tableau.WordOf(1, 2, 1))
	for _, s := range steps {
		fmt.Println(s.Letter, s.P, s.Q)
	}
	// Output:
	// 1 1 1
	// 2 1,2 1,2
	// 1 1,2 1,{2,3'}
}

// The Schubert polynomial of 2143 is the sum of two key polynomials.
func ExampleYamanouchiWords() {
	for rho, err := range insertion.YamanouchiWords(context.Background(), perm.MustParse("2143")) {
		if err != nil {
			panic(err)
		}
		des, _, _ := insertion.WeakDescentComposition(rho)
		fmt.Println(rho, des)
	}
	// Output:
	// 3,1 [1,0,1]
	// 1,3 [2]
}

func ExampleLift() {
	ctx := context.Background()
	increasing, _ := insertion.Drop(ctx, tableau.WordOf(3, 6, 4, 7, 5, 2, 4))
	yamanouchi, _ := insertion.Lift(ctx, increasing)
	fmt.Println(increasing)
	fmt.Println(yamanouchi)
	// Output:
	// 6,7,3,5,2,4,5
	// 6,7,3,4,5,2,4
}
