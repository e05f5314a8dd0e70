package nilkey

import (
	"slices"

	"github.com/schubkit/schubkit/internal/budget"
)

// Tableaux yields the increasing tableaux whose columns, from the left and each
// decreasing, spell a reduced word of the inverse of the permutation with the
// given one-line notation. A tableau is the list of its columns, each increasing,
// and is valid only during the call. Memory does not grow with their number.
func Tableaux(m *budget.Meter, line []uint32, yield func(columns [][]uint32) bool) {
	var (
		columns  [][]uint32
		choosers []*chooser
		extend   func(line []uint32, depth int) bool
	)
	extend = func(line []uint32, depth int) bool {
		m.Tick(len(line) + 16)
		if slices.IsSorted(line) {
			return yield(columns[:depth])
		}
		if depth == len(columns) {
			m.Reserve(8 * int64(len(line)))
			columns, choosers = append(columns, nil), append(choosers, new(chooser))
		}
		return choosers[depth].each(m, line, func(decreasing, rest []uint32) bool {
			columns[depth] = append(columns[depth][:0], decreasing...)
			slices.Reverse(columns[depth])
			return depth > 0 && !fits(columns[depth-1], columns[depth]) || extend(rest, depth+1)
		})
	}
	extend(line, 0)
}

// A chooser finds the first columns of the tableaux of one permutation.
type chooser struct {
	m                    *budget.Meter
	line, trial, letters []uint32
	least, place         int
	minLength            int
	visit                func(decreasing, rest []uint32) bool
}

// each visits the first columns of a permutation other than the identity, each
// with the permutation of the other columns, and reports whether visit wanted
// them all. A letter a exchanges the entries a and a+1 of the line, and the
// column must take the least value that is out of place all the way home.
func (s *chooser) each(m *budget.Meter, line []uint32, visit func(decreasing, rest []uint32) bool) bool {
	s.m, s.visit = m, visit
	s.line = append(s.line[:0], line...)
	for s.least = 1; int(s.line[s.least-1]) == s.least; {
		s.least++
	}
	s.place = slices.Index(s.line, uint32(s.least)) + 1
	// A row moves an entry at most one place to the left.
	s.minLength = 0
	for j, v := range s.line {
		if j == 0 || s.line[j-1] < v {
			continue // it has no more larger entries before it than its neighbour has
		}
		m.Tick(j)
		larger := 0
		for _, u := range s.line[:j] {
			if u > v {
				larger++
			}
		}
		s.minLength = max(s.minLength, larger)
	}
	return s.choose(len(s.line) - 1)
}

// choose decides which of the letters up to top are in the column.
func (s *chooser) choose(top int) bool {
	line := s.line
	for a := top; a > s.place; a-- {
		s.m.Tick(1)
		if len(s.letters)+a-s.least < s.minLength {
			return true
		}
		if line[a-1] > line[a] {
			line[a-1], line[a], s.letters = line[a], line[a-1], append(s.letters, uint32(a))
			more := s.choose(a - 1)
			line[a-1], line[a], s.letters = line[a], line[a-1], s.letters[:len(s.letters)-1]
			if !more {
				return false
			}
		}
	}
	chosen := len(s.letters)
	if chosen+s.place-s.least < s.minLength {
		return true
	}
	for a := s.place - 1; a >= s.least; a-- {
		line[a-1], line[a], s.letters = line[a], line[a-1], append(s.letters, uint32(a))
	}
	more := !s.completes() || s.visit(s.letters, line)
	for a := s.least; a < s.place; a++ {
		line[a-1], line[a] = line[a], line[a-1]
	}
	s.letters = s.letters[:chosen]
	return more
}

// completes reports whether increasing rows that go on from the chosen letters
// can sort the line. It is enough to try the rows that exchange all they can.
func (s *chooser) completes() bool {
	s.trial = append(s.trial[:0], s.line...)
	line := s.trial
	for _, a := range s.letters {
		s.m.Tick(len(line) - int(a))
		rest := line[a:]
		carry := rest[0]
		for j, v := range rest[1:] {
			rest[j], carry = min(carry, v), max(carry, v)
		}
		rest[len(rest)-1] = carry
	}
	return slices.IsSorted(line)
}
