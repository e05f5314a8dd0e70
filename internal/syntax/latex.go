package syntax

import (
	"regexp"
	"strings"
)

// layout matches one piece of LaTeX that only arranges a formula. Its first group
// is set if the piece may also stand between two formulas.
var layout = regexp.MustCompile(`^(?:(\$|&|\\\\(?:\*|\[-?[0-9.]+[a-z]{2}\])*|\\[][()]|\\q?quad\b|` +
	`\\(?:begin|end)\{(?:equation|align|aligned|multline|multlined|gather|split|eqnarray|displaymath|math|dmath)\*?\})` +
	`|~|\{\}|\\[,;:! \n]|\\(?:left|right|[bB]igg?[lr]?|displaystyle|textstyle|allowbreak|nobreak|nonumber|notag)\b|\\label\{[^{}]*\})`)

// commandSymbols maps LaTeX commands to canonical symbols.
var commandSymbols = map[string]string{
	`\cdot`: "*", `\times`: "*", `\ast`: "*", `\div`: "/", `\bmod`: "%", `\in`: "in",
	`\le`: "<=", `\leq`: "<=", `\ge`: ">=", `\geq`: ">=", `\ne`: "!=", `\neq`: "!=",
	`\frac`: `\frac`, `\tfrac`: `\frac`, `\dfrac`: `\frac`,
}

// commandNames maps LaTeX commands to names.
var commandNames = map[string]string{`\beta`: "beta", `\omega`: "omega", `\pi`: "pi", `\det`: "det", `\max`: "max", `\min`: "min"}

// decorations maps the commands that change the look of a letter to their usual
// spelling, or to nothing if the look has no meaning.
var decorations = map[string]string{
	`\hat`: `\hat`, `\widehat`: `\hat`, `\tilde`: `\tilde`, `\widetilde`: `\tilde`, `\bar`: `\bar`, `\overline`: `\bar`,
	`\mathfrak`: `\mathfrak`, `\frak`: `\mathfrak`, `\mathcal`: `\mathcal`, `\cal`: `\mathcal`, `\mathscr`: `\mathcal`,
	`\mathrm`: "", `\mathsf`: "", `\mathtt`: "", `\mathit`: "", `\operatorname`: "", `\rm`: "", `\sf`: "", `\tt`: "",
	`\text`: "", `\textrm`: "", `\textsf`: "", `\texttt`: "",
}

// command returns the backslash and the letters with which text starts, if it does.
func command(text string) string {
	if !strings.HasPrefix(text, `\`) {
		return ""
	}
	end := 1
	for end < len(text) && isLetter(text[end]) {
		end++
	}
	return text[:end]
}

// bare spells a piece of LaTeX without braces, spaces and meaningless fonts, so
// that \widehat{\mathfrak S} and \hat{\mathfrak{S}} compare equal.
func bare(text string) string {
	var b strings.Builder
	for text != "" {
		piece := text[:max(1, len(command(text)))]
		text = text[len(piece):]
		if usual, ok := decorations[piece]; ok {
			b.WriteString(usual)
		} else if !strings.Contains("{} ", piece) {
			b.WriteString(piece)
		}
	}
	return b.String()
}

// A spelling is the bare parts of a [Symbol].
type spelling struct{ head, tag, suffix string }

// spelled maps spellings to the names of families. Each name is a spelling too.
var spelled = func() map[spelling]string {
	names := make(map[spelling]string)
	for _, s := range Symbols {
		names[spelling{head: s.Name}] = s.Name
		names[spelling{bare(s.Head), bare(s.Tag), bare(s.Suffix)}] = s.Name
	}
	return names
}()

func isFamily(name string) bool { return spelled[spelling{head: name}] == name }

// decorated reads a letter or a word with its braces and decorations, and returns it bare.
func (l *lexer) decorated() (head string, ok bool) {
	start, open := l.pos, 0
	for {
		l.skipBlanks()
		name := command(l.rest())
		if _, ok := decorations[name]; ok {
			l.pos += len(name)
		} else if l.peek(0) == '{' {
			l.pos, open = l.pos+1, open+1
		} else {
			break
		}
	}
	letters := l.pos
	if name := command(l.rest()); spelled[spelling{head: name}] != "" {
		l.pos += len(name)
	} else {
		for isLetter(l.peek(0)) && (open > 0 || l.pos == letters) {
			l.pos++
		}
	}
	for ok = l.pos > letters; ok && open > 0; open-- {
		l.skipBlanks()
		if ok = l.peek(0) == '}'; ok {
			l.pos++
		}
	}
	head = bare(l.source[start:l.pos])
	if !ok {
		l.pos = start
	}
	return head, ok
}

// bracedSymbol reads a symbol in braces of its own that has a subscript, as in {\mathfrak S}_w.
func (l *lexer) bracedSymbol() (head string, ok bool) {
	start := l.pos
	if head, ok = l.decorated(); ok && l.peek(0) == '_' {
		return head, true
	}
	l.pos = start
	return "", false
}

// commandToken reads the token that starts with a backslash.
func (l *lexer) commandToken() (tokenKind, string, error) {
	start, name := l.pos, command(l.rest())
	if head, ok := l.decorated(); ok {
		return nameToken, head, nil
	}
	l.pos += len(name)
	if symbol, ok := commandSymbols[name]; ok {
		return symbolToken, symbol, nil
	}
	if word, ok := commandNames[name]; ok {
		return nameToken, word, nil
	}
	advice := "write its meaning in plain text"
	switch _, decorates := decorations[name]; {
	case decorates:
		advice = `give it one letter, as in \mathfrak{S}_{132}`
	case name == `\sum` || name == `\prod`:
		advice = "write " + name[1:] + "(f for k in SET)"
	case name == `\partial`:
		advice = "write d(i, f)"
	case strings.HasSuffix(name, "dots"):
		advice = "write out every term"
	case name == `\` && (l.peek(0) == '{' || l.peek(0) == '}'):
		name, advice = name+string(l.peek(0)), "group with ( ), and write a set as a list in [ ]"
	case name == `\perp`:
		advice = "write skew(f, g) for the adjoint of g applied to f"
	case name == `\begin`:
		advice = "write a matrix as [[a, b], [c, d]]"
	}
	return 0, "", Errorf(l.source, Span{start, l.pos}, "the LaTeX command %s cannot be read here: %s", Shorten(name), advice)
}

// brokenDigits matches the rest of a number that may be broken across lines.
var brokenDigits = regexp.MustCompile(`^(?:\\allowbreak(?:\{\})?\s*[0-9]+)+`)

// continued returns the digits just read, with those that follow them after \allowbreak.
func (l *lexer) continued(digits string) string {
	if l.peek(0) != '\\' {
		return digits
	}
	more := brokenDigits.FindString(l.rest())
	l.pos += len(more)
	return digits + strings.Join(strings.FieldsFunc(more, func(r rune) bool { return r < '0' || r > '9' }), "")
}

// fraction reads \frac and its two arguments.
func (p *parser) fraction() Node {
	start := p.token.Start
	above, below := p.commandArgument(), p.commandArgument()
	if above == nil || below == nil {
		p.fail(p.token.Span, `a fraction takes two arguments, as in \frac{1}{2}`)
	}
	factors := []Operand{{above.expression(), false}, {below.expression(), true}}
	p.advance()
	return &Product{p.since(start), factors}
}

// commandArgument reads what TeX takes for one argument: a group in braces, a command or
// one character. It returns nil if there is none. The token in hand stays as it is.
func (p *parser) commandArgument() *Bracket {
	p.skipBlanks()
	start := p.pos
	switch c := p.peek(0); {
	case c == '{':
		p.pos++
		return p.enclosed(Span{start, p.pos}, '{', '}')
	case c == '\\':
		if _, ok := p.decorated(); !ok {
			p.pos += len(command(p.rest()))
		}
	case isDigit(c) || isLetter(c):
		p.pos++
	default:
		return nil
	}
	return p.newBracket(Span{start, p.pos}, Span{start, p.pos})
}
