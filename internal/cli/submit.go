package cli

import (
	"context"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"github.com/schubkit/schubkit/internal/slurm"
	"github.com/schubkit/schubkit/sweep"
	"github.com/schubkit/schubkit/sweep/results"
)

const submitForm = "schub submit --shards N [SBATCH OPTION…] -- COMMAND… --out FILE"

// dryRunKey holds a *results.Header in the context of a command that is only checked. Where it
// would open its result file, the command stores its header there and returns errDryRun.
type dryRunKey struct{}

var errDryRun = errors.New("the command was checked and not run")

func submitCommand(*options) *cobra.Command {
	cmd := &cobra.Command{
		Use:   strings.TrimPrefix(submitForm, "schub "),
		Short: "Spread a table or a check over a Slurm cluster",
		Long: `Submit a job array that runs the N shards of COMMAND, and a job that merges them into
FILE when they have all ended. COMMAND is a table or verify command, or a program
of your own that takes --out FILE, --shard I/N and --resume.

Shard I is saved as FILE.I-of-N. A shard that is requeued goes on where it stopped. If
some run out of time, the merge names them in its log: submit the same line again.

Every other option before the -- goes to sbatch, for both jobs. The flags of schub,
such as --timeout, belong in COMMAND.`,
		Example:               `  schub submit --shards 50 --time=8:00:00 --cpus-per-task=4 -- table InvF --n 16 --out invf16.jsonl`,
		DisableFlagParsing:    true,
		DisableFlagsInUseLine: true,
	}
	// The flags are declared for the help, and read by parseSubmission.
	cmd.Flags().String("shards", "", "cut the work into `N` shards")
	cmd.Flags().Bool("dry-run", false, "print the two scripts, and submit nothing")
	cmd.RunE = func(cmd *cobra.Command, args []string) error {
		s, err := parseSubmission(args)
		if errors.Is(err, errHelp) {
			return cmd.Help()
		}
		if err == nil {
			err = s.locate(cmd.Context(), cmd.Root())
		}
		if err != nil {
			return err
		}
		if s.dryRun {
			_, err = fmt.Fprintf(cmd.OutOrStdout(), "%s\n%s", s.ShardScript(), s.MergeScript())
			return err
		}
		array, merge, err := s.Submit(cmd.Context(), cmd.ErrOrStderr())
		if array != "" {
			fmt.Fprintf(cmd.OutOrStdout(), "job %s runs %d shards\n", array, s.Shards)
		}
		if merge != "" {
			fmt.Fprintf(cmd.OutOrStdout(), "job %s merges them into %s\n", merge, s.Out)
		}
		return err
	}
	return cmd
}

var errHelp = errors.New("help was asked for")

type submission struct {
	slurm.Run
	dryRun bool
}

func parseSubmission(args []string) (s submission, err error) {
	for len(args) > 0 && args[0] != "--" {
		arg := args[0]
		args = args[1:]
		switch name, count, joined := strings.Cut(arg, "="); {
		case arg == "--help" || arg == "-h":
			return s, errHelp
		case arg == "--dry-run":
			s.dryRun = true
		case name == "--shards":
			if !joined && len(args) > 0 {
				count, args = args[0], args[1:]
			}
			shard, err := sweep.ParseShard("1/" + count)
			if err != nil {
				return s, fmt.Errorf("--shards takes a whole number from 1 to 1000000, not %q", count)
			}
			s.Shards = shard.Of
		case name == "--array" || name == "--wrap" || strings.HasPrefix(name, "-a"):
			return s, fmt.Errorf("%s cannot be passed to sbatch: submit makes the array and its script", name)
		case slices.Contains([]string{"--out", "--threads", "--timeout", "--max-memory", "--format"}, name):
			return s, fmt.Errorf("%s belongs in the command, after the --", name)
		default:
			s.Options = append(s.Options, arg)
		}
	}
	if s.Shards == 0 || len(args) < 2 {
		return s, errors.New("submit takes a number of shards and a command: " + submitForm)
	}
	return s, s.parseCommand(args[1:])
}

// parseCommand splits the command at its --out, in whose place each shard puts its own flags.
func (s *submission) parseCommand(words []string) error {
	at, width := -1, 0
	for i, word := range words {
		if word == "--" {
			break
		}
		switch name, path, joined := strings.Cut(word, "="); {
		case name == "--shard" || name == "--overwrite":
			return fmt.Errorf("%s cannot be submitted: each shard is given its number, and resumes its file", name)
		case name != "--out":
		case at >= 0:
			return errors.New("the command has --out twice")
		case joined:
			at, width, s.Out = i, 1, path
		case i+1 < len(words):
			at, width, s.Out = i, 2, words[i+1]
		}
	}
	if at < 1 || s.Out == "" {
		return errors.New("the command needs --out FILE, for the merged results: " + submitForm)
	}
	s.Before, s.After = words[:at], words[at+width:]
	return nil
}

// locate finds the programs and the directory, and checks all that it can before a job waits in a queue.
func (s *submission) locate(ctx context.Context, root *cobra.Command) (err error) {
	if s.Merger, err = os.Executable(); err != nil {
		return err
	}
	if s.Dir, err = os.Getwd(); err != nil {
		return err
	}
	if s.Before[0] == "schub" {
		s.Before = s.Before[1:]
	} else if subcommand(root, s.Before[0]) == nil {
		_, err := exec.LookPath(s.Before[0])
		return err
	}
	if len(s.Before) == 0 || s.Before[0] != "table" && s.Before[0] != "verify" {
		return errors.New("the command must begin with table or verify")
	}
	if err := s.rehearse(ctx, root); err != nil {
		return err
	}
	s.Before, s.Threaded = slices.Concat([]string{s.Merger}, s.Before), true
	return nil
}

// rehearse checks the command, and that it could resume the files that exist.
func (s *submission) rehearse(ctx context.Context, root *cobra.Command) error {
	var want results.Header
	defer root.SetOut(root.OutOrStdout())
	root.SetOut(io.Discard)
	root.SetArgs(separateFlags(root, slices.Concat(s.Before, []string{"--out", s.Out, "--shard", fmt.Sprint("1/", s.Shards)}, s.After)))
	if err := root.ExecuteContext(context.WithValue(ctx, dryRunKey{}, &want)); err == nil {
		return errors.New("the command has no set to run over")
	} else if !errors.Is(err, errDryRun) {
		return err
	}
	for i := range s.Shards + 1 {
		path := s.Out
		if want.Shard = (sweep.Shard{}); i > 0 {
			path, want.Shard = s.ShardFile(i), sweep.Shard{Index: i, Of: s.Shards}
		}
		err := readResults(path, func(r *results.Reader) error { return r.Header().Check(want) })
		if err != nil && !errors.Is(err, fs.ErrNotExist) && !errors.Is(err, results.ErrUnfinished) {
			return fmt.Errorf("cannot resume %s: %w", path, err)
		}
	}
	_, err := os.Stat(filepath.Dir(s.Out))
	return err
}
