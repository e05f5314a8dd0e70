package limit_test

import (
	"context"
	"errors"
	"fmt"

	"github.com/schubkit/schubkit/limit"
	"github.com/schubkit/schubkit/perm"
	"github.com/schubkit/schubkit/schubert"
)

// This polynomial has 14,699,861 terms, which do not fit in 20 MB.
func ExampleWith() {
	ctx := limit.With(context.Background(), limit.Options{Threads: 2, Memory: 20e6})
	_, err := schubert.S.AtContext(ctx, perm.MustParse("1,4,3,2,12,11,10,9,8,7,6,5"))
	fmt.Println(limit.Reached(err), errors.Is(err, limit.ErrMemory))
	// Output: true true
}
