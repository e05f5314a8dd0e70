package draw

import (
	"encoding/xml"
	"math"
	"slices"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/schubkit/schubkit/internal/budget"
	"github.com/schubkit/schubkit/internal/textest"
	"github.com/schubkit/schubkit/limit"
	"github.com/schubkit/schubkit/partition"
	"github.com/schubkit/schubkit/perm"
	"github.com/schubkit/schubkit/perm/involution"
	"github.com/schubkit/schubkit/schubert"
	"github.com/schubkit/schubkit/tableau"
	"github.com/schubkit/schubkit/tableau/crystal"
)

func figure3(t *testing.T) Picture {
	return budget.Must(Tree(budget.Must(schubert.FpfF.Tree(t.Context(), involution.MustParseFPF("(1,2)(3,7)(4,6)(5,10)(8,11)(9,12)")))))
}

func samples(t *testing.T) []Picture {
	return []Picture{
		{},
		figure3(t),
		budget.Must(Crystal(crystal.Graph[tableau.Word]{}, English)),
		budget.Must(Crystal(primedCrystal(t, "2,1", 3), French)),
		budget.Must(Crystal(wordCrystal(t, "", 2), English)),
		budget.Must(Crystal(wordCrystal(t, "1", 40), English)),
		budget.Must(Diagram(perm.Perm{})),
		budget.Must(Diagram(perm.MustParse("(-1,3,12)"))),
		budget.Must(Diagram(involution.MustParseFPF("(1,4)(2,6)(3,5)"))),
		budget.Must(Arcs(involution.MustParse("(0,6)(2,7)(3,60)"))),
		budget.Must(PipeDream([][2]int{{1, 3}, {2, 1}})),
		budget.Must(Tableau(tableau.MustParse(tableau.Shifted, "1,2',{3,6'}/4"), French)),
		budget.Must(Tableau(tableau.MustParse(tableau.Ordinary, "/2,4/3"), English)),
		budget.Must(Tree(budget.Must(schubert.F.Tree(t.Context(), perm.MustParse("1254376"))))),
		budget.Must(Tree(budget.Must(schubert.InvF.Tree(t.Context(), involution.MustParse("4321"))))),
	}
}

func TestSVGIsXMLAndHoldsItsMarks(t *testing.T) {
	for _, p := range samples(t) {
		var svg struct {
			Children []struct{} `xml:",any"`
		}
		require.NoError(t, xml.Unmarshal([]byte(p.SVG()), &svg))
		assert.Greater(t, len(svg.Children), len(p.scene.marks))
		for _, m := range p.scene.marks {
			for _, q := range []point{m.points[0], m.points[len(m.points)-1]} {
				assert.True(t, 0 <= q.x && q.x <= p.scene.size.x+1e-9 && 0 <= q.y && q.y <= p.scene.size.y+1e-9, "%v in\n%v", m, p)
			}
		}
	}
}

func TestTikZCompilesAndFitsThePage(t *testing.T) {
	source := `\documentclass{article}\usepackage{tikz}\parindent0pt\begin{document}`
	for _, p := range samples(t) {
		source += "\n\n" + p.TikZ()
	}
	textest.Compile(t, source+`\end{document}`)
}

func primedCrystal(t *testing.T, shape string, n int) crystal.Graph[tableau.Tableau] {
	seeds := budget.Must(tableau.ShiftedSemistandard(partition.MustParse(shape), n, tableau.OffDiagonalPrimes))
	return budget.Must(crystal.NewGraph(t.Context(), n, seeds))
}

func wordCrystal(t *testing.T, word string, n int) crystal.Graph[tableau.Word] {
	return budget.Must(crystal.NewGraph(t.Context(), n, slices.Values([]tableau.Word{budget.Must(tableau.ParseWord(word))})))
}

func TestArrowsOfACrystalGoDownOneLayer(t *testing.T) {
	for _, shape := range []string{"1", "3,1", "4,2", "3,2,1"} {
		g := primedCrystal(t, shape, 4)
		p := budget.Must(Crystal(g, English))
		vertices := p.graph.vertices
		require.Len(t, p.graph.edges, len(g.Edges()))
		for k, e := range g.Edges() {
			assert.Equal(t, edge{int(e.Source), int(e.Target), e.I}, p.graph.edges[k])
			assert.Equal(t, vertices[e.Source].layer+1, vertices[e.Target].layer)
		}
		assert.Equal(t, len(g.Edges()), strings.Count(p.TikZ(), "-stealth"))
		assert.Equal(t, len(g.Edges()), strings.Count(p.String(), "→"))
		requireApart(t, vertices)
	}
}

func requireApart(t *testing.T, vertices []vertex) {
	t.Helper()
	for i, u := range vertices {
		for _, v := range vertices[:i] {
			if u.layer == v.layer && 2*math.Abs(u.x-v.x) <= u.scene.size.x+v.scene.size.x {
				t.Fatalf("%s overlaps %s", u.name, v.name)
			}
		}
	}
}

// The root (2,4)(5,7) of Figure 1 has the visible descents 3 and 6.
func TestMarksOfAVertex(t *testing.T) {
	tree := budget.Must(schubert.InvF.Tree(t.Context(), involution.MustParse("(2,4)(5,7)")))
	marked, letter := map[int]markKind{}, 0
	for _, m := range budget.Must(Tree(tree)).graph.vertices[0].scene.marks {
		if m.kind == dot || m.kind == ring {
			if letter++; m.ink != black {
				marked[letter] = m.kind
			}
		}
	}
	assert.Equal(t, map[int]markKind{3: ring, 6: dot, 7: dot}, marked)
}

func TestSVGLabelsStayText(t *testing.T) {
	var svg struct {
		Text string `xml:"text"`
	}
	require.NoError(t, xml.Unmarshal([]byte(caption(`<b>&"'`).svg()), &svg))
	assert.Equal(t, `<b>&"'`, svg.Text)
}

func TestDiagramShadesOneCellForEachUnitOfLength(t *testing.T) {
	for y := range involution.All(6) {
		assert.Equal(t, y.Length(), strings.Count(budget.Must(Diagram(y)).String(), "□"), y)
		assert.Equal(t, y.Perm().Length(), strings.Count(budget.Must(Diagram(y.Perm())).String(), "□"), y)
	}
}

func TestPipeFromRowILeavesAtColumnWI(t *testing.T) {
	for w := range perm.All(4) {
		for crosses := range w.PipeDreams() {
			row := 0
			for _, m := range budget.Must(PipeDream(crosses)).scene.marks {
				if end := m.points[len(m.points)-1]; m.kind == curve && end.y == 1 {
					row++
					assert.Equal(t, float64(w.At(row))+0.5, end.x, "%v: %v", w, crosses)
				}
			}
			assert.Equal(t, max(1, w.Size()), row)
		}
	}
}

func TestFigure3(t *testing.T) {
	dot, err := figure3(t).DOT()
	require.NoError(t, err)
	for _, leaf := range []string{
		`(1,3)(2,8)(4,6)(5,9)(7,10)\nP[5,2]`, `(1,2)(3,8)(4,9)(5,6)(7,10)\nP[4,3]`, `(1,2)(3,8)(4,7)(5,9)(6,10)\nP[4,2,1]`,
	} {
		assert.Contains(t, dot, leaf)
	}
	assert.Equal(t, 7, strings.Count(dot, "->"))
}

func TestVerticesOfATreeDoNotOverlap(t *testing.T) {
	for w := range perm.All(6) {
		requireApart(t, budget.Must(Tree(budget.Must(schubert.F.Tree(t.Context(), w)))).graph.vertices)
	}
}

func TestRefusals(t *testing.T) {
	_, err := Diagram(perm.MustParse("(1,201)"))
	assert.ErrorIs(t, err, limit.ErrSize)
	_, err = PipeDream([][2]int{{math.MaxInt, math.MaxInt}})
	assert.ErrorIs(t, err, limit.ErrSize)
	_, err = PipeDream([][2]int{{0, 1}})
	assert.ErrorContains(t, err, "outside the grid")
	_, err = Crystal(wordCrystal(t, "1,1,1,1,1,1", 10), English)
	assert.ErrorIs(t, err, limit.ErrSize)
	_, err = Picture{}.DOT()
	assert.ErrorContains(t, err, "only a tree")
}
