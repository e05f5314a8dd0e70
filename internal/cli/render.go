package cli

import (
	"context"
	"errors"
	"fmt"
	"io"

	"github.com/spf13/cobra"

	"github.com/schubkit/schubkit/internal/output"
	"github.com/schubkit/schubkit/internal/saved"
	"github.com/schubkit/schubkit/internal/seq"
	"github.com/schubkit/schubkit/sweep/results"
)

func renderCommand(o *options) *cobra.Command {
	cmd := &cobra.Command{
		Use:   "render FILE",
		Short: "Print a saved result file in any format",
		Long: `Print the table or the report that --out saved, as the command itself would have
printed it, without computing it again. The file - is standard input. An unfinished
file gives the rows that it has, and then an error.`,
		Example: `  schub table InvF --n 6 --out invf.jsonl
  schub render invf.jsonl --format latex --standalone --notation one-line
  schub render invf.jsonl --format csv --matrix`,
	}
	cmd.RunE = o.run(func(ctx context.Context, j *job, args []string) error {
		if len(args) != 1 {
			return errors.New("render takes one result file, as in: schub render invf.jsonl --format latex")
		}
		replay := func(file *results.Reader) error {
			h := file.Header()
			if h.Shard.Of > 1 {
				fmt.Fprintf(cmd.ErrOrStderr(), "schub: this file is one of %d shards; \"schub merge\" joins them\n", h.Shard.Of)
			}
			switch h.Question.Command {
			case "verify":
				return j.replayCheck(ctx, file)
			case "table":
				out := j.format.NewTable(j.out)
				return out.End(replayRows(ctx, file, out))
			}
			return fmt.Errorf("the file holds results of %s, and not of table or verify", seq.Quote(h.Question.Command))
		}
		if args[0] != "-" {
			return readResults(args[0], replay)
		}
		file, err := results.NewReader(cmd.InOrStdin())
		if err != nil {
			return err
		}
		return replay(file)
	})
	return cmd
}

func replayRows(ctx context.Context, file *results.Reader, out *output.Table) error {
	question, letters := file.Header().Question, 0
	if n := question.Options["n"]; len(n) == 1 {
		var err error
		if letters, err = parseTableSize(n[0]); err != nil {
			return err
		}
	}
	for {
		row, err := file.Next()
		if errors.Is(err, io.EOF) {
			return nil
		} else if err != nil {
			return err
		}
		label, v, err := saved.Row(ctx, question, row.Data)
		if err != nil {
			return fmt.Errorf("the row at %d: %w", row.At, err)
		}
		label.Letters = letters
		if err := out.Row(label, v); err != nil {
			return err
		}
	}
}
