package expr

import (
	"fmt"
	"slices"
	"strings"
	"sync"

	"github.com/schubkit/schubkit/internal/budget"
	"github.com/schubkit/schubkit/internal/catalog"
	"github.com/schubkit/schubkit/internal/syntax"
	"github.com/schubkit/schubkit/internal/value"
)

// A Scope is a list of definitions. It is immutable, and its zero value is empty.
//
// A definition sees the earlier ones, so there is no recursion, and the free names of
// the program that uses it. It is compiled where it is used, for the sorts of its arguments.
type Scope struct {
	definitions []*definition
	inexact     bool
}

// Inexact returns s with decimals, real powers and the functions that are not exact.
// The results of its programs are for [value.Round].
func (s Scope) Inexact() Scope {
	s.inexact = true
	return s
}

type definition struct {
	*syntax.Definition
	source string

	// kept is the value of a definition with no parameters and no free names, once it is known.
	mutex sync.Mutex
	kept  value.Value
}

// An instance is a definition compiled for arguments of certain sorts.
type instance struct {
	run   code
	sort  value.Sort
	reach int
}

type instanceKey struct {
	*definition
	sorts string
}

// Define returns s with one more definition, "NAME = …" or "NAME(a, b) = …",
// which hides any earlier one of that name.
func (s Scope) Define(text string) (Scope, error) {
	d, err := syntax.ParseDefinition(text)
	if err != nil {
		return s, err
	}
	name := d.Name.Text
	if d.Params != nil && (catalog.Find(catalog.Functions, name) != nil || catalog.Find(catalog.Families, name) != nil) {
		return s, syntax.Errorf(text, d.Name.Span, "%s(…) keeps its built-in meaning: choose another name", name)
	}
	s.definitions = append(slices.Clip(s.definitions), &definition{Definition: d, source: text})
	return s, nil
}

// Names returns the names that s defines, in the order of their definitions.
func (s Scope) Names() []string {
	names := make([]string, len(s.definitions))
	for i, d := range s.definitions {
		names[i] = d.Name.Text
	}
	return names
}

// Check compiles the definitions after the first skip, as if each were used. Otherwise only
// their syntax is checked until they are.
func (s Scope) Check(skip int) error { return s.check(skip, nil) }

func (s Scope) check(skip int, free []local) (err error) {
	defer budget.Catch(&err)
	c := s.compiler("", free)
	for k := skip; k < len(s.definitions); k++ {
		d := s.definitions[k]
		params := make([]local, len(d.Params))
		for i, p := range d.Params {
			params[i].name = p.Text
		}
		c.body(k, params)
	}
	return nil
}

// Compile prepares text, in which the given names may occur. None of them may be
// a variable. Its errors are of type [*syntax.Error].
func (s Scope) Compile(text string, names ...string) (*Program, error) {
	free := make([]local, len(names))
	for i, name := range names {
		free[i].name = name
	}
	return s.compile(text, free, 0)
}

// compile prepares text, which must be of the given class.
func (s Scope) compile(text string, free []local, class value.Class) (_ *Program, err error) {
	defer budget.Catch(&err)
	root, _ := s.compiler(text, free).expect(budget.Must(syntax.Parse(text)), class, describe(class))
	return &Program{root}, nil
}

func (s Scope) compiler(source string, free []local) *compiler {
	u := &unit{len(free), make(map[monomial]code), make(map[instanceKey]instance), s.inexact}
	return &compiler{unit: u, source: source, scope: slices.Clone(free), definitions: s.definitions}
}

// definition returns the position of the definition of a name, or -1.
func (c *compiler) definition(name string) int {
	for k, d := range slices.Backward(c.definitions) {
		if d.Name.Text == name {
			return k
		}
	}
	return -1
}

// use compiles a use of definition k.
func (c *compiler) use(n syntax.Node, k int, args []syntax.Node) (code, value.Sort) {
	d := c.definitions[k]
	if len(args) != len(d.Params) {
		head, _, _ := strings.Cut(d.source, "=")
		c.fail(n, "wrong number of arguments: write %s", strings.TrimSpace(head))
	}
	codes, params := make([]code, len(args)), make([]local, len(args))
	var sorts strings.Builder
	for i, arg := range args {
		params[i].name = d.Params[i].Text
		codes[i], params[i].sort = c.compile(arg)
		for sort := &params[i].sort; sort != nil; sort = sort.Member {
			fmt.Fprint(&sorts, sort.Class, sort.Noun, sort.Member == nil)
		}
	}
	key := instanceKey{d, sorts.String()}
	body, ok := c.instances[key]
	if !ok {
		body = c.body(k, params)
		c.instances[key] = body
	}
	c.reach = max(c.reach, body.reach)
	run := func(f *frame) value.Value {
		f.meter.Tick(operandWork)
		return body.run(&frame{f.ctx, f.meter, slices.Concat(f.bound[:c.free], evalAll(f, codes))})
	}
	if len(args) == 0 && body.reach == 0 {
		return d.once(run), body.sort
	}
	return run, body.sort
}

// body compiles definition k for the given parameters.
func (c *compiler) body(k int, params []local) instance {
	d := c.definitions[k]
	inner := &compiler{unit: c.unit, source: d.source, scope: slices.Concat(c.scope[:c.free], params), definitions: c.definitions[:k]}
	run, sort := inner.compile(d.Body)
	return instance{run, sort, inner.reach}
}

// once returns code that keeps the first value of run.
func (d *definition) once(run code) code {
	return func(f *frame) value.Value {
		d.mutex.Lock()
		defer d.mutex.Unlock()
		if d.kept == nil {
			d.kept = run(f)
		}
		return d.kept
	}
}
