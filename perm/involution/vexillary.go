package involution

// A pattern of an involution is its standardization on a union of orbits. Two orbits lie side by
// side, cross or nest, and these relations fix the pattern. So the search picks orbits from left to
// right, and compares each with those picked before.

import (
	"context"
	"sync"

	"github.com/schubkit/schubkit/internal/budget"
)

// IsVexillary reports whether y is I-vexillary: whether its involution Stanley symmetric function
// is a single Schur P-function. It looks for the eleven patterns of Corollary 4.60, in time at most
// the fourth power of the number of cycles. For 2143-avoidance, use y.Perm().IsVexillary.
func (y Involution) IsVexillary(ctx context.Context) (bool, error) {
	return avoids(ctx, orbits(y), nonVexillary())
}

// IsVexillary reports whether z is FPF-vexillary: whether its Stanley symmetric function is a
// single Schur P-function. It looks for the sixteen patterns of Corollary 5.56, in time at most the
// sixth power of the number of cycles.
func (z FPF) IsVexillary(ctx context.Context) (bool, error) {
	return avoids(ctx, z.Cycles(), nonVexillaryFPF())
}

// No pattern starts or ends with an orbit of the identity or of Θ, so the search may ignore the
// integers beyond those that an element moves.
var (
	nonVexillary = patternList(
		"(1,2)(3,5)", "(1,3)(4,5)", "(1,4)(3,6)", "(1,2)(3,4)(5,6)", "(1,2)(3,6)(4,5)", "(1,4)(2,3)(5,6)",
		"(1,5)(2,4)(3,7)", "(1,5)(3,7)(4,6)", "(1,3)(2,5)(4,7)(6,8)", "(1,6)(2,4)(3,8)(5,7)", "(1,6)(2,5)(3,8)(4,7)")
	nonVexillaryFPF = patternList(
		"(1,3)(2,4)(5,8)(6,7)", "(1,3)(2,5)(4,7)(6,8)", "(1,3)(2,5)(4,8)(6,7)", "(1,3)(2,6)(4,8)(5,7)",
		"(1,4)(2,3)(5,7)(6,8)", "(1,4)(2,3)(5,8)(6,7)", "(1,5)(2,3)(4,7)(6,8)", "(1,5)(2,3)(4,8)(6,7)",
		"(1,5)(2,4)(3,7)(6,8)", "(1,5)(2,4)(3,8)(6,7)", "(1,6)(2,3)(4,8)(5,7)", "(1,6)(2,4)(3,8)(5,7)",
		"(1,6)(2,5)(3,8)(4,7)", "(1,3)(2,4)(5,7)(6,9)(8,10)", "(1,3)(2,5)(4,6)(7,9)(8,10)",
		"(1,3)(2,4)(5,7)(6,8)(9,11)(10,12)")
)

// An orbit is a pair a ≤ b = y(a).
type orbit = [2]int

func patternList(texts ...string) func() [][]orbit {
	return sync.OnceValue(func() (patterns [][]orbit) {
		for _, text := range texts {
			patterns = append(patterns, orbits(MustParse(text)))
		}
		return patterns
	})
}

// orbits lists the orbits from the first integer that y moves to the last, by their left ends.
func orbits(y Involution) []orbit {
	cycles := y.Cycles()
	if len(cycles) == 0 {
		return nil
	}
	all := make([]orbit, 0, 2*len(cycles))
	for a, last := cycles[0][0], cycles[0][1]; a <= last || a <= cycles[len(cycles)-1][0]; a++ {
		if b := y.At(a); a <= b {
			all, last = append(all, orbit{a, b}), max(last, b)
		}
	}
	return all
}

func avoids(ctx context.Context, host []orbit, patterns [][]orbit) (_ bool, err error) {
	defer budget.Catch(&err)
	m := budget.From(ctx)
	var picked [6]orbit
	for _, pattern := range patterns {
		if completes(m, picked[:0], host, pattern) {
			return false, nil
		}
	}
	return true, nil
}

// completes reports whether orbits of host extend picked to an occurrence of pattern.
func completes(m *budget.Meter, picked, host, pattern []orbit) bool {
	k := len(picked)
	if k == len(pattern) {
		return true
	}
	m.Tick(len(host) + 1)
	want := pattern[k]
candidates:
	for i, o := range host[:max(0, len(host)-(len(pattern)-k-1))] {
		if (o[0] == o[1]) != (want[0] == want[1]) {
			continue
		}
		for j, earlier := range picked {
			if (earlier[1] < o[0]) != (pattern[j][1] < want[0]) || (earlier[1] < o[1]) != (pattern[j][1] < want[1]) {
				continue candidates
			}
		}
		if completes(m, append(picked, o), host[i+1:], pattern) {
			return true
		}
	}
	return false
}
