// Affine inserts the matrix of Example 10.2 of Lam, Lapointe, Morse and Shimozono,
// and prints the growth diagram, P and Q.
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
	g, err := kcore.Grow(context.Background(), kcore.Strong.Empty(id), kcore.Weak.Empty(id), matrix)
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(g)
	fmt.Println("P =", g.Rows[len(g.Rows)-1])
	fmt.Println("Q =", g.Columns[len(g.Columns)-1])
}
