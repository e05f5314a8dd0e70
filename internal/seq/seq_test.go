package seq

import (
	"cmp"
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/schubkit/schubkit/internal/budget"
)

var boundaries = []int{1, 2, 3, 126, 127, 128, 254, 255, 256, 257, 65535, 65536, MaxPart / 4}

func randomParts(r *rand.Rand) []int {
	parts := make([]int, r.IntN(5))
	top := 1 + r.IntN(len(boundaries))
	for i := range parts {
		parts[i] = boundaries[r.IntN(top)]
	}
	return parts
}

func total(parts []int) (size int) {
	for _, v := range parts {
		size += v
	}
	return size
}

func TestListsKeepEntriesAndOrderAcrossWidths(t *testing.T) {
	r := rand.New(rand.NewPCG(1, 2))
	var arena Arena
	for range 5000 {
		a, b := randomParts(r), randomParts(r)
		u, v := NewWeak(&arena, append(a, 0, 0)), NewWeak(nil, b)
		require.Equal(t, a, u.Row().Ints())
		require.Equal(t, slices.Compare(a, b), u.Compare(v))
		require.Equal(t, slices.Equal(a, b), u == v)

		for _, parts := range [][]int{a, b} {
			slices.Sort(parts)
			slices.Reverse(parts)
		}
		p, q := NewPartition(&arena, append(a, 0)), NewPartition(nil, b)
		require.Equal(t, a, p.Row().Ints())
		require.Equal(t, total(a), p.Size())
		require.Equal(t, cmp.Or(cmp.Compare(total(a), total(b)), slices.Compare(a, b)), p.Compare(q))
	}
}

func TestEntryTypesGiveOneForm(t *testing.T) {
	assert.Equal(t, NewPartition(nil, []int{255, 255, 1}), NewPartition(nil, []byte{255, 255, 1, 0}))
	assert.Equal(t, NewPerm(nil, 0, []int{2, 1}), NewPerm(nil, 0, []uint16{2, 1, 3}))
	data, narrow := NewWeak(nil, []int32{0, 255}).Row().Bytes()
	assert.True(t, narrow)
	assert.Equal(t, "\x00\xff", data)
	_, narrow = NewWeak(nil, []int32{256}).Row().Bytes()
	assert.False(t, narrow)
	assert.Equal(t, []byte{9, 3, 1}, Append([]byte{9}, NewComposition(nil, []int{3, 1}).Row()))
}

func TestWindowsAreCanonical(t *testing.T) {
	assert.Equal(t, NewPerm(nil, 0, []int{1, 3, 2}), NewPerm(nil, 1, []int{2, 1}))
	assert.Equal(t, NewPerm(nil, 0, []int{1, 3, 2}), NewPerm(nil, -2, []int{1, 2, 3, 5, 4, 6}))
	assert.Equal(t, NewPerm(nil, -1, []int{2, 1}), NewPerm(nil, -3, []int{1, 2, 4, 3}))
	assert.Equal(t, Perm{}, NewPerm(nil, -3, []int{1, 2}))
	assert.Equal(t, NewFPF(nil, 0, []int{2, 1, 5, 6, 3, 4}), NewFPF(nil, 2, []int{3, 4, 1, 2, 6, 5}))
	assert.Equal(t, NewFPF(nil, -2, []int{3, 4, 1, 2}), NewFPF(nil, -4, []int{2, 1, 5, 6, 3, 4}))
	assert.Equal(t, FPF{}, NewFPF(nil, -2, []int{2, 1, 4, 3}))
	assert.Equal(t, -300, NewInvolution(nil, -300, []int{2, 1}).Offset())
}

func TestArenaNeverRewritesAnIndex(t *testing.T) {
	var arena Arena
	var made []Weak
	for n := range 1500 {
		made = append(made, NewWeak(&arena, slices.Repeat([]int{n%200 + 1}, n)))
	}
	for n, a := range made {
		require.True(t, slices.Equal(slices.Repeat([]int{n%200 + 1}, n), a.Row().Ints()), n)
	}
}

func TestNothingWraps(t *testing.T) {
	for _, build := range []func(){
		func() { NewPartition(nil, []int64{1 << 32}) },
		func() { NewWeak(nil, []int64{0, 1 << 40}) },
		func() { NewPerm(nil, budget.MaxIndex-1, []int{2, 1}) },
		func() { NewPerm(nil, -budget.MaxIndex-2, []int{2, 1}) },
	} {
		err := func() (err error) {
			defer budget.Catch(&err)
			build()
			return nil
		}()
		assert.ErrorIs(t, err, budget.ErrSize)
	}
}

func BenchmarkMakeAndSortPartitions(b *testing.B) {
	const count = 100_000
	r := rand.New(rand.NewPCG(3, 4))
	rows := make([][12]byte, count)
	for i := range rows {
		for j := range rows[i] {
			rows[i][j] = byte(r.IntN(12))
		}
		slices.Sort(rows[i][:])
		slices.Reverse(rows[i][:])
	}
	keys := make([]Partition, count)
	build := func() {
		var arena Arena
		for i := range rows {
			keys[i] = NewPartition(&arena, rows[i][:])
		}
	}
	b.Run("make", func(b *testing.B) {
		for b.Loop() {
			build()
		}
	})
	b.Run("both", func(b *testing.B) {
		for b.Loop() {
			build()
			slices.SortFunc(keys, Partition.Compare)
		}
	})
}
