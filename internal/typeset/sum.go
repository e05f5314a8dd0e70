package typeset

import (
	"iter"
	"math/big"
	"strconv"
	"strings"

	"github.com/schubkit/schubkit/lincomb"
	"github.com/schubkit/schubkit/poly"
)

const (
	monomialBasis = "x"
	// A number of more than longNumber digits may break after every digitRun of them.
	longNumber, digitRun = 40, 10
	// factorRun is the number of variables of a monomial after which a line may end.
	factorRun = 8
	// pythonTerms is the length of a sum beyond which it is written as a list,
	// as Python's compiler recurses once for each plus sign.
	pythonTerms = 100
	// pythonDigits is the length beyond which Python refuses an integer literal.
	pythonDigits = 4000
)

// Poly returns f in monomials.
func Poly(f poly.Poly) Item {
	return Item{basis: monomialBasis, print: func(p *printer) { p.poly(f) }, terms: func(yield func(Index, poly.Poly) bool) {
		for e, c := range f.XTerms() {
			if !yield(exponents(e), c) {
				return
			}
		}
	}}
}

// Comb returns the linear combination c. A symmetric function has one as its method Comb.
func Comb[I lincomb.Index[I]](c lincomb.Comb[I]) Item {
	return Sum(c.Basis(), func(yield func(Index, poly.Poly) bool) {
		for i, coeff := range c.Terms() {
			if !yield(i, coeff) {
				return
			}
		}
	})
}

// Sum returns the sum of the members of a basis, such as "S" or "ks:3", with the
// given indices and nonzero coefficients. It may run through terms more than once.
func Sum(basis string, terms iter.Seq2[Index, poly.Poly]) Item {
	return Item{basis: basis, terms: terms, print: func(p *printer) {
		count := 0
		for range terms {
			if count++; count > pythonTerms {
				break
			}
		}
		sum := p.openSum(count)
		for i, c := range terms {
			sum.term(basis, i, c)
		}
		sum.close()
	}}
}

// Factored returns the product f.
func Factored(f poly.Factorization) Item {
	return Item{print: func(p *printer) {
		if p.Form != LaTeX && p.Form != Sage {
			p.put(f.String())
			return
		}
		rest, bare := f.Rest(), true
		sum := p.openSum(1)
		if rest.Len() == 1 {
			for powers, c := range rest.Terms() {
				bare = !sum.monomial(c, powers)
			}
		}
		factor := func(base poly.Poly, power int) {
			if !bare {
				p.factorBreak()
				p.either("", "*")
			}
			if bare = false; base.Len() > 1 {
				p.put("(")
				p.poly(base)
				p.put(")")
			} else {
				p.poly(base)
			}
			p.exponent(power)
		}
		for base, power := range f.Factors() {
			factor(base, power)
		}
		if rest.Len() != 1 {
			factor(rest, 1)
		}
		if bare {
			p.put("1")
		}
	}}
}

// A sumPrinter puts the signs between the terms of one sum.
type sumPrinter struct {
	*printer
	started, listed bool
}

func (p *printer) openSum(terms int) *sumPrinter {
	s := &sumPrinter{printer: p, listed: p.Form == Sage && terms > pythonTerms}
	if s.listed {
		p.put("sum([")
	}
	return s
}

func (s *sumPrinter) close() {
	if !s.started {
		s.put("0")
	} else if s.listed {
		s.put("])")
	}
}

func (s *sumPrinter) sign(negative bool) {
	switch {
	case s.started && !s.listed:
		if s.gap(); negative {
			s.put("- ")
		} else {
			s.put("+ ")
		}
		return
	case s.started:
		s.put(",\n  ")
	}
	if s.started = true; negative {
		s.put("-")
	}
}

// monomial puts the sign and the factors of a term, and reports whether there was a factor other than 1.
func (s *sumPrinter) monomial(c *big.Rat, powers []poly.Power) (written bool) {
	s.sign(c.Sign() < 0)
	if c.Abs(c); !c.IsInt() || c.Num().BitLen() != 1 {
		s.number(c)
		written = true
	}
	for k, power := range powers {
		if k > 0 && k%factorRun == 0 && s.Form == LaTeX {
			s.factorBreak()
		} else if written {
			s.either(" ", "*")
		}
		s.variable(power)
		written = true
	}
	return written
}

func (s *sumPrinter) term(basis string, i Index, c poly.Poly) {
	written := true
	if c.Len() == 1 {
		for powers, number := range c.Terms() {
			written = s.monomial(number, powers)
		}
	} else {
		s.sign(false)
		s.put("(")
		s.poly(c)
		s.put(")")
	}
	if len(i.Ints()) == 0 && s.Form != Sage {
		if !written {
			s.put("1")
		}
		return
	}
	if written && c.Len() > 1 && s.Form == LaTeX {
		s.factorBreak()
	} else if written {
		s.either(" ", "*")
	}
	s.member(basis, i)
}

func (p *printer) poly(f poly.Poly) {
	sum := p.openSum(f.Len())
	for powers, c := range f.Terms() {
		if !sum.monomial(c, powers) {
			p.put("1")
		}
	}
	sum.close()
}

func (p *printer) variable(power poly.Power) {
	v := power.Var
	name := v.String()
	letter := strings.TrimRight(name, "0123456789")
	switch {
	case p.Form == Sage:
		name = p.sage.variable(power)
	case p.Form == LaTeX && v == poly.BetaVar:
		name = `\beta`
	case p.Form == LaTeX && letter != name:
		name = letter + "_{" + name[len(letter):] + "}"
	}
	p.put(name)
	p.exponent(power.Exp)
}

func (p *printer) exponent(e int) {
	switch {
	case e == 1:
	case p.Form == LaTeX:
		p.put("^{", strconv.Itoa(e), "}")
	case p.Form == Sage:
		p.put("**", strconv.Itoa(e))
	default:
		p.put("^", strconv.Itoa(e))
	}
}

// number puts a positive number.
func (p *printer) number(c *big.Rat) {
	top := c.Num().String()
	if c.IsInt() {
		p.digits(top)
		return
	}
	bottom := c.Denom().String()
	left, middle, right := "", "/", ""
	switch {
	case p.Form == Sage:
		left, middle = "QQ(", ")/"
	case p.Form == LaTeX && max(len(top), len(bottom)) <= longNumber:
		left, middle, right = `\frac{`, "}{", "}"
	case p.Form == LaTeX:
		left, right = "(", ")"
	}
	p.put(left)
	p.digits(top)
	p.put(middle)
	p.digits(bottom)
	p.put(right)
}

func (p *printer) digits(text string) {
	switch {
	case p.Form == Sage && len(text) > pythonDigits:
		text = "ZZ('" + text + "')"
	case p.Form == LaTeX && len(text) > longNumber:
		for ; len(text) > digitRun; text = text[digitRun:] {
			p.put(text[:digitRun])
			p.allowBreak()
		}
	}
	p.put(text)
}
