package zint

import (
	"math"
	"math/big"
	"math/rand/v2"
	"strconv"
	"strings"
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/schubkit/schubkit/internal/budget"
)

// columnsUpTo returns, for each edge, the column of those that are no longer.
func columnsUpTo() (all []Column) {
	for _, top := range edges() {
		var c Column
		for _, x := range edges() {
			if x.CmpAbs(top) <= 0 {
				c.AppendBig(x)
			}
		}
		all = append(all, c)
	}
	return all
}

func TestScaledAgreesWithProducts(t *testing.T) {
	for _, c := range columnsUpTo() {
		for _, k := range []int64{1, -1, 2, -3, 1 << 29, 1 << 31, MaxWord, math.MaxInt64, math.MinInt64} {
			var want Column
			for i := range c.Len() {
				want.Append(c.At(i).Mul(Of(k)))
			}
			got := c.Scaled(budget.Unlimited(), k)
			require.True(t, got.Equal(&want) && got.WideWords() == want.WideWords(), k)
		}
	}
}

func TestFixedKeepsTheValues(t *testing.T) {
	m := budget.Unlimited()
	for _, c := range columnsUpTo() {
		f := c.Fixed(m, (c.MaxBits()+2)/64+1)
		for _, got := range []Column{f.Column(m), f.Widened(m).Column(m)} {
			require.True(t, got.Equal(&c) && got.WideWords() == c.WideWords())
		}
	}
}

func TestDecimalsAgreeWithTheLibrary(t *testing.T) {
	check := func(x *big.Int) {
		var c Column
		if c.AppendBig(x); string(c.AppendDecimal([]byte("a"), 0)) != "a"+x.String() {
			t.Fatalf("%v prints as %s", x, c.AppendDecimal(nil, 0))
		}
	}
	for v := range int64(10000) {
		check(big.NewInt(v))
		check(big.NewInt(-10001 * v))
	}
	rng := rand.New(rand.NewPCG(10, 8))
	for power, random := big.NewInt(1), new(big.Int); power.BitLen() < 600; power.Mul(power, big.NewInt(10)) {
		check(power)
		check(new(big.Int).Sub(big.NewInt(1), power))
		check(random.Mul(random, big.NewInt(10)).Add(random, big.NewInt(rng.Int64N(10))))
	}
}

func TestAppendList(t *testing.T) {
	var ns []int
	var bytes []byte
	var texts []string
	for n := range 300 {
		want := "[" + strings.Join(texts, ",")
		require.Equal(t, want, string(AppendList([]byte("["), ns)))
		if n <= 256 {
			require.Equal(t, want, string(AppendByteList([]byte("["), string(bytes))))
		}
		ns, bytes, texts = append(ns, n), append(bytes, byte(n)), append(texts, strconv.Itoa(n))
	}
	require.Equal(t, "-1,-2147483648", string(AppendList(nil, []int{-1, math.MinInt32})))
}
