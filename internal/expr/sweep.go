package expr

import (
	"context"
	"iter"
	"math/big"
	"slices"

	"github.com/schubkit/schubkit/internal/budget"
	"github.com/schubkit/schubkit/internal/syntax"
	"github.com/schubkit/schubkit/internal/value"
)

// A Sweep is the cases of one or more clauses "NAME in SET", and the conditions on them.
// Once it is set up, it is safe for concurrent use.
type Sweep struct {
	scope Scope
	free  []local
	names []string
	loops []*loop
	// last holds the conditions that no later set depends on, which are left to Admits.
	last []test
	// dependent is set if a set uses an earlier name.
	dependent bool
}

// A Case has a value for each name of a [Sweep].
type Case = []value.Value

// Over returns the sweep over the given clauses, the outermost first. There must be at least one.
func (s Scope) Over(clauses []string) (_ *Sweep, err error) {
	defer budget.Catch(&err)
	w := &Sweep{scope: s}
	for _, text := range clauses {
		c, clause := s.compiler(text, w.free), budget.Must(syntax.ParseClause(text))
		for _, name := range clause.Names {
			if slices.Contains(w.names, name.Text) {
				c.fail(name, "the name %s is bound twice", name.Text)
			}
			w.names = append(w.names, name.Text)
		}
		conditions := clause.Conditions
		clause.Conditions = nil
		w.loops = append(w.loops, c.clause(clause))
		w.free, w.dependent = c.scope, w.dependent || c.reach > 0
		clause.Conditions = conditions
	}
	for i, l := range w.loops {
		for _, condition := range l.Conditions {
			w.restrict(s.compiler(clauses[i], w.free[:l.slot+len(l.Names)]), condition)
		}
	}
	return w, nil
}

// Check is like [Scope.Check], and lets the definitions use the names of w.
func (w *Sweep) Check(skip int) error { return w.scope.check(skip, w.free) }

// Where keeps only the cases in which a condition holds.
func (w *Sweep) Where(text string) (err error) {
	defer budget.Catch(&err)
	w.restrict(w.scope.compiler(text, w.free), budget.Must(syntax.Parse(text)))
	return nil
}

// restrict places a condition just after the last clause whose names it uses.
func (w *Sweep) restrict(c *compiler, n syntax.Node) {
	decide := c.condition(n)
	w.place(c.reach, func(f *frame) value.Truth {
		// The condition has its own frame, as it may know more names than are bound so far.
		bound := make([]value.Value, c.free)
		copy(bound, f.bound)
		return decide(&frame{f.ctx, f.meter, bound})
	})
}

func (w *Sweep) place(reach int, decide test) {
	for _, l := range w.loops[:len(w.loops)-1] {
		if reach <= l.slot+len(l.Names) {
			l.tests = append(l.tests, decide)
			return
		}
	}
	w.last = append(w.last, decide)
}

// First returns the sort of the first name.
func (w *Sweep) First() value.Sort { return w.free[0].sort }

// Filter keeps only the cases in which the value of the first name passes a test.
func (w *Sweep) Filter(keep func(context.Context, value.Value) (bool, error)) {
	w.place(1, func(f *frame) value.Truth { return value.Holds(budget.Must(keep(f.ctx, f.bound[0]))) })
}

// Binds reports whether a name is bound by w or defined in its scope.
func (w *Sweep) Binds(name string) bool {
	return slices.Contains(w.names, name) || slices.Contains(w.scope.Names(), name)
}

// Compile prepares an expression to be run on each case.
func (w *Sweep) Compile(text string) (*Program, error) { return w.scope.compile(text, w.free, 0) }

// Condition is like [Sweep.Compile] for an expression that must be a condition.
func (w *Sweep) Condition(text string) (*Program, error) {
	return w.scope.compile(text, w.free, value.Conditions)
}

// Column is like [Sweep.Compile] for "NAME = EXPRESSION", and returns the name too.
func (w *Sweep) Column(text string) (name string, _ *Program, err error) {
	defer budget.Catch(&err)
	c, d := w.scope.compiler(text, w.free), budget.Must(syntax.ParseDefinition(text))
	if d.Params != nil {
		c.fail(d.Params[0], "a column takes no arguments: write NAME = VALUE")
	}
	root, _ := c.compile(d.Body)
	return d.Name.Text, &Program{root}, nil
}

// Cases streams the cases in order, among them some that [Sweep.Admits] will refuse.
// If a set cannot be computed, the stream ends early and the error is stored in failure.
func (w *Sweep) Cases(ctx context.Context, failure *error) iter.Seq[Case] {
	return func(yield func(Case) bool) {
		f := &frame{ctx: ctx, meter: budget.From(ctx)}
		*failure = caught(func() {
			nest(f, w.loops, func() bool { return yield(slices.Clone(f.bound[:len(w.free)])) })
		})
	}
}

// Admits reports whether a case meets the conditions that [Sweep.Cases] has not tried.
func (w *Sweep) Admits(ctx context.Context, c Case) (_ bool, err error) {
	if len(w.last) == 0 {
		return true, nil
	}
	defer budget.Catch(&err)
	f := &frame{ctx, budget.From(ctx), c}
	return !slices.ContainsFunc(w.last, func(decide test) bool { return !decide(f).Holds }), nil
}

// Record returns a case with its names, ready to print.
func (w *Sweep) Record(ctx context.Context, c Case) value.Record {
	return value.Record{Names: w.names, Values: c}.Shown(ctx)
}

// Count returns the number of cases that [Sweep.Cases] yields, or nil if only listing them would tell.
func (w *Sweep) Count(ctx context.Context) (total *big.Int) {
	if w.dependent {
		return nil
	}
	err := caught(func() {
		total = big.NewInt(1)
		for _, l := range w.loops {
			set, ok := l.set(&frame{ctx, budget.From(ctx), make([]value.Value, l.slot)}).(value.Set)
			if !ok || set.Count == nil || l.tests != nil || l.Binding == syntax.Rising || l.Binding == syntax.Square {
				total = nil
				return
			}
			total.Mul(total, budget.Must(set.Count(ctx)))
		}
	})
	if err != nil {
		return nil // the sweep itself will meet the error
	}
	return total
}
