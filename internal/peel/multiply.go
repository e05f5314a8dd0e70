package peel

import (
	"unsafe"

	"github.com/schubkit/schubkit/internal/budget"
	"github.com/schubkit/schubkit/internal/mpoly"
	"github.com/schubkit/schubkit/internal/zint"
)

// termCost is the cost of writing a term of the result, in multiplications.
const termCost = 8

// multiply returns the product of the two sides. A first pass counts the terms,
// so that the second writes each into its final place, from any thread. Only if
// signed is set can terms cancel; otherwise the bitmaps are enough to count.
func (s *meeting) multiply(m *budget.Meter, signed bool) mpoly.Poly {
	limbs, columns := s.cofactors.limbs, len(s.suffixes)
	costs, _ := rowCosts(m, &s.cofactors, &s.polys)
	unions := budget.Make[union](m, len(costs))
	s.crew.each(m, costs, columns, limbs, func(m *budget.Meter, sum *accumulator, row int) {
		if signed {
			unions[row].size = len(sum.multiply(m, s.cofactors.row(row), &s.polys, union{}).index)
		} else {
			unions[row] = sum.unite(m, s.cofactors.support(row), &s.polys)
		}
	})

	// The prefixes of a row are linked, each by 1 more than its number.
	places, next := budget.Make[span](m, len(s.prefixes)), budget.Make[int](m, len(s.prefixes))
	first := budget.Make[int](m, len(costs))
	for i, p := range s.prefixes {
		places[i].to, next[i], first[p.row] = unions[p.row].size, first[p.row], i+1
		costs[p.row] += termCost * int64(unions[p.row].size)
	}
	layout := mpoly.XLayout(len(s.layers)-1, int(s.maxExp))
	w := layout.Words
	total := layOut(m, places, 8*(w+limbs))
	keys := budget.MakeFull[uint64](m, total*w)
	prefixKeys := s.pack(m, layout, len(s.prefixes), func(i int) int { return s.prefixes[i].monomial })
	suffixKeys := s.pack(m, layout, columns, func(j int) int { return s.suffixes[j] })
	var (
		words []int64
		wide  []zint.Column // by row, instead of words
	)
	if limbs == 1 {
		words = budget.MakeFull[int64](m, total)
	} else {
		wide = budget.Make[zint.Column](m, len(costs))
	}
	s.crew.each(m, costs, columns, limbs, func(m *budget.Meter, sum *accumulator, row int) {
		v := sum.multiply(m, s.cofactors.row(row), &s.polys, unions[row])
		if limbs > 1 {
			wide[row] = wideColumn(m, v.coeff, limbs)
		}
		for i := first[row] - 1; i >= 0; i = next[i] - 1 {
			at := places[i].from
			m.Tick(len(v.index) * w)
			writeKeys(keys[at*w:], prefixKeys[i*w:][:w], suffixKeys, v.index)
			if limbs == 1 {
				copy(words[at:], signedWords(v.coeff))
			}
		}
	})
	coeffs := zint.PlainColumn(words)
	if limbs > 1 {
		var slabBytes int64
		for _, p := range s.prefixes {
			slabBytes += max(0, wide[p.row].Bytes()-8*int64(unions[p.row].size))
		}
		m.Reserve(slabBytes)
		coeffs.Grow(m, total)
		coeffs.GrowWide(m, int(slabBytes/8))
		for _, p := range s.prefixes {
			m.Tick(unions[p.row].size * limbs)
			coeffs.AppendColumn(&wide[p.row])
		}
	}
	return mpoly.FromSorted(layout, keys, coeffs)
}

// signedWords returns the same words, read in two's complement.
func signedWords(words []uint64) []int64 {
	return unsafe.Slice((*int64)(unsafe.Pointer(unsafe.SliceData(words))), len(words))
}

// pack returns the keys of n monomials.
func (s *meeting) pack(m *budget.Meter, layout *mpoly.Layout, n int, monomial func(int) int) []uint64 {
	m.Reserve(8 * int64(n) * int64(layout.Words))
	keys := make([]uint64, n*layout.Words)
	for i := range n {
		for link := monomial(i); link != 0; link = s.factors[link].next {
			f := s.factors[link]
			word, shift := layout.Field(int(f.variable))
			keys[i*layout.Words+word] |= uint64(f.exp) << shift
			m.Tick(1)
		}
	}
	return keys
}

// writeKeys writes the products of a prefix and the chosen suffixes.
func writeKeys(keys, prefix, suffixes []uint64, chosen []int32) {
	w := len(prefix)
	if w == 1 {
		keys, word := keys[:len(chosen)], prefix[0]
		for k, j := range chosen {
			keys[k] = word | suffixes[j]
		}
		return
	}
	for k, j := range chosen {
		key, suffix := keys[k*w:][:w], suffixes[int(j)*w:][:w]
		for l, word := range prefix {
			key[l] = word | suffix[l]
		}
	}
}

// wideColumn converts numbers in two's complement, and spoils them.
func wideColumn(m *budget.Meter, coeff []uint64, limbs int) (column zint.Column) {
	slab := 0
	for c := coeff; len(c) > 0; c = c[limbs:] {
		// An entry with more than its sign in the upper limbs needs room in the slab.
		if sign := uint64(int64(c[0]) >> 63); c[1] != sign || c[limbs-1] != sign {
			slab += limbs + 1
		}
	}
	column.Grow(m, len(coeff)/limbs)
	column.GrowWide(m, slab)
	for ; len(coeff) > 0; coeff = coeff[limbs:] {
		neg := int64(coeff[limbs-1]) < 0
		if neg {
			negate(coeff[:limbs])
		}
		column.AppendWords(neg, coeff[:limbs])
	}
	return column
}
