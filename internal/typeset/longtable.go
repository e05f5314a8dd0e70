package typeset

// TeX breaks the lines of a cell, but it chooses no column widths, breaks no row
// across pages, and lets a wide table run off the paper. So this file estimates the
// width of every cell, on the high side. Narrow columns get what they need and wide
// ones share the rest; a tall cell goes on in further rows; and the columns that
// find no room go to a further table, under the same keys.

import (
	"fmt"
	"slices"
	"strconv"
	"strings"
	"unicode"
)

// Widths are in points, for type of 10 points.
const (
	// articleWidth is the line of the class article, and documentWidth that of [Preamble].
	articleWidth, documentWidth = 345.0, 469.0
	columnGap                   = 12.0
	// A column whose cells can break gets at least leastColumn.
	leastColumn = 80.0
	// rowLines is about the largest number of lines in one row.
	rowLines = 8
	// scriptScale is the width of a subscript against that of the same text in full size.
	scriptScale = 0.8
)

// commandWidths has the commands whose width is not that of a wide letter.
var commandWidths = map[string]float64{
	"allowbreak": 0, "text": 0, "mathfrak": 1, "mathcal": 1, "mathrm": 0, "hat": 0, "tilde": 0, "frac": 0, "ensuremath": 0, "": 0,
}

// width estimates the width of a formula.
func width(latex string) (total float64) {
	if strings.Contains(latex, `\begin{ytableau}`) {
		return tableauWidth(latex)
	}
	space := 0.0
	if strings.Contains(latex, `\text{`) {
		space = 3.4
	}
	depth, script := 0, -1 // script is the depth at which the current subscript began
	for i := 0; i < len(latex); i++ {
		w := 0.0
		switch c := latex[i]; {
		case c == '\\':
			end := i + 1
			for end < len(latex) && unicode.IsLetter(rune(latex[end])) {
				end++
			}
			known := false
			if w, known = commandWidths[latex[i+1:end]]; !known || end == i+1 {
				w = 8
			}
			i = max(end-1, i+1)
		case c == '{':
			depth++
		case c == '}':
			if depth--; depth == script {
				script = -1
			}
		case c == '_' || c == '^':
			if w = 0.5; script < 0 {
				script = depth
			}
		case c == ' ':
			w = space
		case c == '+' || c == '-' || c == '=':
			w = 13.5
		case c == ',' && script >= 0, c == '\'':
			w = 3
		case strings.IndexByte(",()[]", c) >= 0:
			w = 4.5
		case '0' <= c && c <= '9':
			w = 5
		case c == 'W':
			w = 11
		case c == 'm' || c == 'w' || 'A' <= c && c <= 'Z':
			w = 9.5
		default:
			w = 5.8
		}
		if script >= 0 {
			w *= scriptScale
		}
		total += w
	}
	return total
}

// tableauWidth reads the width of a tableau from what [printer.ytableau] has written.
func tableauWidth(latex string) float64 {
	setting := func(after string, usual float64) float64 {
		_, rest, _ := strings.Cut(latex, after)
		if x, err := strconv.ParseFloat(rest[:max(strings.IndexAny(rest, "e}"), 0)], 64); err == nil {
			return x
		}
		return usual
	}
	columns := 0
	for line := range strings.SplitSeq(latex, `\\`) {
		columns = max(columns, strings.Count(line, "&")+1)
	}
	return float64(columns) * (10*setting("boxsize=", usualBox) + 1) * setting(`\scalebox{`, 1)
}

// pieces returns the parts of a cell between the places where it may be cut.
func (t *Table) pieces(c span) []string {
	var parts []string
	start := c.start
	for _, at := range t.p.breaks[c.firstBreak:c.endBreak] {
		parts, start = append(parts, string(t.p.buf[start:at])), at
	}
	return append(parts, string(t.p.buf[start:c.end]))
}

// An extent is the least width that a column should have, and the most that it can use.
type extent struct {
	least, most float64
	widest      span
}

func (t *Table) extents() []extent {
	// TeX ends a line after the sign of the next piece.
	sign := width("+")
	extents := make([]extent, t.columns)
	for i, c := range t.cells {
		t.p.m.Tick(c.end - c.start)
		e, sum := &extents[i%t.columns], 1.0
		for _, piece := range t.pieces(c) {
			w := width(piece)
			e.least, sum = max(e.least, w+sign), sum+w
		}
		if sum > e.most {
			e.most, e.widest = sum, c
		}
	}
	for i, e := range extents {
		extents[i].least = min(e.most, max(e.least, leastColumn))
	}
	return extents
}

func (t *Table) writeLaTeX() {
	page := articleWidth
	if t.p.Standalone {
		page = documentWidth
		write(t.w, []byte(Preamble))
	}
	extents := t.extents()
	for next := t.keys; t.columns > 0; {
		var panel []int
		used := -columnGap
		for k := range t.keys {
			panel, used = append(panel, k), used+columnGap+extents[k].least
		}
		for ; next < t.columns && (len(panel) == t.keys || used+columnGap+extents[next].least <= page); next++ {
			panel, used = append(panel, next), used+columnGap+extents[next].least
		}
		if t.writePanel(panel, extents, page); next == t.columns {
			break
		}
	}
	if t.p.Standalone {
		if t.columns == 0 {
			write(t.w, []byte("The table has no rows.\n"))
		}
		write(t.w, []byte(EndDocument+"\n"))
	}
}

// share returns widths for the columns that add up to room, unless less is enough.
func share(panel []int, extents []extent, room float64) (widths []float64, total float64) {
	widths = make([]float64, len(panel))
	for limit := room; ; limit-- {
		total = 0
		for k, column := range panel {
			widths[k] = min(max(limit, extents[column].least), extents[column].most)
			total += widths[k]
		}
		if total <= room || limit <= 0 {
			return widths, total
		}
	}
}

// writePanel writes some of the columns as one longtable.
func (t *Table) writePanel(panel []int, extents []extent, page float64) {
	room := page - columnGap*float64(len(panel)-1)
	widths, total := share(panel, extents, room)
	wraps := total > room || slices.ContainsFunc(panel, func(column int) bool { return extents[column].most > widths[slices.Index(panel, column)] })
	var spec strings.Builder
	for k, column := range panel {
		switch {
		case wraps:
			fmt.Fprintf(&spec, "\n  >{\\raggedright\\arraybackslash}p{%.3f\\dimexpr\\linewidth-%d\\tabcolsep\\relax}", widths[k]/total-0.001, 2*len(panel)-2)
		case t.matrix != nil && column >= t.keys:
			spec.WriteString("r")
		default:
			spec.WriteString("l")
		}
	}
	write(t.w, []byte(`\begin{longtable}{@{}`+spec.String()+"@{}}\n"))
	if !wraps {
		// Without this unprinted row, the first run of LaTeX would put the heads over the wrong columns.
		widest := make([]string, len(panel))
		for k, column := range panel {
			if text := t.text(extents[column].widest); text != "" {
				widest[k] = "$" + text + "$"
			}
		}
		write(t.w, []byte(strings.Join(widest, " & ")+" \\kill\n"))
	}
	write(t.w, []byte("\\toprule\n"))
	for start := 0; start < len(t.cells); start += t.columns {
		t.writeRow(t.cells[start:], panel, widths)
		if start == 0 {
			write(t.w, []byte("\\midrule\n\\endhead\n\\bottomrule\n\\endfoot\n"))
		}
	}
	write(t.w, []byte("\\end{longtable}\n"))
}

// writeRow writes one row, as several if it is tall.
func (t *Table) writeRow(cells []span, panel []int, widths []float64) {
	left := make([][]string, len(panel))
	for k, column := range panel {
		left[k] = t.pieces(cells[column])
	}
	for first, more := true, true; more; first = false {
		more = false
		texts := make([]string, len(panel))
		for k, pieces := range left {
			n := fitting(pieces, widths[k])
			text := strings.Join(pieces[:n], "")
			if text != "" && !first {
				text = "{}" + text
			}
			if text != "" {
				texts[k] = "$" + text + "$"
			}
			left[k], more = pieces[n:], more || n < len(pieces)
		}
		write(t.w, []byte(strings.Join(texts, " & ")+" \\\\\n"))
	}
}

// fitting returns how many of the pieces fill rowLines lines of the given width.
func fitting(pieces []string, room float64) int {
	lines, used := 1, 0.0
	for n, piece := range pieces {
		w := width(piece)
		if used += w; used > room && n > 0 {
			if lines, used = lines+1, w; lines > rowLines {
				return n
			}
		}
	}
	return len(pieces)
}
