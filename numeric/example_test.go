package numeric_test

import (
	"context"
	"fmt"
	"math/big"

	"github.com/schubkit/schubkit/numeric"
	"github.com/schubkit/schubkit/poly"
)

func ExampleEval() {
	ctx := context.Background()
	root, _ := numeric.Int(2).Pow(ctx, numeric.Rat(big.NewRat(1, 2)))
	for _, f := range []string{"x1 + 1", "x1^2 - 2"} {
		y, _ := numeric.Eval(ctx, poly.MustParse(f), map[poly.Var]numeric.Real{poly.XVar(1): root})
		text, _ := y.Digits(ctx, 20)
		fmt.Println(text)
	}
	// Output:
	// 2.4142135623730950488
	// 0
}
