package typeset

import (
	"fmt"
	"slices"
	"strings"

	"github.com/schubkit/schubkit/tableau"
)

const (
	// A box of ytableau has the side usualBox, in ems, and a character in it needs about characterWidth.
	usualBox, characterWidth = 1.5, 0.62
	// A tableau that is wider or taller than this many ems is scaled down.
	widestTableau, tallestTableau = 24, 45
)

// Word returns a word, a factorization or another sequence of numbers, such as
// "3,5',4" or "(1,2)()(3)". Other text is shown as [Text] shows it.
func Word(text string) Item {
	return Item{print: func(p *printer) {
		if p.Form == LaTeX {
			p.latexSequence(text)
		} else {
			p.item(Text(text))
		}
	}}
}

// Tableau returns t, which LaTeX draws with the package ytableau. The other forms have its text.
func Tableau(t tableau.Tableau) Item {
	rows := make([][]string, t.NumRows())
	for i := range rows {
		start := t.RowStart(i + 1)
		rows[i] = make([]string, max(start-1, 0))
		for col := range t.RowLen(i + 1) {
			rows[i] = append(rows[i], t.Letters(i+1, start+col).String())
		}
	}
	return drawn(t.String(), rows)
}

// Boxes is like [Tableau] for any filling, given by rows. An empty string is a missing cell.
func Boxes(rows [][]string) Item {
	lines, kept := make([]string, len(rows)), make([][]string, len(rows))
	for i, row := range rows {
		lines[i], kept[i] = strings.Join(row, ","), slices.Clone(row)
	}
	return drawn(strings.Join(lines, "/"), kept)
}

func drawn(text string, rows [][]string) Item {
	return Item{print: func(p *printer) {
		if p.Form == LaTeX {
			p.ytableau(rows)
		} else {
			p.item(Text(text))
		}
	}}
}

func (p *printer) ytableau(rows [][]string) {
	lines, columns, longest := make([]string, len(rows)), 0, 0
	for i, row := range rows {
		cells := make([]string, max(len(row), 1))
		for k := range cells {
			cells[k] = `\none`
			if k < len(row) && row[k] != "" {
				cells[k] = latexEntry(row[k])
				longest = max(longest, len(row[k])-strings.Count(row[k], ","))
			}
		}
		if len(row) == 0 {
			// Otherwise the empty rows of a key tableau could not be counted.
			cells[0] = `\none[\cdot]`
		}
		lines[i], columns = strings.Join(cells, " & "), max(columns, len(row))
	}
	if longest == 0 {
		p.put(emptySet)
		return
	}
	if p.French {
		slices.Reverse(lines)
	}
	picture := `\begin{ytableau} ` + strings.Join(lines, ` \\ `) + ` \end{ytableau}`
	box := max(usualBox, characterWidth*float64(longest)+0.15)
	if box > usualBox {
		picture = fmt.Sprintf(`\ytableausetup{boxsize=%.2fem}%s\ytableausetup{boxsize=normal}`, box, picture)
	}
	if scale := min(widestTableau/(box*float64(columns)), tallestTableau/(box*float64(len(rows)))); scale < 1 {
		picture = fmt.Sprintf(`\scalebox{%.3f}{$%s$}`, scale, picture)
	}
	p.put(picture)
}

// latexEntry returns the content of a box. A final star, the mark of a strong tableau, is raised, and a set is small.
func latexEntry(text string) string {
	text, marked := strings.CutSuffix(text, "*")
	if number, ribbon, ok := strings.Cut(text, "_"); ok {
		text = "{" + latexMath(number) + "}_{" + latexMath(ribbon) + "}"
	} else if text = latexMath(text); marked || strings.ContainsAny(text, "[-") {
		text = "{" + text + "}"
	}
	if marked {
		text += "^{*}"
	}
	if strings.Contains(text, ",") {
		text = `\scriptstyle ` + text
	}
	return text
}

// Grid returns a picture made of ASCII labels, in rows of equal length. LaTeX centres them in
// columns, shrunk to fit the page. The other forms have the text of [Boxes].
func Grid(rows [][]string) Item {
	return Item{print: func(p *printer) {
		if p.Form != LaTeX || len(rows) == 0 {
			p.item(Boxes(rows))
			return
		}
		lines, widths := make([]string, len(rows)), make([]int, len(rows[0]))
		for i, row := range rows {
			cells := make([]string, len(row))
			for k, label := range row {
				cells[k], widths[k] = `\texttt{`+escapeLaTeX(label)+`}`, max(widths[k], len(label))
			}
			lines[i] = strings.Join(cells, " & ")
		}
		// In ems: a typewriter letter, the space between columns, and a row with its gap.
		const letter, gap, rowHeight = 0.53, 1.0, 2.2
		width := 0.0
		for _, letters := range widths {
			width += letter*float64(letters) + gap
		}
		picture := fmt.Sprintf(`\begin{array}{*{%d}{c}} %s \end{array}`, len(widths), strings.Join(lines, ` \\[1em] `))
		if scale := min(widestTableau/width, tallestTableau/(rowHeight*float64(len(rows)))); scale < 1 {
			picture = fmt.Sprintf(`\scalebox{%.3f}{$%s$}`, scale, picture)
		}
		p.put(picture)
	}}
}
