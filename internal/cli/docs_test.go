package cli

import (
	"errors"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
)

// TestDocs runs the console blocks of each page, in order and in one empty folder, and compares the output.
// "$ cat FILE" makes a file that is not there yet from the lines that follow. An output line "…" stands
// for any number of lines. Commands that are slow, or that print times, belong in sh blocks.
func TestDocs(t *testing.T) {
	pages, err := filepath.Glob("../../docs/*.md")
	require.NoError(t, err)
	require.NotEmpty(t, pages)
	for _, page := range append(pages, "../../README.md") {
		t.Run(filepath.Base(page), func(t *testing.T) {
			t.Parallel()
			sh := shell{dir: t.TempDir()}
			for _, c := range consoleCommands(readPage(t, page)) {
				if name, ok := strings.CutPrefix(c.command, "cat "); ok && !strings.ContainsAny(name, " *") {
					if _, err := os.Stat(filepath.Join(sh.dir, name)); err != nil {
						require.NoError(t, os.WriteFile(filepath.Join(sh.dir, name), []byte(c.output), 0o600))
					}
				}
				got, err := sh.run(c.command)
				require.NoError(t, err, "line %d: %s", c.line, c.command)
				if !matchesShown(c.output, got) {
					assert.Equal(t, c.output, got, "line %d: %s", c.line, c.command)
				}
			}
		})
	}
}

func TestHelpExamples(t *testing.T) {
	root := rootCommand()
	root.InitDefaultHelpCmd()
	for _, cmd := range append(root.Commands(), root) {
		t.Run(cmd.Name(), func(t *testing.T) {
			t.Parallel()
			require.Contains(t, cmd.Example, cmd.CommandPath(), "the help has no example")
			sh := shell{dir: t.TempDir()}
			// The lines that are indented further show the output of the command above them.
			for _, step := range exampleStep.FindAllStringSubmatch(strings.ReplaceAll(cmd.Example, "\\\n", " ")+"\n", -1) {
				line, shown := step[1], strings.ReplaceAll("\n"+step[2], "\n    ", "\n")[1:]
				if !strings.Contains(line, "--dry-run") {
					line = strings.Replace(line, "schub submit", "schub submit --dry-run", 1)
				}
				got, err := sh.run(line)
				require.NoError(t, err, line)
				assert.Zero(t, sh.status, "%s\n%s", line, got)
				assert.True(t, shown == "" || matchesShown(shown, got), "%s\n%s", line, got)
			}
		})
	}
}

var exampleStep = regexp.MustCompile(`(.+)\n((?:    .*\n)*)`)

func TestConsoleBlocksAreRead(t *testing.T) {
	page := "```sh\n$ slow\n```\n```console\n$ one \\\n  more\n1\n\n2\n$ two\n```\ntext\n"
	assert.Equal(t, []shownCommand{{5, "one    more", "1\n\n2\n"}, {10, "two", ""}}, consoleCommands(page))
	assert.True(t, matchesShown("a\n…\nd\n", "a  \nb\nc\nd\n"))
	assert.False(t, matchesShown("a\n…\nd\n", "a\nb\nd\ne\n"))
	assert.False(t, matchesShown("a\n", "b\na\n"))
}

func readPage(t *testing.T, path string) string {
	t.Helper()
	data, err := os.ReadFile(path)
	require.NoError(t, err)
	return strings.ReplaceAll(string(data), "\r\n", "\n")
}

type shownCommand struct {
	line            int
	command, output string
}

func consoleCommands(page string) (all []shownCommand) {
	inside, last := false, new(shownCommand)
	for i, line := range strings.Split(page, "\n") {
		switch {
		case strings.HasPrefix(line, "```"):
			inside, last = line == "```console", new(shownCommand)
		case !inside:
		case strings.HasSuffix(last.command, `\`):
			last.command = strings.TrimSuffix(last.command, `\`) + " " + line
		case strings.HasPrefix(line, "$ "):
			all = append(all, shownCommand{line: i + 1, command: line[2:]})
			last = &all[len(all)-1]
		default:
			last.output += line + "\n"
		}
	}
	return all
}

var trailingSpace = regexp.MustCompile(`(?m) +$`)

func matchesShown(shown, got string) bool {
	pattern := regexp.QuoteMeta(trailingSpace.ReplaceAllString(shown, ""))
	pattern = regexp.MustCompile(`(?m)^…\n`).ReplaceAllLiteralString(pattern, `(?:.*\n)*`)
	return regexp.MustCompile(`\A` + pattern + `\z`).MatchString(trailingSpace.ReplaceAllString(got, ""))
}

// A shell runs the little that the pages use, on any system: schub, cat, echo, printf,
// head and tail, with quotes, comments, pipes, > and $?.
type shell struct {
	dir    string
	status int
}

// shellNoise matches quoted text, which stays, and a comment, which goes.
var shellNoise = regexp.MustCompile(`('[^']*'|"[^"]*")|(?:^|\s)#.*`)

// run returns what a terminal would show.
func (sh *shell) run(line string) (shown string, err error) {
	line = shellNoise.ReplaceAllString(line, "$1")
	if strings.ContainsAny(shellNoise.ReplaceAllString(line, ""), `'"();&`) {
		return "", errors.New("a shell would not take this as one plain command: mind the quotes")
	}
	words, err := splitWords(strings.Replace(line, "go run ./cmd/schub", "schub", 1))
	if err != nil {
		return "", err
	}
	var target, piped string
	if n := len(words) - 2; n > 0 && words[n] == ">" {
		words, target = words[:n], words[n+1]
	}
	for len(words) > 0 {
		n := slices.Index(append(words, "|"), "|")
		var stdout, terminal strings.Builder
		out := &stdout
		if n == len(words) && target == "" {
			out = &terminal
		}
		if err := sh.program(words[:n], piped, out, &terminal); err != nil {
			return "", err
		}
		words, piped, shown = words[min(n+1, len(words)):], stdout.String(), shown+terminal.String()
	}
	if target != "" {
		err = os.WriteFile(filepath.Join(sh.dir, target), []byte(piped), 0o600)
	}
	return shown, err
}

func (sh *shell) program(words []string, stdin string, stdout, stderr *strings.Builder) error {
	args, status := words[1:], sh.status
	sh.status = 0
	switch words[0] {
	case "schub":
		cmd := exec.Command("schub", sh.expand(args)...)
		cmd.Dir, cmd.Stdin, cmd.Stdout, cmd.Stderr = sh.dir, strings.NewReader(stdin), stdout, stderr
		// With no PATH, an example cannot start another program: above all, it submits no job to a cluster.
		cmd.Env = append(os.Environ(), "PATH=")
		if err := cmd.Run(); cmd.ProcessState == nil {
			return err
		}
		sh.status = cmd.ProcessState.ExitCode()
	case "echo":
		fmt.Fprintln(stdout, strings.ReplaceAll(strings.Join(args, " "), "$?", strconv.Itoa(status)))
	case "printf":
		stdout.WriteString(strings.NewReplacer(`\n`, "\n", `\t`, "\t").Replace(strings.Join(args, "")))
	case "cat":
		data, err := os.ReadFile(filepath.Join(sh.dir, strings.Join(args, " ")))
		stdout.Write(data)
		return err
	case "head", "tail":
		n, err := strconv.Atoi(strings.TrimLeft(strings.Join(args, ""), "-n"))
		lines := slices.Collect(strings.Lines(stdin))
		if n = min(n, len(lines)); words[0] == "tail" {
			lines = lines[len(lines)-n:]
		}
		stdout.WriteString(strings.Join(lines[:n], ""))
		return err
	default:
		return fmt.Errorf("this test cannot run %s: show it in an sh block", words[0])
	}
	return nil
}

// expand replaces a pattern such as part*.jsonl by the files that match it.
func (sh *shell) expand(args []string) (expanded []string) {
	for _, arg := range args {
		paths, _ := filepath.Glob(filepath.Join(sh.dir, arg))
		if !strings.Contains(arg, "*") || paths == nil {
			expanded = append(expanded, arg)
			continue
		}
		for _, path := range paths {
			expanded = append(expanded, strings.TrimPrefix(path, sh.dir+string(filepath.Separator)))
		}
	}
	return expanded
}
