package cli

import (
	"errors"
	"fmt"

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
	f, err := catalog.Choose(output.Formats, "format", name)
	if err != nil {
		return nil, err
	}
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
	ownFormats := cmd.LocalNonPersistentFlags().Lookup("format") != nil
	switch {
	case style.Matrix && cmd.Name() != "table" && cmd.Name() != "render":
		return nil, errors.New("--matrix goes with the commands table and render")
	case (style.Standalone || style.French) && f.Style.Form != typeset.LaTeX && !ownFormats:
		return nil, errors.New("--standalone and --french need --format latex")
	}
	return f.With(style)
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
