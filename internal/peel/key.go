package peel

import (
	"cmp"
	"slices"

	"github.com/schubkit/schubkit/internal/seq"
	"github.com/schubkit/schubkit/partition"
)

// Key is the basis of key polynomials, and Atom that of Demazure atoms.
var (
	Key  = compositionBasis(false)
	Atom = compositionBasis(true)
)

func compositionBasis(atoms bool) Basis[partition.Weak] {
	return Basis[partition.Weak]{
		newRule: func() rule { return &keyRule{atoms: atoms} },
		row: func(buf []uint32, a partition.Weak) []uint32 {
			return seq.Append(buf[:0], seq.Weak(a).Row())
		},
		index: func(a *seq.Arena, row []uint32) partition.Weak {
			return partition.Weak(seq.NewWeak(a, row))
		},
		leading: func(a partition.Weak) ([]int, bool) { return dominant(a.Ints()) },
	}
}

// keyRule branches key polynomials and atoms. A row is the weak composition a.
//
// As for a Schur polynomial, the sorted parts of a child interlace those of a:
// one copy of each distinct part v above a_1 shrinks to any c between v and the
// next smaller part, or a_1 if that is larger. It remains to say which copy.
// Take the parts from the largest down. A copy that has shrunk all the way to
// the next value is still open, and competes with the copies of that value.
//
// In a key polynomial the leftmost candidate shrinks. In an atom any may, but
// it goes all the way only if it is left of every copy of the next value. These
// are the left and the right key of a tableau that loses a horizontal strip; see
// Lascoux and Schützenberger, "Keys and standard bases".
//
// In a key polynomial, each distinct part that leaves no copy open is a loose
// place, as a corner of a set-valued tableau is if it can take one more letter.
type keyRule struct {
	looseCount
	prepending
	atoms  bool
	first  uint32   // a_1
	parts  []uint32 // a_2, a_3, …
	child  []uint32
	places []int // of the parts above a_1, by decreasing part and then increasing place
	emit   func(exp uint32, child []uint32)
}

// closed stands for no open copy.
const closed = -1

func (r *keyRule) branch(a []uint32, emit func(exp uint32, child []uint32)) {
	if len(a) == 0 {
		emit(0, nil)
		return
	}
	r.first, r.parts, r.emit = a[0], a[1:], emit
	r.child, r.places = append(r.child[:0], r.parts...), r.places[:0]
	for i, v := range r.parts {
		if v > r.first {
			r.places = append(r.places, i)
		}
	}
	slices.SortFunc(r.places, func(i, j int) int { return cmp.Or(cmp.Compare(r.parts[j], r.parts[i]), i-j) })
	r.shrink(r.places, closed, r.first)
}

// shrink treats the parts at the given places. It leaves child as it found it.
func (r *keyRule) shrink(places []int, open int, exp uint32) {
	if len(places) == 0 {
		r.emit(exp, trimZeros(r.child))
		return
	}
	v, copies := r.parts[places[0]], 1
	for copies < len(places) && r.parts[places[copies]] == v {
		copies++
	}
	rest := places[copies:]
	r.settle(rest, exp)
	if !r.atoms {
		if open == closed || places[0] < open {
			open = places[0]
		}
		r.lower(open, rest, exp)
		return
	}
	if open != closed {
		r.lower(open, rest, exp)
	}
	for _, place := range places[:copies] {
		r.lower(place, rest, exp)
	}
}

// settle is shrink after a part that leaves no copy open.
func (r *keyRule) settle(places []int, exp uint32) {
	r.count++
	r.shrink(places, closed, exp)
	r.count--
}

// lower gives the child each smaller value that it can have at one place.
func (r *keyRule) lower(place int, rest []int, exp uint32) {
	v, next, nextPlace := r.child[place], r.first, -1
	if len(rest) > 0 {
		next, nextPlace = r.parts[rest[0]], rest[0]
	}
	for c := v - 1; c > next; c-- {
		r.child[place] = c
		r.settle(rest, exp+v-c)
	}
	if !r.atoms || place < nextPlace {
		r.child[place] = next
		r.shrink(rest, place, exp+v-next)
	}
	r.child[place] = v
}

// prepending is the join of the rules whose least branch splits off the first part.
type prepending struct{}

func (prepending) join(buf []uint32, exp uint32, child []uint32) []uint32 {
	return trimZeros(append(append(buf[:0], exp), child...))
}

func trimZeros(a []uint32) []uint32 {
	n := len(a)
	for n > 0 && a[n-1] == 0 {
		n--
	}
	return a[:n]
}
