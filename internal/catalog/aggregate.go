package catalog

import (
	"context"
	"iter"
	"slices"

	"github.com/schubkit/schubkit/internal/budget"
	"github.com/schubkit/schubkit/internal/value"
	"github.com/schubkit/schubkit/poly"
)

// batchTerms is the number of terms or factors that are held before they are combined.
const batchTerms = 4096

var aggregateTopic = Topic{
	Functions: []Function{
		{Name: "sum", Params: over("f for …", value.Algebraics), Result: value.AlgebraicSort, Call: folded(value.Add),
			Doc: "the sum, as in sum(S[w] for w in atoms(y) if length(w) > 1)"},
		{Name: "prod", Params: over("f for …", value.Algebraics), Result: value.AlgebraicSort, Call: folded(value.Mul),
			Doc: "the product"},
		{Name: "count", Params: over("a for …", 0), Result: value.NumberSort, Call: countOf,
			Doc: "the number of members of a comprehension or a set"},
		{Name: "max", Params: extremeParams, Result: value.NumberSort, Call: extreme(1), Doc: "the largest number; also max(a, b)"},
		{Name: "min", Params: extremeParams, Result: value.NumberSort, Call: extreme(-1), Doc: "the least number; also min(a, b)"},
		{Name: "all", Params: over("c for …", value.Conditions), Result: value.ConditionSort, Call: quantifier(true),
			Doc: "whether every condition holds"},
		{Name: "any", Params: over("c for …", value.Conditions), Result: value.ConditionSort, Call: quantifier(false),
			Doc: "whether some condition holds"},
	},
}

const collections = value.Collections | value.Sequences

var extremeParams = []Param{{Name: "n for …", Accepts: collections | value.Numbers, Members: value.Numbers, Repeats: true}}

// over returns the one parameter of a function of a collection with members of the given class.
func over(name string, members value.Class) []Param {
	return []Param{{Name: name, Accepts: collections, Members: members}}
}

// Members yields the members of argument i.
func (a Args) Members(ctx context.Context, i int) iter.Seq[value.Value] {
	members, err := value.Members(budget.From(ctx), a[i])
	check(i, err)
	return members
}

// folded returns the function that combines all members. A few stay lazy, so that
// the basis that is asked for chooses the route. Many are combined as they come.
func folded(combine func(context.Context, []value.Algebraic) (value.Algebraic, error)) func(context.Context, Args) (value.Value, error) {
	return func(ctx context.Context, args Args) (value.Value, error) {
		var held []value.Algebraic
		combined := func() value.Algebraic {
			v, err := combine(ctx, held)
			check(0, err)
			return v
		}
		room := batchTerms
		for member := range args.Members(ctx, 0) {
			if held = append(held, Args{member}.Algebraic(0)); len(held) < room {
				continue
			}
			lazy := combined()
			if value.IsReal(lazy) {
				held = append(held[:0], lazy)
				continue
			}
			e := budget.Must(value.Force(ctx, lazy, nil))
			held, room = []value.Algebraic{value.Prefer(e, lazy.Basis())}, max(batchTerms, e.Len()/8)
		}
		return combined(), nil
	}
}

func countOf(ctx context.Context, args Args) (value.Value, error) {
	if set, ok := args[0].(value.Set); ok && set.Count != nil {
		return value.Poly{Poly: poly.BigInt(budget.Must(set.Count(ctx)))}, nil
	}
	var n int64
	for member := range args.Members(ctx, 0) {
		if isCondition(member) {
			refuse(0, "to count the cases in which a condition holds, write count(a for a in SET if CONDITION)")
		}
		n++
	}
	return value.Poly{Poly: poly.Int(n)}, nil
}

// extreme returns max for the sign 1, and min for -1.
func extreme(sign int) func(context.Context, Args) (value.Value, error) {
	return func(ctx context.Context, args Args) (value.Value, error) {
		members := slices.Values([]value.Value(args))
		if len(args) == 1 {
			members = args.Members(ctx, 0)
		}
		var best value.Value
		for member := range members {
			if !value.IsReal(member) {
				member = value.Poly{Poly: poly.Rat(budget.Must(toNumber(ctx, member)))}
			}
			if best == nil || Order(ctx, member, best) == sign {
				best = member
			}
		}
		if best == nil {
			refuse(0, "there is no number to choose from: the set is empty")
		}
		return best, nil
	}
}

// quantifier returns all if the empty set gives true, and otherwise any.
func quantifier(empty bool) func(context.Context, Args) (value.Value, error) {
	return func(ctx context.Context, args Args) (value.Value, error) {
		for member := range args.Members(ctx, 0) {
			t, err := value.Decide(ctx, member)
			if check(0, err); t.Holds != empty {
				return t.Unnamed(), nil
			}
		}
		return value.Holds(empty), nil
	}
}
