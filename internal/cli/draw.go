package cli

import (
	"context"
	"encoding/json"
	"fmt"

	"github.com/spf13/cobra"

	"github.com/schubkit/schubkit/internal/budget"
	"github.com/schubkit/schubkit/internal/catalog"
	"github.com/schubkit/schubkit/render/draw"
)

func drawCommand(o *options) *cobra.Command {
	cmd := &cobra.Command{
		Use:   "draw KIND ARG…",
		Short: "Draw a diagram, a tableau, a tree or a crystal",
		Long:  "Draw a picture as text, SVG or TikZ. Trees and crystals also come as DOT.",
		Example: `  schub draw rothe 4163725
  schub draw inv-tree '(2,4)(5,7)' --format svg
  schub draw crystal primed 2,1 --max 3 --format tikz --standalone --french`,
	}
	o.ownFormats(cmd, "text", "svg", "tikz", "latex", "dot", "json")
	return dispatch(o, cmd, "kind", "Kinds", catalog.Pictures, func(ctx context.Context, j *job, kind *catalog.Picture, r catalog.Request) error {
		if err := kind.Accepts(r); err != nil {
			return err
		}
		orientation := draw.English
		if j.format.Style.French {
			if orientation = draw.French; !kind.Tableaux {
				return fmt.Errorf("%s does not take --french", kind.Name)
			}
		}
		picture, err := kind.Draw(ctx, r, orientation)
		if err == nil {
			_, err = fmt.Fprint(j.out, pictureAs(picture, j.format.Name, j.format.Style.Standalone))
		}
		return err
	})
}

// pictureAs returns p in one of the formats of draw. It may abort.
func pictureAs(p draw.Picture, format string, standalone bool) string {
	switch format {
	case "text":
		return p.String() + "\n"
	case "svg":
		return p.SVG()
	case "dot":
		return budget.Must(p.DOT())
	case "json":
		return string(budget.Must(json.Marshal(map[string]string{"text": p.String(), "svg": p.SVG(), "tikz": p.TikZ()}))) + "\n"
	}
	if standalone {
		return "\\documentclass[tikz,border=4pt]{standalone}\n\\begin{document}\n" + p.TikZ() + "\\end{document}\n"
	}
	return p.TikZ()
}
