package syntax

import (
	"strings"

	"github.com/schubkit/schubkit/internal/budget"
)

// ParseClause reads a clause without its "for", as in "w in permutations(4)".
func ParseClause(text string) (c *Clause, err error) {
	defer budget.Catch(&err)
	p := newParser(text, Span{0, len(text)}, 0)
	c = p.clause()
	if p.token.kind != endToken {
		p.unexpected("an operator")
	}
	return c, nil
}

// ParseDefinition reads "name = body" or "name(a, b) = body".
func ParseDefinition(text string) (d *Definition, err error) {
	defer budget.Catch(&err)
	const form = "NAME = VALUE or NAME(a, b) = VALUE"
	p := newParser(text, Span{0, len(text)}, 0)
	d = &Definition{Name: p.newName(form)}
	if p.at("(") {
		d.Params = p.newNames(form)
	}
	if !p.accept("=") {
		p.fail(p.token.Span, `expected "=": write %s`, form)
	}
	d.Body = p.expression()
	if p.token.kind != endToken {
		p.unexpected("an operator")
	}
	return d, nil
}

// newName reads a name that is being given a value, in a construct of the given form.
func (p *parser) newName(form string) *Name {
	t := p.token
	switch {
	case t.kind != nameToken || !isLetter(t.text[0]):
		p.fail(t.Span, "expected a name: write %s", form)
	case IsVariable(t.text):
		p.fail(t.Span, "%s is a variable, and cannot be bound: choose another name", Shorten(t.text))
	}
	p.advance()
	return &Name{t.Span, t.text}
}

// newNames reads distinct names in parentheses.
func (p *parser) newNames(form string) (names []*Name) {
	p.parenthesized(`"," or ")"`, func() {
		for more := true; more; more = p.accept(",") {
			names = p.anotherName(names, form)
		}
	})
	return names
}

func (p *parser) anotherName(names []*Name, form string) []*Name {
	name := p.newName(form)
	for _, earlier := range names {
		if earlier.Text == name.Text {
			p.fail(name.Span, "the name %s is bound twice", Shorten(name.Text))
		}
	}
	return append(names, name)
}

// comprehension returns body with the clauses that follow it, if any do.
func (p *parser) comprehension(body Node) Node {
	if !p.at("for") {
		return body
	}
	var clauses []*Clause
	for p.at("for") {
		p.nest(p.token.Span, 1)
		p.advance()
		clauses = append(clauses, p.clause())
	}
	p.depth -= len(clauses)
	return &Comprehension{p.since(body.Place().Start), body, clauses}
}

func (p *parser) clause() *Clause {
	const form = "NAME in SET"
	start, c := p.token.Start, new(Clause)
	if p.at("(") {
		c.Binding, c.Names = Unpacked, p.newNames(form)
	} else {
		c.Names = []*Name{p.newName(form)}
		if p.accept("<") {
			c.Binding, c.Names = Rising, p.anotherName(c.Names, form)
		} else if p.accept(",") {
			c.Binding, c.Names = Square, p.anotherName(c.Names, form)
		}
	}
	if !p.accept("in") {
		p.fail(p.token.Span, `expected "in": write %s`, form)
	}
	c.Set = p.sum()
	for p.accept("if") {
		c.Conditions = append(c.Conditions, p.expression())
	}
	c.Span = p.since(start)
	return c
}

// group reads an expression in parentheses, a tuple, or tuples side by side.
func (p *parser) group() Node {
	start, members := p.token.Start, p.members
	items := p.items()
	if len(items) == 1 {
		if p.members > members && p.at("(") && p.token.Start == p.last && strings.Contains(p.source[start:p.last], "[") {
			p.refuseApplication()
		}
		return items[0]
	}
	tuples := []Node{&Tuple{p.since(start), items}}
	for p.at("(") {
		open := p.token.Start
		items = p.items()
		tuples = append(tuples, &Tuple{p.since(open), items})
	}
	if len(tuples) == 1 {
		return tuples[0]
	}
	return &Cycles{p.since(start), tuples}
}

func (p *parser) items() (items []Node) {
	if items = p.spacedTuple(); items != nil {
		return items
	}
	p.parenthesized(`")"`, func() { items = p.separated(p.expression) })
	return items
}

// entries reads the positions that follow a call or an index.
func (p *parser) entries(n Node) Node {
	start, depth := n.Place().Start, p.depth
	for {
		open := p.token.Span
		var positions []Node
		if _, isCall := n.(*Call); isCall && p.at("(") {
			positions = p.items()
		} else if p.at("[") {
			positions = budget.Must(p.bracket().Items())
		} else {
			p.depth = depth
			return n
		}
		if len(positions) != 1 {
			p.fail(p.since(open.Start), "expected one position here, as in code(w)[2]")
		}
		p.nest(open, 1)
		n = &Entry{p.since(start), n, positions[0]}
	}
}
