package involution

// Atoms are built from the one-line notation of their inverses, here called words.
//
// Write the cycles as pairs a ≤ b, and say that (a,b) precedes (a',b') when a < a' and b < b'.
// The words of the atoms of an involution are those in which
//
//   - a cycle is finished before any cycle that it precedes is begun, and
//   - b stands before a, with no letter of a value between a and b among those that separate them
//
// (Can, Joyce and Wyser, "Chains in weak order posets associated to involutions"). Read from the
// left, such a word opens a cycle with b and closes it with a. The cycles that no unfinished
// cycle precedes nest inside each other; the next letter either opens one of them that lies
// outside all the open ones, or closes the cycle that was opened last. A fixed point opens and
// closes at once. For an FPF every cycle does so, as the two letters a b, and the words are just the
// linear extensions of the order.
//
// Every partial word can be completed, so a depth-first search meets each atom once, has no dead
// end, and needs only the path to the current word.

import (
	"iter"
	"slices"

	"github.com/schubkit/schubkit/internal/seq"
	"github.com/schubkit/schubkit/internal/window"
	"github.com/schubkit/schubkit/perm"
)

// Atoms yields 𝓐(y), the shortest permutations w with y = w⁻¹∘w; those of 321 are 231 and 312.
// They come in decreasing lexicographic order of their inverses, which begins with
// [Involution.MinAtom]. The memory used does not grow with their number, and the caller may keep
// each value.
func (y Involution) Atoms() iter.Seq[perm.Perm] {
	return func(yield func(perm.Perm) bool) { newAtomSearch(y.window(), false).run(yield) }
}

// Atoms yields 𝓐_FPF(z), the shortest permutations w with z = w⁻¹Θw; those of 4321 are 1342 and
// 312. They come in increasing lexicographic order of their inverses, which begins with
// [FPF.MinAtom]. The memory used does not grow with their number, and the caller may keep each value.
func (z FPF) Atoms() iter.Seq[perm.Perm] {
	return func(yield func(perm.Perm) bool) { newAtomSearch(z.window(), true).run(yield) }
}

// MinAtom returns α_min(y), the lexicographically least atom. Its inverse is b_1 a_1 b_2 a_2 …,
// for the cycles a_i ≤ b_i in increasing order of a_i, with fixed points written once (Lemma 4.13).
func (y Involution) MinAtom() perm.Perm { return first(y.Atoms()) }

// MinAtom returns β_min(z), the lexicographically least atom. Its inverse is a_1 b_1 a_2 b_2 …,
// for the cycles a_i < b_i in increasing order of a_i (Lemma 5.6).
func (z FPF) MinAtom() perm.Perm { return first(z.Atoms()) }

func first(atoms iter.Seq[perm.Perm]) (w perm.Perm) {
	for w = range atoms {
		break
	}
	return w
}

// An atomCycle is a cycle of the window, with its letters counted from 0.
type atomCycle struct {
	a, b       int32
	prev, next int32 // its neighbours among the unfinished cycles, in order of a
	below      int32 // while it is open, the cycle that was on top before it
	hasInner   bool  // whether another cycle nests inside it
}

// none is the index of the list's head, which lies inside nothing and after everything.
const none = 0

type atomSearch struct {
	fpf    bool
	offset int
	cycles []atomCycle
	top    int32   // the cycle opened last among those still open
	length int32   // the number of letters in the word
	atom   []int32 // the position of each letter in the word, from 1
}

func newAtomSearch(w window.Window, fpf bool) *atomSearch {
	n := len(w.Values)
	cycles := append(make([]atomCycle, 0, n+1), atomCycle{a: int32(n), b: int32(n), next: 1})
	for a, v := range w.Values {
		if b, c := v-w.First(), int32(len(cycles)); a <= b {
			cycles = append(cycles, atomCycle{a: int32(a), b: int32(b), prev: c - 1, next: c + 1})
		}
	}
	last := len(cycles) - 1
	cycles[last].next, cycles[none].prev = none, int32(last)
	for c, leastEnd := last, int32(n); c > none; c-- {
		cycles[c].hasInner = leastEnd < cycles[c].b
		leastEnd = min(leastEnd, cycles[c].b)
	}
	return &atomSearch{fpf: fpf, offset: w.Offset, cycles: cycles, atom: make([]int32, n)}
}

// run searches depth first. At each point the choices are the nested unfinished cycles from the
// outermost inwards, as far as the top one; to choose the top one is to close it.
func (s *atomSearch) run(yield func(perm.Perm) bool) {
	var arena seq.Arena
	path := make([]int32, 0, len(s.atom))
	for {
		for c := s.cycles[none].next; c != none; c = s.cycles[none].next {
			s.choose(c)
			path = append(path, c)
		}
		if !yield(perm.Perm(seq.NewPerm(&arena, s.offset, s.atom))) {
			return
		}
		c := int32(none)
		for c == none {
			if len(path) == 0 {
				return
			}
			c, path = path[len(path)-1], path[:len(path)-1]
			s.undo(c)
			c = s.choiceAfter(c)
		}
		s.choose(c)
		path = append(path, c)
	}
}

func (s *atomSearch) write(letter int32) {
	s.length++
	s.atom[letter] = s.length
}

func (s *atomSearch) choose(c int32) {
	cycle := &s.cycles[c]
	switch {
	case s.fpf:
		s.write(cycle.a)
		s.write(cycle.b)
	case cycle.a == cycle.b:
		s.write(cycle.a)
	case c == s.top:
		s.write(cycle.a)
		s.top = cycle.below
	default:
		s.write(cycle.b)
		cycle.below, s.top = s.top, c
		return
	}
	s.cycles[cycle.prev].next, s.cycles[cycle.next].prev = cycle.next, cycle.prev
}

// undo takes back the last choice, which was c.
func (s *atomSearch) undo(c int32) {
	cycle := &s.cycles[c]
	s.length--
	switch {
	case s.fpf:
		s.length--
	case cycle.a == cycle.b:
	case c == s.top:
		s.top = cycle.below
		return
	default:
		cycle.below, s.top = s.top, c
	}
	s.cycles[cycle.prev].next, s.cycles[cycle.next].prev = c, c
}

// choiceAfter returns the first unfinished cycle inside c, or none if c is the last choice.
func (s *atomSearch) choiceAfter(c int32) int32 {
	cycle := &s.cycles[c]
	if c == s.top || !cycle.hasInner {
		return none
	}
	for inner := cycle.next; s.cycles[inner].a < cycle.b; inner = s.cycles[inner].next {
		if s.cycles[inner].b < cycle.b {
			return inner
		}
	}
	return none
}

// AtomSuccessors returns the permutations whose inverses come from that of w by changing three
// consecutive entries c a b, with a < b < c, to b c a; the leftmost change is first. These steps
// generate the order <_𝓐 of Section 4.3, in which the atoms of y are all that lie at or above
// [Involution.MinAtom].
func AtomSuccessors(w perm.Perm) []perm.Perm {
	word := window.Of(seq.Perm(w)).Inverse()
	var successors []perm.Perm
	for k := 0; k+3 <= len(word.Values); k++ {
		if c, a, b := word.Values[k], word.Values[k+1], word.Values[k+2]; a < b && b < c {
			successors = append(successors, rewrite(word, k, b, c, a))
		}
	}
	return successors
}

// AtomSuccessorsFPF is like [AtomSuccessors] for the order of Section 5.3, which generates the
// atoms of an FPF from [FPF.MinAtom]. It changes four consecutive entries a d b c, with
// a < b < c < d and starting at an odd position, to b c a d.
func AtomSuccessorsFPF(w perm.Perm) []perm.Perm {
	word := window.Of(seq.Perm(w)).Inverse().WidenEven(1, 0)
	var successors []perm.Perm
	for k := 0; k+4 <= len(word.Values); k += 2 {
		v := word.Values[k:]
		if a, d, b, c := v[0], v[1], v[2], v[3]; slices.IsSorted([]int{a, b, c, d}) {
			successors = append(successors, rewrite(word, k, b, c, a, d))
		}
	}
	return successors
}

// rewrite returns the inverse of the word with the given letters in place of those from index k.
func rewrite(word window.Window, k int, letters ...int) perm.Perm {
	word = word.Clone()
	copy(word.Values[k:], letters)
	return perm.Perm(word.Inverse().Perm())
}
