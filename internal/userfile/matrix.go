package userfile

import (
	"fmt"
	"slices"
	"strings"

	"github.com/schubkit/schubkit/internal/lazy"
)

// A Matrix is a square of entries, as text.
type Matrix struct {
	Rows [][]Cell
	// Headings are the lines above the first row.
	Headings []Line
	// Labelled is set if a first column of names was left out.
	Labelled bool
}

var (
	zero = lazy.Regexp(`^[-+−]?0+(\.0*)?$`)
	// latexFrame matches the LaTeX around the entries of a matrix.
	latexFrame = lazy.Regexp(`\\begin\{array\}\{[^{}]*\}|\\(begin|end)\{([pbv]?matrix|array)\}|\\left[[(]|\\right[])]|^\s*\\[][]\s*$|\$`)
	// nextRow matches what parts two rows on one line.
	nextRow = lazy.Regexp(`\\\\|\]\s*,\s*\[`)
	// spacedOperator matches an operator that joins its neighbours, unlike the sign in "1 -2".
	spacedOperator = lazy.Regexp(`\s+([-+−])\s+|\s*([*/^])\s*`)
)

// SkewMatrix returns the square matrix in f, whose first entry is expected to be 0.
// The function isEntry tells an entry from the words of a title or a label.
func (f File) SkewMatrix(isEntry func(text string) bool) (Matrix, error) {
	lines := matrixLines(f.content())
	if len(lines) == 0 {
		return Matrix{}, fmt.Errorf("%s holds no matrix", f.Name)
	}
	cut := separator(lines, "\t;&,")
	if separator(lines[len(lines)-1:], "\t;&,") == 0 && separator(lines[len(lines)/2:][:1], "\t;&,") == 0 {
		cut = 0 // it is only in a title
	}
	cutLines := slices.Clone(lines)
	if cut == 0 {
		cut = '\t'
		for i, l := range lines {
			cutLines[i].Text = strings.Join(strings.Fields(spacedOperator().ReplaceAllString(l.Text, "$1$2")), "\t")
		}
	}
	all, err := f.rows(cutLines, cut)
	if err != nil {
		return Matrix{}, err
	}
	first := 0
	for first < len(all)-1 && isTitle(all[first], all[len(all)-1], isEntry) {
		first++
	}
	left := margin(all[first:])
	for i, r := range all {
		all[i].cells = r.filled()[min(left, len(r.filled())):]
	}
	top, below := all[first], all[first+1:]
	if isHeader(top, below) || len(below) > 0 && len(top.cells) == len(below)+1 && !isEntry(top.cell(0)) && hasLabels([]row{top}, below, isEntry) {
		first++
	}
	m := Matrix{Headings: lines[:first], Labelled: hasLabels(all[:first], all[first:], isEntry)}
	return m, f.fill(&m, all[first:])
}

// matrixLines returns a line for each row, without the brackets of a nested list or the frame of LaTeX.
func matrixLines(lines []Line) (rows []Line) {
	for _, l := range lines {
		text := l.Text
		if strings.Contains(text, "matrix}") || strings.Contains(text, "{array}") || !strings.ContainsAny(text, "&,;\t0123456789") {
			text = latexFrame().ReplaceAllString(text, "")
		}
		listed := strings.HasPrefix(strings.TrimSpace(text), "[")
		for _, piece := range nextRow().Split(text, -1) {
			if listed || strings.Trim(piece, "], \t") == "" {
				piece = strings.TrimRight(strings.TrimLeft(piece, "[ \t"), ", \t")
				for strings.HasSuffix(piece, "]") && strings.Count(piece, "]") > strings.Count(piece, "[") {
					piece = strings.TrimSpace(strings.TrimSuffix(piece, "]"))
				}
			}
			if strings.TrimSpace(piece) != "" {
				rows = append(rows, Line{l.Number, piece})
			}
		}
	}
	return rows
}

// isTitle reports whether r starts with words, and is not a row like the last with a label or a bad first entry.
func isTitle(r, last row, isEntry func(string) bool) bool {
	cells := r.filled()[margin([]row{r}):]
	if len(cells) == 0 || isEntry(cells[0]) || strings.HasPrefix(cells[0], "0") || strings.HasPrefix(cells[0], "#") {
		return false
	}
	if len(cells) == 1 || len(r.filled()) != len(last.filled()) {
		return true
	}
	return !zero().MatchString(cells[1]) && slices.ContainsFunc(cells[1:], func(c string) bool { return !isEntry(c) })
}

// isHeader reports whether r names the columns of a square below it, as "x1,x2" may.
func isHeader(r row, below []row) bool {
	return len(below) > 0 && len(r.cells) == len(below) && len(below[0].cells) == len(below) && !zero().MatchString(r.cell(0)) && distinct(r.cells)
}

func distinct(names []string) bool {
	return len(slices.Compact(slices.Sorted(slices.Values(names)))) == len(names)
}

// hasLabels reports whether the first column names the rows. Labels that could be entries
// count only under a corner that could not, and if they repeat the header or that is words.
func hasLabels(headings, rows []row, isEntry func(string) bool) bool {
	labels := make([]string, len(rows))
	for i, r := range rows {
		labels[i] = r.cell(0)
	}
	if len(rows[0].cells) != len(rows)+1 || !distinct(labels) {
		return false
	}
	if !slices.ContainsFunc(labels, isEntry) {
		return true
	}
	if len(headings) == 0 {
		return false
	}
	header := headings[len(headings)-1].cells
	return len(header) == len(rows)+1 && !isEntry(header[0]) && (slices.Equal(header[1:], labels) || !slices.ContainsFunc(header[1:], isEntry))
}

// fill stores the entries of the rows in m, if they make a square.
func (f File) fill(m *Matrix, rows []row) error {
	skip := 0
	if m.Labelled {
		skip = 1
	}
	// The line at fault is one that differs from most.
	counts, usual := map[int]int{len(rows) + skip: 1}, len(rows)+skip
	for _, r := range rows {
		if counts[len(r.cells)] += 2; counts[len(r.cells)] > counts[usual] {
			usual = len(r.cells)
		}
	}
	for _, r := range rows {
		if len(r.cells) != usual {
			return f.Fault(r.Number, fmt.Errorf("the number of entries is %d in this row, and should be %d", len(r.cells)-skip, usual-skip))
		}
		entries := make([]Cell, 0, usual)
		for k, text := range r.cells[skip:] {
			if text == "" {
				return f.Fault(r.Number, fmt.Errorf("entry %d is empty: write every entry, 0 too", k+1))
			}
			entries = append(entries, Cell{r.Number, text})
		}
		m.Rows = append(m.Rows, entries)
	}
	if usual-skip != len(rows) {
		return f.Fault(rows[0].Number, fmt.Errorf("the matrix from here to line %d is %d×%d, and not square", rows[len(rows)-1].Number, len(rows), usual-skip))
	}
	return nil
}
