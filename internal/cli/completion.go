package cli

import (
	"cmp"
	"errors"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"unicode"

	"github.com/spf13/cobra"
	"github.com/spf13/pflag"

	"github.com/schubkit/schubkit/internal/catalog"
)

func completionCommand() *cobra.Command {
	return &cobra.Command{
		Use:   "completion {bash | zsh | fish | powershell}",
		Short: "Print a script that makes a shell complete commands, flags and names",
		Long: `Print a script that makes a shell complete commands, flags and names.
To load it, put its line in the shell's startup file:

  bash        source <(schub completion bash)      (needs the package bash-completion)
  zsh         source <(schub completion zsh)       (after compinit)
  fish        schub completion fish | source
  powershell  schub completion powershell | Out-String | Invoke-Expression`,
		Example:   "  schub completion bash > schub.bash",
		ValidArgs: []string{"bash", "zsh", "fish", "powershell"},
		RunE: func(cmd *cobra.Command, args []string) error {
			switch root, out := cmd.Root(), cmd.OutOrStdout(); strings.Join(args, " ") {
			case "bash":
				return root.GenBashCompletionV2(out, true)
			case "zsh":
				return root.GenZshCompletion(out)
			case "fish":
				return root.GenFishCompletion(out, true)
			case "powershell":
				return root.GenPowerShellCompletionWithDesc(out)
			}
			return errors.New("completion takes one shell: bash, zsh, fish or powershell")
		},
	}
}

// isCompletionRequest reports whether a shell is asking what a word could be.
func isCompletionRequest(args []string) bool {
	return len(args) > 0 && (args[0] == cobra.ShellCompRequestCmd || args[0] == cobra.ShellCompNoDescRequestCmd)
}

// registerCompletions tells cobra the names that arguments and flags take.
// An argument or a flag that its usage calls FILE is left to the shell.
func registerCompletions(root *cobra.Command) {
	root.InitDefaultHelpCmd()
	for _, cmd := range append(root.Commands(), root) {
		cmd.LocalFlags().VisitAll(func(f *pflag.Flag) {
			if param, _ := pflag.UnquoteUsage(f); f.NoOptDefVal == "" && param != "FILE" && param != "DIR" {
				// The only error is for a flag that has its own completion already.
				_ = cmd.RegisterFlagCompletionFunc(f.Name, func(_ *cobra.Command, _ []string, prefix string) ([]string, cobra.ShellCompDirective) {
					if own, ok := cmd.Annotations[formatsKey]; ok && f.Name == "format" {
						return strings.Split(own, ", "), cobra.ShellCompDirectiveNoFileComp
					}
					return described(flagValues(f.Name), prefix), cobra.ShellCompDirectiveNoFileComp
				})
			}
		})
		if cmd == root || cmd.ValidArgs != nil || cmd.ValidArgsFunction != nil || strings.Contains(cmd.Use, "FILE") && firstArguments(root, cmd.Name()) == nil {
			continue
		}
		cmd.ValidArgsFunction = func(_ *cobra.Command, args []string, prefix string) ([]string, cobra.ShellCompDirective) {
			if len(args) > 0 {
				return nil, cobra.ShellCompDirectiveNoFileComp
			}
			return described(firstArguments(root, cmd.Name()), prefix), cobra.ShellCompDirectiveNoFileComp
		}
	}
}

// described returns the names that start with prefix, each with its description.
func described(table []catalog.Entry, prefix string) (found []string) {
	for _, e := range table {
		if _, doc := e.Help(); strings.HasPrefix(e.Key(), prefix) {
			found = append(found, cobra.CompletionWithDesc(e.Key(), doc))
		}
	}
	return found
}

// firstArguments returns the names that can follow a command.
func firstArguments(root *cobra.Command, command string) (all []catalog.Entry) {
	if command == "help" {
		all = entries(commandEntries(root))
	}
	for _, table := range glossary() {
		if command == "help" || slices.Contains(table.commands, command) {
			all = append(all, table.entries...)
		}
	}
	return all
}

// flagValues returns the names that can follow a flag.
func flagValues(flag string) []catalog.Entry {
	for _, table := range glossary() {
		if table.flag == flag && flag != "" {
			return table.entries
		}
	}
	return nil
}

// complete is the completer of the prompt. The cursor is after the given number of characters.
func (in *interpreter) complete(line string, cursor int) (head string, found []string, tail string) {
	runes := []rune(line)
	before, tail := string(runes[:cursor]), string(runes[cursor:])
	head = strings.TrimRightFunc(before, func(r rune) bool { return !unicode.IsSpace(r) })
	names := in.commandWords(strings.Fields(head), before[len(head):])
	if names == nil {
		head = strings.TrimRightFunc(before, func(r rune) bool { return unicode.IsLetter(r) || r == '_' })
		names = in.expressionWords(strings.TrimSpace(head) == "")
	}
	for _, name := range names {
		if strings.HasPrefix(name, before[len(head):]) {
			found = append(found, name)
		}
	}
	slices.Sort(found)
	return head, slices.Compact(found), tail
}

// commandWords returns what can follow the words of a command or a setting, or nil for an expression.
func (in *interpreter) commandWords(earlier []string, word string) (names []string) {
	if len(earlier) > 0 && earlier[0] == "schub" {
		earlier = earlier[1:]
	}
	if len(earlier) == 0 || !in.isCommand(earlier[0]) {
		return nil
	}
	var table []catalog.Entry
	switch cmd, last := subcommand(in.root, earlier[0]), earlier[len(earlier)-1]; {
	case strings.ContainsAny(word, `'"`):
	case cmd != nil && strings.HasPrefix(word, "--"):
		add := func(f *pflag.Flag) { names = append(names, "--"+f.Name) }
		cmd.LocalFlags().VisitAll(add)
		cmd.InheritedFlags().VisitAll(add)
	case slices.Contains([]string{"run", "pfaffian", "render", "--from", "--out"}, last) || earlier[0] == "merge":
		return fileNames(word)
	case last == "basis":
		table, names = flagValues("to"), []string{automatic}
	case last == "format" || isFlag(last):
		table = flagValues(strings.TrimPrefix(last, "--"))
	case len(earlier) == 1:
		table = firstArguments(in.root, last)
	}
	for _, e := range table {
		names = append(names, e.Key())
	}
	return names
}

// fileNames returns the entries of the folder in which a path that is partly typed lies.
func fileNames(typed string) []string {
	folder, start := filepath.Split(typed)
	files, _ := os.ReadDir(cmp.Or(folder, "."))
	names := []string{}
	for _, f := range files {
		name := folder + f.Name()
		if f.IsDir() {
			name += string(filepath.Separator)
		}
		if start != "" || !strings.HasPrefix(f.Name(), ".") {
			names = append(names, name)
		}
	}
	return names
}

// expressionWords returns the names of the language, with the bracket that each takes.
func (in *interpreter) expressionWords(startsLine bool) []string {
	names := append(in.scope.Names(), "beta")
	for _, f := range catalog.Families {
		names = append(names, f.Name+"[")
	}
	for _, f := range catalog.Functions {
		names = append(names, f.Name+"(")
	}
	if startsLine {
		for _, e := range append(entries(commandEntries(in.root)), entries(settings)...) {
			names = append(names, e.Key()+" ")
		}
		names = append(names, "quit")
	}
	return names
}
