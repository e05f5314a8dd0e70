package kbound

// Products in the cohomology of the affine flag variety, by the localization of Kostant and Kumar.
// A Schubert class ξ^v is a function on the group that vanishes except on the w ≥ v, and classes
// multiply pointwise. So the coefficients of a product follow by increasing length. Every simple root
// is set to 1, which leaves the coefficients of degree 0, those of ordinary cohomology, as they are.

import (
	"github.com/schubkit/schubkit/internal/budget"
	"github.com/schubkit/schubkit/internal/comb"
	"github.com/schubkit/schubkit/internal/zint"
	"github.com/schubkit/schubkit/perm/affine"
)

// A point holds the values ξ^v(w) at one w, for all v ≤ w.
type point struct {
	w      affine.Perm
	values map[affine.Perm]zint.Int
}

var (
	layerMemo = budget.NewMemo[[2]int, []point]()
	flagMemo  = budget.NewMemo[[2]affine.Perm, comb.Ints[affine.Perm]]()
)

// points returns the points of the elements of one length. If w has a descent at i, then
// ξ^v(w) = ξ^v(ws_i) + (w(i) − w(i+1))·ξ^{vs_i}(ws_i), the last term only when vs_i < v.
func points(m *budget.Meter, rank, length int) []point {
	cache := layerMemo.In(m)
	layer, ok := cache.Get([2]int{rank, length})
	if ok {
		return layer
	}
	if length == 0 {
		id := budget.Must(affine.Identity(rank))
		return []point{{id, map[affine.Perm]zint.Int{id: zint.Of(1)}}}
	}
	seen, bytes := map[affine.Perm]bool{}, int64(0)
	for _, p := range points(m, rank, length-1) {
		for i := range rank {
			w, root := p.w.Swap(i, i+1), p.w.At(i+1)-p.w.At(i)
			if root < 0 || seen[w] {
				continue
			}
			values := make(map[affine.Perm]zint.Int, len(p.values))
			for v, value := range p.values {
				m.Tick(32 * rank)
				values[v] = values[v].Add(value)
				if v.At(i) < v.At(i+1) {
					up := v.Swap(i, i+1)
					values[up] = values[up].Add(value.Mul(zint.Of(int64(root))))
				}
			}
			seen[w], layer = true, append(layer, point{w, values})
			bytes += int64(len(values)) * int64(termBytes+4*rank)
		}
	}
	cache.Put([2]int{rank, length}, layer, bytes)
	return layer
}

// FlagProduct returns ξ^v·ξ^w in Schubert classes.
func FlagProduct(m *budget.Meter, v, w affine.Perm) comb.Comb[affine.Perm] {
	cache := flagMemo.In(m)
	top, ok := cache.Get([2]affine.Perm{v, w})
	if ok {
		return comb.FromCanonical("", top)
	}
	var found comb.Ints[affine.Perm]
	for length := max(v.Length(), w.Length()); length <= v.Length()+w.Length(); length++ {
		top = comb.Ints[affine.Perm]{}
		for _, p := range points(m, v.Rank(), int(length)) {
			m.Tick(32)
			rest := p.values[v].Mul(p.values[w])
			if rest.IsZero() {
				continue
			}
			m.Tick(32 * found.Len())
			for i, u := range found.Keys {
				rest = rest.Sub(found.Coeffs.At(i).Mul(p.values[u]))
			}
			if !rest.IsZero() {
				top.Append(p.w, rest.QuoExact(p.values[p.w]))
			}
		}
		for i, u := range top.Keys {
			found.Append(u, top.Coeffs.At(i))
		}
	}
	top = top.Canonical(m)
	cache.Put([2]affine.Perm{v, w}, top, int64(top.Len()+2)*int64(termBytes+8*v.Rank()))
	return comb.FromCanonical("", top)
}
