package transition

import (
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/schubkit/schubkit/internal/comb"
	"github.com/schubkit/schubkit/perm"
)

func TestVectorMovesAreThePlainOnes(t *testing.T) {
	if !haveShortMoves {
		t.Skip("this processor has no AVX2")
	}
	rng := rand.New(rand.NewPCG(3, 32))
	for size := range shortLetters {
		from := layer{layout: layoutFor(size + 1), size: size}
		from.keys = make([]uint64, chunkLen*from.words)
		for id := range int32(chunkLen) {
			line := make([]int32, size)
			for i, v := range rng.Perm(size) {
				line[i] = int32(v)
			}
			if id%8 == 0 { // a long chain of covers on each side
				slices.Sort(line)
				slices.Reverse(line[:int(id)%(size+1)])
			}
			from.pack(from.key(id), line)
		}
		for r := range from.letters - 1 {
			plain := chunk{r: r, wanted: [...]uint64{rng.Uint64(), 0, 1<<64 - 1, rng.Uint64() | 1<<63}}
			vector, a, b := plain, worker{m: meter(1)}, worker{m: meter(1)}
			a.listMoves(&from, &plain, nil)
			b.listShortMoves(&from, &vector)
			slices.Sort(a.moves)
			require.True(t, slices.Equal(a.moves, b.moves) && plain.starts == vector.starts, "size %d, r %d", size, r)
		}
	}
}

// The least entry, before a decreasing run, is exchanged with each entry of the run.
func TestARuleLongerThanTheQueue(t *testing.T) {
	for _, n := range []int{copyLen, copyLen + 1, queueLen - 1, queueLen, queueLen + 9} {
		w := perm.Longest(n).Shift(1)
		want := map[string]string{}
		for s := 2; s <= n+1; s++ {
			want[w.Swap(1, s).String()] = "1"
		}
		require.Equal(t, want, terms(Mul(meter(1), unit("2,1"), comb.Unit(w))), n)
	}
}
