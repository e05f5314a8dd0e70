package cli

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"io"
	"runtime"
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"github.com/schubkit/schubkit/internal/catalog"
	"github.com/schubkit/schubkit/internal/expr"
	"github.com/schubkit/schubkit/internal/lazy"
	"github.com/schubkit/schubkit/internal/syntax"
	"github.com/schubkit/schubkit/internal/value"
)

// An interpreter runs statements, and keeps their definitions and settings.
type interpreter struct {
	root        *cobra.Command
	out, errs   io.Writer
	options     options
	result      resultFlags
	scope       expr.Scope
	definitions []binding
	// supervise runs a computation, which prints to the writer that it is given.
	supervise func(context.Context, computation) error
}

// A computation changes nothing in the interpreter, so that it can be abandoned.
type computation func(ctx context.Context, out io.Writer) error

// A binding is a definition, as its statement without "let".
type binding struct {
	statement
	name string
	used bool
}

func newInterpreter(cmd *cobra.Command, o *options) *interpreter {
	in := &interpreter{root: cmd.Root(), out: cmd.OutOrStdout(), errs: cmd.ErrOrStderr(), options: *o}
	in.supervise = func(ctx context.Context, c computation) error { return c(ctx, in.out) }
	return in
}

// isCommand reports whether a line that starts with word is a setting or a command.
func (in *interpreter) isCommand(word string) bool {
	return catalog.Find(settings, word) != nil || subcommand(in.root, word) != nil
}

// execute runs one statement, and reports whether it was a check. If that is false, the error is errFalse.
func (in *interpreter) execute(ctx context.Context, s statement) (checked bool, err error) {
	word, rest := splitLeadingWord(s.text)
	if setting := catalog.Find(settings, word); setting != nil {
		return false, setting.apply(in, strings.TrimSpace(strings.TrimPrefix(rest, "=")))
	}
	if head := definitionHead().FindStringSubmatchIndex(s.text); head != nil {
		return false, in.define(s, head)
	}
	in.noteUses(s.text)
	if subcommand(in.root, word) != nil {
		return in.command(ctx, word, rest)
	}
	checked, err = in.evaluate(ctx, s.text)
	if _, placed := errors.AsType[*syntax.Error](err); placed && word != "" {
		err = cmp.Or(in.misspeltCommand(word), err)
	}
	return checked, err
}

// define adds a definition. The positions in head are those of definitionHead.
func (in *interpreter) define(s statement, head []int) error {
	name := s.text[head[4]:head[5]]
	if head[2] >= 0 {
		s.text = s.text[:head[2]] + strings.Repeat(" ", len("let")) + s.text[head[2]+len("let"):]
	}
	if in.isCommand(name) {
		return fmt.Errorf("%s is a command: choose another name", name)
	}
	scope, err := in.scope.Define(s.text)
	if err != nil {
		return err
	}
	in.noteUses(s.text[head[5]:])
	// In a file, "left = right" after both are defined would pass for an identity and check nothing.
	if old := in.binding(name); old != nil && !old.used && s.file != "" && old.file == s.file && old.line < s.line {
		return fmt.Errorf("%s is defined again, but its value from line %d was never used: write == for an identity", name, old.line)
	}
	in.scope, in.definitions = scope, append(in.definitions, binding{statement: s, name: name})
	return nil
}

// binding returns the definition that a name has now, or nil.
func (in *interpreter) binding(name string) *binding {
	for k, b := range slices.Backward(in.definitions) {
		if b.name == name {
			return &in.definitions[k]
		}
	}
	return nil
}

var namePattern = lazy.Regexp(`\pL[\pL\d_]*`)

func (in *interpreter) noteUses(text string) {
	if len(in.definitions) == 0 {
		return
	}
	for _, name := range namePattern().FindAllString(text, -1) {
		if b := in.binding(name); b != nil {
			b.used = true
		}
	}
}

// evaluate prints the value of an expression.
func (in *interpreter) evaluate(ctx context.Context, text string) (checked bool, err error) {
	resolve, err := in.result.resolver(true)
	if err != nil {
		return false, err
	}
	o, scope, isTruth := in.options, in.scope, false
	err = in.supervise(ctx, func(ctx context.Context, out io.Writer) error {
		cmd := &cobra.Command{Use: "eval"}
		cmd.SetContext(ctx)
		cmd.SetOut(out)
		return o.run(func(ctx context.Context, j *job, _ []string) error {
			result, err := evaluate(ctx, scope, text, resolve)
			if err != nil {
				return err
			}
			_, isTruth = result.(value.Truth)
			return j.printResult(result, false)
		})(cmd, nil)
	})
	return errors.Is(err, errFalse) || err == nil && isTruth, err
}

// command runs a command of schub, with the settings as the defaults of its flags.
func (in *interpreter) command(ctx context.Context, name, rest string) (checked bool, err error) {
	if name == "run" {
		return false, errors.New("a file cannot run another")
	}
	words, err := splitWords(rest)
	if err != nil {
		return false, err
	}
	if name == "eval" && len(words) > 1 && !slices.ContainsFunc(words, isFlag) {
		words = []string{strings.Join(words, " ")} // no shell is here to make quotes necessary
	}
	args := []string{name}
	hasSet := slices.ContainsFunc(words, func(w string) bool { return w == "--for" || strings.HasPrefix(w, "--for=") })
	if subcommand(in.root, name).Flag("let") != nil && (hasSet || name == "eval" || name == "pfaffian") {
		for _, b := range in.definitions {
			args = append(args, "--let", b.text)
		}
	}
	o := new(options)
	root := rootWith(o)
	*o = in.options
	o.inherited = len(in.definitions)
	root.SetArgs(separateFlags(root, append(args, words...)))
	root.SetIn(noInput{})
	root.SetErr(in.errs)
	defer runtime.GOMAXPROCS(runtime.GOMAXPROCS(0))
	err = in.supervise(ctx, func(ctx context.Context, out io.Writer) error {
		root.SetOut(out)
		return guarded(func() error { return root.ExecuteContext(ctx) })
	})
	return errors.Is(err, errFalse) || err == nil && name == "verify" && len(words) > 0, err
}

// noInput is the standard input of a command among statements.
type noInput struct{}

func (noInput) Read([]byte) (int, error) { return 0, errors.New("it holds the statements") }

// A locatedError is an error with its place in a file.
type locatedError struct {
	message string
	err     error
}

func (e locatedError) Error() string { return e.message }
func (e locatedError) Unwrap() error { return e.err }

// locate gives an error of s its file, line and column. A fault in the body of
// a definition shows only when that is used, and is placed in the definition.
func (in *interpreter) locate(s statement, err error) error {
	message, place := err.Error(), fmt.Sprintf("%s, line %d", s.file, s.line)
	if fault, ok := errors.AsType[*syntax.Error](err); ok {
		source := s
		for _, b := range in.definitions {
			if b.text == fault.Source && s.text != fault.Source {
				source = b.statement
			}
		}
		if source.text == fault.Source && source.file != "" {
			line, column := fault.Position()
			message = strings.Replace(message, fault.Error(), fault.Err.Error(), 1)
			if source != s && s.file != "" {
				message += fmt.Sprintf(" (used on line %d)", s.line)
			}
			return locatedError{fmt.Sprintf("%s, line %d, column %d: %s", source.file, source.line+line-1, column, message), err}
		}
	}
	if s.file == "" {
		return err
	}
	return locatedError{place + ": " + message, err}
}
