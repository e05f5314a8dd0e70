package cli

import (
	"fmt"
	"os"
	"strings"
	"testing"

	"github.com/spf13/cobra"
	"github.com/spf13/pflag"
	"github.com/stretchr/testify/require"

	"github.com/schubkit/schubkit/internal/catalog"
)

const (
	referencePath   = "../../docs/reference.md"
	referenceUpdate = "UPDATE=1 go test ./internal/cli -run Reference"
)

// TestReferenceIsCurrent compares the reference with the tables. With UPDATE=1 it writes the page.
func TestReferenceIsCurrent(t *testing.T) {
	want := reference()
	if os.Getenv("UPDATE") != "" {
		require.NoError(t, os.WriteFile(referencePath, []byte(want), 0o644))
	}
	require.True(t, readPage(t, referencePath) == want, "docs/reference.md is out of date: run %s", referenceUpdate)
}

func reference() string {
	var page markdown
	root := rootCommand()
	root.InitDefaultHelpCmd()
	fmt.Fprintf(&page, "# Reference\n\n<!-- Made from the tables of names by: %s -->\n\n", referenceUpdate)
	page.WriteString("Every name and command of `schub`. `schub help NAME` shows one entry, and\n[conventions.md](conventions.md) has the definitions.\n\n")
	for _, table := range glossary() {
		fmt.Fprintf(&page, "[%s](#%s) · ", table.heading, strings.ReplaceAll(strings.ToLower(table.heading), " ", "-"))
	}
	page.WriteString("[Commands](#commands)\n")
	for _, table := range glossary() {
		page.names(table)
	}
	page.WriteString("\n## Commands\n\nEvery command takes these flags.\n")
	page.flags(root.PersistentFlags())
	for _, cmd := range commandEntries(root) {
		page.command(cmd.Command)
	}
	return page.String()
}

type markdown struct{ strings.Builder }

func (page *markdown) names(table nameTable) {
	fmt.Fprintf(page, "\n## %s\n\nThese are written %s.\n", table.heading, table.use)
	lines, hasIndices := entryLines(table.entries), false
	for i, e := range table.entries {
		if _, hasIndices = e.(catalog.Family); !hasIndices {
			lines[i].meaning = strings.Join(append([]string{lines[i].meaning}, details(e)...), "; ")
		}
	}
	page.table("name", lines)
	if hasIndices {
		page.table("index", indexLines())
	}
}

func (page *markdown) command(cmd *cobra.Command) {
	fmt.Fprintf(page, "\n### schub %s\n\n`schub %s`\n\n%s.\n", cmd.Name(), cmd.Use, plain.Replace(cmd.Short))
	page.flags(cmd.LocalFlags())
	page.WriteString("\n```sh\n")
	for line := range strings.SplitSeq(cmd.Example, "\n") {
		fmt.Fprintln(page, strings.TrimPrefix(line, "  "))
	}
	page.WriteString("```\n")
}

func (page *markdown) flags(flags *pflag.FlagSet) {
	var lines []helpLine
	flags.VisitAll(func(f *pflag.Flag) {
		param, doc := pflag.UnquoteUsage(f)
		if f.NoOptDefVal != "" {
			param = ""
		}
		if !f.Hidden {
			lines = append(lines, helpLine{strings.TrimSpace("--" + f.Name + " " + param), doc})
		}
	})
	page.table("flag", lines)
}

// plain keeps text from being read as Markdown.
var plain = strings.NewReplacer(`\`, `\\`, "|", `\|`, "*", `\*`, "_", `\_`, "<", `\<`, "`", "\\`", "](", `]\(`, "$", `\$`)

func (page *markdown) table(heading string, lines []helpLine) {
	if len(lines) > 0 {
		fmt.Fprintf(page, "\n| %s | meaning |\n|---|---|\n", heading)
	}
	for _, line := range lines {
		fmt.Fprintf(page, "| `%s` | %s |\n", strings.ReplaceAll(line.term, "|", `\|`), plain.Replace(line.meaning))
	}
}
