package lstree

// The transition equations of Billey, "Transition equations for isotropic flag manifolds".
// Let r be the last descent of w, and v the result of undoing the last inversion (r, s).
// The children of w are the covers of v that exchange position r with a position j < r, where
// j may be negative and position -j holds minus the entry at j. The leaves are increasing.
//
// A line holds 2(v-1) for an entry v > 0, and 2(|v|-1)+1 for v < 0. Its offset is always 0.

import "github.com/schubkit/schubkit/internal/seq"

// The settings of signed permutations. The leaves give Schur Q-functions in type C, and
// P-functions otherwise. The move j = -r counts twice in type B, once in C, and not in D.
var (
	TypeB Setting = signedPerms{"b", 2}
	TypeC Setting = signedPerms{"c", 1}
	TypeD Setting = signedPerms{"d", 0}
)

type signedPerms struct {
	letter      string
	signChanges int
}

// SignedRow returns the row that stands for the one-line form of a signed permutation.
func SignedRow(line []int) seq.Row {
	codes := make([]int64, len(line))
	for i, v := range line {
		codes[i] = int64(max(2*v-1, -2*v))
	}
	return seq.NewWeak(nil, codes).Row()
}

// SignedLine returns the signed permutation that the result of [Window.OneLine] stands for.
func SignedLine(row []int32) []int {
	line := make([]int, len(row))
	for i, code := range row {
		line[i] = int(entry(code - 1))
	}
	return line
}

func entry(code int32) int32 { return (code>>1 + 1) * (1 - 2*(code&1)) }

// entryAt returns the entry at any nonzero position j.
func entryAt(v []int32, j int) int32 {
	switch {
	case j < -len(v) || j > len(v):
		return int32(j)
	case j < 0:
		return -entry(v[-j-1])
	}
	return entry(v[j-1])
}

func (s signedPerms) name() string { return s.letter }

func (signedPerms) trim(w *Window) {
	n := len(w.Line)
	for n > 0 && int(entry(w.Line[n-1])) == n {
		n--
	}
	w.Line = w.Line[:n]
}

// lastSignedDescent counts from 0, and is negative if w is increasing.
func lastSignedDescent(w []int32) int {
	r := len(w) - 2
	for r >= 0 && entry(w[r]) < entry(w[r+1]) {
		r--
	}
	return r
}

func (signedPerms) lower(w []int32) (int, bool) {
	r := lastSignedDescent(w)
	if r < 0 {
		return 0, false
	}
	s := len(w) - 1
	for entry(w[s]) > entry(w[r]) {
		s--
	}
	w[r], w[s] = w[s], w[r]
	return r, true
}

// covers appends the positions j. An exchange that keeps the number of negative entries is a
// cover when it is one among all permutations of the nonzero integers, and so is j = -r.
func (s signedPerms) covers(moves, v []int32, p int) []int32 {
	r, top := p+1, entry(v[p])
	nearest := -int32(len(v)) - 2 // the largest entry below top so far
	for j := r - 1; j >= -len(v)-1; j-- {
		if j == 0 {
			continue
		}
		a := entryAt(v, j)
		free := nearest < a && a < top
		if free {
			nearest = a
		}
		switch negates := j < 0 && a < 0 && top > 0; {
		case free && j == -r:
			for range s.signChanges {
				moves = append(moves, int32(j))
			}
		case free && !negates,
			negates && s.signChanges == 0 && j != -r && negatingCovers(v, min(-j, r), max(-j, r)):
			moves = append(moves, int32(j))
		}
	}
	return moves
}

// negatingCovers reports whether exchanging and negating the positive
// entries at the positions p < q adds 1 to the length in type D.
func negatingCovers(v []int32, p, q int) bool {
	a, b := entryAt(v, p), entryAt(v, q)
	for k := 1; k < q; k++ {
		c := entryAt(v, k)
		if k < p && max(c, -c) < max(a, b) || k > p && -a < c && c < b {
			return false
		}
	}
	return true
}

func (s signedPerms) raise(w *Window, j, p int) {
	if n := len(w.Line); -j > n {
		w.Line = append(w.Line, int32(2*n))
	}
	if v := w.Line; j > 0 {
		v[j-1], v[p] = v[p], v[j-1]
	} else {
		v[-j-1], v[p] = v[p]^1, v[-j-1]^1
	}
	s.trim(w)
}

func (s signedPerms) shape(w []int32, buffer *shapeBuffer) bool {
	if lastSignedDescent(w) >= 0 {
		return false
	}
	buffer.parts = buffer.parts[:0]
	for _, code := range w {
		part := -entry(code)
		if s.signChanges == 0 {
			part--
		}
		if part > 0 {
			buffer.parts = append(buffer.parts, part)
		}
	}
	return true
}
