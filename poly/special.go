package poly

import (
	"context"
	"errors"
	"iter"
	"strconv"
	"strings"

	"github.com/schubkit/schubkit/internal/budget"
	"github.com/schubkit/schubkit/internal/mpoly"
)

// IsNonnegative reports whether no coefficient of f is negative.
func (f Poly) IsNonnegative() bool {
	d := mpoly.Poly(f).Data()
	for k := range d.Len() {
		if d.Coeffs.Sign(k) < 0 {
			return false
		}
	}
	return true
}

// Principal returns the principal specialization of f, in which x_i becomes q^(i-1).
// It is an error if that would give q a negative exponent.
func (f Poly) Principal(ctx context.Context) (_ Poly, err error) {
	defer budget.Catch(&err)
	images := make(map[Var]Poly)
	for _, v := range f.Vars() {
		if v.IsX() {
			images[v] = Q().Pow(v.Index() - 1)
		}
	}
	return f.Subs(ctx, images)
}

// A Factorization is a polynomial written as a product: a monomial, powers of
// binomials x_i ± x_j, and a rest that may well have factors of other forms.
// The zero value is the factorization of 0.
type Factorization struct {
	bases  []Poly
	powers []int
	rest   Poly
}

// Factor takes out of f its monomial factor and all its factors x_i + x_j and
// x_i - x_j with i < j. It looks for no others, and leaves numbers in the rest.
// It tries two divisions for each pair of x variables.
func (f Poly) Factor(ctx context.Context) (_ Factorization, err error) {
	defer budget.Catch(&err)
	var (
		p  = Factorization{rest: f}
		xs []Poly
	)
	for _, v := range f.Vars() {
		least, most := f.DegreesIn(v)
		if least != 0 {
			p.rest = budget.Must(p.rest.Div(ctx, v.Poly().Pow(least)))
			p.bases, p.powers = append(p.bases, v.Poly()), append(p.powers, least)
		}
		if v.IsX() && least < most {
			xs = append(xs, v.Poly())
		}
	}
	m := budget.From(ctx)
	for i, a := range xs {
		for _, b := range xs[i+1:] {
			p.takeOut(m, a.Add(b))
			p.takeOut(m, a.Sub(b))
		}
	}
	return p, nil
}

// takeOut divides the rest, which is not 0, by base as often as it can.
func (p *Factorization) takeOut(m *budget.Meter, base Poly) {
	for power := 0; ; power++ {
		m.Poll()
		quotient, err := p.rest.Div(m.Context(), base)
		if errors.Is(err, ErrInexact) {
			if power > 0 {
				p.bases, p.powers = append(p.bases, base), append(p.powers, power)
			}
			return
		}
		p.rest = budget.Must(quotient, err)
	}
}

// Factors yields each variable and then each binomial that was taken out, with its exponent.
func (p Factorization) Factors() iter.Seq2[Poly, int] {
	return func(yield func(Poly, int) bool) {
		for k, base := range p.bases {
			if !yield(base, p.powers[k]) {
				return
			}
		}
	}
}

// Rest returns what is left when the factors are taken out.
func (p Factorization) Rest() Poly { return p.rest }

// String returns the product as [Parse] reads it, such as "2*x1^2*(x1 + x2)".
// A rest that is no number comes last.
func (p Factorization) String() string {
	if len(p.bases) == 0 {
		return p.rest.String()
	}
	var factors []string
	for base, power := range p.Factors() {
		text := base.String()
		if base.Len() > 1 {
			text = "(" + text + ")"
		}
		if power != 1 {
			text += "^" + strconv.Itoa(power)
		}
		factors = append(factors, text)
	}
	product, rest := strings.Join(factors, "*"), p.rest.String()
	switch {
	case p.rest.Len() > 1:
		return product + "*(" + rest + ")"
	case rest == "1" || rest == "-1":
		return strings.TrimSuffix(rest, "1") + product
	}
	return rest + "*" + product
}
