package kbound

// Formula (9.2): k-Schur functions by the atoms of Lapointe, Lascoux and Morse, "Tableau atoms and a
// new Macdonald positivity conjecture". The atom of λ is a set of semistandard tableaux of weight λ,
// made from the atom of λ without its first part. Each tableau gains a horizontal strip of λ_1 new
// letters, in all ways; reflections move that part of the weight to the front; and the result stays
// if it can be katabolized along the k-split of λ. Letters count from 0.

import (
	"slices"

	"github.com/schubkit/schubkit/internal/budget"
	"github.com/schubkit/schubkit/internal/zint"
	"github.com/schubkit/schubkit/partition"
)

// A filling is the rows of a semistandard tableau, the longest first.
type filling [][]int

// ByAtoms returns the sum of t^charge·s_shape over the atom of a k-bounded λ.
func ByAtoms(m *budget.Meter, k int, lambda partition.Partition) Comb {
	atom, parts := []filling{nil}, lambda.Ints()
	for letter := range parts {
		weight := parts[len(parts)-1-letter:]
		pieces := Split(k, fromParts(weight))
		var next []filling
		for _, t := range atom {
			t.withStrips(letter, weight[0], func(larger filling) {
				m.Tick(16 * lambda.Size() * len(weight))
				word := larger.word()
				for a := letter - 1; a >= 0; a-- {
					reflect(word, a)
				}
				if u := inserted(word); u.katabolizes(pieces) {
					next = append(next, u)
				}
			})
		}
		atom = next
	}
	var sum tally[partition.Partition]
	for _, t := range atom {
		shape := make([]int, len(t))
		for r, row := range t {
			shape[r] = len(row)
		}
		sum.add(m, fromParts(shape), constant(zint.Of(1)), charge(t.word()))
	}
	return collect(m, &sum)
}

// word reads the rows from the last to the first.
func (t filling) word() (word []int) {
	for _, row := range slices.Backward(t) {
		word = append(word, row...)
	}
	return word
}

// inserted returns the tableau that row insertion makes of a word.
func inserted(word []int) (t filling) {
	for _, a := range word {
		for r := 0; ; r++ {
			if r == len(t) {
				t = append(t, nil)
			}
			at, _ := slices.BinarySearch(t[r], a+1)
			if at == len(t[r]) {
				t[r] = append(t[r], a)
				break
			}
			a, t[r][at] = t[r][at], a
		}
	}
	return t
}

// withStrips visits t with each horizontal strip of the given size and letter. The last row may be empty.
func (t filling) withStrips(letter, size int, visit func(filling)) {
	t = append(slices.Clone(t), nil)
	larger := make(filling, len(t))
	var extend func(r, rest int)
	extend = func(r, rest int) {
		grow := func(cells int) { larger[r] = slices.Concat(t[r], slices.Repeat([]int{letter}, cells)) }
		if r == 0 {
			grow(rest)
			visit(larger)
			return
		}
		for cells := range min(rest, len(t[r-1])-len(t[r])) + 1 {
			grow(cells)
			extend(r-1, rest-cells)
		}
	}
	extend(len(t)-1, size)
}

// reflect exchanges the numbers of the letters a and a+1 in a word, as Lascoux and Schützenberger do:
// each a+1 is paired with a later a, like brackets, and only the unpaired letters change.
func reflect(word []int, a int) {
	var low, high []int
	for at, letter := range word {
		switch {
		case letter == a+1:
			high = append(high, at)
		case letter == a && len(high) > 0:
			high = high[:len(high)-1]
		case letter == a:
			low = append(low, at)
		}
	}
	for x, at := range slices.Concat(low, high) {
		if word[at] = a; x >= len(high) {
			word[at]++
		}
	}
}

// katabolizes takes the pieces of the weight of t in turn. The letters of a piece must each lie in their own
// row. They are removed, and what remains of these rows is inserted before the other rows.
func (t filling) katabolizes(pieces []partition.Partition) bool {
	letter := 0
	for _, piece := range pieces {
		rest := make(filling, piece.Len())
		for r, part := range piece.Ints() {
			if r == len(t) || len(t[r]) < part || t[r][part-1] != letter {
				return false
			}
			rest[r], letter = t[r][part:], letter+1
		}
		t = inserted(append(rest.word(), t[len(rest):].word()...))
	}
	return true
}

// charge consumes a word whose weight is a partition. Each pass takes a 0, a 1, … leftwards round the
// word, and each letter counts the times that the pass has gone back to the right end.
func charge(word []int) (total int) {
	const taken = -1
	for slices.Contains(word, 0) {
		at, turns := len(word), 0
		for letter := 0; slices.Contains(word, letter); letter++ {
			for at--; at < 0 || word[at] != letter; at-- {
				if at < 0 {
					at, turns = len(word), turns+1
				}
			}
			word[at], total = taken, total+turns
		}
	}
	return total
}
