package draw

import (
	"cmp"
	"fmt"
	"math"
	"slices"
	"strings"

	"github.com/schubkit/schubkit/tableau"
	"github.com/schubkit/schubkit/tableau/crystal"
)

// Crystal draws the components of g side by side, each with its highest weight at the top and
// an arrow i for each f_i. The text has a line for each element, indented by its depth, with its images.
func Crystal[T crystal.Element](g crystal.Graph[T], o Orientation) (Picture, error) {
	elements := g.Elements()
	if len(elements) > maxVertices {
		return Picture{}, tooManyVertices()
	}
	d := graph{vertices: make([]vertex, len(elements))}
	for i, b := range elements {
		v := vertex{name: cmp.Or(b.String(), `""`), scene: caption(cmp.Or(b.String(), emptySet))}
		if t, ok := any(b).(tableau.Tableau); ok && t.NumRows() > 0 {
			if err := checkTableau(t); err != nil {
				return Picture{}, err
			}
			v.scene = tableauScene(t, o)
		}
		d.vertices[i] = v
	}
	// The edges come by source, and so breadth first.
	images := make([]string, len(elements))
	for _, e := range g.Edges() {
		d.edges = append(d.edges, edge{int(e.Source), int(e.Target), e.I})
		d.vertices[e.Target].layer = d.vertices[e.Source].layer + 1
		images[e.Source] += fmt.Sprintf("  ─%d→ %s", e.I, d.vertices[e.Target].name)
	}
	var lines []string
	left, neighbours := 0.0, d.neighbours()
	for k, component := range g.Components() {
		if k > 0 {
			lines = append(lines, "")
		}
		var layers [][]int
		for _, node := range component {
			v := d.vertices[node]
			if v.layer == len(layers) {
				layers = append(layers, nil)
			}
			layers[v.layer] = append(layers[v.layer], int(node))
			lines = append(lines, strings.Repeat("  ", v.layer)+v.name+images[node])
		}
		left += d.arrange(layers, neighbours, left) + vertexGap
	}
	return Picture{text: strings.Join(lines, "\n"), scene: d.scene(), graph: &d}, nil
}

func (g *graph) neighbours() [][]int {
	all := make([][]int, len(g.vertices))
	for _, e := range g.edges {
		all[e.from], all[e.to] = append(all[e.from], e.to), append(all[e.to], e.from)
	}
	return all
}

// sweeps is the number of passes, down and up in turn, that arrange makes.
const sweeps = 5

// arrange centres the layers of one component in the columns from left on, and returns their width.
// To spare crossings, each layer is sorted by the mean place of its neighbours in the layer before.
func (g *graph) arrange(layers, neighbours [][]int, left float64) (width float64) {
	step, most := 0.0, 0
	for _, layer := range layers {
		most = max(most, len(layer))
		for _, v := range layer {
			step = max(step, g.vertices[v].scene.size.x+vertexGap)
		}
	}
	width = step*float64(most) - vertexGap
	spread := func(layer []int) {
		for k, v := range layer {
			g.vertices[v].x = left + width/2 + step*(float64(k)-float64(len(layer)-1)/2)
		}
	}
	spread(layers[0])
	for range sweeps {
		for i, layer := range layers[1:] {
			before, mean := g.vertices[layers[i][0]].layer, map[int]float64{}
			for _, v := range layer {
				sum, count := 0.0, 0.0
				for _, u := range neighbours[v] {
					if g.vertices[u].layer == before {
						sum, count = sum+g.vertices[u].x, count+1
					}
				}
				// The rounding keeps ties as ties on every processor.
				mean[v] = math.Round(1024 * sum / max(count, 1))
			}
			slices.SortStableFunc(layer, func(u, v int) int { return cmp.Compare(mean[u], mean[v]) })
			spread(layer)
		}
		slices.Reverse(layers)
	}
	return width
}
