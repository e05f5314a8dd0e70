package product

import (
	"encoding/binary"
	"math"
	"math/big"
	"slices"

	"github.com/schubkit/schubkit/internal/budget"
	"github.com/schubkit/schubkit/internal/radix"
)

const (
	// fewTerms bounds the bases of the multinomial and the recurrence methods,
	// and the terms that are examined for their dimension.
	fewTerms = 256
	// The recurrence is used from this power for each dimension of the base.
	recurrencePower = 8
	// Squaring may take this many times the pairs of terms that repeated
	// multiplication starts with, since those grow and each makes more output.
	squaringAdvantage = 16
)

// Pow returns f^n for n ≥ 1. The fields, laid out as for Mul, must hold n times
// each exponent. It refuses at once a result that is known not to fit in memory.
func Pow(m *budget.Meter, fieldBits uint, f *Terms, n int) Terms {
	switch {
	case n == 1 || f.Len() == 0:
		return *f
	case f.Len() == 1:
		h := Terms{Words: f.Words, Keys: scaledKey(f.Keys, n)}
		h.Coeffs.Append(PowInt(m, f.Coeffs.At(0), uint64(n)))
		return h
	case n == 2:
		return Mul(m, fieldBits, *f, *f)
	}
	dim := dimension(m, fieldBits, f)
	reservePower(m, f, n, dim)
	if f.Len() <= fewTerms && f.Coeffs.MaxBits() <= longWords {
		if dim == f.Len()-1 {
			return powMultinomial(m, f, n)
		}
		if n/recurrencePower > dim {
			return powRecurrence(m, f, n)
		}
	}
	return powProducts(m, fieldBits, f, n)
}

func scaledKey(key []uint64, n int) []uint64 {
	scaled := make([]uint64, len(key))
	for w, v := range key {
		scaled[w] = v * uint64(n)
	}
	return scaled
}

// dimension returns a lower bound, nearly always exact, for the dimension of the
// affine span of the first fewTerms exponents of f. It eliminates modulo a prime.
func dimension(m *budget.Meter, fieldBits uint, f *Terms) int {
	const p = 1<<31 - 1
	fields := varying(fieldBits, f)
	var basis [][]int64
	var pivots []int
	for i := 1; i < min(f.Len(), fewTerms) && len(basis) < len(fields); i++ {
		row := budget.Make[int64](m, len(fields))
		for k, field := range fields {
			row[k] = (field.of(f.key(i)) - field.of(f.key(0))) % p
		}
		for b, pivot := range pivots {
			m.Tick(len(row))
			x, y := basis[b][pivot], row[pivot]
			for k, v := range basis[b] {
				row[k] = (x*row[k] - y*v) % p
			}
		}
		if pivot := slices.IndexFunc(row, func(v int64) bool { return v != 0 }); pivot >= 0 {
			basis, pivots = append(basis, row), append(pivots, pivot)
		}
	}
	return len(basis)
}

// multisets returns the binomial coefficient C(n+k, k), roughly.
func multisets(n, k int) float64 {
	count := 1.0
	for i := range k {
		count *= (float64(n) + float64(i+1)) / float64(i+1)
	}
	return count
}

// reservePower reserves the least memory that f^n can take, for f of at least
// two terms whose exponents span the given dimension.
func reservePower(m *budget.Meter, f *Terms, n, dim int) {
	reserveBits(m, float64(n)*max(float64(f.Coeffs.MaxBits()-1), 0.5))
	cancels := false
	for i := 1; i < f.Len() && dim < f.Len()-1; i++ {
		cancels = cancels || f.Coeffs.Sign(i) != f.Coeffs.Sign(0)
	}
	// A root of multiplicity n needs n+1 terms. Where nothing cancels, all the
	// terms of the power of a simplex occur, with multinomial coefficients.
	terms, coeffBytes := float64(n)+1, 8.0
	if !cancels {
		terms, coeffBytes = multisets(n, dim), max(8, float64(n)/16)
	}
	if bytes := terms * (8*float64(f.Words) + coeffBytes); bytes < math.MaxInt64/2 {
		m.Reserve(int64(bytes))
	} else {
		m.Reserve(-1)
	}
}

// powProducts finishes from half the power, by one squaring or by repeated
// multiplication, which is cheaper when f is sparse.
func powProducts(m *budget.Meter, fieldBits uint, f *Terms, n int) Terms {
	if n == 1 {
		return *f
	}
	done := n / 2
	h := powProducts(m, fieldBits, f, done)
	if float64(h.Len()) <= squaringAdvantage*float64(done)*float64(f.Len()) {
		h, done = Mul(m, fieldBits, h, h), 2*done
	}
	for ; done < n; done++ {
		h = Mul(m, fieldBits, h, *f)
	}
	return h
}

func bigCoeffs(f *Terms) []*big.Int {
	coeffs := make([]*big.Int, f.Len())
	for i := range coeffs {
		coeffs[i] = f.Coeffs.At(i).Big()
	}
	return coeffs
}

// powMultinomial applies the multinomial theorem to terms whose exponents are
// affinely independent, so that no two products are alike. It starts from the
// power of the first term, and trades its factors one at a time for others.
func powMultinomial(m *budget.Meter, f *Terms, n int) Terms {
	count, words, c := int(math.Round(multisets(n, f.Len()-1))), f.Words, bigCoeffs(f)
	if count > math.MaxInt32 {
		budget.Abort(budget.TooLarge("the power has %d terms", count))
	}
	all := Terms{Words: words, Keys: budget.Make[uint64](m, count*words)[:0]}
	all.Coeffs.Grow(m, count)
	values := make([]big.Int, f.Len())
	var factor, word, product, remainder big.Int
	// visit lists a term, and those that trade some of its left factors for the terms from first on.
	var visit func(first, left int, coeff *big.Int)
	visit = func(first, left int, coeff *big.Int) {
		all.Coeffs.AppendBig(coeff)
		start := len(all.Keys) - words
		for i := first; i < f.Len() && left > 0; i++ {
			previous, at := coeff, start
			for k := 1; k <= left; k++ {
				m.Tick(16 + len(previous.Bits())*len(c[i].Bits()))
				product.Mul(previous, factor.Mul(c[i], word.SetInt64(int64(left-k+1))))
				values[i].QuoRem(&product, factor.Mul(c[0], word.SetInt64(int64(k))), &remainder)
				for w, v := range f.key(i) {
					all.Keys = append(all.Keys, all.Keys[at+w]+v-f.Keys[w])
				}
				previous, at = &values[i], len(all.Keys)-words
				visit(i+1, left-k, previous)
			}
		}
	}
	all.Keys = append(all.Keys, scaledKey(f.key(0), n)...)
	visit(1, n, PowInt(m, f.Coeffs.At(0), uint64(n)).Big())
	if f.Len() == 2 {
		return all
	}
	order := new(radix.Sorter).Sort(m, all.Keys, words)
	h := Terms{Words: words, Keys: budget.Make[uint64](m, count*words)[:0]}
	h.Coeffs.Grow(m, count)
	h.Coeffs.GrowLike(m, &all.Coeffs)
	for _, r := range order {
		m.Tick(8)
		h.Keys = append(h.Keys, all.key(r.Index)...)
		h.Coeffs.AppendFrom(&all.Coeffs, r.Index, false)
	}
	return h
}

// powRecurrence reads keys as integers, which makes f a polynomial Σ c_i z^(d_i)
// in one variable, with d_i the distance below the first key. Its power
// g = Σ g_e z^e satisfies f·g' = n·f'·g, which is J. C. P. Miller's recurrence
//
//	e·c_0·g_e = Σ_{i>0} ((n+1)·d_i - e)·c_i·g_{e-d_i}.
//
// So a term of the result costs one step for each term of f.
func powRecurrence(m *budget.Meter, f *Terms, n int) Terms {
	type term struct{ e, coeff *big.Int }
	// A row is the term i of f times the terms of g that it has not yet met.
	type row struct {
		d, weight, e big.Int // d_i, (n+1)·d_i and the next exponent
		next         int
	}
	c, rows := bigCoeffs(f), make([]row, f.Len()-1)
	lead, unit := keyNumber(f.key(0)), new(big.Int)
	for i := range rows {
		unit.GCD(nil, nil, unit, rows[i].d.Sub(lead, keyNumber(f.key(i+1))))
	}
	for i := range rows {
		r := &rows[i]
		r.e.Set(r.d.Quo(&r.d, unit))
		r.weight.Mul(&r.d, big.NewInt(int64(n)+1))
	}
	g := []term{{new(big.Int), PowInt(m, f.Coeffs.At(0), uint64(n)).Big()}}
	var e, sum, x, y big.Int
	for {
		var least *big.Int
		for i := range rows {
			if r := &rows[i]; r.next < len(g) && (least == nil || r.e.Cmp(least) < 0) {
				least = &r.e
			}
		}
		if least == nil {
			break
		}
		e.Set(least)
		sum.SetInt64(0)
		for i := range rows {
			if r := &rows[i]; r.next < len(g) && r.e.Cmp(&e) == 0 {
				y.Mul(x.Sub(&r.weight, &e), c[i+1])
				sum.Add(&sum, x.Mul(&y, g[r.next].coeff))
				m.Tick(len(x.Bits()) * len(y.Bits()))
				if r.next++; r.next < len(g) {
					r.e.Add(&r.d, g[r.next].e)
				}
			}
		}
		m.Tick(4 * len(rows))
		if sum.Sign() == 0 {
			continue
		}
		for i := range rows {
			if r := &rows[i]; r.next == len(g) {
				r.e.Add(&r.d, &e)
			}
		}
		g = append(budget.Grow(m, g, 1), term{new(big.Int).Set(&e), new(big.Int).Quo(&sum, x.Mul(&e, c[0]))})
	}

	h := Terms{Words: f.Words, Keys: budget.Make[uint64](m, len(g)*f.Words)[:0]}
	top, bytes := keyNumber(scaledKey(f.key(0), n)), make([]byte, 8*f.Words)
	for i, t := range g {
		m.Tick(16 + len(t.coeff.Bits()))
		x.Sub(top, y.Mul(t.e, unit)).FillBytes(bytes)
		for w := range f.Words {
			h.Keys = append(h.Keys, binary.BigEndian.Uint64(bytes[8*w:]))
		}
		h.Coeffs.AppendBig(t.coeff)
		g[i] = term{}
	}
	return h
}

func keyNumber(key []uint64) *big.Int {
	var bytes []byte
	for _, w := range key {
		bytes = binary.BigEndian.AppendUint64(bytes, w)
	}
	return new(big.Int).SetBytes(bytes)
}
