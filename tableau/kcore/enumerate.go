package kcore

// Strips are built one cover at a time, and a branch ends as soon as it leaves the interval below
// the outside. A count keeps only the number of ways to reach each element, and within a strong
// strip each pair of an element and its last mark, so it lists neither tableaux nor strong strips.

import (
	"context"
	"fmt"
	"iter"
	"math"
	"math/big"
	"slices"

	"github.com/schubkit/schubkit/internal/budget"
	"github.com/schubkit/schubkit/perm/affine"
)

// maxDepth bounds the covers and strips of a tableau that is listed, as each takes a level of recursion.
const maxDepth = 1 << 16

// A search finds the strips of one kind, all of them or those that stay below an element.
type search struct {
	m       *budget.Meter
	kind    Kind
	bounded bool
	outside affine.Perm
}

// covers yields the marked covers of w within the bound.
func (s search) covers(w affine.Perm, yield func(affine.Cover) bool) bool {
	last, below := w, true
	for c := range w.MarkedCovers() {
		s.m.Tick(entryWork * w.Rank())
		if s.bounded && c.Outside != last {
			s.m.Poll()
			last, below = c.Outside, c.Outside.BruhatLeq(s.outside)
		}
		if below && !yield(c) {
			return false
		}
	}
	return true
}

// strips yields the strips of one size on w, with their outsides, and reports whether the caller wants more.
func (s search) strips(w affine.Perm, size int, yield func([]link, affine.Perm) bool) bool {
	if s.kind == Strong {
		return s.extendStrong(w, nil, math.MinInt, size, yield)
	}
	if size >= w.Rank() {
		return true
	}
	// In lexicographic order, the sets go by decreasing first missing residue.
	for gap := size; gap >= 0; gap-- {
		if !s.extendWeak(w, nil, gap+1, size-gap, gap, yield) {
			return false
		}
	}
	return true
}

func (s search) extendStrong(w affine.Perm, strip []link, mark, size int, yield func([]link, affine.Perm) bool) bool {
	if len(strip) == size {
		return yield(slices.Clone(strip), w)
	}
	return s.covers(w, func(c affine.Cover) bool {
		return c.Mark <= mark || s.extendStrong(c.Outside, append(strip, link{c.I, c.J}), c.Mark, size, yield)
	})
}

// extendWeak multiplies w by size increasing reflections s_a with a ≥ from, and then by s_0, …, s_{gap−1}.
func (s search) extendWeak(w affine.Perm, set []int, from, size, gap int, yield func([]link, affine.Perm) bool) bool {
	if size > 0 {
		for a := from; a <= w.Rank()-size; a++ {
			if u, ok := s.raise(w, a); ok && !s.extendWeak(u, append(set, a), a+1, size-1, gap, yield) {
				return false
			}
		}
		return true
	}
	for a := range gap {
		var ok bool
		if w, ok = s.raise(w, a); !ok {
			return true
		}
		set = append(set, a)
	}
	return yield(weakStrip(set), w)
}

// raise returns s_a·w, if that is longer than w and within the bound.
func (s search) raise(w affine.Perm, a int) (affine.Perm, bool) {
	s.m.Tick(entryWork * w.Rank())
	i, j := w.Position(a), w.Position(a+1)
	if i > j || s.bounded && s.outside.At(i) < s.outside.At(j) {
		return w, false
	}
	return w.Swap(i, j), true
}

// listing runs a walk that may abort as a sequence that ends with the error.
func listing(walk func(yield func(Tableau) bool)) iter.Seq2[Tableau, error] {
	return func(yield func(Tableau, error) bool) {
		inCaller := false
		err := func() (err error) {
			defer budget.Catch(&err)
			walk(func(t Tableau) bool {
				inCaller = true
				more := yield(t, nil)
				inCaller = false
				return more
			})
			return nil
		}()
		if inCaller {
			budget.Abort(err)
		}
		if err != nil {
			yield(Tableau{}, err)
		}
	}
}

func checkDepth(depth int64) {
	if depth > maxDepth {
		budget.Abort(budget.TooLarge("a tableau that is listed has at most %d covers and strips", maxDepth))
	}
}

// Strips yields the tableaux on w that are one strip of the given size, in the order of
// [affine.Perm.StrongStrips] or [affine.Perm.WeakStrips]. An error ends the sequence.
func (k Kind) Strips(ctx context.Context, w affine.Perm, size int) iter.Seq2[Tableau, error] {
	return listing(func(yield func(Tableau) bool) {
		if size < 0 {
			budget.Abort(fmt.Errorf("the size %d is negative", size))
		}
		if k == Strong {
			checkDepth(int64(size))
		}
		search{m: budget.From(ctx), kind: k}.strips(w, size, func(s []link, _ affine.Perm) bool {
			return yield(k.tableau(w, [][]link{s}))
		})
	})
}

// CountStrips returns the number of tableaux that [Kind.Strips] yields. It does not list strong strips.
func (k Kind) CountStrips(ctx context.Context, w affine.Perm, size int) (_ *big.Int, err error) {
	defer budget.Catch(&err)
	if size < 0 {
		return nil, fmt.Errorf("the size %d is negative", size)
	}
	s, total := search{m: budget.From(ctx), kind: k}, new(big.Int)
	if k == Weak {
		one := big.NewInt(1)
		s.strips(w, size, func([]link, affine.Perm) bool { total.Add(total, one); return true })
		return total, nil
	}
	for _, ways := range s.advance(tally{{w, noMark}: big.NewInt(1)}, size) {
		total.Add(total, ways)
	}
	return total, nil
}

// A state is an element, with the last mark if a strong strip is under way.
type state struct {
	w    affine.Perm
	mark int
}

const noMark = math.MinInt

// A tally holds the number of ways to reach each state.
type tally map[state]*big.Int

func (t tally) add(to state, ways *big.Int) {
	if sum := t[to]; sum != nil {
		sum.Add(sum, ways)
	} else {
		t[to] = new(big.Int).Set(ways)
	}
}

// advance returns the tally after one more strip.
func (s search) advance(from tally, size int) tally {
	if s.kind == Weak {
		next := tally{}
		for at, ways := range from {
			s.m.Tick(entryWork * at.w.Rank())
			s.strips(at.w, size, func(_ []link, u affine.Perm) bool { next.add(state{u, noMark}, ways); return true })
		}
		return next
	}
	for ; size > 0; size-- {
		marks := map[affine.Perm][]int{}
		for at := range from {
			marks[at.w] = append(marks[at.w], at.mark)
		}
		next := tally{}
		for w, last := range marks {
			// sums[x] is the number of ways to reach w with one of its x smallest marks.
			slices.Sort(last)
			sums := make([]big.Int, len(last)+1)
			for x, mark := range last {
				sums[x+1].Add(&sums[x], from[state{w, mark}])
			}
			s.covers(w, func(c affine.Cover) bool {
				x, _ := slices.BinarySearch(last, c.Mark)
				if size == 1 {
					c.Mark = noMark
				}
				if x > 0 {
					next.add(state{c.Outside, c.Mark}, &sums[x])
				}
				return true
			})
		}
		from = next
	}
	return from
}

// searchBetween returns the search for the tableaux of a shape and a weight, and whether
// there can be any. It aborts if the question has no meaning.
func (k Kind) searchBetween(ctx context.Context, inside, outside affine.Perm, weight []int) (search, bool) {
	below := affine.Perm.WeakLeq
	if k == Strong {
		below = affine.Perm.BruhatLeq
	}
	fits, rest := below(inside, outside), outside.Length()-inside.Length()
	for _, size := range weight {
		if size < 0 {
			budget.Abort(fmt.Errorf("the weight has the negative entry %d", size))
		}
		if fits = fits && int64(size) <= rest; fits {
			rest -= int64(size)
		}
	}
	return search{budget.From(ctx), k, true, outside}, fits && rest == 0
}

// Count returns the number of tableaux from inside to outside whose strips have the sizes in weight,
// which may hold zeros. It does not list them: the cost grows with the number of elements between the two.
func (k Kind) Count(ctx context.Context, inside, outside affine.Perm, weight []int) (_ *big.Int, err error) {
	defer budget.Catch(&err)
	s, possible := k.searchBetween(ctx, inside, outside, weight)
	if !possible {
		return new(big.Int), nil
	}
	reached := tally{{inside, noMark}: big.NewInt(1)}
	for _, size := range weight {
		reached = s.advance(reached, size)
	}
	if count := reached[state{outside, noMark}]; count != nil {
		return count, nil
	}
	return new(big.Int), nil
}

// All yields the tableaux that [Kind.Count] counts, ordered by their first strips, then by their
// second, and so on, as [Kind.Strips] orders them. An error ends the sequence.
func (k Kind) All(ctx context.Context, inside, outside affine.Perm, weight []int) iter.Seq2[Tableau, error] {
	return listing(func(yield func(Tableau) bool) {
		s, possible := k.searchBetween(ctx, inside, outside, weight)
		if !possible {
			return
		}
		checkDepth(outside.Length() - inside.Length() + int64(len(weight)))
		type stage struct {
			w affine.Perm
			r int
		}
		dead, found := map[stage]bool{}, int64(0) // a dead stage leads to no tableau
		var visit func(w affine.Perm, strips [][]link) bool
		visit = func(w affine.Perm, strips [][]link) bool {
			s.m.Tick(entryWork * w.Rank())
			r, before := len(strips), found
			if r == len(weight) {
				found++
				return yield(k.tableau(inside, strips))
			}
			more := dead[stage{w, r}] || s.strips(w, weight[r], func(strip []link, u affine.Perm) bool { return visit(u, append(strips, strip)) })
			if found == before {
				dead[stage{w, r}] = true
			}
			return more
		}
		visit(inside, nil)
	})
}
