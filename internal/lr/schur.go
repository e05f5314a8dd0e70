package lr

import (
	"slices"

	"github.com/schubkit/schubkit/internal/budget"
	"github.com/schubkit/schubkit/internal/comb"
	"github.com/schubkit/schubkit/internal/mpoly"
	"github.com/schubkit/schubkit/partition"
)

// Mul returns the product of two combinations of Schur functions.
func Mul(m *budget.Meter, a, b Ints) Ints {
	ea, eb := extentOf(m, a), extentOf(m, b)
	if ea.terms == 0 || eb.terms == 0 {
		return Ints{}
	}
	checkSizes(ea.size, eb.size)
	if ea.simpler(eb) {
		a, b, ea, eb = b, a, eb, ea
	}
	if ea.terms == 1 && eb.terms == 1 {
		if terms, ok := mulSmall(m, a.Keys[0], b.Keys[0]); ok {
			terms.Coeffs = mpoly.MulColumn(m, &terms.Coeffs, a.Coeffs.At(0).Mul(b.Coeffs.At(0)))
			return terms
		}
	}
	var view view
	if eb.columns < eb.rows && ea.columns+eb.columns < ea.rows+eb.rows {
		a, b, view = conjugateAll(m, a), conjugateAll(m, b), conjugate
		ea.rows, ea.columns = ea.columns, ea.rows
	}
	return sumOver(m, b, func(m *budget.Meter, mu partition.Partition) Ints {
		parts := mu.Ints()
		job := problem{a: a, extent: ea, mu: parts, rows: ea.rows + len(parts), columns: ea.columns + mu.Part(1)}
		t := newTrial(&job)
		if terms, ok := addStrips(m, a, ea, stripsOf(parts, nil), view, t); ok {
			return terms
		}
		return t.dense(m, view)
	})
}

// Skew returns the skew Schur function of outer/inner in Schur functions.
// It is 0 unless outer contains inner.
func Skew(m *budget.Meter, outer, inner partition.Partition) Ints {
	if !outer.Contains(inner) {
		return Ints{}
	}
	return sorted(m, skew(m, outer, inner))
}

func skew(m *budget.Meter, outer, inner partition.Partition) Ints {
	var view view
	if outer.Part(1) < outer.Len() {
		outer, inner, view = outer.Conjugate(), inner.Conjugate(), conjugate
	}
	// Complements in a box turn the skew function into a product, cut off at the box.
	parts, mu, columns := outer.Ints(), inner.Ints(), outer.Part(1)
	t := new(trial)
	if int64(len(parts))*int64(columns) <= maxPlanCells {
		a := comb.Unit(newPartition(m, nil, boxComplement(nil, parts, columns)))
		t = newTrial(&problem{a: a, extent: extentOf(m, a), mu: mu, rows: len(parts), columns: columns})
	}
	if terms, ok := addStrips(m, comb.Unit(partition.Partition{}), extent{}, stripsOf(parts, mu), view, t); ok {
		return terms
	}
	return t.dense(m, func(m *budget.Meter, buf, parts []int) []int {
		buf = boxComplement(buf, parts, columns)
		if view != nil {
			buf = append(buf[:0], view(m, buf, buf)[len(parts):]...)
		}
		return buf
	})
}

// boxComplement appends to buf the complement of parts in a box with as many rows.
func boxComplement(buf, parts []int, columns int) []int {
	for _, part := range slices.Backward(parts) {
		buf = append(buf, columns-part)
	}
	return buf
}
