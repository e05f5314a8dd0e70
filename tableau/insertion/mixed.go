package insertion

// In mixed insertion a letter enters unprimed and displaces the first greater entry. An unprimed
// entry goes on to the next row and a primed one to the next column, and an entry that leaves the
// diagonal gains a prime. The prime of the input travels apart, as a sign, and ends on the label.
// Marberg keeps a sign in every cell, but only those on the diagonal of the orthogonal form are ever
// read again. They are the primes of the diagonal of P, and are kept there throughout: no letter
// that reaches a diagonal entry compares differently with k' and with k.

import (
	"fmt"

	"github.com/schubkit/schubkit/tableau"
)

var (
	// Mixed is Haiman's shifted mixed insertion, extended to primed letters as in Marberg,
	// Definition 5.18. It takes any word in positive letters, or factors of at most one letter.
	// P is semistandard with no prime on the diagonal, and does not depend on the primes of the
	// input. Q holds no number twice, and a label is primed if its letter is.
	Mixed = mixing{}.algorithm("mixed", semistandardOffDiagonal, all(tableau.Tableau.CheckSemistandard))

	// OrthogonalMixed is the insertion of Marberg, Definition 5.17. It has the domain of [Mixed],
	// but it is Q that has no prime on the diagonal.
	OrthogonalMixed = mixing{orthogonal: true}.algorithm("orthogonal-mixed", tableau.Tableau.CheckSemistandard, all(semistandardOffDiagonal))
)

// A mixing is one of the two mixed insertions.
type mixing struct{ orthogonal bool }

func (k mixing) algorithm(name string, checkP func(tableau.Tableau) error, checkQ tableauCheck) Algorithm {
	return Algorithm{&rule{
		name: name, layout: tableau.Shifted, checkWord: checkPositiveValues,
		factors: factorOrder{"empty or a single letter", func(_, _ tableau.Letter) bool { return false }},
		checkP:  reading(checkP, checkPositiveValues), checkQ: checkQ,
		bump: k.bump, unbump: k.unbump, load: loadDistinct,
	}}
}

// loadDistinct is grid.load for a recording tableau that may not hold a number twice.
func loadDistinct(g *grid, p, q tableau.Tableau) error {
	g.load(p, q)
	for i := 1; i < len(g.records); i++ {
		if k := g.records[i].label.Value(); k == g.records[i-1].label.Value() {
			return fmt.Errorf("the tableau Q holds %d twice, but a factor has at most one letter", k)
		}
	}
	return nil
}

func (k mixing) bump(g *grid, x tableau.Letter) (tableau.Cell, bool) {
	sign := x.IsPrimed()
	x = x.WithPrime(false)
	for l := (lane{index: 1}); ; {
		g.m.Tick(1)
		c, entry := g.firstAbove(l, x)
		g.note(c.Row, c.Col, x, l.isColumn)
		if k.orthogonal && c.Row == c.Col {
			x, sign = x.WithPrime(sign), entry != nil && entry.IsPrimed()
		}
		if entry == nil {
			return g.push(c.Row, x), sign
		}
		if *entry, x = x, *entry; c.Row == c.Col {
			x = x.WithPrime(true)
		}
		l = laneOf(c, x.IsPrimed(), 1)
	}
}

func (k mixing) unbump(g *grid, r record) tableau.Letter {
	c, y, sign := r.cell, g.pop(r.cell.Row), r.label.IsPrimed()
	for {
		g.m.Tick(1)
		if k.orthogonal && c.Row == c.Col {
			y, sign = y.WithPrime(false), y.IsPrimed()
		}
		l := laneOf(c, y.IsPrimed(), -1)
		if l.index == 0 {
			return y.WithPrime(sign)
		}
		var entry *tableau.Letter
		if c, entry = g.lastUpTo(l, halfBelow(y)); c.Row == c.Col {
			y = y.WithPrime(k.orthogonal && sign)
		}
		*entry, y = y, *entry
	}
}
