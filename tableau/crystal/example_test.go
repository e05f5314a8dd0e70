package crystal_test

import (
	"context"
	"fmt"

	"github.com/schubkit/schubkit/partition"
	"github.com/schubkit/schubkit/tableau"
	"github.com/schubkit/schubkit/tableau/crystal"
)

// The 2 is bracketed with the last 1, so f_1 raises the first.
func ExampleF() {
	fmt.Println(crystal.F(context.Background(), tableau.WordOf(1, 2, 1), 1))
	// Output: 2,2,1 true <nil>
}

// The rows of length 2 on two letters form one string, whose character is s_2(x1, x2).
func ExampleNewGraph() {
	ctx := context.Background()
	g, _ := crystal.NewGraph(ctx, 2, tableau.Semistandard(partition.Must(2), 2))
	elements := g.Elements()
	for _, e := range g.Edges() {
		fmt.Printf("f_%d(%v) = %v\n", e.I, elements[e.Source], elements[e.Target])
	}
	fmt.Println(g.Character(ctx))
	// Output:
	// f_1(1,1) = 1,2
	// f_1(1,2) = 2,2
	// x1^2 + x1*x2 + x2^2 <nil>
}
