package kschur_test

import (
	"context"
	"fmt"

	"github.com/schubkit/schubkit/lincomb"
	"github.com/schubkit/schubkit/partition"
	"github.com/schubkit/schubkit/perm/affine"
	"github.com/schubkit/schubkit/symfunc"
	"github.com/schubkit/schubkit/symfunc/kschur"
)

func ExampleBasis_At() {
	for _, b := range []kschur.Basis{kschur.KS(2), kschur.KST(2), kschur.DKS(2)} {
		f, _ := b.At(partition.Must(2, 1, 1))
		fmt.Println(f)
	}
	// Output:
	// s[3,1] + s[2,1,1]
	// t*s[3,1] + s[2,1,1]
	// m[2,1,1] + 2*m[1,1,1,1]
}

func ExampleBasis_Expand() {
	fmt.Println(kschur.KS(3).Expand(context.Background(), symfunc.H.MustAt(3, 2, 2, 1)))
	// Output: ks[3; 3,3,2] + ks[3; 3,3,1,1] + ks[3; 3,2,2,1] <nil>
}

func ExampleBasis_Mul() {
	ks := kschur.KS(3)
	f := lincomb.Single(ks.Name(), partition.Must(2, 1))
	fmt.Println(ks.Mul(context.Background(), f, f))
	// Output: ks[3; 3,1,1,1] + ks[3; 2,2,2] + ks[3; 2,2,1,1] <nil>
}

// Example 2.9: a cyclically decreasing Grassmannian element gives h_2.
func ExampleStrong() {
	id, _ := affine.Identity(4)
	fmt.Println(kschur.Strong(context.Background(), affine.MustParse("0,1,3,6"), id))
	// Output: s[2] <nil>
}

// Example 3.7: s_0·s_2·s_1·s_0 gives h_4, without the terms that are not 2-bounded.
func ExampleWeak() {
	id, _ := affine.Identity(3)
	fmt.Println(kschur.Weak(context.Background(), affine.MustParse("-1,0,7"), id))
	// Output: m[2,2] + m[2,1,1] + m[1,1,1,1] <nil>
}

// Example 9.10: there are four strong strips of size 2 on s_2·s_0.
func ExampleWeakPieri() {
	fmt.Println(kschur.WeakPieri(context.Background(), affine.MustParse("-1,3,4"), 2))
	// Output: weak[-1,0,7] + 2*weak[-2,2,6] + weak[-3,4,5] <nil>
}

// The two examples of Section 9.3.
func ExampleSplit() {
	fmt.Println(kschur.Split(3, partition.Must(3, 2, 2, 2, 1, 1)))
	fmt.Println(kschur.Split(4, partition.Must(3, 2, 2, 2, 1, 1)))
	// Output:
	// [[3] [2,2] [2,1] [1]] <nil>
	// [[3,2] [2,2,1] [1]] <nil>
}
