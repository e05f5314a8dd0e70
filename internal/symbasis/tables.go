package symbasis

import (
	"slices"

	"github.com/schubkit/schubkit/internal/budget"
	"github.com/schubkit/schubkit/internal/comb"
	"github.com/schubkit/schubkit/internal/zint"
	"github.com/schubkit/schubkit/partition"
)

// In low degrees a row of the Kostka table, or a column of the character table, is a dense
// vector of words, indexed by the rank of a partition in increasing lexicographic order. Each is
// made from a few vectors of lower degree, which the memo shares among the rows of a table.

const (
	// maxTableDegree is the last n with √(n!) ≤ zint.MaxWord. That bounds the number of standard
	// tableaux of any shape, and so every Kostka number and character value.
	maxTableDegree = 33
	// maxTableTerms is the number of terms up to which a combination is summed row by row.
	maxTableTerms = 8
)

// bounded[n][k] counts the partitions of n into parts at most k. They have the first ranks.
var bounded = func() (count [maxTableDegree + 1][maxTableDegree + 1]int) {
	for k := range count[0] {
		count[0][k] = 1
	}
	for n := 1; n < len(count); n++ {
		for k := 1; k < len(count); k++ {
			if count[n][k] = count[n][k-1]; k <= n {
				count[n][k] += count[n-k][k]
			}
		}
	}
	return count
}()

// rank returns the position of a shape of n cells.
func rank(shape []int, n int) int {
	r := 0
	for _, p := range shape {
		if p == 1 {
			break
		}
		r += bounded[n][p-1]
		n -= p
	}
	return r
}

// A tableKey is a degree with a rank, or with the size of a hook.
type tableKey uint32

func keyOf(n, r int) tableKey { return tableKey(n<<16 | r) }

var (
	rankedMemo    = budget.NewMemo[int, []partition.Partition]()
	kostkaMemo    = budget.NewMemo[tableKey, []int64]()
	characterMemo = budget.NewMemo[tableKey, []int64]()
	hookMemo      = budget.NewMemo[tableKey, *hookMatrix]()
)

// ranked lists the partitions of n by rank.
func ranked(m *budget.Meter, n int) []partition.Partition {
	cache := rankedMemo.In(m)
	all, ok := cache.Get(n)
	if !ok {
		all = slices.AppendSeq(make([]partition.Partition, 0, bounded[n][n]), partition.All(n))
		slices.Reverse(all)
		m.Tick(16 * len(all))
		cache.Put(n, all, 32*int64(len(all)))
	}
	return all
}

func suitsTables(a Terms) bool {
	return 0 < a.Len() && a.Len() <= maxTableTerms && a.Keys[0].Size() <= maxTableDegree
}

// sumRows sums the vectors of the terms. Each call of row returns a new slice,
// which may leave out final zeros.
func sumRows(m *budget.Meter, a Terms, row func(m *budget.Meter, shape []int, n int) []int64) Terms {
	var sum Terms
	for i, lambda := range a.Keys {
		n := lambda.Size()
		terms := sparse(ranked(m, n), row(m, lambda.Ints(), n))
		if c := a.Coeffs.At(i); i == 0 && c.IsOne() {
			sum = terms
		} else {
			sum = comb.AddScaled(m, sum, c, terms)
		}
	}
	return sum
}

// sparse returns the canonical terms of a dense vector, whose storage it takes over.
func sparse(shapes []partition.Partition, dense []int64) Terms {
	n := 0
	for _, c := range dense {
		if c != 0 {
			n++
		}
	}
	keys, next := make([]partition.Partition, n), 0
	for r, c := range dense {
		if c != 0 {
			keys[n-1-next], dense[next] = shapes[r], c
			next++
		}
	}
	slices.Reverse(dense[:n])
	return Terms{Keys: keys, Coeffs: zint.PlainColumn(dense[:n])}
}

// A kostka computes rows of Kostka numbers. The μ with first part k form a block of ranks, in
// the order of the partitions of n-k into parts at most k; on that block the row of λ is
// the sum of the rows of the ν for which λ/ν is a horizontal strip of k cells.
type kostka struct {
	m      *budget.Meter
	shared *budget.Cache[tableKey, []int64]
	own    map[tableKey][]int64 // what this call has computed, in case the memo forgets it
	strips [maxTableDegree + 1]strips
}

func kostkaRow(m *budget.Meter, lambda []int, n int) []int64 {
	if n == 0 {
		return []int64{1}
	}
	t := kostka{m: m, shared: kostkaMemo.In(m), own: map[tableKey][]int64{}}
	return t.extend(nil, lambda, n, lambda[0], 0)
}

var emptyRow = []int64{1}

// row returns the numbers K(ν, μ) for the μ with parts at most bound, less final zeros.
func (t *kostka) row(nu []int, n, bound, depth int) []int64 {
	if n == 0 {
		return emptyRow
	}
	bound = min(bound, nu[0])
	key, need := keyOf(n, rank(nu, n)), bounded[n][bound]
	row, _ := t.shared.Get(key)
	if len(row) < need && len(t.own[key]) > len(row) {
		row = t.own[key]
	}
	if len(row) < need {
		row = t.extend(row, nu, n, bound, depth)
		t.own[key] = row
		t.shared.Put(key, row, 8*int64(len(row)))
	}
	return row[:need]
}

// extend copies the known blocks of the row of λ, and computes the others up to bound.
func (t *kostka) extend(known []int64, lambda []int, n, bound, depth int) []int64 {
	row := make([]int64, bounded[n][bound])
	copy(row, known)
	var k int
	add := func(nu []int, _ int64) {
		below := t.row(nu, n-k, k, depth+1)
		t.m.Tick(16 + len(below)/2)
		block := row[bounded[n][k-1]:][:len(below)]
		for i, c := range below {
			block[i] += c
		}
	}
	for k = bound; bounded[n][k] > len(known); k-- {
		t.strips[depth].remove(lambda, step{k, n}, add)
	}
	return row
}

// A hookMatrix is the product by p_k into one degree, as its entries +1 and -1.
type hookMatrix struct{ plus, minus []entry }

// An entry is a pair of ranks. There are fewer than 2^16 partitions of maxTableDegree.
type entry struct{ from, to uint16 }

func hooksInto(m *budget.Meter, n, k int) *hookMatrix {
	cache := hookMemo.In(m)
	matrix, ok := cache.Get(keyOf(n, k))
	if ok {
		return matrix
	}
	matrix = new(hookMatrix)
	var h hooks
	for from, nu := range ranked(m, n-k) {
		h.add(nu.Ints(), k, 0, Unbounded, func(lambda []int, sign int64) {
			m.Tick(len(lambda))
			list := &matrix.plus
			if sign < 0 {
				list = &matrix.minus
			}
			*list = append(*list, entry{uint16(from), uint16(rank(lambda, n))})
		})
	}
	cache.Put(keyOf(n, k), matrix, 4*int64(cap(matrix.plus)+cap(matrix.minus)))
	return matrix
}

// characterColumn returns the values χ^λ(μ) for all λ. A partial sum may wrap,
// which is harmless as the total fits a word.
func characterColumn(m *budget.Meter, mu []int, n int) []int64 {
	if n == 0 {
		return []int64{1}
	}
	cache, rest := characterMemo.In(m), n-mu[0]
	key := keyOf(rest, rank(mu[1:], rest))
	below, ok := cache.Get(key)
	if !ok {
		below = characterColumn(m, mu[1:], rest)
		cache.Put(key, below, 8*int64(len(below)))
	}
	matrix, column := hooksInto(m, n, mu[0]), make([]int64, bounded[n][n])
	for _, e := range matrix.plus {
		column[e.to] += below[e.from]
	}
	for _, e := range matrix.minus {
		column[e.to] -= below[e.from]
	}
	m.Tick(len(column))
	return column
}
