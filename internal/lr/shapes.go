package lr

import (
	"math"

	"github.com/schubkit/schubkit/internal/budget"
	"github.com/schubkit/schubkit/internal/comb"
	"github.com/schubkit/schubkit/internal/seq"
	"github.com/schubkit/schubkit/internal/zint"
	"github.com/schubkit/schubkit/partition"
)

// Ints is an integer combination of partitions.
type Ints = comb.Ints[partition.Partition]

func tooManyParts(n int) error {
	return budget.TooLarge("a partition would have %d parts, and the limit is %d", n, budget.MaxIndex)
}

// newPartition returns the partition with the given parts, which may end in zeros.
func newPartition(m *budget.Meter, arena *seq.Arena, parts []int) partition.Partition {
	m.Tick(len(parts) + 4)
	lambda := partition.Partition(seq.NewPartition(arena, parts))
	if len(parts) > budget.MaxIndex && lambda.Len() > budget.MaxIndex {
		budget.Abort(tooManyParts(lambda.Len()))
	}
	return lambda
}

// partAt returns part i, counted from 0, or 0 past the end.
func partAt(parts []int, i int) int {
	if i < len(parts) {
		return parts[i]
	}
	return 0
}

// conjugate appends the conjugate of parts to buf. It is a view.
func conjugate(m *budget.Meter, buf, parts []int) []int {
	if partAt(parts, 0) > budget.MaxIndex {
		budget.Abort(tooManyParts(parts[0]))
	}
	m.Tick(len(parts))
	for i := len(parts) - 1; i >= 0; i-- {
		for range parts[i] - partAt(parts, i+1) {
			buf = append(buf, i+1)
		}
	}
	return buf
}

// conjugateAll applies the involution ω to a.
func conjugateAll(m *budget.Meter, a Ints) Ints {
	keys := budget.Make[partition.Partition](m, len(a.Keys))
	var (
		arena      seq.Arena
		parts, buf []int
	)
	for i, lambda := range a.Keys {
		parts = seq.Append(parts[:0], seq.Partition(lambda).Row())
		buf = conjugate(m, buf[:0], parts)
		keys[i] = newPartition(m, &arena, buf)
	}
	return Ints{Keys: keys, Coeffs: a.Coeffs}
}

// An extent holds the maxima of some measures over the indices of a combination.
type extent struct {
	terms, rows, columns, size int
	// depth counts the cells outside the first row or the first column, whichever is longer.
	// It is 0 just for the factors of Pieri's rules.
	depth int
}

func extentOf(m *budget.Meter, a Ints) extent {
	e := extent{terms: len(a.Keys)}
	for _, lambda := range a.Keys {
		m.Tick(2)
		rows, columns, size := lambda.Len(), lambda.Part(1), lambda.Size()
		e.rows, e.columns, e.size = max(e.rows, rows), max(e.columns, columns), max(e.size, size)
		e.depth = max(e.depth, size-max(rows, columns))
	}
	return e
}

// simpler reports whether it is cheaper to fill the shapes of e than those of f.
func (e extent) simpler(f extent) bool {
	switch {
	case e.depth != f.depth:
		return e.depth < f.depth
	case e.terms != f.terms:
		return e.terms < f.terms
	}
	return e.size < f.size
}

// checkSizes aborts unless an int holds the degree a+b of a product.
func checkSizes(a, b int) {
	if a > math.MaxInt-b {
		budget.Abort(budget.TooLarge("the degree %d + %d is above %d", a, b, math.MaxInt))
	}
}

// minSharedTerms is the number of terms in one summand from which the next are found in parallel.
const minSharedTerms = 256

// sumOver returns the canonical sum of c·f(λ) over the terms c·λ of a.
func sumOver(m *budget.Meter, a Ints, f func(*budget.Meter, partition.Partition) Ints) Ints {
	if a.Len() == 1 && a.Coeffs.At(0).IsOne() {
		return sorted(m, f(m, a.Keys[0]))
	}
	var sum comb.Accumulator[partition.Partition]
	for done, width := 0, 1; done < a.Len(); {
		batch := make([]Ints, min(width, a.Len()-done))
		budget.Parallel(m, len(batch), func(m *budget.Meter, _, k int) { batch[k] = f(m, a.Keys[done+k]) })
		for _, terms := range batch {
			c := a.Coeffs.At(done)
			for j, nu := range terms.Keys {
				m.Tick(20)
				sum.Add(nu, terms.Coeffs.At(j).Mul(c))
			}
			if done++; terms.Len() >= minSharedTerms && m.Threads() > 1 {
				width = 2 * m.Threads()
			}
		}
	}
	return sorted(m, sum.Ints())
}

// coeffOf returns the coefficient of nu in a.
func coeffOf(a Ints, nu partition.Partition) zint.Int {
	for i, key := range a.Keys {
		if key == nu {
			return a.Coeffs.At(i)
		}
	}
	return zint.Int{}
}
