// Identity checks that an involution Schubert polynomial is the sum of the
// Schubert polynomials of its atoms, and expands a polynomial made from it.
package main

import (
	"context"
	"fmt"
	"log"

	"github.com/schubkit/schubkit/divdiff"
	"github.com/schubkit/schubkit/limit"
	"github.com/schubkit/schubkit/perm/involution"
	"github.com/schubkit/schubkit/poly"
	"github.com/schubkit/schubkit/schubert"
)

func main() {
	y := involution.MustParse("(2,4)(5,7)")
	var sum poly.Poly
	for w := range y.Atoms() {
		sum = sum.Add(schubert.S.At(w))
	}
	fmt.Println(sum.Equal(schubert.InvS.At(y)))

	ctx := limit.With(context.Background(), limit.Options{Threads: 2, Memory: 1 << 30})
	e, err := schubert.S.Expand(ctx, divdiff.D(2, sum).Mul(poly.X(1)))
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(e)
}
