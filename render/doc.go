// Package render writes results for other programs to read: as LaTeX in the
// notation of the papers, as SageMath input, and as Markdown or CSV tables.
// Pictures are in the package draw.
//
// An [Item] is something to write, and a [Style] says how:
//
//	text, err := render.Style{Form: render.LaTeX}.Format(render.Poly(f))
//
// The LaTeX needs the packages amsmath and amssymb; tables also need array,
// booktabs and longtable, and tableaux ytableau and graphicx. The command schub
// reads the LaTeX of a polynomial or an expansion back as the same value.
//
// SageMath counts variables from 0, so x_1 is written x0 there, and y_1 is y0.
//
// No string given to this package is taken as markup: every form escapes it.
package render
