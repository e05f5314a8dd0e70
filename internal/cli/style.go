package cli

import (
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"github.com/schubkit/schubkit/internal/catalog"
	"github.com/schubkit/schubkit/internal/output"
	"github.com/schubkit/schubkit/internal/seq"
	"github.com/schubkit/schubkit/internal/typeset"
)

// styleFlags are the flags that adjust a format.
type styleFlags struct {
	typeset.Style
	notation string
}

func (s *styleFlags) register(root *cobra.Command) {
	flags := root.PersistentFlags()
	flags.BoolVar(&s.Standalone, "standalone", false, "make LaTeX a whole document")
	flags.BoolVar(&s.French, "french", false, "draw a tableau in LaTeX or in a picture with row 1 at the bottom")
	flags.BoolVar(&s.Matrix, "matrix", false, "print a table as the matrix of its coefficients")
	flags.StringVar(&s.notation, "notation", "", "write permutations and involutions in `NOTATION`: one-line, cycles")
}

// format returns the format with the given name, as the flags adjust it for cmd.
func (s *styleFlags) format(cmd *cobra.Command, name string) (*output.Format, error) {
	style := s.Style
	switch s.notation {
	case "":
	case "one-line":
		style.Notation = typeset.OneLine
	case "cycles", "cycle":
		style.Notation = typeset.Cycles
	default:
		return nil, fmt.Errorf("--notation takes one-line or cycles, not %s", seq.Quote(s.notation))
	}
	if style.Matrix && cmd.Name() != "table" && cmd.Name() != "render" {
		return nil, errors.New("--matrix goes with the commands table and render")
	}
	if names, ok := cmd.Annotations[formatsKey]; ok {
		return ownFormat(cmd.Name(), names, name, style)
	}
	f, err := catalog.Choose(output.Formats, "format", name)
	if err != nil {
		return nil, err
	}
	if (style.Standalone || style.French) && f.Style.Form != typeset.LaTeX {
		return nil, errNeedsLaTeX
	}
	return f.With(style)
}

var errNeedsLaTeX = errors.New("--standalone and --french need --format latex")

// formatsKey is the annotation that lists the formats of a command that has its own.
const formatsKey = "formats"

// ownFormats gives cmd the named formats in place of the common ones. It tells them apart by their names.
func (o *options) ownFormats(cmd *cobra.Command, names ...string) {
	list := strings.Join(names, ", ")
	cmd.Annotations = map[string]string{formatsKey: list}
	cmd.Flags().StringVar(&o.format, "format", names[0], "print in `FORMAT`: "+list)
}

// ownFormat returns one of the formats in the list that [options.ownFormats] has made.
func ownFormat(command, list, name string, style typeset.Style) (*output.Format, error) {
	if name == "latex" || name == "tikz" {
		style.Form = typeset.LaTeX
	}
	switch {
	case !slices.Contains(strings.Split(list, ", "), name):
		return nil, fmt.Errorf("%s has no format %s: choose from %s", command, seq.Quote(name), list)
	case style.Notation != typeset.Usual:
		return nil, fmt.Errorf("%s does not take --notation", command)
	case style.Form == typeset.LaTeX:
	case command != "draw" && (style.Standalone || style.French):
		return nil, errNeedsLaTeX
	case style.Standalone:
		return nil, errors.New("--standalone needs --format tikz")
	}
	f := output.Formats[0]
	f.Name, f.Style = name, style
	return &f, nil
}

// canReport refuses a format that has no form for the report on an identity.
func (j *job) canReport() error {
	switch {
	case j.format.Style.Matrix:
		return errors.New("--matrix needs a table, not the report on an identity")
	case j.format.Verdict == nil:
		return fmt.Errorf("the report on an identity has no format %s: use text, json or latex", j.format.Name)
	}
	return nil
}
