package affine_test

// The worked examples of Lam, Lapointe, Morse and Shimozono.

import (
	"fmt"
	"slices"
	"testing"

	"github.com/stretchr/testify/assert"

	"github.com/schubkit/schubkit/internal/seq"
	"github.com/schubkit/schubkit/perm/affine"
)

// product returns the product of the s_a for a in word.
func product(n int, word ...int) affine.Perm {
	w := seq.Must(affine.Identity(n))
	for _, a := range word {
		w = w.Swap(a, a+1)
	}
	return w
}

func TestExamplesOfChapters2And3(t *testing.T) {
	assert.Equal(t, "[-3,2,7]", product(3).Swap(0, 4).String(), "2.1")
	w := affine.MustParse("[10,2,-6]")
	assert.Equal(t, "[5,7,-6]", w.Swap(1, 5).String(), "2.3")
	_, err := w.Swap(1, 5).Cover(-2, 2)
	assert.ErrorContains(t, err, "not a cover", "2.3")
	assert.Equal(t, affine.Cover{I: 0, J: 3, Mark: 3, Outside: affine.MustParse("[0,1,2,4,8]")}, seq.Must(product(5, 1, 0).Cover(0, 3)), "2.9")
	assert.Equal(t, product(10, 1, 0, 9, 4, 3, 6), seq.Must(affine.Cyclic(10, 0, 1, 3, 4, 6, 9)), "3.1")
}

func TestExamplesOfChapter8(t *testing.T) {
	word := []int{1, 2, 3, 0, 3, 2, 1, 0, 3, 2, 0, 3, 1, 0}
	w := product(4, word...)
	assert.Equal(t, "[-7,-1,4,14]", w.String(), "8.1")
	assert.Equal(t, w, seq.Must(affine.Translation(-2, 3, -1, 0)).Mul(product(4, 2, 3)), "8.1")
	assert.Equal(t, w, product(4, 2, 3).Mul(seq.Must(affine.Translation(-2, -1, 0, 3))), "8.1 and 8.11")
	edges := ""
	for i := -10; i < 12; i++ {
		if w.Position(i+1) <= 0 {
			edges += "1"
		} else {
			edges += "0"
		}
	}
	assert.Equal(t, "11"+"0111"+"0101"+"0100"+"0100"+"0100", edges, "8.3")
	core := seq.Must(w.Core())
	for x, step := range seq.Must(core.EdgeSequence()) {
		assert.Equal(t, int(edges[10-core.Len()+x]-'0'), step, "8.3")
	}
	var cores []string
	for i := range slices.Backward(word) {
		cores = append(cores, seq.Must(product(4, word[i:]...).Core()).String())
	}
	assert.Equal(t, []string{
		"[1]", "[2]", "[2,1]", "[2,2]", "[3,2,1]", "[4,2,2]", "[5,2,2]", "[6,3,2,1]", "[7,4,2,2]", "[8,5,2,2]",
		"[9,6,3,2,1]", "[9,6,3,3,1,1]", "[9,6,3,3,1,1,1]", "[10,7,4,3,2,1,1,1]",
	}, cores, "8.4")
}

// A subword of a reduced word is below it in the strong order, however far apart the entries are.
func TestStrongOrderOnLongElements(t *testing.T) {
	for n := 2; n <= 5; n++ {
		w, word := product(n), []int{}
		for x := 1; len(word) < 150; x = x * 75 % 65537 {
			if a := x % n; w.At(a) < w.At(a+1) {
				w, word = w.Swap(a, a+1), append(word, a)
			}
		}
		for i := range word {
			v := product(n, slices.Concat(word[:i], word[i+1:])...)
			assert.True(t, v.BruhatLeq(w))
			assert.False(t, w.BruhatLeq(v))
			assert.Equal(t, w == w.Star(), w.BruhatLeq(w.Star()))
		}
	}
}

func ExamplePerm_MarkedCovers() {
	for c := range affine.MustParse("[0,3]").MarkedCovers() {
		fmt.Println(c.I, c.J, c.Mark, c.Outside)
	}
	// Output:
	// 0 3 2 [-1,4]
	// -2 1 0 [-1,4]
}

func ExamplePerm_WeakStrips() {
	for set, u := range affine.MustParse("[0,2,4]").WeakStrips(1) {
		fmt.Println(set, u)
	}
	// Output:
	// [1] [0,1,5]
	// [2] [-1,3,4]
}
