package kcore

import (
	"context"
	"fmt"
	"slices"
	"strings"

	"github.com/schubkit/schubkit/internal/budget"
	"github.com/schubkit/schubkit/perm/affine"
)

// A Growth is the growth diagram of an insertion. Its lines and squares count from 0, from the top left.
type Growth struct {

	// Matrix holds the entry of each square.
	Matrix [][]int
	// Cases holds the cases that the local rule takes in each square: one of the
	// letters A, B and C for each cover of its top edge, then an X for each unit of its entry.
	Cases [][]string
	// Corners holds the element where each horizontal line meets each vertical line.
	Corners [][]affine.Perm
	// Rows holds the strong tableau along each horizontal line. The last is P.
	Rows []Tableau
	// Columns holds the weak tableau along each vertical line. The last is Q.
	Columns []Tableau
}

// Grow returns the growth diagram of [Insert] on the same arguments.
func Grow(ctx context.Context, t, u Tableau, matrix [][]int) (_ Growth, err error) {
	defer budget.Catch(&err)
	height, width := dimensions(t, u, matrix)
	m, w, tops := budget.From(ctx), t.inside, padded(t.strips, width)
	m.Reserve(int64(height+1) * int64(width+1) * int64(128+8*w.Rank()))
	var g Growth
	addLine := func() {
		line := []affine.Perm{w}
		for j, s := range tops {
			line = append(line, Strong.across(line[j], s))
		}
		g.Corners, g.Rows = append(g.Corners, line), append(g.Rows, Strong.tableau(w, tops))
	}
	addLine()
	columns := make([][][]link, width+1)
	for i, row := range padded(matrix, height) {
		row, side, cases := padded(row, width), u.strip(i), make([]string, width)
		w, columns[0] = Weak.across(w, side), append(columns[0], side)
		for j, e := range row {
			m.Tick(entryWork * w.Rank())
			var taken []byte
			side, tops[j], taken = forward(m, g.Corners[i][j], side, tops[j], e)
			cases[j], columns[j+1] = string(taken), append(columns[j+1], side)
		}
		g.Matrix, g.Cases = append(g.Matrix, row), append(g.Cases, cases)
		addLine()
	}
	for j, strips := range columns {
		g.Columns = append(g.Columns, Weak.tableau(g.Corners[0][j], strips))
	}
	return g, nil
}

// Labels lays out a diagram from [Grow] as a table with a row and a column for each line, and one between
// every two. It holds the window at each corner, the strip on each edge, and the entry and cases of each square.
func (g Growth) Labels() (labels [][]string) {
	for i, corners := range g.Corners {
		var line, squares []string
		for j, w := range corners {
			if j > 0 {
				line = append(line, string(Strong.appendStrip(nil, g.Rows[i].strip(j-1))))
			}
			line = append(line, w.String())
			if i == 0 {
				continue
			}
			if j > 0 {
				squares = append(squares, strings.TrimSpace(fmt.Sprint(g.Matrix[i-1][j-1], " ", g.Cases[i-1][j-1])))
			}
			squares = append(squares, string(Weak.appendStrip(nil, g.Columns[j].strip(i-1))))
		}
		if i > 0 {
			labels = append(labels, squares)
		}
		labels = append(labels, line)
	}
	return labels
}

// String draws the [Growth.Labels] with lines between them. An empty strip is a bare line.
func (g Growth) String() string {
	labels := g.Labels()
	widths := make([]int, 2*len(g.Columns))
	for _, row := range labels {
		for j, label := range row {
			widths[j] = max(widths[j], len(label)+2*(j%2))
		}
	}
	var lines []string
	draw := func(row []string, fill string) {
		cells := make([]string, len(row))
		for j, label := range row {
			pad := " "
			if j%2 == 1 {
				pad = fill
			}
			if label == "()" {
				label = [2]string{"|", ""}[j%2]
			}
			room := widths[j] - len(label)
			cells[j] = strings.Repeat(pad, room/2) + label + strings.Repeat(pad, room-room/2)
		}
		lines = append(lines, strings.TrimRight(strings.Join(cells, " "), " "))
	}
	bars := slices.Repeat([]string{"|", ""}, len(g.Columns))
	for i, row := range labels {
		if i%2 == 0 {
			draw(row, "-")
			continue
		}
		draw(bars, " ")
		draw(row, " ")
		draw(bars, " ")
	}
	return strings.Join(lines, "\n")
}
