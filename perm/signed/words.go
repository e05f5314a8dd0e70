package signed

import (
	"context"
	"iter"
	"math/big"
	"slices"

	"github.com/schubkit/schubkit/internal/budget"
	"github.com/schubkit/schubkit/internal/hook"
	"github.com/schubkit/schubkit/internal/lstree"
)

// ReducedWords yields the reduced words of w in lexicographic order, and nothing
// if w is not of type t. The caller may keep each word.
func (t Type) ReducedWords(w Perm) iter.Seq[[]int] {
	return func(yield func([]int) bool) {
		if t.Check(w) != nil {
			return
		}
		// The first letters of w are the descents of its inverse.
		line, length, word := lineOf(w.Inverse()), t.Length(w), []int{}
		for i := 0; ; {
			if int64(len(word)) == length && !yield(slices.Clone(word)) {
				return
			}
			for i == len(line) || !t.descends(line, i) {
				if i == len(line) {
					if len(word) == 0 {
						return
					}
					i, word = word[len(word)-1], word[:len(word)-1]
					t.apply(line, i)
				}
				i++
			}
			t.apply(line, i)
			i, word = 0, append(word, i)
		}
	}
}

// CountReducedWords returns the number of reduced words of w without listing them.
// In types B and C it counts the standard shifted tableaux of each shape in the Stanley
// function of w. In type D it counts chains in the weak order, one length at a time.
func (t Type) CountReducedWords(ctx context.Context, w Perm) (count *big.Int, err error) {
	defer budget.Catch(&err)
	if err := t.Check(w); err != nil {
		return nil, err
	}
	m := budget.From(ctx)
	if t.even {
		return t.countChains(m, w), nil
	}
	count = new(big.Int)
	e := lstree.Expand(m, lstree.TypeC, lstree.SignedRow(w.Ints()))
	for k, lambda := range e.Keys {
		count.Add(count, new(big.Int).Mul(e.Coeffs.At(k).Big(), hook.Shifted(m, lambda.Ints())))
	}
	return count, nil
}

// chainBytes is about the memory of an entry in a layer of countChains, without its element.
const chainBytes = 128

func (t Type) countChains(m *budget.Meter, w Perm) *big.Int {
	layer := map[Perm]*big.Int{w: big.NewInt(1)}
	for range t.Length(w) {
		below := map[Perm]*big.Int{}
		for v, chains := range layer {
			for _, i := range t.Descents(v) {
				line := lineOf(v)
				m.Tick(16 * len(line))
				t.apply(line, i)
				u := fromLine(line)
				if below[u] == nil {
					m.Reserve(chainBytes + int64(len(u.line)))
					below[u] = new(big.Int)
				}
				below[u].Add(below[u], chains)
			}
		}
		layer = below
	}
	return layer[Perm{}]
}
