package value

import (
	"context"
	"fmt"
	"strconv"

	"github.com/schubkit/schubkit/internal/budget"
	"github.com/schubkit/schubkit/poly"
)

// A Record is values with names: one case of a sweep, or the columns of a row.
type Record struct {
	Names  []string
	Values []Value
}

// Kind implements [Value].
func (Record) Kind() string { return "a row" }

// Shown returns r ready to print. A set, or a value that cannot be computed, is left as it is.
func (r Record) Shown(ctx context.Context) Record {
	values := make([]Value, len(r.Values))
	for i, v := range r.Values {
		values[i] = v
		if _, isSet := v.(Set); isSet {
			continue
		}
		if resolved, err := Resolve(ctx, v, nil); err == nil {
			values[i] = resolved
		}
	}
	return Record{r.Names, values}
}

// String returns r as in "y = (1,2), n = 3".
func (r Record) String() string { return string(r.AppendText(nil, ", ")) }

// AppendText appends each name with its value, and the separator between them.
func (r Record) AppendText(b []byte, separator string) []byte {
	for i, v := range r.Values {
		if i > 0 {
			b = append(b, separator...)
		}
		b = AppendText(append(append(b, r.Names[i]...), " = "...), v)
	}
	return b
}

// A Factored is a polynomial that is printed as a product.
type Factored struct {
	Whole   Poly
	Product poly.Factorization
}

// Kind implements [Value].
func (f Factored) Kind() string { return f.Whole.Kind() }

// Complete reports whether nothing is left to factor: the rest is a number.
func (f Factored) Complete() bool { return f.Product.Rest().Len() <= 1 }

// AppendText appends a result of [Resolve] on one line, and for any other value its kind.
func AppendText(b []byte, v Value) []byte {
	switch v := v.(type) {
	case Label:
		return append(b, v.String()...)
	case Poly:
		return budget.Must(v.AppendText(b))
	case Combination:
		return v.AppendTerms(b, 0, v.Len())
	case Factored:
		return append(b, v.Product.String()...)
	case Decimal:
		return append(b, v.String()...)
	case Text:
		return append(b, v...)
	case Truth:
		return strconv.AppendBool(b, v.Holds)
	case List:
		return append(appendEntries(append(b, '['), v), ']')
	case Tuple:
		return append(appendEntries(append(b, '('), v), ')')
	}
	return append(b, v.Kind()...)
}

func appendEntries(b []byte, entries []Value) []byte {
	for i, entry := range entries {
		if i > 0 {
			b = append(b, ", "...)
		}
		b = AppendText(b, entry)
	}
	return b
}

// Holds returns the answer to a question that has no name of its own.
func Holds(holds bool) Truth { return Truth{Claim: "holds", Holds: holds} }

// Decide returns the truth of a condition. It leaves out the difference of two sides.
func Decide(ctx context.Context, v Value) (Truth, error) {
	switch v := v.(type) {
	case Truth:
		return v, nil
	case Equation:
		t := Truth{Claim: "equal", Left: v.Left, Right: v.Right}
		if anyReal(v.Left, v.Right) {
			order, err := CompareReals(ctx, v.Left, v.Right)
			t.Holds = err == nil && order == 0
			return t, err
		}
		f, explicit := v.Left.(Poly)
		if g, ok := v.Right.(Poly); ok && explicit {
			t.Holds = f.Equal(g.Poly)
			return t, nil
		}
		difference, err := Add(ctx, []Algebraic{v.Left, Neg(v.Right)})
		if err != nil {
			return t, err
		}
		e, err := Force(ctx, difference, nil)
		t.Holds = err == nil && e.Len() == 0
		return t, err
	}
	return Truth{}, fmt.Errorf("expected a condition, such as f == g, found %s", v.Kind())
}

// Suits reports whether v is more than a coefficient, and of a ring that meets the basis b.
func Suits(v Value, b Basis) bool {
	if f, ok := v.(Poly); ok && f.NumX() == 0 {
		return false
	}
	a, ok := v.(Algebraic)
	return ok && b != nil && a.Basis().Ring().meets(b.Ring())
}

// A Text is a value that is known only by how it prints.
type Text string

// Kind implements [Value].
func (Text) Kind() string { return "text" }
