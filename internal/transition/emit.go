package transition

import (
	"cmp"
	"math/bits"
	"slices"

	"github.com/schubkit/schubkit/internal/budget"
	"github.com/schubkit/schubkit/internal/seq"
	"github.com/schubkit/schubkit/internal/zint"
	"github.com/schubkit/schubkit/perm"
)

// An entry is a term on its way out: the first word of its key, the number of
// its permutation, and the place of its coefficient.
type entry struct {
	head      uint64
	id, place int32
}

// emitLen is the number of terms that one task sorts and unpacks, where their keys allow.
const emitLen = 2048

// emit appends the part of the result that comes from the nodes of one degree, in decreasing order.
func (p *product) emit(out *Sum, level []*node) {
	ids, coeff := p.combine(level)
	if len(ids) == 0 {
		return
	}
	entries := budget.Make[entry](p.m, len(ids))
	for k, id := range ids {
		entries[k] = entry{p.from.key(id)[0], id, int32(k)}
	}
	var parts [][]entry
	starts := []int{out.Len()}
	splitEntries(p.m, entries, emitLen, func(part []entry) {
		parts, starts = append(parts, part), append(starts, starts[len(parts)]+len(part))
	})

	start := out.Len()
	out.Keys = budget.Grow(p.m, out.Keys, len(ids))[:start+len(ids)]
	p.each(len(parts), len(ids) > emitLen, func(w *worker, task int) {
		w.emitPart(&p.from, parts[task], out.Keys[starts[task]:])
	})
	if start == 0 {
		out.Coeffs = zint.ColumnOf(budget.Make[int64](p.m, len(ids))[:0])
	}
	for _, e := range entries {
		p.m.Tick(2)
		out.Coeffs.Append(coeff(int(e.place)))
	}
}

// combine sums the products at the nodes, each times its coefficient in the factor.
func (p *product) combine(level []*node) (ids []int32, coeff func(k int) zint.Int) {
	var roots []*node
	for _, n := range level {
		if !n.coeff.IsZero() {
			roots = append(roots, n)
		}
	}
	switch len(roots) {
	case 0:
		return nil, nil
	case 1:
		n := roots[0]
		if n.coeff.IsOne() {
			return n.product.ids, n.product.coeff
		}
		return n.product.ids, func(k int) zint.Int { return n.coeff.Mul(n.product.coeff(k)) }
	}
	sums := budget.Make[zint.Int](p.m, p.from.len())
	for _, n := range roots {
		for k, id := range n.product.ids {
			p.m.Tick(4 * n.product.width)
			sums[id] = sums[id].Add(n.coeff.Mul(n.product.coeff(k)))
		}
	}
	for id, c := range sums {
		if !c.IsZero() {
			ids = append(budget.Grow(p.m, ids, 1), int32(id))
		}
	}
	return ids, func(k int) zint.Int { return sums[ids[k]] }
}

// emitPart sorts the entries and writes their permutations.
func (w *worker) emitPart(l *layer, entries []entry, out []perm.Perm) {
	const shortRun = 8
	splitEntries(w.m, entries, shortRun, func(part []entry) {
		slices.SortFunc(part, func(a, b entry) int {
			if a.head != b.head {
				return cmp.Compare(b.head, a.head)
			}
			w.m.Tick(l.words)
			return slices.Compare(l.key(b.id), l.key(a.id))
		})
	})
	var arena seq.Arena
	all := make([]int32, l.letters)
	line := all[:l.size]
	for k, e := range entries {
		w.m.Tick(len(line))
		l.unpack(all, l.key(e.id))
		for i := range line {
			line[i]++
		}
		out[k] = perm.Perm(seq.NewPerm(&arena, 0, line))
	}
}

// splitEntries is the top of a radix sort by decreasing head. It cuts the
// entries into parts of at most n, or with one head, and visits them in order.
func splitEntries(m *budget.Meter, entries []entry, n int, visit func(part []entry)) {
	var differ uint64
	for _, e := range entries {
		differ |= e.head ^ entries[0].head
	}
	if len(entries) <= n || differ == 0 {
		visit(entries)
		return
	}
	m.Tick(len(entries))
	bit, ones := uint(bits.Len64(differ)-1), 0
	for k, e := range entries {
		entries[k], entries[ones] = entries[ones], e
		ones += int(e.head >> bit & 1)
	}
	splitEntries(m, entries[:ones], n, visit)
	splitEntries(m, entries[ones:], n, visit)
}
