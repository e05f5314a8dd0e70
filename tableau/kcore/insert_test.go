package kcore

import (
	"context"
	"fmt"
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/schubkit/schubkit/internal/seq"
	"github.com/schubkit/schubkit/perm/affine"
)

func TestRandomRoundTrips(t *testing.T) {
	r, ctx := rand.New(rand.NewPCG(1, 2)), t.Context()
	for range 300 {
		n := 2 + r.IntN(5)
		id, matrix := seq.Must(affine.Identity(n)), make([][]int, 8)
		for i := range matrix {
			matrix[i] = make([]int, 4)
			for range r.IntN(n - 1) {
				matrix[i][r.IntN(4)]++
			}
			matrix[i][3-i%4]++
		}
		g := seq.Must(Insert(ctx, Strong.Empty(id), Weak.Empty(id), matrix))
		_, _, back, err := Uninsert(ctx, seq.Must(Strong.Parse(ctx, n, g.P.String())), seq.Must(Weak.Parse(ctx, n, g.Q.String())))
		if err != nil || !slices.EqualFunc(back, matrix, slices.Equal) {
			t.Fatal(matrix, back, err)
		}
	}
}

// Example 10.2 of the paper.
func ExampleInsert() {
	ctx, id := context.Background(), affine.MustParse("[1,2,3]")
	g, _ := Insert(ctx, Strong.Empty(id), Weak.Empty(id), [][]int{{0, 1, 0}, {0, 0, 2}, {1, 0, 1}})
	fmt.Println(g.P, g.Q)
	// Output: [1,2,3](0:1)(-1:1)(0:4,0:2,0:5) [1,2,3](0)(1,2)(0,1)
}
