package lincomb_test

import (
	"math"
	"math/big"
	"math/rand/v2"
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/schubkit/schubkit/lincomb"
	"github.com/schubkit/schubkit/partition"
	"github.com/schubkit/schubkit/poly"
)

type shapes = lincomb.Comb[partition.Partition]

func term(basis string, c poly.Poly, parts ...int) shapes {
	return lincomb.Single(basis, partition.Must(parts...)).Scale(c)
}

// cycles is an index that prints without square brackets.
type cycles string

func (c cycles) Compare(cycles) int { return 0 }
func (c cycles) Ints() []int        { return nil }
func (c cycles) String() string     { return string(c) }

func TestString(t *testing.T) {
	one, tt := poly.Int(1), poly.T()
	for want, c := range map[string]shapes{
		"0":                           {},
		"-s[]":                        term("s", one.Neg()),
		"-12*s[1] - s[]":              term("s", one.Neg()).Add(term("s", poly.Int(-12), 1)),
		"(t^2 + t)*s[2] - 1/2*s[1,1]": term("s", poly.Rat(big.NewRat(-1, 2)), 1, 1).Add(term("s", tt.Mul(tt).Add(tt), 2)),
		"-t*s[2] + (-t + 1)*s[1]":     term("s", tt.Neg(), 2).Add(term("s", one.Sub(tt), 1)),
		"ks[5; 3,2] + 3*ks[5;]":       term("ks:5", one, 3, 2).Add(term("ks:5", poly.Int(3))),
	} {
		require.Equal(t, want, c.String())
		text, err := c.AppendText([]byte("f = "))
		require.NoError(t, err)
		require.Equal(t, "f = "+want, string(text))
	}
	require.Equal(t, "InvS[(2,4)]", lincomb.Single("InvS", cycles("(2,4)")).String())
	require.Equal(t, "InvS[]", lincomb.Single("InvS", cycles("()")).String())
}

func TestBases(t *testing.T) {
	s, h := term("s", poly.Int(1), 2), term("h", poly.Int(1), 2)
	require.False(t, s.Equal(h))
	require.Panics(t, func() { s.Add(h) })
	require.True(t, s.Sub(s).Equal(shapes{}))
	require.True(t, s.Sub(s).Add(h).Equal(h))
	require.True(t, shapes{}.Sub(h).Equal(h.Neg()))
}

func TestArithmeticIsTermwise(t *testing.T) {
	r := rand.New(rand.NewPCG(3, 4))
	values := []poly.Poly{{}, poly.Int(1), poly.Int(-1), poly.Int(math.MaxInt64), poly.Int(math.MinInt64),
		poly.Rat(big.NewRat(1, 2)), poly.T(), poly.T().Neg()}
	const size = 6
	random := func() (shapes, [size]poly.Poly) {
		var dense [size]poly.Poly
		kinds := 1 + r.IntN(len(values))
		return lincomb.Collect("s", func(yield func(partition.Partition, poly.Poly) bool) {
			for range r.IntN(12) {
				i, c := r.IntN(size), values[r.IntN(kinds)]
				dense[i] = dense[i].Add(c)
				yield(partition.Must(i), c)
			}
		}), dense
	}
	for range 500 {
		a, x := random()
		b, y := random()
		f := values[r.IntN(len(values))]
		c, count, sum := a.Scale(f).Sub(b), 0, new(big.Rat)
		for i := range size {
			want := x[i].Mul(f).Sub(y[i])
			require.True(t, want.Equal(c.Coeff(partition.Must(i))))
			if sum.Add(sum, want.CoeffSum()); !want.IsZero() {
				count++
			}
		}
		require.Equal(t, count, c.Len())
		require.Zero(t, sum.Cmp(c.CoeffSum()))
		require.True(t, a.Add(b).Sub(b).Equal(a))
		require.True(t, lincomb.Collect("s", c.Terms()).Equal(c))
		require.Equal(t, a.Sub(b).IsZero(), a.Equal(b))
	}
}

func BenchmarkMillionTerms(b *testing.B) {
	c := lincomb.Collect("s", func(yield func(partition.Partition, poly.Poly) bool) {
		for lambda := range partition.All(60) {
			yield(lambda, poly.Int(int64(lambda.Len())))
		}
	})
	b.Run("Add", func(b *testing.B) {
		for b.Loop() {
			c.Add(c)
		}
	})
	b.Run("Equal", func(b *testing.B) {
		for b.Loop() {
			c.Equal(c)
		}
	})
	b.Run("String", func(b *testing.B) {
		for b.Loop() {
			_ = c.String()
		}
	})
}
