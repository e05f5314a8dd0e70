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
)

// A token has its canonical spelling in text, and its own in the source at Span.
type token struct {
	Span
	kind tokenKind
	text string
}

// symbols maps spellings to canonical symbols. A spelling comes before its prefixes.
var symbols = []struct{ spelling, symbol string }{
	{"*", "*"}, {"^", "^"}, {"+", "+"}, {"-", "-"}, {"/", "/"},
	{"(", "("}, {")", ")"}, {"[", "["}, {"]", "]"}, {",", ","},
	{"==", "=="}, {"=", "="}, {"!=", "!="}, {"<=", "<="}, {"<", "<"}, {">=", ">="}, {">", ">"},
	{"%", "%"}, {":", ":"},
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

func (l *lexer) skipSpace() {
	const byteOrderMark = '\uFEFF'
	for {
		r, size := utf8.DecodeRuneInString(l.rest())
		if r == '#' {
			comment, _, _ := strings.Cut(l.rest(), "\n")
			size = len(comment)
		} else if !unicode.IsSpace(r) && r != byteOrderMark {
			return
		}
		l.pos += size
	}
}

func (l *lexer) next() (token, error) {
	last := l.pos
	l.skipSpace()
	start := l.pos
	switch c := l.peek(0); {
	case l.pos == l.end:
		return token{Span: Span{last, last}}, nil
	case isDigit(c):
		l.skipDigits()
		if l.peek(0) == '.' && isDigit(l.peek(1)) {
			l.pos++
			l.skipDigits()
			return token{}, Errorf(l.source, Span{start, l.pos}, "a decimal is not exact: write a fraction, such as 3/2")
		}
		return token{Span{start, l.pos}, numberToken, l.source[start:l.pos]}, nil
	case isLetter(c):
		for isLetter(l.peek(0)) || l.peek(0) == '_' && isLetter(l.peek(1)) {
			l.pos++
		}
		l.skipDigits()
		if word := l.source[start:l.pos]; isKeyword(word) {
			return token{Span{start, l.pos}, symbolToken, word}, nil
		}
		return token{Span{start, l.pos}, nameToken, l.source[start:l.pos]}, nil
	}
	for _, s := range symbols {
		if strings.HasPrefix(l.rest(), s.spelling) {
			l.pos += len(s.spelling)
			return token{Span{start, l.pos}, symbolToken, s.symbol}, nil
		}
	}
	_, size := utf8.DecodeRuneInString(l.rest())
	return token{}, Errorf(l.source, Span{start, start + size}, "unexpected character %s", strconv.Quote(l.rest()[:size]))
}

// skipBracket moves past the "]" that closes the "[" just read. It returns the
// deepest nesting of brackets on the way, and whether there is such a "]".
func (l *lexer) skipBracket() (deepest int, closed bool) {
	for open := 1; l.pos < l.end; {
		deepest = max(deepest, open)
		switch l.pos++; l.source[l.pos-1] {
		case '[':
			open++
		case ']':
			if open--; open == 0 {
				return deepest, true
			}
		}
	}
	return deepest, false
}
