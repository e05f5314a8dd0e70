package verify

// The theorems of Marberg, Shifted insertion algorithms for primed words.

import (
	"context"
	"fmt"
	"iter"
	"math/big"
	"slices"

	"github.com/schubkit/schubkit/internal/budget"
	"github.com/schubkit/schubkit/partition"
	"github.com/schubkit/schubkit/perm"
	"github.com/schubkit/schubkit/perm/involution"
	"github.com/schubkit/schubkit/symfunc"
	"github.com/schubkit/schubkit/tableau"
	"github.com/schubkit/schubkit/tableau/insertion"
	"github.com/schubkit/schubkit/tableau/primed"
)

const (
	overPrimedWords = "the primed involution words of all involutions of 1…N"
	overAllPrimed   = "the (2N)^N words of length N on 1', 1, …, N', N"
)

var primedIdentities = []Identity{
	theorem("orthogonal-eg", "the insertion is a bijection that respects descents and unpriming (Marberg 3.8, 3.11, 3.13)",
		overPrimedWords, everyPrimedWord, byOrthogonalEG, byUnprimedWord),
	theorem("ock", "ock acts on Q by dual equivalence; its classes are the fibres of P (Marberg 3.24, 3.25)",
		overPrimedWords, everyPrimedWord, byOCK, byShiftedDualEquivalence),
	theorem("marked-cycles", "the marked cycles follow ock, and locate the primes (Marberg 3.27, 3.29, 4.9)",
		overPrimedWords, everyPrimedWord, byMarking, byCycleFormulas),
	theorem("q-littlewood-richardson", "the primed tableaux of two dominant involutions give Q[λ]*Q[μ] (Marberg 3.18)",
		"the ordered pairs of strict partitions of total size N", everyStrictPair, byPrimedTableaux, byQProduct),
	theorem("orthogonal-sw", "both Sagan–Worley insertions are bijections that keep the weights (Marberg 5.8, 5.9)",
		"the primed compatible sequences with N columns, and index and value at most 3", everyCompatibleSequence, bySaganWorley, byCircledMatrix),
	weighted("mixed-duality", "both mixed insertions are Sagan–Worley insertion, transposed (Marberg 5.21, 5.22)",
		everyPackedWord, byMixedInsertion, byTranspose),
	weighted("okn", "okn fixes P and acts on Q by dual equivalence (Marberg 5.10)",
		orthogonalKnuth.fibres, byKnuthMoves, movesDoAgree).conjectured(),
	weighted("okn-classes", "the classes of okn are the fibres of P (Marberg 5.12)",
		orthogonalKnuth.fibres, byKnuthClasses, fibreIsOneClass).conjectured(),
	weighted("spkn", "spkn fixes P and acts on Q by dual equivalence (Marberg 5.13)",
		symplecticKnuth.fibres, byKnuthMoves, movesDoAgree).conjectured(),
}

// A sample is a case that settles weight primed words.
type sample interface {
	fmt.Stringer
	weight() int64
}

// weighted returns an identity on all primed words of one length, which is checked on samples.
func weighted[C sample](name, statement string, cases func(int) iter.Seq[C], left, right func(context.Context, C) (facts, error)) Identity {
	return Identity{
		about{name: name, statement: statement, over: overAllPrimed},
		claim[C, facts]{cases: cases, left: left, right: right, weight: func(_ int, c C) int64 { return c.weight() }},
	}
}

// everyPrimedWord yields the primed involution words of all involutions of 1, …, n.
func everyPrimedWord(n int) iter.Seq[tableau.Word] {
	return func(yield func(tableau.Word) bool) {
		for y := range involution.All(n) {
			for w := range primed.Words(y) {
				if !yield(w) {
					return
				}
			}
		}
	}
}

// demazureInvolution returns the involution of a word without following its cycles.
func demazureInvolution(w tableau.Word) involution.Involution {
	return involution.Involution{}.Demazure(budget.Must(perm.FromWord(w.Ints()...)))
}

// isFirstWord picks one word of each involution, to carry the statements about all of them.
func isFirstWord(w tableau.Word, y involution.Involution) bool {
	if !w.HasPrimes() {
		for first := range y.Words() {
			return slices.Equal(first, w.Ints())
		}
	}
	return false
}

func unprimeDiagonal(t tableau.Tableau) tableau.Tableau {
	return t.Map(func(c tableau.Cell, x tableau.Letter) tableau.Letter {
		return x.WithPrime(x.IsPrimed() && c.Row != c.Col)
	})
}

func countRecordings(ctx context.Context, p tableau.Tableau) *big.Int {
	return budget.Must(tableau.CountShiftedStandard(ctx, p.Shape().Sorted(), tableau.AllPrimes))
}

// byOrthogonalEG and byUnprimedWord are the sides of Proposition 3.8, Theorem 3.11 and Proposition 3.13.
// The map has an inverse, so it is onto if there are as many pairs as words.
func byOrthogonalEG(ctx context.Context, w tableau.Word) (f facts, err error) {
	defer budget.Catch(&err)
	p, q := pairOf(ctx, insertion.OrthogonalEdelmanGreene, w)
	y, refusal := primed.Involution(p.RowWord())
	f.add("the pair is in the image", unless(p.CheckIncreasing(), p.CheckPrimes(tableau.OffDiagonalPrimes), q.CheckStandard(), refusal))
	f.add("involution", y)
	f.add("unprimed P", p.Unprime())
	f.add("Q with unprimed diagonal", unprimeDiagonal(q))
	f.add("descents", listed(q.Descents()))
	f.add("word", undone(ctx, insertion.OrthogonalEdelmanGreene, p, q))
	if isFirstWord(w, y) {
		pairs := new(big.Int)
		for t := range budget.Values(primed.Tableaux(ctx, y)) {
			pairs.Add(pairs, countRecordings(ctx, t))
		}
		f.add("words of the involution", phrase(pairs.String()))
	}
	return f, nil
}

func byUnprimedWord(ctx context.Context, w tableau.Word) (f facts, err error) {
	defer budget.Catch(&err)
	p, q := pairOf(ctx, insertion.ShiftedHecke, w.Unprime())
	y := demazureInvolution(w)
	f.add("the pair is in the image", holds)
	f.add("involution", y)
	f.add("unprimed P", p)
	f.add("Q with unprimed diagonal", q)
	f.add("descents", listed(w.Descents()))
	f.add("word", spelled(w))
	if isFirstWord(w, y) {
		f.add("words of the involution", phrase(budget.Must(primed.CountWords(ctx, y)).String()))
	}
	return f, nil
}

// byOCK and byShiftedDualEquivalence are the sides of Theorem 3.24 and Corollary 3.25. The moves keep P, so
// the class of the row word of P is the whole fibre if it has one word for each recording tableau.
func byOCK(ctx context.Context, w tableau.Word) (f facts, err error) {
	defer budget.Catch(&err)
	for i := -1; i <= len(w)-2; i++ {
		p, q := pairOf(ctx, insertion.OrthogonalEdelmanGreene, primed.OCK(w, i))
		f.addAt("P after ock_%d", i, p)
		f.addAt("Q after ock_%d", i, q)
	}
	if p, _ := pairOf(ctx, insertion.OrthogonalEdelmanGreene, w); p.RowWord().Equal(w) {
		f.add("words in the class", phrase(fmt.Sprint(sizeOfOCKClass(budget.From(ctx), w))))
	}
	return f, nil
}

func sizeOfOCKClass(m *budget.Meter, w tableau.Word) int {
	seen := map[tableau.Tableau]bool{spelled(w): true}
	for stack := []tableau.Word{w}; len(stack) > 0; {
		w, stack = stack[len(stack)-1], stack[:len(stack)-1]
		m.Tick(16 * len(w) * len(w))
		for i := -1; i <= len(w)-2; i++ {
			v := primed.OCK(w, i)
			if key := spelled(v); !seen[key] {
				seen[key], stack = true, append(stack, v)
			}
		}
	}
	return len(seen)
}

func byShiftedDualEquivalence(ctx context.Context, w tableau.Word) (f facts, err error) {
	defer budget.Catch(&err)
	p, q := pairOf(ctx, insertion.OrthogonalEdelmanGreene, w)
	for i := -1; i <= len(w)-2; i++ {
		f.addAt("P after ock_%d", i, p)
		f.addAt("Q after ock_%d", i, budget.Must(primed.DualEquivalence(q, i)))
	}
	if p.RowWord().Equal(w) {
		f.add("words in the class", phrase(countRecordings(ctx, p).String()))
	}
	return f, nil
}

// cycleSet returns some cycles as a fact: a tableau with one in each row, in increasing order.
func cycleSet(cycles [][2]int) tableau.Tableau {
	var rows [][]int
	for _, c := range cycles {
		if c[0] != c[1] {
			rows = append(rows, c[:])
		}
	}
	slices.SortFunc(rows, slices.Compare)
	return tableau.FromInts(tableau.Ordinary, rows...)
}

// byMarking and byCycleFormulas are the sides of Propositions 3.27, 3.29 and 4.9.
func byMarking(ctx context.Context, w tableau.Word) (f facts, err error) {
	defer budget.Catch(&err)
	f.add("cycles", cycleSet(budget.Must(primed.Gamma(w))))
	for i := -1; i <= len(w)-2; i++ {
		f.addAt("marked cycles after ock_%d", i, cycleSet(budget.Must(primed.MarkedCycles(primed.OCK(w, i)))))
	}
	p, q := pairOf(ctx, insertion.OrthogonalEdelmanGreene, w)
	f.add("P with the diagonal primes of Q", p.Map(func(c tableau.Cell, x tableau.Letter) tableau.Letter {
		label, _ := q.At(c.Row, c.Col)
		return x.WithPrime(x.IsPrimed() || c.Row == c.Col && label.IsPrimed())
	}))
	return f, nil
}

func byCycleFormulas(ctx context.Context, w tableau.Word) (f facts, err error) {
	defer budget.Catch(&err)
	f.add("cycles", cycleSet(demazureInvolution(w).Cycles()))
	gamma := budget.Must(primed.Gamma(w.Unprime()))
	// marked returns the marked cycles once those of the first few letters have changed sides.
	marked := func(changed int) (cycles [][2]int) {
		for k, x := range w {
			if x.IsPrimed() != (k < changed) {
				cycles = append(cycles, gamma[k])
			}
		}
		return cycles
	}
	for i := -1; i <= len(w)-2; i++ {
		changed := 0
		if i == -1 || i == 0 && gamma[1] != [2]int{} && w[0].IsPrimed() != w[1].IsPrimed() {
			changed = i + 2
		}
		f.addAt("marked cycles after ock_%d", i, cycleSet(marked(changed)))
	}
	p, _ := pairOf(ctx, insertion.ShiftedHecke, w.Unprime())
	tau, theta := budget.Must(primed.Tau(ctx, w.Unprime())), budget.Must(primed.Gamma(p.RowWord()))
	rows, marks := p.Rows(), marked(0)
	for _, row := range slices.Backward(rows) {
		for j, x := range row {
			row[j], theta = x.WithPrime(slices.Contains(marks, tau[theta[0]])), theta[1:]
		}
	}
	f.add("P with the diagonal primes of Q", tableau.New(tableau.Shifted, rows...))
	return f, nil
}

// A strictPair indexes a product of two Schur Q-functions.
type strictPair struct{ lambda, mu partition.Partition }

func (s strictPair) String() string { return fmt.Sprintf("%v, %v", s.lambda, s.mu) }

func everyStrictPair(n int) iter.Seq[strictPair] {
	return func(yield func(strictPair) bool) {
		for k := range n + 1 {
			for lambda := range partition.Strict(n - k) {
				for mu := range partition.Strict(k) {
					if !yield(strictPair{lambda, mu}) {
						return
					}
				}
			}
		}
	}
}

// byPrimedTableaux and byQProduct are the sides of Corollary 3.18.
func byPrimedTableaux(ctx context.Context, s strictPair) (_ symfunc.Func, err error) {
	defer budget.Catch(&err)
	return symfunc.Q.Sum(budget.Must(primed.LittlewoodRichardson(ctx, s.lambda, s.mu)))
}

func byQProduct(ctx context.Context, s strictPair) (_ symfunc.Func, err error) {
	defer budget.Catch(&err)
	return budget.Must(symfunc.Q.At(s.lambda)).MulContext(ctx, budget.Must(symfunc.Q.At(s.mu)))
}
