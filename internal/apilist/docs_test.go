package main

import (
	"os"
	"path"
	"path/filepath"
	"regexp"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
)

var (
	// declared matches a line of the list: its package, the receiver of a method, and the name.
	declared = regexp.MustCompile(`^(\S+): \w+ (?:\(\*?(\w+)\S*\) )?([\w.]+)`)
	// code matches Go blocks, other blocks, which are passed over, and inline code.
	code = regexp.MustCompile("(?s)```go\n(.*?)```|```.*?```|`([^`]+)`")
	// qualified matches names such as poly.X, Perm.Length and kcore.Kind.Strips.
	qualified = regexp.MustCompile(`\b\w+(?:\.[A-Z]\w*)+`)
	// bare matches inline code that is one name in mixed case.
	bare = regexp.MustCompile(`^[A-Z]\w*[a-z]\w*$`)
)

// names holds every way to cite what the module exports, and says what kind of thing each is.
type names map[string]string

func readNames(lines []string) names {
	all := names{}
	for _, line := range lines {
		m := declared.FindStringSubmatch(line)
		parts := strings.Split(path.Join(path.Base(m[1]), m[2], strings.ReplaceAll(m[3], ".", "/")), "/")
		all[parts[0]] = "scope"
		for i := range parts {
			name := strings.Join(parts[i:], ".")
			if strings.Contains(line, ": type ") {
				all[name] = "scope"
			} else if all[name] == "" {
				all[name] = "value"
			}
		}
	}
	return all
}

// missing returns the Go names on a page that the module does not export. What follows a variable,
// as in schubert.S.At, need only be exported somewhere, and names from other modules are passed over.
func (all names) missing(page string) (wrong []string) {
	for _, m := range code.FindAllStringSubmatch(page, -1) {
		if bare.MatchString(m[2]) && all[m[2]] == "" {
			wrong = append(wrong, m[2])
		}
		for _, name := range qualified.FindAllString(m[1]+m[2], -1) {
			parts := strings.Split(name, ".")
			if all[parts[0]] == "" && !bare.MatchString(parts[0]) {
				continue
			}
			known := parts[0]
			for _, part := range parts[1:] {
				if all[known] == "value" {
					known = part
				} else {
					known += "." + part
				}
			}
			if all[known] == "" {
				wrong = append(wrong, name)
			}
		}
	}
	return wrong
}

func TestDocsCiteOnlyExportedNames(t *testing.T) {
	lines, err := list(os.DirFS("../.."))
	require.NoError(t, err)
	all := readNames(lines)
	require.Equal(t, []string{"Nothing", "poly.Nothing", "Perm.Pow", "schubert.S.Nothing"}, all.missing(
		"`Atoms`, `Nothing`, `poly.Nothing`, `Perm.Pow`, `perm.Perm.Length`\n```go\nfmt.Println(schubert.S.At, schubert.S.Nothing)\n```"))

	pages, err := filepath.Glob("../../docs/*.md")
	require.NoError(t, err)
	require.NotEmpty(t, pages)
	for _, page := range append(pages, "../../README.md") {
		text, err := os.ReadFile(page)
		require.NoError(t, err)
		assert.Empty(t, all.missing(strings.ReplaceAll(string(text), "\r\n", "\n")), page)
	}
}
