package transition

import (
	"math/bits"
	"slices"
)

// Monk's rule for x_r·S_w runs over the s for which exchanging w[r] and w[s] adds
// one inversion. On each side of r these are the entries that come closer to w[r]
// than any before, from above on the right and from below on the left. For up to
// 32 letters, vector instructions find them all at once as running maxima.

// A move is a permutation, by its place in a chunk, and a position s.
type move uint32

const positionBits = 24

func moveOf(source, position int) move { return move(source)<<positionBits | move(position) }

func (v move) source() int { return int(v >> positionBits) }

func (v move) position() int { return int(v % (1 << positionBits)) }

// listMoves sets w.moves and c.starts for the wanted permutations of c, leaving
// out those that are not below the ceiling, if there is one.
func (w *worker) listMoves(from *layer, c *chunk, ceiling []int32) {
	n := max(from.size, c.r+1) + 1
	w.line, w.moves = extend(w.m, w.line, from.letters)[:n], w.moves[:0]
	for j, word := range c.wanted {
		for ; word != 0; word &= word - 1 {
			at, start := j*64+bits.TrailingZeros64(word), len(w.moves)
			from.unpack(w.line[:from.letters], from.key(c.first+int32(at)))
			w.m.Tick(n)
			if ceiling == nil || w.below(w.line, ceiling) {
				w.moves = extend(w.m, w.moves, start+n)
				w.moves = w.moves[:start+coverMoves(w.moves[start:], at, w.line, c.r)]
			}
			c.starts[at], c.starts[at+1] = int32(start), int32(len(w.moves))
		}
	}
}

// coverMoves writes the moves of w, and returns their number. Entries on the wrong
// side of w[r] wrap to a great distance. The loops compile without branches.
func coverMoves(moves []move, source int, w []int32, r int) int {
	const far = 1 << 31
	k, pivot := 0, w[r]
	gap := uint32(far)
	for s := r - 1; s >= 0; s-- {
		moves[k] = moveOf(source, s)
		d := uint32(pivot - w[s])
		if d < gap {
			k++
		}
		gap = min(gap, d)
	}
	gap = far
	for s := r + 1; s < len(w); s++ {
		moves[k] = moveOf(source, s)
		d := uint32(w[s] - pivot)
		if d < gap {
			k++
		}
		gap = min(gap, d)
	}
	return k
}

// shortLetters is the number of bytes in a vector register.
const shortLetters = 32

// listShortMoves is listMoves with no ceiling, by vector instructions.
func (w *worker) listShortMoves(from *layer, c *chunk) {
	moves := extend(w.m, w.moves[:0], bitset(c.wanted[:]).count()*from.letters)
	w.moves = moves[:shortMoves(moves, c, from.keys[int(c.first)*from.words:], from.words)]
}

// below reports whether v ≤ top in Bruhat order. Both continue as fixed points.
// After each position, slack[k] is the number of entries of top so far that
// exceed k, less that number for v.
func (w *worker) below(v, top []int32) bool {
	n := max(len(v), len(top))
	w.slack = slices.Grow(w.slack[:0], n)[:n]
	clear(w.slack)
	at := func(line []int32, i int) int32 {
		if i < len(line) {
			return line[i]
		}
		return int32(i)
	}
	for i := range n {
		a, b := at(v, i), at(top, i)
		w.m.Tick(int(max(a-b, b-a)))
		for k := a; k < b; k++ {
			w.slack[k]++
		}
		for k := b; k < a; k++ {
			if w.slack[k]--; w.slack[k] < 0 {
				return false
			}
		}
	}
	return true
}
