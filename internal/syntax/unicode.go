package syntax

import (
	"regexp"
	"strings"
	"unicode/utf8"
)

// runeSymbols maps typeset operators to canonical symbols.
var runeSymbols = map[rune]string{
	'−': "-", '–': "-", '‐': "-", '‑': "-", '·': "*", '⋅': "*", '∙': "*", '×': "*", '∗': "*",
	'÷': "/", '∕': "/", '≤': "<=", '≥': ">=", '≠': "!=", '∈': "in",
}

// runeNames maps typeset letters to names, or to the bare LaTeX of a symbol.
var runeNames = map[rune]string{
	'β': "beta", '𝛽': "beta", 'ω': "omega", '𝜔': "omega", 'π': "pi", '𝜋': "pi", 'ℎ': "h", 'κ': `\kappa`, '𝜅': `\kappa`, 'Ŝ': `\hatS`,
	'𝔖': `\mathfrakS`, '𝔊': `\mathfrakG`, '𝔉': `\mathfrakF`, '𝔐': `\mathfrakM`, '𝔏': `\mathfrakL`, '𝒜': `\mathcalA`,
}

// The raised and the lowered forms of the characters of scriptPlain.
const (
	scriptPlain  = "0123456789+-()"
	superscripts = "⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻⁽⁾"
	subscripts   = "₀₁₂₃₄₅₆₇₈₉₊₋₍₎"
)

// script returns the plain form of the characters of an alphabet with which text starts, and their size in bytes.
func script(text, alphabet string) (plain string, size int) {
	var b []byte
	for _, r := range text {
		before, _, found := strings.Cut(alphabet, string(r))
		if !found {
			break
		}
		b, size = append(b, scriptPlain[utf8.RuneCountInString(before)]), size+utf8.RuneLen(r)
	}
	return string(b), size
}

// typesetLetter reads a Greek, Fraktur or italic letter, or returns "".
func (l *lexer) typesetLetter() string {
	r, size := utf8.DecodeRuneInString(l.rest())
	name := runeNames[r]
	switch {
	case '𝐴' <= r && r <= '𝑍':
		name = string('A' + r - '𝐴')
	case '𝑎' <= r && r <= '𝑧':
		name = string('a' + r - '𝑎')
	case name == "":
		return ""
	}
	l.pos += size
	return name
}

// withHat returns name with the combining circumflex that follows it, if one does.
func (l *lexer) withHat(name string) string {
	const hat = "\u0302"
	if !strings.HasPrefix(l.rest(), hat) {
		return name
	}
	l.pos += len(hat)
	return `\hat` + name
}

var (
	barred     = regexp.MustCompile(`\\(?:bar|overline)\s*(?:\{\s*([0-9]+)\s*\}|([0-9]))|([0-9])[\x{304}\x{305}]`)
	barredLine = regexp.MustCompile(`^(?:[0-9]|\\(?:bar|overline)\s*(?:\{[0-9]\}|[0-9])\s*|[0-9][\x{304}\x{305}])+$`)
	lineEntry  = regexp.MustCompile(`-?[0-9]`)
	emptyIndex = regexp.MustCompile(`\\emptyset|\\varnothing|∅|\\(?:mathrm|text|operatorname)\{id\}`)
)

// PlainIndex rewrites the LaTeX and the typeset characters of an index in the plain
// form that the parsers of permutations and partitions read. A bar is a minus sign.
func PlainIndex(text string) string {
	if !strings.ContainsFunc(text, func(r rune) bool { return r >= utf8.RuneSelf || strings.ContainsRune(`\{}$~*`, r) }) {
		return text
	}
	if barred.MatchString(text) {
		digitsOnly := barredLine.MatchString(strings.TrimSpace(text))
		if text = barred.ReplaceAllString(text, " -$1$2$3 "); digitsOnly {
			return strings.Join(lineEntry.FindAllString(text, -1), ",")
		}
	}
	text = strings.NewReplacer("{,}", ",", "**", "^").Replace(emptyIndex.ReplaceAllString(text, ""))
	var b strings.Builder
	for l := (lexer{text, 0, len(text)}); l.pos < l.end; {
		start := l.pos
		if l.skipSpace(); l.pos > start {
			b.WriteByte(' ')
			continue
		}
		r, size := utf8.DecodeRuneInString(l.rest())
		if power, length := script(l.rest(), superscripts); length > 0 {
			b.WriteString("^" + power + " ")
			size = length
		} else if entries, length := script(l.rest(), subscripts); length > 0 && start == 0 || length > 0 && text[start-1] == ',' {
			b.WriteString(entries)
			size = length
		} else if symbol, ok := runeSymbols[r]; ok {
			b.WriteString(symbol)
		} else if r == '{' || r == '}' {
			b.WriteByte(' ')
		} else {
			b.WriteString(l.rest()[:size])
		}
		l.pos += size
	}
	return b.String()
}
