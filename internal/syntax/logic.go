package syntax

import "slices"

var relations = []string{"==", "!=", "<", "<=", ">", ">="}

func (p *parser) expression() Node { return p.logic("or", p.conjunction) }

func (p *parser) conjunction() Node { return p.logic("and", p.negated) }

func (p *parser) logic(op string, condition func() Node) Node {
	start := p.token.Start
	first := condition()
	if !p.at(op) {
		return first
	}
	conditions := []Node{first}
	for p.accept(op) {
		conditions = append(conditions, condition())
	}
	return &Logic{p.since(start), op, conditions}
}

func (p *parser) negated() Node {
	if !p.at("not") {
		return p.comparison()
	}
	start := p.token.Start
	p.nest(p.token.Span, 1)
	p.advance()
	of := p.negated()
	p.depth--
	return &Not{p.since(start), of}
}

func (p *parser) comparison() Node {
	start := p.token.Start
	left := p.sum()
	if !slices.ContainsFunc(relations, p.at) {
		return left
	}
	op := p.token.text
	p.advance()
	right := p.sum()
	if slices.ContainsFunc(relations, p.at) {
		p.fail(p.token.Span, `%q compares two sides: join the links of a chain by "and"`, p.token.text)
	}
	return &Compare{p.since(start), op, left, right}
}
