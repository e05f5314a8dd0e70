package product

import (
	"math/big"
	"math/bits"
	"slices"

	"github.com/schubkit/schubkit/internal/budget"
	"github.com/schubkit/schubkit/internal/zint"
)

// A modulus is an odd prime below 2^62, with Montgomery's arithmetic for the
// radix R = 2^64. A scaled residue is one that has been multiplied by R.
type modulus struct {
	p       uint64
	inverse uint64 // of p modulo R
	square  uint64 // R² modulo p
}

// findModuli returns the n largest primes below 2^size.
func findModuli(m *budget.Meter, size, n int) []modulus {
	var moduli []modulus
	var z big.Int
	for p := uint64(1)<<size - 1; len(moduli) < n; p -= 2 {
		m.Tick(1000)
		if !z.SetUint64(p).ProbablyPrime(0) { // which is exact below 2^64
			continue
		}
		inverse := p // right to 3 bits, which each of Newton's steps doubles
		for range 5 {
			inverse *= 2 - p*inverse
		}
		moduli = append(moduli, modulus{p, inverse, bits.Rem64(bits.Rem64(1, 0, p), 0, p)})
	}
	return moduli
}

// divide returns (high·R + low)/R modulo p, for high < p.
func (p modulus) divide(high, low uint64) uint64 {
	q, _ := bits.Mul64(low*p.inverse, p.p)
	return p.sub(high, q)
}

// mul returns a·b/R, which is the plain product if one of the two is scaled.
// One of them may be any word.
func (p modulus) mul(a, b uint64) uint64 { return p.divide(bits.Mul64(a, b)) }

func (p modulus) scaled(a uint64) uint64 { return p.mul(a, p.square) }

func (p modulus) sub(a, b uint64) uint64 {
	d := a - b
	return d + p.p&uint64(int64(d)>>63)
}

func (p modulus) add(a, b uint64) uint64 { return p.sub(a+b, p.p) }

// invert returns the inverse of a scaled residue, scaled, by Fermat's theorem.
func (p modulus) invert(a uint64) uint64 {
	power := p.scaled(1)
	for e := p.p - 2; e > 0; e, a = e/2, p.mul(a, a) {
		if e%2 == 1 {
			power = p.mul(power, a)
		}
	}
	return power
}

// reduce returns c[i] modulo p.
func (p modulus) reduce(m *budget.Meter, c *zint.Column, i int) uint64 {
	var scratch [1]uint64
	var r uint64
	neg, mag := c.Limbs(i, &scratch)
	m.Tick(4 * len(mag))
	for k := len(mag) - 1; k >= 0; k-- {
		_, r = bits.Div64(r, mag[k], p.p)
	}
	if neg {
		return p.sub(0, r)
	}
	return r
}

// A triangle is a triangular matrix of scaled residues.
type triangle struct {
	modulus
	upper   bool
	size    int      // even
	entries []uint64 // row by row, with the zeros
}

// triangles holds the changes among the coefficients of the powers x^i, those of
// the falling factorials x(x-1)…(x-i+1), and the values at x = i.
type triangles struct {
	powersToFalling, fallingToValues, valuesToFalling, fallingToPowers triangle
}

func newTriangles(m *budget.Meter, p modulus, n int) *triangles {
	n += n % 2
	start := func(t *triangle, upper bool) (rows [][]uint64) {
		*t = triangle{p, upper, n, budget.Make[uint64](m, n*n)}
		t.entries[0] = p.scaled(1)
		return slices.Collect(slices.Chunk(t.entries, n))
	}
	t := new(triangles)
	second, first := start(&t.powersToFalling, true), start(&t.fallingToPowers, true)
	falling, differences := start(&t.fallingToValues, false), start(&t.valuesToFalling, false)
	for i := 1; i < n; i++ {
		m.Tick(8 * i)
		x, before := p.scaled(uint64(i)), p.scaled(uint64(i-1))
		reciprocal := p.invert(x)
		falling[i][0] = p.scaled(1)
		differences[i][0] = p.sub(0, p.mul(differences[i-1][0], reciprocal))
		for j := 1; j <= i; j++ {
			// Stirling's numbers of both kinds, i!/(i-j)! and (-1)^(i-j)/(j!(i-j)!).
			second[j][i] = p.add(second[j-1][i-1], p.mul(second[j][i-1], p.scaled(uint64(j))))
			first[j][i] = p.sub(first[j-1][i-1], p.mul(first[j][i-1], before))
			falling[i][j] = p.mul(falling[i-1][j-1], x)
			differences[i][j] = p.mul(p.sub(differences[i-1][j-1], differences[i-1][j]), reciprocal)
		}
	}
	return t
}

// apply multiplies by t the vector that values holds at the given ranks.
// It needs a scratch space of twice the size of t.
func (t *triangle) apply(values []uint64, ranks []int32, scratch []uint64) {
	line, out := scratch[:len(ranks)], scratch[t.size:]
	for i, rank := range ranks {
		line[i] = values[rank]
	}
	for len(line) > 0 && line[len(line)-1] == 0 {
		line = line[:len(line)-1]
	}
	if len(line) == 0 {
		return
	}
	if t.upper {
		ranks = ranks[:len(line)]
	}
	timesLine(t, out[:len(ranks)+len(ranks)%2], line)
	for i, rank := range ranks {
		values[rank] = out[i]
	}
}

// timesLinePortable sets out to the first entries of t times line, which is not
// empty and goes on with zeros. The length of out is even, and if t is upper it
// is at most one more than that of line.
func timesLinePortable(t *triangle, out, line []uint64) {
	for i := range out {
		from, to := 0, min(i+1, len(line))
		if t.upper {
			from, to = i, len(line)
		}
		var high, low, carry uint64
		for j, entry := range t.entries[i*t.size:][from:to] {
			h, l := bits.Mul64(entry, line[from+j])
			low, carry = bits.Add64(low, l, 0)
			high, _ = bits.Add64(high, h, carry)
		}
		out[i] = t.divide(high, low)
	}
}

// remainders solves simultaneous congruences by Garner's method.
type remainders struct {
	moduli   []modulus
	inverses [][]uint64 // inverses[i][j], for j < i, is 1/p_j modulo p_i, scaled
}

func newRemainders(m *budget.Meter, moduli []modulus) *remainders {
	r := &remainders{moduli, make([][]uint64, len(moduli))}
	for i, p := range moduli {
		m.Tick(100 * i)
		for _, q := range moduli[:i] {
			r.inverses[i] = append(r.inverses[i], p.invert(p.scaled(q.p)))
		}
	}
	return r
}

// solve sets value to the two's complement number with the given residues, which
// it overwrites. The number must be below a quarter of the product of the moduli
// in magnitude, so that its top digit shows its sign.
func (r *remainders) solve(value, digits []uint64) {
	for i, p := range r.moduli {
		for j, inverse := range r.inverses[i] {
			// Adding 2p, which exceeds every modulus, keeps the difference positive.
			digits[i] = p.mul(digits[i]+2*p.p-digits[j], inverse)
		}
	}
	last := len(digits) - 1
	top := digits[last]
	if p := r.moduli[last].p; top > p/2 {
		top -= p
	}
	value[0] = top
	for i := last - 1; i >= 0; i-- {
		n := last - i
		value[n] = uint64(int64(value[n-1]) >> 63)
		carry := digits[i]
		for k, w := range value[:n+1] {
			high, low := bits.Mul64(w, r.moduli[i].p)
			value[k], carry = bits.Add64(low, carry, 0)
			carry += high
		}
	}
}
