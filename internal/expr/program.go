// Package expr turns the text of an expression into a program, which can then be
// run many times, at once, with different values for its free names.
//
// All that the text alone decides is done by [Compile]: names are looked up in
// package catalog, indices are read and arguments are counted. Each node becomes
// a closure over its compiled children.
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

// Compile prepares text, in which the given names may occur. None of them may be
// a variable. Its errors are of type [*syntax.Error].
func Compile(text string, names ...string) (_ *Program, err error) {
	defer budget.Catch(&err)
	c := &compiler{source: text, scope: slices.Clone(names), shared: make(map[string]code)}
	return &Program{c.compile(budget.Must(syntax.Parse(text)))}, nil
}

// Eval runs p with one value for each name given to [Compile]. The result is
// lazy: see [value.Resolve].
func (p *Program) Eval(ctx context.Context, bound ...value.Value) (_ value.Value, err error) {
	defer budget.Catch(&err)
	return p.root(&frame{ctx, budget.From(ctx), bound}), nil
}

// A compiler holds what is known at a node. It aborts on an error.
type compiler struct {
	source string
	scope  []string
	// shared holds the code for variables and their powers, of which a long sum repeats few.
	shared map[string]code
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

func constant(v value.Value) code { return func(*frame) value.Value { return v } }

// share returns the code of a node whose value is the same wherever its text occurs.
func (c *compiler) share(n syntax.Node, compute func() value.Value) code {
	text := c.source[n.Place().Start:n.Place().End]
	run, ok := c.shared[text]
	if !ok {
		run = constant(compute())
		c.shared[text] = run
	}
	return run
}

func (c *compiler) compile(n syntax.Node) code {
	switch n := n.(type) {
	case *syntax.Number:
		return c.number(n)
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
		return c.compare(n)
	}
	c.fail(n, "expected a value here, not an assignment")
	return nil
}
