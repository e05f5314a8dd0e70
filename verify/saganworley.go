package verify

// The theorems of Marberg on Sagan–Worley and mixed insertion.

import (
	"context"
	"errors"
	"fmt"
	"iter"
	"math/big"
	"slices"

	"github.com/schubkit/schubkit/internal/budget"
	"github.com/schubkit/schubkit/partition"
	"github.com/schubkit/schubkit/tableau"
	"github.com/schubkit/schubkit/tableau/insertion"
	"github.com/schubkit/schubkit/tableau/primed"
)

// biwordBound is the largest index and the largest value in the compatible sequences that are tried.
const biwordBound = 3

// everyCompatibleSequence yields the primed compatible sequences with n columns, within biwordBound.
// The last factor of each is not empty.
func everyCompatibleSequence(n int) iter.Seq[tableau.Factorization] {
	return func(yield func(tableau.Factorization) bool) {
		for counts := range partition.WeakCompositions(n, biwordBound*biwordBound) {
			var occupied int
			for k := range counts.Len() {
				occupied |= min(counts.Part(k+1), 1) << k
			}
			for circled := range occupied + 1 {
				if circled&^occupied != 0 {
					continue
				}
				matrix := make([][]primed.Entry, (counts.Len()+biwordBound-1)/biwordBound)
				for k := range counts.Len() {
					matrix[k/biwordBound] = append(matrix[k/biwordBound], primed.Entry{Count: counts.Part(k + 1), Circled: circled>>k&1 != 0})
				}
				if !yield(budget.Must(primed.FromCircledMatrix(context.Background(), matrix))) {
					return
				}
			}
		}
	}
}

// isPlainest picks one compatible sequence of each size, to carry the statement about all of them.
func isPlainest(phi tableau.Factorization) bool {
	return len(phi) <= 1 && !slices.ContainsFunc(phi.Word(), func(x tableau.Letter) bool { return x != tableau.Unprimed(1) })
}

// undoneFactors is undone for a factorization.
func undoneFactors(ctx context.Context, a insertion.Algorithm, p, q tableau.Tableau) phrase {
	phi, err := a.UninsertFactors(ctx, p, q)
	if ctx.Err() != nil || errors.Is(err, budget.ErrMemory) {
		budget.Must(phi, err)
	}
	if err != nil {
		return unless(err)
	}
	return phrase(phi.String())
}

// The orthogonal and the symplectic form of each insertion. In the orthogonal Sagan–Worley insertion
// it is P that has no prime on the diagonal, and in the orthogonal mixed insertion it is Q.
var (
	saganWorleyForms = [2]insertion.Algorithm{insertion.OrthogonalSaganWorley, insertion.SaganWorley}
	mixedForms       = [2]insertion.Algorithm{insertion.OrthogonalMixed, insertion.Mixed}
	formNames        = [2]string{"orthogonal", "symplectic"}
)

// bySaganWorley and byCircledMatrix are the sides of Theorem 5.8 and Remark 5.9.
func bySaganWorley(ctx context.Context, phi tableau.Factorization) (f facts, err error) {
	defer budget.Catch(&err)
	for form, a := range saganWorleyForms {
		p, q, err := a.InsertFactors(ctx, phi)
		plain := [2]tableau.Tableau{budget.Must(p, err), q}[form]
		f.add("form", phrase(formNames[form]))
		f.add("the pair is in the image", unless(p.CheckSemistandard(), q.CheckSemistandard(), plain.CheckPrimes(tableau.OffDiagonalPrimes)))
		f.add("weight of P", budget.Must(p.Weight()))
		f.add("weight of Q", budget.Must(q.Weight()))
		f.add("input", undoneFactors(ctx, a, p, q))
	}
	if isPlainest(phi) {
		pairs := new(big.Int)
		for lambda := range partition.Strict(len(phi.Word())) {
			ps := budget.Must(tableau.CountShiftedSemistandard(ctx, lambda, biwordBound, tableau.OffDiagonalPrimes))
			qs := budget.Must(tableau.CountShiftedSemistandard(ctx, lambda, biwordBound, tableau.AllPrimes))
			pairs.Add(pairs, new(big.Int).Mul(ps, qs))
		}
		f.add("sequences of this size", phrase(pairs.String()))
	}
	return f, nil
}

func byCircledMatrix(ctx context.Context, phi tableau.Factorization) (f facts, err error) {
	defer budget.Catch(&err)
	var rows, columns [biwordBound]int
	for i, row := range budget.Must(primed.CircledMatrix(ctx, phi)) {
		for j, e := range row {
			rows[i], columns[j] = rows[i]+e.Count, columns[j]+e.Count
		}
	}
	for _, name := range formNames {
		f.add("form", phrase(name))
		f.add("the pair is in the image", holds)
		f.add("weight of P", budget.Must(partition.NewWeak(columns[:]...)))
		f.add("weight of Q", budget.Must(partition.NewWeak(rows[:]...)))
		f.add("input", phrase(phi.String()))
	}
	if isPlainest(phi) {
		// Choose k entries to circle, and share out the rest of the total among all the entries.
		const entries = biwordBound * biwordBound
		n, matrices := int64(len(phi.Word())), new(big.Int)
		for k := range min(n, entries) + 1 {
			ways := new(big.Int).Binomial(entries, k)
			matrices.Add(matrices, ways.Mul(ways, new(big.Int).Binomial(n-k+entries-1, entries-1)))
		}
		f.add("sequences of this size", phrase(matrices.String()))
	}
	return f, nil
}

// longestCounted is the largest n for which (2n)^n, the number of primed words, fits in an int64.
const longestCounted = 13

// relabellings returns, at index k, the number of ways to choose k values from 1, …, n.
// It aborts if the primed words of length n are too many to count.
func relabellings(n int) []int64 {
	if n > longestCounted {
		budget.Abort(budget.TooLarge("there are over 2^63 primed words of length %d: take a length of at most %d", n, longestCounted))
	}
	ways := make([]int64, n+1)
	for k := range ways {
		ways[k] = new(big.Int).Binomial(int64(n), int64(k)).Int64()
	}
	return ways
}

// packedValues returns k if the values of w, which are at most longestCounted, are all of 1, …, k.
func packedValues(w tableau.Word) (k int, ok bool) {
	values := 0
	for _, x := range w {
		values |= 1 << (x.Value() - 1)
		k = max(k, x.Value())
	}
	return k, values == 1<<k-1
}

// A packedWord has the values 1, …, k, and stands for the words with its primes and relative order.
type packedWord struct {
	tableau.Word
	relabellings int64
}

func (w packedWord) weight() int64 { return w.relabellings }

// everyPackedWord stands for the words of length n in 1', 1, …, n', n.
func everyPackedWord(n int) iter.Seq[packedWord] {
	return func(yield func(packedWord) bool) {
		ways := relabellings(n)
		for plain := range everyWord(n) {
			k, ok := packedValues(plain)
			for primes := 0; ok && primes < 1<<n; primes++ {
				w := make(tableau.Word, n)
				for i, x := range plain {
					w[i] = x.WithPrime(primes>>i&1 != 0)
				}
				if !yield(packedWord{w, ways[k]}) {
					return
				}
			}
		}
	}
}

func (f *facts) addForm(form int, p, q tableau.Tableau, word fmt.Stringer) {
	f.add("form", phrase(formNames[form]))
	f.add("P", p)
	f.add("Q", q)
	f.add("word", word)
}

// byMixedInsertion and byTranspose are the sides of Theorem 5.21 and Corollary 5.22.
// The inverse refuses a pair that is not in the stated image.
func byMixedInsertion(ctx context.Context, w packedWord) (f facts, err error) {
	defer budget.Catch(&err)
	for form, a := range mixedForms {
		p, q := pairOf(ctx, a, w.Word)
		f.addForm(form, p, q, undone(ctx, a, p, q))
	}
	return f, nil
}

func byTranspose(ctx context.Context, w packedWord) (f facts, err error) {
	defer budget.Catch(&err)
	transpose := budget.Must(primed.Transpose(w.Singletons()))
	for form, a := range saganWorleyForms {
		p, q, err := a.InsertFactors(ctx, transpose)
		f.addForm(form, budget.Must(q, err), p, spelled(w.Word))
	}
	return f, nil
}
