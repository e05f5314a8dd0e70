package syntax

import (
	"regexp"
	"strings"
	"unicode/utf8"
)

// named reads the name in hand with all that belongs to it: a subscript, an index or arguments.
func (p *parser) named() Node {
	name := &Name{p.token.Span, p.token.text}
	if !isDigit(name.Text[len(name.Text)-1]) {
		if n := p.subscripted(name); n != nil {
			return n
		}
		name.Text = p.resolve(name.Span, spelling{head: name.Text})
	}
	p.advance()
	switch {
	case p.at("["):
		return p.indexed(name, p.bracket())
	case !p.at("(") || IsVariable(name.Text):
		return name
	case isFamily(name.Text):
		index := p.enclosed(p.token.Span, '(', ')')
		index.Form = Parentheses
		p.advance()
		return p.indexed(name, index)
	}
	var args []Node
	p.parenthesized(`"," or ")"`, func() {
		if !p.at(")") {
			args = p.separated(p.argument)
		}
	})
	return p.entries(&Call{p.since(name.Start), name, args})
}

// indexed completes a name whose index has just been read.
func (p *parser) indexed(name *Name, index *Bracket) Node {
	n := &Indexed{p.since(name.Start), name, index}
	if !isFamily(name.Text) {
		return p.entries(n)
	}
	p.members++
	if p.at("(") {
		p.refuseApplication()
	}
	return n
}

func (p *parser) refuseApplication() {
	p.fail(p.token.Span, "f(g) has two readings, since it is a substitution in SageMath: write f*(g) for the product, or plethysm(f, g) or subs(f, x1=g)")
}

// resolve returns the name that a spelling stands for.
func (p *parser) resolve(place Span, s spelling) string {
	if name, ok := spelled[s]; ok {
		return name
	}
	if s != (spelling{head: s.head}) || !isLetter(s.head[0]) {
		p.fail(place, "no family has the symbol %s: write its name, as in InvS[321]", Shorten(p.source[place.Start:place.End]))
	}
	return s.head
}

// subscripted reads the name in hand if it has a subscript, and otherwise returns nil.
// The scripts come in either order, and a superscript is a tag or else a power.
func (p *parser) subscripted(name *Name) Node {
	raised := p.superscript()
	index := p.subscript(name)
	if index == nil {
		p.pos = name.End
		return nil
	}
	s, end := spelling{head: name.Text}, p.pos
	if raised == nil {
		if late := p.superscript(); s.takeTag(late, index) {
			end = p.pos
		}
		p.pos = end
	} else if s.takeTag(raised, index) {
		raised = nil
	}
	if suffix := variableList.FindString(p.rest()); suffix != "" && !IsVariable(name.Text+"1") {
		p.pos += len(suffix)
		if s.suffix = strings.ToLower(strings.ReplaceAll(PlainIndex(suffix), " ", "")); s.suffix == "(x)" {
			s.suffix = ""
		}
	}
	name.Text = p.resolve(Span{name.Start, p.pos}, s)
	p.advance()
	var n Node
	if digits := strings.TrimSpace(PlainIndex(index.Text)); IsVariable(name.Text+digits) && digits != "" && isDigit(digits[0]) {
		n = &Name{p.since(name.Start), name.Text + digits}
	} else {
		n = p.indexed(name, index)
	}
	if raised != nil {
		return &Power{p.since(name.Start), n, raised.expression()}
	}
	return n
}

// variableList matches the (x), (x;y) or (x;t) that may follow a symbol.
var variableList = regexp.MustCompile(`^ *(?:\\left)?\( *[xX] *(?:; *(?:\\,)? *[yYt] *)?(?:\\right)?\)`)

// takeTag reports whether a superscript is a tag of the head of s, and if so records it.
func (s *spelling) takeTag(raised, index *Bracket) bool {
	if raised == nil {
		return false
	}
	tag, parameter := bare(raised.Text), raised.inParentheses()
	if parameter != nil {
		tag = ParameterTag
	}
	if spelled[spelling{head: s.head, tag: tag}] == "" || tag == "" {
		return false
	}
	s.tag, index.Parameter = tag, parameter
	return true
}

// superscript reads "^" and one argument, or returns nil.
func (p *parser) superscript() *Bracket {
	if p.skipBlanks(); p.peek(0) != '^' {
		return nil
	}
	caret := p.pos
	p.pos++
	b := p.commandArgument()
	if b == nil {
		p.pos = caret
	}
	return b
}

// subscript reads "_" and one argument, or lowered characters, or returns nil.
func (p *parser) subscript(name *Name) (b *Bracket) {
	p.skipBlanks()
	start := p.pos
	if p.peek(0) == '_' {
		p.pos++
		b = p.underscored(name)
	} else if p.skipLowered(); p.pos > start {
		b = p.newBracket(Span{start, p.pos}, Span{start, p.pos})
	} else {
		return nil
	}
	b.Form = Subscript
	return b
}

// skipLowered moves past lowered characters, and the commas between them.
func (l *lexer) skipLowered() {
	for comma := 0; l.peek(comma) >= utf8.RuneSelf; comma = 1 {
		_, size := script(l.rest()[comma:], subscripts)
		if size == 0 {
			return
		}
		if l.pos += comma + size; l.peek(0) != ',' {
			return
		}
	}
}

// underscored reads what follows the underscore of a name.
func (p *parser) underscored(name *Name) *Bracket {
	start := p.pos
	if p.peek(0) == '(' {
		p.pos++
		whole := p.enclosed(Span{start, p.pos}, '(', ')').Span
		return p.newBracket(whole, whole)
	}
	b := p.commandArgument()
	if b == nil {
		p.fail(Span{start - 1, start}, "a subscript is missing: write it in braces, as in x_{1}")
	}
	if isDigit(p.source[b.Start]) && isDigit(p.peek(0)) {
		p.skipDigits()
		p.fail(Span{name.Start, p.pos}, "%s has two readings, since LaTeX lowers only the first digit: write %s_{%s}",
			Shorten(p.source[name.Start:p.pos]), Shorten(p.source[name.Start:name.End]), Shorten(p.source[b.Start:p.pos]))
	}
	return b
}

// Subscripted returns a name such as x_i or s_n, of two letters, as the first with the
// index that is the second. For any other name it returns nil.
func (n *Name) Subscripted(source string) *Indexed {
	if len(n.Text) != len("x_i") || n.Text[1] != '_' || source[n.Start:n.End] != n.Text {
		return nil
	}
	index := &Bracket{Span: Span{n.End - 1, n.End}, Text: n.Text[2:], Form: Subscript, source: source, offset: n.End - 1}
	return &Indexed{n.Span, &Name{Span{n.Start, n.Start + 1}, n.Text[:1]}, index}
}
