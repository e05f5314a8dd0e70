package partition

import (
	"context"
	"iter"
	"math"
	"math/big"
	"slices"
	"strconv"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/schubkit/schubkit/internal/seq"
	"github.com/schubkit/schubkit/limit"
)

func TestParse(t *testing.T) {
	for text, want := range map[string]string{
		"": "[]", "[]": "[]", "()": "[]", "0": "[]", "21": "[21]", "(21)": "[21]", "3,1,0,0": "[3,1]",
		" [ 3 1, 1 ] ": "[3,1,1]", "3,1^2": "[3,1,1]", "2 ^ 2 1^0": "[2,2]", "256,255": "[256,255]",
	} {
		p, err := Parse(text)
		require.NoError(t, err, text)
		assert.Equal(t, want, p.String())
		assert.Equal(t, p, MustParse(want))
	}
	for text, cause := range map[string]string{
		"1,2": "1 is followed by 2", "2,0,1": "0 is followed by 1", "3,-1": "-1 is negative", "-1,0": "-1 is negative",
		"032": "ambiguous", "3,,1": "missing", "3,": "missing", "[3,1": "not an integer", "3.5": "not an integer",
		"+3": "not an integer", "1^": "copies", "^2": "copies", "1^-1": "copies", "2^2^2": "copies",
	} {
		_, err := Parse(text)
		assert.ErrorContains(t, err, cause, text)
		assert.False(t, limit.Reached(err), text)
	}
	assert.Equal(t, []int{0, 0, 12}, MustParseWeak("0^2 12 0").Ints())
	assert.Equal(t, "[1,3,2]", MustParseComposition("(1,3,2)").String())
	_, err := ParseComposition("1,0")
	assert.ErrorContains(t, err, "part 2 is 0")
	_, err = ParseWeak("1,-1")
	assert.ErrorContains(t, err, "negative")
}

func TestLimits(t *testing.T) {
	for _, text := range []string{"4294967296", "99999999999999999999999", "1^1048577", "1^2000000000"} {
		_, err := Parse(text)
		assert.ErrorIs(t, err, limit.ErrSize, text)
	}
	assert.Equal(t, seq.MaxPart, Must(seq.MaxPart).Size())
	p, err := New(seq.MaxPart, seq.MaxPart)
	if strconv.IntSize == 32 {
		assert.ErrorIs(t, err, limit.ErrSize)
	} else {
		assert.Equal(t, int64(2*math.MaxUint32), int64(p.Size()))
	}
	assert.Panics(t, func() { Must(1<<20 + 1).Conjugate() })
	assert.Equal(t, Must(70000, 256), Must(70000, 256).Conjugate().Conjugate())
}

func TestOrdersMatchTheirDefinitions(t *testing.T) {
	var all []Partition
	for n := range 9 {
		all = slices.AppendSeq(all, All(n))
	}
	for _, p := range all {
		conjugate := p.Conjugate()
		for i := 1; i < 10; i++ {
			for j := 1; j < 10; j++ {
				require.Equal(t, p.Part(i) >= j, conjugate.Part(j) >= i)
			}
		}
		for _, q := range all {
			contains, dominates, lead := true, p.Size() == q.Size(), 0
			for i := 1; i < 10; i++ {
				lead += p.Part(i) - q.Part(i)
				contains, dominates = contains && p.Part(i) >= q.Part(i), dominates && lead >= 0
			}
			require.Equal(t, contains, p.Contains(q))
			require.Equal(t, dominates, p.Dominates(q))
			if contains || dominates {
				require.GreaterOrEqual(t, p.Compare(q), 0)
			}
		}
	}
}

func TestSkew(t *testing.T) {
	s := MustParseSkew("4,2/1,1")
	assert.Equal(t, "[4,2/1,1]", s.String())
	assert.Equal(t, s, MustParseSkew(s.String()))
	assert.Equal(t, s, MustParseSkew("[4,2]/[1,1]"))
	assert.Equal(t, 4, s.Size())
	assert.Equal(t, "[2,2,1,1/2]", s.Conjugate().String())
	assert.Equal(t, "[4,2]", MustParseSkew("4,2").String())
	assert.Equal(t, 1, s.Compare(MustParseSkew("4,2/1")))
	for _, text := range []string{"2/3", "1,2/1", "3/1/1"} {
		_, err := ParseSkew(text)
		assert.Error(t, err, text)
	}
}

type index[T any] interface {
	Compare(T) int
	Size() int
	Ints() []int
}

// checkSet checks that a set has distinct members of size n in decreasing order, as many as counted.
func checkSet[T index[T]](t *testing.T, set iter.Seq[T], n int, count *big.Int, valid func([]int) (T, error)) {
	t.Helper()
	all := slices.Collect(set)
	require.EqualValues(t, count.Int64(), len(all), n)
	for k, v := range all {
		require.Equal(t, n, v.Size())
		require.Equal(t, v, seq.Must(valid(v.Ints())))
		require.True(t, k == 0 || all[k-1].Compare(v) > 0)
	}
	for v := range set {
		require.Equal(t, all[0], v)
		break
	}
}

func TestEnumerators(t *testing.T) {
	ctx := t.Context()
	newPartition := func(parts []int) (Partition, error) { return New(parts...) }
	for n := -1; n <= 20; n++ {
		checkSet(t, All(n), n, seq.Must(Count(ctx, n)), newPartition)
		checkSet(t, Strict(n), n, seq.Must(CountStrict(ctx, n)), newPartition)
		want := slices.DeleteFunc(slices.Collect(All(n)), func(p Partition) bool { return !p.IsStrict() })
		require.True(t, slices.Equal(want, slices.Collect(Strict(n))))
	}
	for n := -1; n <= 7; n++ {
		checkSet(t, Compositions(n), n, seq.Must(CountCompositions(ctx, n)),
			func(parts []int) (Composition, error) { return NewComposition(parts...) })
		for k := -1; k <= 5; k++ {
			checkSet(t, WeakCompositions(n, k), n, seq.Must(CountWeak(ctx, n, k)), func(parts []int) (Weak, error) {
				require.LessOrEqual(t, len(parts), k)
				return NewWeak(parts...)
			})
		}
	}
}

// The values are from OEIS A000041 and A000009.
func TestLargeCounts(t *testing.T) {
	ctx := t.Context()
	assert.Equal(t, "24061467864032622473692149727991", seq.Must(Count(ctx, 1000)).String())
	assert.Equal(t, "444793", seq.Must(CountStrict(ctx, 100)).String())
	assert.Equal(t, new(big.Int).Binomial(199, 100).String(), seq.Must(CountWeak(ctx, 100, 100)).String())
	_, err := Count(ctx, math.MaxInt)
	assert.ErrorIs(t, err, limit.ErrSize)
	stopped, stop := context.WithCancel(ctx)
	stop()
	_, err = Count(stopped, 100000)
	assert.ErrorIs(t, err, context.Canceled)
}

func BenchmarkAll(b *testing.B) {
	for b.Loop() {
		for p := range All(50) {
			_ = p
		}
	}
}

func TestBoundedListsWhatAllDoes(t *testing.T) {
	for size := -1; size <= 10; size++ {
		for k := -1; k <= 11; k++ {
			var want []Partition
			for lambda := range All(size) {
				if size == 0 || lambda.Part(1) <= k {
					want = append(want, lambda)
				}
			}
			require.Equal(t, want, slices.Collect(Bounded(size, k)), "size %d, k %d", size, k)
		}
	}
}
