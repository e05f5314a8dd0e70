// Pfaffian checks the Pfaffian formula of Hamaker, Marberg and Pawlowski for
// some I-Grassmannian involutions (φ_1, n+1)(φ_2, n+2)….
package main

import (
	"context"
	"fmt"
	"log"

	"github.com/schubkit/schubkit/perm/involution"
	"github.com/schubkit/schubkit/pfaffian"
	"github.com/schubkit/schubkit/schubert"
)

func main() {
	const n = 5
	for _, phi := range [][]int{{1, 2, 3}, {1, 3, 4}, {1, 2, 4, 5}} {
		if err := check(context.Background(), phi, n); err != nil {
			log.Fatal(err)
		}
	}
}

func check(ctx context.Context, phi []int, n int) error {
	y, err := involution.Grassmannian(phi, n)
	if err != nil {
		return err
	}
	matrix, err := pfaffian.InvSMatrix(ctx, phi, n)
	if err != nil {
		return err
	}
	pf, err := pfaffian.Pf(ctx, matrix)
	if err != nil {
		return err
	}
	fmt.Printf("InvS[%v], with %d terms, is its Pfaffian: %t\n", y, pf.Len(), pf.Equal(schubert.InvS.At(y)))
	return nil
}
