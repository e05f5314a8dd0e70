package cli

import (
	"context"
	"encoding/json"
	"errors"
	"fmt"

	"github.com/spf13/cobra"

	"github.com/schubkit/schubkit/internal/catalog"
	"github.com/schubkit/schubkit/render/draw"
)

func drawCommand(o *options) *cobra.Command {
	var (
		format     string
		standalone bool
	)
	cmd := &cobra.Command{
		Use:   "draw KIND ARG…",
		Short: "Draw a diagram, a tableau, a tree or a crystal",
		Long:  "Draw a picture as text, SVG or TikZ. Trees and crystals also come as DOT.",
		Example: `  schub draw rothe 4163725
  schub draw inv-tree '(2,4)(5,7)' --format svg`,
	}
	cmd.Flags().StringVar(&format, "format", "text", "print in `FORMAT`: text, svg, tikz (or latex), dot, json")
	cmd.Flags().BoolVar(&standalone, "standalone", false, "with tikz, print a whole LaTeX document")
	return dispatch(o, cmd, "kind", "Kinds", catalog.Pictures, func(ctx context.Context, j *job, kind *catalog.Picture, r catalog.Request) error {
		if err := kind.Accepts(r); err != nil {
			return err
		}
		picture, err := kind.Draw(ctx, r)
		if err != nil {
			return err
		}
		text, err := pictureAs(picture, format, standalone)
		if err == nil {
			_, err = fmt.Fprint(j.out, text)
		}
		return err
	})
}

func pictureAs(p draw.Picture, format string, standalone bool) (string, error) {
	switch isTikZ := format == "tikz" || format == "latex"; {
	case isTikZ && standalone:
		return "\\documentclass[tikz,border=4pt]{standalone}\n\\begin{document}\n" + p.TikZ() + "\\end{document}\n", nil
	case isTikZ:
		return p.TikZ(), nil
	case standalone:
		return "", errors.New("--standalone goes with --format tikz")
	}
	switch format {
	case "text":
		return p.String() + "\n", nil
	case "svg":
		return p.SVG(), nil
	case "dot":
		return p.DOT()
	case "json":
		line, err := json.Marshal(map[string]string{"text": p.String(), "svg": p.SVG(), "tikz": p.TikZ()})
		return string(line) + "\n", err
	}
	return "", fmt.Errorf("a picture has no format %q: choose from text, svg, tikz, dot, json", format)
}
