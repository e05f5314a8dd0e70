package render

import (
	"strings"

	"github.com/schubkit/schubkit/internal/typeset"
	"github.com/schubkit/schubkit/lincomb"
	"github.com/schubkit/schubkit/poly"
	"github.com/schubkit/schubkit/tableau"
)

// An Item is a formula, a tableau or a piece of text. It is immutable, and the zero value writes nothing.
type Item typeset.Item

// Poly returns f in monomials. It serves for numbers too.
func Poly(f poly.Poly) Item { return Item(typeset.Poly(f)) }

// Factored returns the product f.
func Factored(f poly.Factorization) Item { return Item(typeset.Factored(f)) }

// Comb returns the linear combination c. A symmetric function has one as its method Comb.
func Comb[I lincomb.Index[I]](c lincomb.Comb[I]) Item { return Item(typeset.Comb(c)) }

// Index returns a permutation, a partition or another index by itself.
func Index[I lincomb.Index[I]](i I) Item { return Item(typeset.Label(i, 0)) }

// Member returns the symbol for the member i of a family, without computing it.
// The family has its name in schub, such as "S", "InvF" or "ks:3".
func Member[I lincomb.Index[I]](family string, i I) Item { return Item(typeset.Member(family, i)) }

// Tableau returns t, which LaTeX draws with the package ytableau. The other forms have its text.
func Tableau(t tableau.Tableau) Item { return Item(typeset.Tableau(t)) }

// Equation returns the item left = right, which is a comparison in SageMath.
func Equation(left, right Item) Item {
	return Item(typeset.Equation(typeset.Item(left), typeset.Item(right)))
}

// Text returns an item that shows text as it is, whatever characters it holds.
// LaTeX shows a character that pdflatex has no glyph for by its code, as in U+4E2D.
func Text(text string) Item { return Item(typeset.Text(text)) }

// head returns the head of a column, as [Style.NewTable] describes it.
func head(name string) typeset.Item {
	family, index, _ := strings.Cut(name, "[")
	if letter, closed := strings.CutSuffix(index, "]"); closed && typeset.IsFamily(family) {
		return typeset.Generic(family, letter)
	}
	return typeset.Name(name)
}
