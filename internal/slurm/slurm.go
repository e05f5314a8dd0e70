// Package slurm submits the shards of a run, and their merge, to a Slurm cluster.
//
// The user's words go only into the scripts, in quotes. None goes into an option of sbatch,
// where % and \ have meanings of their own.
package slurm

import (
	"context"
	"errors"
	"fmt"
	"io"
	"os/exec"
	"slices"
	"strings"
)

// A Run is a command that is cut into shards.
type Run struct {
	Shards int
	// Before and After are the words of the command on each side of the flags of a shard.
	Before, After []string
	// Threaded is set if the command has a subcommand, after which it takes --threads.
	Threaded bool
	// Out is the merged file, and Merger the path of schub.
	Out, Merger string
	// Dir is the directory to run in.
	Dir string
	// Options are passed to sbatch.
	Options []string
}

// ShardFile returns the name of the file of shard i.
func (r Run) ShardFile(i int) string { return fmt.Sprintf("%s.%d-of-%d", r.Out, i, r.Shards) }

// shardWord is ShardFile as a word of a script that has set $i.
func (r Run) shardWord() string { return fmt.Sprintf(`%s."$i"-of-%d`, quote(r.Out), r.Shards) }

// quote returns the words for sh. Carriage returns are spelled out, as sbatch refuses a script that has one.
func quote(words ...string) string {
	escape := strings.NewReplacer("'", `'\''`, "\r", `'"$(printf '\r')"'`)
	quoted := make([]string, len(words))
	for i, word := range words {
		quoted[i] = "'" + escape.Replace(word) + "'"
	}
	return strings.Join(quoted, " ")
}

func (r Run) preamble() string { return "#!/bin/sh\ncd " + quote(r.Dir) + " || exit 2\n" }

// ShardScript returns the script of the job array, whose tasks count from 0.
func (r Run) ShardScript() string {
	command := quote(r.Before...)
	if r.Threaded {
		// A --threads of the user comes later, and so prevails.
		command = quote(r.Before[:2]...) + ` --threads "${SLURM_CPUS_ON_NODE:-1}" ` + quote(r.Before[2:]...)
	}
	return fmt.Sprintf("%si=$((SLURM_ARRAY_TASK_ID + 1))\nexec %s --out %s --shard \"$i\"/%d --resume %s\n",
		r.preamble(), command, r.shardWord(), r.Shards, quote(r.After...))
}

// MergeScript returns the script of the job that joins the shards.
func (r Run) MergeScript() string {
	return fmt.Sprintf(`%sset --
i=1
while [ "$i" -le %d ]; do
  set -- "$@" %s
  i=$((i + 1))
done
exec %s merge --out %s --resume -- "$@"
`, r.preamble(), r.Shards, r.shardWord(), quote(r.Merger), quote(r.Out))
}

// Submit runs sbatch for each job, and returns their numbers. What sbatch reports goes to log.
func (r Run) Submit(ctx context.Context, log io.Writer) (array, merge string, err error) {
	// To wait for the array would be to submit no merge after a shard that exits with 1.
	options := slices.DeleteFunc(slices.Clone(r.Options), func(o string) bool { return o == "--wait" || o == "-W" })
	array, err = sbatch(ctx, log, r.ShardScript(), "schub", options, fmt.Sprint("--array=0-", r.Shards-1))
	if err != nil || array == "" {
		return array, "", err
	}
	// The merge runs however the shards end: one that finds a failure exits with 1, and the merge names the unfinished.
	merge, err = sbatch(ctx, log, r.MergeScript(), "schub-merge", r.Options, "--dependency=afterany:"+array)
	return array, merge, err
}

func sbatch(ctx context.Context, log io.Writer, script, name string, options []string, last string) (job string, err error) {
	first := []string{"--job-name=" + name, "--requeue", "--open-mode=append", "--parsable", last}
	// The last option is given twice: first, lest a stray word of the user hide it, and last, to prevail.
	cmd := exec.CommandContext(ctx, "sbatch", slices.Concat(first, options, []string{last})...)
	cmd.Stdin, cmd.Stderr = strings.NewReader(script), log
	out, err := cmd.Output()
	// A site may print notices first, and the number may be followed by ";CLUSTER".
	for line := range strings.Lines(string(out)) {
		if number, _, _ := strings.Cut(strings.TrimSpace(line), ";"); number != "" && strings.Trim(number, "0123456789") == "" {
			job = number
		}
	}
	switch {
	case errors.Is(err, exec.ErrNotFound):
		return "", errors.New("sbatch is not on the PATH: submit needs a Slurm cluster; without one, run each --shard yourself")
	case err != nil && job == "":
		return "", fmt.Errorf("sbatch did not take the job %s: %w", name, err)
	case err != nil:
		return job, fmt.Errorf("job %s failed, and its log says why: %w", job, err)
	case job == "" && !slices.Contains(options, "--test-only"):
		return "", fmt.Errorf("sbatch gave no job number, but %q", out)
	}
	return job, nil
}
