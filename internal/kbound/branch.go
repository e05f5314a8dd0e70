package kbound

// The Schur expansion of a k-Schur function, by the branching rule of Blasiak, Morse, Pun and
// Summers, "Catalan functions and k-Schur positivity". If λ has ℓ parts, then
//
//	s^(k)_λ = e_ℓ^⊥ s^(k+1)_{λ+1^ℓ},
//
// and e_ℓ^⊥ removes one marked strong cover in each of the rows ℓ, …, 1 of the core, weighted by
// t^spin. All terms are positive, and like terms merge after every row. The rule is repeated until
// the main hook of each index is at most k, when the k-Schur function is a Schur function.
//
// A core is held as the increasing window of its affine permutation w. Its beads are the values
// w(i) with i ≤ 0, and row r has the r-th largest bead, λ_r − r + 1.

import (
	"encoding/binary"
	"math"
	"slices"

	"github.com/schubkit/schubkit/internal/budget"
	"github.com/schubkit/schubkit/internal/comb"
	"github.com/schubkit/schubkit/internal/lr"
	"github.com/schubkit/schubkit/internal/seq"
	"github.com/schubkit/schubkit/internal/zint"
	"github.com/schubkit/schubkit/partition"
)

// maxDegree keeps the entries of windows, and spins, within 32 bits.
const maxDegree = 1 << 14

func fromParts(parts []int) partition.Partition {
	return partition.Partition(seq.NewPartition(nil, parts))
}

func isSchur(k int, lambda partition.Partition) bool { return lambda.Part(1)+lambda.Len()-1 <= k }

// ToSchurT rewrites Σ c·s^(k)_λ(x; t) in Schur functions.
func ToSchurT(m *budget.Meter, k int, a Terms) Comb { return branch(m, k, a, true) }

// ToSchur rewrites Σ c·s^(k)_λ(x; 1) in Schur functions. Each k-rectangle in an index is a factor.
func ToSchur(m *budget.Meter, k int, a Terms) Terms {
	var (
		order  []partition.Partition
		groups = map[partition.Partition]*Terms{}
		sum    Terms
	)
	for i, lambda := range a.Keys {
		rectangles, rest := factorRectangles(k, lambda)
		if groups[rectangles] == nil {
			order, groups[rectangles] = append(order, rectangles), new(Terms)
		}
		groups[rectangles].Append(rest, a.Coeffs.At(i))
	}
	for _, rectangles := range order {
		f, _ := branch(m, k, *groups[rectangles], false).Ints()
		for parts := rectangles.Ints(); len(parts) > 0 && f.Len() > 0; parts = parts[k+1-parts[0]:] {
			f = lr.Mul(m, f, comb.Unit(fromParts(parts[:k+1-parts[0]])))
		}
		sum = comb.AddScaled(m, sum, zint.Of(1), f.Canonical(m))
	}
	return sum
}

// factorRectangles takes as many rectangles (i^(k+1−i)) out of λ as it can. At t = 1, the k-Schur
// function of λ is that of the rest times their Schur functions (Lapointe and Morse).
func factorRectangles(k int, lambda partition.Partition) (rectangles, rest partition.Partition) {
	var taken, left []int
	for parts := lambda.Ints(); len(parts) > 0; {
		run := 1
		for run < len(parts) && parts[run] == parts[0] {
			run++
		}
		spare := run % (k + 1 - parts[0])
		taken, left, parts = append(taken, parts[spare:run]...), append(left, parts[:spare]...), parts[run:]
	}
	return fromParts(taken), fromParts(left)
}

func branch(m *budget.Meter, k int, a Terms, withSpin bool) Comb {
	var (
		open, done   tally[partition.Partition]
		cores, lower tally[string]
	)
	for i, lambda := range a.Keys {
		if lambda.Size() > maxDegree {
			budget.Abort(budget.TooLarge("a k-Schur function has degree %d, above %d", lambda.Size(), maxDegree))
		}
		open.add(m, lambda, constant(a.Coeffs.At(i)), 0)
	}
	for ; len(open.keys) > 0; k++ {
		var byLength [][]int
		for i, lambda := range open.keys {
			if isSchur(k, lambda) {
				done.add(m, lambda, open.values[i], 0)
				continue
			}
			for len(byLength) <= lambda.Len() {
				byLength = append(byLength, nil)
			}
			byLength[lambda.Len()] = append(byLength[lambda.Len()], i)
		}
		w := abacus{n: k + 2, withSpin: withSpin}
		cores.reset()
		for row := len(byLength) - 1; row > 0; row-- {
			for _, i := range byLength[row] {
				w.setWidened(open.keys[i])
				cores.add(m, w.key(&cores), open.values[i], 0)
			}
			lower.reset()
			w.lowerAll(m, &cores, &lower, row)
			cores, lower = lower, cores
		}
		open.reset()
		for i, key := range cores.keys {
			w.load(key)
			open.add(m, w.bounded(), cores.values[i], 0)
		}
	}
	return collect(m, &done)
}

// An abacus is a Grassmannian affine permutation of rank n, with room to work.
type abacus struct {
	n        int
	withSpin bool
	window   []int
	offset   []int // w⁻¹(v) − v, by the residue of v
	ints     []int
	bytes    []byte
}

func (w *abacus) residue(v int) int {
	if v %= w.n; v < 0 {
		v += w.n
	}
	return v
}

func (w *abacus) position(v int) int { return v + w.offset[w.residue(v)] }

// coreRows returns the rows of the (k+1)-core of a k-bounded partition, in the storage of parts.
func coreRows(k int, parts []int) []int {
	for i := len(parts) - 1; i >= 0; i-- {
		if below := i + k + 1 - parts[i]; below < len(parts) {
			parts[i] += parts[below]
		}
	}
	return parts
}

// setWidened sets the window to that of λ with one more column.
func (w *abacus) setWidened(lambda partition.Partition) {
	w.ints = w.ints[:0]
	for i := range lambda.Len() {
		w.ints = append(w.ints, lambda.Part(i+1)+1)
	}
	rows, seen := coreRows(w.n-1, w.ints), make([]bool, w.n)
	w.window = w.window[:0]
	for r := 0; len(w.window) < w.n; r++ {
		bead := -r
		if r < len(rows) {
			bead += rows[r]
		}
		if !seen[w.residue(bead)] {
			seen[w.residue(bead)], w.window = true, append(w.window, bead+w.n)
		}
	}
	slices.Reverse(w.window)
}

// key returns the window as a string, which is that of t if t has it already.
func (w *abacus) key(t *tally[string]) string {
	w.bytes = w.bytes[:0]
	for _, v := range w.window {
		w.bytes = binary.LittleEndian.AppendUint32(w.bytes, uint32(v))
	}
	if place, ok := t.places[string(w.bytes)]; ok {
		return t.keys[place]
	}
	return string(w.bytes)
}

func (w *abacus) load(key string) {
	w.offset = slices.Grow(w.offset[:0], w.n)[:w.n]
	for i := range w.window {
		v := int(int32(binary.LittleEndian.Uint32([]byte(key[4*i : 4*i+4]))))
		w.window[i], w.offset[w.residue(v)] = v, i+1-v
	}
}

// beadBelow returns the largest bead that is less than v.
func (w *abacus) beadBelow(v int) int {
	v--
	for r := w.residue(v); v+w.offset[r] > 0; v-- {
		if r--; r < 0 {
			r = w.n - 1
		}
	}
	return v
}

// top is above every bead.
func (w *abacus) top() int { return w.window[w.n-1] - w.n + 1 }

// bounded counts, for each bead, the gaps among the n−1 values below it.
func (w *abacus) bounded() partition.Partition {
	w.ints = w.ints[:0]
	for bead := w.beadBelow(w.top()); ; bead = w.beadBelow(bead) {
		// A runner has a gap there if its last bead lies more than n below.
		gaps, _ := slices.BinarySearch(w.window, bead)
		if gaps == 0 {
			return fromParts(w.ints)
		}
		w.ints = append(w.ints, gaps)
	}
}

// lowerAll adds to lower, for each core, those that it covers with the mark in the given row.
func (w *abacus) lowerAll(m *budget.Meter, cores, lower *tally[string], row int) {
	for c, key := range cores.keys {
		w.load(key)
		bead := w.top()
		for range row {
			bead = w.beadBelow(bead)
		}
		m.Tick(8*w.n + w.top() - bead)
		// The bead moves down to a gap at most n−1 away. No value between may have its position between.
		i, nearest, passed := w.position(bead), math.MaxInt, 0
		for v := bead - 1; v > bead-w.n && nearest > 0; v-- {
			j := w.position(v)
			if i < j && j < nearest {
				if nearest = j; j > 0 {
					w.swap(m, lower, cores.values[c], i, j, bead-v, passed)
				}
			}
			if j <= 0 {
				passed++
			}
		}
	}
}

// swap adds w·t_ij to the tally if it is Grassmannian. The values at i and j differ by
// drop, and the ribbon between them has passed+1 rows.
func (w *abacus) swap(m *budget.Meter, lower *tally[string], coeff graded, i, j, drop, passed int) {
	a, b := w.residue(i-1), w.residue(j-1)
	w.window[a], w.window[b] = w.window[a]-drop, w.window[b]+drop
	if slices.IsSorted(w.window) {
		spin := 0
		if w.withSpin {
			spin = spinOf(w.n, i, j, passed)
		}
		lower.add(m, w.key(lower), coeff, spin)
	}
	w.window[a], w.window[b] = w.window[a]+drop, w.window[b]-drop
}

// spinOf returns the spin of the marked cover (i, j) whose ribbons have passed+1 rows.
func spinOf(n, i, j, passed int) int {
	before := (j - 1) / n
	return (before+1+-i/n)*passed + before
}
