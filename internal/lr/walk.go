package lr

import (
	"cmp"
	"maps"
	"slices"
	"sync/atomic"

	"github.com/schubkit/schubkit/internal/budget"
	"github.com/schubkit/schubkit/partition"
)

// A stepper sets next to the states that strip k reaches from states.
// It reports false if the trial ends first. It serves one goroutine.
type stepper func(t *trial, next, states *table, k int) bool

// A walk adds strips, of either kind, to the shapes of a combination.
type walk struct {
	*layout
	strips int
	// settles tells that only the first strip enters the first row. After it, states that differ
	// in that row never meet, so each group of them is finished alone, in small tables and in parallel.
	settles    bool
	newStepper func(m *budget.Meter) stepper
	view       view
}

const (
	minGrouped  = 16      // states for which groups are worth forming
	minParallel = 1 << 13 // states reached before other threads join in
)

// A walker is what one goroutine needs to finish groups.
type walker struct {
	step         stepper
	states, next table
}

// run returns the final shapes, changed by the view. It reports false if the trial ends first.
func (w *walk) run(m *budget.Meter, a Ints, t *trial) (Ints, bool) {
	first := &walker{step: w.newStepper(m)}
	w.load(m, &first.states, a)
	if !w.settles || w.strips < 2 {
		return w.finish(m, first, t, 0)
	}
	if !first.advance(t, 0) {
		return Ints{}, false
	}
	if first.states.len < minGrouped {
		return w.finish(m, first, t, 1)
	}
	all := first.states
	first.states = table{}
	groups := w.group(m, &all)
	results := make([]Ints, len(groups))
	finish := func(m *budget.Meter, x *walker, t *trial, g int) (ok bool) {
		x.states.reset(m, all.words, all.limbs, 0)
		for _, i := range groups[g] {
			key, value := all.at(i)
			x.states.push(m, key, value)
		}
		if results[g], ok = w.finish(m, x, t, 1); w.view == nil {
			results[g] = sorted(m, results[g])
		}
		return ok
	}
	done := 0
	for ; done < len(groups) && (t.work < minParallel || !t.final()); done++ {
		if !finish(m, first, t, done) {
			return Ints{}, false
		}
	}
	var work atomic.Int64
	work.Store(t.work)
	walkers := make([]*walker, min(m.Threads(), len(groups)))
	budget.Parallel(m, len(groups)-done, func(m *budget.Meter, worker, task int) {
		if walkers[worker] == nil {
			walkers[worker] = &walker{step: w.newStepper(m)}
		}
		if own := (trial{allowed: t.allowed - work.Load(), stage: planned}); own.allowed >= 0 {
			finish(m, walkers[worker], &own, done+task)
			work.Add(own.work)
		}
	})
	if done < len(groups) && work.Load() > t.allowed {
		return Ints{}, false
	}
	return concat(m, results), true
}

func (x *walker) advance(t *trial, k int) bool {
	ok := x.step(t, &x.next, &x.states, k)
	x.states, x.next = x.next, x.states
	return ok
}

// finish adds the strips from k on to the states of x.
func (w *walk) finish(m *budget.Meter, x *walker, t *trial, k int) (Ints, bool) {
	for ; k < w.strips; k++ {
		if !x.advance(t, k) {
			return Ints{}, false
		}
	}
	return w.unload(m, &x.states, w.view), true
}

// group returns the numbers of the states by their first rows, the longest first.
func (w *walk) group(m *budget.Meter, states *table) [][]int {
	byRow := map[uint64][]int{}
	m.Reserve(16 * int64(states.len))
	row := func(i int) uint64 {
		key, _ := states.at(i)
		return w.shape[0].get(key)
	}
	for i := range states.len {
		m.Tick(5)
		byRow[row(i)] = append(byRow[row(i)], i)
	}
	return slices.SortedFunc(maps.Values(byRow), func(a, b []int) int { return cmp.Compare(row(b[0]), row(a[0])) })
}

// concat returns the terms of all the lists, in order.
func concat(m *budget.Meter, lists []Ints) Ints {
	n := 0
	for _, list := range lists {
		n += list.Len()
	}
	all := Ints{Keys: budget.MakeFull[partition.Partition](m, n)[:0]}
	all.Coeffs.Grow(m, n)
	for _, list := range lists {
		all.Keys = append(all.Keys, list.Keys...)
		all.Coeffs.GrowLike(m, &list.Coeffs)
		all.Coeffs.AppendColumn(&list.Coeffs)
	}
	return all
}
