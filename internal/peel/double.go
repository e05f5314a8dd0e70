package peel

import (
	"maps"
	"slices"

	"github.com/schubkit/schubkit/internal/budget"
	"github.com/schubkit/schubkit/internal/comb"
	"github.com/schubkit/schubkit/internal/intern"
	"github.com/schubkit/schubkit/internal/mpoly"
	"github.com/schubkit/schubkit/internal/ones"
	"github.com/schubkit/schubkit/internal/zint"
	"github.com/schubkit/schubkit/perm"
)

// A double Schubert polynomial is Σ S_u(x)·S_v(-y) over the factorizations
// w = v⁻¹·u whose lengths add; see Macdonald, Notes on Schubert Polynomials, (6.3).
// That is a product of two sparse matrices, from the monomials in x to the
// factorizations and from those to the monomials in y. Nothing cancels, and the
// terms come out in order.

// maxDoubleBits bounds the sum of the absolute values of the coefficients, which
// is 2^ℓ(w)·S_w(1, 1, …), so that each is a plain word.
const maxDoubleBits = 62

// factorizations lists the pairs u, v with w = v⁻¹·u and ℓ(w) = ℓ(u) + ℓ(v).
// The first is w, 1.
func factorizations(m *budget.Meter, w perm.Perm) (us, vs []perm.Perm) {
	inverse := w.Inverse()
	queue, seen := []perm.Perm{inverse}, make(map[perm.Perm]bool)
	for k := 0; k < len(queue); k++ {
		u := queue[k].Inverse()
		us, vs = append(budget.Grow(m, us, 1), u), append(budget.Grow(m, vs, 1), u.Mul(inverse))
		for _, i := range queue[k].Descents() {
			m.Tick(8 * w.Size())
			if lower := queue[k].Swap(i, i+1); !seen[lower] {
				seen[lower], queue = true, append(budget.Grow(m, queue, 1), lower)
			}
		}
	}
	return us, vs
}

// DoubleAt returns the double Schubert polynomial of w.
func DoubleAt(m *budget.Meter, w perm.Perm) mpoly.Poly {
	length := w.Length()
	if length == 0 {
		return mpoly.Const(zint.Of(1))
	}
	if length >= maxDoubleBits || length+ones.NewCounter(m, w.Size()).At(w).BitLen() > maxDoubleBits {
		budget.Abort(budget.TooLarge("the double Schubert polynomial is a sum of at least 2^%d monomials", maxDoubleBits))
	}
	n := w.Size() - 1
	maxExp := min(n, length)
	spans := make([]mpoly.Span, 2*n)
	for i := range n {
		spans[i] = mpoly.Span{Var: mpoly.X(i + 1), Max: int64(maxExp)}
		spans[n+i] = mpoly.Span{Var: mpoly.Y(i + 1), Max: int64(maxExp)}
	}
	layout, half := mpoly.NewLayout(spans), mpoly.XLayout(n, maxExp)
	us, vs := factorizations(m, w)
	xs, ys := tabulate(m, us, half, layout, 0), tabulate(m, vs, half, layout, n)
	a, b := transpose(m, &xs.terms, len(xs.signs)), &ys.terms

	var c crew
	c.cover(m, b, nil)
	costs, _ := rowCosts(m, &a, b)
	places, words := budget.Make[span](m, len(a.rows)), layout.Words
	c.each(m, costs, len(ys.signs), 1, func(m *budget.Meter, sum *accumulator, i int) {
		places[i].to = sum.unite(m, a.support(i), b).size
	})
	size := layOut(m, places, 8*(words+1))
	keys, coeffs := budget.MakeFull[uint64](m, size*words), budget.MakeFull[int64](m, size)
	c.each(m, costs, len(ys.signs), 1, func(m *budget.Meter, sum *accumulator, i int) {
		row := sum.multiply(m, a.row(i), b, union{})
		for k, j := range row.index {
			at := places[i].from + k
			coeffs[at] = int64(ys.signs[j]) * int64(row.coeff[k])
			for word := range words {
				keys[at*words+word] = xs.keys[i*words+word] + ys.keys[int(j)*words+word]
			}
		}
	})
	return mpoly.FromSorted(layout, keys, zint.PlainColumn(coeffs))
}

// A table holds Schubert polynomials as the rows of a matrix. Its columns are
// monomials in decreasing order, each with a key and the sign (-1)^degree.
type table struct {
	terms matrix
	keys  []uint64
	signs []int8
}

// tabulate makes the table of ws, whose polynomials fit the layout half. In its
// keys, which have the layout whole, x1 becomes the field first.
func tabulate(m *budget.Meter, ws []perm.Perm, half, whole *mpoly.Layout, first int) (t table) {
	var monomials intern.Table
	t.terms = matrix{limbs: 1, rows: budget.Make[span](m, len(ws))}
	row := make([]uint32, 2*half.Words)
	for i, w := range ws {
		d := SchubertAt(m, w).Data()
		keys := d.KeysIn(m, half)
		coeffs, _ := d.Coeffs.Words()
		t.terms.rows[i] = span{len(t.terms.index), len(t.terms.index) + len(coeffs)}
		t.terms.index, t.terms.coeff = budget.Grow(m, t.terms.index, len(coeffs)), budget.Grow(m, t.terms.coeff, len(coeffs))
		for k, c := range coeffs {
			for j, word := range keys[k*half.Words:][:half.Words] {
				row[2*j], row[2*j+1] = uint32(word>>32), uint32(word)
			}
			id, _ := monomials.Add(m, row)
			t.terms.index, t.terms.coeff = append(t.terms.index, id), append(t.terms.coeff, uint64(c))
		}
	}
	order, rank := rankRows(m, &monomials)
	for k, id := range t.terms.index {
		t.terms.index[k] = rank[id]
	}
	t.signs = budget.Make[int8](m, len(order))
	key, exps := make([]uint64, half.Words), make([]int, first+len(half.Vars))
	for k, id := range order {
		m.Tick(len(exps))
		row := monomials.Row(id)
		for j := range key {
			key[j] = uint64(row[2*j])<<32 | uint64(row[2*j+1])
		}
		half.Unpack(exps[first:], key)
		t.keys, t.signs[k] = whole.AppendKey(budget.Grow(m, t.keys, whole.Words), exps), int8(1-2*(total(exps)&1))
	}
	return t
}

// transpose transposes a matrix of one limb with the given number of columns.
func transpose(m *budget.Meter, a *matrix, columns int) matrix {
	out := matrix{limbs: 1, rows: budget.Make[span](m, columns)}
	for _, j := range a.index {
		out.rows[j].to++
	}
	n := layOut(m, out.rows, 12)
	out.index, out.coeff = make([]int32, n), make([]uint64, n)
	for j := range out.rows {
		out.rows[j].to = out.rows[j].from
	}
	for i := range a.rows {
		row := a.row(i)
		m.Tick(len(row.index))
		for k, j := range row.index {
			at := out.rows[j].to
			out.index[at], out.coeff[at], out.rows[j].to = int32(i), row.coeff[k], at+1
		}
	}
	return out
}

// SingleToDouble rewrites a combination of Schubert polynomials in double ones.
// The double polynomial of w is S_w plus shorter terms, which it subtracts from
// the longest w down.
func SingleToDouble(m *budget.Meter, c comb.Comb[perm.Perm]) comb.Comb[perm.Perm] {
	pending := make(map[int]map[perm.Perm]mpoly.Poly) // by length
	add := func(w perm.Perm, f mpoly.Poly) {
		length := w.Length()
		if pending[length] == nil {
			pending[length] = make(map[perm.Perm]mpoly.Poly)
		}
		pending[length][w] = mpoly.Add(m, pending[length][w], f)
	}
	for k, w := range c.Keys() {
		add(w, c.At(k))
	}
	var keys []perm.Perm
	var coeffs []mpoly.Poly
	for len(pending) > 0 {
		longest := slices.Max(slices.Collect(maps.Keys(pending)))
		for w, f := range pending[longest] {
			if f.IsZero() {
				continue
			}
			keys, coeffs = append(budget.Grow(m, keys, 1), w), append(budget.Grow(m, coeffs, 1), f)
			us, vs := factorizations(m, w)
			for k := 1; k < len(us); k++ {
				factor := inY(m, SchubertAt(m, vs[k]))
				if vs[k].Length()%2 == 0 {
					factor = mpoly.Neg(m, factor)
				}
				add(us[k], mpoly.Mul(m, f, factor))
			}
		}
		delete(pending, longest)
	}
	return comb.FromPolys(m, c.Basis(), keys, coeffs)
}
