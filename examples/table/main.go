// Table prints the Schur P-expansions of the involution Stanley symmetric
// functions of S_5 that have more than one term. It runs on all cores.
package main

import (
	"context"
	"fmt"
	"log"

	"github.com/schubkit/schubkit/perm/involution"
	"github.com/schubkit/schubkit/schubert"
	"github.com/schubkit/schubkit/sweep"
	"github.com/schubkit/schubkit/symfunc"
)

func main() {
	printRow := func(y involution.Involution, f symfunc.Func) error {
		if f.Comb().Len() > 1 {
			fmt.Printf("InvF[%v] = %v\n", y, f)
		}
		return nil
	}
	if err := sweep.Run(context.Background(), involution.All(5), schubert.InvF.AtContext, printRow); err != nil {
		log.Fatal(err)
	}
}
