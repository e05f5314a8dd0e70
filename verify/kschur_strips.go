package verify

// A second count of strong and weak tableaux, which shares only the covers with package kschur: it lists
// whole strips as package kcore does, and follows them from the inside without regard to the outside.

import (
	"context"

	"github.com/schubkit/schubkit/internal/budget"
	"github.com/schubkit/schubkit/internal/comb"
	"github.com/schubkit/schubkit/internal/mpoly"
	"github.com/schubkit/schubkit/internal/zint"
	"github.com/schubkit/schubkit/lincomb"
	"github.com/schubkit/schubkit/partition"
	"github.com/schubkit/schubkit/perm/affine"
	"github.com/schubkit/schubkit/symfunc"
	"github.com/schubkit/schubkit/tableau/kcore"
)

// A chainStart stands for the tableaux of one kind, inside and weight.
type chainStart struct {
	kind   kcore.Kind
	inside affine.Perm
	weight partition.Partition
}

var chainMemo = budget.NewMemo[chainStart, comb.Ints[affine.Perm]]()

// outsides counts the tableaux by their outsides.
func (c chainStart) outsides(m *budget.Meter) comb.Ints[affine.Perm] {
	cache := chainMemo.In(m)
	counts, ok := cache.Get(c)
	if ok {
		return counts
	}
	var sum comb.Accumulator[affine.Perm]
	if parts := c.weight.Ints(); len(parts) <= 1 {
		for strip, err := range c.kind.Strips(m.Context(), c.inside, c.weight.Size()) {
			sum.Add(budget.Must(strip, err).Outside(), zint.Of(1))
		}
	} else {
		last := partition.Must(parts[len(parts)-1])
		before := chainStart{c.kind, c.inside, partition.Must(parts[:len(parts)-1]...)}.outsides(m)
		for i, w := range before.Keys {
			after := chainStart{c.kind, w, last}.outsides(m)
			m.Tick(32 * after.Len())
			for j, z := range after.Keys {
				sum.Add(z, before.Coeffs.At(i).Mul(after.Coeffs.At(j)))
			}
		}
	}
	counts = sum.Ints().Canonical(m)
	cache.Put(c, counts, int64(counts.Len()+2)*int64(32+8*c.inside.Rank()))
	return counts
}

// count returns the number of the tableaux that end at u.
func (c chainStart) count(m *budget.Meter, u affine.Perm) mpoly.Poly {
	return comb.FromCanonical("", c.outsides(m)).Coeff(u)
}

// byStrips returns Strong_{u/v} or Weak_{u/v} in the basis m, from the weights that are partitions.
func byStrips(ctx context.Context, kind kcore.Kind, c windowPair) symfunc.Func {
	var (
		m       = budget.From(ctx)
		weights []partition.Partition
		counts  []mpoly.Poly
	)
	for lambda := range partition.All(c.degree()) {
		m.Poll()
		weights, counts = append(weights, lambda), append(counts, chainStart{kind, c.v, lambda}.count(m, c.u))
	}
	return funcOfTerms(symfunc.M, comb.FromPolys(m, "", weights, counts))
}

func funcOfTerms(b symfunc.Basis, c comb.Comb[partition.Partition]) symfunc.Func {
	return budget.Must(b.Sum(lincomb.Comb[partition.Partition](c.WithBasis(b.Name()))))
}
