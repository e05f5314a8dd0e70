package syntax

import "github.com/schubkit/schubkit/internal/budget"

// Parse reads one expression. Its errors are of type [*Error].
func Parse(text string) (n Node, err error) {
	defer budget.Catch(&err)
	p := newParser(text, Span{0, len(text)}, 0)
	if p.token.kind == endToken {
		p.fail(p.token.Span, "the expression is empty")
	}
	n = p.expression()
	if p.token.kind != endToken {
		p.unexpected("an operator")
	}
	return n, nil
}

// Items reads the text of b as expressions or comprehensions, separated by commas.
func (b *Bracket) Items() (items []Node, err error) {
	defer budget.Catch(&err)
	p := newParser(b.source, Span{b.Start + 1, b.End - 1}, b.depth)
	if p.token.kind == endToken {
		return nil, nil
	}
	items = p.separated(func() Node { return p.comprehension(p.expression()) })
	if p.token.kind != endToken {
		p.unexpected(`"," or "]"`)
	}
	return items, nil
}

// A parser descends recursively, with one token in hand. It aborts at the first fault.
type parser struct {
	lexer
	token token
	last  int // where the token before it ends
	depth int
}

func newParser(source string, part Span, depth int) *parser {
	p := &parser{lexer: lexer{source, part.Start, part.End}, depth: depth}
	p.advance()
	return p
}

func (p *parser) advance() {
	p.last = p.pos
	p.token = budget.Must(p.next())
}

func (p *parser) at(symbol string) bool { return p.token.kind == symbolToken && p.token.text == symbol }

func (p *parser) accept(symbol string) bool {
	found := p.at(symbol)
	if found {
		p.advance()
	}
	return found
}

// since returns the span from start to the end of the last token taken.
func (p *parser) since(start int) Span { return Span{start, p.last} }

func (p *parser) fail(place Span, format string, args ...any) {
	budget.Abort(Errorf(p.source, place, format, args...))
}

// unexpected refuses the token in hand, which follows a whole operand.
func (p *parser) unexpected(want string) {
	switch t := p.token; {
	case t.kind == numberToken || t.kind == nameToken || p.at("(") || p.at("["):
		p.fail(t.Span, "an operator is missing before %q: write * for a product", Shorten(t.text))
	case p.at("="):
		p.fail(t.Span, `write "==" to compare two sides`)
	case p.at("for"):
		p.fail(t.Span, `"for" belongs inside sum(…), all(…), […] and the like`)
	case p.at(")") || p.at("]"):
		p.fail(t.Span, "this %q closes nothing", t.text)
	default:
		p.fail(t.Span, "expected %s, found %q", want, t.text)
	}
}

// nest goes deeper by the given number of levels.
func (p *parser) nest(place Span, levels int) {
	if p.depth += levels; p.depth > MaxDepth {
		budget.Abort(At(p.source, place, budget.TooLarge("the expression is nested more than %d deep", MaxDepth)))
	}
}

func (p *parser) separated(item func() Node) []Node {
	items := []Node{item()}
	for p.accept(",") {
		items = append(items, item())
	}
	return items
}

func (p *parser) sum() Node {
	start := p.token.Start
	first := p.product()
	if terms := p.chain(first, "+", "-", p.product); terms != nil {
		return &Sum{p.since(start), terms}
	}
	return first
}

func (p *parser) product() Node {
	start, depth := p.token.Start, p.depth
	for n := p.signed(); ; {
		if factors := p.chain(n, "*", "/", p.signed); factors != nil {
			n = &Product{p.since(start), factors}
		}
		if !p.at("%") {
			p.depth = depth
			return n
		}
		p.nest(p.token.Span, 1)
		p.advance()
		modulus := p.signed()
		n = &Remainder{p.since(start), n, modulus}
	}
}

// chain returns first with the operands that follow it, or nil if none does.
func (p *parser) chain(first Node, op, inverse string, operand func() Node) (operands []Operand) {
	for p.at(op) || p.at(inverse) {
		if operands == nil {
			operands = append(make([]Operand, 0, 4), Operand{Node: first})
		}
		isInverse := p.at(inverse)
		p.advance()
		operands = append(operands, Operand{operand(), isInverse})
	}
	return operands
}

func (p *parser) signed() Node {
	start := p.token.Start
	switch {
	case p.at("-"):
		of := p.signedAfterOperator()
		return &Neg{p.since(start), of}
	case p.at("+"):
		return p.signedAfterOperator()
	}
	base := p.operand()
	if !p.at("^") {
		return base
	}
	exponent := p.signedAfterOperator()
	return &Power{p.since(start), base, exponent}
}

func (p *parser) signedAfterOperator() Node {
	p.nest(p.token.Span, 1)
	p.advance()
	n := p.signed()
	p.depth--
	return n
}

func (p *parser) operand() (n Node) {
	switch t := p.token; {
	case t.kind == numberToken:
		p.advance()
		n = &Number{t.Span, t.text}
	case t.kind == nameToken:
		p.advance()
		n = p.entries(p.afterName(&Name{t.Span, t.text}))
	case p.at("["):
		n = p.entries(p.bracket())
	case p.at("("):
		n = p.group()
	case t.kind == endToken:
		p.fail(t.Span, "a value is missing at the end")
	default:
		p.fail(t.Span, "a value is missing before %q", t.text)
	}
	return n
}

func (p *parser) afterName(name *Name) Node {
	switch {
	case p.at("["):
		index := p.bracket()
		return &Indexed{p.since(name.Start), name, index}
	case p.at("("):
		var args []Node
		p.parenthesized(`"," or ")"`, func() {
			if !p.at(")") {
				args = p.separated(p.argument)
			}
		})
		return &Call{p.since(name.Start), name, args}
	}
	return name
}

func (p *parser) argument() Node {
	n := p.expression()
	if name, ok := n.(*Name); ok && p.accept("=") {
		value := p.expression()
		return &Assign{p.since(name.Start), name, value}
	}
	if name, ok := n.(*Name); ok && p.accept(":") {
		param := p.sum()
		return &Qualified{p.since(name.Start), name, param}
	}
	return p.comprehension(n)
}

// parenthesized takes "(", calls inside, and takes ")".
func (p *parser) parenthesized(want string, inside func()) {
	open := p.token.Span
	p.nest(open, 1)
	p.advance()
	inside()
	if p.token.kind == endToken {
		p.fail(open, `this "(" is never closed`)
	}
	if !p.accept(")") {
		p.unexpected(want)
	}
	p.depth--
}

func (p *parser) bracket() *Bracket {
	open := p.token.Span
	deepest, closed := p.skipBracket()
	p.nest(open, deepest)
	p.depth -= deepest
	if !closed {
		p.fail(open, `this "[" is never closed`)
	}
	b := &Bracket{Span{open.Start, p.pos}, p.source[open.End : p.pos-1], p.source, p.depth + 1}
	p.advance()
	return b
}
