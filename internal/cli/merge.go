package cli

import (
	"context"
	"errors"
	"os"

	"github.com/spf13/cobra"

	"github.com/schubkit/schubkit/sweep/results"
)

func mergeCommand(o *options) *cobra.Command {
	var file fileFlags
	cmd := &cobra.Command{
		Use:   "merge SHARD… [--out FILE]",
		Short: "Join the result files of the shards of a run",
		Long: `Join the files that --shard and --out wrote, given in any order, into the file that
one run would have written. It goes to standard output, or with --out to a file; the
failures and the verdict of a run of verify are then printed. If an identity is false,
the exit status is 1.

If a shard is missing, repeated, unfinished or from another question, each is named
and nothing is written.`,
		Example: `  schub table InvF --n 8 --shard 1/2 --out part1.jsonl
  schub table InvF --n 8 --shard 2/2 --out part2.jsonl
  schub merge part1.jsonl part2.jsonl --out all.jsonl`,
	}
	file.register(cmd)
	cmd.RunE = o.run(func(ctx context.Context, j *job, shards []string) error {
		if err := file.check(); err != nil {
			return err
		}
		if len(shards) == 0 {
			return errors.New("merge takes the files of all the shards, as in: schub merge part*.jsonl --out all.jsonl")
		}
		if file.path == "" {
			h, totals, err := results.Merge(ctx, cmd.OutOrStdout(), shards)
			if err == nil && h.Question.Command == "verify" && totals.Rows > 0 {
				return errFalse
			}
			return err
		}
		h, _, err := results.MergeFile(ctx, file.path, file.mode(), shards)
		if err != nil || h.Question.Command != "verify" {
			return file.explain(err)
		}
		return readResults(file.path, func(r *results.Reader) error { return j.replayCheck(ctx, r) })
	})
	return cmd
}

// readResults calls read with a reader of the result file at path.
func readResults(path string, read func(*results.Reader) error) error {
	f, err := os.Open(path)
	if err != nil {
		return err
	}
	defer func() { _ = f.Close() }()
	r, err := results.NewReader(f)
	if err != nil {
		return err
	}
	return read(r)
}
