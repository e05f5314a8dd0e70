package expr

import (
	"regexp"
	"slices"
	"strings"

	"github.com/schubkit/schubkit/internal/budget"
	"github.com/schubkit/schubkit/internal/catalog"
	"github.com/schubkit/schubkit/internal/syntax"
	"github.com/schubkit/schubkit/internal/value"
	"github.com/schubkit/schubkit/poly"
)

// An index is read as it stands if its kind can read it. Otherwise it is computed: it
// is cut at each ";" and "/" outside brackets, each part is a list of expressions, and
// the kind builds the index from their values. As in a plain index, a^k among the parts
// of a partition repeats a, and tuples are the cycles of a permutation.

var (
	indexPrefix = regexp.MustCompile(`^\s*(word|code)\s*:`)
	// arithmetic matches what only a computed index holds.
	arithmetic = regexp.MustCompile(`[A-Za-z+*%β]|[0-9)]\s*-|[0-9]\s*,\s*\(|\([^,]*[/^]`)
)

const groupElements = value.Permutations | value.SignedPermutations

func (c *compiler) index(n *syntax.Bracket, kind *catalog.IndexKind) func(*frame) value.Index {
	var prefix string
	start := 0
	if match := indexPrefix.FindStringSubmatch(n.Text); match != nil {
		prefix, start = match[1]+":", len(match[0])
	}
	if !c.isBound(strings.TrimSpace(n.Text)) {
		text := literal(n, kind)
		i, err := kind.Parse(text)
		if err == nil || !arithmetic.MatchString(indexPrefix.ReplaceAllString(text, "")) {
			c.check(err, n)
			return func(*frame) value.Index { return i }
		}
		if signedEntries.MatchString(text) {
			c.fail(n, "%v; for a difference, put a space on both sides of the minus sign", err)
		}
	}
	brackets, separators := cutIndex(n, start)
	if n.Parameter != nil {
		brackets, separators = slices.Insert(brackets, 0, n.Parameter), ";"+separators
	}
	parts := make([]code, len(brackets))
	for i, b := range brackets {
		parts[i] = c.part(b, kind, prefix != "")
	}
	quotients := possibleQuotients(brackets, separators)
	plain := len(parts) == 1 && prefix == ""
	return func(f *frame) (i value.Index) {
		var err error
		if plain {
			i, err = kind.From(f.ctx, parts[0](f))
		} else {
			values := evalAll(f, parts)
			c.refuseQuotients(n, quotients, values)
			i, err = kind.Join(f.ctx, catalog.Parts{Prefix: prefix, Values: values, Separators: separators})
		}
		c.check(err, n)
		return i
	}
}

// cutIndex returns the parts of n.Text[start:], and the bytes between them.
func cutIndex(n *syntax.Bracket, start int) (parts []*syntax.Bracket, separators string) {
	depth := 0
	for i := start; i < len(n.Text); i++ {
		switch b := n.Text[i]; {
		case b == '\\':
			i++ // \; is a space
		case b == '(' || b == '[' || b == '{':
			depth++
		case b == ')' || b == ']' || b == '}':
			depth--
		case depth == 0 && (b == ';' || b == '/'):
			parts, separators, start = append(parts, n.Part(start, i)), separators+string(b), i+1
		}
	}
	return append(parts, n.Part(start, len(n.Text))), separators
}

// part compiles one part of a computed index. After a prefix it is a list of integers.
func (c *compiler) part(n *syntax.Bracket, kind *catalog.IndexKind, prefixed bool) code {
	if strings.TrimSpace(syntax.PlainIndex(n.Text)) == "" {
		return constant(value.List{})
	}
	items := budget.Must(n.Entries())
	if len(items) == 1 && !c.repeats(items[0]) {
		over, isComprehension := items[0].(*syntax.Comprehension)
		switch {
		case isComprehension:
			run, _ := c.collected(over)
			return run
		case !prefixed:
			return c.indexValue(items[0], kind)
		}
	}
	pieces := make([]func(*frame) value.List, len(items))
	for i, item := range items {
		pieces[i] = c.piece(item)
	}
	return func(f *frame) value.Value {
		var entries value.List
		for _, piece := range pieces {
			entries = append(entries, piece(f)...)
		}
		return entries
	}
}

// repeats reports whether an item of an index is a^k with no parentheses around it.
func (c *compiler) repeats(item syntax.Node) bool {
	_, isPower := item.(*syntax.Power)
	return isPower && !strings.HasSuffix(strings.TrimSpace(c.source[:item.Place().Start]), "(")
}

// piece compiles the entries that one item adds to an index.
func (c *compiler) piece(item syntax.Node) func(*frame) value.List {
	if c.repeats(item) {
		power := item.(*syntax.Power)
		entry, times := c.integer(power.Base), c.integer(power.Exponent)
		return func(f *frame) value.List {
			k := times(f)
			if k < 0 {
				c.fail(power.Exponent, "a part cannot be repeated %d times", k)
			}
			return slices.Repeat(value.List{value.Int(entry(f))}, k)
		}
	}
	run, _ := c.expect(item, value.Numbers|value.Lists|value.Sequences, "an integer")
	return func(f *frame) value.List {
		v := run(f)
		if list, ok := value.AsList(v); ok {
			return list
		}
		return value.List{v}
	}
}

// indexValue compiles a value that an index of the given kind is made from.
func (c *compiler) indexValue(n syntax.Node, kind *catalog.IndexKind) code {
	run, _ := c.expect(n, kind.Accepts(), kind.Noun)
	return run
}

// indexArgument is indexValue for an argument, where square brackets hold an index.
func (c *compiler) indexArgument(n syntax.Node, kind *catalog.IndexKind) code {
	b, ok := n.(*syntax.Bracket)
	if !ok {
		return c.indexValue(n, kind)
	}
	index := c.index(b, kind)
	return func(f *frame) value.Value { return kind.Label(index(f)) }
}

func (c *compiler) cycles(n syntax.Node, tuples []syntax.Node) (code, value.Sort) {
	lists, _ := c.listOf(tuples)
	return func(f *frame) value.Value {
		w, err := catalog.Cycles(f.ctx, lists(f).(value.List))
		c.check(err, n)
		return w
	}, catalog.CyclesSort
}

// integer compiles an integer that is small enough for an index.
func (c *compiler) integer(n syntax.Node) func(*frame) int {
	run, _ := c.expect(n, value.Numbers, "an integer")
	return func(f *frame) int {
		k, err := value.ToInt(f.ctx, run(f), budget.MaxIndex)
		c.check(err, n)
		return k
	}
}

// only returns the one position among the items of n.
func (c *compiler) only(n syntax.Node, items []syntax.Node) syntax.Node {
	if len(items) != 1 {
		c.fail(n, "expected one position here, found %d", len(items))
	}
	return items[0]
}

// numbered compiles x[i] or y[i].
func (c *compiler) numbered(name *syntax.Name, n *syntax.Bracket) func(*frame) poly.Var {
	variable := poly.XVar
	if name.Text == "y" {
		variable = poly.YVar
	}
	position := c.integer(c.only(n, budget.Must(n.Items())))
	return func(f *frame) poly.Var {
		i := position(f)
		if i < 1 {
			c.fail(n, "there is no variable with the index %d: they count from 1", i)
		}
		return variable(i)
	}
}

// entry compiles of[position], or of(position) if applied is set.
func (c *compiler) entry(n, of, position syntax.Node, applied bool) (code, value.Sort) {
	whole, sort := c.compile(of)
	switch {
	case applied && !sort.Class.Meets(groupElements|value.Lists):
		c.fail(n, "%s is %s, and only a permutation can be applied: write * for a product", syntax.Shorten(c.text(of)), sort.Noun)
	case !applied && !sort.Class.Meets(groupElements|value.Lists|value.Sequences):
		c.fail(n, "%s is %s, which has no entries: write * for a product", syntax.Shorten(c.text(of)), sort.Noun)
	}
	at, _ := c.expect(position, value.Numbers, "an integer")
	if sort = sort.Members(); applied || sort.Class == value.Numbers {
		sort = value.NumberSort
	} else {
		sort = value.Sort{} // past the end it is 0
	}
	return func(f *frame) value.Value {
		v, err := catalog.EntryOf(f.ctx, whole(f), at(f), applied)
		c.check(err, n)
		return v
	}, sort
}
