package expr

import (
	"slices"
	"strconv"

	"github.com/schubkit/schubkit/internal/budget"
	"github.com/schubkit/schubkit/internal/catalog"
	"github.com/schubkit/schubkit/internal/syntax"
	"github.com/schubkit/schubkit/internal/value"
	"github.com/schubkit/schubkit/poly"
)

var polynomialSort = value.Sort{Noun: value.Polynomials.Kind(), Class: value.Functions}

// slot returns the place in the frame of a bound name, or -1.
func (c *compiler) slot(name string) int {
	for slot, l := range slices.Backward(c.scope) {
		if l.name == name {
			return slot
		}
	}
	return -1
}

// isBound reports whether the user has given a name a meaning.
func (c *compiler) isBound(name string) bool { return c.slot(name) >= 0 || c.definition(name) >= 0 }

func (c *compiler) name(n *syntax.Name) (code, value.Sort) {
	if slot := c.slot(n.Text); slot >= 0 {
		if slot < c.free {
			c.reach = max(c.reach, slot+1)
		}
		return func(f *frame) value.Value { return f.bound[slot] }, c.scope[slot].sort
	}
	if k := c.definition(n.Text); k >= 0 {
		return c.use(n, k, nil)
	}
	if indexed := n.Subscripted(c.source); indexed != nil && c.takesIndex(indexed.Name.Text) {
		return c.indexed(indexed)
	}
	return c.share(monomial{n.Text, 1}, func() value.Value { return value.Poly{Poly: c.variable(n).Poly()} }), polynomialSort
}

func (c *compiler) variable(n *syntax.Name) poly.Var {
	if !syntax.IsVariable(n.Text) {
		c.refuseScientific(n)
		c.misused(n, "name")
		c.fail(n, "%s", syntax.UnknownVariable(n.Text, c.boundNames()))
	}
	v, err := poly.ParseVar(n.Text)
	c.check(err, n)
	return v
}

// boundNames returns the names to which the user has given a meaning.
func (c *compiler) boundNames() []string {
	names := Scope{definitions: c.definitions}.Names()
	for _, l := range c.scope {
		names = append(names, l.name)
	}
	return names
}

// family returns the family of a name, or nil. As in SageMath, X is S unless it is bound.
func (c *compiler) family(name string) *catalog.Family {
	if name == "X" && !c.isBound(name) {
		name = "S"
	}
	return catalog.Find(catalog.Families, name)
}

func (c *compiler) takesIndex(name string) bool {
	return name == "x" || name == "y" || c.family(name) != nil || c.isBound(name)
}

// unknown refuses a name that is not the noun its place calls for, and suggests one of those known.
func (c *compiler) unknown(n *syntax.Name, noun string, known []string, advice string) {
	c.misused(n, noun)
	if product := syntax.Factors(n.Text, func(last string) bool { return slices.Contains(known, last) }); product != "" {
		advice = "write " + syntax.Shorten(product) + " for a product"
	}
	c.fail(n, "%s", syntax.Unknown(noun, n.Text, append(known, c.boundNames()...), advice))
}

// misused refuses a name that means something else than the noun its place calls
// for. The message shows how that is written.
func (c *compiler) misused(n *syntax.Name, noun string) {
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
}

func (c *compiler) indexed(n *syntax.Indexed) (code, value.Sort) {
	family := c.family(n.Name.Text)
	switch name := n.Name.Text; {
	case family != nil:
		c.checkForm(n, family.Index)
		index := c.index(n.Index, family.Index)
		sort := value.Sort{Noun: "a member of the family " + name, Class: value.Functions}
		return func(f *frame) value.Value { return value.Element{Family: family.Of, Index: index(f)} }, sort
	case name == "x" || name == "y":
		variable := c.numbered(n.Name, n.Index)
		return func(f *frame) value.Value { return value.Poly{Poly: variable(f).Poly()} }, polynomialSort
	case !c.isBound(name):
		c.unknown(n.Name, "family", catalog.Keys(catalog.Families), "choose from "+catalog.Names(catalog.Families))
	}
	return c.entry(n, n.Name, c.only(n.Index, budget.Must(n.Index.Items())), false)
}

func (c *compiler) call(n *syntax.Call) (code, value.Sort) {
	name := n.Name.Text
	function := catalog.Find(catalog.Functions, name)
	if function == nil {
		if index, ok := onlyBracket(n.Args); ok && c.family(name) != nil {
			return c.indexed(&syntax.Indexed{Span: n.Span, Name: n.Name, Index: index})
		}
		if !c.isBound(name) || catalog.Find(catalog.Families, name) != nil {
			c.unknown(n.Name, "function", append(catalog.Keys(catalog.Functions), catalog.Keys(catalog.Families)...), `"schub help eval" lists the functions`)
		}
		if k := c.definition(name); c.slot(name) < 0 && c.definitions[k].Params != nil {
			return c.use(n, k, n.Args)
		}
		return c.entry(n, n.Name, c.only(n, n.Args), true)
	}
	if function.Inexact && !c.inexact {
		c.fail(n.Name, "%s is not exact: %s", name, useDigits)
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
	}, function.Result
}

func onlyBracket(args []syntax.Node) (*syntax.Bracket, bool) {
	if len(args) != 1 {
		return nil, false
	}
	b, ok := args[0].(*syntax.Bracket)
	return b, ok
}

func (c *compiler) argument(n syntax.Node, p catalog.Param) code {
	over, isComprehension := n.(*syntax.Comprehension)
	switch {
	case p.Index != nil:
		return c.indexArgument(n, p.Index)
	case p.Basis:
		return c.basis(n)
	case p.Assign:
		return c.assignment(n)
	case p.Matrix && isComprehension:
		return c.matrix(over)
	}
	run, sort := c.expect(n, p.Accepts, describe(p.Accepts))
	if member := sort.Members(); !member.Class.Meets(p.Members) {
		c.fail(n, "expected each member to be %s, found %s", describe(p.Members), member.Noun)
	}
	return run
}

// describe names the class of an argument for a message.
func describe(class value.Class) string {
	switch {
	case class&value.Collections != 0:
		return "a set or a list"
	case class&value.Functions != 0:
		return algebraicNoun
	case class == value.Conditions:
		return conditionNoun
	}
	return "a number"
}

func (c *compiler) assignment(n syntax.Node) code {
	a, ok := n.(*syntax.Assign)
	if !ok {
		c.fail(n, "expected a variable and its value, such as x1=2")
	}
	var variable func(*frame) poly.Var
	if a.Index != nil {
		variable = c.numbered(a.Name, a.Index)
	} else {
		v := c.variable(a.Name)
		variable = func(*frame) poly.Var { return v }
	}
	image, _ := c.compile(a.Value)
	return func(f *frame) value.Value { return value.Assignment{Var: variable(f), Value: image(f)} }
}

// basis compiles the name of a basis, whose parameter may be computed, as in ks:k.
func (c *compiler) basis(n syntax.Node) code {
	named := func(text string) value.Value {
		b, err := catalog.ParseBasis(text)
		c.check(err, n)
		return value.BasisName{Basis: b}
	}
	q, ok := n.(*syntax.Qualified)
	if !ok {
		if name, ok := n.(*syntax.Name); ok {
			return constant(named(name.Text))
		}
		c.fail(n, "expected the name of a basis: choose from %s", catalog.Names(catalog.Bases))
	}
	_, err := catalog.Choose(catalog.Bases, "basis", q.Name.Text)
	c.check(err, q.Name)
	param := c.integer(q.Param)
	return func(f *frame) value.Value { return named(q.Name.Text + ":" + strconv.Itoa(param(f))) }
}

func (c *compiler) list(n *syntax.Bracket) (code, value.Sort) {
	items := budget.Must(n.Items())
	if len(items) == 1 {
		if over, ok := items[0].(*syntax.Comprehension); ok {
			return c.collected(over)
		}
	}
	return c.listOf(items)
}

func (c *compiler) listOf(items []syntax.Node) (code, value.Sort) {
	var member value.Sort
	codes := make([]code, len(items))
	for i, item := range items {
		var sort value.Sort
		if codes[i], sort = c.compile(item); i == 0 {
			member = sort
		} else if sort != member {
			member = value.Sort{}
		}
	}
	return func(f *frame) value.Value { return value.List(evalAll(f, codes)) }, value.ListSort(member)
}

func evalAll(f *frame, codes []code) []value.Value {
	values := make([]value.Value, len(codes))
	for i, run := range codes {
		values[i] = run(f)
	}
	return values
}
