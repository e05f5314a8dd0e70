package syntax

import (
	"strconv"
	"strings"
	"unicode"
	"unicode/utf8"
)

type tokenKind int

const (
	endToken tokenKind = iota
	numberToken
	nameToken
	symbolToken
	raisedToken // a run of superscript characters
)

// A token has its canonical spelling in text, and its own in the source at Span.
type token struct {
	Span
	kind tokenKind
	text string
	// apart is set after a line break or the like, across which there is no product without an operator.
	apart bool
}

// symbols maps spellings to canonical symbols. A spelling comes before its prefixes.
var symbols = []struct{ spelling, symbol string }{
	{"**", "^"}, {"*", "*"}, {"^", "^"}, {"+", "+"}, {"-", "-"}, {"/", "/"},
	{"(", "("}, {")", ")"}, {"[", "["}, {"]", "]"}, {",", ","},
	{"==", "=="}, {"=", "="}, {"!=", "!="}, {"<=", "<="}, {"<", "<"}, {">=", ">="}, {">", ">"},
	{"%", "%"}, {":", ":"}, {"{", "{"}, {"}", "}"},
}

// isKeyword reports whether a word is part of the grammar. Such a word is a symbol, not a name.
func isKeyword(word string) bool {
	switch word {
	case "for", "in", "if", "and", "or", "not":
		return true
	}
	return false
}

// A lexer cuts source[pos:end] into tokens.
type lexer struct {
	source   string
	pos, end int
}

func isDigit(c byte) bool  { return '0' <= c && c <= '9' }
func isLetter(c byte) bool { return 'a' <= c|0x20 && c|0x20 <= 'z' }

func (l *lexer) rest() string { return l.source[l.pos:l.end] }

// peek returns the byte that lies the given distance ahead, or 0 past the end.
func (l *lexer) peek(ahead int) byte {
	if l.pos+ahead < l.end {
		return l.source[l.pos+ahead]
	}
	return 0
}

func (l *lexer) skipDigits() {
	for isDigit(l.peek(0)) {
		l.pos++
	}
}

func (l *lexer) skipBlanks() {
	for l.peek(0) == ' ' {
		l.pos++
	}
}

// skipSpace moves past space, comments and the layout of LaTeX. It reports whether
// any of that may stand between two formulas.
func (l *lexer) skipSpace() (apart bool) {
	breakable := false // after \allowbreak, a formula goes on in the next line
	for {
		r, size := utf8.DecodeRuneInString(l.rest())
		switch r {
		case '#':
			comment, _, _ := strings.Cut(l.rest(), "\n")
			size = len(comment)
		case '\\', '$', '&', '~', '{':
			match := layout.FindStringSubmatchIndex(l.rest())
			if match == nil {
				return apart
			}
			size, apart = match[1], apart || match[2] >= 0
			breakable = strings.HasPrefix(l.rest(), `\allowbreak`) || breakable && l.peek(0) == '{'
		case '\n', '\r':
			apart = apart || !breakable
		case ' ', '\uFEFF', '\u200B', '\u2060', '\u2061', '\u2062': // the last five are invisible
		default:
			if !unicode.IsSpace(r) {
				return apart
			}
		}
		l.pos += size
	}
}

func (l *lexer) next() (token, error) {
	last := l.pos
	apart := l.skipSpace()
	if l.pos == l.end || l.skipFullStop() {
		return token{Span: Span{last, last}}, nil
	}
	start := l.pos
	kind, text, err := l.scan()
	return token{Span{start, l.pos}, kind, text, apart}, err
}

// skipFullStop moves past the full stop of a sentence that ends with the source.
func (l *lexer) skipFullStop() bool {
	if l.peek(0) != '.' {
		return false
	}
	after := lexer{l.source, l.pos + 1, len(l.source)}
	if after.skipSpace(); after.pos < after.end {
		return false
	}
	l.pos = l.end
	return true
}

// scan reads one token, and returns its canonical spelling.
func (l *lexer) scan() (tokenKind, string, error) {
	start := l.pos
	switch c := l.peek(0); {
	case isDigit(c):
		l.skipDigits()
		if l.peek(0) == '.' && isDigit(l.peek(1)) {
			l.pos++
			l.skipDigits()
		}
		return numberToken, l.continued(l.source[start:l.pos]), nil
	case isLetter(c):
		for isLetter(l.peek(0)) || l.peek(0) == '_' && isLetter(l.peek(1)) {
			l.pos++
		}
		l.skipDigits()
		word := l.source[start:l.pos]
		if isKeyword(word) {
			return symbolToken, word, nil
		}
		return nameToken, l.withHat(word), nil
	case c == '\\':
		return l.commandToken()
	case c == '{':
		if head, ok := l.bracedSymbol(); ok {
			return nameToken, head, nil
		}
	}
	for _, s := range symbols {
		if strings.HasPrefix(l.rest(), s.spelling) {
			l.pos += len(s.spelling)
			return symbolToken, s.symbol, nil
		}
	}
	return l.scanTypeset()
}

// scanTypeset is scan for the characters outside ASCII.
func (l *lexer) scanTypeset() (tokenKind, string, error) {
	if name := l.typesetLetter(); name != "" {
		letter := l.pos
		l.skipDigits()
		return nameToken, l.withHat(name + l.source[letter:l.pos]), nil
	}
	if exponent, size := script(l.rest(), superscripts); size > 0 {
		l.pos += size
		return raisedToken, exponent, nil
	}
	r, size := utf8.DecodeRuneInString(l.rest())
	if symbol, ok := runeSymbols[r]; ok {
		l.pos += size
		return symbolToken, symbol, nil
	}
	if r == '.' && isLetter(l.peek(1)) {
		return 0, "", Errorf(l.source, Span{l.pos, l.pos + size}, "there are no methods: write a function, as in vars(3, f) for f.expand(3)")
	}
	return 0, "", Errorf(l.source, Span{l.pos, l.pos + size}, "unexpected character %s", strconv.Quote(l.rest()[:size]))
}

// skipEnclosed moves past the closer that matches the opener just read. It returns the
// deepest nesting of such pairs on the way, and whether there is such a closer.
func (l *lexer) skipEnclosed(opener, closer byte) (deepest int, closed bool) {
	for open := 1; l.pos < l.end; {
		deepest = max(deepest, open)
		switch l.pos++; l.source[l.pos-1] {
		case opener:
			open++
		case closer:
			if open--; open == 0 {
				return deepest, true
			}
		}
	}
	return deepest, false
}
