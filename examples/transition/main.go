// Transition states the transition formula of an involution at one of its
// cycles, checks it in monomials, and prints a Lascoux–Schützenberger tree.
package main

import (
	"context"
	"fmt"
	"log"

	"github.com/schubkit/schubkit/perm/involution"
	"github.com/schubkit/schubkit/poly"
	"github.com/schubkit/schubkit/schubert"
)

func main() {
	y := involution.MustParse("(2,3)(4,7)")
	rule, err := schubert.InvTransition(y, 2)
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(rule)

	var right poly.Poly
	for _, z := range rule.Plus() {
		right = right.Add(schubert.InvS.At(z))
	}
	for _, z := range rule.Minus() {
		right = right.Sub(schubert.InvS.At(z))
	}
	fmt.Println(rule.Factor().Mul(schubert.InvS.At(y)).Equal(right))

	tree, err := schubert.InvF.Tree(context.Background(), involution.MustParse("(2,4)(5,7)"))
	if err != nil {
		log.Fatal(err)
	}
	for leaf := range tree.Leaves() {
		fmt.Println(leaf, "has shape", leaf.Shape())
	}
}
