package mpoly

import "github.com/schubkit/schubkit/internal/budget"

// A repacker rewrites keys from one layout to another. A new key is a fixed
// base plus groups of fields cut from the old one. Words wrap on the way, so
// the result is right whenever the final exponents fit.
type repacker struct {
	from, to *Layout
	base     []uint64
	moves    []move
}

// A move adds a group of adjacent fields of an old key to the new one.
type move struct {
	mask               uint64
	fromWord, toWord   int32
	fromShift, toShift uint8
}

// newRepacker keeps each variable, and drops those that to lacks.
func newRepacker(from, to *Layout) repacker {
	return newRenamer(from, to, func(v Var) Var { return v })
}

// newRenamer replaces each v by rename(v), and drops it if to lacks that.
func newRenamer(from, to *Layout, rename func(Var) Var) repacker {
	r := repacker{from: from, to: to, base: to.AppendKey(make([]uint64, 0, to.Words), nil)}
	for k, v := range from.Vars {
		j, ok := to.Find(rename(v))
		if !ok {
			continue
		}
		fromWord, fromShift := from.Field(k)
		toWord, toShift := to.Field(j)
		r.base[toWord] += uint64(from.offset(k)) << toShift
		next := move{from.Mask(), int32(fromWord), int32(toWord), uint8(fromShift), uint8(toShift)}
		if n := len(r.moves) - 1; n >= 0 && r.moves[n].precedes(next, uint8(from.Bits)) {
			next.mask |= r.moves[n].mask << from.Bits
			r.moves = r.moves[:n]
		}
		r.moves = append(r.moves, next)
	}
	return r
}

// precedes reports whether mv lies just above next, in both keys.
func (mv move) precedes(next move, bits uint8) bool {
	return mv.fromWord == next.fromWord && mv.toWord == next.toWord &&
		mv.fromShift == next.fromShift+bits && mv.toShift == next.toShift+bits
}

// times makes r multiply each monomial by v^e, if the new layout has v.
func (r *repacker) times(v Var, e int64) {
	if k, ok := r.to.Find(v); ok {
		word, shift := r.to.Field(k)
		r.base[word] += uint64(e) << shift
	}
}

// repack fills dst with the new forms of the keys in src, which are few enough
// to stay in the cache.
func (r *repacker) repack(dst, src []uint64) {
	fromWords, toWords := r.from.Words, r.to.Words
	for w, word := range r.base {
		for i := w; i < len(dst); i += toWords {
			dst[i] = word
		}
	}
	for _, mv := range r.moves {
		down, up := mv.fromShift&63, mv.toShift&63
		for i, j := int(mv.fromWord), int(mv.toWord); i < len(src); i, j = i+fromWords, j+toWords {
			dst[j] += (src[i] >> down & mv.mask) << up
		}
	}
}

// all returns the new forms of the keys.
func (r *repacker) all(m *budget.Meter, keys []uint64) []uint64 {
	const cacheWords = 1 << 11
	fromWords, toWords := r.from.Words, r.to.Words
	n := len(keys) / fromWords
	out := makeKeys(m, n, toWords)
	step := max(cacheWords/max(fromWords, toWords), 1)
	for i := 0; i < n; i += step {
		end := min(i+step, n)
		m.Tick((end - i) * (1 + len(r.moves)/2))
		r.repack(out[i*toWords:end*toWords], keys[i*fromWords:end*fromWords])
	}
	return out
}

// makeKeys returns n keys of zeros.
func makeKeys(m *budget.Meter, n, words int) []uint64 {
	size := int64(n) * int64(words)
	if size != int64(int(size)) {
		size = -1 // which Make refuses
	}
	return budget.Make[uint64](m, int(size))
}

// KeysIn returns the keys of d in the layout l, for reading only. Variables
// that l lacks are dropped; the exponents of the others must fit.
func (d *Data) KeysIn(m *budget.Meter, l *Layout) []uint64 {
	if d.Layout.Equal(l) {
		return d.Keys
	}
	r := newRepacker(d.Layout, l)
	return r.all(m, d.Keys)
}
