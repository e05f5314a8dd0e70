package insertion

// The cells that a unimodal factor adds move strictly down to a turning cell, and then strictly
// right. Those before the turn are primed, and the turning cell records the sign of the factor.

import (
	"context"
	"fmt"

	"github.com/schubkit/schubkit/internal/budget"
	"github.com/schubkit/schubkit/tableau"
)

// PrimedKraskiewicz is the bijection from the signed unimodal factorizations of reduced words of
// type C to pairs of a reduced unimodal tableau and a semistandard shifted tableau with primes
// anywhere. See Hawkes, Paramonov and Schilling, Theorem 9.
func PrimedKraskiewicz(ctx context.Context, f tableau.SignedFactorization) (p, q tableau.Tableau, err error) {
	if err := checkUnimodalFactors(f); err != nil {
		return p, q, err
	}
	if p, q, err = Kraskiewicz.Insert(ctx, f.Word()); err != nil {
		return p, q, err
	}
	return p, q.Map(factorLabels(f, q)), nil
}

// PrimedKraskiewiczSteps returns one step of [PrimedKraskiewicz] for each letter of f.
func PrimedKraskiewiczSteps(ctx context.Context, f tableau.SignedFactorization) ([]Step, error) {
	if err := checkUnimodalFactors(f); err != nil {
		return nil, err
	}
	steps, err := Kraskiewicz.Steps(ctx, f.Word())
	if len(steps) > 0 {
		label := factorLabels(f, steps[len(steps)-1].Q)
		for i := range steps {
			steps[i].Q = steps[i].Q.Map(label)
		}
	}
	return steps, err
}

func checkUnimodalFactors(f tableau.SignedFactorization) error {
	for k, factor := range f {
		if _, ok := valley(factor.Word); !ok {
			return fmt.Errorf("factor %d is not unimodal: it must strictly decrease, then strictly increase", k+1)
		}
	}
	return nil
}

// rowsOfLabels returns the rows of 1, 2, … in a standard tableau.
func rowsOfLabels(q tableau.Tableau) []int {
	rows := make([]int, q.Size())
	for c, label := range q.Cells() {
		rows[label.Value()-1] = c.Row
	}
	return rows
}

// turningCell returns the last place of the increasing run with which rows begins.
func turningCell(rows []int) (v int) {
	for v+1 < len(rows) && rows[v] < rows[v+1] {
		v++
	}
	return v
}

// factorLabels returns the map from the entries of the standard recording tableau of f to the primed ones.
func factorLabels(f tableau.SignedFactorization, q tableau.Tableau) func(tableau.Cell, tableau.Letter) tableau.Letter {
	rows := rowsOfLabels(q)
	var labels tableau.Word
	for k, factor := range f {
		v := turningCell(rows[len(labels):][:len(factor.Word)])
		for i := range factor.Word {
			labels = append(labels, tableau.Unprimed(k+1).WithPrime(i < v || i == v && factor.Negative))
		}
	}
	return func(_ tableau.Cell, a tableau.Letter) tableau.Letter { return labels[a.Value()-1] }
}

// UninsertPrimedKraskiewicz is the inverse of [PrimedKraskiewicz]. The last factor of its result is not empty.
func UninsertPrimedKraskiewicz(ctx context.Context, p, q tableau.Tableau) (f tableau.SignedFactorization, err error) {
	r := *Kraskiewicz.rule
	r.checkQ = func(_ *budget.Meter, q tableau.Tableau) error { return q.CheckSemistandard() }
	err = Algorithm{&r}.uninsert(ctx, p, q, func(g *grid, letters tableau.Word) error {
		if len(letters) == 0 {
			return nil
		}
		factors := g.records[len(letters)-1].label.Value()
		if factors > budget.MaxIndex {
			return budget.TooLarge("Q holds %d, but a factorization has at most %d factors", factors, budget.MaxIndex)
		}
		f = budget.Make[tableau.SignedFactor](g.m, factors)
		for start, end := 0, 0; start < len(letters); start = end {
			k := g.records[start].label.Value()
			var rows []int
			for ; end < len(letters) && g.records[end].label.Value() == k; end++ {
				rows = append(rows, g.records[end].cell.Row)
			}
			f[k-1] = tableau.SignedFactor{Negative: g.records[start+turningCell(rows)].label.IsPrimed(), Word: letters[start:end:end]}
		}
		return nil
	})
	return f, err
}
