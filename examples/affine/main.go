// Affine inserts the matrix of Example 10.2 of Lam, Lapointe, Morse and Shimozono, and prints P and Q.
package main

import (
	"context"
	"fmt"
	"log"

	"github.com/schubkit/schubkit/perm/affine"
	"github.com/schubkit/schubkit/tableau/kcore"
)

func main() {
	id, matrix := affine.MustParse("[1,2,3]"), [][]int{{0, 1, 0}, {0, 0, 2}, {1, 0, 1}}
	g, err := kcore.Insert(context.Background(), kcore.Strong.Empty(id), kcore.Weak.Empty(id), matrix)
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(g.P, g.Q)
}
