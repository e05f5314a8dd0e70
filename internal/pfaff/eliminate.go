package pfaff

// Fraction-free elimination, in O(n³) operations on integers. After the first
// k indices are eliminated, the entry (i, j) is the Pfaffian on the indices
// 0, …, k-1, i, j. Tanner's identity gives the next such Pfaffians as a 4×4
// Pfaffian of these, divided exactly by the pivot before. See Galbiati and
// Maffioli, On the computation of pfaffians (1994).

import (
	"math/big"

	"github.com/schubkit/schubkit/internal/budget"
)

// parallelRows is the number of rows from which a step uses every thread.
const parallelRows = 32

// Rational returns the Pfaffian of a. A nil entry is 0.
func Rational(m *budget.Meter, a Matrix[*big.Rat]) *big.Rat {
	if a.size()%2 == 1 {
		return new(big.Rat)
	}
	b, scale := clearDenominators(m, a)
	return new(big.Rat).SetFrac(eliminate(m, b), scale)
}

// clearDenominators scales rows and columns until the entries are integers.
// It returns those above the diagonal, and the factor that the Pfaffian gains.
func clearDenominators(m *budget.Meter, a Matrix[*big.Rat]) (b [][]big.Int, scale *big.Int) {
	n := a.size()
	scale = big.NewInt(1)
	d := make([]big.Int, n)
	var t big.Int
	for i := range n {
		d[i].SetInt64(1)
		if a.interleaved && i%2 == 1 {
			continue // the rows of a determinant cover all its entries
		}
		for j := range n {
			if v, _ := a.at(i, j); v != nil && !v.IsInt() && (j > i || a.interleaved) {
				tickProduct(m, &d[i], v.Denom())
				d[i].Mul(&d[i], t.Quo(v.Denom(), t.GCD(nil, nil, &d[i], v.Denom())))
			}
		}
		scale.Mul(scale, &d[i])
	}
	b = make([][]big.Int, n)
	for i := range n {
		b[i] = budget.Make[big.Int](m, n)
		for j := i + 1; j < n; j++ {
			v, neg := a.at(i, j)
			if v == nil {
				continue
			}
			e := &b[i][j]
			e.Mul(t.Quo(t.Mul(&d[i], &d[j]), v.Denom()), v.Num())
			tickProduct(m, e, &t)
			if neg {
				e.Neg(e)
			}
		}
	}
	return b, scale
}

func tickProduct(m *budget.Meter, x, y *big.Int) {
	m.Tick(8 + min(len(x.Bits()), 1<<10)*min(len(y.Bits()), 1<<10))
}

// eliminate returns the Pfaffian of b, which it destroys.
func eliminate(m *budget.Meter, b [][]big.Int) *big.Int {
	n, neg := len(b), false
	previous := big.NewInt(1)
	for k := 0; k < n; k += 2 {
		j := k + 1
		for j < n && b[k][j].Sign() == 0 {
			j++
		}
		if j == n {
			return new(big.Int)
		}
		if j > k+1 {
			exchange(b, k, j)
			neg = !neg
		}
		u, v, pivot := b[k], b[k+1], &b[k][k+1]
		update := func(m *budget.Meter, _, row int) {
			i := k + 2 + row
			var s, t big.Int
			for j := i + 1; j < n; j++ {
				e := &b[i][j]
				tickProduct(m, pivot, e)
				s.Mul(pivot, e)
				s.Sub(&s, t.Mul(&u[i], &v[j]))
				s.Add(&s, t.Mul(&u[j], &v[i]))
				tickProduct(m, &s, previous)
				e.QuoRem(&s, previous, &t)
			}
		}
		if rows := n - k - 2; rows >= parallelRows {
			budget.Parallel(m, rows, update)
		} else {
			for row := range rows {
				update(m, 0, row)
			}
		}
		previous, b[k], b[k+1] = new(big.Int).Set(pivot), nil, nil
	}
	if neg {
		previous.Neg(previous)
	}
	return previous
}

// exchange swaps the indices k+1 and j > k+1 in the rows from k on.
func exchange(b [][]big.Int, k, j int) {
	p := k + 1
	b[k][p], b[k][j] = b[k][j], b[k][p]
	for i := p + 1; i < j; i++ {
		b[p][i], b[i][j] = b[i][j], b[p][i]
		b[p][i].Neg(&b[p][i])
		b[i][j].Neg(&b[i][j])
	}
	b[p][j].Neg(&b[p][j])
	for i := j + 1; i < len(b); i++ {
		b[p][i], b[j][i] = b[j][i], b[p][i]
	}
}
