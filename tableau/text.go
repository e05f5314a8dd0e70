package tableau

import (
	"fmt"
	"strings"

	"github.com/schubkit/schubkit/internal/budget"
	"github.com/schubkit/schubkit/internal/seq"
)

// Parse reads a tableau whose rows are separated by slashes, row 1 first, as in "1,2'/3".
// Commas or spaces separate the cells. A set is written "{3',4}", a missing cell of a skew tableau
// ".", and an empty row as nothing, as in "/2,4/3". The text does not say whether rows are shifted.
//
// A list of rows is accepted too, as in [[1,2],[3]] or the JSON form [["1","2',3"],["4"]].
func Parse(layout Layout, text string) (Tableau, error) {
	lines, err := splitRows(text)
	if err != nil {
		return Tableau{}, err
	}
	if len(lines) > budget.MaxIndex {
		return Tableau{}, budget.TooLarge("a tableau has at most %d rows", budget.MaxIndex)
	}
	inner, rows := make([]int, len(lines)), make([][]Word, len(lines))
	for i, line := range lines {
		if inner[i], rows[i], err = parseRow(line); err != nil {
			return Tableau{}, fmt.Errorf("row %d: %w", i+1, err)
		}
		if i > 0 && inner[i] > inner[i-1] {
			return Tableau{}, fmt.Errorf("row %d has more missing cells than row %d: they must form a partition", i+1, i)
		}
	}
	return fromSets(layout, inner, rows)
}

// MustParse is [Parse] for text known to be valid. It panics on an error.
func MustParse(layout Layout, text string) Tableau { return seq.Must(Parse(layout, text)) }

// splitRows returns the text of each row.
func splitRows(text string) ([]string, error) {
	if !strings.ContainsAny(text, "[]") {
		return strings.Split(text, "/"), nil
	}
	var rows []string
	for rest := strings.TrimSpace(seq.Unwrap(text, "[]")); rest != ""; {
		row, after, closed := strings.Cut(rest[1:], "]")
		if rest[0] != '[' || !closed {
			return nil, fmt.Errorf("%s is not a tableau: write its rows as 1,2/3 or [[1,2],[3]]", seq.Quote(text))
		}
		rows = append(rows, row)
		rest = strings.TrimSpace(strings.TrimPrefix(strings.TrimSpace(after), ","))
	}
	return rows, nil
}

// parseRow returns the number of missing cells that start a row, and the sets that follow them.
func parseRow(text string) (missing int, sets []Word, err error) {
	for rest := strings.TrimSpace(text); rest != ""; {
		var entry string
		if entry, rest, err = cutEntry(rest); err != nil {
			return 0, nil, err
		}
		if entry == "." || entry == "None" || entry == "null" {
			if len(sets) > 0 {
				return 0, nil, fmt.Errorf("in %s a missing cell follows a letter: missing cells come first", seq.Quote(text))
			}
			missing++
		} else {
			set, err := ParseWord(entry)
			if err != nil {
				return 0, nil, err
			}
			sets = append(sets, set)
		}
		rest = strings.TrimSpace(rest)
		after, comma := strings.CutPrefix(rest, ",")
		if rest = strings.TrimSpace(after); entry == "" || comma && rest == "" {
			return 0, nil, fmt.Errorf("%s has an empty cell: put a letter or a set on each side of a comma", seq.Quote(text))
		}
	}
	return missing, sets, nil
}

// cutEntry splits the first cell from nonempty text, and removes its braces or quotes.
func cutEntry(text string) (entry, rest string, err error) {
	if k := strings.IndexByte(`{"`, text[0]); k >= 0 {
		closer := `}"`[k : k+1]
		entry, rest, closed := strings.Cut(text[1:], closer)
		if !closed {
			return "", "", fmt.Errorf("%s lacks a closing %s", seq.Quote(text), closer)
		}
		return entry, rest, nil
	}
	if end := strings.IndexAny(text, ", \t\r\n"); end >= 0 {
		return text[:end], text[end:], nil
	}
	return text, "", nil
}

// appendCell appends the letters of a cell, with commas, and in braces if asked and they are several.
func (t Tableau) appendCell(b []byte, cell int, braces bool) []byte {
	first, end := t.letterIndex(cell), t.letterIndex(cell+1)
	if braces = braces && end-first > 1; braces {
		b = append(b, '{')
	}
	for i := first; i < end; i++ {
		if i > first {
			b = append(b, ',')
		}
		b = Letter{t.number(i)}.appendText(b)
	}
	if braces {
		b = append(b, '}')
	}
	return b
}

// String returns the tableau in the form "1,{2',3}/4" that [Parse] reads.
func (t Tableau) String() string {
	b := make([]byte, 0, stackNumbers)
	for row := 1; row <= t.NumRows(); row++ {
		if row > 1 {
			b = append(b, '/')
		}
		start := len(b)
		for range t.missing(row) {
			b = append(b, ".,"...)
		}
		for cell := t.cellsThrough(row - 1); cell < t.cellsThrough(row); cell++ {
			b = append(t.appendCell(b, cell, true), ',')
		}
		b = b[:max(start, len(b)-1)]
	}
	return string(b)
}

// MarshalJSON writes a list of rows, each a list of strings, as in [["1","2',3"],["4"]].
// Shifted rows have no padding, and a missing cell of a skew tableau is null.
func (t Tableau) MarshalJSON() ([]byte, error) {
	b := append(make([]byte, 0, 5*t.NumLetters()+3*t.NumRows()+2), '[')
	for row := 1; row <= t.NumRows(); row++ {
		if row > 1 {
			b = append(b, ',')
		}
		b = append(b, '[')
		start := len(b)
		for range t.missing(row) {
			b = append(b, "null,"...)
		}
		for cell := t.cellsThrough(row - 1); cell < t.cellsThrough(row); cell++ {
			b = append(t.appendCell(append(b, '"'), cell, false), '"', ',')
		}
		b = append(b[:max(start, len(b)-1)], ']')
	}
	return append(b, ']'), nil
}

// Diagram draws the tableau with aligned columns, one line for each row and row 1 at the top.
// A missing cell is a dot and an empty row a dash. There is no final newline, and the empty
// tableau gives "".
func (t Tableau) Diagram() string {
	entries := make([][]string, t.NumRows())
	var widths []int
	for i := range entries {
		row := i + 1
		line := make([]string, t.RowStart(row)-1-t.missing(row))
		for range t.missing(row) {
			line = append(line, ".")
		}
		for cell := t.cellsThrough(i); cell < t.cellsThrough(row); cell++ {
			line = append(line, string(t.appendCell(nil, cell, true)))
		}
		if t.missing(row)+t.RowLen(row) == 0 {
			line = append(line, "-")
		}
		for col, entry := range line {
			if col == len(widths) {
				widths = append(widths, 0)
			}
			widths[col] = max(widths[col], len(entry))
		}
		entries[i] = line
	}
	var b strings.Builder
	for i, line := range entries {
		if i > 0 {
			b.WriteByte('\n')
		}
		for col, entry := range line {
			b.WriteString(entry)
			if col < len(line)-1 {
				b.WriteString(strings.Repeat(" ", widths[col]-len(entry)+1))
			}
		}
	}
	return b.String()
}
