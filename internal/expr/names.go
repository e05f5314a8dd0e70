package expr

import (
	"slices"

	"github.com/schubkit/schubkit/internal/budget"
	"github.com/schubkit/schubkit/internal/catalog"
	"github.com/schubkit/schubkit/internal/syntax"
	"github.com/schubkit/schubkit/internal/value"
	"github.com/schubkit/schubkit/poly"
)

func (c *compiler) name(n *syntax.Name) code {
	for slot, name := range slices.Backward(c.scope) {
		if name == n.Text {
			return func(f *frame) value.Value { return f.bound[slot] }
		}
	}
	return c.share(n, func() value.Value { return value.Poly{Poly: c.variable(n).Poly()} })
}

func (c *compiler) variable(n *syntax.Name) poly.Var {
	if !syntax.IsVariable(n.Text) {
		c.misused(n, "name", "the variables are x1, x2, …, y1, y2, …, t, q and beta")
	}
	v, err := poly.ParseVar(n.Text)
	c.check(err, n)
	return v
}

// misused refuses a name that is not the noun its place calls for. If it means
// something else, the message shows how that is written.
func (c *compiler) misused(n *syntax.Name, noun, choices string) {
	if f := catalog.Find(catalog.Families, n.Text); f != nil {
		usage, _ := f.Help()
		c.fail(n, "%s takes %s in square brackets: write %s", f.Name, f.Index.Noun, usage)
	}
	if f := catalog.Find(catalog.Functions, n.Text); f != nil {
		usage, _ := f.Help()
		c.fail(n, "%s is a function: write %s", f.Name, usage)
	}
	if syntax.IsVariable(n.Text) {
		c.fail(n, "%s is a variable, not a %s: write * for a product", syntax.Shorten(n.Text), noun)
	}
	c.fail(n, "unknown %s %q: %s", noun, syntax.Shorten(n.Text), choices)
}

func (c *compiler) indexed(n *syntax.Indexed) code {
	family := catalog.Find(catalog.Families, n.Name.Text)
	if family == nil {
		c.misused(n.Name, "family", "choose from "+catalog.Names(catalog.Families))
	}
	return constant(value.Element{Family: family.Of, Index: c.index(n.Index, family.Index)})
}

func (c *compiler) index(n *syntax.Bracket, kind *catalog.IndexKind) value.Index {
	i, err := kind.Parse(n.Text)
	c.check(err, n)
	return i
}

func (c *compiler) call(n *syntax.Call) code {
	function := catalog.Find(catalog.Functions, n.Name.Text)
	if function == nil {
		c.misused(n.Name, "function", "choose from "+catalog.Names(catalog.Functions))
	}
	if !function.Takes(len(n.Args)) {
		usage, _ := function.Help()
		c.fail(n, "wrong number of arguments: write %s", usage)
	}
	args := make([]code, len(n.Args))
	for i, arg := range n.Args {
		args[i] = c.argument(arg, function.Params[min(i, len(function.Params)-1)])
	}
	return func(f *frame) value.Value {
		v, err := function.Apply(f.ctx, evalAll(f, args))
		c.check(err, n, n.Args...)
		return v
	}
}

func (c *compiler) argument(n syntax.Node, p catalog.Param) code {
	if b, ok := n.(*syntax.Bracket); ok && p.Index != nil {
		return constant(value.Label{Index: c.index(b, p.Index), Noun: p.Index.Noun})
	}
	if !p.Assign {
		return c.compile(n)
	}
	a, ok := n.(*syntax.Assign)
	if !ok {
		c.fail(n, "expected a variable and its value, such as x1=2")
	}
	v, image := c.variable(a.Name), c.compile(a.Value)
	return func(f *frame) value.Value { return value.Assignment{Var: v, Value: image(f)} }
}

func (c *compiler) list(n *syntax.Bracket) code {
	var items []code
	for _, item := range budget.Must(n.Items()) {
		items = append(items, c.compile(item))
	}
	return func(f *frame) value.Value { return value.List(evalAll(f, items)) }
}

func evalAll(f *frame, codes []code) []value.Value {
	values := make([]value.Value, len(codes))
	for i, run := range codes {
		values[i] = run(f)
	}
	return values
}
