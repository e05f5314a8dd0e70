package kcore

import (
	"context"
	"fmt"
	"math"
	"slices"
	"strconv"
	"strings"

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
	Weak   Kind = false
	Strong Kind = true
)

// Empty returns the tableau with no strips on w.
func (k Kind) Empty(w affine.Perm) Tableau { return Tableau{kind: k, inside: w} }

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

// String returns the chain.
func (t Tableau) String() string {
	text := []byte(t.inside.String())
	for _, s := range t.strips {
		text = append(text, '(')
		for x, l := range s {
			if x > 0 {
				text = append(text, ',')
			}
			text = fmt.Append(text, l.i)
			if t.kind == Strong {
				text = fmt.Append(text, ":", l.j)
			}
		}
		text = append(text, ')')
	}
	return string(text)
}

// Parse reads a tableau of rank n: a chain, or rows such as "1*,3*/2*".
func (k Kind) Parse(ctx context.Context, n int, text string) (t Tableau, err error) {
	defer budget.Catch(&err)
	text = strings.Join(strings.Fields(text), "")
	window, rest, isChain := strings.Cut(text, "]")
	if !isChain {
		return k.parseRows(budget.From(ctx), n, text)
	}
	inside := budget.Must(affine.Parse(window + "]"))
	if inside.Rank() != n {
		return t, fmt.Errorf("the window %v does not have rank %d", inside, n)
	}
	var strips [][]link
	for w := inside; rest != ""; {
		group, after, closed := strings.Cut(rest, ")")
		if !closed || !strings.HasPrefix(group, "(") {
			return t, fmt.Errorf("expected a strip in parentheses at %q", rest)
		}
		strip, err := k.parseStrip(w, group[1:])
		if err != nil {
			return t, err
		}
		strips, w, rest = append(strips, strip), k.across(w, strip), after
	}
	return k.tableau(inside, strips), nil
}

func (k Kind) parseStrip(w affine.Perm, text string) (strip []link, err error) {
	if text == "" {
		return nil, nil
	}
	mark := math.MinInt
	for item := range strings.SplitSeq(text, ",") {
		if k == Weak {
			strip = append(strip, link{i: budget.Must(strconv.Atoi(item))})
			continue
		}
		i, j, ok := strings.Cut(item, ":")
		if !ok {
			return nil, fmt.Errorf("a cover is written i:j, not %q", item)
		}
		c := budget.Must(w.Cover(budget.Must(strconv.Atoi(i)), budget.Must(strconv.Atoi(j))))
		if c.Mark <= mark {
			return nil, fmt.Errorf("the marks of the strip (%s) do not increase", text)
		}
		strip, w, mark = append(strip, link{c.I, c.J}), c.Outside, c.Mark
	}
	if k == Weak {
		slices.SortFunc(strip, func(a, b link) int { return a.i - b.i })
		if k.across(w, strip).Length() != w.Length()+int64(len(strip)) {
			return nil, fmt.Errorf("(%s) is not a weak strip on %v: the lengths do not add", text, w)
		}
	}
	return strip, nil
}
