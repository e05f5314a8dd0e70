package syntax

import (
	"strings"

	"github.com/schubkit/schubkit/internal/budget"
)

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

// A parser descends recursively, with one token in hand. It aborts at the first fault.
type parser struct {
	lexer
	token token
	last  int // where the token before it ends
	depth int
	// base is the depth at the start, and spaced the first factor at that depth that follows a space and no operator.
	base   int
	spaced *Span
	// members counts the members of families that have been read.
	members int
}

func newParser(source string, part Span, depth int) *parser {
	p := &parser{lexer: lexer{source, part.Start, part.End}, depth: depth, base: depth}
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
	case t.kind == numberToken || p.atFactor() || p.at("["):
		p.fail(t.Span, "an operator is missing before %q: write * for a product", Shorten(p.source[t.Start:t.End]))
	case t.kind == raisedToken:
		p.fail(t.Span, "this is a second exponent: put the first power in parentheses")
	case p.at("="):
		p.fail(t.Span, `write "==" to compare two sides`)
	case p.at("for"):
		p.fail(t.Span, `"for" belongs inside sum(…), all(…), […] and the like`)
	case p.at(")") || p.at("]") || p.at("}"):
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
	if !p.at("+") && !p.at("-") {
		return first
	}
	terms := append(make([]Operand, 0, 4), Operand{Node: first})
	for p.at("+") || p.at("-") {
		inverse := p.at("-")
		p.advance()
		terms = append(terms, Operand{p.product(), inverse})
	}
	return &Sum{p.since(start), terms}
}

func (p *parser) product() Node {
	start, depth := p.token.Start, p.depth
	for n, divided := p.signed(), false; ; divided = true {
		if factors := p.factors(n, divided); factors != nil {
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

// factors returns first with the factors that follow it, or nil if none does.
// With divided set, first ends in a divisor.
func (p *parser) factors(first Node, divided bool) (factors []Operand) {
	for last := first; ; {
		switch {
		case p.at("*") || p.at("/"):
			divided = p.at("/")
			p.advance()
			last = p.signed()
		case p.atFactor() && !p.token.apart:
			last = p.juxtaposed(last, divided)
		default:
			return factors
		}
		if factors == nil {
			factors = append(make([]Operand, 0, 4), Operand{Node: first})
		}
		factors = append(factors, Operand{last, divided})
	}
}

// atFactor reports whether the token in hand can start a factor that has no operator before it.
func (p *parser) atFactor() bool {
	return p.token.kind == nameToken || p.at("(") || p.at("{") || p.at(`\frac`)
}

// juxtaposed reads a factor that follows another with no operator, unless that has two readings.
func (p *parser) juxtaposed(previous Node, divided bool) Node {
	t, end := p.token, p.last
	if divided {
		p.fail(t.Span, "a/b c has two readings: write (a/b)*c or a/(b*c)")
	}
	if t.Start > end && p.depth == p.base && p.spaced == nil {
		p.spaced = new(t.Span)
	}
	n := p.signed()
	if negated, ok := previous.(*Neg); ok {
		previous = negated.Of
	}
	switch previous := previous.(type) {
	case *Number:
		if fraction, ok := n.(*Product); ok && t.text == `\frac` && isNumber(fraction.Factors[0].Node) && isNumber(fraction.Factors[1].Node) {
			p.fail(t.Span, "a number before a fraction has two readings: write + or * between them")
		}
	case *Power:
		if name, ok := n.(*Name); ok && !IsVariable(name.Text) && t.Start == end && isDigit(p.source[end-1]) {
			p.fail(Span{previous.Start, t.End}, "a^2n has two readings: write a^(2*n) or a^2*n")
		}
	}
	return n
}

func isNumber(n Node) bool {
	_, ok := n.(*Number)
	return ok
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
	if p.token.kind == raisedToken {
		exponent := p.raised()
		return &Power{p.since(start), base, exponent}
	}
	if !p.at("^") {
		return base
	}
	exponent := p.signedAfterOperator()
	return &Power{p.since(start), base, exponent}
}

// raised reads an integer in superscript characters.
func (p *parser) raised() Node {
	t := p.token
	digits, negative := strings.CutPrefix(t.text, "-")
	if digits == "" || strings.Trim(digits, "0123456789") != "" {
		p.fail(t.Span, "a raised exponent must be one integer: write any other after ^")
	}
	p.advance()
	if negative {
		return &Neg{t.Span, &Number{t.Span, digits}}
	}
	return &Number{t.Span, digits}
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
		n = number(t)
	case t.kind == nameToken:
		n = p.named()
	case p.at(`\frac`):
		n = p.fraction()
	case p.at("{"):
		n = p.enclosed(t.Span, '{', '}').expression()
		p.advance()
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

func (p *parser) argument() Node {
	n := p.expression()
	if name, ok := n.(*Name); ok && p.accept("=") {
		value := p.expression()
		return &Assign{p.since(name.Start), name, nil, value}
	}
	if v, ok := n.(*Indexed); ok && (v.Name.Text == "x" || v.Name.Text == "y") && p.accept("=") {
		value := p.expression()
		return &Assign{p.since(v.Start), v.Name, v.Index, value}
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
