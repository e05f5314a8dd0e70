package cli

import (
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"github.com/schubkit/schubkit/internal/catalog"
	"github.com/schubkit/schubkit/internal/graphviz"
	"github.com/schubkit/schubkit/internal/output"
	"github.com/schubkit/schubkit/tableau/crystal"
)

const crystalKinds = `

Kinds:
  semistandard SHAPE  the semistandard tableaux of a partition
  primed SHAPE        the primed tableaux of a strict partition, with no diagonal primes
  word WORD           the component of a word
  factorization F     the component of a signed unimodal factorization, such as (-0)(+2,1,2)`

func crystalCommand(o *options) *cobra.Command {
	var n int
	cmd := &cobra.Command{
		Use:     "crystal KIND ARG --max M",
		Short:   "Print a crystal graph",
		Long:    `Print a crystal graph on the letters 1, …, M. For a picture, use "schub draw crystal".` + crystalKinds,
		Example: "  schub crystal primed 3,1 --max 3 --format dot",
	}
	cmd.Flags().IntVar(&n, "max", 0, "the largest letter, or the number of factors")
	o.ownFormats(cmd, "text", "json", "latex", "dot")
	cmd.RunE = o.run(func(ctx context.Context, j *job, args []string) error {
		if len(args) == 0 && n == 0 {
			return printChoices(j, cmd, crystalKinds)
		}
		if len(args) != 2 || n < 1 {
			return errors.New("crystal takes a kind, its argument and a positive --max, as in: schub crystal primed 3,1 --max 3")
		}
		g, err := catalog.NewCrystal(ctx, args[0], args[1], n)
		if err != nil {
			return err
		}
		return printCrystal(j, g)
	})
	return cmd
}

func printCrystal(j *job, g catalog.Crystal) (err error) {
	format := j.format.Name
	if format == "latex" {
		output.LaTeXCrystal(j.out, j.format.Style, g)
		return nil
	}
	nodes, edges := []string{}, [][3]int64{}
	for _, b := range g.Elements {
		nodes = append(nodes, b.String())
	}
	lines := slices.Clone(nodes)
	for _, e := range g.Edges {
		edges = append(edges, [3]int64{e.Source.ID(), e.Target.ID(), int64(e.I)})
		lines[e.Source] += fmt.Sprintf("  f%d: %s", e.I, nodes[e.Target])
	}
	switch format {
	case "dot":
		arrows := make([]graphviz.Edge, len(g.Edges))
		for k, e := range g.Edges {
			arrows[k] = graphviz.Edge{From: int(e.Source), To: int(e.Target), Label: e.I}
		}
		_, err = fmt.Fprint(j.out, graphviz.Digraph(nodes, arrows))
	case "json":
		err = json.NewEncoder(j.out).Encode(struct {
			Nodes      []string         `json:"nodes"`
			Edges      [][3]int64       `json:"edges"`
			Components [][]crystal.Node `json:"components"`
		}{nodes, edges, g.Components})
	default:
		for k, c := range g.Components {
			if _, err = fmt.Fprintf(j.out, "component %d, of size %d\n  %s\n", k+1, len(c), strings.Join(lines[c[0]:][:len(c)], "\n  ")); err != nil {
				break
			}
		}
	}
	return err
}
