package kcore

import (
	"cmp"
	"fmt"
	"math"
	"slices"
	"strconv"

	"github.com/schubkit/schubkit/internal/budget"
	"github.com/schubkit/schubkit/perm/affine"
)

// A link is a marked cover (i, j), or in a weak strip the residue i.
type link struct{ i, j int }

// A Tableau is an immutable chain of strong strips or of weak strips. The zero value is empty, weak and of rank 2.
type Tableau struct {
	kind   Kind
	inside affine.Perm
	strips [][]link
}

// A Kind says what the strips of a tableau are.
type Kind bool

// The two kinds of tableau.
const (
	// Weak strips multiply on the left by a cyclically decreasing element, with lengths adding (Section 3.1).
	Weak Kind = false
	// Strong strips are chains of marked covers whose marks increase strictly (Section 2.3).
	Strong Kind = true
)

// String returns "strong" or "weak".
func (k Kind) String() string {
	if k == Strong {
		return "strong"
	}
	return "weak"
}

// Empty returns the tableau with no strips on w.
func (k Kind) Empty(w affine.Perm) Tableau { return Tableau{kind: k, inside: w} }

// NewStrong returns the strong tableau on inside with the given strips. Each is a list of marked
// covers (i, j), with i ≤ 0 < j, whose marks increase strictly.
func NewStrong(inside affine.Perm, strips ...[][2]int) (Tableau, error) {
	links := make([][]link, len(strips))
	for r, strip := range strips {
		for _, c := range strip {
			links[r] = append(links[r], link{c[0], c[1]})
		}
	}
	return Strong.checked(budget.Unlimited(), inside, links)
}

// NewWeak returns the weak tableau on inside with the given strips. Each is a proper subset A of
// the residues 0, …, n−1, in any order, such that c_A raises the length by the size of A.
func NewWeak(inside affine.Perm, strips ...[]int) (Tableau, error) {
	links := make([][]link, len(strips))
	for r, strip := range strips {
		links[r] = weakStrip(strip)
	}
	return Weak.checked(budget.Unlimited(), inside, links)
}

// checked returns the tableau with the given strips, or the reason that there is none.
func (k Kind) checked(m *budget.Meter, inside affine.Perm, strips [][]link) (_ Tableau, err error) {
	defer budget.Catch(&err)
	w := inside
	for r, strip := range strips {
		m.Poll()
		if w, err = k.checkStrip(w, strip); err != nil {
			return Tableau{}, fmt.Errorf("strip %d: %w", r+1, err)
		}
	}
	return k.tableau(inside, strips), nil
}

// checkStrip returns the outside of a strip on w, or the reason that it is none.
func (k Kind) checkStrip(w affine.Perm, strip []link) (affine.Perm, error) {
	if k == Weak {
		c, err := affine.Cyclic(w.Rank(), residues(strip)...)
		if err != nil {
			return w, err
		}
		u := c.Mul(w)
		if u.Length() != w.Length()+int64(len(strip)) {
			return w, fmt.Errorf("%s is not a weak strip on %v: the lengths do not add", k.appendStrip(nil, strip), w)
		}
		return u, nil
	}
	mark := math.MinInt
	for _, l := range strip {
		c, err := w.Cover(l.i, l.j)
		if err != nil {
			return w, err
		}
		if c.Mark <= mark {
			return w, fmt.Errorf("the marks must increase, but %d:%d has the mark %d after %d", l.i, l.j, c.Mark, mark)
		}
		w, mark = c.Outside, c.Mark
	}
	return w, nil
}

func weakStrip(set []int) []link {
	strip := make([]link, len(set))
	for x, a := range set {
		strip[x].i = a
	}
	slices.SortFunc(strip, func(a, b link) int { return cmp.Compare(a.i, b.i) })
	return strip
}

func residues(strip []link) []int {
	set := make([]int, len(strip))
	for x, l := range strip {
		set[x] = l.i
	}
	return set
}

// across returns the outside of a strip on w.
func (k Kind) across(w affine.Perm, strip []link) affine.Perm {
	if k == Weak {
		return budget.Must(affine.Cyclic(w.Rank(), residues(strip)...)).Mul(w)
	}
	for _, l := range strip {
		w = w.Swap(l.i, l.j)
	}
	return w
}

func (k Kind) tableau(inside affine.Perm, strips [][]link) Tableau {
	for len(strips) > 0 && len(strips[len(strips)-1]) == 0 {
		strips = strips[:len(strips)-1]
	}
	return Tableau{k, inside, slices.Clone(strips)}
}

// Kind returns the kind of the strips.
func (t Tableau) Kind() Kind { return t.kind }

// Equal reports whether t and u have the same kind, inside and strips.
func (t Tableau) Equal(u Tableau) bool {
	return t.kind == u.kind && t.inside == u.inside && slices.EqualFunc(t.strips, u.strips, slices.Equal)
}

// Inside returns the start of the chain.
func (t Tableau) Inside() affine.Perm { return t.inside }

// Outside returns the end of the chain.
func (t Tableau) Outside() affine.Perm {
	w := t.inside
	for _, s := range t.strips {
		w = t.kind.across(w, s)
	}
	return w
}

// Weight returns the sizes of the strips, without trailing zeros.
func (t Tableau) Weight() []int {
	weight := make([]int, len(t.strips))
	for r, s := range t.strips {
		weight[r] = len(s)
	}
	return weight
}

// Strip returns strip r, counted from 1, as a tableau on the element where it starts.
// It is empty past the last strip. Strip panics if r < 1.
func (t Tableau) Strip(r int) Tableau {
	count := len(t.strips)
	t.inside = Tableau{t.kind, t.inside, t.strips[:min(r-1, count)]}.Outside()
	return t.kind.tableau(t.inside, t.strips[min(r-1, count):min(r, count)])
}

// Covers returns the marked covers of each strip of a strong tableau, and nil for a weak one.
func (t Tableau) Covers() [][]affine.Cover {
	if t.kind != Strong {
		return nil
	}
	covers, w := make([][]affine.Cover, len(t.strips)), t.inside
	for r, s := range t.strips {
		for _, l := range s {
			w = w.Swap(l.i, l.j)
			covers[r] = append(covers[r], affine.Cover{I: l.i, J: l.j, Mark: w.At(l.i), Outside: w})
		}
	}
	return covers
}

// Residues returns the increasing residues of each strip of a weak tableau, and nil for a strong one.
func (t Tableau) Residues() [][]int {
	if t.kind != Weak {
		return nil
	}
	sets := make([][]int, len(t.strips))
	for r, s := range t.strips {
		sets[r] = residues(s)
	}
	return sets
}

// strip returns the links of strip r, counted from 0.
func (t Tableau) strip(r int) []link {
	if r >= len(t.strips) {
		return nil
	}
	return t.strips[r]
}

// String returns the chain: the inside window, then the covers i:j or the residues of each strip.
func (t Tableau) String() string {
	text := []byte(t.inside.String())
	for _, s := range t.strips {
		text = t.kind.appendStrip(text, s)
	}
	return string(text)
}

func (k Kind) appendStrip(text []byte, strip []link) []byte {
	text = append(text, '(')
	for x, l := range strip {
		if x > 0 {
			text = append(text, ',')
		}
		text = strconv.AppendInt(text, int64(l.i), 10)
		if k == Strong {
			text = strconv.AppendInt(append(text, ':'), int64(l.j), 10)
		}
	}
	return append(text, ')')
}
