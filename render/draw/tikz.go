package draw

import (
	"fmt"
	"strings"
)

// The sizes of a cell and of the part of a page that a picture may fill, in centimetres.
const (
	cellSize   = 0.5
	pageWidth  = 12
	pageHeight = 18
)

// inMath escapes the signs that labels hold: they are made of our own values.
var inMath = strings.NewReplacer("{", `\{`, "}", `\}`, "*", "^*", emptySet, `\emptyset`)

func (s scene) tikz() string {
	var b strings.Builder
	unit := min(cellSize, pageWidth/(s.size.x+margin), pageHeight/(s.size.y+margin))
	scale := unit / cellSize
	fmt.Fprintf(&b, `\begin{tikzpicture}[x=%.4fcm, y=-%.4[1]fcm, line width=%.3fpt, line cap=round, every node/.style={scale=%.3f, inner sep=0pt}]`+"\n",
		unit, 0.6*scale, scale)
	for _, m := range s.marks {
		m.tikz(&b, unit)
	}
	b.WriteString("\\end{tikzpicture}\n")
	return b.String()
}

func (c ink) tikz() string {
	if c == black {
		return "black"
	}
	return fmt.Sprintf("{rgb,255:red,%d;green,%d;blue,%d}", c>>16, c>>8&0xff, c&0xff)
}

func (m mark) tikz(b *strings.Builder, unit float64) {
	p := make([]string, len(m.points))
	for i, q := range m.points {
		p[i] = fmt.Sprintf("(%.2f,%.2f)", q.x, q.y)
	}
	c := m.ink.tikz()
	switch m.kind {
	case line:
		fmt.Fprintf(b, `\draw[draw=%s] %s;`, c, strings.Join(p, " -- "))
	case arrow:
		fmt.Fprintf(b, `\draw[-stealth, color=%s] %s;`, c, strings.Join(p, " -- "))
	case curve:
		fmt.Fprintf(b, `\draw[draw=%s] %s .. controls %s and %s .. %s;`, c, p[0], p[1], p[2], p[3])
	case box:
		fmt.Fprintf(b, `\draw[draw=%s] %s rectangle %s;`, c, p[0], p[1])
	case shaded:
		fmt.Fprintf(b, `\draw[draw=%s, fill=%s] %s rectangle %s;`, c, tint.tikz(), p[0], p[1])
	case dot:
		fmt.Fprintf(b, `\fill[fill=%s] %s circle (%.4fcm);`, c, p[0], dotRadius*unit)
	case ring:
		fmt.Fprintf(b, `\draw[draw=%s, fill=white] %s circle (%.4fcm);`, c, p[0], dotRadius*unit)
	case label:
		text := inMath.Replace(m.text)
		if m.index != "" {
			text += "_{" + inMath.Replace(m.index) + "}"
		}
		fmt.Fprintf(b, `\node[text=%s] at %s {$%s$};`, c, p[0], text)
	case note:
		fmt.Fprintf(b, `\node[text=%s] at %s {$\scriptstyle %s$};`, c, p[0], inMath.Replace(m.text))
	}
	b.WriteByte('\n')
}
