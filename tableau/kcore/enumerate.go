package kcore

import (
	"context"
	"iter"
	"math/big"

	"github.com/schubkit/schubkit/internal/budget"
	"github.com/schubkit/schubkit/perm/affine"
)

// moves yields the strips of one size on w, with their outsides.
func (k Kind) moves(w affine.Perm, size int) iter.Seq2[[]link, affine.Perm] {
	return func(yield func([]link, affine.Perm) bool) {
		if k == Weak {
			for set, u := range w.WeakStrips(size) {
				strip := make([]link, size)
				for x, a := range set {
					strip[x].i = a
				}
				if !yield(strip, u) {
					return
				}
			}
			return
		}
		for covers := range w.StrongStrips(size) {
			strip, u := make([]link, size), w
			for x, c := range covers {
				strip[x], u = link{c.I, c.J}, c.Outside
			}
			if !yield(strip, u) {
				return
			}
		}
	}
}

// Strips yields the tableaux on w that are one strip of the given size.
func (k Kind) Strips(w affine.Perm, size int) iter.Seq[Tableau] {
	return func(yield func(Tableau) bool) {
		for s := range k.moves(w, size) {
			if !yield(k.tableau(w, [][]link{s})) {
				return
			}
		}
	}
}

// layers returns, for each r, the elements below outside that r strips reach, and in how many ways.
func (k Kind) layers(m *budget.Meter, inside, outside affine.Perm, weight []int) []map[affine.Perm]*big.Int {
	layers := []map[affine.Perm]*big.Int{{inside: big.NewInt(1)}}
	below := affine.Perm.WeakLeq
	if k == Strong {
		below = affine.Perm.StrongLeq
	}
	for r, size := range weight {
		next := map[affine.Perm]*big.Int{}
		for w, ways := range layers[r] {
			if int64(size) > outside.Length()-w.Length() {
				continue
			}
			for _, u := range k.moves(w, size) {
				m.Poll()
				if next[u] == nil && below(u, outside) {
					next[u] = new(big.Int)
					m.Reserve(int64(len(next)) * int64(128+8*u.Rank()))
				}
				if sum := next[u]; sum != nil {
					sum.Add(sum, ways)
				}
			}
		}
		layers = append(layers, next)
	}
	return layers
}

// Count returns the number of tableaux of shape outside/inside with the given weight, without listing them.
func (k Kind) Count(ctx context.Context, inside, outside affine.Perm, weight []int) (_ *big.Int, err error) {
	defer budget.Catch(&err)
	if count := k.layers(budget.From(ctx), inside, outside, weight)[len(weight)][outside]; count != nil {
		return count, nil
	}
	return new(big.Int), nil
}

// All yields the tableaux that [Kind.Count] counts, in a fixed order. An error ends the sequence.
func (k Kind) All(ctx context.Context, inside, outside affine.Perm, weight []int) iter.Seq2[Tableau, error] {
	return func(yield func(Tableau, error) bool) {
		if err := k.walk(budget.From(ctx), inside, outside, weight, func(t Tableau) bool { return yield(t, nil) }); err != nil {
			yield(Tableau{}, err)
		}
	}
}

func (k Kind) walk(m *budget.Meter, inside, outside affine.Perm, weight []int, yield func(Tableau) bool) error {
	var live []map[affine.Perm]*big.Int
	if err := func() (err error) {
		defer budget.Catch(&err)
		live = k.layers(m, inside, outside, weight)
		return nil
	}(); err != nil {
		return err
	}
	// An element that leads to no tableau is removed from its layer.
	var visit func(w affine.Perm, strips [][]link) (found, more bool)
	visit = func(w affine.Perm, strips [][]link) (found, more bool) {
		r := len(strips)
		if r == len(weight) {
			return w == outside, w != outside || yield(k.tableau(inside, strips))
		}
		for s, u := range k.moves(w, weight[r]) {
			if m.Context().Err() != nil {
				return found, false
			}
			if live[r+1][u] == nil {
				continue
			}
			f, more := visit(u, append(strips, s))
			if !more {
				return found, false
			}
			found = found || f
		}
		if !found {
			delete(live[r], w)
		}
		return found, true
	}
	stopped, consume := false, yield
	yield = func(t Tableau) bool { stopped = !consume(t); return !stopped }
	if live[len(weight)][outside] != nil {
		if _, more := visit(inside, nil); !more && !stopped {
			return budget.Ended(m.Context())
		}
	}
	return nil
}
