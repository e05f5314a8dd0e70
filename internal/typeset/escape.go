package typeset

import (
	"fmt"
	"regexp"
	"strings"
	"unicode"
)

// Preamble and EndDocument make a whole document of the LaTeX between them.
const (
	Preamble = `\documentclass{article}
\usepackage[margin=1in]{geometry}
\usepackage{amsmath,amssymb,array,booktabs,graphicx,longtable,ytableau}
\ytableausetup{centertableaux}
\begin{document}
`
	EndDocument = `\end{document}`
)

// accented holds the letters beyond Latin-1 that LaTeX builds in its default fonts.
const accented = "ĂăĆćČčĎďĚěĞğİıŁłŃńŇňŐőŒœŘřŚśŞşŠšŤťŮůŰűŹźŻżŽž"

var greek = map[rune]string{
	'α': `\alpha`, 'β': `\beta`, 'γ': `\gamma`, 'δ': `\delta`, 'ε': `\varepsilon`, 'ζ': `\zeta`, 'η': `\eta`, 'θ': `\theta`,
	'ι': `\iota`, 'κ': `\kappa`, 'λ': `\lambda`, 'μ': `\mu`, 'ν': `\nu`, 'ξ': `\xi`, 'π': `\pi`, 'ρ': `\rho`,
	'σ': `\sigma`, 'τ': `\tau`, 'υ': `\upsilon`, 'φ': `\varphi`, 'χ': `\chi`, 'ψ': `\psi`, 'ω': `\omega`,
	'Γ': `\Gamma`, 'Δ': `\Delta`, 'Θ': `\Theta`, 'Λ': `\Lambda`, 'Ξ': `\Xi`, 'Π': `\Pi`, 'Σ': `\Sigma`,
	'Φ': `\Phi`, 'Ψ': `\Psi`, 'Ω': `\Omega`,
}

var latexSpecials = map[rune]string{
	'\\': `\textbackslash{}`, '^': `\textasciicircum{}`, '~': `\textasciitilde{}`, '|': `\textbar{}`,
	'<': `\textless{}`, '>': `\textgreater{}`, '"': `\texttt{"}`, '`': `\textasciigrave{}`, '[': "{[}", ']': "{]}",
	'{': `\{`, '}': `\}`, '$': `\$`, '&': `\&`, '#': `\#`, '%': `\%`, '_': `\_`, '-': `\ensuremath{-}`,
	'–': "--", '…': `\dots{}`, '−': `\ensuremath{-}`, '≤': `\ensuremath{\le}`, '≥': `\ensuremath{\ge}`, '∅': `\ensuremath{\emptyset}`,
}

// escapeLaTeX returns LaTeX that shows text, outside a formula, and runs none of it.
// A character that pdflatex has no glyph for is shown by its code, as in U+4E2D.
func escapeLaTeX(text string) string {
	var b strings.Builder
	for _, r := range text {
		switch {
		case latexSpecials[r] != "":
			b.WriteString(latexSpecials[r])
		case greek[r] != "":
			b.WriteString(`\ensuremath{` + greek[r] + "}")
		case unicode.IsSpace(r):
			b.WriteByte(' ')
		case ' ' < r && r <= '~', 'À' <= r && r <= 'ÿ' && !strings.ContainsRune("ÐÞðþ", r), strings.ContainsRune(accented, r):
			b.WriteRune(r)
		default:
			fmt.Fprintf(&b, "%U", r)
		}
	}
	return b.String()
}

var plainNumber = regexp.MustCompile(`^-?[0-9]+(/[0-9]+|(\.[0-9]*)?(e[-+]?[0-9]+)?)$`)

// cell returns item as a cell of a Markdown or a CSV table, before any quoting.
func (p *printer) cell(item Item) string {
	text := p.text(item)
	switch start := strings.TrimSpace(text); {
	case start == "" || plainNumber.MatchString(text):
	case p.Form == CSV && (strings.ContainsAny(start[:1], "=+-@") || strings.ContainsAny(text[:1], "\t\r")):
		return "'" + text
	case p.Form == Markdown && !item.prose && !strings.ContainsAny(text, "`|\r\n"):
		return "`" + text + "`"
	}
	if p.Form == Markdown {
		return escapeMarkdown(text)
	}
	return text
}

func escapeMarkdown(text string) string {
	var b strings.Builder
	for _, r := range text {
		if unicode.IsControl(r) {
			r = ' '
		}
		if strings.ContainsRune("\\`*_[]<>|&~$#!:@", r) {
			b.WriteByte('\\')
		}
		b.WriteRune(r)
	}
	return b.String()
}
