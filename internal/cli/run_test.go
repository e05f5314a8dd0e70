package cli

import (
	"context"
	"encoding/binary"
	"io"
	"path/filepath"
	"strings"
	"testing"
	"time"
	"unicode/utf16"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
)

// runText runs a file that is given on standard input.
func runText(t *testing.T, text string) (stdout, stderr string, status int) {
	t.Helper()
	var out, errs strings.Builder
	root := rootCommand()
	root.SetArgs([]string{"run"})
	root.SetIn(strings.NewReader(text))
	root.SetOut(&out)
	root.SetErr(&errs)
	status = report(&errs, root.Execute())
	return out.String(), errs.String(), status
}

func TestRunReadsFilesAsTheyAreSaved(t *testing.T) {
	const clean = "f = S[1,3,2]\nf == x1 + x2\nbasis S\nf*f\nf == x1\n"
	ends := func(end string) string { return strings.ReplaceAll(clean, "\n", end) }
	wide := []byte{0xFF, 0xFE}
	for _, unit := range utf16.Encode([]rune(ends("\r\n"))) {
		wide = binary.LittleEndian.AppendUint16(wide, unit)
	}
	for name, text := range map[string]string{
		"clean":        clean,
		"mark":         "\uFEFF" + clean,
		"CRLF":         ends("\r\n"),
		"CR":           ends("\r"),
		"UTF-16":       string(wide),
		"no last end":  strings.TrimSpace(clean),
		"blank lines":  ends("\n\n \t\n"),
		"tabs":         strings.ReplaceAll(ends("\t\n\t"), " ", "\t"),
		"semicolons":   ends(" ;\n"),
		"empty cells":  ends(",,\n,,\n"),
		"quoted cells": `"` + strings.TrimSuffix(ends("\";\n\""), `"`),
		"comments":     "# A title\n" + ends(" # it's (open\n"),
		"prompts":      "schub> " + strings.TrimSuffix(ends("\nsage: "), "sage: "),
		"let":          "let " + clean,
		"broken lines": strings.NewReplacer("+ ", "+\n# why\n", "== ", "==\n", "1,", "1,\n", "f*f", "f \\\n*f").Replace(clean),
	} {
		stdout, stderr, status := runText(t, text)
		assert.Equal(t, "true\nS[2,3,1] + S[1,4,2,3]\nfalse\nleft - right = x2\n", stdout, name)
		assert.Contains(t, stderr, "1 true, 1 false", name)
		assert.Equal(t, exitFalse, status, name)
	}
}

func TestRunSaysWhereItStopped(t *testing.T) {
	for text, want := range map[string]string{
		"1\n\n  x1 + S[1,1]":           "line 3, column ",
		"x1 +\n# why\n  x2 + ?":        "line 3, column 8: ",
		"1\nlet f = 1 + zz\n\nf":       `line 2, column 13: unknown name "zz"`,
		"f = zz\n\nf":                  "(used on line 3)",
		"Some identities\n1 == 1":      "if this line is a title",
		"1\nS[132] = x1 + x2":          "line 2, column 8: ",
		"a = 1\nb = 2\na = b":          "line 3: a is defined again",
		"f = x1\n  + x2\nf == x1":      "line 2: this may be the rest of the line before",
		"1\n(x1 == x1\n2 == 3":         "line 3, column ",
		"1\nx1 ==":                     "line 2, column ",
		"1\ntabel S --n 2":             `line 2: unknown command "tabel" (did you mean table?)`,
		"1\nlist atoms (1 3":           "line 2: a bracket is not closed",
		"1\nbasis Z":                   `line 2: unknown basis "Z"`,
		"1\nverify 'x1":                "line 2: the quote ' is not closed",
		"1\nverify nothing --n 2":      "line 2: unknown identity",
		"1\nrun other":                 "line 2: a file cannot run another",
		"1\neval -":                    "line 2: cannot read standard input",
		"1\nquit\n1 == 2":              "line 2, column 1: ",
		"1\ntable = 2":                 "line 2: table is a command",
		"# only a comment, 1 == 2\r\n": "there is no statement",
	} {
		_, stderr, status := runText(t, text)
		assert.Contains(t, stderr, want, text)
		assert.Equal(t, exitBadInput, status, text)
	}
}

func TestRunGivesCommandsItsDefinitionsAndSettings(t *testing.T) {
	stdout, stderr, status := runText(t, `
		dual(w) = omega(F[w])
		verify --for 'w in permutations(3)' \
			"F[inverse(w)] == dual(w)"
		schub verify --for 'w in permutations(2)' 'dual(w) == 1' --first
		table FpfF --n 2
		format json
		list reduced-words 321 --count
		definitions`)
	assert.Regexp(t, `(?s)^true in 6 cases\nfalse at w = \[2,1\].*FpfF\[\] = P\[\]\n\{"count":"2"\}\ndual\(w\) = omega\(F\[w\]\)\n$`, stdout)
	assert.Contains(t, stderr, "line 5 is false")
	assert.Equal(t, exitFalse, status)
}

func TestRunStopsAtALimit(t *testing.T) {
	stdout, stderr, status := runText(t, "timeout 10ms\ntable S --n 30 --summary\n1 == 1")
	assert.NotContains(t, stdout, "true")
	assert.Contains(t, stderr, "line 2: time limit reached")
	assert.Equal(t, exitLimit, status)
}

func TestCommandsNeedNoQuotesAmongStatements(t *testing.T) {
	stdout, stderr, _ := runText(t, "list atoms (1 3) --count\n$ schub eval S[1 3 2] - x1")
	assert.Equal(t, "2\nx2\n", stdout, stderr)
}

func TestHelpIsAskedForInSeveralWays(t *testing.T) {
	for _, text := range []string{"help InvF", "help(InvF)", "InvF?", " ?InvF"} {
		assert.Equal(t, "help InvF", asHelp(text))
	}
}

func TestSplitWords(t *testing.T) {
	words, err := splitWords(`a  'b "c"' "1,2'" '' --x='y z' 3,5',4'`)
	require.NoError(t, err)
	assert.Equal(t, []string{"a", `b "c"`, "1,2'", "", "--x=y z", "3,5',4'"}, words)
}

func TestWorkThatCannotPollIsAbandoned(t *testing.T) {
	t.Parallel()
	var shown strings.Builder
	in := interpreter{out: &shown}
	release, ended := make(chan struct{}), make(chan struct{})
	err := in.abandonIfOverdue(t.Context(), func(ctx context.Context, out io.Writer) error {
		defer close(ended)
		_, stop := (&limits{timeout: time.Millisecond}).impose(ctx)
		defer stop()
		_, _ = io.WriteString(out, "early")
		<-release
		_, err := io.WriteString(out, "late")
		return err
	})
	close(release)
	<-ended
	require.ErrorContains(t, err, "time limit reached")
	assert.Equal(t, "early\n", shown.String())
}

func TestPromptCompletes(t *testing.T) {
	root := rootCommand()
	root.InitDefaultHelpCmd()
	in := newInterpreter(root, new(options))
	_, err := in.execute(t.Context(), statement{text: "mine = 1"})
	require.NoError(t, err)
	for line, want := range map[string]string{
		"2*Inv|":                     "2*InvF[",
		"β + inv_c| + 1":             "β + inv_code( + 1",
		"1+min|":                     "1+mine",
		"veri|":                      "verify ",
		"verify schubert-k|":         "verify schubert-key",
		"table S --fac|":             "table S --factor",
		"table S --summary --thr|":   "table S --summary --threads",
		"table S --to ke|":           "table S --to key",
		"table --for 'w in permuta|": "table --for 'w in permutations(",
		"run testd|":                 "run testdata" + string(filepath.Separator),
		"table S --from run_t|":      "table S --from run_test.go",
		"basis Las|":                 "basis Lascoux",
		"format j|":                  "format json",
		"help reduced-w|":            "help reduced-words",
	} {
		before, after, _ := strings.Cut(line, "|")
		head, found, tail := in.complete(before+after, len([]rune(before)))
		for i := range found {
			found[i] = head + found[i] + tail
		}
		assert.Contains(t, found, want)
	}
}
