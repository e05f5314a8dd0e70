// Growth tabulates u(n), the largest S_w(1,…,1) over the symmetric group S_n, and log2(u(n))/n².
// The limit of that ratio is a question of Stanley, Some Schubert shenanigans.
package main

import (
	"context"
	"fmt"
	"log"
	"math/big"

	"github.com/schubkit/schubkit/numeric"
	"github.com/schubkit/schubkit/perm"
	"github.com/schubkit/schubkit/poly"
	"github.com/schubkit/schubkit/schubert"
	"github.com/schubkit/schubkit/sweep"
)

func main() {
	ctx := context.Background()
	log2 := must(numeric.Int(2).Log(ctx))
	for n := 2; n <= 7; n++ {
		most := must(largest(ctx, n))
		ratio := must(must(numeric.Rat(most).Log(ctx)).Div(ctx, log2.Mul(numeric.Int(int64(n*n)))))
		fmt.Println(n, most.RatString(), must(ratio.Digits(ctx, 6)))
	}
}

func largest(ctx context.Context, n int) (*big.Rat, error) {
	most := new(big.Rat)
	err := sweep.Run(ctx, perm.All(n), schubert.S.Ones, func(_ perm.Perm, f poly.Poly) error {
		if value, _ := f.Rat(); value.Cmp(most) > 0 {
			most = value
		}
		return nil
	})
	return most, err
}

func must[T any](v T, err error) T {
	if err != nil {
		log.Fatal(err)
	}
	return v
}
