package cli

import (
	"context"
	"crypto/sha256"
	"errors"
	"fmt"
	"io"
	"strconv"
	"strings"

	"github.com/spf13/cobra"

	"github.com/schubkit/schubkit/internal/budget"
	"github.com/schubkit/schubkit/internal/catalog"
	"github.com/schubkit/schubkit/internal/seq"
	"github.com/schubkit/schubkit/internal/syntax"
	"github.com/schubkit/schubkit/internal/userfile"
	"github.com/schubkit/schubkit/internal/value"
	"github.com/schubkit/schubkit/sweep/results"
)

// fromFlags name a file of indices.
type fromFlags struct {
	path, column string
	cmd          *cobra.Command
}

func (f *fromFlags) register(cmd *cobra.Command) {
	f.cmd = cmd
	cmd.Flags().StringVar(&f.path, "from", "", "read the indices from `FILE`, one to a line or in a CSV column; - is standard input")
	cmd.Flags().StringVar(&f.column, "column", "", "with --from, read the `COLUMN` with this name or number, or a range such as 2-4")
}

func (f *fromFlags) given() bool { return isSet(f.cmd, "from") }

func (f *fromFlags) check() error {
	switch {
	case !f.given() && isSet(f.cmd, "column"):
		return errors.New("--column picks a column of the file of --from; to add a column to a table, use --col")
	case f.given() && f.path == "":
		return errors.New("--from takes the name of a file, or - for standard input")
	case f.given() && (isSet(f.cmd, "n") || isSet(f.cmd, "for")):
		return errors.New("--from gives the indices of a family, and cannot go with --n or --for")
	}
	return nil
}

// indexHeads are the heads that mark a column of indices, besides the letter of a family's index.
var indexHeads = []string{"index", "indices", "w", "permutation", "permutations", "perm", "involution", "involutions",
	"partition", "partitions", "shape", "lambda", "composition", "compositions", "window"}

// read returns the indices in the order of the file. It reads them all, so a bad line leaves no partial table.
func (f *fromFlags) read(ctx context.Context, family *catalog.Family) ([]value.Index, error) {
	if f.path == "-" && ctx.Value(dryRunKey{}) != nil {
		return nil, errors.New("a job has no standard input: give --from a file")
	}
	file, err := userfile.Read(f.path, f.cmd.InOrStdin())
	if err != nil {
		return nil, err
	}
	kind := family.Index
	letter, _, _ := strings.Cut(kind.Letter, "/")
	list, err := file.List(userfile.Query{Column: f.column, Names: append([]string{letter}, indexHeads...), Semicolons: strings.Contains(letter, ";")})
	if err != nil {
		return nil, err
	}
	noteHeadings(f.cmd.ErrOrStderr(), file, list.Headings)
	if list.Column > 0 {
		fmt.Fprintf(f.cmd.ErrOrStderr(), "%s: the indices are taken from column %d\n", file.Name, list.Column)
	}
	meter, indices := budget.From(ctx), make([]value.Index, len(list.Cells))
	for k, cell := range list.Cells {
		text := strings.TrimSpace(syntax.PlainIndex(cell.Text))
		if inside, ok := strings.CutPrefix(text, family.Name+"["); ok && strings.HasSuffix(inside, "]") {
			text = strings.TrimSuffix(inside, "]")
		} else if text == "" && !strings.ContainsAny(cell.Text, `\∅`) {
			text = cell.Text // only a symbol for it stands for the empty index
		}
		if indices[k], err = kind.Parse(text); err != nil {
			err = fmt.Errorf("cannot read %s as %s: %w", seq.Quote(cell.Text), kind.Noun, err)
			if k == 0 && f.column == "" {
				err = fmt.Errorf("%w (start a title with #, and choose among columns with --column)", err)
			}
			return nil, file.Fault(cell.Line, err)
		}
		meter.Tick(len(text))
	}
	return indices, nil
}

// noteHeadings says which lines were not read as data, so that none is dropped in silence.
func noteHeadings(w io.Writer, f userfile.File, headings []userfile.Line) {
	for _, l := range headings {
		fmt.Fprintf(w, "%s, line %d is taken as a heading: %s\n", f.Name, l.Number, seq.Quote(strings.TrimSpace(l.Text)))
	}
}

// lettersOf returns the least n with all the indices in S_n, or 0 if they are not such permutations.
func lettersOf(kind *catalog.IndexKind, indices []value.Index) (n int) {
	for _, i := range indices {
		n = max(n, len(i.Ints()))
	}
	if kind.Class != value.Permutations || n > catalog.MaxSize {
		return 0
	}
	return n
}

// pin puts a digest of the indices in a question, in place of the name of their file. So
// a run is resumed or merged only with the same list, wherever and however that is saved.
func pin(q results.Question, indices []value.Index, letters int) {
	if q.Options == nil {
		return
	}
	digest := sha256.New()
	for _, i := range indices {
		fmt.Fprintln(digest, i)
	}
	delete(q.Options, "column")
	q.Options["from"] = []string{fmt.Sprintf("%d-indices-with-sha256-%x", len(indices), digest.Sum(nil)[:16])}
	if letters > 0 {
		q.Options["n"] = []string{strconv.Itoa(letters)}
	}
}
