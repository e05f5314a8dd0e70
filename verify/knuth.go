package verify

// Marberg's Conjectures 5.10, 5.12 and 5.13 speak of every primed word and every operator index.
// Three facts cut that range down without loss.
//
//   - Insertion and the operators see only the primes and the relative order of the values, so the
//     values may be taken to be 1, …, k.
//   - The letters after position i+2 go into the same tableau on both sides if the statement holds
//     for the prefix that ends there, and 𝔡_i moves no later label. So the last index is enough,
//     provided that all shorter lengths are checked too.
//   - The letters before position i act only through their tableau P, and 𝔡_i reads and moves only
//     the labels i, i+1 and i+2 (Remark 3.22). So of the pairs (P, Q) that agree in P and in the
//     last three labels of Q, one is enough. The inverse of the insertion gives its word.
//
// A case of the full length is weighted by the number of words that it stands for, and a shorter one
// by 0. As insertion is a bijection (Theorem 5.8), the weights add up to (2n)^n.

import (
	"context"
	"fmt"
	"iter"
	"slices"

	"github.com/schubkit/schubkit/internal/budget"
	"github.com/schubkit/schubkit/partition"
	"github.com/schubkit/schubkit/tableau"
	"github.com/schubkit/schubkit/tableau/insertion"
	"github.com/schubkit/schubkit/tableau/primed"
)

// A knuthForm is one form of Sagan–Worley insertion with its operators.
type knuthForm struct {
	algorithm        insertion.Algorithm
	operator         func(tableau.Word, int) tableau.Word
	name             string
	pPrimes, qPrimes tableau.Primes
}

var (
	orthogonalKnuth = &knuthForm{insertion.OrthogonalSaganWorley, primed.OKN, "okn", tableau.OffDiagonalPrimes, tableau.AllPrimes}
	symplecticKnuth = &knuthForm{insertion.SaganWorley, primed.SpKN, "spkn", tableau.AllPrimes, tableau.OffDiagonalPrimes}
)

// An ending stands for the count recording tableaux that agree with q in their last three labels.
type ending struct {
	q     tableau.Tableau
	moved tableau.Tableau // q under the last dual equivalence operator
	count int64
}

// endings returns the endings of one shape, and the number of its recording tableaux.
func (k *knuthForm) endings(lambda partition.Partition) (all []ending, total int64) {
	index, n := map[tableau.Tableau]int{}, lambda.Size()
	for q := range budget.Must(tableau.ShiftedStandard(lambda, k.qPrimes)) {
		key := lastLabels(q, 3)
		if _, ok := index[key]; !ok {
			index[key] = len(all)
			moved := budget.Must(primed.DualEquivalence(q, n-2))
			if n == 1 && k == symplecticKnuth {
				moved = q // spkn_-1 is the identity
			}
			all = append(all, ending{q: q, moved: moved})
		}
		all[index[key]].count++
		total++
	}
	return all, total
}

// lastLabels returns a standard tableau with 0 for all but its last few labels.
func lastLabels(q tableau.Tableau, few int) tableau.Tableau {
	hidden := q.Size() - few
	return q.Map(func(_ tableau.Cell, x tableau.Letter) tableau.Letter {
		if x.Value() <= hidden {
			return tableau.Letter{}
		}
		return x
	})
}

// A fibre stands for the words whose insertion tableau is p, up to the relative order of the values.
type fibre struct {
	form         *knuthForm
	p            tableau.Tableau
	endings      []ending
	recordings   int64
	relabellings int64 // 0 for a length that is not counted
}

func (c fibre) String() string { return c.p.RowWord().String() }

func (c fibre) weight() int64 { return c.relabellings * c.recordings }

// fibres stands for the words of length n in 1', 1, …, n', n, and all their prefixes.
func (k *knuthForm) fibres(n int) iter.Seq[fibre] {
	return func(yield func(fibre) bool) {
		ways := relabellings(n)
		for size := range n + 1 {
			for lambda := range partition.Strict(size) {
				c := fibre{form: k}
				c.endings, c.recordings = k.endings(lambda)
				for c.p = range budget.Must(tableau.ShiftedSemistandard(lambda, size, k.pPrimes)) {
					values, ok := packedValues(c.p.RowWord())
					if size == n {
						c.relabellings = ways[values]
					}
					if ok && !yield(c) {
						return
					}
				}
			}
		}
	}
}

// move returns the word of one ending, and the pair of that word under the last operator.
func (c fibre) move(ctx context.Context, e ending) (w tableau.Word, p, q tableau.Tableau) {
	w = budget.Must(c.form.algorithm.Uninsert(ctx, c.p, e.q))
	p, q = pairOf(ctx, c.form.algorithm, c.form.operator(w, len(w)-2))
	return w, p, q
}

const movesAgree = "the moves fix P and act on Q by dual equivalence"

// byKnuthMoves is the side of Conjectures 5.10 and 5.13 that names a counterexample in the fibre.
func byKnuthMoves(ctx context.Context, c fibre) (f facts, err error) {
	defer budget.Catch(&err)
	answer := holds
	for _, e := range c.endings {
		if w, p, q := c.move(ctx, e); p != c.p || q != e.moved {
			answer = unless(fmt.Errorf("%s_%d of %v has P = %v and Q = %v, not %v and %v", c.form.name, len(w)-2, w, p, q, c.p, e.moved))
			break
		}
	}
	f.add(movesAgree, answer)
	return f, nil
}

func movesDoAgree(context.Context, fibre) (f facts, _ error) {
	f.add(movesAgree, holds)
	return f, nil
}

const movesKeepP, classesInFibre = "the moves fix P", "classes in the fibre"

// byKnuthClasses is the side of Conjecture 5.12 that counts the classes in a fibre. Words that agree
// in P and in the last label of Q have the same last letter and the same P before it, so they are
// equivalent by the conjecture for the length before. The last operator must join these blocks.
func byKnuthClasses(ctx context.Context, c fibre) (f facts, err error) {
	defer budget.Catch(&err)
	var blocks []lastLabel
	var class []int // for each block, one of the blocks that it is known to be joined to
	classOf := func(q tableau.Tableau) int {
		block := lastLabelOf(q)
		i := slices.Index(blocks, block)
		if i < 0 {
			i, blocks, class = len(blocks), append(blocks, block), append(class, len(blocks))
		}
		for class[i] != i {
			i = class[i]
		}
		return i
	}
	answer, joins := holds, 0
	for _, e := range c.endings {
		w, p, q := c.move(ctx, e)
		if p != c.p {
			answer = unless(fmt.Errorf("%s_%d of %v has P = %v, not %v", c.form.name, len(w)-2, w, p, c.p))
		} else if a, b := classOf(e.q), classOf(q); a != b {
			class[a], joins = b, joins+1
		}
	}
	f.add(movesKeepP, answer)
	f.add(classesInFibre, integer(len(blocks)-joins))
	return f, nil
}

func fibreIsOneClass(context.Context, fibre) (f facts, _ error) {
	f.add(movesKeepP, holds)
	f.add(classesInFibre, integer(1))
	return f, nil
}

// A lastLabel is the greatest label of a recording tableau, with its row.
type lastLabel struct {
	row   int
	label tableau.Letter
}

func lastLabelOf(q tableau.Tableau) (last lastLabel) {
	for row := 1; row <= q.NumRows(); row++ {
		if x, _ := q.At(row, row+q.RowLen(row)-1); last.label.Less(x) {
			last = lastLabel{row, x}
		}
	}
	return last
}
