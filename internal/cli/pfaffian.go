package cli

import (
	"context"
	"errors"
	"fmt"
	"strings"

	"github.com/spf13/cobra"

	"github.com/schubkit/schubkit/internal/budget"
	"github.com/schubkit/schubkit/internal/expr"
	"github.com/schubkit/schubkit/internal/seq"
	"github.com/schubkit/schubkit/internal/syntax"
	"github.com/schubkit/schubkit/internal/userfile"
	"github.com/schubkit/schubkit/internal/value"
	"github.com/schubkit/schubkit/limit"
)

func pfaffianCommand(o *options) *cobra.Command {
	var flags evalFlags
	cmd := &cobra.Command{
		Use:   "pfaffian FILE",
		Short: "Compute the Pfaffian of a skew-symmetric matrix in a file",
		Long: `Compute the Pfaffian of the skew-symmetric matrix in FILE, or in standard input if
FILE is -. It is 0 for a matrix of odd size.

Each line is a row, and each entry an expression, as for eval. Commas, semicolons,
tabs or spaces part the entries. The file may have a title, a header, a column of
labels and # comments, or be a nested list or a LaTeX matrix.`,
		Example: `  printf '0, x1, 2, 3\n-x1, 0, 4, 5\n-2, -4, 0, x2\n-3, -5, -x2, 0\n' > matrix.csv
  schub pfaffian matrix.csv
    x1*x2 + 2
  echo '[[0, P[2]*P[1]], [-P[2]*P[1], 0]]' | schub pfaffian - --to s`,
		Args: oneArgument("pfaffian takes one file, as in: schub pfaffian matrix.csv"),
	}
	flags.register(cmd)
	cmd.RunE = o.run(func(ctx context.Context, j *job, args []string) error {
		scope, resolve, err := flags.read(cmd)
		if err != nil {
			return err
		}
		file, err := userfile.Read(args[0], cmd.InOrStdin())
		if err != nil {
			return err
		}
		matrix, err := file.SkewMatrix(func(text string) bool {
			_, err := scope.Inexact().Compile(userfile.Cell{Text: text}.Expression())
			return err == nil
		})
		if noteHeadings(cmd.ErrOrStderr(), file, matrix.Headings); err != nil {
			return err
		}
		if matrix.Labelled {
			fmt.Fprintf(cmd.ErrOrStderr(), "%s: the first column is taken as labels\n", file.Name)
		}
		result, err := pfaffianOf(ctx, scope, file, matrix.Rows)
		if err == nil {
			result, err = resolve(ctx, result)
		}
		if err != nil {
			return err
		}
		return j.printResult(result, flags.result.summary)
	})
	return cmd
}

// pfaffianOf evaluates the entries, and then their Pfaffian.
func pfaffianOf(ctx context.Context, scope expr.Scope, file userfile.File, cells [][]userfile.Cell) (value.Value, error) {
	fault := func(i, k int, err error) error {
		if placed, ok := errors.AsType[*syntax.Error](err); ok && placed.Source == cells[i][k].Expression() {
			err = placed.Err
		}
		return file.Fault(cells[i][k].Line, fmt.Errorf("entry %d, %s: %w", k+1, seq.Quote(cells[i][k].Text), err))
	}
	rows := make(value.List, len(cells))
	for i := range cells {
		row := make(value.List, len(cells))
		for k, cell := range cells[i] {
			v, err := evaluate(ctx, scope, cell.Expression(), func(_ context.Context, v value.Value) (value.Value, error) { return v, nil })
			if strings.HasPrefix(cell.Text, "#") {
				err = errors.New("the spreadsheet has no value here")
			} else if _, ok := v.(value.Algebraic); err == nil && !ok {
				err = fmt.Errorf("%s cannot be multiplied", v.Kind())
			}
			if err != nil {
				return nil, fault(i, k, err)
			}
			row[k] = v
		}
		rows[i] = row
	}
	pf, err := budget.Must(expr.Compile("pf(A)", "A")).Eval(ctx, rows)
	if placed, ok := errors.AsType[*syntax.Error](err); ok {
		err = fmt.Errorf("%s: %w", file.Name, placed.Err)
	}
	if err == nil || limit.Reached(err) {
		return pf, err
	}
	// If the matrix is not skew-symmetric, say on which line.
	opposite := budget.Must(expr.Compile("a == -b", "a", "b"))
	for i := range cells {
		for k := range i + 1 {
			v, failure := opposite.Eval(ctx, rows[i].(value.List)[k], rows[k].(value.List)[i])
			if failure == nil {
				v, _ = value.Resolve(ctx, v, nil)
			}
			switch truth, ok := v.(value.Truth); {
			case !ok || truth.Holds:
			case i == k:
				return nil, fault(i, k, errors.New("the matrix is not skew-symmetric: the diagonal must be 0"))
			default:
				return nil, fault(i, k, fmt.Errorf("the matrix is not skew-symmetric: entry %d on line %d is %s", i+1, cells[k][i].Line, seq.Quote(cells[k][i].Text)))
			}
		}
	}
	return nil, err
}
