package schubert

import (
	"context"
	"iter"
	"slices"
	"strings"

	"github.com/schubkit/schubkit/internal/budget"
	"github.com/schubkit/schubkit/internal/lstree"
	"github.com/schubkit/schubkit/lincomb"
)

// A Tree is a Lascoux–Schützenberger tree, or one of its subtrees. The leaves are
// Grassmannian, in the sense of their type, and the Stanley function of each
// vertex is the sum of those of its children. A vertex may move integers below 1.
//
// An element may occur many times, and its subtrees then share their memory.
// The zero value is the tree whose only vertex is the zero I.
type Tree[I lincomb.Index[I]] struct{ top *treeVertex[I] }

type treeVertex[I lincomb.Index[I]] struct {
	index    I
	formula  Transition[I] // its left side
	children []Tree[I]
}

// treeVertexBytes is about the memory of a vertex, without its elements.
const treeVertexBytes = 256

// Tree returns the Lascoux–Schützenberger tree of i.
//
// For [F], let (r, s) be the lexicographically largest inversion of w; unless w is
// Grassmannian, its children are Φ⁻(w·(r,s), r). For [InvF] and [FpfF], let q be
// the last visible descent of z and y = z.Eta(); the children are y.PhiMinus(y(q))
// or y.PsiMinus(y(q)). See Hamaker, Marberg and Pawlowski, "Schur P-positivity
// and involution Stanley symmetric functions", Definitions 4.26, 4.34 and 5.30.
func (f Stanley[I]) Tree(ctx context.Context, i I) (t Tree[I], err error) {
	defer budget.Catch(&err)
	if err := f.accepts(i); err != nil {
		return t, err
	}
	m := budget.From(ctx)
	root := &treeVertex[I]{index: i}
	known, todo := map[I]*treeVertex[I]{i: root}, []*treeVertex[I]{root}
	for len(todo) > 0 {
		v := todo[len(todo)-1]
		todo = todo[:len(todo)-1]
		z := lstree.WindowOf(f.window(v.index))
		r, children := lstree.Step(m, f.setting, &z)
		if len(children) == 0 {
			continue
		}
		v.formula = f.formula(f.index(z.Offset, z.OneLine()), r)
		for _, window := range children {
			child := f.index(window.Offset, window.OneLine())
			if known[child] == nil {
				m.Reserve(treeVertexBytes)
				known[child] = &treeVertex[I]{index: child}
				todo = append(todo, known[child])
			}
			v.children = append(v.children, Tree[I]{known[child]})
		}
		slices.SortFunc(v.children, func(a, b Tree[I]) int { return a.Root().Compare(b.Root()) })
	}
	return Tree[I]{root}, nil
}

func (t Tree[I]) vertex() *treeVertex[I] {
	if t.top == nil {
		return new(treeVertex[I])
	}
	return t.top
}

// Root returns the element at the root.
func (t Tree[I]) Root() I { return t.vertex().index }

// IsLeaf reports whether the root has no children.
func (t Tree[I]) IsLeaf() bool { return len(t.vertex().children) == 0 }

// Children returns the subtrees of the root, in increasing order of their roots.
func (t Tree[I]) Children() []Tree[I] { return slices.Clone(t.vertex().children) }

// Transition returns the formula that leads from the root to its children, or
// false at a leaf. Its Plus is the root alone and its Minus are the children, so
// the polynomial of the root is Factor times that of Index, plus those of the
// children (Corollaries 4.35 and 5.31). For [FB], [FC] and [FD] these are the
// polynomials of Billey and Haiman, which this package does not have; see [Transition.String].
func (t Tree[I]) Transition() (Transition[I], bool) {
	if t.IsLeaf() {
		return Transition[I]{}, false
	}
	formula := t.top.formula
	formula.plus = []I{t.Root()}
	for _, child := range t.top.children {
		formula.minus = append(formula.minus, child.Root())
	}
	return formula, true
}

// All yields the depth and the subtree of every vertex, each before its
// children. The root has depth 0. Repeated elements are yielded each time.
func (t Tree[I]) All() iter.Seq2[int, Tree[I]] {
	return func(yield func(int, Tree[I]) bool) {
		// pending[d] holds the subtrees at depth d that are still to come.
		for pending := [][]Tree[I]{{t}}; len(pending) > 0; {
			depth := len(pending) - 1
			if len(pending[depth]) == 0 {
				pending = pending[:depth]
				continue
			}
			next := pending[depth][0]
			if !yield(depth, next) {
				return
			}
			pending[depth] = pending[depth][1:]
			pending = append(pending, next.vertex().children)
		}
	}
}

// Leaves yields the leaves, with repeats, in the order of [Tree.All].
func (t Tree[I]) Leaves() iter.Seq[I] {
	return func(yield func(I) bool) {
		for _, sub := range t.All() {
			if sub.IsLeaf() && !yield(sub.Root()) {
				return
			}
		}
	}
}

// String returns an outline with a line for each vertex of [Tree.All], indented by its depth.
func (t Tree[I]) String() string {
	var lines []string
	for depth, sub := range t.All() {
		lines = append(lines, strings.Repeat("  ", depth)+sub.Root().String())
	}
	return strings.Join(lines, "\n")
}
