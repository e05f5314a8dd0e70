package cli

import (
	"errors"
	"slices"
	"strings"

	"github.com/spf13/cobra"
)

// isFlag tells a flag from an argument such as -2,1,3 or -x1 + x2. A flag is -h,
// or two hyphens and a word, with or without "=" and a value.
func isFlag(arg string) bool {
	name, long := strings.CutPrefix(arg, "--")
	name, _, _ = strings.Cut(name, "=")
	return arg == "-h" || long && name != "" && strings.Trim(name, "abcdefghijklmnopqrstuvwxyz-") == ""
}

// separateFlags reorders a command line as the subcommand, its flags, "--" and
// its arguments, so that cobra takes no argument for a flag.
func separateFlags(root *cobra.Command, args []string) []string {
	var (
		cmd                   = root
		path, flags, operands []string
	)
	for i := 0; i < len(args); i++ {
		switch arg := args[i]; {
		case arg == "--":
			operands, i = append(operands, args[i+1:]...), len(args)
		case isFlag(arg):
			flags = append(flags, arg)
			if !takesValue(cmd, arg) {
				continue
			}
			if i++; i == len(args) {
				return append(path, flags...) // for cobra to report the missing value
			}
			flags = append(flags, args[i])
		case len(operands) == 0 && subcommand(cmd, arg) != nil:
			if cmd, path = subcommand(cmd, arg), append(path, arg); cmd.DisableFlagParsing {
				return slices.Concat(path, flags, args[i+1:])
			}
		default:
			operands = append(operands, arg)
		}
	}
	if cmd == root {
		return args
	}
	return slices.Concat(path, flags, []string{"--"}, operands)
}

func subcommand(cmd *cobra.Command, name string) *cobra.Command {
	for _, sub := range cmd.Commands() {
		if sub.Name() == name {
			return sub
		}
	}
	return nil
}

// takesValue reports whether the word after a flag belongs to it. A flag may
// come before the subcommand that defines it.
func takesValue(cmd *cobra.Command, flag string) bool {
	if f := cmd.Flag(strings.TrimPrefix(flag, "--")); f != nil {
		return f.NoOptDefVal == ""
	}
	return slices.ContainsFunc(cmd.Commands(), func(sub *cobra.Command) bool { return takesValue(sub, flag) })
}

// oneArgument refuses any other number of arguments with the given message.
func oneArgument(message string) cobra.PositionalArgs {
	return func(_ *cobra.Command, args []string) error {
		if len(args) != 1 {
			return errors.New(message)
		}
		return nil
	}
}
