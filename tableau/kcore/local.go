package kcore

import (
	"math"
	"slices"

	"github.com/schubkit/schubkit/internal/budget"
	"github.com/schubkit/schubkit/perm/affine"
)

func mod(x, n int) int { return (x%n + n) % n }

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

// forward is the local rule of sections 5.1 and 5.2.
func forward(w affine.Perm, left, top []link, e int) (right, bottom []link) {
	a := setOf(w.Rank(), left)
	for _, c := range top {
		u, v, last := w.Swap(c.i, c.j), a.cyclic().Mul(w), len(bottom)-1
		switch p0 := u.At(c.i) - 1; {
		case v.At(c.i) < v.At(c.j): // Case A
			bottom = append(bottom, c)
		case last < 0 || bottom[last].i != c.i: // Case B
			a.put(p0, false)
			_, p, l := a.bump(nice, u, u.At(c.j))
			a.put(p-1, true)
			bottom = append(bottom, l)
		default: // Case C
			a.put(p0, false)
			q, _, l := a.bump(bad, v.Swap(bottom[last].i, bottom[last].j), p0)
			a.put(q, true)
			bottom = slices.Insert(bottom, last, l)
		}
		w = u
	}
	for range e { // Case X
		q, _, l := a.bump(bad, a.cyclic().Mul(w), math.MaxInt)
		a.put(q, true)
		bottom = append(bottom, l)
	}
	return a.strip(), bottom
}

// backward is the reverse rule of sections 6.1 and 6.2. It also returns the inside corner.
func backward(u affine.Perm, right, bottom []link) (w affine.Perm, left, top []link, e int) {
	n := u.Rank()
	a := setOf(n, right)
	for _, c := range slices.Backward(bottom) {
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
