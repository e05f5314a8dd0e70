package catalog

import (
	"context"
	"fmt"
	"strconv"

	"github.com/schubkit/schubkit/internal/budget"
	"github.com/schubkit/schubkit/internal/value"
	"github.com/schubkit/schubkit/perm"
	"github.com/schubkit/schubkit/perm/involution"
)

// Parts are a computed index, cut at each ";" and "/" and then evaluated.
type Parts struct {
	// Prefix is "word:", "code:" or empty.
	Prefix string
	// Values has a value for each part: a list where the part has commas.
	Values []value.Value
	// Separators has the byte that follows each part but the last.
	Separators string
}

// Sort returns the sort of an index of kind k.
func (k *IndexKind) Sort() value.Sort {
	s := value.Sort{Noun: k.Noun, Class: k.Class}
	if k.Class == value.Sequences {
		s.Member = &value.NumberSort
	}
	return s
}

// Accepts returns the class of the values that an index of kind k can be made from.
func (k *IndexKind) Accepts() value.Class {
	const written = value.Numbers | value.Lists
	switch {
	case k.Class&value.SignedPermutations != 0:
		return written | value.SignedPermutations | value.Permutations
	case k.Class == 0:
		return written | value.Sequences
	}
	return written | k.Class
}

// Label returns an index of kind k as a value.
func (k *IndexKind) Label(i value.Index) value.Label { return value.Label{Index: i, Noun: k.Noun} }

// From returns v as an index of kind k.
func (k *IndexKind) From(ctx context.Context, v value.Value) (value.Index, error) {
	if l, ok := v.(value.Label); ok && l.Noun == k.Noun {
		return l.Index, nil
	}
	return k.Join(ctx, Parts{Values: []value.Value{v}})
}

// Join returns the index of kind k that has the given parts.
func (k *IndexKind) Join(ctx context.Context, p Parts) (value.Index, error) {
	if k.Build != nil {
		return k.Build(ctx, p)
	}
	return parseParts(ctx, p, k.Noun, k.Parse)
}

// parseParts writes out the parts as the user would have, and reads that text.
func parseParts(ctx context.Context, p Parts, noun string, parse func(string) (value.Index, error)) (value.Index, error) {
	text := []byte(p.Prefix)
	for i, v := range p.Values {
		if l, ok := v.(value.Label); ok && !value.IsSequence(l.Index) {
			return nil, fmt.Errorf("expected %s, found %s", noun, v.Kind())
		}
		ns, err := value.ToInts(ctx, v)
		if err != nil {
			return nil, err
		}
		for j, n := range ns {
			if j > 0 {
				text = append(text, ',')
			}
			text = strconv.AppendInt(text, int64(n), 10)
		}
		if i < len(p.Separators) {
			text = append(text, p.Separators[i])
		}
	}
	return parse(string(text))
}

// label returns the one index that p consists of, if it does.
func (p Parts) label() (value.Label, bool) {
	l, ok := p.Values[0].(value.Label)
	return l, ok && len(p.Values) == 1 && p.Prefix == ""
}

// asPerm returns an element of a symmetric group as a permutation. A fixed-point-free
// involution acts on the letters that it was listed with, or else on as few as it can.
func asPerm(l value.Label) (perm.Perm, bool) {
	switch i := l.Index.(type) {
	case perm.Perm:
		return i, true
	case involution.Involution:
		return i.Perm(), true
	case involution.FPF:
		w := i.Perm()
		for a := i.Size() + 1; a < l.Letters; a += 2 {
			w = w.Swap(a, a+1)
		}
		return w, true
	}
	return perm.Perm{}, false
}

// fromPerm returns the Build of a kind whose indices are the permutations that narrow accepts.
func fromPerm[I value.Index](noun string, narrow func(perm.Perm) (I, error), parse func(string) (I, error)) func(context.Context, Parts) (value.Index, error) {
	return func(ctx context.Context, p Parts) (_ value.Index, err error) {
		defer budget.Catch(&err)
		l, ok := p.label()
		if _, cycle := p.Values[0].(value.Tuple); cycle && len(p.Values) == 1 && p.Prefix == "" {
			return narrow(budget.Must(fromCycles(ctx, p.Values)))
		}
		if !ok {
			return parseParts(ctx, p, noun, parser(parse))
		}
		if w, ok := asPerm(l); ok {
			return narrow(w)
		}
		return nil, fmt.Errorf("expected %s, found %s", noun, l.Noun)
	}
}

func anyPerm(w perm.Perm) (perm.Perm, error) { return w, nil }

// degrees are partitions, but one computed part may be negative. Then e and h
// are 0, as in the Jacobi–Trudi determinants.
var degrees = func() *IndexKind {
	kind := *partitions
	kind.Build = func(ctx context.Context, p Parts) (value.Index, error) {
		if n, err := value.ToInt(ctx, p.Values[0], budget.MaxIndex); err == nil && n < 0 && len(p.Values) == 1 {
			return negativeDegree(n), nil
		}
		return partitions.Join(ctx, p)
	}
	return &kind
}()

type negativeDegree int

func (n negativeDegree) Ints() []int    { return []int{int(n)} }
func (n negativeDegree) String() string { return fmt.Sprint(n.Ints()) }

// Cycles returns the permutation with the given cycles, each a list of integers.
// The pair (a, a) is a fixed point, as it is among cycles(y, n).
func Cycles(ctx context.Context, cycles []value.Value) (value.Value, error) {
	w, err := fromCycles(ctx, cycles)
	return permutations.Label(w), err
}

func fromCycles(ctx context.Context, cycles []value.Value) (w perm.Perm, err error) {
	ints := make([][]int, len(cycles))
	for i, cycle := range cycles {
		if _, ok := value.AsList(cycle); !ok {
			return w, fmt.Errorf("expected a cycle, such as (1, 3), found %s", cycle.Kind())
		}
		if ints[i], err = value.ToInts(ctx, cycle); err != nil {
			return w, err
		}
		if c := ints[i]; len(c) == 2 && c[0] == c[1] {
			ints[i] = c[:1]
		}
	}
	return perm.FromCycles(ints...)
}

// CyclesSort is the sort of what [Cycles] returns.
var CyclesSort = permutations.Sort()

// Index returns argument i as an index of the given kind.
func (a Args) Index(ctx context.Context, i int, kind *IndexKind) value.Index {
	index, err := kind.From(ctx, a[i])
	check(i, err)
	return index
}
