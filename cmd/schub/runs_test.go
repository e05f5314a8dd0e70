//go:build unix

package main

import (
	"bytes"
	"math/rand/v2"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"
	"syscall"
	"testing"
	"time"

	"github.com/rogpeppe/go-internal/testscript"
	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
)

func TestMain(m *testing.M) { testscript.Main(m, map[string]func(){"schub": main}) }

// An ending is what a process printed, and its exit status, which is -1 if it was killed.
type ending struct {
	out, errs string
	status    int
}

// run runs a program in dir, and calls meanwhile unless that is nil.
func run(t *testing.T, dir string, meanwhile func(*os.Process), words ...string) ending {
	var out, errs bytes.Buffer
	cmd := exec.CommandContext(t.Context(), words[0], words[1:]...)
	cmd.Dir, cmd.Stdout, cmd.Stderr = dir, &out, &errs
	require.NoError(t, cmd.Start())
	if meanwhile != nil {
		meanwhile(cmd.Process)
	}
	_ = cmd.Wait() // the status is returned
	return ending{out.String(), errs.String(), cmd.ProcessState.ExitCode()}
}

func contents(t *testing.T, dir, name string) []byte {
	text, err := os.ReadFile(filepath.Join(dir, name))
	require.NoError(t, err)
	return text
}

func requireSameFiles(t *testing.T, dir, a, b string) {
	require.True(t, bytes.Equal(contents(t, dir, a), contents(t, dir, b)), "%s and %s differ", a, b)
}

var longRuns = map[string][]string{
	"table": {"schub", "table", "InvF", "--n", "10"},
	"typed": {"schub", "verify", "--for", "w in permutations(7)", "--where", "w(1) != 2", "S[w] != S[inverse(w)]"},
	"named": {"schub", "verify", "schubert-key", "--n", "5"},
}

func TestKilledRunsResumeToTheSameBytes(t *testing.T) {
	for name, command := range longRuns {
		t.Run(name, func(t *testing.T) {
			dir, random := t.TempDir(), rand.New(rand.NewPCG(8, uint64(len(command))))
			start := time.Now()
			want := run(t, dir, nil, slices.Concat(command, []string{"--out", "whole", "--threads", "1"})...)
			took := time.Since(start)
			require.Empty(t, want.errs)
			if name != "table" {
				require.Equal(t, run(t, dir, nil, command...), want)
			}
			resume := slices.Concat(command, []string{"--out", "broken", "--resume"})
			for range 3 {
				for _, signal := range []os.Signal{syscall.SIGKILL, syscall.SIGINT, syscall.SIGTERM, syscall.SIGKILL} {
					delay := time.Duration(random.Int64N(int64(took) / 2))
					got := run(t, dir, func(p *os.Process) {
						time.Sleep(delay)
						_ = p.Signal(signal) // it may have finished
					}, resume...)
					require.Contains(t, []int{-1, 3, want.status}, got.status, got.errs)
				}
				run(t, dir, nil, slices.Concat(resume, []string{"--timeout", (took / 8).String()})...)
				require.Equal(t, want, run(t, dir, nil, resume...))
				requireSameFiles(t, dir, "whole", "broken")
				// The next round starts from a half-written line.
				require.NoError(t, os.Truncate(filepath.Join(dir, "broken"), random.Int64N(int64(len(contents(t, dir, "whole"))/2))))
			}
		})
	}
}

func TestARunResumesAfterTheDiskWasFull(t *testing.T) {
	dir, command := t.TempDir(), longRuns["table"]
	run(t, dir, nil, slices.Concat(command, []string{"--out", "whole"})...)
	resume := slices.Concat(command, []string{"--out", "broken", "--resume"})
	for _, blocks := range []string{"0", "1", "301"} {
		got := run(t, dir, nil, slices.Concat([]string{"sh", "-c", `ulimit -f "$0" && exec "$@"`, blocks}, resume)...)
		assert.Equal(t, 2, got.status)
		assert.Contains(t, got.errs, "--resume goes on")
	}
	assert.NotEmpty(t, contents(t, dir, "broken"))
	require.Equal(t, ending{}, run(t, dir, nil, resume...))
	requireSameFiles(t, dir, "whole", "broken")
}

func TestTwoProcessesNeverWriteOneFile(t *testing.T) {
	dir := t.TempDir()
	command := []string{"schub", "verify", "--for", "w in permutations(15)", "w == w", "--threads", "1", "--out", "file"}
	got := run(t, dir, func(p *os.Process) {
		defer func() { _ = p.Signal(os.Interrupt) }()
		require.Eventually(t, func() bool {
			text, _ := os.ReadFile(filepath.Join(dir, "file"))
			return len(text) > 0
		}, time.Minute, time.Millisecond)
		for _, flag := range []string{"--resume", "--overwrite"} {
			assert.Contains(t, run(t, dir, nil, append(command, flag)...).errs, "another process is writing it")
		}
	}, command...)
	assert.Equal(t, 3, got.status)
	assert.Equal(t, 1, bytes.Count(contents(t, dir, "file"), []byte("\n")), "cases that pass take no lines")
}

// awkward holds all that a shell or Slurm might take for its own.
const awkward = "it's \"a\" $HOME `id` $(id) %j %A \\n * \r\n#SBATCH -x é"

var awkwardRun = []string{"verify", "--for", "w in\r\n permutations(5)", "length(w) % 7 != 6 # " + strings.ReplaceAll(awkward, "\r", "")}

// awkwardDirectory returns a directory with the file "whole" of awkwardRun, and what that run printed.
func awkwardDirectory(t *testing.T) (string, ending) {
	dir := filepath.Join(t.TempDir(), "a 'b' $c %d")
	require.NoError(t, os.Mkdir(dir, 0o700))
	want := run(t, dir, nil, slices.Concat([]string{"schub"}, awkwardRun, []string{"--out", "whole"})...)
	require.Equal(t, 1, want.status, want.errs)
	return dir, want
}

func TestSubmittedScriptsKeepEveryWord(t *testing.T) {
	dir, want := awkwardDirectory(t)
	name := "-" + awkward
	got := run(t, dir, nil, slices.Concat([]string{"schub", "submit", "--dry-run", "--shards=2", "--", "schub"}, awkwardRun, []string{"--out=" + name})...)
	scripts := strings.Split(got.out, "#!/bin/sh")
	require.Len(t, scripts, 3, got.errs)
	for _, task := range []string{"0", "1"} {
		assert.Empty(t, run(t, "", nil, "env", "SLURM_ARRAY_TASK_ID="+task, "sh", "-c", scripts[1]).errs)
	}
	assert.Equal(t, want, run(t, "", nil, "sh", "-c", scripts[2]))
	requireSameFiles(t, dir, "whole", name)
}
