package product

import (
	"slices"

	"github.com/schubkit/schubkit/internal/budget"
	"github.com/schubkit/schubkit/internal/zint"
)

// smallPairs is the number of pairs of terms up to which planning costs more
// than it saves. See BenchmarkMulSmall in package poly.
const smallPairs = 128

// MulTerm multiplies g by term k of f, counted from 0.
func MulTerm(m *budget.Meter, f *Terms, k int, g *Terms) Terms {
	h := Terms{Words: g.Words, Keys: g.Keys, Coeffs: g.Coeffs}
	if slices.ContainsFunc(f.key(k), func(w uint64) bool { return w != 0 }) {
		h.Keys = budget.Make[uint64](m, len(g.Keys))
		for w, shift := range f.key(k) {
			m.Tick(g.Len())
			for i := w; i < len(h.Keys); i += h.Words {
				h.Keys[i] = g.Keys[i] + shift
			}
		}
	}
	words, _ := f.Coeffs.Words()
	switch {
	case words[k] == 1:
	case f.Coeffs.MaxBits()+g.Coeffs.MaxBits() < 63:
		from, _ := g.Coeffs.Words()
		to := budget.Make[int64](m, len(from))
		for i, c := range from {
			to[i] = c * words[k]
		}
		h.Coeffs = zint.PlainColumn(to)
	default:
		h.Coeffs = zint.Column{}
		h.Coeffs.Grow(m, g.Len())
		var sum zint.Acc
		for j := range g.Len() {
			addProduct(m, &sum, &f.Coeffs, k, &g.Coeffs, j)
			h.Coeffs.AppendAcc(&sum)
			sum.Reset()
		}
	}
	return h
}

// mulSmall merges the rows f[i]·g, finding the largest next term by a scan.
func mulSmall(m *budget.Meter, f, g *Terms) Terms {
	n, words := f.Len()*g.Len(), f.Words
	h := Terms{Words: words, Keys: budget.Make[uint64](m, n*words)[:0]}
	h.Coeffs.Grow(m, n)
	var next [smallPairs]uint8 // the first unused term of g in each row
	var sum zint.Acc
	rows, columns := f.Len(), g.Len()
	// A row cannot lead before the one above has started, nor end before it.
	for first := 0; first < rows; {
		top := h.Keys[len(h.Keys):][:words]
		setSum(top, f.key(first), g.key(int(next[first])))
		leaders := uint64(1) << first
		for i := first + 1; i < rows && next[i-1] > 0; i++ {
			a, b := f.key(i), g.key(int(next[i]))
			switch c := compareSum(a, b, top); {
			case c > 0:
				setSum(top, a, b)
				leaders = 1 << i
			case c == 0:
				leaders |= 1 << i
			}
		}
		for i := first; leaders>>i != 0; i++ {
			if leaders>>i&1 == 1 {
				addProduct(m, &sum, &f.Coeffs, i, &g.Coeffs, int(next[i]))
				next[i]++
			}
		}
		if int(next[first]) == columns {
			first++
		}
		if !sum.IsZero() {
			h.Keys = h.Keys[:len(h.Keys)+words]
			h.Coeffs.AppendAcc(&sum)
		}
		sum.Reset()
	}
	return h
}

func setSum(sum, a, b []uint64) {
	for w := range sum {
		sum[w] = a[w] + b[w]
	}
}

// compareSum compares the key a+b with c.
func compareSum(a, b, c []uint64) int {
	for w, v := range c {
		if s := a[w] + b[w]; s != v {
			if s > v {
				return 1
			}
			return -1
		}
	}
	return 0
}
