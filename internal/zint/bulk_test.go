package zint

import (
	"math"
	"math/big"
	"math/rand/v2"
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/schubkit/schubkit/internal/budget"
)

func TestAppend128AndSumAtEveryBoundary(t *testing.T) {
	edges := []uint64{0, 1, 1 << 31, 1 << 32, 1 << 62, MaxWord, MaxWord + 1, math.MaxInt64, 1 << 63, 1<<64 - MaxWord - 1, 1<<64 - MaxWord, 1<<64 - 1}
	rng := rand.New(rand.NewPCG(128, 1))
	for trial := range 3000 {
		var (
			values      [][2]uint64
			plain, bulk Column
			sum         big.Int
		)
		for range trial % 23 {
			v := [2]uint64{edges[rng.IntN(len(edges))], edges[rng.IntN(len(edges))]}
			if trial%3 > 0 {
				v[0] = uint64(int64(v[0]) >> (trial % 3 * (trial % 5)))
				v[1] = uint64(int64(v[0]) >> 63)
			}
			z := big.NewInt(int64(v[1]))
			z.Lsh(z, 64).Add(z, new(big.Int).SetUint64(v[0]))
			values = append(values, v)
			plain.AppendBig(z)
			sum.Add(&sum, z)
		}
		bulk.Append128(budget.Unlimited(), values[:len(values)/2])
		bulk.Append128(budget.Unlimited(), values[len(values)/2:])
		require.True(t, bulk.Equal(&plain) && bulk.WideWords() == plain.WideWords(), "%x", values)
		require.Equal(t, sum.String(), bulk.Sum().String(), "%x", values)
	}
}
