package signed

import (
	"context"
	"iter"
	"math/big"
	"slices"

	"github.com/schubkit/schubkit/internal/budget"
	"github.com/schubkit/schubkit/internal/hook"
	"github.com/schubkit/schubkit/internal/lstree"
	"github.com/schubkit/schubkit/perm"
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
			if len(word) == length && !yield(slices.Clone(word)) {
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
// function of w. That of type D weights the words unequally, so it does not give their number.
// There, if the words need both 0 and 1, the cost is that of listing the elements below w in
// weak order, apart from a factor of w that commutes with the rest and has no signs.
func (t Type) CountReducedWords(ctx context.Context, w Perm) (count *big.Int, err error) {
	defer budget.Catch(&err)
	if err := t.Check(w); err != nil {
		return nil, err
	}
	m := budget.From(ctx)
	if t.even {
		return countEven(m, w), nil
	}
	return countByShapes(m, w), nil
}

func countByShapes(m *budget.Meter, w Perm) *big.Int {
	count := new(big.Int)
	e := lstree.Expand(m, lstree.TypeC, lstree.SignedRow(w.Ints()))
	for k, lambda := range e.Keys {
		count.Add(count, new(big.Int).Mul(e.Coeffs.At(k).Big(), hook.Shifted(m, lambda.Ints())))
	}
	return count
}

// countEven counts the reduced words of type D. They shuffle those of the shortest closed
// block of positions that holds the negative entries, and those of the ordinary permutation after it.
func countEven(m *budget.Meter, w Perm) *big.Int {
	line, end := w.Ints(), 0
	for i, v := range line {
		if v < 0 {
			end = i + 1
		}
	}
	for i := 0; i < end; i++ {
		end = max(end, line[i], -line[i])
	}
	head := fromLine(line[:end])
	tail := head.Inverse().Mul(w)
	count := new(big.Int).Binomial(int64(D.Length(w)), int64(D.Length(head)))
	count.Mul(count, countUnsigned(m, tail))
	// Conjugation by the sign change of 1 exchanges s_0 and s_1.
	sign := fromLine([]int{-1})
	if mirror := sign.Mul(head).Mul(sign); mirror.Negatives() == 0 {
		return count.Mul(count, countUnsigned(m, mirror))
	}
	return count.Mul(count, D.countChains(m, head))
}

// countUnsigned counts the reduced words of an element with no negative entry.
func countUnsigned(m *budget.Meter, w Perm) *big.Int {
	return budget.Must(budget.Must(perm.New(w.Ints()...)).CountReducedWords(m.Context()))
}

// chainBytes is about the memory of an entry in a layer of countChains, without its element.
const chainBytes = 128

func (t Type) countChains(m *budget.Meter, w Perm) *big.Int {
	layer := map[Perm]*big.Int{w: big.NewInt(1)}
	for range t.Length(w) {
		below := map[Perm]*big.Int{}
		for v, chains := range layer {
			line := lineOf(v)
			for i := range line {
				if !t.descends(line, i) {
					continue
				}
				m.Tick(16 * len(line))
				t.apply(line, i)
				u := fromLine(line)
				t.apply(line, i)
				sum := below[u]
				if sum == nil {
					m.Reserve(chainBytes + int64(len(u.line)))
					sum = new(big.Int)
					below[u] = sum
				}
				sum.Add(sum, chains)
			}
		}
		layer = below
	}
	return layer[Perm{}]
}
