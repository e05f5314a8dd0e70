// Package cli is the schub command. Each subcommand has a file, and a line in commands.
package cli

import (
	"errors"
	"fmt"
	"io"
	"os"

	"github.com/spf13/cobra"

	"github.com/schubkit/schubkit/internal/budget"
	"github.com/schubkit/schubkit/internal/syntax"
	"github.com/schubkit/schubkit/limit"
)

// commands holds the constructors of the subcommands.
var commands = []func(*options) *cobra.Command{
	evalCommand,
	tableCommand,
	verifyCommand,
	pfaffianCommand,
	mergeCommand,
	submitCommand,
	listCommand,
	insertCommand,
	uninsertCommand,
	applyCommand,
	renderCommand,
	crystalCommand,
	drawCommand,
}

// The exit statuses.
const (
	exitDone     = 0
	exitFalse    = 1
	exitBadInput = 2
	exitLimit    = 3
	exitInternal = 70
)

var (
	// errFalse ends a command that has printed the answer "false".
	errFalse = errors.New("the statement is false")
	// errInternal is wrapped by the error that stands for a panic.
	errInternal = errors.New("internal error")
)

// Main runs the command with the given arguments, and returns its exit status.
// It takes charge of the process: its standard files, signals and garbage collector.
func Main(args []string) int {
	root := rootCommand()
	if !isCompletionRequest(args) {
		args = separateFlags(root, args)
	} else {
		registerCompletions(root)
	}
	root.SetArgs(args)
	return report(os.Stderr, guarded(root.Execute))
}

func rootCommand() *cobra.Command { return rootWith(new(options)) }

// rootWith returns the tree of commands, whose common flags are stored in o.
func rootWith(o *options) *cobra.Command {
	root := &cobra.Command{
		Use:   "schub",
		Short: "Exact computation with Schubert polynomials and symmetric functions",
		Long: `Exact computation with Schubert polynomials and symmetric functions.

Without a command, schub opens a prompt, or runs standard input if that is not
a terminal. "schub help NAME" explains any command, family, function or identity.

The exit status is 0 when done, 1 if an identity is false, 2 for bad input, and
3 if a limit of time, memory, size or nesting was reached.`,
		Example: `  schub eval 'InvF[(2,4)(5,7)]'
  schub table S --n 4 --to key`,
		SilenceErrors: true,
		SilenceUsage:  true,
		RunE:          func(cmd *cobra.Command, _ []string) error { return promptOrRun(cmd, o) },
	}
	root.CompletionOptions.DisableDefaultCmd = true
	root.SetFlagErrorFunc(func(cmd *cobra.Command, err error) error {
		return fmt.Errorf("%w (see %q)", err, cmd.CommandPath()+" --help")
	})
	o.register(root)
	for _, command := range commands {
		root.AddCommand(command(o))
	}
	// These use the tree itself, so commands cannot hold them.
	root.AddCommand(runCommand(o), versionCommand(o), completionCommand())
	root.SetHelpCommand(helpCommand())
	root.Flags().Bool("version", false, "print the version")
	return root
}

// guarded calls run, and turns an abort or any other panic into an error.
func guarded(run func() error) (err error) {
	defer func() {
		if r := recover(); r != nil {
			err = fmt.Errorf("%w: %v; please report it with this command line", errInternal, r)
		}
	}()
	defer budget.Catch(&err)
	return run()
}

// report prints err, with its place if it has one, and returns the exit status for it.
func report(w io.Writer, err error) int {
	switch {
	case err == nil:
		return exitDone
	case errors.Is(err, errFalse):
		return exitFalse
	}
	fmt.Fprintf(w, "schub: %v\n", err)
	if placed, ok := errors.AsType[*syntax.Error](err); ok && placed.Source != "" {
		text, carets := placed.Excerpt()
		fmt.Fprintf(w, "  %s\n  %s\n", text, carets)
	}
	switch {
	case errors.Is(err, limit.ErrMemory):
		fmt.Fprintln(w, "The flag --max-memory sets this limit.")
		return exitLimit
	case limit.Reached(err):
		return exitLimit
	case errors.Is(err, errInternal):
		return exitInternal
	}
	return exitBadInput
}
