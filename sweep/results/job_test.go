package results

import (
	"bytes"
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/schubkit/schubkit/sweep"
)

var errCrash = errors.New("crash")

// sample runs over 0…n-1 without the multiples of 5, weighs i as i mod 3, and has rows at 3 mod 4.
// It fails the test if it computes an item before from, and ends with errCrash at the item crash.
func sample(t *testing.T, n, from, crash int) Job[int] {
	return Job[int]{
		Header: Header{Question: Question{Command: "sample", Args: []string{fmt.Sprint(n)}}},
		Items: func(yield func(int) bool) {
			for i := 0; i < n && yield(i); i++ {
			}
		},
		Where:  func(_ context.Context, i int) (bool, error) { return i%5 != 0, nil },
		Weight: func(i int) int64 { return int64(i % 3) },
		Compute: func(_ context.Context, i int) (json.RawMessage, error) {
			if i < from {
				t.Errorf("item %d is computed again", i)
			}
			switch {
			case i == crash:
				return nil, errCrash
			case i%4 != 3:
				return nil, nil
			}
			return json.Marshal(i * i)
		},
	}
}

func read(t *testing.T, path string) string {
	text, err := os.ReadFile(path)
	require.NoError(t, err)
	return string(text)
}

func write(t *testing.T, text string) string {
	path := filepath.Join(t.TempDir(), "file")
	require.NoError(t, os.WriteFile(path, []byte(text), 0o600))
	return path
}

// resume runs j on a file with the given text, and returns what it makes of it.
func resume(t *testing.T, j Job[int], text string) (string, error) {
	path := write(t, text)
	_, err := j.Run(t.Context(), path, Resume)
	return read(t, path), err
}

func unbroken(t *testing.T, j Job[int]) string {
	text, err := resume(t, j, "")
	require.NoError(t, err)
	return text
}

func TestResumeFromEveryByte(t *testing.T) {
	for _, first := range []bool{false, true} {
		j := sample(t, 14, 0, -1)
		j.First = first
		want := unbroken(t, j)
		for cut := range len(want) + 1 {
			// Row k, counting from 1, is that of item 4k-1.
			rows := min(max(strings.Count(want[:cut], "\n")-1, 0), 3)
			j := sample(t, 14, 4*rows, -1)
			seen := 0
			j.First, j.Seen = first, func(Row) error { seen++; return nil }
			got, err := resume(t, j, want[:cut])
			require.NoError(t, err)
			require.Equal(t, want, got, "cut at %d", cut)
			require.Equal(t, strings.Count(want, "\n")-2, seen)
		}
	}
}

func TestResumeAfterATornWriteOverTheBookmark(t *testing.T) {
	want := unbroken(t, sample(t, 14, 0, -1))
	old, err := resume(t, sample(t, 14, 0, 9), "")
	require.ErrorIs(t, err, errCrash)
	later, _ := resume(t, sample(t, 14, 9, 11), old)
	for _, next := range []string{later, want} {
		for cut := strings.LastIndex(old, "\n"); cut < len(old); cut++ {
			got, err := resume(t, sample(t, 14, 8, -1), next[:cut]+old[cut:])
			require.NoError(t, err)
			require.Equal(t, want, got)
		}
	}
}

func TestItemsWithoutRowsTakeNoLinesAndAreNotDoneTwice(t *testing.T) {
	quiet := func(from, crash int) Job[int] {
		j := sample(t, 100_000, from, crash)
		compute := j.Compute
		j.Compute = func(ctx context.Context, i int) (json.RawMessage, error) {
			_, err := compute(ctx, i)
			return nil, err
		}
		j.Where, j.Weight = nil, func(int) int64 { return 1 << 40 }
		return j
	}
	half, err := resume(t, quiet(0, 60_001), "")
	require.ErrorIs(t, err, errCrash)
	got, err := resume(t, quiet(60_001, -1), half)
	require.NoError(t, err)
	_, last, _ := strings.Cut(got, "\n")
	assert.Equal(t, `{"items":100000,"checked":109951162777600000,"rows":0,"status":"complete"}`+"\n", last)
}

func TestWorkIsSavedAndTheFileLockedDuringASlowItem(t *testing.T) {
	path := write(t, "")
	j := sample(t, 3, 0, -1)
	j.Items = func(yield func(int) bool) {
		for i := 0; i < 1<<30 && yield(1); i++ {
			if text := read(t, path); strings.Contains(text, `"crc"`) && !strings.Contains(text, `"items":0,`) {
				break
			}
			time.Sleep(10 * time.Millisecond)
		}
		for _, mode := range []Mode{Resume, Overwrite} {
			_, err := sample(t, 3, 0, -1).Run(t.Context(), path, mode)
			assert.ErrorIs(t, err, errBusy)
		}
		assert.Contains(t, read(t, path), `"crc"`)
	}
	_, err := j.Run(t.Context(), path, Resume)
	require.NoError(t, err)
}

func TestRefusalsLeaveTheFileAlone(t *testing.T) {
	good := unbroken(t, sample(t, 14, 0, -1))
	lines := strings.SplitAfter(good, "\n")
	shard := sample(t, 14, 0, -1)
	shard.Shard = sweep.Shard{Index: 1, Of: 2}
	for text, cause := range map[string]string{
		"notes":                                "not a result file",
		"my thesis\n":                          "not a result file",
		unbroken(t, sample(t, 15, 0, -1)):      "another question: sample 15, not sample 14",
		unbroken(t, shard):                     "shard 1/2, not 1/1",
		lines[0] + "\x00\x00\n" + lines[2]:     "line 2 is damaged",
		lines[0] + lines[2] + lines[1]:         "line 3 is damaged",
		strings.Replace(good, lines[2], "", 1): "counts 3 rows",
		good + good:                            "more lines follow",

		strings.Replace(good, `"version":1`, `"version":2,"shard":"new"`, 1): "use a newer schubkit",
	} {
		got, err := resume(t, sample(t, 14, 14, -1), text)
		assert.ErrorContains(t, err, cause)
		assert.Equal(t, text, got)
	}
	path := write(t, "notes")
	_, err := sample(t, 14, 0, -1).Run(t.Context(), path, Create)
	assert.ErrorIs(t, err, fs.ErrExist)
	assert.Equal(t, "notes", read(t, path))
	_, err = sample(t, 14, 0, -1).Run(t.Context(), path, Overwrite)
	require.NoError(t, err)
	assert.Equal(t, good, read(t, path))
}

func TestACutSetLeavesTheFileUnfinished(t *testing.T) {
	j := sample(t, 14, 0, -1)
	j.Err = func() error { return errCrash }
	text, err := resume(t, j, "")
	assert.ErrorIs(t, err, errCrash)
	assert.NotContains(t, text, "status")
}

func TestARowMustBeOneLineOfJSON(t *testing.T) {
	for _, row := range []string{"", "[1,\n2]", "word"} {
		j := sample(t, 2, 0, -1)
		j.Compute = func(context.Context, int) (json.RawMessage, error) { return json.RawMessage(row), nil }
		_, err := resume(t, j, "")
		assert.ErrorContains(t, err, "JSON on one line")
	}
}

func shardFiles(t *testing.T, size, n int) (paths []string) {
	for i := range n {
		j := sample(t, size, 0, -1)
		j.Shard = sweep.Shard{Index: i + 1, Of: n}
		paths = append(paths, write(t, unbroken(t, j)))
	}
	return paths
}

func TestMergeGivesTheBytesOfOneRun(t *testing.T) {
	for _, size := range []int{0, 1, 4, 200} {
		want := unbroken(t, sample(t, size, 0, -1))
		for _, n := range []int{1, 2, 7} {
			paths := shardFiles(t, size, n)
			slices.Reverse(paths)
			var got bytes.Buffer
			_, _, err := Merge(t.Context(), &got, paths)
			require.NoError(t, err)
			require.Equal(t, want, got.String())

			marked, _ := resume(t, sample(t, size, 0, size-1), "")
			for _, start := range []string{"", want[:len(want)*2/3], marked, want} {
				path := write(t, start)
				_, _, err = MergeFile(t.Context(), path, Resume, paths)
				require.NoError(t, err)
				require.Equal(t, want, read(t, path))
			}
		}
	}
}

func TestMergeNamesEveryFault(t *testing.T) {
	p, alien, recut := shardFiles(t, 50, 7), shardFiles(t, 51, 7)[2], shardFiles(t, 50, 2)[0]
	cut := write(t, strings.TrimSuffix(read(t, p[1]), "}\n"))
	var out bytes.Buffer
	_, _, err := Merge(t.Context(), &out, []string{alien, p[0], p[0], cut, p[3], recut, "absent"})
	for _, fault := range []string{
		alien + ": it answers another question", "shard 1/7 is repeated", cut + ": shard 2/7: the run is unfinished",
		"shard 3/7 is missing", "shards 5/7 to 7/7 are missing", recut + ": it holds shard 1/2", "absent: ",
	} {
		assert.ErrorContains(t, err, fault)
	}
	assert.Zero(t, out.Len())
	_, _, err = MergeFile(t.Context(), p[0], Overwrite, p)
	assert.ErrorContains(t, err, "one of the shards")
}
