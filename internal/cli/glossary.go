package cli

import (
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"github.com/schubkit/schubkit/internal/catalog"
	"github.com/schubkit/schubkit/internal/output"
	"github.com/schubkit/schubkit/internal/syntax"
)

// A nameTable is one table of names. Help on a name, completion and the reference are made from them.
type nameTable struct {
	heading, use string
	// commands take a name of the table as their first argument, and flag as its value.
	commands []string
	flag     string
	entries  []catalog.Entry
}

func glossary() []nameTable {
	return []nameTable{
		{"Families", "in an expression, or after table", []string{"table"}, "", entries(catalog.Families)},
		{"Functions", "in an expression", nil, "", entries(catalog.Functions)},
		{"Bases", "after --to", nil, "to", entries(catalog.Bases)},
		{"Filters", "after --where", nil, "where", entries(catalog.Filters)},
		{"Formats", "after --format", nil, "format", entries(output.Formats)},
		{"Identities", "after verify", []string{"verify"}, "", entries(namedIdentities())},
		{"Lists", "after list", []string{"list"}, "", entries(catalog.Lists)},
		{"Insertions", "after insert or uninsert", []string{"insert", "uninsert"}, "", entries(catalog.Insertions)},
		{"Operators", "after apply", []string{"apply"}, "", entries(catalog.Operators)},
		{"Settings", "at the prompt, or in a file for run", nil, "", entries(settings)},
	}
}

func entries[E catalog.Entry](table []E) []catalog.Entry {
	all := make([]catalog.Entry, len(table))
	for i, e := range table {
		all[i] = e
	}
	return all
}

// details returns what there is to say of an entry beyond its line of help.
func details(e catalog.Entry) (lines []string) {
	switch e := e.(type) {
	case catalog.Family:
		lines = append(lines, fmt.Sprintf("%s is %s: %s", e.Index.Letter, e.Index.Noun, e.Index.Doc))
	case namedIdentity:
		lines = append(lines, "checked on "+e.Range())
	case choice:
		for _, f := range e.Options() {
			lines = append(lines, strings.TrimSpace("--"+f.Name+" "+f.Param)+": "+strings.ReplaceAll(f.Doc, "`", ""))
		}
	}
	return lines
}

func helpCommand() *cobra.Command {
	return &cobra.Command{
		Use:     "help [NAME]",
		Short:   "Explain a command, family, function or identity",
		Long:    "Explain a command or any other name. A word that is no name is looked for in the descriptions.",
		Example: "  schub help table\n  schub help InvF\n  schub help Grothendieck",
		RunE: func(cmd *cobra.Command, args []string) error {
			name, about := strings.Join(args, " "), cmd.Root()
			if name != "" {
				about = subcommand(about, name)
			}
			if about != nil {
				about.InitDefaultHelpFlag()
				return about.Help()
			}
			text, err := explain(cmd.Root(), name)
			fmt.Fprint(cmd.OutOrStdout(), text)
			return err
		},
	}
}

// explain returns every meaning of a name, or else the entries that mention it.
func explain(root *cobra.Command, name string) (string, error) {
	if i := strings.IndexAny(name, "[("); i > 0 {
		name = name[:i]
	}
	var meanings, mentions strings.Builder
	known := entries(commandEntries(root))
	for _, table := range glossary() {
		known = append(known, table.entries...)
		var lines []helpLine
		for _, e := range table.entries {
			usage, doc := e.Help()
			if e.Key() == name {
				fmt.Fprintf(&meanings, "%s, %s\n  %s\n", usage, table.use, strings.Join(slices.Insert(details(e), 0, doc), "\n  "))
			} else if strings.Contains(strings.ToLower(usage+" "+doc), strings.ToLower(name)) {
				lines = append(lines, helpLine{usage, doc})
			}
		}
		if lines != nil {
			mentions.WriteString(section(table.heading, lines))
		}
	}
	switch {
	case meanings.Len() > 0:
		return meanings.String(), nil
	case mentions.Len() > 0:
		return strings.TrimSpace(mentions.String()) + "\n", nil
	}
	return "", errors.New(syntax.Unknown("name", name, catalog.Keys(known), `"schub help" lists the commands, and "schub help eval" the names in expressions`))
}

// A commandEntry is a command as an entry of a table.
type commandEntry struct{ *cobra.Command }

func (c commandEntry) Key() string               { return c.Name() }
func (c commandEntry) Help() (usage, doc string) { return c.Use, c.Short }

func commandEntries(root *cobra.Command) (all []commandEntry) {
	for _, cmd := range root.Commands() {
		if !cmd.Hidden {
			all = append(all, commandEntry{cmd})
		}
	}
	return all
}
