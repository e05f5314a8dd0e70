package zint

import "github.com/schubkit/schubkit/internal/budget"

// Concat returns the entries of all the parts in order, with no room to spare.
func Concat(m *budget.Meter, parts []Column) Column {
	type offsets struct{ words, slab int }
	starts := make([]offsets, len(parts)+1)
	for i, part := range parts {
		starts[i+1] = offsets{starts[i].words + len(part.words), starts[i].slab + len(part.slab)}
	}
	end := starts[len(parts)]
	c := Column{budget.Make[int64](m, end.words), budget.Make[uint64](m, end.slab)}
	budget.Parallel(m, len(parts), func(m *budget.Meter, _, i int) {
		m.Tick(len(parts[i].words) + len(parts[i].slab))
		prefix := Column{c.words[:starts[i].words], c.slab[:starts[i].slab]}
		prefix.AppendColumn(&parts[i])
	})
	return c
}
