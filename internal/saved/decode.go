package saved

import (
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"github.com/schubkit/schubkit/internal/budget"
	"github.com/schubkit/schubkit/internal/catalog"
	"github.com/schubkit/schubkit/internal/output"
	"github.com/schubkit/schubkit/internal/value"
	"github.com/schubkit/schubkit/poly"
	"github.com/schubkit/schubkit/sweep/results"
)

// maxDepth bounds the nesting of a value, as it is bounded in an expression.
const maxDepth = 1000

var errShape = errors.New("a row is not in the form that schub writes")

// Row reads what [EncodeRow] wrote, in a file that answers q.
func Row(ctx context.Context, q results.Question, data []byte) (label output.Label, _ value.Value, err error) {
	defer budget.Catch(&err)
	d, o := decoder{m: budget.From(ctx)}, parse(data)
	switch {
	case o.For != nil:
		label.Case = d.record(o.For)
	case o.Text == nil || len(q.Args) == 0:
		return label, nil, errShape
	default:
		family := budget.Must(catalog.Choose(catalog.Families, "family", q.Args[0]))
		label = output.Label{Family: family.Name, Index: o.index(family.Index)}
	}
	return label, d.value(o.Value), nil
}

// Failure reads what [EncodeFailure] wrote.
func Failure(ctx context.Context, data []byte) (_ output.Failure, err error) {
	defer budget.Catch(&err)
	d, o := decoder{m: budget.From(ctx)}, parse(data)
	return output.Failure{Case: d.record(o.For), Evidence: d.record(o.Evidence)}, nil
}

// An object has the fields of every sort of row and of value.
type object struct {
	For, Evidence               *object
	Value, Factored, Difference json.RawMessage
	Tuple, Values               []json.RawMessage
	Names                       []string

	Kind, Claim, Basis string
	Text               *string
	Index              []int
	Letters            int
	Holds              bool
	Terms              []struct {
		Index []int
		Coeff string
	}
}

func unmarshal[T any](data []byte) (v T) {
	if err := json.Unmarshal(data, &v); err != nil {
		budget.Abort(fmt.Errorf("%w: %w", errShape, err))
	}
	return v
}

func parse(data []byte) object { return unmarshal[object](data) }

// A decoder aborts on an error.
type decoder struct {
	m     *budget.Meter
	depth int
}

func (d decoder) value(data json.RawMessage) value.Value {
	if d.depth++; len(data) == 0 || d.depth > maxDepth {
		budget.Abort(errShape)
	}
	d.m.Tick(len(data))
	switch data[0] {
	case '"':
		return value.Text(unmarshal[string](data))
	case '[':
		return d.list(unmarshal[[]json.RawMessage](data))
	case '{':
		return d.object(parse(data))
	}
	return value.Poly{Poly: poly.Int(unmarshal[int64](data))}
}

func (d decoder) list(entries []json.RawMessage) value.List {
	list := make(value.List, len(entries))
	for i, entry := range entries {
		list[i] = d.value(entry)
	}
	return list
}

func (d decoder) record(o *object) value.Record {
	if o == nil || len(o.Names) != len(o.Values) {
		budget.Abort(errShape)
	}
	return value.Record{Names: o.Names, Values: d.list(o.Values)}
}

// as returns v, which must be a T.
func as[T value.Value](v value.Value) T {
	t, ok := v.(T)
	if !ok {
		budget.Abort(errShape)
	}
	return t
}

func (d decoder) object(o object) value.Value {
	switch {
	case o.Basis != "" && o.Terms != nil:
		return d.expansion(o)
	case o.Text != nil:
		return value.Label{Index: o.index(kindOf(o.Kind)), Noun: o.Kind, Letters: o.Letters}
	case o.Claim != "":
		t := value.Truth{Claim: o.Claim, Holds: o.Holds}
		if o.Difference != nil {
			t.Difference = as[value.Expansion](d.value(o.Difference))
		}
		return t
	case o.Factored != nil:
		f := as[value.Poly](d.value(o.Factored))
		return value.Factored{Whole: f, Product: budget.Must(f.Factor(d.m.Context()))}
	case o.Tuple != nil:
		return value.Tuple(d.list(o.Tuple))
	case o.Names == nil:
		budget.Abort(errShape)
	}
	return d.record(&o)
}

func (d decoder) expansion(o object) value.Expansion {
	indices, coeffs := budget.Make[[]int](d.m, len(o.Terms)), budget.Make[poly.Poly](d.m, len(o.Terms))
	for k, term := range o.Terms {
		d.m.Tick(len(term.Coeff))
		indices[k], coeffs[k] = term.Index, coefficient(term.Coeff)
	}
	return value.FromTerms(d.m, budget.Must(catalog.ParseBasis(o.Basis)), indices, coeffs)
}

func coefficient(text string) poly.Poly {
	if n, err := strconv.ParseInt(text, 10, 64); err == nil {
		return poly.Int(n)
	}
	// A coefficient is written out in full. Brackets could hide a computation of any length.
	if strings.ContainsAny(text, "()x") {
		budget.Abort(errShape)
	}
	return budget.Must(poly.Parse(text))
}

// kindOf returns the kind of index that reads what the noun names, or nil.
func kindOf(noun string) *catalog.IndexKind {
	for _, f := range catalog.Families {
		if f.Index.Noun == noun || strings.HasPrefix(f.Index.Noun, noun+" or ") {
			return f.Index
		}
	}
	return nil
}

// index returns the index of o with its own type, or else as it prints.
func (o object) index(kind *catalog.IndexKind) value.Index {
	if kind != nil {
		i, err := kind.Parse(strings.Trim(*o.Text, "[]"))
		if err == nil && i.String() == *o.Text && slices.Equal(i.Ints(), o.Index) {
			return i
		}
	}
	return printed{o.Index, *o.Text}
}

// A printed is an index that is known only by how it prints.
type printed struct {
	ints []int
	text string
}

func (p printed) Ints() []int    { return p.ints }
func (p printed) String() string { return p.text }
