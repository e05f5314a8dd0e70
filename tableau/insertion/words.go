package insertion

import (
	"context"
	"fmt"
	"iter"
	"math/big"

	"github.com/schubkit/schubkit/internal/budget"
	"github.com/schubkit/schubkit/internal/lstree"
	"github.com/schubkit/schubkit/internal/nilkey"
	"github.com/schubkit/schubkit/internal/seq"
	"github.com/schubkit/schubkit/internal/zint"
	"github.com/schubkit/schubkit/perm"
	"github.com/schubkit/schubkit/tableau"
)

// IncreasingWords yields the reading words of increasing tableaux that are reduced words of w in
// Assaf's direction, so 312 has the word 1,2. There is one in each Coxeter–Knuth class, and the Stanley
// symmetric function of w is the sum of the Schur functions of their shapes (Corollary 4.11).
//
// The order is fixed, memory does not grow with the number of words, and the caller may keep each.
// If w moves an integer below 1, or a limit on ctx is reached, the last pair holds the error.
func IncreasingWords(ctx context.Context, w perm.Perm) iter.Seq2[tableau.Word, error] {
	return classWords(ctx, w, func(g *grid) tableau.Word { return readRows(g.rows) })
}

// YamanouchiWords yields the [Lift] of each of the [IncreasingWords] of w, in the same manner. The
// Schubert polynomial of w is the sum of the key polynomials of their weak descent compositions.
// See Assaf, Definition 4.13 and Theorem 4.14.
func YamanouchiWords(ctx context.Context, w perm.Perm) iter.Seq2[tableau.Word, error] {
	return classWords(ctx, w, func(g *grid) tableau.Word {
		g.lift()
		return readRows(g.spare)
	})
}

// CountCoxeterKnuthClasses returns the number of [IncreasingWords] of w, which is also that of its
// [YamanouchiWords]. It counts the leaves of the Lascoux–Schützenberger tree, and lists no word.
func CountCoxeterKnuthClasses(ctx context.Context, w perm.Perm) (count *big.Int, err error) {
	defer budget.Catch(&err)
	if err := checkPositivePerm(w); err != nil {
		return nil, err
	}
	terms := lstree.Expand(budget.From(ctx), lstree.Perms, seq.Perm(w).Row())
	var sum zint.Int
	for k := range terms.Keys {
		sum = sum.Add(terms.Coeffs.At(k))
	}
	return sum.Big(), nil
}

func checkPositivePerm(w perm.Perm) error {
	if !w.IsPositive() {
		return fmt.Errorf("%v moves an integer below 1, so its words have letters that are not positive: shift it first", w)
	}
	return nil
}

// classWords yields what read makes of each increasing tableau of w.
func classWords(ctx context.Context, w perm.Perm, read func(*grid) tableau.Word) iter.Seq2[tableau.Word, error] {
	return budget.Stream(ctx, func(m *budget.Meter, emit func(tableau.Word)) {
		if err := checkPositivePerm(w); err != nil {
			budget.Abort(err)
		}
		g := &grid{m: m}
		nilkey.Tableaux(m, seq.Append([]uint32(nil), seq.Perm(w).Row()), func(columns [][]uint32) bool {
			g.rows = g.rows[:0]
			for _, column := range columns {
				for i, letter := range column {
					g.push(i+1, tableau.Unprimed(int(letter)))
				}
			}
			emit(read(g))
			return true
		})
	})
}
