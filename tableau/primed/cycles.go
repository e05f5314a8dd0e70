package primed

import (
	"context"

	"github.com/schubkit/schubkit/internal/budget"
	"github.com/schubkit/schubkit/internal/commute"
	"github.com/schubkit/schubkit/tableau"
	"github.com/schubkit/schubkit/tableau/insertion"
)

// A DiagonalCycle is one column of a cycle sequence: an entry on the diagonal of P, and the cycle
// that it starts in the row word of P followed by the letters that are still to be inserted.
type DiagonalCycle struct {
	Cycle [2]int
	Entry int
}

// CycleSequences returns cseq_0, …, cseq_n for a primed involution word of length n (4.6). The
// sequence i describes the diagonal of P, from row 1 on, once [insertion.OrthogonalEdelmanGreene]
// has taken i letters. The primes of w make no difference. The cost is quadratic in n.
func CycleSequences(ctx context.Context, w tableau.Word) (sequences [][]DiagonalCycle, err error) {
	defer budget.Catch(&err)
	m := budget.From(ctx)
	steps := budget.Must(insertion.OrthogonalEdelmanGreene.Steps(ctx, w))
	sequences = make([][]DiagonalCycle, len(w)+1)
	for i, step := range steps {
		word := append(step.P.RowWord(), w[i+1:]...).Unprime()
		gamma := budget.Must(commute.Cycles(m, word))
		sequence := budget.Make[DiagonalCycle](m, step.P.NumRows())
		position := step.P.Size()
		for row := range sequence {
			position -= step.P.RowLen(row + 1)
			sequence[row] = DiagonalCycle{gamma[position], word[position].Value()}
		}
		sequences[i+1] = sequence
	}
	return sequences, nil
}

// Tau returns the permutation τ of the cycles of a primed involution word, with every cycle as a
// key (Section 4.3). It is the product τ_1 ⋯ τ_n, where τ_i exchanges the old and the new cycle in
// the first column in which [CycleSequences] changes at step i.
//
// It locates the primes (Proposition 4.9). Let θ be [Gamma] of the row word of P at some cell. Then
// the entry of P in that cell, or of Q if it is on the diagonal, is primed exactly when τ(θ) is
// among the [MarkedCycles] of w.
func Tau(ctx context.Context, w tableau.Word) (map[[2]int][2]int, error) {
	sequences, err := CycleSequences(ctx, w)
	if err != nil {
		return nil, err
	}
	gamma, err := Gamma(w)
	if err != nil {
		return nil, err
	}
	tau := map[[2]int][2]int{}
	for _, i := range commutationsOf(gamma) {
		tau[gamma[i-1]] = gamma[i-1]
	}
	for i, after := range sequences[1:] {
		for j, before := range sequences[i] {
			if old, next := before.Cycle, after[j].Cycle; old != next {
				tau[old], tau[next] = tau[next], tau[old]
				break
			}
		}
	}
	return tau, nil
}
