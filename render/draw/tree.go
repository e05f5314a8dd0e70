package draw

import (
	"cmp"
	"strings"

	"github.com/schubkit/schubkit/lincomb"
	"github.com/schubkit/schubkit/partition"
	"github.com/schubkit/schubkit/perm"
	"github.com/schubkit/schubkit/schubert"
)

// Tree draws a Lascoux–Schützenberger tree. A leaf for a permutation or an involution is shown
// with its Stanley function. Involutions are drawn as arc diagrams on a common range, with the
// largest visible inversion in orange, and a ring at the least visible descent of those that have children.
func Tree[I lincomb.Index[I]](t schubert.Tree[I]) (Picture, error) {
	d := treeDrawing[I]{first: 1}
	count := 0
	for _, v := range t.All() {
		if count++; count > maxVertices {
			return Picture{}, tooManyVertices()
		}
		if y, ok := any(v.Root()).(matching); ok {
			first, last := letters(y)
			if err := checkSide(last - first + 1); err != nil {
				return Picture{}, err
			}
			d.first, d.last, d.span = min(d.first, first), max(d.last, last), max(d.span, longestArc(y))
		}
	}
	if err := checkSide(d.last - d.first + 1); err != nil {
		return Picture{}, err
	}
	d.add(t, 0, 0, "", "")
	return Picture{text: strings.Join(d.lines, "\n"), scene: d.scene(), graph: &d.graph}, nil
}

type treeDrawing[I lincomb.Index[I]] struct {
	graph
	first, last int // the range of the arc diagrams
	span        int // of their longest arc
	lines       []string
}

// add draws t in the columns from left on, and returns the end of those that it takes.
// Its first line of text starts with branch, and the others with indent.
func (d *treeDrawing[I]) add(t schubert.Tree[I], layer int, left float64, branch, indent string) (right float64) {
	self := len(d.vertices)
	v := d.vertexOf(t)
	d.vertices, d.lines = append(d.vertices, v), append(d.lines, branch+strings.Replace(v.name, "\n", "  ", 1))
	right, children := left, t.Children()
	var centres []float64
	for i, child := range children {
		branch, below := "├── ", "│   "
		if i == len(children)-1 {
			branch, below = "└── ", "    "
		}
		next := len(d.vertices)
		d.edges = append(d.edges, edge{from: self, to: next})
		right = d.add(child, layer+1, right, indent+branch, indent+below)
		centres = append(centres, d.vertices[next].x)
	}
	x := left + v.scene.size.x/2
	if len(centres) > 0 {
		// Either the vertex moves over its children, or they move under it.
		middle := (centres[0] + centres[len(centres)-1]) / 2
		x = max(x, middle)
		for i := self + 1; i < len(d.vertices); i++ {
			d.vertices[i].x += x - middle
		}
		right += x - middle
	}
	d.vertices[self].layer, d.vertices[self].x = layer, x
	return max(right, x+v.scene.size.x/2+vertexGap)
}

// A matching is an involution of either kind.
type matching interface {
	element
	Shape() partition.Partition
	MaxVisibleInversion() (q, r int, ok bool)
	VisibleDescents() []int
}

func (d *treeDrawing[I]) vertexOf(t schubert.Tree[I]) vertex {
	v := vertex{name: t.Root().String()}
	v.scene = caption(v.name)
	var basis, shape string
	switch w := any(t.Root()).(type) {
	case perm.Perm:
		if basis, shape = "s", w.Shape().String(); w.IsPositive() && w.Size() < 10 {
			v.scene = caption(cmp.Or(strings.NewReplacer("[", "", ",", "", "]", "").Replace(v.name), "1"))
		}
	case matching:
		basis, shape, v.scene = "P", w.Shape().String(), d.arcs(w, t.IsLeaf())
	}
	if t.IsLeaf() && basis != "" {
		v.name, v.scene = v.name+"\n"+basis+shape, stack(v.scene, member(basis, "("+strings.Trim(shape, "[]")+")"))
	}
	return v
}

func (d *treeDrawing[I]) arcs(y matching, leaf bool) scene {
	marked := map[int]markKind{}
	if descents := y.VisibleDescents(); !leaf && len(descents) > 0 {
		marked[descents[0]] = ring
	}
	if q, r, ok := y.MaxVisibleInversion(); ok {
		marked[q], marked[r] = dot, dot
	}
	return arcsScene(y.At, d.first, d.last, d.span, marked)
}
