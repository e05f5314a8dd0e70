package primed

// The insertion tableaux of y are found from their row words, which end with row 1, by taking
// descents off y. Let a be the least point that y moves, and b = y(a). Later rows hold only letters
// above a+1, so row 1 must start the cycle (a, a+1) and stretch it to (a, b): it begins a, …, b-1
// and lacks b. Only its letters above b are a matter of choice, and the next row is found from what
// is left in the same way. Then any commutations off the diagonal may be primed (Proposition 2.6).

import (
	"context"
	"fmt"
	"iter"
	"math/big"
	"slices"

	"github.com/schubkit/schubkit/internal/budget"
	"github.com/schubkit/schubkit/internal/commute"
	"github.com/schubkit/schubkit/lincomb"
	"github.com/schubkit/schubkit/partition"
	"github.com/schubkit/schubkit/perm"
	"github.com/schubkit/schubkit/perm/involution"
	"github.com/schubkit/schubkit/poly"
	"github.com/schubkit/schubkit/tableau"
)

// Tableaux yields the distinct tableaux P of the primed involution words of y under
// [insertion.OrthogonalEdelmanGreene]. They are the increasing shifted tableaux with no prime on the
// diagonal whose row word is among [Words] of y. It builds them directly, without listing the words.
//
// The order is fixed, and memory does not grow with the number of tableaux. If a limit on ctx is
// reached, the last pair holds the error.
func Tableaux(ctx context.Context, y involution.Involution) iter.Seq2[tableau.Tableau, error] {
	return budget.Stream(ctx, func(m *budget.Meter, emit func(tableau.Tableau)) { eachTableau(m, y, emit) })
}

func eachTableau(m *budget.Meter, y involution.Involution, emit func(tableau.Tableau)) {
	eachUnprimedTableau(m, y, func(rows [][]int) {
		t := tableau.FromInts(tableau.Shifted, rows...)
		w := t.RowWord()
		gamma := budget.Must(commute.Cycles(m, w))
		views, end := make([]tableau.Word, len(rows)), len(w)
		for i, row := range rows {
			views[i], end = w[end-len(row):end], end-len(row)
			gamma[end] = noCycle
		}
		positions := commutationsOf(gamma)
		for more := true; more; more = nextPrimes(w, positions) {
			m.Tick(8 * len(w))
			emit(tableau.New(tableau.Shifted, views...))
		}
	})
}

// StanleyQ returns Q_y, the generating function of the increasing factorizations of the primed
// involution words of y, in the Schur Q-functions: the coefficient of Q_λ counts the [Tableaux] of y
// of shape λ (Corollary 3.16). It is the involution Stanley function times 2 for each cycle of y,
// which package schubert finds faster. The basis is named "Q", as symfunc.Q.Sum expects.
func StanleyQ(ctx context.Context, y involution.Involution) (f lincomb.Comb[partition.Partition], err error) {
	defer budget.Catch(&err)
	counts := map[partition.Partition]int64{}
	var parts []int
	eachUnprimedTableau(budget.From(ctx), y, func(rows [][]int) {
		parts = parts[:0]
		for _, row := range rows {
			parts = append(parts, len(row))
		}
		counts[partition.Must(parts...)]++
	})
	cycles := len(y.Cycles())
	return lincomb.Collect("Q", func(yield func(partition.Partition, poly.Poly) bool) {
		for lambda, n := range counts {
			if !yield(lambda, poly.BigInt(new(big.Int).Lsh(big.NewInt(n), uint(cycles-lambda.Len())))) {
				return
			}
		}
	}), nil
}

// LittlewoodRichardson returns Q_λ·Q_μ by the rule of Corollary 3.18: it is [StanleyQ] of z_λ × z_μ,
// where z_λ is [involution.Dominant] of the strict partition λ. It counts tableaux one by one, so
// package symfunc multiplies faster.
func LittlewoodRichardson(ctx context.Context, lambda, mu partition.Partition) (f lincomb.Comb[partition.Partition], err error) {
	defer budget.Catch(&err)
	// The first factor leaves no choices in the search, so the wider shape goes there.
	if lambda.Part(1) < mu.Part(1) {
		lambda, mu = mu, lambda
	}
	y := budget.Must(involution.Dominant(lambda))
	var cycles [][]int
	for _, c := range slices.Concat(y.Cycles(), budget.Must(involution.Dominant(mu)).Shift(y.Size()).Cycles()) {
		cycles = append(cycles, c[:])
	}
	return StanleyQ(ctx, budget.Must(involution.New(budget.Must(perm.FromCycles(cycles...)))))
}

// DominantTableau returns T_λ, the shifted tableau of strict shape λ with i+j-1 in the cell (i, j).
// It is the only one of the [Tableaux] of [involution.Dominant] of λ (Lemma 3.17).
func DominantTableau(lambda partition.Partition) (tableau.Tableau, error) {
	if !lambda.IsStrict() {
		return tableau.Tableau{}, fmt.Errorf("%v is not a strict partition: its parts must be distinct", lambda)
	}
	if lambda.Part(1) > budget.MaxIndex || lambda.Size() > budget.MaxIndex {
		return tableau.Tableau{}, budget.TooLarge("the shape %v has more than %d cells", lambda, budget.MaxIndex)
	}
	rows := make([][]int, lambda.Len())
	for i := range rows {
		for j := range lambda.Part(i + 1) {
			rows[i] = append(rows[i], 2*i+j+1)
		}
	}
	return tableau.FromInts(tableau.Shifted, rows...), nil
}

// A rowSearch builds the unprimed insertion tableaux of an involution.
type rowSearch struct {
	m      *budget.Meter
	z      []int // what is left of the involution, moved to start at 0
	offset int
	rows   [][]int
	visit  func(rows [][]int)
}

func eachUnprimedTableau(m *budget.Meter, y involution.Involution, visit func(rows [][]int)) {
	s := rowSearch{m: m, visit: visit}
	if cycles := y.Cycles(); len(cycles) > 0 {
		s.offset = cycles[0][0]
		s.z = budget.Make[int](m, slices.MaxFunc(cycles, func(a, b [2]int) int { return a[1] - b[1] })[1]-s.offset+1)
	}
	for i := range s.z {
		s.z[i] = y.At(i+s.offset) - s.offset
	}
	s.startRow(0)
}

// startRow finds the remaining rows, given that no point below a is moved.
func (s *rowSearch) startRow(a int) {
	for a < len(s.z) && s.z[a] == a {
		a++
	}
	if a == len(s.z) {
		s.visit(s.rows)
		return
	}
	s.extendRow(a, len(s.z)-2, nil)
}

// extendRow tries each row that begins with a, and ends with the reverse of tail after any
// further letters up to top.
func (s *rowSearch) extendRow(a, top int, tail []int) {
	s.m.Tick(len(s.z))
	b := s.z[a]
	if n := len(s.rows); n > 0 && b-a+len(tail) >= len(s.rows[n-1]) {
		return
	}
	s.finishRow(a, b, tail)
	for c := top; c > b; c-- {
		if s.z[c] > s.z[c+1] {
			s.step(c)
			s.extendRow(a, c-1, append(tail, c+s.offset))
			s.step(c)
		}
	}
}

func (s *rowSearch) finishRow(a, b int, tail []int) {
	row := budget.Make[int](s.m, b-a+len(tail))
	for j := range row {
		if row[j] = a + j + s.offset; a+j >= b {
			row[j] = tail[len(row)-1-j]
		}
		if n := len(s.rows); n > 0 && row[j] <= s.rows[n-1][j+1] {
			return
		}
	}
	for c := b - 1; c >= a; c-- {
		s.step(c)
	}
	s.rows = append(s.rows, row)
	s.startRow(a + 2)
	s.rows = s.rows[:len(s.rows)-1]
	for c := a; c < b; c++ {
		s.step(c)
	}
}

// step takes the letter c off the involution if it is a descent, and otherwise puts it on.
func (s *rowSearch) step(c int) {
	z := s.z
	if min(z[c], z[c+1]) != c || max(z[c], z[c+1]) != c+1 {
		p, q := z[c], z[c+1]
		z[p], z[q] = c+1, c
	}
	z[c], z[c+1] = z[c+1], z[c]
}
