package crystal

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"slices"

	"github.com/schubkit/schubkit/tableau"
	"github.com/schubkit/schubkit/tableau/insertion"
)

// An Element is a word of positive unprimed letters, a semistandard tableau of positive letters
// (if shifted, straight and with no diagonal primes), or a signed unimodal factorization.
type Element interface {
	tableau.Word | tableau.Tableau | tableau.SignedFactorization
	String() string
}

// E returns e_i(b), or false if that is null. It needs i ≥ 1.
func E[T Element](ctx context.Context, b T, i int) (T, bool, error) { return act(ctx, i, b, -1) }

// F returns f_i(b), or false if that is null. It needs i ≥ 1.
func F[T Element](ctx context.Context, b T, i int) (T, bool, error) { return act(ctx, i, b, 1) }

// act applies f_i if step is 1, and e_i if it is -1.
func act[T Element](ctx context.Context, i int, b T, step int) (_ T, ok bool, err error) {
	if i < 1 || i >= tableau.MaxLetter {
		return b, false, fmt.Errorf("a crystal operator has an index from 1 to %d, not %d", tableau.MaxLetter-1, i)
	}
	switch x := any(&b).(type) {
	case *tableau.Word:
		if err = checkLetters(*x); err == nil {
			*x, ok = actOnWord(i, *x, step)
		}
	case *tableau.Tableau:
		if err = checkTableau(*x); err == nil {
			*x, ok = actOnTableau(i, *x, step)
		}
	case *tableau.SignedFactorization:
		*x, ok, err = actOnFactors(ctx, i, *x, step)
	}
	return b, ok, err
}

func checkLetters(w tableau.Word) error {
	for _, a := range w {
		if a.Value() < 1 || a.IsPrimed() {
			return fmt.Errorf("the letter %v is not allowed here: use positive letters without primes", a)
		}
	}
	return nil
}

func checkTableau(t tableau.Tableau) error {
	if err := cmp.Or(t.CheckSemistandard(), checkLetters(t.RowWord().Unprime())); err != nil || t.Layout() != tableau.Shifted {
		return err
	}
	if t.IsSkew() {
		return errors.New("the crystal operators take no shifted skew tableau")
	}
	return t.CheckPrimes(tableau.OffDiagonalPrimes)
}

// unbracketed returns the place of the letter that the operator changes, or -1. It ignores primes.
func unbracketed(i int, w tableau.Word, step int) int {
	found, open, target, k := -1, 0, i, 0
	if step < 0 {
		target, k = i+1, len(w)-1
	}
	for ; 0 <= k && k < len(w); k += step {
		switch v := w[k].Value(); {
		case v == target+step:
			open++
		case v == target && open > 0:
			open--
		case v == target:
			found = k
		}
	}
	return found
}

func actOnWord(i int, w tableau.Word, step int) (tableau.Word, bool) {
	k := unbracketed(i, w, step)
	if k >= 0 {
		w = slices.Clone(w)
		w[k] = w[k].Add(step)
	}
	return w, k >= 0
}

// reading returns the reading word of t, with its primes, and the cell of each letter.
func reading(t tableau.Tableau) (w tableau.Word, cells []tableau.Cell) {
	var primed, plain []tableau.Cell
	for c, a := range t.Cells() {
		if a.IsPrimed() {
			primed = append(primed, c)
		} else {
			plain = append(plain, c)
		}
	}
	slices.SortFunc(primed, func(a, b tableau.Cell) int { return cmp.Or(b.Col-a.Col, a.Row-b.Row) })
	slices.SortFunc(plain, func(a, b tableau.Cell) int { return cmp.Or(b.Row-a.Row, a.Col-b.Col) })
	cells = slices.Concat(primed, plain)
	for _, c := range cells {
		a, _ := t.At(c.Row, c.Col)
		w = append(w, a)
	}
	return w, cells
}

// ReadingWord returns the reading word of t, without primes.
func ReadingWord(t tableau.Tableau) tableau.Word {
	w, _ := reading(t)
	return w.Unprime()
}

// halfStep moves a letter by one place in 1' < 1 < 2' < ….
func halfStep(a tableau.Letter, step int) tableau.Letter {
	if a.IsPrimed() == (step < 0) {
		a = a.Add(step)
	}
	return a.WithPrime(!a.IsPrimed())
}

// actOnTableau follows Section 3.3. The rule for e_i is that for f_i with all directions reversed,
// and a primed letter acts as an unprimed one with rows and columns exchanged.
func actOnTableau(i int, t tableau.Tableau, step int) (tableau.Tableau, bool) {
	w, cells := reading(t)
	k := unbracketed(i, w, step)
	if k < 0 {
		return t, false
	}
	x, half, whole := cells[k], halfStep(w[k], step), w[k].Add(step)
	along, across := tableau.Cell{Col: step}, tableau.Cell{Row: step}
	if w[k].IsPrimed() {
		along, across = across, along
	}
	next := func(c, d tableau.Cell, sign int, letters ...tableau.Letter) (tableau.Cell, bool) {
		c = tableau.Cell{Row: c.Row + sign*d.Row, Col: c.Col + sign*d.Col}
		a, ok := t.At(c.Row, c.Col)
		return c, ok && slices.Contains(letters, a)
	}
	head, adjacent := next(x, along, 1, half)
	if !adjacent {
		for head = x; ; {
			c, ok := next(head, across, 1, half, whole)
			if !ok {
				c, ok = next(head, along, -1, half, whole)
			}
			if !ok {
				break
			}
			head = c
		}
	}
	return t.Map(func(c tableau.Cell, a tableau.Letter) tableau.Letter {
		switch {
		case c == x && head == x:
			return whole
		case c == x, c == head && (adjacent || c.Row != c.Col):
			return halfStep(a, step)
		}
		return a
	}), true
}

// actOnFactors acts on the recording tableau, whose diagonal primes stay in their cells.
func actOnFactors(ctx context.Context, i int, f tableau.SignedFactorization, step int) (tableau.SignedFactorization, bool, error) {
	p, q, err := insertion.PrimedKraskiewicz(ctx, f)
	if err != nil {
		return f, false, err
	}
	t, ok := actOnTableau(i, q.Map(func(c tableau.Cell, a tableau.Letter) tableau.Letter {
		return a.WithPrime(a.IsPrimed() && c.Row != c.Col)
	}), step)
	if !ok {
		return f, false, nil
	}
	f, err = insertion.UninsertPrimedKraskiewicz(ctx, p, t.Map(func(c tableau.Cell, a tableau.Letter) tableau.Letter {
		old, _ := q.At(c.Row, c.Col)
		return a.WithPrime(a.IsPrimed() || c.Row == c.Col && old.IsPrimed())
	}))
	return f, err == nil, err
}
