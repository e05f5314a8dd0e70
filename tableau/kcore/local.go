package kcore

// The local rule works on windows. Each cover of the top edge is pushed through the weak strip A.
// It passes unchanged if the two commute (Case A). Otherwise a residue leaves A, and the nearest
// place for a cover below the old one gives A a new residue (Cases B and C). The entry of the
// square then adds covers at the highest place there is (Case X).

import (
	"errors"
	"fmt"
	"math"
	"slices"

	"github.com/schubkit/schubkit/internal/budget"
	"github.com/schubkit/schubkit/perm/affine"
)

// LocalRule fills one square of a growth diagram (Theorem 4.1). It takes a strong strip and a weak
// strip with the same inside, and an entry e ≥ 0 whose sum with the size of the weak strip is
// below the rank. It returns the strips with the same outside that close the square; each is larger
// by e than the one opposite. A strip is a tableau with one strip or none.
func LocalRule(top, left Tableau, e int) (bottom, right Tableau, err error) {
	defer budget.Catch(&err)
	if err := errors.Join(checkStart(top, left), checkSingle(top, left)); err != nil {
		return bottom, right, err
	}
	w := top.inside
	if err := checkRow(1, []int{e}, len(left.strip(0)), w.Rank()); err != nil {
		return bottom, right, err
	}
	a, s, _ := forward(budget.Unlimited(), w, left.strip(0), top.strip(0), e)
	return Strong.tableau(left.Outside(), [][]link{s}), Weak.tableau(top.Outside(), [][]link{a}), nil
}

// ReverseLocalRule is the inverse of [LocalRule] (Chapter 6).
// It takes any strong strip and weak strip with the same outside.
func ReverseLocalRule(bottom, right Tableau) (top, left Tableau, e int, err error) {
	defer budget.Catch(&err)
	if err := errors.Join(checkEnd(bottom, right), checkSingle(bottom, right)); err != nil {
		return top, left, 0, err
	}
	w, a, s, e := backward(budget.Unlimited(), right.inside, right.strip(0), bottom.strip(0))
	return Strong.tableau(w, [][]link{s}), Weak.tableau(w, [][]link{a}), e, nil
}

func checkSingle(edges ...Tableau) error {
	for _, t := range edges {
		if len(t.strips) > 1 {
			return fmt.Errorf("an edge of a square is one strip, and %v has %d", t, len(t.strips))
		}
	}
	return nil
}

func mod(x, n int) int { return (x%n + n) % n }

// entryWork is the work, in the units of the meter, for each entry of a window that is built.
const entryWork = 16

// A set holds the residues A of a weak strip. An integer x is bad if x ∉ A, and nice if x − 1 ∉ A.
type set []bool

const (
	bad  = 0
	nice = 1
)

func setOf(n int, strip []link) set {
	a := make(set, n)
	for _, l := range strip {
		a[l.i] = true
	}
	return a
}

func (a set) strip() (strip []link) {
	for i, in := range a {
		if in {
			strip = append(strip, link{i: i})
		}
	}
	return strip
}

func (a set) put(x int, in bool) { a[mod(x, len(a))] = in }

func (a set) is(class, x int) bool { return !a[mod(x-class, len(a))] }

func (a set) cyclic() affine.Perm { return budget.Must(affine.Cyclic(len(a), residues(a.strip())...)) }

// next returns the first integer of the class after x, in the direction step.
func (a set) next(class, x, step int) int {
	for x += step; !a.is(class, x); {
		x += step
	}
	return x
}

// bump returns the largest q < bound of the class with w⁻¹(q) ≤ 0, and the positions of q and the next of its class.
func (a set) bump(class int, w affine.Perm, bound int) (q, p int, l link) {
	q = math.MinInt
	for _, v := range w.Ints() {
		if v -= len(a); a.is(class, v) {
			if v >= bound {
				v = bound - 1 - mod(bound-1-v, len(a))
			}
			q = max(q, v)
		}
	}
	p = a.next(class, q, 1)
	return q, p, link{w.Position(q), w.Position(p)}
}

// forward is the local rule of sections 5.1 and 5.2. It also returns the letter of each case that it takes.
func forward(m *budget.Meter, w affine.Perm, left, top []link, e int) (right, bottom []link, cases []byte) {
	a := setOf(w.Rank(), left)
	for _, c := range top {
		m.Tick(entryWork * len(a))
		u, v, last := w.Swap(c.i, c.j), a.cyclic().Mul(w), len(bottom)-1
		switch p0 := u.At(c.i) - 1; {
		case v.At(c.i) < v.At(c.j):
			cases = append(cases, 'A')
			bottom = append(bottom, c)
		case last < 0 || bottom[last].i != c.i:
			cases = append(cases, 'B')
			a.put(p0, false)
			_, p, l := a.bump(nice, u, u.At(c.j))
			a.put(p-1, true)
			bottom = append(bottom, l)
		default:
			cases = append(cases, 'C')
			a.put(p0, false)
			q, _, l := a.bump(bad, v.Swap(bottom[last].i, bottom[last].j), p0)
			a.put(q, true)
			bottom = slices.Insert(bottom, last, l)
		}
		w = u
	}
	for range e {
		m.Tick(entryWork * len(a))
		cases = append(cases, 'X')
		q, _, l := a.bump(bad, a.cyclic().Mul(w), math.MaxInt)
		a.put(q, true)
		bottom = append(bottom, l)
	}
	return a.strip(), bottom, cases
}

// backward is the reverse rule of sections 6.1 and 6.2. It also returns the inside corner.
func backward(m *budget.Meter, u affine.Perm, right, bottom []link) (w affine.Perm, left, top []link, e int) {
	n := u.Rank()
	a := setOf(n, right)
	for _, c := range slices.Backward(bottom) {
		m.Tick(entryWork * n)
		v := a.cyclic().Mul(u).Swap(c.i, c.j)
		if ub := u.At(c.j); u.At(c.i) > ub { // Case RA
			top = slices.Insert(top, 0, c)
		} else {
			a.put(ub-1, false)
			q := math.MaxInt
			for _, x := range u.Ints() {
				if y := ub + 1 + mod(x-ub-1, n); y <= x-n && a.is(nice, y) {
					q = min(q, y)
				}
			}
			switch {
			case len(top) > 0 && a.is(nice, u.At(top[0].j)) && u.At(top[0].j) < q: // Case RC
				q = u.At(top[0].j)
				top = slices.Insert(top, 1, link{top[0].i, u.Swap(top[0].i, top[0].j).Position(a.next(nice, q, -1))})
				a.put(q-1, true)
			case q < math.MaxInt: // Case RB
				top = slices.Insert(top, 0, link{u.Position(q), u.Position(a.next(nice, q, -1))})
				a.put(q-1, true)
			default: // Case RX
				e++
			}
		}
		u = a.cyclic().Inverse().Mul(v)
	}
	return u, a.strip(), top, e
}
