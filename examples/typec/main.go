// Typec expands a Stanley symmetric function of type C in Schur functions, in two ways.
package main

import (
	"context"
	"fmt"
	"log"

	"github.com/schubkit/schubkit/perm/signed"
	"github.com/schubkit/schubkit/schubert"
	"github.com/schubkit/schubkit/symfunc"
	"github.com/schubkit/schubkit/tableau/crystal"
)

func main() {
	w := signed.MustParse("-2,-1")
	counted, err := crystal.SchurExpansion(context.Background(), w)
	if err != nil {
		log.Fatal(err)
	}
	byCrystal, err := symfunc.S.Sum(counted)
	if err != nil {
		log.Fatal(err)
	}
	byTransitions := schubert.FC.At(w)
	fmt.Println(byTransitions, "=", byCrystal, byTransitions.Equal(byCrystal))
}
