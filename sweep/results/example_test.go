package results_test

import (
	"context"
	"encoding/json"
	"fmt"
	"log"
	"os"
	"path/filepath"

	"github.com/schubkit/schubkit/perm"
	"github.com/schubkit/schubkit/sweep"
	"github.com/schubkit/schubkit/sweep/results"
)

// Two shards look for the permutations of three letters that are not their own inverses.
func Example() {
	dir, err := os.MkdirTemp("", "results")
	if err != nil {
		log.Fatal(err)
	}
	defer func() { _ = os.RemoveAll(dir) }()

	ctx := context.Background()
	job := results.Job[perm.Perm]{
		Items: perm.All(3),
		Compute: func(_ context.Context, w perm.Perm) (json.RawMessage, error) {
			if w == w.Inverse() {
				return nil, nil
			}
			return json.Marshal(w.Ints())
		},
	}
	job.Question = results.Question{Command: "not-involutions", Args: []string{"3"}}
	files := []string{filepath.Join(dir, "a.jsonl"), filepath.Join(dir, "b.jsonl")}
	for i, file := range files {
		job.Shard = sweep.Shard{Index: i + 1, Of: 2}
		if _, err := job.Run(ctx, file, results.Resume); err != nil {
			fmt.Println(err)
		}
	}
	if _, _, err := results.Merge(ctx, os.Stdout, files); err != nil {
		fmt.Println(err)
	}
	// Output:
	// {"format":"schubkit-results","version":1,"question":{"command":"not-involutions","args":["3"]}}
	// {"at":3,"row":[2,3,1]}
	// {"at":4,"row":[3,1,2]}
	// {"items":6,"checked":6,"rows":2,"status":"complete"}
}
