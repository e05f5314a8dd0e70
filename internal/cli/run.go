package cli

import (
	"context"
	"errors"
	"fmt"
	"strings"

	"github.com/spf13/cobra"

	"github.com/schubkit/schubkit/internal/syntax"
	"github.com/schubkit/schubkit/internal/userfile"
	"github.com/schubkit/schubkit/limit"
)

func runCommand(o *options) *cobra.Command {
	var (
		lets letFlags
		to   string
	)
	cmd := &cobra.Command{
		Use:   "run [FILE]",
		Short: "Run a file of definitions, expressions and identities",
		Long: `Run a file, or standard input, as if its lines were typed at the prompt. A false
identity is reported with its line, the run goes on, and the exit status is 1.
Any other error ends the run. --timeout bounds the whole file.

A comment starts with #. A statement goes on to the next line inside brackets,
after an operator, or after a backslash.` + section("Statements", statementLines()),
		Example: `  echo 'InvS[321] == S[231] + S[312]' > paper.schub
  schub run paper.schub
  echo 'S[132]^2' | schub run --to S
    S[2,3,1] + S[1,4,2,3]`,
		Args: func(_ *cobra.Command, args []string) error {
			if len(args) > 1 {
				return errors.New("run takes one file, as in: schub run paper.schub")
			}
			return nil
		},
	}
	lets.register(cmd)
	cmd.Flags().StringVar(&to, "to", "", "start with the basis `BASIS`")
	cmd.RunE = func(cmd *cobra.Command, args []string) error {
		in := newInterpreter(cmd, o)
		in.result.to = to
		_, err := in.result.basis()
		if err != nil {
			return err
		}
		if in.scope, err = lets.scope(); err != nil {
			return err
		}
		for k, name := range in.scope.Names() {
			in.definitions = append(in.definitions, binding{statement: statement{text: lets[k]}, name: name})
		}
		return in.runPath(cmd, append(args, "-")[0])
	}
	return cmd
}

// errNoStatement keeps a file that has lost its content from passing as true.
var errNoStatement = errors.New("there is no statement to run")

// runPath runs a file, or standard input for "-", all within the timeout.
func (in *interpreter) runPath(cmd *cobra.Command, path string) error {
	if err := setFormat(in, in.options.format); err != nil {
		return err
	}
	ctx, stop := in.options.limits.impose(cmd.Context())
	defer stop()
	in.options.limits.timeout = 0
	f, err := userfile.Read(path, cmd.InOrStdin())
	if err != nil {
		return err
	}
	return in.runFile(ctx, f)
}

// runFile runs every statement of f, and returns errFalse if a check was false.
func (in *interpreter) runFile(ctx context.Context, f userfile.File) error {
	all, err := statements(f, in.isCommand)
	if err != nil {
		return err
	}
	if len(all) == 0 {
		return fmt.Errorf("%s: %w", f.Name, errNoStatement)
	}
	var checks, failures int
	for k, s := range all {
		checked, err := in.execute(ctx, s)
		if checked {
			checks++
		}
		switch {
		case errors.Is(err, errFalse):
			failures++
			fmt.Fprintf(in.errs, "%s, line %d is false: %s\n", f.Name, s.line, syntax.Shorten(strings.Join(strings.Fields(s.text), " ")))
		case err != nil && k == 0 && !limit.Reached(err) && !strings.ContainsAny(s.text, "=[*+"):
			return fmt.Errorf("%w; if this line is a title, start it with #", in.locate(s, err))
		case err != nil:
			return in.locate(s, err)
		}
	}
	if checks > 0 {
		fmt.Fprintf(in.errs, "%s: %d true, %d false\n", f.Name, checks-failures, failures)
	}
	if failures > 0 {
		return errFalse
	}
	return nil
}
