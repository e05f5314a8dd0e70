package cli

import (
	"bufio"
	"errors"
	"io"
	"os"
	"os/exec"
	"runtime"
	"strconv"
	"strings"
	"testing"

	"github.com/rogpeppe/go-internal/testscript"
	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
)

func TestMain(m *testing.M) {
	testscript.Main(m, map[string]func(){"schub": func() { os.Exit(Main(os.Args[1:])) }})
}

// TestTranscripts runs the scripts in testdata. With UPDATE=1 in the environment,
// it rewrites the output that they expect.
func TestTranscripts(t *testing.T) {
	testscript.Run(t, testscript.Params{
		Dir:           "testdata",
		UpdateScripts: os.Getenv("UPDATE") != "",
		Cmds:          map[string]func(*testscript.TestScript, bool, []string){"status": status, "replay": replay},
	})
}

// runSchub runs the command, and returns its exit status.
func runSchub(ts *testscript.TestScript, args []string) int {
	err := ts.Exec("schub", args...)
	if exit, ok := errors.AsType[*exec.ExitError](err); ok {
		return exit.ExitCode()
	}
	ts.Check(err)
	return 0
}

// status is the script command "status N ARG…": schub must exit with status N.
func status(ts *testscript.TestScript, _ bool, args []string) {
	if got := strconv.Itoa(runSchub(ts, args[1:])); got != args[0] {
		ts.Fatalf("exit status %s, want %s", got, args[0])
	}
}

// replay is the script command "replay FILE". It runs the lines of the file that
// begin with "$ schub", and prints each with its output and any failing status.
func replay(ts *testscript.TestScript, _ bool, args []string) {
	var transcript strings.Builder
	for line := range strings.Lines(ts.ReadFile(args[0])) {
		command, ok := strings.CutPrefix(line, "$ schub")
		if !ok {
			continue
		}
		var words []string
		for i, piece := range strings.Split(command, "'") {
			if i%2 == 1 {
				words = append(words, piece)
			} else {
				words = append(words, strings.Fields(piece)...)
			}
		}
		code := runSchub(ts, words)
		transcript.WriteString(line + ts.ReadFile("stdout") + ts.ReadFile("stderr"))
		if code != 0 {
			transcript.WriteString("[exit " + strconv.Itoa(code) + "]\n")
		}
	}
	ts.Check(os.WriteFile(ts.MkAbs("transcript"), []byte(transcript.String()), 0o600))
}

func TestInterruptKeepsWholeRows(t *testing.T) {
	if runtime.GOOS == "windows" {
		t.Skip("a process cannot be sent an interrupt on Windows")
	}
	cmd := exec.Command("schub", "table", "S", "--n", "30", "--to", "S")
	var message strings.Builder
	cmd.Stderr = &message
	pipe, err := cmd.StdoutPipe()
	require.NoError(t, err)
	require.NoError(t, cmd.Start())
	rows := bufio.NewReader(pipe)
	_, err = rows.Peek(1)
	require.NoError(t, err)
	require.NoError(t, cmd.Process.Signal(os.Interrupt))
	text, err := io.ReadAll(rows)
	require.NoError(t, err)

	require.Error(t, cmd.Wait())
	assert.Equal(t, exitLimit, cmd.ProcessState.ExitCode())
	assert.Equal(t, "schub: interrupted\n", message.String())
	assert.True(t, strings.HasSuffix(string(text), "]\n"))
}

func TestSeparateFlags(t *testing.T) {
	for line, want := range map[string]string{
		"eval|-x1 + x2|--to|S":  "eval|--to|S|--|-x1 + x2",
		"eval|--x1":             "eval|--|--x1",
		"eval|-h[2]|--summary":  "eval|--summary|--|-h[2]",
		"--to|S|eval|1":         "eval|--to|S|--|1",
		"eval|--format=json|-2": "eval|--format=json|--|-2",
		"eval|--|--t":           "eval|--|--t",
		"table|--n|-1|S":        "table|--n|-1|--|S",
		"eval|1|--to":           "eval|--to",
		"eval|table":            "eval|--|table",
		"help|eval":             "help|eval",
		"--threads|1|table|-h":  "table|--threads|1|-h|--",
	} {
		assert.Equal(t, want, strings.Join(separateFlags(rootCommand(), strings.Split(line, "|")), "|"))
	}
}

func TestParseSize(t *testing.T) {
	for text, want := range map[string]int64{"200MB": 200e6, "1.5gb": 1500e6, "8 GiB": 8 << 30, "64k": 64e3} {
		got, err := parseSize(text)
		require.NoError(t, err, text)
		assert.Equal(t, want, got, text)
	}
	for _, text := range []string{"", "200", "MB", "0MB", "-1GB", "1..5GB", "2 bananas"} {
		_, err := parseSize(text)
		assert.Error(t, err, text)
	}
}

func TestPanicBecomesAnError(t *testing.T) {
	var message strings.Builder
	assert.Equal(t, exitInternal, report(&message, guarded(func() error { panic("broken") })))
	assert.Contains(t, message.String(), "internal error: broken")
}
