package lr

// A small product has few tableaux for each term, so merging partial tableaux
// saves less than the tables cost. Here they are simply listed, by the rule of
// strips.go, in one workspace that is used again.
//
// A shape of at most r rows is a word with the bits λ_i + r - i. Among shapes of
// one size, the order of these words is that of the partitions. To conjugate
// the shape is to reverse and complement the word.

import (
	"math/bits"
	"slices"
	"sync"

	"github.com/schubkit/schubkit/internal/budget"
	"github.com/schubkit/schubkit/internal/seq"
	"github.com/schubkit/schubkit/internal/zint"
	"github.com/schubkit/schubkit/partition"
)

// Limits of a small product. See BenchmarkSweep.
const (
	maxSmallCells    = 18      // of the shape that is filled
	maxSmallTableaux = 1 << 14 // after which the listing gives up
	maxSmallSpan     = 64      // rows plus columns of the product
	smallSlotBits    = 15
)

type smallShape [maxSmallSpan]uint8

// A listing counts Littlewood–Richardson tableaux by their outer shapes.
type listing struct {
	conjugated    bool // whether it works on the conjugates, to which mu and the shapes then belong
	rows, columns int
	mu            smallShape
	left          int                           // tableaux until it gives up
	shapes        [maxSmallCells + 2]smallShape // λ, and then the shape before each strip
	words         []uint64                      // the distinct outer shapes
	counts        []int64
	slots         [1 << smallSlotBits]uint16 // open addressing: 0, or the number of a word from 1
	occupied      []uint16
	sorted        []uint64
}

var listings = sync.Pool{New: func() any { return new(listing) }}

// mulSmall returns s_λ·s_μ in canonical form, or false if that is no small product.
func mulSmall(m *budget.Meter, lambda, mu partition.Partition) (Ints, bool) {
	rows := lambda.Len() + mu.Len()
	if mu.Size() == 0 || mu.Size() > maxSmallCells || lambda.Part(1) > maxSmallSpan-rows-mu.Part(1) {
		return Ints{}, false
	}
	l := listings.Get().(*listing)
	l.rows, l.columns, l.left = rows, lambda.Part(1)+mu.Part(1), maxSmallTableaux
	// Wide shapes take fewer strips, and have fewer rows to try.
	if l.conjugated = l.columns+mu.Part(1) < l.rows+mu.Len(); l.conjugated {
		l.rows, l.columns = l.columns, l.rows
	}
	l.load(&l.mu, mu)
	l.load(&l.shapes[0], lambda)
	l.shapes[1], l.shapes[2] = l.shapes[0], l.shapes[0]
	var word uint64
	for i, part := range l.shapes[0][:l.rows] {
		word |= 1 << (int(part) + l.rows - 1 - i)
	}
	l.fill(0, 0, int(l.mu[0]), int(l.mu[0]), word)
	m.Tick(8 * (maxSmallTableaux - l.left))
	var terms Ints
	ok := l.left > 0
	if ok {
		terms = l.terms()
	}
	for _, slot := range l.occupied {
		l.slots[slot] = 0
	}
	l.words, l.counts, l.occupied = l.words[:0], l.counts[:0], l.occupied[:0]
	listings.Put(l)
	return terms, ok
}

func (l *listing) load(shape *smallShape, lambda partition.Partition) {
	*shape = smallShape{}
	row := seq.Partition(lambda).Row()
	if !l.conjugated {
		seq.Append(shape[:0], row)
		return
	}
	for i, column := row.Len(), 0; i > 0; i-- {
		for ; column < row.At(i-1); column++ {
			shape[column] = uint8(i)
		}
	}
}

// fill places the last rest cells of strip k from the given row down, of which
// that row may take at most slack.
func (l *listing) fill(k, row, rest, slack int, word uint64) {
	before, shape, after := &l.shapes[k], &l.shapes[k+1], &l.shapes[k+2]
	for ; l.left > 0; row++ {
		// The rows below have room for as many cells as this one has.
		part, most := int(shape[row]), min(rest, slack)
		if row > 0 {
			most = min(most, int(shape[row-1])-part)
		}
		slack += part - int(before[row])
		for n := most; n >= max(rest-part, 1); n-- {
			after[row] = uint8(part + n)
			next := word + (1<<(n&63)-1)<<((part+l.rows-1-row)&63)
			switch {
			case n < rest:
				l.fill(k, row+1, rest-n, slack-n, next)
			case l.mu[k+1] == 0:
				l.count(next)
			default:
				l.shapes[k+3] = *after
				l.fill(k+1, k+1, int(l.mu[k+1]), int(after[k]-shape[k]), next)
			}
		}
		if after[row] = uint8(part); rest > part {
			return
		}
	}
}

// find returns the slot of word, or the empty one where it belongs.
func (l *listing) find(word uint64) uint64 {
	slot := word * golden >> (64 - smallSlotBits)
	for l.slots[slot] != 0 && l.words[l.slots[slot]-1] != word {
		slot = (slot + 1) % (1 << smallSlotBits)
	}
	return slot
}

func (l *listing) count(word uint64) {
	if l.left--; l.conjugated {
		word = bits.Reverse64(^word) >> (64 - l.rows - l.columns)
	}
	slot := l.find(word)
	if l.slots[slot] != 0 {
		l.counts[l.slots[slot]-1]++
		return
	}
	l.words, l.counts, l.occupied = append(l.words, word), append(l.counts, 1), append(l.occupied, uint16(slot))
	l.slots[slot] = uint16(len(l.words))
}

func (l *listing) terms() Ints {
	l.sorted = append(l.sorted[:0], l.words...)
	slices.Sort(l.sorted)
	n := len(l.sorted)
	keys, coeffs := make([]partition.Partition, n), make([]int64, n)
	var arena seq.Arena
	var parts smallShape
	for k, word := range l.sorted {
		coeffs[n-1-k] = l.counts[l.slots[l.find(word)]-1]
		word >>= bits.TrailingZeros64(^word) // the empty rows
		length := bits.OnesCount64(word)
		for i := range length {
			parts[length-1-i] = uint8(bits.TrailingZeros64(word) - i)
			word &= word - 1
		}
		keys[n-1-k] = partition.Partition(seq.NewPartition(&arena, parts[:length]))
	}
	return Ints{Keys: keys, Coeffs: zint.PlainColumn(coeffs)}
}
