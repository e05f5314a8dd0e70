package cli

import (
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"io/fs"
	"slices"
	"strings"

	"github.com/spf13/cobra"
	"github.com/spf13/pflag"

	"github.com/schubkit/schubkit/internal/output"
	"github.com/schubkit/schubkit/internal/saved"
	"github.com/schubkit/schubkit/limit"
	"github.com/schubkit/schubkit/sweep"
	"github.com/schubkit/schubkit/sweep/results"
)

// fileFlags name a result file, and say what becomes of it if it exists.
type fileFlags struct {
	path              string
	resume, overwrite bool
}

func (f *fileFlags) register(cmd *cobra.Command) {
	cmd.Flags().Func("out", "save the results in `FILE`, for \"schub render\" to print", func(path string) error {
		if f.path = path; path == "" || path == "-" {
			return errors.New("give the name of a file")
		}
		return nil
	})
	cmd.Flags().BoolVar(&f.resume, "resume", false, "complete the file of --out if it exists")
	cmd.Flags().BoolVar(&f.overwrite, "overwrite", false, "replace the file of --out if it exists")
}

func (f *fileFlags) check() error {
	switch {
	case f.resume && f.overwrite:
		return errors.New("--resume keeps a file and --overwrite replaces it: give one of them")
	case (f.resume || f.overwrite) && f.path == "":
		return errors.New("--resume and --overwrite need --out FILE")
	}
	return nil
}

func (f *fileFlags) mode() results.Mode {
	switch {
	case f.resume:
		return results.Resume
	case f.overwrite:
		return results.Overwrite
	}
	return results.Create
}

// explain adds the remedy to an error from writing the file.
func (f *fileFlags) explain(err error) error {
	failed, isFile := errors.AsType[*fs.PathError](err)
	switch {
	case errors.Is(err, fs.ErrExist):
		return fmt.Errorf("%w: add --resume to complete it, or --overwrite to replace it", err)
	case limit.Reached(err) || isFile && failed.Op == "write":
		return fmt.Errorf("%w\nWhat is done is saved in %s: --resume goes on from there", err, f.path)
	}
	return err
}

// sweepFlags are the flags of the commands that run over a set.
type sweepFlags struct {
	file     fileFlags
	shard    sweep.Shard
	question results.Question
	// status is nil unless progress is shown.
	status *statusLine
}

// sweeping adds the sweepFlags to cmd, and returns the handler that runs do with them.
func (o *options) sweeping(cmd *cobra.Command, do func(context.Context, *job, []string) error) func(*cobra.Command, []string) error {
	var f sweepFlags
	f.file.register(cmd)
	cmd.Flags().Func("shard", "compute only share `I/N` of the set, counting from 1", into(&f.shard, sweep.ParseShard))
	return o.run(func(ctx context.Context, j *job, args []string) (err error) {
		if err := f.file.check(); err != nil {
			return err
		}
		if f.file.path != "" {
			if f.question, err = question(cmd, args); err != nil {
				return err
			}
		}
		if f.shard.Of > 1 && isSet(cmd, "first") {
			return errors.New("--first cannot go with --shard, as no shard knows whether another has an earlier failure")
		}
		if f.status = newStatusLine(cmd.OutOrStdout(), cmd.ErrOrStderr()); f.status != nil {
			j.out = output.NewWriter(ctx, f.status)
		}
		j.sweep = f
		return do(ctx, j, args)
	})
}

func isSet(cmd *cobra.Command, name string) bool {
	f := cmd.Flag(name)
	return f != nil && f.Changed && (f.Value.Type() != "bool" || f.Value.String() == "true")
}

var (
	// runFlags say how a question is answered, and are no part of it.
	runFlags = []string{"out", "resume", "overwrite", "shard", "help"}
	// printFlags shape what is printed, which a result file leaves to the command render.
	printFlags = []string{"summary"}
)

// question returns what the command line asks. A flag of the command is part of
// it unless it is listed above, so that no new flag can be left out by mistake.
func question(cmd *cobra.Command, args []string) (q results.Question, err error) {
	text := func(words []string) (valid []string) {
		for _, word := range words {
			valid = append(valid, strings.ToValidUTF8(word, "\ufffd"))
		}
		return valid
	}
	q = results.Question{Command: cmd.Name(), Args: text(args), Options: map[string][]string{}}
	cmd.LocalNonPersistentFlags().VisitAll(func(f *pflag.Flag) {
		list, isList := f.Value.(pflag.SliceValue)
		switch {
		case !isSet(cmd, f.Name) || slices.Contains(runFlags, f.Name):
		case slices.Contains(printFlags, f.Name):
			err = fmt.Errorf("--%s cannot go with --out, which saves every row for \"schub render\" to print", f.Name)
		case isList:
			q.Options[f.Name] = text(list.GetSlice())
		default:
			q.Options[f.Name] = text([]string{f.Value.String()})
		}
	})
	return q, err
}

// save writes the rows to the file of --out.
func (t table[I]) save(ctx context.Context, j *job) error {
	_, err := saveSweep(ctx, j, sweepPlan[I, json.RawMessage]{
		items: t.items,
		ended: t.ended,
		total: t.total,
		name:  t.name,
		compute: func(ctx context.Context, item I) (json.RawMessage, error) {
			v, err := t.value(ctx, item)
			if err != nil || v == nil {
				return nil, err
			}
			return saved.EncodeRow(ctx, t.label(item), v), nil
		},
	}, results.Job[I]{})
	return err
}
