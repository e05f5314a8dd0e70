package expr

import (
	"github.com/schubkit/schubkit/internal/catalog"
	"github.com/schubkit/schubkit/internal/syntax"
	"github.com/schubkit/schubkit/internal/value"
)

const conditionNoun = "a condition, such as f == g"

// A test decides a condition.
type test func(*frame) value.Truth

func (c *compiler) condition(n syntax.Node) test {
	run, _ := c.expect(n, value.Conditions, conditionNoun)
	return func(f *frame) value.Truth {
		t, err := value.Decide(f.ctx, run(f))
		c.check(err, n)
		return t
	}
}

// logic stops at the first condition that settles the answer.
func (c *compiler) logic(n *syntax.Logic) code {
	tests := make([]test, len(n.Conditions))
	for i, condition := range n.Conditions {
		tests[i] = c.condition(condition)
	}
	return func(f *frame) value.Value {
		var t value.Truth
		for _, decide := range tests {
			if t = decide(f); t.Holds == (n.Op == "or") {
				break
			}
		}
		return t.Unnamed()
	}
}

func (c *compiler) not(n *syntax.Not) code {
	decide := c.condition(n.Of)
	return func(f *frame) value.Value {
		t := decide(f).Unnamed()
		t.Holds = !t.Holds
		return t
	}
}

func (c *compiler) compare(n *syntax.Compare) code {
	if n.Op == "==" || n.Op == "!=" {
		return c.equality(n)
	}
	left, _ := c.expect(n.Left, value.Numbers, "a number")
	right, _ := c.expect(n.Right, value.Numbers, "a number")
	return func(f *frame) value.Value {
		a, b, order := left(f), right(f), 0
		c.guard(func() { order = catalog.Order(f.ctx, a, b) }, n, n.Left, n.Right)
		t := value.Holds(order < 0 && n.Op[0] == '<' || order > 0 && n.Op[0] == '>' || order == 0 && len(n.Op) == 2)
		t.Left, t.Right = a, b
		return t
	}
}

// peers returns the class of the values that one of the given class can equal.
func peers(class value.Class) (peers value.Class) {
	for _, group := range []value.Class{
		value.Algebraics, value.Conditions,
		value.Collections | value.Sequences, groupElements | value.Lists, groupElements | value.Numbers,
	} {
		if class.Meets(group) {
			peers |= group
		}
	}
	return peers
}

// equality leaves an equation between algebraic values undecided, so that the basis
// that is asked for can choose the route.
func (c *compiler) equality(n *syntax.Compare) code {
	left, leftSort := c.compile(n.Left)
	right, rightSort := c.compile(n.Right)
	if !peers(leftSort.Class).Meets(rightSort.Class) {
		c.fail(n, "%s cannot be compared with %s", leftSort.Noun, rightSort.Noun)
	}
	return func(f *frame) value.Value {
		f.meter.Tick(operandWork)
		t := value.Truth{Claim: "equal", Left: left(f), Right: right(f)}
		a, aOK := t.Left.(value.Algebraic)
		if b, bOK := t.Right.(value.Algebraic); aOK && bOK && n.Op == "==" {
			sides := []value.Algebraic{a, b}
			_, err := value.Join(f.ctx, sides)
			c.check(err, n, n.Left, n.Right)
			return value.Equation{Left: sides[0], Right: sides[1]}
		}
		c.guard(func() { t.Holds = catalog.Equal(f.ctx, t.Left, t.Right) == (n.Op == "==") }, n, n.Left, n.Right)
		if n.Op == "!=" {
			return t.Unnamed()
		}
		return t
	}
}

func (c *compiler) remainder(n *syntax.Remainder) code {
	left, _ := c.expect(n.Left, value.Numbers, "an integer")
	right, _ := c.expect(n.Right, value.Numbers, "an integer")
	return func(f *frame) (r value.Value) {
		a, b := left(f), right(f)
		c.guard(func() { r = catalog.Remainder(f.ctx, a, b) }, n, n.Left, n.Right)
		return r
	}
}
