package cli

import (
	"context"
	"encoding/json"
	"fmt"
	"runtime"
	"runtime/debug"

	"github.com/spf13/cobra"
)

// A version says what a binary was built from.
type version struct {
	// Version is a release, a pseudo-version that names the commit, or "(devel)".
	Version  string `json:"version"`
	Go       string `json:"go"`
	Platform string `json:"platform"`
}

func buildVersion() version {
	v := version{"(devel)", runtime.Version(), runtime.GOOS + "/" + runtime.GOARCH}
	if info, ok := debug.ReadBuildInfo(); ok && info.Main.Version != "" {
		v.Version = info.Main.Version
	}
	return v
}

func versionCommand(o *options) *cobra.Command {
	return &cobra.Command{
		Use:     "version",
		Short:   "Print the version, to cite or to report a fault",
		Long:    "Print the version. For a build from a clone, it ends with the date and the hash of the commit.",
		Example: "  schub version\n  schub version --format json",
		Args:    cobra.NoArgs,
		RunE: o.run(func(_ context.Context, j *job, _ []string) error {
			v := buildVersion()
			if j.format.Name == "json" {
				return json.NewEncoder(j.out).Encode(v)
			}
			_, err := fmt.Fprintf(j.out, "schubkit %s, %s, %s\n", v.Version, v.Go, v.Platform)
			return err
		}),
	}
}
