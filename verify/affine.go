package verify

import (
	"context"
	"fmt"
	"iter"
	"math/big"
	"slices"
	"strings"

	"github.com/schubkit/schubkit/internal/budget"
	"github.com/schubkit/schubkit/partition"
	"github.com/schubkit/schubkit/perm/affine"
	"github.com/schubkit/schubkit/tableau/kcore"
)

// affineIdentities are about the insertion of Lam, Lapointe, Morse and Shimozono.
var affineIdentities = []Identity{
	rankedTheorem("affine-bijection", "affine insertion is a bijection from matrices to pairs of a strong and a weak tableau (LLMS, Theorem 4.3)",
		"the matrices with sum 1, …, N, row sums below R, and no zero row or column", boundedMatrices, insertedMatrix, matrixItself),
	rankedTheorem("affine-local-rule", "the local rule gives strips that close the square, and the reverse rule undoes it (LLMS, Theorem 4.1)",
		"the weak strips A and strong strips S on any w, and e with #A + e < R, where ℓ(w) + #A + size(S) + e ≤ N", squareInputs, filledSquare, squareItself),
	rankedTheorem("affine-factorial", "there are m! pairs of a standard strong and a standard weak tableau of one shape (LLMS, formula (9.6))",
		"m = 0, …, N", affineLengths, standardPairs, factorialOfLength),
	rankedTheorem("affine-counts", "the numbers of covers and of standard tableaux in ranks 2 and 3 (LLMS, Section 9.4.1 and Propositions 9.13–9.16)",
		overBoundedShapes+", for R = 2 or 3", shapesOfSmallRank, smallRankCounts, smallRankFormulas),
	rankedTheorem("affine-rsk", "affine insertion is RSK, with every cell of P starred, if the rank is above the sum of the entries (LLMS, Theorem 10.4)",
		"the matrices with sum 1, …, min(N, R − 1) and no zero row or column", matricesBelowRank, affineRows, starredRSK),
}

// An affineLength stands for the Grassmannian elements of one rank and length.
type affineLength struct{ rank, m int }

func (c affineLength) String() string { return fmt.Sprint("m = ", c.m) }

func affineLengths(rank, n int) iter.Seq[affineLength] {
	return func(yield func(affineLength) bool) {
		for m := 0; m <= n && yield(affineLength{rank, m}); m++ {
		}
	}
}

// countPairs counts the pairs of a strong and a weak tableau of one Grassmannian shape of length m. It may abort.
func countPairs(ctx context.Context, rank, m int, strong, weak []int) *big.Int {
	id, total := budget.Must(affine.Identity(rank)), new(big.Int)
	for lambda := range partition.Bounded(m, rank-1) {
		w := budget.Must(affine.FromBounded(rank, lambda))
		if count := budget.Must(kcore.Weak.Count(ctx, id, w, weak)); count.Sign() != 0 {
			total.Add(total, count.Mul(count, budget.Must(kcore.Strong.Count(ctx, id, w, strong))))
		}
	}
	return total
}

func standardPairs(ctx context.Context, c affineLength) (f facts, _ error) {
	ones := slices.Repeat([]int{1}, c.m)
	f.add("pairs", phrase(countPairs(ctx, c.rank, c.m, ones, ones).String()))
	return f, nil
}

func factorialOfLength(_ context.Context, c affineLength) (f facts, _ error) {
	f.add("pairs", phrase(new(big.Int).MulRange(1, int64(c.m)).String()))
	return f, nil
}

// A boundedMatrix has the given row and column sums. The first one with those sums also answers for their number.
type boundedMatrix struct {
	rank          int
	entries       [][]int
	rows, columns []int
	first         bool
}

func (c boundedMatrix) String() string { return matrixText(c.entries) }

func matrixText[T int | string](matrix [][]T) string {
	return strings.NewReplacer("] [", "/", " ", ",", "[", "", "]", "").Replace(fmt.Sprint(matrix))
}

func boundedMatrices(rank, n int) iter.Seq[boundedMatrix] {
	return func(yield func(boundedMatrix) bool) {
		for sum := 1; sum <= n; sum++ {
			for alpha := range partition.Compositions(sum) {
				rows := alpha.Ints()
				if slices.Max(rows) >= rank {
					continue
				}
				for beta := range partition.Compositions(sum) {
					columns, first := beta.Ints(), true
					for entries := range matricesWithSums(rows, columns) {
						if !yield(boundedMatrix{rank, entries, rows, columns, first}) {
							return
						}
						first = false
					}
				}
			}
		}
	}
}

// matricesWithSums yields the matrices of natural numbers with the given row and column sums, which have one total.
func matricesWithSums(rows, columns []int) iter.Seq[[][]int] {
	return func(yield func([][]int) bool) {
		rows, columns, width := slices.Clone(rows), slices.Clone(columns), len(columns)
		entries := make([]int, len(rows)*width)
		var fill func(at int) bool
		fill = func(at int) bool {
			if at == len(entries) {
				return yield(slices.Collect(slices.Chunk(slices.Clone(entries), width)))
			}
			i, j := at/width, at%width
			least := rows[i]
			for _, room := range columns[j+1:] {
				least -= room
			}
			for e := min(rows[i], columns[j]); e >= max(least, 0); e-- {
				entries[at], rows[i], columns[j] = e, rows[i]-e, columns[j]-e
				if !fill(at + 1) {
					return false
				}
				rows[i], columns[j] = rows[i]+e, columns[j]+e
			}
			return true
		}
		fill(0)
	}
}

// rechecked returns the reason that the covers or the residues of t make no tableau, if there is one.
func rechecked(ctx context.Context, t kcore.Tableau) error {
	_, err := t.Kind().Parse(ctx, t.Inside().Rank(), t.String())
	if ended := budget.Ended(ctx); ended != nil {
		budget.Abort(ended)
	}
	return err
}

func insertedMatrix(ctx context.Context, c boundedMatrix) (f facts, err error) {
	id := budget.Must(affine.Identity(c.rank))
	p, q, err := kcore.Insert(ctx, kcore.Strong.Empty(id), kcore.Weak.Empty(id), c.entries)
	if err != nil {
		return nil, err
	}
	f.add("P and Q are tableaux", unless(rechecked(ctx, p), rechecked(ctx, q)))
	f.add("they have one shape", whether(p.Inside() == id && q.Inside() == id && p.Outside() == q.Outside()))
	if f[0].value != holds || f[1].value != holds {
		return f, nil
	}
	f.add("weight of P", listed(p.Weight()))
	f.add("weight of Q", listed(q.Weight()))
	t, u, matrix, err := kcore.Uninsert(ctx, p, q)
	if err != nil {
		return nil, err
	}
	f.add("input", phrase(fmt.Sprint(matrixText(matrix), " on ", t, u)))
	if c.first {
		f.add("number with these weights", phrase(countPairs(ctx, c.rank, int(p.Outside().Length()), c.columns, c.rows).String()))
	}
	return f, nil
}

func matrixItself(ctx context.Context, c boundedMatrix) (f facts, _ error) {
	id := budget.Must(affine.Identity(c.rank))
	f.add("P and Q are tableaux", holds)
	f.add("they have one shape", holds)
	f.add("weight of P", listed(c.columns))
	f.add("weight of Q", listed(c.rows))
	f.add("input", phrase(fmt.Sprint(c, " on ", id, id)))
	if c.first {
		m, count := budget.From(ctx), int64(0)
		for range matricesWithSums(c.rows, c.columns) {
			m.Tick(len(c.rows) * len(c.columns))
			count++
		}
		f.add("number with these weights", phrase(fmt.Sprint(count)))
	}
	return f, nil
}

// A squareInput is the top edge, the left edge and the entry of one square of a growth diagram.
type squareInput struct {
	top, left kcore.Tableau
	e         int
}

func (c squareInput) String() string {
	return fmt.Sprintf("S = %v, A = %v, e = %d", c.top, c.left, c.e)
}

// raisedBy yields the elements that lie steps above w in the tree where the parent
// of an element removes its first right descent. From the identity, that is each one of that length.
func raisedBy(w affine.Perm, steps int, yield func(affine.Perm) bool) bool {
	if steps == 0 {
		return yield(w)
	}
	for i := range w.Rank() {
		u, descent := w.Swap(i, i+1), 0
		for descent <= i && u.At(descent) < u.At(descent+1) {
			descent++
		}
		if descent == i && !raisedBy(u, steps-1, yield) {
			return false
		}
	}
	return true
}

func squareInputs(rank, n int) iter.Seq[squareInput] {
	return func(yield func(squareInput) bool) {
		for length := 0; length <= n; length++ {
			if !raisedBy(budget.Must(affine.Identity(rank)), length, func(w affine.Perm) bool { return squaresOn(w, n-length, yield) }) {
				return
			}
		}
	}
}

// squaresOn yields the inputs on w with #A + size(S) + e ≤ room.
func squaresOn(w affine.Perm, room int, yield func(squareInput) bool) bool {
	for size := 0; size <= room; size++ {
		for covers := range w.StrongStrips(size) {
			pairs := make([][2]int, size)
			for x, c := range covers {
				pairs[x] = [2]int{c.I, c.J}
			}
			top, most := budget.Must(kcore.NewStrong(w, pairs)), min(room-size, w.Rank()-1)
			for a := 0; a <= most; a++ {
				for set := range w.WeakStrips(a) {
					left := budget.Must(kcore.NewWeak(w, set))
					for e := 0; a+e <= most; e++ {
						if !yield(squareInput{top, left, e}) {
							return false
						}
					}
				}
			}
		}
	}
	return true
}

func stripSize(t kcore.Tableau) (size integer) {
	for _, part := range t.Weight() {
		size += integer(part)
	}
	return size
}

func filledSquare(ctx context.Context, c squareInput) (f facts, err error) {
	bottom, right, err := kcore.LocalRule(c.top, c.left, c.e)
	if err != nil {
		return nil, err
	}
	f.add("the new edges are strips", unless(rechecked(ctx, bottom), rechecked(ctx, right)))
	f.add("they close the square", whether(bottom.Inside() == c.left.Outside() && right.Inside() == c.top.Outside() && bottom.Outside() == right.Outside()))
	if f[0].value != holds || f[1].value != holds {
		return f, nil
	}
	f.add("size of the strong strip", stripSize(bottom))
	f.add("size of the weak strip", stripSize(right))
	top, left, e, err := kcore.ReverseLocalRule(bottom, right)
	f.add("input", phrase(squareInput{top, left, e}.String()))
	return f, err
}

func squareItself(_ context.Context, c squareInput) (f facts, _ error) {
	f.add("the new edges are strips", holds)
	f.add("they close the square", holds)
	f.add("size of the strong strip", stripSize(c.top)+integer(c.e))
	f.add("size of the weak strip", stripSize(c.left)+integer(c.e))
	f.add("input", phrase(c.String()))
	return f, nil
}
