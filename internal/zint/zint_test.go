package zint

import (
	"math"
	"math/big"
	"testing"

	"github.com/stretchr/testify/require"
)

// edges returns the integers around every boundary of the representations.
func edges() []*big.Int {
	centres := []*big.Int{new(big.Int), big.NewInt(MaxWord), new(big.Int).Exp(big.NewInt(10), big.NewInt(54), nil)}
	for _, n := range []uint{32, 63, 64, 128, 192, 256, 512, 600} {
		centres = append(centres, new(big.Int).Lsh(big.NewInt(1), n))
	}
	var all []*big.Int
	for _, c := range centres {
		for d := int64(-1); d <= 1; d++ {
			v := new(big.Int).Add(c, big.NewInt(d))
			all = append(all, v, new(big.Int).Neg(v))
		}
	}
	return all
}

func same(t *testing.T, want *big.Int, got Int) {
	t.Helper()
	if _, small := got.Int64(); small != want.IsInt64() || string(got.Append(nil)) != want.String() || got.Big().Cmp(want) != 0 {
		t.Fatalf("got %v, want %v", got, want)
	}
}

func TestArithmeticAgreesWithBig(t *testing.T) {
	var c Column
	for _, x := range edges() {
		c.AppendBig(x)
	}
	var acc Acc
	for i, x := range edges() {
		for j, y := range edges() {
			a, b := OfBig(x), c.At(j)
			same(t, new(big.Int).Add(x, y), a.Add(b))
			same(t, new(big.Int).Sub(x, y), a.Sub(b))
			same(t, new(big.Int).Mul(x, y), a.Mul(b))
			same(t, new(big.Int).GCD(nil, nil, x, y), a.GCD(b))
			require.Equal(t, x.Cmp(y), a.Cmp(b))
			if !b.IsZero() {
				same(t, x, a.Mul(b).QuoExact(b))
			}

			acc.Reset()
			acc.Add(a)
			acc.AddProduct(&c, i, &c, j)
			acc.AddAt(&c, j, true)
			want := a.Add(a.Mul(b)).Sub(b)
			var got, plain Column
			got.AppendAcc(&acc)
			plain.Append(want)
			for neg, sum := range map[bool]Int{false: a.Add(b), true: a.Sub(b)} {
				require.Equal(t, !sum.IsZero(), got.AppendSum(&c, i, &c, j, neg))
				if !sum.IsZero() {
					plain.Append(sum)
				}
			}
			require.Equal(t, plain.WideWords(), got.WideWords())
			require.True(t, got.Equal(&plain))
			require.Equal(t, want.IsZero(), acc.IsZero())
			same(t, want.Big(), acc.Int())
		}
	}
}

func TestColumn(t *testing.T) {
	var c, negated Column
	sum := new(big.Int)
	for i, x := range edges() {
		c.Append(OfBig(x.Abs(x)))
		negated.AppendFrom(&c, i, true)
		same(t, c.Sum().Big(), negated.Sum().Neg())
		same(t, sum.Add(sum, x), c.Sum())
		require.Equal(t, x.String(), string(c.AppendDecimal(nil, i)))
		require.Equal(t, -x.Sign(), negated.Sign(i))
	}
	require.Equal(t, 601, c.MaxBits())
	require.False(t, c.Equal(&negated))
	c.AppendColumn(&negated)
	require.True(t, c.Sum().IsZero())

	c = ColumnOf([]int64{math.MinInt64, 5, math.MaxInt64})
	_, plain := c.Words()
	require.False(t, plain)
	same(t, big.NewInt(math.MinInt64), c.At(0))
	same(t, big.NewInt(4), c.Sum())
}
