// Package expr turns the text of an expression into a program, which can then be
// run many times, at once, with different values for its free names.
//
// All that the text alone decides is done by [Compile]: names are looked up in
// package catalog, indices are read, and arguments are counted and their sorts
// checked. Each node becomes a closure over its compiled children.
//
// A [Scope] adds definitions, and a [Sweep] the cases that give the free names their values.
package expr

import (
	"context"
	"errors"
	"slices"

	"github.com/schubkit/schubkit/internal/budget"
	"github.com/schubkit/schubkit/internal/syntax"
	"github.com/schubkit/schubkit/internal/value"
	"github.com/schubkit/schubkit/limit"
)

// A Program is a compiled expression. It is safe for concurrent use.
type Program struct{ root code }

// A frame is the state of one run.
type frame struct {
	ctx   context.Context
	meter *budget.Meter
	bound []value.Value // by position in compiler.scope
}

// A code computes the value of one node. It aborts on an error.
type code func(*frame) value.Value

// Compile is [Scope.Compile] without definitions.
func Compile(text string, names ...string) (*Program, error) { return Scope{}.Compile(text, names...) }

// Eval runs p with one value for each name given to [Compile]. The result is
// lazy: see [value.Resolve].
func (p *Program) Eval(ctx context.Context, bound ...value.Value) (_ value.Value, err error) {
	defer budget.Catch(&err)
	return p.root(&frame{ctx, budget.From(ctx), slices.Clip(bound)}), nil
}

// A compiler holds what is known at a node. It aborts on an error.
type compiler struct {
	*unit
	source      string
	scope       []local
	definitions []*definition
	// reach is the number of free names up to the last that has been used.
	reach int
}

// A unit is what a text shares with the definitions that it uses.
type unit struct {
	// free is the number of names at the start of every scope that the caller binds.
	free int
	// shared holds the code for variables and their powers, of which a long sum repeats few.
	shared    map[monomial]code
	instances map[instanceKey]instance
	inexact   bool
}

// A monomial is a power of a variable.
type monomial struct {
	variable string
	exponent int
}

// A local is a name with a place in the frame.
type local struct {
	name string
	sort value.Sort
}

// expect compiles n, which must be of the given class. The noun names that class.
func (c *compiler) expect(n syntax.Node, class value.Class, noun string) (code, value.Sort) {
	run, sort := c.compile(n)
	if !sort.Class.Meets(class) {
		c.fail(n, "expected %s, found %s", noun, sort.Noun)
	}
	return run, sort
}

// guard calls do, and treats its abort as check treats an error.
func (c *compiler) guard(do func(), at syntax.Node, operands ...syntax.Node) {
	c.check(caught(do), at, operands...)
}

func caught(do func()) (err error) {
	defer budget.Catch(&err)
	do()
	return nil
}

func (c *compiler) fail(at syntax.Node, format string, args ...any) {
	budget.Abort(syntax.Errorf(c.source, at.Place(), format, args...))
}

// check aborts unless err is nil. It blames the operand that err names, or else
// the node at, but no node for a lack of time or memory.
func (c *compiler) check(err error, at syntax.Node, operands ...syntax.Node) {
	if err == nil {
		return
	}
	if limit.Reached(err) && !errors.Is(err, limit.ErrSize) {
		budget.Abort(err)
	}
	if fault, ok := errors.AsType[*value.OperandError](err); ok && fault.Position < len(operands) {
		at = operands[fault.Position]
	}
	budget.Abort(syntax.At(c.source, at.Place(), err))
}

func (c *compiler) text(n syntax.Node) string { return c.source[n.Place().Start:n.Place().End] }

func constant(v value.Value) code { return func(*frame) value.Value { return v } }

// share returns the code of a variable or its power, which is the same wherever it occurs.
func (c *compiler) share(key monomial, compute func() value.Value) code {
	run, ok := c.shared[key]
	if !ok {
		run = constant(compute())
		c.shared[key] = run
	}
	return run
}

func (c *compiler) compile(n syntax.Node) (code, value.Sort) {
	switch n := n.(type) {
	case *syntax.Number:
		return c.number(n), value.NumberSort
	case *syntax.Decimal:
		return c.decimal(n), value.NumberSort
	case *syntax.Name:
		return c.name(n)
	case *syntax.Indexed:
		return c.indexed(n)
	case *syntax.Call:
		return c.call(n)
	case *syntax.Bracket:
		return c.list(n)
	case *syntax.Sum:
		return c.sum(n)
	case *syntax.Product:
		return c.product(n)
	case *syntax.Neg:
		return c.neg(n)
	case *syntax.Power:
		return c.power(n)
	case *syntax.Compare:
		return c.compare(n), value.ConditionSort
	}
	return c.compileLogic(n)
}

// compileLogic is compile for the nodes that only an identity over a set needs.
func (c *compiler) compileLogic(n syntax.Node) (code, value.Sort) {
	switch n := n.(type) {
	case *syntax.Remainder:
		return c.remainder(n), value.NumberSort
	case *syntax.Logic:
		return c.logic(n), value.ConditionSort
	case *syntax.Not:
		return c.not(n), value.ConditionSort
	case *syntax.Tuple:
		list, sort := c.listOf(n.Items)
		return func(f *frame) value.Value { return value.Tuple(list(f).(value.List)) }, sort
	case *syntax.Cycles:
		return c.cycles(n, n.Tuples)
	case *syntax.Entry:
		return c.entry(n, n.Of, n.Position, c.source[n.End-1] == ')')
	case *syntax.Comprehension:
		return c.comprehension(n)
	case *syntax.Qualified:
		c.fail(n, "expected a value here, not a basis")
	}
	c.fail(n, "expected a value here, not an assignment")
	return nil, value.Sort{}
}
