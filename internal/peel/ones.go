package peel

import (
	"math/big"
	"slices"

	"github.com/schubkit/schubkit/internal/budget"
	"github.com/schubkit/schubkit/internal/comb"
	"github.com/schubkit/schubkit/internal/intern"
	"github.com/schubkit/schubkit/internal/mpoly"
	"github.com/schubkit/schubkit/internal/ones"
	"github.com/schubkit/schubkit/internal/zint"
	"github.com/schubkit/schubkit/partition"
	"github.com/schubkit/schubkit/perm"
)

// The value at x1 = x2 = … = 1 is the number of paths through the graph. It is
// counted from the top, with two layers alive at a time.

// KeyOnes returns a key polynomial at x1 = x2 = … = 1.
func KeyOnes(m *budget.Meter, a partition.Weak) mpoly.Poly {
	return mpoly.Const(countKeyPaths(m, &keyRule{}, a, ones.Beta{}))
}

// AtomOnes returns a Demazure atom at x1 = x2 = … = 1.
func AtomOnes(m *budget.Meter, a partition.Weak) mpoly.Poly {
	return mpoly.Const(countKeyPaths(m, &keyRule{atoms: true}, a, ones.Beta{}))
}

// LascouxOnes returns a Lascoux polynomial at x1 = x2 = … = 1.
func LascouxOnes(m *budget.Meter, a partition.Weak) mpoly.Poly {
	return ones.InBeta(m, func(beta ones.Beta) zint.Int { return countKeyPaths(m, &keyRule{}, a, beta) })
}

func countKeyPaths(m *budget.Meter, r *keyRule, a partition.Weak, beta ones.Beta) (paths zint.Int) {
	var (
		rows, children = new(intern.Table), new(intern.Table)
		weights, next  = []zint.Int{zint.Of(1)}, []zint.Int(nil)
		scaled         []zint.Int // the weight in hand times each power of 1 + β
		lowered        []uint32
	)
	emit := func(_ uint32, child []uint32) {
		if len(child) > 0 && !slices.Contains(child, 0) {
			// A power of the product of all the variables is a factor.
			least := slices.Min(child)
			lowered = append(lowered[:0], child...)
			for i := range lowered {
				lowered[i] -= least
			}
			child = trimZeros(lowered)
		}
		id, fresh := children.Add(m, child)
		if fresh {
			next = append(budget.Grow(m, next, 1), zint.Int{})
		}
		for k := len(scaled); k <= r.count; k++ {
			scaled = append(scaled, beta.MulAdd(m, scaled[k-1], scaled[k-1]))
		}
		next[id] = next[id].Add(scaled[r.count])
		m.Tick(next[id].BitLen() / 64)
	}
	rows.Add(m, Key.row(nil, a))
	for len(weights) > 0 {
		for id, weight := range weights {
			switch row := rows.Row(int32(id)); {
			case len(row) == 0:
				paths = paths.Add(weight)
			case !r.atoms && beta.IsZero() && slices.IsSorted(row):
				paths = paths.Add(weight.Mul(weylDimension(m, row)))
			default:
				scaled = append(scaled[:0], weight)
				r.branch(row, emit)
			}
		}
		rows, children, weights, next = children, rows, next, weights[:0]
		children.Reset()
	}
	return paths
}

// weylDimension returns the value of the Schur polynomial that is the key of an increasing a.
func weylDimension(m *budget.Meter, a []uint32) zint.Int {
	num, den, factor := big.NewInt(1), big.NewInt(1), new(big.Int)
	for j := range a {
		for i := 0; a[i] < a[j]; i++ {
			m.Tick(8 + 2*len(num.Bits()))
			num.Mul(num, factor.SetInt64(int64(a[j]-a[i])+int64(j-i)))
			den.Mul(den, factor.SetInt64(int64(j-i)))
		}
	}
	return zint.Adopt(num.Quo(num, den))
}

// DoubleOnes returns a double Schubert polynomial at x1 = x2 = … = 1, which is
// Σ S_u(1, 1, …)·S_v(-y) over the factorizations of w.
func DoubleOnes(m *budget.Meter, w perm.Perm) mpoly.Poly {
	us, vs := factorizations(m, w)
	counter, sum := ones.NewCounter(m, w.Size()), comb.Ints[perm.Perm]{Keys: vs}
	sum.Coeffs.Grow(m, len(vs))
	for k, u := range us {
		c := counter.At(u)
		if vs[k].Length()%2 == 1 {
			c = c.Neg()
		}
		sum.Coeffs.Append(c)
	}
	return inY(m, SchubertSum(m, sum))
}

func inY(m *budget.Meter, f mpoly.Poly) mpoly.Poly {
	return mpoly.Rename(m, f, func(x mpoly.Var) mpoly.Var { return mpoly.Y(x.Index()) })
}
