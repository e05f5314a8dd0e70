package insertion

// The shifted Edelman–Greene and Sagan–Worley insertions follow one walk. A letter displaces the
// first entry above some bound in row 1, that entry goes on to row 2, and so on; once the path has
// met the diagonal it goes on through the columns. They differ in the bound, and in what a letter
// does when it meets its own value. The orthogonal forms keep primes off the diagonal of P: there
// the prime stays with the traveller, and passes to Q if the path ends.
//
// The inverse takes the newest cell away, and its letter displaces the last entry below some bound
// in the lane before. The prime of the label says whether it starts among the columns, and it turns
// to the rows where it meets the diagonal.

import (
	"fmt"

	"github.com/schubkit/schubkit/internal/budget"
	"github.com/schubkit/schubkit/internal/commute"
	"github.com/schubkit/schubkit/tableau"
)

var (
	// OrthogonalEdelmanGreene is the insertion of Marberg, Definitions 3.1, 3.3 and 3.14. It takes a
	// primed involution word on any integers, or increasing factors of one. P is increasing with no
	// prime on the diagonal, and its row word is a primed word of the same involution. Q is any
	// semistandard tableau of that shape. Its steps hold both bumping paths: see [Bump].
	OrthogonalEdelmanGreene = turning{reduced: true, orthogonal: true}.algorithm(rule{
		name: "orthogonal-eg", factors: strictlyIncreasing, checkWord: commute.Check,
		checkP: reading(increasingOffDiagonal, commute.Check),
		checkQ: all(tableau.Tableau.CheckSemistandard),
	})

	// ShiftedEdelmanGreene is [OrthogonalEdelmanGreene] on input without primes. Then P has no
	// primes, and Q has none on the diagonal. On positive letters it is [InvolutionCoxeterKnuth].
	ShiftedEdelmanGreene = turning{reduced: true, orthogonal: true}.algorithm(rule{
		name: "shifted-eg", factors: strictlyIncreasing, checkWord: checkUnprimedInvolutionWord,
		checkP: reading(tableau.Tableau.CheckIncreasing, checkUnprimedInvolutionWord),
		checkQ: all(semistandardOffDiagonal),
	})

	// OrthogonalSaganWorley is the insertion of Marberg, Definition 5.1. It takes any word in positive
	// letters, primed or not, or factors that weakly increase and repeat no primed letter: factor i
	// holds the letters under i in a primed compatible sequence. P and Q are semistandard, and P has
	// no prime on the diagonal.
	OrthogonalSaganWorley = turning{orthogonal: true}.algorithm(rule{
		name: "orthogonal-sw", factors: compatible, checkWord: checkPositiveValues,
		checkP: reading(semistandardOffDiagonal, checkPositiveValues),
		checkQ: all(tableau.Tableau.CheckSemistandard),
	})

	// SaganWorley is the insertion of Sagan and Worley, which Marberg calls symplectic. It has the
	// domain of [OrthogonalSaganWorley], but it is Q that has no prime on the diagonal.
	SaganWorley = turning{}.algorithm(rule{
		name: "sagan-worley", factors: compatible, checkWord: checkPositiveValues,
		checkP: reading(tableau.Tableau.CheckSemistandard, checkPositiveValues),
		checkQ: all(semistandardOffDiagonal),
	})
)

var compatible = factorOrder{"weakly increasing, with no primed letter twice", func(a, b tableau.Letter) bool {
	return a.Less(b) || a == b && !a.IsPrimed()
}}

func checkPositiveValues(_ *budget.Meter, w tableau.Word) error {
	for _, x := range w {
		if x.Value() < 1 {
			return fmt.Errorf("the letter %v is not allowed: letters must be positive", x)
		}
	}
	return nil
}

func checkUnprimedInvolutionWord(m *budget.Meter, w tableau.Word) error {
	for _, x := range w {
		if x.IsPrimed() {
			return fmt.Errorf("the letter %v has a prime: shifted-eg takes none, but orthogonal-eg does", x)
		}
	}
	return commute.Check(m, w)
}

func increasingOffDiagonal(t tableau.Tableau) error {
	if err := t.CheckIncreasing(); err != nil {
		return err
	}
	return t.CheckPrimes(tableau.OffDiagonalPrimes)
}

func semistandardOffDiagonal(t tableau.Tableau) error {
	if err := t.CheckSemistandard(); err != nil {
		return err
	}
	return t.CheckPrimes(tableau.OffDiagonalPrimes)
}

// A turning is an insertion whose paths turn from rows to columns at the diagonal.
type turning struct {
	reduced    bool // Edelman–Greene, not Sagan–Worley
	orthogonal bool
}

func (t turning) algorithm(r rule) Algorithm {
	r.layout, r.bump, r.unbump = tableau.Shifted, t.bump, t.unbump
	return Algorithm{&r}
}

// passable returns the greatest letter that x passes by in a lane of a semistandard tableau.
// It passes its equal only where that may repeat: unprimed in a row, primed in a column.
func passable(x tableau.Letter, inColumn bool) tableau.Letter {
	if x.IsPrimed() != inColumn {
		return halfBelow(x)
	}
	return x
}

func (t turning) bump(g *grid, x tableau.Letter) (tableau.Cell, bool) {
	for l := (lane{index: 1}); ; l.index++ {
		bound := x.WithPrime(false)
		if !t.reduced {
			bound = passable(x, l.isColumn)
		}
		strict, entry := g.firstAbove(l, bound)
		g.note(strict.Row, strict.Col, x, l.isColumn)
		weak, equal := strict, (*tableau.Letter)(nil)
		if t.reduced {
			if equal = g.withValue(l.along(strict, -1), x); equal != nil {
				weak = l.along(strict, -1)
			}
			if g.tracing {
				g.path[len(g.path)-1].Weak = weak
			}
		}
		diagonal := weak.Row == weak.Col
		switch {
		case entry == nil && diagonal && t.orthogonal:
			return g.push(strict.Row, x.WithPrime(false)), x.IsPrimed()
		case entry == nil:
			return g.push(strict.Row, x), l.isColumn
		case equal != nil:
			switchPrimes(equal, entry)
			x = x.Add(1)
		case diagonal && entry.Value() == x.Value():
			x = x.WithPrime(false)
		default:
			t.exchange(entry, &x, diagonal)
		}
		l.isColumn = l.isColumn || diagonal
	}
}

func (t turning) unbump(g *grid, r record) tableau.Letter {
	y, l := g.pop(r.cell.Row), laneOf(r.cell, r.label.IsPrimed(), -1)
	if r.cell.Row == r.cell.Col && r.label.IsPrimed() {
		y, l.isColumn = y.WithPrime(true), false
	}
	for ; l.index > 0; l.index-- {
		bound := passable(y, !l.isColumn)
		if t.reduced {
			bound = tableau.Unprimed(y.Value() - 1)
		}
		c, entry := g.lastUpTo(l, bound)
		diagonal := c.Row == c.Col
		l.isColumn = l.isColumn && !diagonal
		var equal *tableau.Letter
		if t.reduced {
			equal = g.withValue(l.along(c, 1), y)
		}
		switch {
		case equal != nil:
			switchPrimes(entry, equal)
			y = y.Add(-1)
		case diagonal && entry.Value() == y.Value():
			y = y.WithPrime(true)
		default:
			t.exchange(entry, &y, diagonal)
		}
	}
	return y
}

// exchange puts the traveller in the place of an entry, which travels on. It is its own inverse.
func (t turning) exchange(entry, traveller *tableau.Letter, diagonal bool) {
	*entry, *traveller = *traveller, *entry
	if diagonal && t.orthogonal {
		switchPrimes(entry, traveller)
	}
}
