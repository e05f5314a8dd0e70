//go:build unix

package main

import (
	"bytes"
	"os"
	"path/filepath"
	"slices"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/schubkit/schubkit/sweep/results"
)

// version1 holds files in the first released format. Every later release must
// open them, so the result files there are never written again.
const version1 = "testdata/version1"

var version1Runs = map[string]struct {
	status  int
	command []string
}{
	"family":   {0, []string{"table", "InvF", "--n", "4"}},
	"named":    {0, []string{"verify", "monk", "--n", "3"}},
	"failures": {1, []string{"verify", "--for", "w in permutations(3)", "--where", "length(w) > 0", "S[w] == S[inverse(w)]"}},
	"columns": {0, []string{"table", "--for", "y in involutions(3)", "--let", "k = 2^70", "--factor",
		"--col", "atoms = atoms(y)", "--col", "code = inv_code(y)", "--col", "cycles = cycles(y, 3)", "--col", "f = InvS[y]",
		"--col", "g = k*t*InvF[y] - s[1]/2", "--col", "same = InvS[y] == S[y]", "--col", "n = length(y)"}},
}

func TestVersion1FilesRender(t *testing.T) {
	for name, r := range version1Runs {
		want := ending{out: string(contents(t, version1, name+".txt")), status: r.status}
		assert.Equal(t, want, run(t, version1, nil, "schub", "render", name+".jsonl"))
		for _, format := range []string{"json", "latex"} {
			fresh := run(t, "", nil, slices.Concat([]string{"schub"}, r.command, []string{"--format", format})...)
			assert.Equal(t, fresh, run(t, version1, nil, "schub", "render", name+".jsonl", "--format", format), name)
		}
	}
}

func TestVersion1FilesResume(t *testing.T) {
	dir := t.TempDir()
	for name, r := range version1Runs {
		whole := contents(t, version1, name+".jsonl")
		starts := [][]byte{whole, whole[:len(whole)*2/3], whole[:bytes.IndexByte(whole, '\n')+1]}
		if name == "failures" {
			starts = append(starts, contents(t, version1, "failures.unfinished"))
		}
		for _, start := range starts {
			require.NoError(t, os.WriteFile(filepath.Join(dir, name), start, 0o600))
			got := run(t, dir, nil, slices.Concat([]string{"schub"}, r.command, []string{"--out", name, "--resume"})...)
			require.Equal(t, r.status, got.status, got.errs)
			assert.Equal(t, string(whole), string(contents(t, dir, name)))
		}
	}
}

func TestVersion1BookmarksAreRead(t *testing.T) {
	f, err := os.Open(filepath.Join(version1, "failures.unfinished"))
	require.NoError(t, err)
	defer func() { _ = f.Close() }()
	r, err := results.NewReader(f)
	for err == nil {
		_, err = r.Next()
	}
	require.ErrorIs(t, err, results.ErrUnfinished)
	assert.Equal(t, results.Totals{Items: 4, Checked: 3, Rows: 1}, r.Totals())
}

func TestVersion1ShardsMerge(t *testing.T) {
	got := run(t, version1, nil, "schub", "merge", "family.3-of-3.jsonl", "family.1-of-3.jsonl", "family.2-of-3.jsonl")
	assert.Equal(t, ending{out: string(contents(t, version1, "family.jsonl"))}, got)
}
