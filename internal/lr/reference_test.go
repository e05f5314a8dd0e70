package lr

import (
	"context"
	"maps"
	"math/big"
	"slices"
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/schubkit/schubkit/internal/budget"
	"github.com/schubkit/schubkit/internal/comb"
	"github.com/schubkit/schubkit/limit"
	"github.com/schubkit/schubkit/partition"
)

type shape = partition.Partition

var (
	part   = partition.Must
	single = comb.Unit[shape]
)

func meter(threads int) *budget.Meter {
	return budget.From(limit.With(context.Background(), limit.Options{Threads: threads}))
}

// termsOf returns the coefficients as text, and checks that they are distinct and not zero.
func termsOf(t *testing.T, a Ints) map[shape]string {
	t.Helper()
	terms := map[shape]string{}
	for i, key := range a.Keys {
		if _, seen := terms[key]; seen || a.Coeffs.At(i).IsZero() {
			t.Fatalf("the term %v is repeated or zero", key)
		}
		terms[key] = a.Coeffs.At(i).String()
	}
	return terms
}

func requireSame(t *testing.T, want, got Ints, about ...shape) {
	t.Helper()
	if w, g := termsOf(t, want), termsOf(t, got); !maps.Equal(w, g) {
		require.Equal(t, w, g, "%v", about)
	}
}

func intsOf(counts map[shape]int64) (a Ints) {
	for key, c := range counts {
		if c != 0 {
			a.Keys = append(a.Keys, key)
			a.Coeffs.AppendInt64(c)
		}
	}
	return a
}

func upTo(n int, strict bool) (all []shape) {
	for size := range n + 1 {
		if strict {
			all = slices.AppendSeq(all, partition.Strict(size))
		} else {
			all = slices.AppendSeq(all, partition.All(size))
		}
	}
	return all
}

// latticeTableaux counts, by content, the semistandard tableaux whose reverse row word is a lattice word.
func latticeTableaux(outer, inner shape) map[shape]int64 {
	counts := map[shape]int64{}
	if !outer.Contains(inner) {
		return counts
	}
	cells, content := map[[2]int]int{}, make([]int, outer.Len())
	var fill func(r, c int)
	fill = func(r, c int) {
		switch {
		case r > outer.Len():
			counts[part(content...)]++
		case c == inner.Part(r):
			fill(r+1, outer.Part(r+1))
		default:
			top := r
			if c < outer.Part(r) {
				top = cells[[2]int{r, c + 1}]
			}
			for v := cells[[2]int{r - 1, c}] + 1; v <= top; v++ {
				if v == 1 || content[v-1] < content[v-2] {
					cells[[2]int{r, c}] = v
					content[v-1]++
					fill(r, c-1)
					content[v-1]--
				}
			}
		}
	}
	fill(1, outer.Part(1))
	return counts
}

// countChains returns the number of standard tableaux of a straight or shifted shape, by the hook formulas.
func countChains(lambda shape, shifted bool) *big.Int {
	parts := lambda.Ints()
	if !shifted {
		for i := range parts {
			parts[i] += len(parts) - 1 - i
		}
	}
	num, den := new(big.Int).MulRange(1, int64(lambda.Size())), big.NewInt(1)
	for i, a := range parts {
		den.Mul(den, new(big.Int).MulRange(1, int64(a)))
		for _, b := range parts[i+1:] {
			num.Mul(num, big.NewInt(int64(a-b)))
			if shifted {
				den.Mul(den, big.NewInt(int64(a+b)))
			}
		}
	}
	return num.Quo(num, den)
}

// markedTableaux returns the coefficient of x^content in P_lambda, by filling the shifted diagram
// with 1' < 1 < 2' < …, written 1, 2, 3, ….
func markedTableaux(lambda, content shape) (count int64) {
	left := content.Ints()
	cells := make([][]int, lambda.Len()+1)
	for r := range cells {
		cells[r] = make([]int, lambda.Part(1)+1)
	}
	var fill func(r, c int)
	fill = func(r, c int) {
		switch {
		case r > lambda.Len():
			count++
		case c == r+lambda.Part(r):
			fill(r+1, r+1)
		default:
			west, north := cells[r][c-1], cells[r-1][c]
			for v := max(west, north, 1); v <= 2*len(left); v++ {
				marked := v%2 == 1
				if left[(v-1)/2] == 0 || marked && (c == r || v == west) || !marked && v == north {
					continue
				}
				cells[r][c] = v
				left[(v-1)/2]--
				fill(r, c+1)
				left[(v-1)/2]++
			}
		}
	}
	fill(1, 1)
	return count
}
