package mpoly

import (
	"math"
	"math/bits"
	"slices"

	"github.com/schubkit/schubkit/internal/budget"
	"github.com/schubkit/schubkit/internal/zint"
)

// Write x, y for x_i, x_{i+1} and s for their swap. Each operator gives the h
// with (x - y)·h = u·f - v·sf, where u and v are 1, x or y. That is,
//
//	x·h = u·f - v·sf + y·h,
//
// and every term of x·h lies above the same term of y·h. So h comes out in
// decreasing order from one merge of three sorted lists, the third being the
// output itself. Nothing is hashed or divided, and the time is linear in input
// plus output.
//
// Terms that agree on the variables before x form a block, and no block affects
// another. The work goes by chunks of whole blocks, so that sf (see swap.go)
// stays in the cache. A chain of operators keeps one layout and two buffers.
//
// Along the chain all coefficients have one width (zint.Fixed), with the top
// limb within narrowBound. A step that passes the bound is done again, wider.

// Operator is a family of operators indexed by i ≥ 1.
type Operator int

// The operators, with their factors u and v.
const (
	Diff Operator = iota // ∂_i: 1 and 1
	Pi                   // π_i = ∂_i x_i: x and y
	Atom                 // π_i - 1 = x_{i+1} ∂_i: y and y
)

// Apply returns op_{i1} ⋯ op_{ik} f for the word i1, …, ik: the last letter
// acts first. It aborts on a letter that is no index of a variable.
func (op Operator) Apply(m *budget.Meter, word []int, f Poly) Poly {
	l := chainLayout(word, f.Spans())
	if len(word) == 0 || f.IsZero() {
		return f
	}
	d := f.Data()
	width := (d.Coeffs.MaxBits()+2)/64 + 1
	if usual := 2 + d.Coeffs.WideWords()/d.Len(); width > 4*usual {
		short, long := d.splitByLimbs(m, 2*usual)
		return Add(m, op.Apply(m, word, short), op.Apply(m, word, long))
	}
	in := fixedTerms{d.KeysIn(m, l), d.Coeffs.Fixed(m, width)}
	sw := swapper{m: m, layout: l}
	wide := slices.ContainsFunc(f.Spans(), func(s Span) bool { return max(s.Max, 0)-min(s.Min, 0) > wideExponents })
	var out fixedTerms
	for n, i := range slices.Backward(word) {
		k, _ := l.Find(X(i))
		if sw.aim(k); wide {
			op.reserveImage(m, l, k, &terms{in.keys, in.Column(m)})
		}
		for !op.step(&sw, &in, &out) {
			in.Fixed = in.Widened(m)
		}
		if len(out.keys) == 0 {
			return Poly{}
		}
		if n == len(word)-1 {
			in = fixedTerms{} // the caller's storage is no buffer
		}
		in, out = out, in
	}
	return in.poly(m, l, d.Den)
}

// fixedTerms is a list of terms whose coefficients have one width.
type fixedTerms struct {
	keys []uint64
	zint.Fixed
}

// grow makes room for n more terms.
func (t *fixedTerms) grow(m *budget.Meter, n, words int) {
	if n > math.MaxInt/max(words, t.Width) {
		m.Reserve(-1)
	}
	t.keys, t.Limbs = budget.Grow(m, t.keys, n*words), budget.Grow(m, t.Limbs, n*t.Width)
}

// poly is as terms.poly.
func (t *fixedTerms) poly(m *budget.Meter, l *Layout, den zint.Int) Poly {
	if t.Width == 1 {
		return (&terms{t.keys, t.Column(m)}).poly(m, l, den)
	}
	m.Reserve(8 * int64(len(t.keys)))
	return FromSortedOver(m, l, slices.Clone(t.keys), t.Column(m), den)
}

// splitByLimbs returns the terms of d whose numerators have at most the given
// limbs, and the others. It keeps a few long coefficients from widening all.
func (d *Data) splitByLimbs(m *budget.Meter, limbs int) (short, long Poly) {
	var parts [2]terms
	var scratch [1]uint64
	for i := range d.Len() {
		_, mag := d.Coeffs.Limbs(i, &scratch)
		m.Tick(4 + len(mag))
		parts[bit(len(mag) > limbs)].appendTerm(m, d, i)
	}
	return parts[0].poly(m, d.Layout, d.Den), parts[1].poly(m, d.Layout, d.Den)
}

// chainLayout returns a layout in which neighbours that the word swaps have one
// span, with room for one more factor.
func chainLayout(word []int, spans []Span) *Layout {
	letters := slices.Compact(slices.Sorted(slices.Values(word)))
	var moved []Span
	for _, i := range letters {
		if n := len(moved); n == 0 || moved[n-1].Var != X(i) {
			moved = append(moved, Span{Var: X(i)})
		}
		moved = append(moved, Span{Var: X(i + 1)})
	}
	spans = joinSpans(spans, moved, hull)
	for start, end := 0, 1; start < len(spans); start, end = end, end+1 {
		common := spans[start]
		for ; end < len(spans) && spans[end].Var.IsX(); end++ {
			if _, swapped := slices.BinarySearch(letters, spans[end].Var.Index()-1); !swapped {
				break
			}
			common = hull(common, spans[end])
		}
		for k := start; k < end; k++ {
			spans[k].Min, spans[k].Max = common.Min, common.Max
		}
	}
	return layoutWithRoom(spans, 1)
}

// factors returns u and v, as the difference that each makes to a key.
func (op Operator) factors(sw *swapper) (u, v unit) {
	switch op {
	case Pi:
		return sw.x.unit(), sw.y.unit()
	case Atom:
		return sw.y.unit(), sw.y.unit()
	}
	return unit{}, unit{}
}

// step replaces out by the image of in. It reports false if that needs wider coefficients.
func (op Operator) step(sw *swapper, in, out *fixedTerms) bool {
	words, width := sw.layout.Words, in.Width
	u, v := op.factors(sw)
	n := len(in.keys) / words
	out.keys, out.Fixed = out.keys[:0], zint.Fixed{Limbs: out.Limbs[:0], Width: width}
	// Images tend to grow, and an empty buffer is cheaper to replace than to move.
	if min(cap(out.keys)/words, cap(out.Limbs)/width) <= n+n/4 {
		out.keys, out.Limbs = nil, nil
		out.grow(sw.m, 2*n+1, words)
	}
	at := division{words: words, width: width, u: u, x: sw.x.unit(), y: sw.y.unit()}
	for start, end := 0, 0; start < n; start = end {
		end = sw.swapChunk(in.keys, start, v)
		if !at.divide(sw, in.keys[start*words:end*words], in.Limbs[start*width:end*width], out) {
			return false
		}
	}
	return true
}

// A division is the state of the merge for one chunk.
type division struct {
	words, width int
	u, x, y      unit
	i, j, next   int    // the places in f, sf and h
	union        uint64 // of the top limb of each coefficient plus narrowBound
	done         bool
}

// divide appends the image of one chunk, and reports whether it is within the bound.
func (at *division) divide(sw *swapper, keys []uint64, limbs []int64, out *fixedTerms) bool {
	words, width := at.words, at.width
	n := len(out.keys) / words
	at.i, at.j, at.next, at.done = 0, 0, n, false
	for !at.done && at.union < 2*narrowBound {
		const leastRoom = 16
		out.grow(sw.m, leastRoom, words)
		room, from := min(cap(out.keys)/words, cap(out.Limbs)/width, n+1+pollTerms/width), n
		outKeys, outLimbs := out.keys[:room*words], out.Limbs[:room*width]
		switch {
		case words > 1:
			n = at.runLong(keys, limbs, sw.keys, sw.source, outKeys, outLimbs, n)
		case width > 1:
			n = at.runWide(keys, limbs, sw.keys, sw.source, outKeys, outLimbs, n)
		default:
			n = at.run(keys, limbs, sw.keys, sw.source, outKeys, outLimbs, n)
		}
		sw.m.Tick((n - from) * max(words, width))
		out.keys, out.Limbs = outKeys[:n*words], outLimbs[:n*width]
	}
	return at.union < 2*narrowBound
}

// run merges until it is done or the output, of which n terms are filled, is
// full. It returns the new n. A list that has ended shows the key 0, which is
// never that of a term of x·h. Keys and coefficients are single words.
func (at *division) run(keys []uint64, coeffs []int64, swapped []uint64, source []int, outKeys []uint64, outCoeffs []int64, n int) int {
	coeffs, source, outCoeffs = coeffs[:len(keys)], source[:len(swapped)], outCoeffs[:len(outKeys)]
	i, j, next := at.i, at.j, at.next
	for uint(n) < uint(len(outKeys)) {
		var a, b uint64
		var ca, cb int64
		if uint(i) < uint(len(keys)) {
			a, ca = keys[i]+at.u.amount, coeffs[i]
		}
		if uint(j) < uint(len(swapped)) {
			b, cb = swapped[j], coeffs[source[j]]
		}
		c := (outKeys[next] + at.y.amount) & -uint64(bit(next < n))
		top := max(a, b, c)
		if top == 0 {
			at.done = true
			break
		}
		takeA, takeB, takeC := bit(a == top), bit(b == top), bit(c == top)
		sum := ca&-int64(takeA) - cb&-int64(takeB) + outCoeffs[next]&-int64(takeC)
		outKeys[n], outCoeffs[n] = top-at.x.amount, sum
		at.union |= uint64(sum + narrowBound)
		i, j, next, n = i+takeA, j+takeB, next+takeC, n+bit(sum != 0)
	}
	at.i, at.j, at.next = i, j, next
	return n
}

// runWide is run for coefficients of any width.
func (at *division) runWide(keys []uint64, limbs []int64, swapped []uint64, source []int, outKeys []uint64, outLimbs []int64, n int) int {
	source = source[:len(swapped)]
	i, j, next, width := at.i, at.j, at.next, at.width
	for uint(n) < uint(len(outKeys)) {
		var a, b uint64
		var atA, atB int
		if uint(i) < uint(len(keys)) {
			a, atA = keys[i]+at.u.amount, i*width
		}
		if uint(j) < uint(len(swapped)) {
			b, atB = swapped[j], source[j]*width
		}
		c := (outKeys[next] + at.y.amount) & -uint64(bit(next < n))
		top := max(a, b, c)
		if top == 0 {
			at.done = true
			break
		}
		takeA, takeB, takeC := bit(a == top), bit(b == top), bit(c == top)
		outKeys[n] = top - at.x.amount
		var sum, carry, nonzero int64
		for k := range width {
			sum, carry = addLimbs(limbs[atA+k]&-int64(takeA), limbs[atB+k]&-int64(takeB), outLimbs[next*width+k]&-int64(takeC), carry)
			outLimbs[n*width+k] = sum
			nonzero |= sum
		}
		at.union |= uint64(sum + narrowBound)
		i, j, next, n = i+takeA, j+takeB, next+takeC, n+bit(nonzero != 0)
	}
	at.i, at.j, at.next = i, j, next
	return n
}

// addLimbs returns a - b + c + carry as a limb and a small carry of either sign.
// It reads a, b and c as unsigned.
func addLimbs(a, b, c, carry int64) (sum, carryOut int64) {
	low, high := bits.Sub64(uint64(a), uint64(b), 0)
	low, up := bits.Add64(low, uint64(c), 0)
	low, more := bits.Add64(low, uint64(carry), 0)
	return int64(low), int64(up+more-high) + carry>>63
}

// runLong is runWide for keys of any length. It finds the greatest of the three
// word by word, with a flag for each list that is still a candidate.
func (at *division) runLong(keys []uint64, limbs []int64, swapped []uint64, source []int, outKeys []uint64, outLimbs []int64, n int) int {
	i, j, next, words, width := at.i, at.j, at.next, at.words, at.width
	us, xs, ys := at.u.key(words), at.x.key(words), at.y.key(words)
	for n*words < len(outKeys) {
		takeA, takeB, takeC := bit(i < len(source)), bit(j < len(source)), bit(next < n)
		if takeA|takeB|takeC == 0 {
			at.done = true
			break
		}
		atA, atB := i-1+takeA, j-1+takeB
		for w := range words {
			a := (keys[atA*words+w] + us[w]) & -uint64(takeA)
			b := swapped[atB*words+w] & -uint64(takeB)
			c := (outKeys[next*words+w] + ys[w]) & -uint64(takeC)
			top := max(a, b, c)
			takeA, takeB, takeC = takeA&bit(a == top), takeB&bit(b == top), takeC&bit(c == top)
			outKeys[n*words+w] = top - xs[w]
		}
		atA, atB = atA*width, source[atB]*width
		var sum, carry, nonzero int64
		for k := range width {
			sum, carry = addLimbs(limbs[atA+k]&-int64(takeA), limbs[atB+k]&-int64(takeB), outLimbs[next*width+k]&-int64(takeC), carry)
			outLimbs[n*width+k] = sum
			nonzero |= sum
		}
		at.union |= uint64(sum + narrowBound)
		i, j, next, n = i+takeA, j+takeB, next+takeC, n+bit(nonzero != 0)
	}
	at.i, at.j, at.next = i, j, next
	return n
}
