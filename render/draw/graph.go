package draw

import (
	"strconv"

	"github.com/schubkit/schubkit/internal/graphviz"
)

// A graph has its vertices in layers, and its edges lead from one layer to the next.
type graph struct {
	vertices []vertex
	edges    []edge
}

type vertex struct {
	name  string
	scene scene
	layer int
	x     float64 // of its centre
}

// An edge with a positive index is an arrow with that label.
type edge struct{ from, to, index int }

// The gaps between neighbours in a layer, and between layers.
const (
	vertexGap = 1.0
	layerGap  = 1.8
)

// scene draws the vertices where they stand.
func (g *graph) scene() (s scene) {
	var heights []float64
	for _, v := range g.vertices {
		for len(heights) <= v.layer {
			heights = append(heights, 0)
		}
		heights[v.layer] = max(heights[v.layer], v.scene.size.y)
	}
	tops := make([]float64, len(heights))
	for i := 1; i < len(tops); i++ {
		tops[i] = tops[i-1] + heights[i-1] + layerGap
	}
	for _, v := range g.vertices {
		s.place(v.scene, point{v.x - v.scene.size.x/2, tops[v.layer]})
	}
	const clearance = 0.15
	for _, e := range g.edges {
		u, v := g.vertices[e.from], g.vertices[e.to]
		tail, tip := point{u.x, tops[u.layer] + u.scene.size.y + clearance}, point{v.x, tops[v.layer] - clearance}
		if e.index == 0 {
			s.add(line, grey, tail, tip)
			continue
		}
		// The label stands beside the first third of the arrow, where arrows seldom cross.
		d := direction(tail, tip)
		side := point{0.28 * d.y, -0.28 * d.x}
		if d.x < 0 {
			side = point{-side.x, -side.y}
		}
		s.add(arrow, colour(e.index), tail, tip)
		s.write(note, colour(e.index), between(tail, tip, 0.35).plus(side), strconv.Itoa(e.index))
	}
	return s
}

func (g *graph) dot() string {
	names, edges := make([]string, len(g.vertices)), make([]graphviz.Edge, len(g.edges))
	for i, v := range g.vertices {
		names[i] = v.name
	}
	for i, e := range g.edges {
		edges[i] = graphviz.Edge{From: e.from, To: e.to, Label: e.index, Colour: uint32(colour(e.index))}
	}
	return graphviz.Digraph(names, edges)
}
