package poly

import (
	"context"
	"errors"
	"fmt"
	"math"
	"strconv"

	"github.com/schubkit/schubkit/internal/budget"
	"github.com/schubkit/schubkit/internal/mpoly"
	"github.com/schubkit/schubkit/internal/syntax"
)

// Parse reads a polynomial such as "(x1 + 2*x2)^3 - t/2", and so all that
// [Poly.String] prints. The text may hold integers of any size, the variables x1,
// x2, …, y1, y2, …, t, q and beta, parentheses and + - * / ^. A division must be
// exact or by a number, and only the x variables take negative exponents.
//
// Pasted notation is read too: "3*x1**2", "3 x_1^2 x_2", "3·x₁²" and the LaTeX
// `\frac{1}{2} \beta x_{10}^{2}`. Text with two readings, such as "x_12" or "1/2x1",
// is refused. An error gives the line and the column of the fault.
func Parse(text string) (f Poly, err error) {
	defer budget.Catch(&err)
	r := reader{text, budget.From(context.Background())}
	return r.eval(budget.Must(syntax.Parse(text))), nil
}

// MustParse is like [Parse] but panics on an error.
func MustParse(text string) Poly { return budget.Must(Parse(text)) }

// ParseVar reads the name of a variable: x1, x2, …, y1, y2, …, t, q or beta.
func ParseVar(name string) (Var, error) {
	if !syntax.IsVariable(name) {
		return 0, errors.New(syntax.UnknownVariable(name, nil))
	}
	switch name {
	case "t":
		return TVar, nil
	case "q":
		return QVar, nil
	case "beta":
		return BetaVar, nil
	}
	letter, digits := name[:1], name[1:]
	i, err := strconv.Atoi(digits)
	switch {
	case digits[0] == '0':
		return 0, fmt.Errorf("there is no variable %s: they are %[2]s1, %[2]s2, …", syntax.Shorten(name), letter)
	case err != nil || i > budget.MaxIndex:
		return 0, budget.TooLarge("the index of a variable must not be above %d", budget.MaxIndex)
	case letter == "x":
		return XVar(i), nil
	}
	return YVar(i), nil
}

// A reader evaluates a syntax tree. It aborts on an error.
type reader struct {
	source string
	meter  *budget.Meter
}

func (r reader) check(at syntax.Node, err error) {
	if err != nil {
		budget.Abort(syntax.At(r.source, at.Place(), err))
	}
}

func (r reader) eval(n syntax.Node) Poly {
	switch n := n.(type) {
	case *syntax.Number:
		return BigInt(n.Int())
	case *syntax.Decimal:
		r.check(n, errors.New("a decimal is not exact: write a fraction, such as 3/2"))
	case *syntax.Name:
		v, err := ParseVar(n.Text)
		r.check(n, err)
		return v.Poly()
	case *syntax.Neg:
		return r.eval(n.Of).Neg()
	case *syntax.Sum:
		return r.sum(n)
	case *syntax.Product:
		return r.product(n)
	case *syntax.Power:
		base := r.eval(n.Base)
		f, err := base.PowContext(r.meter.Context(), r.exponent(base, n.Exponent))
		r.check(n, err)
		return f
	}
	r.check(n, errors.New("a polynomial is written with numbers, variables, parentheses and + - * / ^ only"))
	return Poly{}
}

func (r reader) sum(n *syntax.Sum) Poly {
	terms := make([]mpoly.Poly, len(n.Terms))
	for i, term := range n.Terms {
		f := r.eval(term.Node)
		if term.Inverse {
			f = f.Neg()
		}
		terms[i] = mpoly.Poly(f)
	}
	return Poly(mpoly.Sum(r.meter, terms))
}

func (r reader) product(n *syntax.Product) Poly {
	f := r.eval(n.Factors[0].Node)
	for _, factor := range n.Factors[1:] {
		apply := f.MulContext
		if factor.Inverse {
			apply = f.Div
		}
		var err error
		f, err = apply(r.meter.Context(), r.eval(factor.Node))
		r.check(factor, err)
	}
	return f
}

func (r reader) exponent(base Poly, n syntax.Node) int {
	e, ok := mpoly.Poly(r.eval(n)).Integer()
	if !ok {
		r.check(n, errors.New("an exponent must be an integer"))
	}
	if small, ok := mpoly.SmallExponent(mpoly.Poly(base), e); ok {
		return small
	}
	word, fits := e.Int64()
	if !fits || word > math.MaxInt32 || word < math.MinInt32 {
		r.check(n, budget.TooLarge("an exponent must fit 32 bits"))
	}
	return int(word)
}
