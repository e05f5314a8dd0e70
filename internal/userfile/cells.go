package userfile

import (
	"errors"
	"slices"
	"strings"

	"github.com/schubkit/schubkit/internal/lazy"
)

// A row is a line cut into cells, which have no space or quotes around them.
type row struct {
	Line
	cells []string
}

// cell returns cell k, counting from 0, which is empty past the end.
func (r row) cell(k int) string {
	if k < len(r.cells) {
		return r.cells[k]
	}
	return ""
}

// filled returns the cells up to the last that is not empty.
func (r row) filled() []string {
	n := len(r.cells)
	for n > 0 && r.cells[n-1] == "" {
		n--
	}
	return r.cells[:n]
}

// A Cell is a piece of a file, with the number of its line.
type Cell struct {
	Line int
	Text string
}

var fence = lazy.Regexp("^```[a-z]*$")

// content returns the lines without rows of empty cells, the fences of Markdown and the "sep=;" that Excel reads.
func (f File) content() []Line {
	return slices.DeleteFunc(slices.Clone(f.Lines), func(l Line) bool {
		text := strings.Trim(l.Text, "\" \t,;")
		return text == "" || text == "sep=" || fence().MatchString(text)
	})
}

// separator returns the candidate that cuts the most lines, the earliest if several do, or 0 if none cuts any.
func separator(lines []Line, candidates string) (best byte) {
	most := 0
	for _, c := range []byte(candidates) {
		count := 0
		for _, l := range lines {
			if cells, _ := split(strings.TrimSpace(l.Text), string(c)); len(cells) > 1 {
				count++
			}
		}
		if count > most {
			best, most = c, count
		}
	}
	return best
}

// rows cuts lines at a separator.
func (f File) rows(lines []Line, separator byte) ([]row, error) {
	rows := make([]row, len(lines))
	for i, l := range lines {
		cells, err := split(l.Text, string(separator))
		if err != nil {
			return nil, f.Fault(l.Number, err)
		}
		for k, cell := range cells {
			cells[k] = wholeNumber(cell)
		}
		rows[i] = row{l, cells}
	}
	return rows, nil
}

// split cuts text at each of the separators that is outside quotes and brackets, so
// s[3,1] is one cell. A quote counts only at the start of a cell, as in a CSV file.
func split(text, separators string) (cells []string, err error) {
	closers := pairBrackets(text)
	var cell []byte
	for i, blank := 0, true; i < len(text); i++ {
		switch c := text[i]; {
		case strings.IndexByte(separators, c) >= 0:
			cells, cell, blank = append(cells, strings.TrimSpace(string(cell))), cell[:0], true
		case c == '"' && blank:
			inside, size := quoted(text[i:])
			if size == 0 {
				return nil, errors.New("a quote is not closed: a cell cannot go on to the next line")
			}
			cell, i, blank = append(cell, inside...), i+size-1, false
		default:
			end := max(i, closers[i])
			cell, i, blank = append(cell, text[i:end+1]...), end, blank && (c == ' ' || c == '\t')
		}
	}
	return append(cells, strings.TrimSpace(string(cell))), nil
}

// quoted returns the content of the quotes with which text starts, and their size, or 0 if they are not closed.
func quoted(text string) (inside string, size int) {
	for i := 1; i < len(text); i++ {
		if strings.HasPrefix(text[i:], `""`) {
			i++
		} else if text[i] == '"' {
			return strings.ReplaceAll(text[1:i], `""`, `"`), i + 1
		}
	}
	return "", 0
}

// pairBrackets maps the position of each bracket that is closed to that of its closer.
func pairBrackets(text string) map[int]int {
	closers := map[int]int{}
	var open []int
	for i := range len(text) {
		switch last := len(open) - 1; text[i] {
		case '(', '[', '{':
			open = append(open, i)
		case ')', ']', '}':
			if last >= 0 {
				closers[open[last]], open = i, open[:last]
			}
		case '"':
			open = nil
		}
	}
	return closers
}

// margin returns the number of columns at the left that are empty in every row.
func margin(rows []row) int {
	least := -1
	for _, r := range rows {
		if k := slices.IndexFunc(r.cells, func(c string) bool { return c != "" }); k >= 0 && (least < 0 || k < least) {
			least = k
		}
	}
	return max(least, 0)
}
