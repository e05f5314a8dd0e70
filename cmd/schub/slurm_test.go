//go:build unix

package main

import (
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strconv"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
)

// needSlurm skips a test unless a cluster was set aside for it.
func needSlurm(t *testing.T) {
	if os.Getenv("SCHUBKIT_TEST_SLURM") == "" || os.Getenv("SLURM_CONF") == "" {
		t.Skip("set SCHUBKIT_TEST_SLURM=1, and SLURM_CONF to a Slurm that may be used for tests")
	}
	t.Parallel()
}

// submit returns the numbers of the array and of the merge.
func submit(t *testing.T, dir string, words ...[]string) (array, merge string) {
	got := run(t, dir, nil, append([]string{"schub", "submit"}, slices.Concat(words...)...)...)
	jobs := regexp.MustCompile(`(?m)^job (\d+)`).FindAllStringSubmatch(got.out, -1)
	require.Len(t, jobs, 2, got.errs)
	return jobs[0][1], jobs[1][1]
}

func await(t *testing.T, condition func() bool) {
	require.Eventually(t, condition, 3*time.Minute, 50*time.Millisecond)
}

// logOf waits for a job to end, and returns what it printed.
func logOf(t *testing.T, dir, job string) string {
	await(t, func() bool { return run(t, dir, nil, "squeue", "--noheader", "--jobs", job).out == "" })
	return string(contents(t, dir, "slurm-"+job+".out"))
}

func TestSlurmRunsShardsAndMergesThem(t *testing.T) {
	needSlurm(t)
	dir, want := awkwardDirectory(t)
	line := slices.Concat([]string{"--shards", "3", "--time", "5", "-J", "a b", "--"}, awkwardRun, []string{"--out", awkward})
	_, merge := submit(t, dir, line)
	assert.Equal(t, want.out, logOf(t, dir, merge))
	requireSameFiles(t, dir, "whole", awkward)

	// Submitted again, it completes what was lost.
	require.NoError(t, os.Remove(filepath.Join(dir, awkward)))
	require.NoError(t, os.Truncate(filepath.Join(dir, awkward+".2-of-3"), 700))
	_, merge = submit(t, dir, line)
	assert.Equal(t, want.out, logOf(t, dir, merge))
	requireSameFiles(t, dir, "whole", awkward)
}

func TestSlurmRequeuesAShardThatThenResumes(t *testing.T) {
	needSlurm(t)
	dir := t.TempDir()
	bookmark := regexp.MustCompile(`"items":(\d+),`)
	array, merge := submit(t, dir, []string{"--shards", "1", "--", "verify", "--for", "w in permutations(15)", "w == w", "--out", "file"})
	position := func() (items int64) {
		text, _ := os.ReadFile(filepath.Join(dir, "file.1-of-1"))
		if found := bookmark.FindSubmatch(text); found != nil {
			items, _ = strconv.ParseInt(string(found[1]), 10, 64)
		}
		return items
	}
	await(t, func() bool { return position() > 0 })
	require.Empty(t, run(t, dir, nil, "scontrol", "requeue", array+"_0").errs)
	await(t, func() bool { return run(t, dir, nil, "squeue", "-h", "-j", array, "-o", "%t").out == "PD\n" })
	stopped := position()
	// Slurm would otherwise hold a requeued job for two minutes.
	require.Empty(t, run(t, dir, nil, "scontrol", "update", "JobId="+array+"_0", "StartTime=now").errs)
	await(t, func() bool { return position() != stopped })
	assert.Greater(t, position(), stopped)
	require.Empty(t, run(t, dir, nil, "scancel", array).errs)
	assert.Contains(t, logOf(t, dir, merge), "shard 1/1: the run is unfinished")
}
