package syntax

import (
	"strings"

	"github.com/schubkit/schubkit/internal/budget"
)

// A Form is the way in which an index is attached to its name.
type Form int

// The forms.
const (
	Brackets    Form = iota // S[132]
	Parentheses             // S(132)
	Subscript               // S_{132}
)

// A Bracket is a pair of delimiters with the unparsed text between them.
type Bracket struct {
	Span
	Text string
	Form Form
	// Parameter, unless it is nil, is the k of s^{(k)}_λ, which s[k; λ] has in its text.
	Parameter *Bracket

	source string
	offset int // of Text in the source
	depth  int
}

func (p *parser) newBracket(whole, inside Span) *Bracket {
	return &Bracket{Span: whole, Text: p.source[inside.Start:inside.End], source: p.source, offset: inside.Start, depth: p.depth + 1}
}

// enclosed reads on to the delimiter that closes the one just passed. The token in hand stays as it is.
func (p *parser) enclosed(open Span, opener, closer byte) *Bracket {
	deepest, closed := p.skipEnclosed(opener, closer)
	p.nest(open, deepest)
	p.depth -= deepest
	if !closed {
		p.fail(open, `this "%c" is never closed`, opener)
	}
	return p.newBracket(Span{open.Start, p.pos}, Span{open.End, p.pos - 1})
}

func (p *parser) bracket() *Bracket {
	b := p.enclosed(p.token.Span, '[', ']')
	p.advance()
	return b
}

// Part returns the bracket whose text is b.Text[start:end]. It serves an index with
// several parts, as in s[a / b].
func (b *Bracket) Part(start, end int) *Bracket {
	place := Span{max(b.Start, b.offset+start-1), min(b.End, b.offset+end+1)}
	return &Bracket{Span: place, Text: b.Text[start:end], Form: b.Form, source: b.source, offset: b.offset + start, depth: b.depth}
}

func (b *Bracket) parser() *parser {
	return newParser(b.source, Span{b.offset, b.offset + len(b.Text)}, b.depth)
}

// Items reads the text of b as expressions or comprehensions, separated by commas.
// It reads [2 1] as [2, 1], and refuses [2 n], whose space may stand for a comma.
func (b *Bracket) Items() ([]Node, error) { return b.items(false) }

// Entries is [Bracket.Items] for an index, in which no space ever stands for a product.
func (b *Bracket) Entries() ([]Node, error) { return b.items(true) }

func (b *Bracket) items(index bool) (items []Node, err error) {
	defer budget.Catch(&err)
	p := b.parser()
	if p.token.kind == endToken {
		return nil, nil
	}
	if !index {
		if items = p.spacedList(b); items != nil {
			return items, nil
		}
	}
	items = p.separated(func() Node { return p.comprehension(p.expression()) })
	if p.token.kind != endToken {
		p.unexpected(`"," or "]"`)
	}
	if _, loops := items[0].(*Comprehension); p.spaced != nil && !loops && (index || len(items) == 1) {
		p.fail(*p.spaced, `the space before this has two readings: write "," between entries, or * for a product`)
	}
	return items, nil
}

// expression reads the text of b as one expression. It may abort.
func (b *Bracket) expression() Node {
	p := b.parser()
	n := p.expression()
	if p.token.kind != endToken {
		p.unexpected("an operator")
	}
	return n
}

// inParentheses returns what is between the parentheses around the text of b, or nil.
func (b *Bracket) inParentheses() *Bracket {
	text := strings.TrimSpace(b.Text)
	if !strings.HasPrefix(text, "(") || !strings.HasSuffix(text, ")") {
		return nil
	}
	return b.Part(strings.Index(b.Text, "(")+1, strings.LastIndex(b.Text, ")"))
}
