package kcore_test

import (
	"context"
	"fmt"

	"github.com/schubkit/schubkit/perm/affine"
	"github.com/schubkit/schubkit/tableau/kcore"
)

// Example 10.2 of the paper.
func ExampleInsert() {
	ctx, id := context.Background(), affine.MustParse("[1,2,3]")
	p, q, _ := kcore.Insert(ctx, kcore.Strong.Empty(id), kcore.Weak.Empty(id), [][]int{{0, 1, 0}, {0, 0, 2}, {1, 0, 1}})
	fmt.Println(p, q)
	fmt.Println(p.Rows(ctx))
	_, _, matrix, _ := kcore.Uninsert(ctx, p, q)
	fmt.Println(matrix)
	// Output:
	// [1,2,3](0:1)(-1:1)(0:4,0:2,0:5) [1,2,3](0)(1,2)(0,1)
	// [[1* 3* 3* 3 3*] [2* 3 3] [3]] <nil>
	// [[0 1 0] [0 0 2] [1 0 1]]
}

// Examples 5.3 and 6.4 of the paper.
func ExampleLocalRule() {
	w := affine.MustParse("[3,5,-2,4]")
	top, _ := kcore.NewStrong(w, [][2]int{{-2, 1}, {-2, 4}})
	left, _ := kcore.NewWeak(w, []int{3})
	bottom, right, _ := kcore.LocalRule(top, left, 0)
	fmt.Println(bottom, right)
	fmt.Println(kcore.ReverseLocalRule(bottom, right))
	// Output:
	// [4,5,-2,3](-2:7,-2:1) [1,8,-2,3](1)
	// [3,5,-2,4](-2:1,-2:4) [3,5,-2,4](3) 0 <nil>
}

func ExampleGrow() {
	id := affine.MustParse("[1,2]")
	g, _ := kcore.Grow(context.Background(), kcore.Strong.Empty(id), kcore.Weak.Empty(id), [][]int{{1}})
	fmt.Println(g)
	// Output:
	// [1,2] ------- [1,2]
	//   |             |
	//   |     1 X    (0)
	//   |             |
	// [1,2] -(0:1)- [0,3]
}

// The second cover of the staircase adds two cells, and either may have the star.
func ExampleKind_All() {
	ctx, id, w := context.Background(), affine.MustParse("[1,2]"), affine.MustParse("[-1,4]")
	for t, err := range kcore.Strong.All(ctx, id, w, []int{1, 1}) {
		if err != nil {
			fmt.Println(err)
			return
		}
		rows, _ := t.Rows(ctx)
		spin, _ := t.Spin()
		fmt.Println(rows, spin)
	}
	fmt.Println(kcore.Strong.Count(ctx, id, w, []int{1, 1}))
	// Output:
	// [[1* 2*] [2]] 1
	// [[1* 2] [2*]] 0
	// 2 <nil>
}

// Example 9.6 of the paper.
func ExampleRibbons() {
	ribbons, _ := kcore.Ribbons(context.Background(), affine.MustParse("[-8,-3,6,15]"), -1, 10)
	for _, r := range ribbons {
		fmt.Println(r.Cells, r.Height(), r.Marked)
	}
	// Output:
	// [(8,2) (7,2) (7,3)] 2 false
	// [(6,4) (5,4) (5,5)] 2 false
	// [(4,6) (3,6) (3,7)] 2 true
}
