package involution

import (
	"fmt"

	"github.com/schubkit/schubkit/internal/budget"
	"github.com/schubkit/schubkit/partition"
	"github.com/schubkit/schubkit/perm"
)

// SkewStaircase returns the 321-avoiding involution whose involution Stanley symmetric function is
// the skew Schur function of (n, …, 2, 1)/μ. It is y_{μ,n} of Proposition 4.49 once the empty rows of
// that shape are removed (Lemma 4.50), and its [Involution.Shape] is the partition γ of Corollary 4.52.
// It is an error if μ does not fit in the staircase.
func SkewStaircase(mu partition.Partition, n int) (y Involution, err error) {
	defer budget.Catch(&err)
	if n > budget.MaxIndex/2 {
		return y, budget.TooLarge("the involution of a staircase with %d rows moves an integer beyond %d", n, budget.MaxIndex)
	}
	var lengths []int
	fits := mu.Len() <= n
	for i := 1; i <= n; i++ {
		length := n + 1 - i - mu.Part(i)
		if fits = fits && length >= 0; length > 0 {
			lengths = append(lengths, length)
		}
	}
	if !fits {
		return y, fmt.Errorf("%v does not fit in the staircase with %d rows", mu, n)
	}
	n = len(lengths)
	inner := make([]int, n)
	for i, length := range lengths {
		inner[i] = n - i - length
	}
	columns, line := budget.Must(partition.New(inner...)).Conjugate(), make([]int, 2*n)
	for a, i := 1, 1; i <= n; i++ {
		for line[a-1] != 0 {
			a++
		}
		b := n + i - columns.Part(i)
		line[a-1], line[b-1] = b, a
	}
	return New(budget.Must(perm.New(line...)))
}
