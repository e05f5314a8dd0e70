package mpoly

import (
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
	in := terms{d.KeysIn(m, l), d.Coeffs}
	sw := swapper{m: m, layout: l}
	wide := slices.ContainsFunc(f.Spans(), func(s Span) bool { return max(s.Max, 0)-min(s.Min, 0) > wideExponents })
	var out terms
	for n, i := range slices.Backward(word) {
		k, _ := l.Find(X(i))
		if sw.aim(k); wide {
			op.reserveImage(m, l, k, &in)
		}
		op.step(&sw, &in, &out)
		if out.coeffs.Len() == 0 {
			return Poly{}
		}
		if n == len(word)-1 {
			in = terms{} // the caller's storage is no buffer
		}
		in, out = out, in
	}
	return in.poly(m, l, d.Den)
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

// step replaces out by the image of in.
func (op Operator) step(sw *swapper, in, out *terms) {
	words := sw.layout.Words
	u, v := op.factors(sw)
	out.reset()
	// Images tend to grow, and an empty buffer is cheaper to replace than to move.
	if n := in.coeffs.Len(); cap(out.keys)/words <= n+n/4 {
		*out = terms{}
		out.grow(sw.m, 2*n+1, words)
		out.coeffs.GrowAsWide(sw.m, &in.coeffs, 2*n)
	}
	coeffs, narrow := in.coeffs.Words()
	narrow = narrow && words == 1
	for start, end := 0, 0; start < len(coeffs); start = end {
		end = sw.swapChunk(in.keys, start, v)
		narrow = narrow && divideNarrow(sw, in.keys[start:end], coeffs[start:end], u, out)
		if !narrow {
			divideGeneral(sw, in, start, end, u, out)
		}
	}
}

// divideNarrow appends the image of one chunk, for keys of one word. If a
// coefficient passes narrowBound, it appends nothing and returns false.
func divideNarrow(sw *swapper, keys []uint64, coeffs []int64, u unit, out *terms) bool {
	var union uint64
	for _, c := range coeffs {
		union |= uint64(c + narrowBound)
	}
	outKeys := out.keys
	outCoeffs, _ := out.coeffs.Words()
	at := narrowMerge{u: u.amount, x: sw.x.unit().amount, y: sw.y.unit().amount, next: len(outKeys), union: union}
	for !at.done && at.union < 2*narrowBound {
		const leastRoom = 16
		outKeys, outCoeffs = budget.Grow(sw.m, outKeys, leastRoom), budget.Grow(sw.m, outCoeffs, leastRoom)
		room := min(cap(outKeys), cap(outCoeffs), len(outKeys)+pollTerms)
		n := at.run(keys, coeffs, sw.keys, sw.source, outKeys[:room], outCoeffs[:room], len(outKeys))
		sw.m.Tick(n - len(outKeys))
		outKeys, outCoeffs = outKeys[:n], outCoeffs[:n]
	}
	if at.union >= 2*narrowBound {
		return false
	}
	out.keys, out.coeffs = outKeys, zint.PlainColumn(outCoeffs)
	return true
}

// narrowMerge is the state of the merge in divideNarrow.
type narrowMerge struct {
	u, x, y    uint64
	i, j, next int    // the places in f, sf and h
	union      uint64 // of each coefficient plus narrowBound
	done       bool
}

// run merges until it is done or the output, of which n terms are filled, is
// full. It returns the new n. A list that has ended shows the key 0, which is
// never that of a term of x·h.
func (at *narrowMerge) run(keys []uint64, coeffs []int64, swapped []uint64, source []int, outKeys []uint64, outCoeffs []int64, n int) int {
	coeffs, source, outCoeffs = coeffs[:len(keys)], source[:len(swapped)], outCoeffs[:len(outKeys)]
	i, j, next := at.i, at.j, at.next
	for uint(n) < uint(len(outKeys)) {
		var a, b uint64
		var ca, cb int64
		if uint(i) < uint(len(keys)) {
			a, ca = keys[i]+at.u, coeffs[i]
		}
		if uint(j) < uint(len(swapped)) {
			b, cb = swapped[j], coeffs[source[j]]
		}
		c := (outKeys[next] + at.y) & -uint64(bit(next < n))
		top := max(a, b, c)
		if top == 0 {
			at.done = true
			break
		}
		takeA, takeB, takeC := bit(a == top), bit(b == top), bit(c == top)
		sum := ca&-int64(takeA) - cb&-int64(takeB) + outCoeffs[next]&-int64(takeC)
		outKeys[n], outCoeffs[n] = top-at.x, sum
		at.union |= uint64(sum + narrowBound)
		i, j, next, n = i+takeA, j+takeB, next+takeC, n+bit(sum != 0)
	}
	at.i, at.j, at.next = i, j, next
	return n
}

// divideGeneral appends the image of the chunk from start to end. It finds the
// greatest of the three keys word by word, with a flag for each list that is
// still a candidate.
func divideGeneral(sw *swapper, in *terms, start, end int, u unit, out *terms) {
	words := sw.layout.Words
	us, xs, ys := u.key(words), sw.x.unit().key(words), sw.y.unit().key(words)
	coeffs, _ := in.coeffs.Words()
	var sum zint.Acc
	for i, j, next := start, 0, out.coeffs.Len(); ; {
		n := out.coeffs.Len()
		takeA, takeB, takeC := bit(i < end), bit(j < len(sw.source)), bit(next < n)
		if takeA|takeB|takeC == 0 {
			return
		}
		sw.m.Tick(2 * words)
		if len(out.keys)+words > cap(out.keys) {
			out.grow(sw.m, 1, words)
		}
		keys := out.keys[:(n+1)*words]
		atA, atB := i-1+takeA, j-1+takeB
		for w := range words {
			a := (in.keys[atA*words+w] + us[w]) & -uint64(takeA)
			b := sw.keys[atB*words+w] & -uint64(takeB)
			c := (keys[next*words+w] + ys[w]) & -uint64(takeC)
			top := max(a, b, c)
			takeA, takeB, takeC = takeA&bit(a == top), takeB&bit(b == top), takeC&bit(c == top)
			keys[n*words+w] = top - xs[w]
		}
		from := start + sw.source[atB]
		ca, cb, cc := coeffs[atA]&-int64(takeA), coeffs[from]&-int64(takeB), int64(0)
		if done, _ := out.coeffs.Words(); n > 0 {
			cc = done[min(next, n-1)] & -int64(takeC)
		}
		if uint64(ca+narrowBound)|uint64(cb+narrowBound)|uint64(cc+narrowBound) < 2*narrowBound {
			if c := ca - cb + cc; c != 0 {
				out.keys = keys
				out.coeffs.AppendInt64(c)
			}
		} else {
			sum.Reset()
			if ca != 0 {
				sum.AddAt(&in.coeffs, i, false)
			}
			if cb != 0 {
				sum.AddAt(&in.coeffs, from, true)
			}
			if cc != 0 {
				sum.AddAt(&out.coeffs, next, false)
			}
			if out.coeffs.AppendNonzero(&sum) {
				out.keys = keys
			}
		}
		i, j, next = i+takeA, j+takeB, next+takeC
	}
}
