package sweep_test

import (
	"context"
	"fmt"
	"log"

	"github.com/schubkit/schubkit/perm"
	"github.com/schubkit/schubkit/poly"
	"github.com/schubkit/schubkit/schubert"
	"github.com/schubkit/schubkit/sweep"
)

func ExampleRun() {
	err := sweep.Run(context.Background(), perm.All(3), schubert.S.AtContext, func(w perm.Perm, f poly.Poly) error {
		_, err := fmt.Println(w, f)
		return err
	})
	if err != nil {
		log.Fatal(err)
	}
	// Output:
	// [] 1
	// [1,3,2] x1 + x2
	// [2,1] x1
	// [2,3,1] x1*x2
	// [3,1,2] x1^2
	// [3,2,1] x1^2*x2
}
