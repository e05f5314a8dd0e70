package catalog

import (
	"context"
	"fmt"
	"strings"

	"github.com/schubkit/schubkit/internal/budget"
	"github.com/schubkit/schubkit/internal/value"
	"github.com/schubkit/schubkit/limit"
	"github.com/schubkit/schubkit/poly"
	"github.com/schubkit/schubkit/symfunc"
)

// A Function is a name that takes arguments, as in d(1, f).
type Function struct {
	Name   string
	Params []Param
	Doc    string
	// Result is what is known of the value before the call.
	Result value.Sort
	// Inexact marks a function that is allowed only where a rounded result is asked for.
	Inexact bool
	// Call gets as many arguments as Params allows, none of them expanded.
	// It may return an error or abort with one.
	Call func(ctx context.Context, args Args) (value.Value, error)
}

// A Param says how one argument is written.
type Param struct {
	Name string
	// Index, if set, reads an argument in square brackets as an index instead of a list.
	Index *IndexKind
	// Accepts, if set, is the class of the argument, and Members that of its members.
	// They let a wrong argument be refused before anything is computed.
	Accepts, Members value.Class
	// Matrix makes a comprehension over two names a matrix.
	Matrix bool
	// Basis marks the name of a basis, which arrives as a value.BasisName.
	Basis bool
	// Assign marks an argument of the form variable=value.
	Assign bool
	// Repeats marks a last argument that may be given more than once.
	Repeats bool
}

// params returns parameters that take numbers, polynomials or symmetric functions.
func params(names ...string) []Param {
	ps := make([]Param, len(names))
	for i, name := range names {
		ps[i] = Param{Name: name, Accepts: value.Algebraics}
	}
	return ps
}

// Key implements [Entry].
func (f Function) Key() string { return f.Name }

// Help implements [Entry].
func (f Function) Help() (usage, doc string) {
	var names []string
	for _, p := range f.Params {
		if names = append(names, p.Name); p.Repeats && p.Members == 0 {
			names = append(names, "…")
		}
	}
	return f.Name + "(" + strings.Join(names, ", ") + ")", f.Doc
}

// Takes reports whether f can have n arguments.
func (f Function) Takes(n int) bool {
	last := len(f.Params) - 1
	return n == last+1 || n > last && last >= 0 && f.Params[last].Repeats
}

// Apply calls f. The fault of one argument is a [*value.OperandError].
func (f Function) Apply(ctx context.Context, args []value.Value) (_ value.Value, err error) {
	defer budget.Catch(&err)
	return f.Call(ctx, args)
}

// Args are the arguments of a call. Their methods count from 0, and abort with
// an error that points at the argument if it is not of the kind asked for.
type Args []value.Value

// refuse aborts with a fault of argument i.
func refuse(i int, format string, args ...any) {
	budget.Abort(&value.OperandError{Position: i, Err: fmt.Errorf(format, args...)})
}

// check aborts if err, which arose from argument i, is not nil.
func check(i int, err error) {
	if limit.Reached(err) {
		budget.Abort(err)
	} else if err != nil {
		refuse(i, "%w", err)
	}
}

// Algebraic returns argument i as it is.
func (a Args) Algebraic(i int) value.Algebraic {
	v, ok := a[i].(value.Algebraic)
	if !ok {
		refuse(i, "expected a polynomial or a symmetric function, found %s", a[i].Kind())
	}
	return v
}

// inRing returns argument i, which must be a scalar or lie in r.
func (a Args) inRing(ctx context.Context, i int, r value.Ring, remedy string) value.Algebraic {
	v, ok := a[i].(value.Algebraic)
	if !ok {
		refuse(i, "expected %s, found %s", r.Kind(), a[i].Kind())
	}
	if (v.Basis().Ring() == value.Polynomials) == (r == value.Polynomials) {
		return v
	}
	c, ok, err := value.AsScalar(ctx, v)
	if check(i, err); !ok {
		refuse(i, "expected %s, found %s%s", r.Kind(), v.Kind(), remedy)
	}
	return value.Poly{Poly: c}
}

// useVars is the remedy for a symmetric function in place of a polynomial.
const useVars = ": use vars(n, f) for f in x1…xn"

// Poly returns argument i in monomials.
func (a Args) Poly(ctx context.Context, i int) poly.Poly {
	f, err := value.ToPoly(ctx, a.inRing(ctx, i, value.Polynomials, useVars))
	check(i, err)
	return f
}

// Func returns argument i as a symmetric function.
func (a Args) Func(ctx context.Context, i int) symfunc.Func {
	f, err := value.ToFunc(ctx, a.inRing(ctx, i, value.Symmetric, " in x"))
	check(i, err)
	return f
}

// Int returns argument i, which must be an integer from least to budget.MaxIndex.
func (a Args) Int(ctx context.Context, i, least int) int {
	n, err := value.ToInt(ctx, a[i], budget.MaxIndex)
	if err != nil {
		refuse(i, "%w", err)
	}
	if n < least {
		refuse(i, "expected an integer that is at least %d, found %d", least, n)
	}
	return n
}
