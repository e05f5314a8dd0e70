package lr

import (
	"slices"

	"github.com/schubkit/schubkit/internal/budget"
	"github.com/schubkit/schubkit/internal/comb"
	"github.com/schubkit/schubkit/partition"
)

// A contentSearch counts the tableaux of a skew shifted shape by content, one part at a time.
type contentSearch struct {
	*shiftedWalk
	only    []int    // the one content that is wanted, or nil
	content []int    // its parts so far
	layers  []*table // the states after each of them
	out     *collector
}

func newContentSearch(m *budget.Meter, outer, inner partition.Partition, t *trial) *contentSearch {
	l := newLayout(m, outer.Len(), outer.Part(1), outer.Size(), 2*uint64(outer.Part(1)))
	s := &contentSearch{
		shiftedWalk: newShiftedWalk(m, l, outer.Ints()),
		out:         newCollector(m, nil, 1, nil),
	}
	s.trial = t
	for range outer.Len() + 1 {
		s.layers = append(s.layers, new(table))
	}
	s.load(m, s.layers[0], comb.Unit(inner))
	return s
}

// extend tries each way to complete the content by rest cells, and reports whether the trial goes on.
func (s *contentSearch) extend(rest int) bool {
	k := len(s.content)
	states := s.layers[k]
	if rest == 0 {
		// The only state is the outer shape.
		_, value := states.at(0)
		s.out.add(s.content, slices.Clone(value))
		return true
	}
	if k == s.rows {
		return true
	}
	// The rows above are full, and no later letter enters row k, so this strip must fill it.
	before, least, most := 0, 0, min(rest, s.bound[k])
	if k > 0 {
		before = s.content[k-1]
		most = min(most, before-1)
	}
	if s.only != nil {
		least, most = s.only[k], min(most, s.only[k])
	}
	least = max(least, (rest-1)/(s.rows-k)+1, s.shortestGap(states, k))
	for size := most; size >= least; size-- {
		s.full = k
		// A strip that leads nowhere is work too.
		s.trial.work += int64(states.len)
		if !s.step(s.layers[k+1], states, before, size, size < rest) {
			return false
		}
		if s.layers[k+1].len > 0 {
			s.content = append(s.content, size)
			if !s.extend(rest - size) {
				return false
			}
			s.content = s.content[:k]
		}
	}
	return true
}

// shortestGap returns the least number of cells that a state lacks in row k.
func (s *contentSearch) shortestGap(states *table, k int) int {
	longest := 0
	for i := range states.len {
		key, _ := states.at(i)
		longest = max(longest, int(s.shape[k].get(key)))
	}
	return s.bound[k] - longest
}
