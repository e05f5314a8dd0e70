package intern

import (
	"fmt"
	"math/rand/v2"
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/schubkit/schubkit/internal/budget"
)

func TestTableAgreesWithAMap(t *testing.T) {
	m, rng := budget.Unlimited(), rand.New(rand.NewPCG(1, 2))
	var table Table
	for range 2 {
		ids := map[string]int32{}
		for range 5000 {
			row := make([]uint32, rng.IntN(6))
			for i := range row {
				row[i] = rng.Uint32N(3) << (10 * rng.IntN(4))
			}
			want, seen := ids[fmt.Sprint(row)]
			if !seen {
				want = int32(len(ids))
				ids[fmt.Sprint(row)] = want
			}
			id, fresh := table.Add(m, row)
			require.Equal(t, want, id)
			require.Equal(t, !seen, fresh)
			require.Equal(t, fmt.Sprint(row), fmt.Sprint(table.Row(id)))
		}
		require.Equal(t, len(ids), table.Len())
		table.Reset()
	}
}
