package schubert_test

import (
	"context"
	"errors"
	"fmt"

	"github.com/schubkit/schubkit/lincomb"
	"github.com/schubkit/schubkit/partition"
	"github.com/schubkit/schubkit/perm"
	"github.com/schubkit/schubkit/perm/involution"
	"github.com/schubkit/schubkit/poly"
	"github.com/schubkit/schubkit/schubert"
)

func ExampleFamily_At() {
	fmt.Println(schubert.S.At(perm.MustParse("2143")))
	fmt.Println(schubert.InvS.At(involution.MustParse("321")))
	fmt.Println(schubert.Key.At(partition.MustParseWeak("0,2")))
	// Output:
	// x1^2 + x1*x2 + x1*x3
	// x1^2 + x1*x2
	// x1^2 + x1*x2 + x2^2
}

// Every polynomial has a Schubert expansion, but few have one in InvS.
func ExampleFamily_Expand() {
	ctx, f := context.Background(), poly.MustParse("x1^2 + t*x1*x2")
	fmt.Println(schubert.S.Expand(ctx, f))
	_, err := schubert.InvS.Expand(ctx, f)
	fmt.Println(errors.Is(err, lincomb.ErrSpan))
	// Output:
	// S[3,1,2] + t*S[2,3,1] <nil>
	// true
}

func ExampleFamily_Mul() {
	c := lincomb.Single(schubert.S.Name(), perm.MustParse("132"))
	fmt.Println(schubert.S.Mul(context.Background(), c, c))
	// Output: S[2,3,1] + S[1,4,2,3] <nil>
}

func ExampleConvert() {
	c := lincomb.Single(schubert.S.Name(), perm.MustParse("2143"))
	fmt.Println(schubert.Convert(context.Background(), schubert.S, schubert.Key, c))
	// Output: key[2] + key[1,0,1] <nil>
}
