// Package nilkey expands Schubert polynomials in key polynomials without monomials.
//
// S_w is the sum of the keys indexed by the left nil keys of the increasing
// tableaux whose columns, from the left and each decreasing, spell a reduced
// word of the inverse of w; see Reiner and Shimozono, "Key polynomials and a
// flagged Littlewood-Richardson rule".
//
// The left nil key of a tableau depends only on its first column and on the left
// nil key of the rest. So the tableaux are never listed: for each permutation
// that remains and each first column, the keys are found once, with multiplicity.
package nilkey

import (
	"slices"

	"github.com/schubkit/schubkit/internal/budget"
	"github.com/schubkit/schubkit/internal/comb"
	"github.com/schubkit/schubkit/internal/intern"
	"github.com/schubkit/schubkit/internal/seq"
	"github.com/schubkit/schubkit/internal/zint"
	"github.com/schubkit/schubkit/partition"
	"github.com/schubkit/schubkit/perm"
)

// Expand rewrites a combination of Schubert polynomials, whose indices move
// nothing below 1, in key polynomials. The terms come in no particular order.
func Expand(m *budget.Meter, a comb.Ints[perm.Perm]) comb.Ints[partition.Weak] {
	var (
		sum   comb.Accumulator[partition.Weak]
		arena seq.Arena
		row   []uint32
	)
	s := &search{m: m}
	for k, w := range a.Keys {
		c := a.Coeffs.At(k)
		m.Tick(16 * w.Size())
		if w.IsVexillary() {
			sum.Add(w.Code(), c)
			continue
		}
		row = seq.Append(row[:0], seq.Perm(w).Row())
		columns := s.firstColumns(s.permID(row))
		for i := range columns {
			letters := columns[i].letters
			row = append(row[:0], make([]uint32, letters[len(letters)-1])...)
			for _, t := range s.keysOf(&columns[i]) {
				for j, part := range s.keys.Row(t.key) {
					row[letters[j]-1] = part
				}
				m.Tick(len(row) + 16)
				sum.Add(partition.Weak(seq.NewWeak(&arena, row)), c.Mul(t.count))
			}
		}
	}
	return sum.Ints()
}

// A column stands for the tableaux of one permutation that have a given first column.
type column struct {
	letters []uint32 // increasing
	rest    int32    // the permutation of the other columns
	keys    []term   // nil until keysOf has found them
}

// A term counts the tableaux with one key. The nonzero parts of the key are at
// the letters of the first column, and only they are stored.
type term struct {
	key   int32
	count zint.Int
}

type search struct {
	m       *budget.Meter
	perms   intern.Table // one-line notation without trailing fixed points
	columns [][]column   // by permutation; nil until firstColumns has found them
	keys    intern.Table
	counts  []zint.Int // by key; all zero between uses

	chooser chooser
	parts   []uint32
}

func (s *search) permID(line []uint32) int32 {
	for n := len(line); n > 0 && int(line[n-1]) == n; n-- {
		line = line[:n-1]
	}
	id, fresh := s.perms.Add(s.m, line)
	if fresh {
		s.columns = append(budget.Grow(s.m, s.columns, 1), nil)
	}
	return id
}

// firstColumns lists the first columns of the tableaux of a permutation other
// than the identity.
func (s *search) firstColumns(id int32) []column {
	if s.columns[id] != nil {
		return s.columns[id]
	}
	var found []column
	s.chooser.each(s.m, s.perms.Row(id), func(decreasing, rest []uint32) bool {
		letters := slices.Clone(decreasing)
		slices.Reverse(letters)
		found = append(found, column{letters: letters, rest: s.permID(rest)})
		return true
	})
	s.columns[id] = found
	return found
}

// keysOf returns the keys of the tableaux that c stands for.
func (s *search) keysOf(c *column) []term {
	if c.keys != nil {
		return c.keys
	}
	if len(s.perms.Row(c.rest)) == 0 {
		c.keys = []term{{s.carry(c.letters, nil, nil), zint.Of(1)}}
		return c.keys
	}
	seconds := s.firstColumns(c.rest)
	for i := range seconds {
		if fits(c.letters, seconds[i].letters) {
			s.keysOf(&seconds[i])
		}
	}
	s.m.Tick(len(seconds) * len(c.letters))
	for _, second := range seconds {
		if !fits(c.letters, second.letters) {
			continue
		}
		for _, t := range second.keys {
			key := s.carry(c.letters, second.letters, s.keys.Row(t.key))
			if s.counts[key].IsZero() {
				c.keys = append(budget.Grow(s.m, c.keys, 1), term{key: key})
			}
			s.counts[key] = s.counts[key].Add(t.count)
		}
	}
	for i, t := range c.keys {
		c.keys[i].count, s.counts[t.key] = s.counts[t.key], zint.Int{}
	}
	return c.keys
}

// fits reports whether two columns can be neighbours in an increasing tableau.
func fits(left, right []uint32) bool {
	if len(right) > len(left) {
		return false
	}
	for i, a := range right {
		if a <= left[i] {
			return false
		}
	}
	return true
}

// carry moves a key with the given parts from the column right to the column
// left. In each column of the key the letters, largest first, take the largest
// smaller letter of left that is still free.
func (s *search) carry(left, right, parts []uint32) int32 {
	s.parts = s.parts[:0]
	for range left {
		s.parts = append(s.parts, 1)
	}
	for done := uint32(0); ; {
		// The columns of the key after done and up to the next part are equal.
		next := ^uint32(0)
		for _, part := range parts {
			if part > done {
				next = min(next, part)
			}
		}
		if next == ^uint32(0) {
			break
		}
		s.m.Tick(len(left))
		free := len(left) - 1
		for i, part := range slices.Backward(parts) {
			if part > done {
				for left[free] >= right[i] {
					free--
				}
				s.parts[free] = next + 1
				free--
			}
		}
		done = next
	}
	id, fresh := s.keys.Add(s.m, s.parts)
	if fresh {
		s.counts = append(budget.Grow(s.m, s.counts, 1), zint.Int{})
	}
	return id
}
