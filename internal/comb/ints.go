// Package comb stores linear combinations of basis elements, and lifts kernels
// that work on integer coefficients to polynomial and rational ones.
package comb

import (
	"slices"

	"github.com/schubkit/schubkit/internal/budget"
	"github.com/schubkit/schubkit/internal/mpoly"
	"github.com/schubkit/schubkit/internal/zint"
)

// Index is the type of the labels of a basis. Compare is a total order.
type Index[I any] interface {
	comparable
	Compare(I) int
	Ints() []int
	String() string
}

// Ints is a list of terms with integer coefficients: Coeffs.At(k) belongs to Keys[k].
// It is canonical when the keys decrease strictly and no coefficient is zero.
// A kernel may be handed shared storage, so it must not change its argument.
type Ints[I Index[I]] struct {
	Keys   []I
	Coeffs zint.Column
}

// Unit returns the single term i with coefficient 1.
func Unit[I Index[I]](i I) Ints[I] {
	return Ints[I]{Keys: []I{i}, Coeffs: zint.ColumnOf([]int64{1})}
}

// Len returns the number of terms.
func (a Ints[I]) Len() int { return len(a.Keys) }

// Append adds the term c·i at the end of a list under construction.
func (a *Ints[I]) Append(i I, c zint.Int) {
	a.Keys = append(a.Keys, i)
	a.Coeffs.Append(c)
}

// Canonical returns a with its terms sorted, like terms merged and zeros dropped.
// It returns a itself if there is nothing to do, and never changes a.
func (a Ints[I]) Canonical(m *budget.Meter) Ints[I] {
	if decreasing(m, a.Keys) && !hasZero(a.Coeffs) {
		return a
	}
	order := sorted(m, a.Keys)
	out := newInts[I](m, len(order))
	out.Coeffs.GrowLike(m, &a.Coeffs)
	var sum zint.Acc
	for k := 0; k < len(order); {
		key := order[k].key
		for sum.Reset(); k < len(order) && order[k].key == key; k++ {
			sum.AddAt(&a.Coeffs, order[k].from, false)
		}
		if out.Coeffs.AppendNonzero(&sum) {
			out.Keys = append(out.Keys, key)
		}
		m.Tick(termWork)
	}
	return out
}

// AddScaled returns a + c·b in canonical form. Both a and b must be canonical, and c not zero.
func AddScaled[I Index[I]](m *budget.Meter, a Ints[I], c zint.Int, b Ints[I]) Ints[I] {
	neg := c.Sign() < 0
	b.Coeffs = mpoly.MulColumn(m, &b.Coeffs, c.Abs())
	out := newInts[I](m, a.Len()+b.Len())
	out.Coeffs.GrowWide(m, a.Coeffs.WideWords()+b.Coeffs.WideWords())
	for i, j := 0, 0; i < a.Len() || j < b.Len(); {
		m.Tick(termWork)
		switch side := ahead(a.Keys, i, b.Keys, j); {
		case side > 0:
			out.Keys = append(out.Keys, a.Keys[i])
			out.Coeffs.AppendFrom(&a.Coeffs, i, false)
			i++
		case side < 0:
			out.Keys = append(out.Keys, b.Keys[j])
			out.Coeffs.AppendFrom(&b.Coeffs, j, neg)
			j++
		default:
			if out.Coeffs.AppendSum(&a.Coeffs, i, &b.Coeffs, j, neg) {
				out.Keys = append(out.Keys, a.Keys[i])
			}
			i++
			j++
		}
	}
	return out
}

// termWork is the cost, in the meter's units, of comparing or moving one term.
const termWork = 4

// ahead compares a[i] with b[j], where an exhausted list comes last.
func ahead[I Index[I]](a []I, i int, b []I, j int) int {
	switch {
	case j == len(b):
		return 1
	case i == len(a):
		return -1
	}
	return a[i].Compare(b[j])
}

// newInts returns an empty list with room for n terms.
func newInts[I Index[I]](m *budget.Meter, n int) Ints[I] {
	return Ints[I]{Keys: budget.Make[I](m, n)[:0], Coeffs: zint.ColumnOf(budget.Make[int64](m, n)[:0])}
}

func decreasing[I Index[I]](m *budget.Meter, keys []I) bool {
	m.Tick(len(keys))
	for k := 1; k < len(keys); k++ {
		if keys[k-1].Compare(keys[k]) <= 0 {
			return false
		}
	}
	return true
}

func hasZero(c zint.Column) bool {
	words, _ := c.Words() // a wide entry is never 0
	return slices.Contains(words, 0)
}

// placed is a key with its position in the list that it came from.
type placed[I any] struct {
	key  I
	from int
}

// sorted returns the keys in decreasing order.
func sorted[I Index[I]](m *budget.Meter, keys []I) []placed[I] {
	order := budget.Make[placed[I]](m, len(keys))
	for k, key := range keys {
		order[k] = placed[I]{key, k}
	}
	slices.SortFunc(order, func(x, y placed[I]) int {
		m.Tick(termWork)
		return y.key.Compare(x.key)
	})
	return order
}

// Accumulator sums terms that arrive in any order. The zero value is empty.
// Its caller ticks the meter.
type Accumulator[I Index[I]] struct {
	place map[I]int // nil while a linear search is faster
	keys  []I
	sums  []zint.Int
}

// linearSearchMax is the number of keys up to which an Accumulator has no map.
const linearSearchMax = 8

// Add adds c to the coefficient of i.
func (a *Accumulator[I]) Add(i I, c zint.Int) {
	if a.place == nil {
		if k := slices.Index(a.keys, i); k >= 0 {
			a.sums[k] = a.sums[k].Add(c)
			return
		}
		if len(a.keys) == linearSearchMax {
			a.place = make(map[I]int, 4*linearSearchMax)
			for k, key := range a.keys {
				a.place[key] = k
			}
		}
	} else if k, ok := a.place[i]; ok {
		a.sums[k] = a.sums[k].Add(c)
		return
	}
	if a.place != nil {
		a.place[i] = len(a.keys)
	}
	a.keys = append(a.keys, i)
	a.sums = append(a.sums, c)
}

// Len returns the number of distinct keys added so far.
func (a *Accumulator[I]) Len() int { return len(a.keys) }

// Ints returns the nonzero terms, each key once, in the order of first arrival.
func (a *Accumulator[I]) Ints() Ints[I] {
	n := len(a.keys)
	out := Ints[I]{Keys: make([]I, 0, n), Coeffs: zint.ColumnOf(make([]int64, 0, n))}
	for k, c := range a.sums {
		if !c.IsZero() {
			out.Append(a.keys[k], c)
		}
	}
	return out
}
