package primed_test

import (
	"context"
	"fmt"

	"github.com/schubkit/schubkit/partition"
	"github.com/schubkit/schubkit/perm/involution"
	"github.com/schubkit/schubkit/tableau"
	"github.com/schubkit/schubkit/tableau/insertion"
	"github.com/schubkit/schubkit/tableau/primed"
)

// The involution 321 has one cycle, so each of its two words has one commutation.
func ExampleWords() {
	for w := range primed.Words(involution.MustParse("321")) {
		fmt.Println(w)
	}
	// Output:
	// 2,1
	// 2',1
	// 1,2
	// 1',2
}

// An orthogonal Coxeter–Knuth move fixes P, and acts on Q by dual equivalence.
func ExampleOCK() {
	w := tableau.MustParseWord("1,3',2")
	for _, v := range []tableau.Word{w, primed.OCK(w, 1)} {
		p, q, _ := insertion.OrthogonalEdelmanGreene.Insert(context.Background(), v)
		moved, _ := primed.DualEquivalence(q, 1)
		fmt.Println(v, p, q, moved)
	}
	// Output:
	// 1,3',2 1,2/3 1,2/3' 1',2'/3
	// 3',1,2 1,2/3 1',2'/3 1,2/3'
}

func ExampleLittlewoodRichardson() {
	fmt.Println(primed.LittlewoodRichardson(context.Background(), partition.Must(2), partition.Must(1)))
	// Output: 2*Q[3] + Q[2,1] <nil>
}
