package draw_test

import (
	"context"
	"fmt"
	"log"

	"github.com/schubkit/schubkit/partition"
	"github.com/schubkit/schubkit/perm"
	"github.com/schubkit/schubkit/perm/involution"
	"github.com/schubkit/schubkit/render/draw"
	"github.com/schubkit/schubkit/schubert"
	"github.com/schubkit/schubkit/tableau"
	"github.com/schubkit/schubkit/tableau/crystal"
)

// The code of 4231 is (3,1,1).
func ExampleDiagram() {
	picture, err := draw.Diagram(perm.MustParse("4231"))
	if err != nil {
		log.Fatal(err)
	}
	fmt.Printf("w\n%v\n", picture)
	// Output:
	// w
	//   1 2 3 4
	// 1 □ □ □ ●
	// 2 □ ●───┼
	// 3 □ │ ●─┼
	// 4 ●─┼─┼─┼
}

func ExampleArcs() {
	picture, err := draw.Arcs(involution.MustParse("(1,6)(2,7)(3,4)"))
	if err != nil {
		log.Fatal(err)
	}
	fmt.Printf("y\n%v\n", picture)
	// Output:
	// y
	//   ╭─────────╮
	// ╭─┼───────╮ │
	// │ │ ╭─╮   │ │
	// 1 2 3 4 5 6 7
}

// Figure 1 of Hamaker, Marberg and Pawlowski.
func ExampleTree() {
	tree, err := schubert.InvF.Tree(context.Background(), involution.MustParse("(2,4)(5,7)"))
	if err != nil {
		log.Fatal(err)
	}
	picture, err := draw.Tree(tree)
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(picture)
	// Output:
	// (2,4)(5,7)
	// ├── (2,4)(3,6)
	// │   └── (2,5)(3,4)
	// │       └── (1,4)(3,5)  P[3,1]
	// ├── (2,5)(4,6)  P[3,1]
	// └── (2,6)  P[4]
}

func ExampleCrystal() {
	g, err := crystal.NewGraph(context.Background(), 3, tableau.Semistandard(partition.MustParse("1,1"), 3))
	if err != nil {
		log.Fatal(err)
	}
	picture, err := draw.Crystal(g, draw.English)
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(picture)
	// Output:
	// 1/2  ─2→ 1/3
	//   1/3  ─1→ 2/3
	//     2/3
}
