package expr

import (
	"strconv"

	"github.com/schubkit/schubkit/internal/syntax"
	"github.com/schubkit/schubkit/internal/value"
	"github.com/schubkit/schubkit/poly"
)

// operandWork is the work that one step of arithmetic costs at least, for the meter.
const operandWork = 64

func (c *compiler) number(n *syntax.Number) code {
	if word, err := strconv.ParseInt(n.Digits, 10, 64); err == nil {
		return constant(value.Poly{Poly: poly.Int(word)})
	}
	return constant(value.Poly{Poly: poly.BigInt(n.Int())})
}

// An operand is a node whose value must be open to arithmetic.
type operand struct {
	node    syntax.Node
	run     code
	inverse bool
}

// algebraicNoun names the values that are open to arithmetic.
const algebraicNoun = "a number, a polynomial or a symmetric function"

func (c *compiler) operand(n syntax.Node) (operand, value.Sort) {
	run, sort := c.expect(n, value.Algebraics, algebraicNoun)
	if sort.Class != value.Numbers {
		sort = value.AlgebraicSort
	}
	return operand{node: n, run: run}, sort
}

// operands also returns the sort of a sum or a product of them.
func (c *compiler) operands(ns []syntax.Operand) ([]operand, value.Sort) {
	compiled, joint := make([]operand, len(ns)), value.NumberSort
	for i, n := range ns {
		o, sort := c.operand(n.Node)
		if o.inverse = n.Inverse; sort.Class != value.Numbers {
			joint = sort
		}
		compiled[i] = o
	}
	return compiled, joint
}

func (c *compiler) eval(f *frame, o operand) value.Algebraic {
	f.meter.Tick(operandWork)
	v := o.run(f)
	a, ok := v.(value.Algebraic)
	if !ok {
		c.fail(o.node, "expected %s, found %s", algebraicNoun, v.Kind())
	}
	return a
}

// checkOperands is check for the error of a call that was given the values of operands.
func (c *compiler) checkOperands(err error, at syntax.Node, operands []operand) {
	if err == nil {
		return
	}
	nodes := make([]syntax.Node, len(operands))
	for i, o := range operands {
		nodes[i] = o.node
	}
	c.check(err, at, nodes...)
}

func (c *compiler) sum(n *syntax.Sum) (code, value.Sort) {
	terms, sort := c.operands(n.Terms)
	return func(f *frame) value.Value {
		values := make([]value.Algebraic, len(terms))
		for i, term := range terms {
			if values[i] = c.eval(f, term); term.inverse {
				values[i] = value.Neg(values[i])
			}
		}
		total, err := value.Add(f.ctx, values)
		c.checkOperands(err, n, terms)
		return total
	}, sort
}

// product multiplies each run of factors at once, and divides from left to right.
func (c *compiler) product(n *syntax.Product) (code, value.Sort) {
	factors, sort := c.operands(n.Factors)
	return func(f *frame) value.Value {
		run := make([]value.Algebraic, 0, len(factors))
		// multiply returns the product of the run, which ends before factor i.
		multiply := func(i int) value.Algebraic {
			if len(run) == 1 {
				return run[0]
			}
			product, err := value.Mul(f.ctx, run)
			c.checkOperands(err, n, factors[i-len(run):i])
			return product
		}
		for i, factor := range factors {
			v := c.eval(f, factor)
			if factor.inverse {
				quotient, err := value.Div(f.ctx, multiply(i), v)
				c.check(err, factor.node)
				run, v = run[:0], quotient
			}
			run = append(run, v)
		}
		return multiply(len(factors))
	}, sort
}

func (c *compiler) neg(n *syntax.Neg) (code, value.Sort) {
	of, sort := c.operand(n.Of)
	return func(f *frame) value.Value { return value.Neg(c.eval(f, of)) }, sort
}

func (c *compiler) power(n *syntax.Power) (code, value.Sort) {
	if name, k, ok := variablePower(n); ok {
		return c.share(monomial{name.Text, k}, func() value.Value { return value.Poly{Poly: c.variable(name).Poly().Pow(k)} }), value.AlgebraicSort
	}
	base, sort := c.operand(n.Base)
	exponent, _ := c.expect(n.Exponent, value.Algebraics, "an integer")
	return func(f *frame) value.Value {
		b := c.eval(f, base)
		e := exponent(f)
		if power, ok := c.realPower(f, n, b, e); ok {
			return power
		}
		k, err := value.Exponent(f.ctx, b, e)
		c.check(err, n.Exponent)
		power, err := value.Pow(f.ctx, b, k)
		c.check(err, n)
		return power
	}, sort
}

// variablePower reports whether n is a plain power such as x1^3, and returns its parts.
func variablePower(n *syntax.Power) (name *syntax.Name, k int, ok bool) {
	name, isName := n.Base.(*syntax.Name)
	exponent, isNumber := n.Exponent.(*syntax.Number)
	if !isName || !isNumber || !syntax.IsVariable(name.Text) {
		return nil, 0, false
	}
	word, err := strconv.ParseInt(exponent.Digits, 10, 32)
	return name, int(word), err == nil
}
