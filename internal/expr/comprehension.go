package expr

import (
	"fmt"
	"iter"
	"slices"

	"github.com/schubkit/schubkit/internal/budget"
	"github.com/schubkit/schubkit/internal/syntax"
	"github.com/schubkit/schubkit/internal/value"
	"github.com/schubkit/schubkit/limit"
)

// A loop is a compiled clause.
type loop struct {
	*syntax.Clause
	c *compiler
	// slot is the place in the frame of its first name.
	slot  int
	set   code
	tests []test
}

// clause compiles n, and leaves its names in scope.
func (c *compiler) clause(n *syntax.Clause) *loop {
	set, sort := c.expect(n.Set, value.Collections|value.Sequences, "a set or a list")
	l := &loop{Clause: n, c: c, slot: len(c.scope), set: set}
	if sort = sort.Members(); n.Binding == syntax.Unpacked {
		if !sort.Class.Meets(value.Lists | value.Sequences) {
			c.fail(n, "each member of this set is %s, which cannot be unpacked", sort.Noun)
		}
		sort = sort.Members()
	}
	for _, name := range n.Names {
		c.scope = append(c.scope, local{name.Text, sort})
	}
	for _, condition := range n.Conditions {
		l.tests = append(l.tests, c.condition(condition))
	}
	return l
}

// named calls do, and makes an error in it say what values the names of l have.
func (l *loop) named(f *frame, do func()) {
	err := caught(do)
	if err == nil {
		return
	}
	if !limit.Reached(err) && len(f.bound) >= l.slot+len(l.Names) {
		at := value.Record{Values: f.bound[l.slot : l.slot+len(l.Names)]}
		for _, name := range l.Names {
			at.Names = append(at.Names, name.Text)
		}
		err = fmt.Errorf("at %v: %w", at.Shown(f.ctx), err)
	}
	budget.Abort(err)
}

// each binds the names of l to each of their values in turn, until visit returns false.
// It reports whether it reached the end.
func (l *loop) each(f *frame, visit func() bool) bool {
	for values := range l.choices(f) {
		f.bound = append(f.bound[:l.slot], values...)
		if !visit() {
			return false
		}
	}
	return true
}

// choices yields the values of the names of l, in a slice that it uses again.
func (l *loop) choices(f *frame) iter.Seq[[]value.Value] {
	members, err := value.Members(f.meter, l.set(f))
	l.c.check(err, l.Set)
	return func(yield func([]value.Value) bool) {
		values, position := make([]value.Value, len(l.Names)), 0
		for member := range members {
			values[0] = member
			position++
			switch l.Binding {
			case syntax.Rising, syntax.Square:
				if !l.seconds(members, position, func(v value.Value) bool { values[1] = v; return yield(values) }) {
					return
				}
				continue
			case syntax.Unpacked:
				l.unpack(values, member)
			case syntax.Each:
			}
			if !yield(values) {
				return
			}
		}
	}
}

// seconds visits the members that can be paired with the one at a position, counting from 1.
func (l *loop) seconds(members iter.Seq[value.Value], position int, visit func(value.Value) bool) bool {
	for member := range members {
		if position--; (position < 0 || l.Binding == syntax.Square) && !visit(member) {
			return false
		}
	}
	return true
}

// unpack copies the entries of a tuple. A partition or a composition goes on with zeros.
func (l *loop) unpack(values []value.Value, tuple value.Value) {
	entries, ok := value.AsList(tuple)
	if _, padded := tuple.(value.Label); ok && padded {
		for len(entries) < len(values) {
			entries = append(entries, value.Int(0))
		}
	}
	if !ok || len(entries) != len(values) {
		l.c.fail(l, "expected a tuple of %d entries, found %s", len(values), value.AppendText(nil, tuple))
	}
	copy(values, entries)
}

// admits reports whether the conditions of l hold.
func (l *loop) admits(f *frame) bool {
	for _, decide := range l.tests {
		if !decide(f).Holds {
			return false
		}
	}
	return true
}

// nest runs loops one inside the other, until visit returns false.
func nest(f *frame, loops []*loop, visit func() bool) bool {
	if len(loops) == 0 {
		return visit()
	}
	l := loops[0]
	return l.each(f, func() (more bool) {
		l.named(f, func() { more = !l.admits(f) || nest(f, loops[1:], visit) })
		return more
	})
}

// comprehension gives a set, whose members are computed as they are read.
func (c *compiler) comprehension(n *syntax.Comprehension) (code, value.Sort) {
	outer := len(c.scope)
	loops := make([]*loop, len(n.Clauses))
	for i, clause := range n.Clauses {
		loops[i] = c.clause(clause)
	}
	body, sort := c.compile(n.Body)
	c.scope = c.scope[:outer]
	return func(f *frame) value.Value {
		captured := slices.Clip(slices.Clone(f.bound[:outer]))
		return value.Set{All: func(m *budget.Meter) iter.Seq[value.Value] {
			return func(yield func(value.Value) bool) {
				inner := &frame{m.Context(), m, captured}
				nest(inner, loops, func() bool { return yield(body(inner)) })
			}
		}}
	}, value.SetSort(sort)
}

// collected compiles a comprehension in square brackets, which is a list.
func (c *compiler) collected(n *syntax.Comprehension) (code, value.Sort) {
	set, sort := c.comprehension(n)
	return func(f *frame) value.Value { return budget.Must(value.Collect(f.meter, set(f))) }, value.ListSort(sort.Members())
}

// matrix compiles the argument of pf or det. With i < j the matrix is skew-symmetric.
func (c *compiler) matrix(n *syntax.Comprehension) code {
	clause := n.Clauses[0]
	if len(n.Clauses) > 1 || clause.Conditions != nil || clause.Binding != syntax.Rising && clause.Binding != syntax.Square {
		c.fail(n, `a matrix is written "ENTRY for i, j in SET", or "ENTRY for i < j in SET" if it is skew-symmetric`)
	}
	l := c.clause(clause)
	body, _ := c.operand(n.Body)
	c.scope = c.scope[:l.slot]
	return func(f *frame) value.Value {
		members, err := value.Collect(f.meter, l.set(f))
		c.check(err, l.Set)
		rows := make(value.List, len(members))
		for i, first := range members {
			row := value.List(budget.Make[value.Value](f.meter, len(members)))
			for j, second := range members {
				switch {
				case l.Binding == syntax.Square || i < j:
					f.bound = append(f.bound[:l.slot], first, second)
					l.named(f, func() { row[j] = computed(f, c.eval(f, body)) })
				case i > j:
					row[j] = value.Neg(rows[j].(value.List)[i].(value.Algebraic))
				default:
					row[j] = value.Int(0)
				}
			}
			rows[i] = row
		}
		return rows
	}
}

// computed returns v with its work done, so that it can be used twice.
func computed(f *frame, v value.Algebraic) value.Algebraic {
	e := budget.Must(value.Resolve(f.ctx, v, nil)).(value.Expansion)
	return value.Prefer(e, v.Basis())
}
