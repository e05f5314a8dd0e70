package mpoly

import (
	"fmt"
	"math"
	"math/bits"
	"slices"

	"github.com/schubkit/schubkit/internal/budget"
)

// Span is a range of exponents of a variable, both ends included.
type Span struct {
	Var      Var
	Min, Max int64
}

// check aborts unless a polynomial may have the exponents of s.
func (s Span) check() {
	if s.Min < 0 && !s.Var.IsX() {
		budget.Abort(fmt.Errorf("the result has the power %v^%d: only the x variables take negative exponents", s.Var, s.Min))
	}
	for _, e := range [...]int64{s.Min, s.Max} {
		if e < math.MinInt32 || e > math.MaxInt32 {
			budget.Abort(budget.TooLarge("the exponent %d of %v does not fit 32 bits", e, s.Var))
		}
	}
}

// Layout says how exponents are packed into a key of Words words.
//
// Field k holds the exponent of Vars[k] minus Min[k], in Bits bits with no
// guard bit. Each word holds PerWord fields in its low bits, the earliest
// field highest, and word 0 is the most significant. The exponent 0 always
// fits. A Layout is never changed once made.
type Layout struct {
	Vars    []Var   // increasing
	Min     []int32 // not positive; nil if all are 0
	Bits    uint
	PerWord int
	Words   int // at least 1
}

// fullBits is the width that holds any exponent.
const fullBits = 32

// NewLayout returns a layout with the fewest words for the spans, whose
// variables must increase. It aborts if an exponent does not fit 32 bits, or is
// negative for a variable other than an x_i.
//
// The fields are as wide as these words allow, so that polynomials in the same
// variables mostly have equal layouts.
func NewLayout(spans []Span) *Layout { return layoutWithRoom(spans, 0) }

// layoutWithRoom is NewLayout with fields that also hold room above each Max.
func layoutWithRoom(spans []Span, room int64) *Layout {
	var widest int64
	laurent := false
	for _, s := range spans {
		s.check()
		widest = max(widest, max(s.Max, 0)-min(s.Min, 0)+room)
		laurent = laurent || s.Min < 0
	}
	need := uint(max(bits.Len64(uint64(widest)), 1))
	if l := parameterLayout(spans); l != nil && need <= l.Bits {
		return l
	}
	vars := make([]Var, len(spans))
	for k, s := range spans {
		vars[k] = s.Var
	}
	l := widened(vars, need)
	if laurent {
		l.Min = make([]int32, len(spans))
		for k, s := range spans {
			l.Min[k] = int32(min(s.Min, 0))
		}
	}
	return l
}

// widened returns the layout with as many words as fields of need bits take,
// and the widest fields.
func widened(vars []Var, need uint) *Layout {
	n := max(len(vars), 1)
	words := ceilDiv(n, int(64/need))
	perWord := ceilDiv(n, words)
	return &Layout{Vars: vars, Bits: max(need, min(fullBits, uint(64/perWord))), PerWord: perWord, Words: words}
}

func ceilDiv(a, b int) int { return (a + b - 1) / b }

// parameterLayouts has a layout for each subset of {t, q, beta}, by bit mask,
// which the many small coefficients of an expansion share.
var parameterLayouts = func() (all [8]*Layout) {
	for mask := range all {
		var vars []Var
		for v := T; v <= Beta; v++ {
			if mask>>(v-T)&1 != 0 {
				vars = append(vars, v)
			}
		}
		all[mask] = widened(vars, 1)
	}
	return all
}()

func parameterLayout(spans []Span) *Layout {
	mask := 0
	for _, s := range spans {
		if s.Var < T {
			return nil
		}
		mask |= 1 << (s.Var - T)
	}
	return parameterLayouts[mask&7]
}

// XLayout returns a layout for x1, …, xn with exponents from 0 to maxExp.
// Field k is x_{k+1}.
func XLayout(n, maxExp int) *Layout {
	if n > 0 {
		X(n)
	}
	spans := make([]Span, n)
	for k := range spans {
		spans[k] = Span{Var: Var(k), Max: int64(maxExp)}
	}
	return NewLayout(spans)
}

// Field returns the place of field k: adding e<<shift to that word of a key
// raises the exponent by e.
func (l *Layout) Field(k int) (word int, shift uint) {
	if l.Words > 1 {
		word = k / l.PerWord
	}
	return word, uint((word+1)*l.PerWord-1-k) * l.Bits
}

// Mask returns the mask of a field that has been shifted down.
func (l *Layout) Mask() uint64 { return 1<<l.Bits - 1 }

func (l *Layout) offset(k int) int64 {
	if l.Min == nil {
		return 0
	}
	return int64(l.Min[k])
}

// Find returns the field of v, or where it would be, and whether l has it.
func (l *Layout) Find(v Var) (int, bool) { return slices.BinarySearch(l.Vars, v) }

// numXFields returns the number of leading fields that are x variables.
func (l *Layout) numXFields() int {
	n, _ := l.Find(firstY)
	return n
}

// Exp returns the exponent of Vars[k] in key.
func (l *Layout) Exp(key []uint64, k int) int {
	word, shift := l.Field(k)
	return int(int64(key[word]>>shift&l.Mask()) + l.offset(k))
}

// Unpack stores the exponents of the first len(exps) fields of key in exps.
func (l *Layout) Unpack(exps []int, key []uint64) {
	mask, step := l.Mask(), l.Bits
	for w, k := 0, 0; k < len(exps); w++ {
		word, shift := key[w], uint(l.PerWord)*step
		for end := min(k+l.PerWord, len(exps)); k < end; k++ {
			shift -= step
			exps[k] = int(word >> (shift & 63) & mask)
		}
	}
	if l.Min != nil {
		for k := range exps {
			exps[k] += int(l.Min[k])
		}
	}
}

// AppendKey appends the key whose field k has the exponent exps[k], which must
// fit. Fields past the end of exps have the exponent 0.
func (l *Layout) AppendKey(keys []uint64, exps []int) []uint64 {
	for w, k := 0, 0; w < l.Words; w++ {
		var word uint64
		for range l.PerWord {
			word <<= l.Bits & 63
			if k < len(exps) {
				word += uint64(exps[k])
			}
			if k < len(l.Min) {
				word -= uint64(l.Min[k])
			}
			k++
		}
		keys = append(keys, word)
	}
	return keys
}

// Equal reports whether l and other pack every monomial alike.
func (l *Layout) Equal(other *Layout) bool {
	return l == other || l.Bits == other.Bits && l.PerWord == other.PerWord &&
		slices.Equal(l.Vars, other.Vars) && slices.Equal(l.Min, other.Min)
}

// fieldEnds returns the mask of the bit just above each field of a word.
func (l *Layout) fieldEnds() (ends uint64) {
	for k := 1; k <= l.PerWord; k++ {
		ends |= 1 << (uint(k) * l.Bits)
	}
	return ends
}

// exceeds reports whether some field of the word a is above that of b, given
// the layout's fieldEnds. The lowest such field borrows in b - a.
func exceeds(a, b, ends uint64) bool { return (a^b^(b-a))&ends != 0 || a > b }

// joinSpans returns join(a, b) for each variable of either list. A variable
// that a list lacks has the span [0, 0] there.
func joinSpans(as, bs []Span, join func(a, b Span) Span) []Span {
	out := make([]Span, 0, max(len(as), len(bs)))
	for len(as)+len(bs) > 0 {
		var a, b Span
		switch {
		case len(bs) == 0 || len(as) > 0 && as[0].Var < bs[0].Var:
			a, b.Var, as = as[0], as[0].Var, as[1:]
		case len(as) == 0 || bs[0].Var < as[0].Var:
			a.Var, b, bs = bs[0].Var, bs[0], bs[1:]
		default:
			a, b, as, bs = as[0], bs[0], as[1:], bs[1:]
		}
		out = append(out, join(a, b))
	}
	return out
}

func hull(a, b Span) Span { return Span{a.Var, min(a.Min, b.Min), max(a.Max, b.Max)} }

// productLayout returns a layout for f·g, and layouts of the same shape for f
// and g such that a key in the first is the sum of keys in the others, with no
// carry between fields.
func productLayout(f, g *Data) (product, forF, forG *Layout) {
	product = NewLayout(joinSpans(f.Spans(), g.Spans(), func(a, b Span) Span {
		return Span{a.Var, min(a.Min, 0) + min(b.Min, 0), a.Max + b.Max}
	}))
	if product.Min == nil {
		return product, product, product
	}
	shifted := func(d *Data) *Layout {
		l := *product
		l.Min = make([]int32, len(l.Vars))
		for _, s := range d.Spans() {
			k, _ := l.Find(s.Var)
			l.Min[k] = int32(min(s.Min, 0))
		}
		return &l
	}
	return product, shifted(f), shifted(g)
}
