package kbound

import (
	"slices"

	"github.com/schubkit/schubkit/internal/budget"
	"github.com/schubkit/schubkit/internal/comb"
	"github.com/schubkit/schubkit/internal/mpoly"
	"github.com/schubkit/schubkit/internal/zint"
	"github.com/schubkit/schubkit/poly"
)

// A graded is the polynomial Σ coeffs[i]·t^(low+i). The zero value is 0.
type graded struct {
	low    int
	coeffs []zint.Int
}

func constant(c zint.Int) graded { return graded{0, []zint.Int{c}} }

// add adds t^shift·h to g.
func (g *graded) add(m *budget.Meter, h graded, shift int) {
	low := h.low + shift
	if len(g.coeffs) == 0 {
		g.low = low
	} else if low < g.low {
		old, gap := len(g.coeffs), g.low-low
		g.low, g.coeffs = low, append(g.coeffs, make([]zint.Int, gap)...)
		copy(g.coeffs[gap:], g.coeffs[:old])
		clear(g.coeffs[:gap])
	}
	if missing := low + len(h.coeffs) - g.low - len(g.coeffs); missing > 0 {
		g.coeffs = append(g.coeffs, make([]zint.Int, missing)...)
	}
	m.Tick(4 * len(g.coeffs))
	for i, c := range h.coeffs {
		g.coeffs[low-g.low+i] = g.coeffs[low-g.low+i].Add(c)
	}
}

func (g graded) poly(m *budget.Meter) mpoly.Poly {
	if g.low == 0 && len(g.coeffs) == 1 {
		return mpoly.Const(g.coeffs[0])
	}
	top := g.low + len(g.coeffs) - 1
	b := mpoly.NewBuilder(m, mpoly.NewLayout([]mpoly.Span{{Var: mpoly.Var(poly.TVar), Max: int64(top)}}))
	for i, c := range slices.Backward(g.coeffs) {
		if !c.IsZero() {
			b.Add([]int{g.low + i}, c)
		}
	}
	return b.Poly()
}

// A tally sums graded values by key, and keeps the order in which the keys arrive.
type tally[K comparable] struct {
	keys   []K
	values []graded
	places map[K]int
}

func (t *tally[K]) add(m *budget.Meter, key K, h graded, shift int) {
	place, ok := t.places[key]
	if !ok {
		if t.places == nil {
			t.places = map[K]int{}
		}
		place = len(t.keys)
		t.places[key], t.keys, t.values = place, append(t.keys, key), slices.Grow(t.values, 1)[:place+1]
		t.values[place].coeffs = t.values[place].coeffs[:0]
	}
	m.Tick(32)
	t.values[place].add(m, h, shift)
}

// reset empties t, and keeps its storage.
func (t *tally[K]) reset() {
	clear(t.places)
	t.keys, t.values = t.keys[:0], t.values[:0]
}

func collect[I comb.Index[I]](m *budget.Meter, t *tally[I]) comb.Comb[I] {
	coeffs := make([]mpoly.Poly, len(t.keys))
	for i, g := range t.values {
		coeffs[i] = g.poly(m)
	}
	return comb.FromPolys(m, "", t.keys, coeffs)
}
