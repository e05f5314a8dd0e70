// Package graphviz writes directed graphs in the DOT language.
package graphviz

import (
	"fmt"
	"strings"
)

// An Edge joins two vertices, which count from 0. A positive Label is shown, in the given RGB colour.
type Edge struct {
	From, To, Label int
	Colour          uint32
}

var escape = strings.NewReplacer(`\`, `\\`, `"`, `\"`, "\n", `\n`)

// Digraph returns the graph whose vertices show the given names as plain text.
func Digraph(names []string, edges []Edge) string {
	var b strings.Builder
	b.WriteString("digraph {\n\tnode [shape=plaintext];\n")
	for i, name := range names {
		fmt.Fprintf(&b, "\t%d [label=\"%s\"];\n", i, escape.Replace(name))
	}
	for _, e := range edges {
		fmt.Fprintf(&b, "\t%d -> %d", e.From, e.To)
		switch {
		case e.Label > 0 && e.Colour == 0:
			fmt.Fprintf(&b, " [label=%d]", e.Label)
		case e.Label > 0:
			fmt.Fprintf(&b, ` [label=%d, color="#%06x", fontcolor="#%06[2]x"]`, e.Label, e.Colour)
		}
		b.WriteString(";\n")
	}
	b.WriteString("}\n")
	return b.String()
}
