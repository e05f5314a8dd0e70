package schubert

// The definitions by divided differences. Each climbs from its index to a
// dominant one, whose polynomial is a product, and then comes down by operators.

import (
	"context"
	"iter"

	"github.com/schubkit/schubkit/divdiff"
	"github.com/schubkit/schubkit/internal/budget"
	"github.com/schubkit/schubkit/internal/mpoly"
	"github.com/schubkit/schubkit/partition"
	"github.com/schubkit/schubkit/perm"
	"github.com/schubkit/schubkit/perm/involution"
	"github.com/schubkit/schubkit/poly"
)

// An operator applies ∂, π or the like along a word, the last letter first.
type operator func(context.Context, []int, poly.Poly) (poly.Poly, error)

// descend retraces the steps of a climb.
func descend(m *budget.Meter, op operator, steps []int, f poly.Poly) mpoly.Poly {
	return mpoly.Poly(budget.Must(op(m.Context(), steps, f)))
}

// climb exchanges a_i < a_{i+1}, adding gain to the larger, until a decreases
// weakly. It returns the i's.
func climb(m *budget.Meter, a []int, gain int) (steps []int) {
	for i := 1; i < len(a); {
		m.Tick(1)
		if a[i-1] >= a[i] {
			i++
			continue
		}
		a[i-1], a[i] = a[i]+gain, a[i-1]
		steps = append(budget.Grow(m, steps, 1), i)
		i = max(i-1, 1)
	}
	return steps
}

// defineSchubert climbs on the code, which an ascent of w changes as climb does.
func defineSchubert(m *budget.Meter, w perm.Perm, op operator) mpoly.Poly {
	code := w.Code().Ints()
	steps := climb(m, code, 1)
	return descend(m, op, steps, poly.Monomial(code...))
}

// defineDouble starts from the product of x_i - y_j over a dominant diagram.
func defineDouble(m *budget.Meter, w perm.Perm) mpoly.Poly {
	code := w.Code().Ints()
	steps, f := climb(m, code, 1), poly.Int(1)
	for i, cells := range code {
		for j := range cells {
			f = budget.Must(f.MulContext(m.Context(), poly.X(i+1).Sub(poly.Y(j+1))))
		}
	}
	return descend(m, divdiff.DWord, steps, f)
}

func defineKey(m *budget.Meter, a partition.Weak, op operator) mpoly.Poly {
	parts := a.Ints()
	steps := climb(m, parts, 0)
	return descend(m, op, steps, poly.Monomial(parts...))
}

// defineInvolution follows Theorems 2.19 and 4.12 of Hamaker, Marberg and Pawlowski.
func defineInvolution(m *budget.Meter, y involution.Involution) mpoly.Poly {
	return defineByDiagram(m, y, involution.Involution.Demazure)
}

// defineFPF follows their Theorems 2.24 and 5.5.
func defineFPF(m *budget.Meter, z involution.FPF) mpoly.Poly {
	return defineByDiagram(m, z, involution.FPF.Conjugate)
}

// withDiagram is an involution of either kind.
type withDiagram interface {
	Perm() perm.Perm
	Diagram() iter.Seq2[int, int]
}

// defineByDiagram climbs to an involution that avoids 132. Its polynomial has a
// factor x_i + x_j for each cell (i, j) of its diagram, or x_i if i = j.
func defineByDiagram[I withDiagram](m *budget.Meter, y I, raise func(I, perm.Perm) I) mpoly.Poly {
	var steps []int
	for {
		code, i := y.Perm().Code().Ints(), 1
		m.Tick(32 * len(code))
		for i < len(code) && code[i-1] >= code[i] {
			i++
		}
		if i >= len(code) {
			break
		}
		y, steps = raise(y, budget.Must(perm.FromWord(i))), append(budget.Grow(m, steps, 1), i)
	}
	f := poly.Int(1)
	for i, j := range y.Diagram() {
		factor := poly.X(i)
		if i != j {
			factor = factor.Add(poly.X(j))
		}
		f = budget.Must(f.MulContext(m.Context(), factor))
	}
	return descend(m, divdiff.DWord, steps, f)
}
