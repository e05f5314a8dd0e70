package verify

// The theorems on unshifted insertion. Each left side runs an insertion, or drop and lift, and each
// right side reaches the same facts without it. Numbers are those of Assaf.

import (
	"context"
	"errors"
	"fmt"
	"iter"
	"slices"

	"github.com/schubkit/schubkit/internal/budget"
	"github.com/schubkit/schubkit/partition"
	"github.com/schubkit/schubkit/perm"
	"github.com/schubkit/schubkit/tableau"
	"github.com/schubkit/schubkit/tableau/insertion"
)

// everyReducedWord yields the reduced words of all permutations of 1, …, n.
func everyReducedWord(n int) iter.Seq[tableau.Word] {
	return func(yield func(tableau.Word) bool) {
		for w := range perm.All(n) {
			for letters := range w.ReducedWords() {
				if !yield(tableau.WordOf(letters...)) {
					return
				}
			}
		}
	}
}

// everyWord yields the words of length n in 1, …, n, in lexicographic order.
func everyWord(n int) iter.Seq[tableau.Word] {
	return func(yield func(tableau.Word) bool) {
		letters := slices.Repeat([]int{1}, n)
		for yield(tableau.WordOf(letters...)) {
			i := n - 1
			for ; i >= 0 && letters[i] == n; i-- {
				letters[i] = 1
			}
			if i < 0 {
				return
			}
			letters[i]++
		}
	}
}

func pairOf(ctx context.Context, a insertion.Algorithm, w tableau.Word) (p, q tableau.Tableau) {
	p, q, err := a.Insert(ctx, w)
	return budget.Must(p, err), q
}

// undone returns the word that a pair comes from, or the reason why there is none.
func undone(ctx context.Context, a insertion.Algorithm, p, q tableau.Tableau) fmt.Stringer {
	w, err := a.Uninsert(ctx, p, q)
	if ctx.Err() != nil || errors.Is(err, budget.ErrMemory) {
		budget.Must(w, err)
	}
	if err != nil {
		return unless(err)
	}
	return spelled(w)
}

func yamanouchiOf(ctx context.Context, rho tableau.Word) tableau.Word {
	return budget.Must(insertion.Lift(ctx, budget.Must(insertion.Drop(ctx, rho))))
}

// weakOrVirtual returns a weak descent composition as a fact.
func weakOrVirtual(des partition.Weak, ok bool) fmt.Stringer {
	if !ok {
		return phrase("virtual")
	}
	return des
}

// dominates reports whether no partial sum of b is less than that of a.
func dominates(b, a partition.Weak) bool {
	excess := 0
	for i := 1; i <= max(a.Len(), b.Len()) && excess >= 0; i++ {
		excess += b.Part(i) - a.Part(i)
	}
	return excess >= 0
}

// byDropAndLift and byNilKey are the sides of Theorems 4.10 and 4.23. Over all the words of a
// class, the last fact is the definition of a Yamanouchi word.
func byDropAndLift(ctx context.Context, rho tableau.Word) (f facts, err error) {
	defer budget.Catch(&err)
	dropped := budget.Must(insertion.Drop(ctx, rho))
	lifted := budget.Must(insertion.Lift(ctx, dropped))
	key, keyOK := weakDescentsOf(lifted)
	des, ok := weakDescentsOf(rho)
	f.add("increasing tableau", insertion.DescentTableau(dropped))
	f.add("that of the lift", insertion.DescentTableau(budget.Must(insertion.Drop(ctx, lifted))))
	f.add("key", weakOrVirtual(key, keyOK))
	f.add("des is virtual or dominates the key", whether(!ok || dominates(des, key)))
	return f, nil
}

func byNilKey(ctx context.Context, rho tableau.Word) (f facts, err error) {
	defer budget.Catch(&err)
	p, _ := pairOf(ctx, insertion.EdelmanGreene, rho)
	f.add("increasing tableau", p)
	f.add("that of the lift", p)
	f.add("key", budget.Must(budget.Must(insertion.LeftNilKey(ctx, p.RowWord())).Weight()))
	f.add("des is virtual or dominates the key", holds)
	return f, nil
}

// addMoves adds the pair of each Coxeter–Knuth move of rho.
func (f *facts) addMoves(ctx context.Context, a insertion.Algorithm, rho tableau.Word) {
	for i := 2; i < len(rho); i++ {
		p, q := pairOf(ctx, a, budget.Must(insertion.CoxeterKnuthMove(rho, i)))
		f.addAt("P after move %d", i, p)
		f.addAt("Q after move %d", i, q)
	}
}

// byEdelmanGreene and byDualEquivalence are the sides of 5.2, 5.4 and 5.5. As P is constant under
// the moves and equals the drop, its fibres are the classes. As dual equivalence joins all the
// standard tableaux of a shape, each of them occurs as Q.
func byEdelmanGreene(ctx context.Context, rho tableau.Word) (f facts, err error) {
	defer budget.Catch(&err)
	p, q := pairOf(ctx, insertion.EdelmanGreene, rho)
	f.add("P", p)
	f.add("descents", listed(q.Descents()))
	f.add("word", undone(ctx, insertion.EdelmanGreene, p, q))
	f.addMoves(ctx, insertion.EdelmanGreene, rho)
	return f, nil
}

func byDualEquivalence(ctx context.Context, rho tableau.Word) (f facts, err error) {
	defer budget.Catch(&err)
	// Q comes from the shapes of the drops of the prefixes.
	var p tableau.Tableau
	rows := make([][]int, len(rho))
	for k, x := range rho {
		next := insertion.DescentTableau(budget.Must(insertion.Drop(ctx, append(p.RowWord(), x))))
		row := grownRow(p, next)
		p, rows[row-1] = next, append(rows[row-1], k+1)
	}
	q := tableau.FromInts(tableau.Ordinary, rows...)
	f.add("P", p)
	f.add("descents", listed(rho.Descents()))
	f.add("word", spelled(rho))
	for i := 2; i < len(rho); i++ {
		f.addAt("P after move %d", i, p)
		f.addAt("Q after move %d", i, budget.Must(insertion.DualEquivalence(q, len(rho)+1-i)))
	}
	return f, nil
}

// grownRow returns the first row that is longer in after, which has more cells than before.
func grownRow(before, after tableau.Tableau) int {
	row := 1
	for after.RowLen(row) <= before.RowLen(row) {
		row++
	}
	return row
}

// byWeakInsertion and byWeakDualEquivalence are the sides of 5.7, 5.9, 5.11 and 5.12.
func byWeakInsertion(ctx context.Context, rho tableau.Word) (f facts, err error) {
	defer budget.Catch(&err)
	p, q := pairOf(ctx, insertion.WeakEdelmanGreene, rho)
	f.add("P", p)
	f.add("Q", q)
	f.add("Q is a standard key tableau", unless(q.CheckStandardKey()))
	f.add("des", weakOrVirtual(q.WeakDescentComposition()))
	f.add("word", undone(ctx, insertion.WeakEdelmanGreene, p, q))
	f.addMoves(ctx, insertion.WeakEdelmanGreene, rho)
	return f, nil
}

func byWeakDualEquivalence(ctx context.Context, rho tableau.Word) (f facts, err error) {
	defer budget.Catch(&err)
	// This is Definition 5.6: drop and lift after every letter.
	var p tableau.Tableau
	var rows [][]int
	for k, x := range rho {
		next, _, err := insertion.WeakDescentTableau(yamanouchiOf(ctx, append(p.RowWord(), x)))
		if budget.Must(next, err).Size() == k+1 {
			row := grownRow(p, next)
			rows = append(rows, make([][]int, max(0, row-len(rows)))...)
			rows[row-1] = append(rows[row-1], len(rho)-k)
		}
		p = next
	}
	q := tableau.FromInts(tableau.Ordinary, rows...)
	f.add("P", p)
	f.add("Q", q)
	f.add("Q is a standard key tableau", holds)
	f.add("des", weakOrVirtual(weakDescentsOf(rho)))
	f.add("word", spelled(rho))
	for i := 2; i < len(rho); i++ {
		moved, err := insertion.WeakDualEquivalence(q, i)
		if err != nil {
			f.add("weak dual equivalence", unless(err))
			break
		}
		f.addAt("P after move %d", i, p)
		f.addAt("Q after move %d", i, moved)
	}
	return f, nil
}

func byRSK(ctx context.Context, w tableau.Word) (f facts, err error) {
	defer budget.Catch(&err)
	p, q := pairOf(ctx, insertion.RSK, w)
	f.add("P", p)
	f.add("Q", q)
	f.add("P is semistandard and Q standard", unless(p.CheckSemistandard(), q.CheckStandard()))
	f.add("word", undone(ctx, insertion.RSK, p, q))
	return f, nil
}

// byGrowth finds the tableaux of RSK by Fomin's local rules, which bump nothing. The letters are at
// most the length. After k of them, shapes[a] is the shape of those that are at most a.
func byGrowth(_ context.Context, w tableau.Word) (f facts, err error) {
	n := len(w)
	shapes, p, q := make([][]int, n+1), make([][]int, n), make([][]int, n)
	for a := range shapes {
		shapes[a] = make([]int, n)
	}
	for k, x := range w {
		corner := shapes[0]
		for a := 1; a <= n; a++ {
			earlier, smaller, grown := shapes[a], shapes[a-1], make([]int, n)
			carry := 0
			if a == x.Value() {
				carry = 1
			}
			for i := range grown {
				grown[i] = max(earlier[i], smaller[i]) + carry
				carry = min(earlier[i], smaller[i]) - corner[i]
				if a == n && grown[i] > earlier[i] {
					q[i] = append(q[i], k+1)
				}
			}
			corner, shapes[a] = earlier, grown
		}
	}
	for a, shape := range shapes {
		for i, length := range shape {
			for len(p[i]) < length {
				p[i] = append(p[i], a)
			}
		}
	}
	f.add("P", tableau.FromInts(tableau.Ordinary, p...))
	f.add("Q", tableau.FromInts(tableau.Ordinary, q...))
	f.add("P is semistandard and Q standard", holds)
	f.add("word", spelled(w))
	return f, nil
}

// heckeFacts lists what the pair of a word under Hecke insertion says of the word. On the longest
// subsequences see Thomas and Yong, "Longest increasing subsequences, Plancherel-type measure and
// the Hecke insertion algorithm".
func heckeFacts(valid phrase, reading tableau.Word, rising, falling int, descents []int, word fmt.Stringer) (f facts) {
	var product perm.Perm
	for _, x := range reading {
		product = product.Demazure(budget.Must(perm.FromWord(x.Value())))
	}
	f.add("P is increasing and Q standard set-valued", valid)
	f.add("Demazure product", product)
	f.add("longest increasing subsequence", integer(rising))
	f.add("longest decreasing subsequence", integer(falling))
	f.add("descents", listed(descents))
	f.add("word", word)
	return f
}

func byHecke(ctx context.Context, w tableau.Word) (_ facts, err error) {
	defer budget.Catch(&err)
	p, q := pairOf(ctx, insertion.Hecke, w)
	valid := unless(p.CheckIncreasing(), q.CheckSetValuedStandard())
	return heckeFacts(valid, p.RowWord(), p.RowLen(1), p.NumRows(), q.Descents(), undone(ctx, insertion.Hecke, p, q)), nil
}

func bySubsequences(_ context.Context, w tableau.Word) (_ facts, err error) {
	defer budget.Catch(&err)
	return heckeFacts(holds, w, longestIncreasing(w), longestIncreasing(w.Reverse()), w.Descents(), spelled(w)), nil
}

func longestIncreasing(w tableau.Word) (longest int) {
	ending := make([]int, len(w))
	for j, y := range w {
		for i, x := range w[:j] {
			if x.Less(y) {
				ending[j] = max(ending[j], ending[i])
			}
		}
		ending[j]++
		longest = max(longest, ending[j])
	}
	return longest
}
