package value

import (
	"context"
	"fmt"
	"iter"
	"math"
	"math/big"
	"slices"

	"github.com/schubkit/schubkit/internal/budget"
	"github.com/schubkit/schubkit/poly"
)

// memberWork is the work that one member of a set costs at least, for the meter.
const memberWork = 512

// A Set is a stream of values in a fixed order, which can be read many times.
type Set struct {
	// All yields the members. It may abort.
	All func(*budget.Meter) iter.Seq[Value]
	// Count, unless it is nil, finds their number without listing them.
	Count func(context.Context) (*big.Int, error)
}

// Kind implements [Value].
func (Set) Kind() string { return "a set" }

// A Tuple is a list in round brackets. Where a permutation belongs, it is a cycle.
type Tuple List

// Kind implements [Value].
func (Tuple) Kind() string { return "a tuple" }

// Int returns n as a value.
func Int(n int) Value { return Poly{poly.Int(int64(n))} }

// ListOf returns a list of integers.
func ListOf(ns []int) List {
	list := make(List, len(ns))
	for i, n := range ns {
		list[i] = Int(n)
	}
	return list
}

// IsSequence reports whether i is a partition, a composition or the like, and not a group element.
func IsSequence(i Index) bool {
	_, ok := i.(interface{ Part(int) int })
	return ok
}

// AsList returns the entries of a list or a tuple, or the parts of a partition or a composition.
func AsList(v Value) (List, bool) {
	if l, ok := v.(Label); ok && IsSequence(l.Index) {
		return ListOf(l.Ints()), true
	}
	if t, ok := v.(Tuple); ok {
		return List(t), true
	}
	list, ok := v.(List)
	return list, ok
}

// Trimmed returns l without its trailing zeros.
func (l List) Trimmed() List {
	for len(l) > 0 {
		if f, ok := l[len(l)-1].(Poly); !ok || !f.IsZero() {
			break
		}
		l = l[:len(l)-1]
	}
	return l
}

// ToInts returns the integers of a list, the parts of a partition or a composition, or one integer.
func ToInts(ctx context.Context, v Value) (_ []int, err error) {
	if l, ok := v.(Label); ok && IsSequence(l.Index) {
		return l.Ints(), nil
	}
	list, ok := AsList(v)
	if !ok {
		list = List{v}
	}
	ns := make([]int, len(list))
	for i, entry := range list {
		if ns[i], err = ToInt(ctx, entry, math.MaxInt32); err != nil {
			return nil, err
		}
	}
	return ns, nil
}

// Members yields the members of a set, or the entries of what [AsList] takes. The stream may abort.
func Members(m *budget.Meter, v Value) (iter.Seq[Value], error) {
	var all iter.Seq[Value]
	if set, ok := v.(Set); ok {
		all = set.All(m)
	} else if list, ok := AsList(v); ok {
		all = slices.Values(list)
	} else {
		return nil, fmt.Errorf("expected a set or a list, found %s", v.Kind())
	}
	return func(yield func(Value) bool) {
		for member := range all {
			if m.TickItem(memberWork); !yield(member) {
				return
			}
		}
	}, nil
}

// Collect returns what [Members] yields.
func Collect(m *budget.Meter, v Value) (list List, err error) {
	defer budget.Catch(&err)
	for member := range budget.Must(Members(m, v)) {
		list = append(budget.Grow(m, list, 1), member)
	}
	return list, nil
}

// resolveMembers is [Resolve] for a set, a list or a tuple.
func resolveMembers(ctx context.Context, v Value, to Basis) (Value, error) {
	list, err := Collect(budget.From(ctx), v)
	for i := 0; i < len(list) && err == nil; i++ {
		list[i], err = Resolve(ctx, list[i], to)
	}
	if _, ok := v.(Tuple); ok {
		return Tuple(list), err
	}
	return list, err
}
