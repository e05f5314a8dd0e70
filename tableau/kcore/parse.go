package kcore

import (
	"context"
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/schubkit/schubkit/internal/budget"
	"github.com/schubkit/schubkit/internal/seq"
	"github.com/schubkit/schubkit/partition"
	"github.com/schubkit/schubkit/perm/affine"
)

// Parse reads a tableau of rank n: a chain as [Tableau.String] writes it, or the [Tableau.Rows]
// joined by commas and slashes, as in "1*,3*/2*". No text, or "[]", is the empty tableau on the identity.
func (k Kind) Parse(ctx context.Context, n int, text string) (_ Tableau, err error) {
	defer budget.Catch(&err)
	m, id := budget.From(ctx), budget.Must(affine.Identity(n))
	switch text = strings.TrimSpace(text); {
	case text == "" || text == "[]":
		return k.Empty(id), nil
	case text[0] == '[':
		return k.parseChain(m, n, text)
	}
	return k.parseRows(m, n, text)
}

func (k Kind) parseChain(m *budget.Meter, n int, text string) (Tableau, error) {
	window, rest, closed := strings.Cut(text, "]")
	if !closed {
		return Tableau{}, fmt.Errorf("the window in %s has no closing bracket", seq.Quote(text))
	}
	inside := budget.Must(affine.Parse(window + "]"))
	if inside.Rank() != n {
		return Tableau{}, fmt.Errorf("the window %v does not have rank %d", inside, n)
	}
	var strips [][]link
	for rest = strings.TrimSpace(rest); rest != ""; {
		group, after, closed := strings.Cut(rest, ")")
		if !closed || !strings.HasPrefix(group, "(") {
			return Tableau{}, fmt.Errorf("expected a strip in parentheses at %s", seq.Quote(rest))
		}
		strip, err := k.parseStrip(group[1:])
		if err != nil {
			return Tableau{}, fmt.Errorf("strip %d: %w", len(strips)+1, err)
		}
		strips, rest = append(strips, strip), strings.TrimSpace(after)
	}
	return k.checked(m, inside, strips)
}

func (k Kind) parseStrip(text string) (strip []link, err error) {
	defer budget.Catch(&err)
	var set []int
	for _, item := range budget.Must(seq.Fields(text)) {
		switch i, j, isCover := strings.Cut(item, ":"); {
		case k == Weak && isCover:
			return nil, fmt.Errorf("a weak strip lists residues, and %s is a cover", seq.Quote(item))
		case k == Weak:
			set = append(set, budget.Must(seq.ParseInt(item)))
		case i == "" || j == "":
			return nil, fmt.Errorf("a cover is written i:j, not %s", seq.Quote(item))
		default:
			strip = append(strip, link{budget.Must(seq.ParseInt(i)), budget.Must(seq.ParseInt(j))})
		}
	}
	if k == Weak {
		return weakStrip(set), nil
	}
	return strip, nil
}

// A filling is a text read as rows, which may yet be no tableau.
type filling struct {
	cells [][]string
	// letters is 0 in the inside core, and its rows increase weakly.
	letters [][]int
	// marks holds the marks or the residues of each letter that occurs.
	marks map[int][]int
	last  int
}

func (k Kind) readFilling(n int, text string) (filling, error) {
	f := filling{marks: map[int][]int{}}
	for r, row := range strings.Split(text, "/") {
		cells := budget.Must(seq.Fields(row))
		letters := make([]int, len(cells))
		for c, cell := range cells {
			if cell == innerCell {
				continue
			}
			digits, starred := strings.CutSuffix(cell, "*")
			letter, err := seq.ParseInt(digits)
			switch {
			case err != nil || !seq.IsDigits(digits) || letter < 1 || letter > budget.MaxIndex:
				return f, fmt.Errorf("%s is not a letter from 1 to %d", seq.Quote(cell), budget.MaxIndex)
			case k == Weak && starred:
				return f, errors.New("a weak tableau has no stars")
			case k == Weak:
				f.marks[letter] = append(f.marks[letter], mod(c-r, n))
			case starred:
				f.marks[letter] = append(f.marks[letter], c-r+1)
			case f.marks[letter] == nil:
				f.marks[letter] = []int{}
			}
			letters[c], f.last = letter, max(f.last, letter)
		}
		switch {
		case len(cells) == 0:
			return f, fmt.Errorf("row %d is empty", r+1)
		case !slices.IsSorted(letters):
			return f, fmt.Errorf("not a tableau: the letters of row %d decrease", r+1)
		}
		f.cells, f.letters = append(f.cells, cells), append(f.letters, letters)
	}
	return f, nil
}

// upTo returns the element whose core holds the letters up to last, or aborts.
func (f filling) upTo(n, last int) affine.Perm {
	shape := make([]int, len(f.letters))
	for r, row := range f.letters {
		shape[r], _ = slices.BinarySearch(row, last+1)
	}
	var w affine.Perm
	core, err := partition.New(shape...)
	if err == nil {
		w, err = affine.FromCore(n, core)
	}
	switch {
	case err == nil:
	case last == f.last:
		budget.Abort(fmt.Errorf("the shape: %w", err))
	case last == 0:
		budget.Abort(fmt.Errorf("the inner shape: %w", err))
	default:
		budget.Abort(fmt.Errorf("the shape of the letters up to %d: %w", last, err))
	}
	return w
}

func (k Kind) parseRows(m *budget.Meter, n int, text string) (Tableau, error) {
	f := budget.Must(k.readFilling(n, text))
	f.upTo(n, f.last)
	inside := f.upTo(n, 0)
	strips, w := make([][]link, f.last), inside
	for r := range strips {
		if f.marks[r+1] == nil {
			continue
		}
		m.Tick(entryWork * (n + len(f.letters)))
		marks, u := slices.Compact(slices.Sorted(slices.Values(f.marks[r+1]))), f.upTo(n, r+1)
		if added := u.Length() - w.Length(); k == Strong && added != int64(len(marks)) {
			return Tableau{}, fmt.Errorf("not a strong tableau: the letter %d needs a star for each of its covers, which number %d, and has %d", r+1, added, len(marks))
		}
		var ok bool
		if k == Strong {
			strips[r], ok = findStrip(m, w, u, marks)
		} else {
			strips[r] = weakStrip(marks)
			end, err := k.checkStrip(w, strips[r])
			ok = err == nil && end == u
		}
		if !ok {
			return Tableau{}, fmt.Errorf("not a %v tableau: the cells with the letter %d form no %[1]v strip", k, r+1)
		}
		w = u
	}
	t := k.tableau(inside, strips)
	if !slices.EqualFunc(f.cells, budget.Must(t.Rows(m.Context())), slices.Equal) {
		return Tableau{}, errors.New("not a strong tableau: a star is not on the head of a ribbon")
	}
	return t, nil
}

// findStrip returns a strong strip from w to u with the given marks.
func findStrip(m *budget.Meter, w, u affine.Perm, marks []int) ([]link, bool) {
	if len(marks) == 0 {
		return nil, w == u
	}
	for c := range w.MarkedCovers() {
		m.Tick(entryWork * w.Rank())
		if c.Mark == marks[0] && c.Outside.BruhatLeq(u) {
			if rest, ok := findStrip(m, c.Outside, u, marks[1:]); ok {
				return append([]link{{c.I, c.J}}, rest...), true
			}
		}
	}
	return nil, false
}
