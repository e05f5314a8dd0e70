package mpoly

import (
	"fmt"
	"maps"
	"math/big"
	"slices"

	"github.com/schubkit/schubkit/internal/budget"
	"github.com/schubkit/schubkit/internal/mpoly/product"
	"github.com/schubkit/schubkit/internal/zint"
)

// Substitution has two stages. A variable whose value is a single term, or 0,
// sends each term to a single term, so all of those are done in one pass. For
// the variables whose values are sums, the terms are first grouped by their
// exponents in them, and the groups are put together by Horner's rule.

// Subs returns f with each variable in values replaced, all at once. It aborts
// if a variable with a negative exponent is given 0 or a sum of terms.
func Subs(m *budget.Meter, f Poly, values map[Var]Poly) Poly {
	isSum := func(v Var) bool { return values[v].Len() > 1 }
	sums := false
	for _, s := range f.Spans() {
		value, given := values[s.Var]
		switch {
		case given && s.Min < 0 && value.IsZero():
			budget.Abort(fmt.Errorf("%w: %v is 0 and has the exponent %d", errDivZero, s.Var, s.Min))
		case s.Min < 0 && isSum(s.Var):
			budget.Abort(fmt.Errorf("%v has the exponent %d, so its value must be a single term, not a sum of %d", s.Var, s.Min, value.Len()))
		}
		sums = sums || isSum(s.Var)
	}
	if !sums {
		return subsTerms(m, f, values)
	}
	l, groups := split(m, f.d, isSum)
	for i, g := range groups {
		groups[i].poly = subsTerms(m, g.poly, values)
	}
	return ScaleFraction(m, horner(m, l, groups, 0, values), one, f.d.Den)
}

// horner sums the groups, which agree on the fields before k, with the
// variables from field k on replaced.
func horner(m *budget.Meter, l *Layout, groups []group, k int, values map[Var]Poly) (sum Poly) {
	if k == len(l.Vars) {
		return groups[0].poly
	}
	for len(groups) > 0 {
		e, n, next := l.Exp(groups[0].key, k), 1, 0
		for n < len(groups) && l.Exp(groups[n].key, k) == e {
			n++
		}
		m.Tick(n)
		sum = Add(m, sum, horner(m, l, groups[:n], k+1, values))
		if groups = groups[n:]; len(groups) > 0 {
			next = l.Exp(groups[0].key, k)
		}
		if e > next && !sum.IsZero() {
			sum = Mul(m, sum, Pow(m, values[l.Vars[k]], e-next))
		}
	}
	return sum
}

// An image is the value of one variable: num/den times a monomial.
//
// With exponents from lo to hi, its power e is scaled to the integer
// num^(e-lo)·den^(hi-e), and the whole result by num^lo/den^hi.
type image struct {
	field    int // of the variable
	num, den zint.Int
	monomial []Span
	lo, hi   int64
	factors  []zint.Int // by e-lo, and 0 until needed
}

// tableExponents is the most factors that an image keeps.
const tableExponents = 1 << 10

func (im *image) factor(m *budget.Meter, e int) zint.Int {
	i := int64(e) - im.lo
	if i < int64(len(im.factors)) && !im.factors[i].IsZero() {
		return im.factors[i]
	}
	c := intMul(m, intPow(m, im.num, i), intPow(m, im.den, im.hi-int64(e)))
	if i < int64(len(im.factors)) {
		im.factors[i] = c
	}
	return c
}

// A termMap substitutes single terms for the variables of one polynomial.
type termMap struct {
	m      *budget.Meter
	d      *Data
	images []image  // of the variables not sent to 0
	scaled []*image // those whose number is not 1
	killed []uint64 // the mask of the fields sent to 0
	origin []uint64 // the key of the monomial 1
}

// subsTerms is Subs where every value that f uses has at most one term.
func subsTerms(m *budget.Meter, f Poly, values map[Var]Poly) Poly {
	if !slices.ContainsFunc(f.Spans(), func(s Span) bool { _, given := values[s.Var]; return given }) {
		return f
	}
	d, l := f.d, f.d.Layout
	tm := termMap{m: m, d: d, killed: make([]uint64, l.Words), origin: l.AppendKey(nil, nil)}
	tm.images = make([]image, 0, len(d.Spans()))
	for _, s := range d.Spans() {
		k, _ := l.Find(s.Var)
		im := image{field: k, num: one, den: one, monomial: []Span{{s.Var, 1, 1}}, lo: s.Min, hi: s.Max}
		if value, given := values[s.Var]; given {
			if value.IsZero() {
				word, shift := l.Field(k)
				tm.killed[word] |= l.Mask() << shift
				continue
			}
			im.num, im.den, im.monomial = value.Data().Coeffs.At(0), value.Den(), value.Spans()
		}
		tm.images = append(tm.images, im)
		if !im.num.IsOne() || !im.den.IsOne() {
			last := &tm.images[len(tm.images)-1]
			last.factors = make([]zint.Int, min(s.Max-s.Min+1, tableExponents))
			tm.scaled = append(tm.scaled, last)
		}
	}
	sum := tm.apply()
	if sum.IsZero() {
		return sum
	}
	num, den := one, d.Den
	for _, im := range tm.scaled {
		num = intMul(m, num, intMul(m, intPow(m, im.num, max(im.lo, 0)), intPow(m, im.den, max(-im.hi, 0))))
		den = intMul(m, den, intMul(m, intPow(m, im.num, max(-im.lo, 0)), intPow(m, im.den, max(im.hi, 0))))
	}
	return ScaleFraction(m, sum, num, den)
}

func (tm *termMap) survives(key []uint64) bool {
	for w, mask := range tm.killed {
		if (key[w]^tm.origin[w])&mask != 0 {
			return false
		}
	}
	return true
}

// A link says that an old field adds weight times its exponent to a new one.
type link struct {
	from, to int
	weight   int64
}

// target returns the layout of the result, and how its exponents are made.
func (tm *termMap) target() (*Layout, []link) {
	fieldOf := map[Var]int{}
	for _, im := range tm.images {
		for _, s := range im.monomial {
			fieldOf[s.Var] = 0
		}
	}
	spans := make([]Span, len(fieldOf))
	for k, v := range slices.Sorted(maps.Keys(fieldOf)) {
		fieldOf[v], spans[k].Var = k, v
	}
	var links []link
	for _, im := range tm.images {
		for _, s := range im.monomial {
			links = append(links, link{im.field, fieldOf[s.Var], s.Min})
		}
	}
	old, exps := make([]int, len(tm.d.Layout.Vars)), make([]int64, len(spans))
	for i := 0; i < tm.d.Len() && len(links) > 0; i++ {
		tm.m.Tick(len(old) + len(links))
		if !tm.survives(tm.d.Key(i)) {
			continue
		}
		tm.d.Layout.Unpack(old, tm.d.Key(i))
		for _, ln := range links {
			// A product is at most 2^62 in size, so the sum is checked in time.
			if exps[ln.to] += int64(old[ln.from]) * ln.weight; exps[ln.to] >= 1<<62 || exps[ln.to] <= -1<<62 {
				Span{spans[ln.to].Var, exps[ln.to], exps[ln.to]}.check()
			}
		}
		for k, e := range exps {
			spans[k].Min, spans[k].Max, exps[k] = min(spans[k].Min, e), max(spans[k].Max, e), 0
		}
	}
	return NewLayout(spans), links
}

// apply returns the sum of the images of the terms, with scaled numbers.
// Neighbouring terms share their leading exponents, so the product of the
// factors is kept for each prefix.
func (tm *termMap) apply() Poly {
	m, d := tm.m, tm.d
	l, links := tm.target()
	steps := make([]keyStep, len(links))
	for i, ln := range links {
		word, shift := l.Field(ln.to)
		steps[i] = keyStep{ln.from, word, uint64(ln.weight) << shift}
	}
	origin := l.AppendKey(nil, nil)
	key, pending := slices.Clone(origin), slices.Clone(origin)
	exps, lastExps := make([]int, len(d.Layout.Vars)), make([]int, len(tm.scaled))
	prefixes, valid := make([]runningProduct, len(tm.scaled)+1), 0
	prefixes[0].word = 1
	out := NewBuilder(m, l)
	var sum zint.Acc
	var factor zint.Column
	for i := range d.Len() {
		m.Tick(len(exps) + len(steps))
		if !tm.survives(d.Key(i)) {
			continue
		}
		d.Layout.Unpack(exps, d.Key(i))
		copy(key, origin)
		for _, s := range steps {
			key[s.word] += uint64(exps[s.from]) * s.unit
		}
		if compareKeys(key, pending) != 0 {
			out.addAcc(pending, &sum)
			sum.Reset()
			key, pending = pending, key
		}
		if len(tm.scaled) == 0 {
			sum.AddAt(&d.Coeffs, i, false)
			continue
		}
		for k, im := range tm.scaled {
			if e := exps[im.field]; k >= valid || e != lastExps[k] {
				prefixes[k+1].set(m, &prefixes[k], im.factor(m, e))
				lastExps[k], valid = e, k+1
			}
		}
		factor.Reset()
		prefixes[valid].appendTo(&factor)
		sum.AddProduct(&d.Coeffs, i, &factor, 0)
	}
	out.addAcc(pending, &sum)
	return out.Poly()
}

// A keyStep is a link in packed form: it adds unit times an old exponent to a
// word of the new key.
type keyStep struct {
	from, word int
	unit       uint64
}

// A runningProduct is an integer other than 0 that reuses its storage.
type runningProduct struct {
	word    int64 // the value, or 0 if that is in wide
	wide    big.Int
	scratch big.Int
}

// set sets p to a·c.
func (p *runningProduct) set(m *budget.Meter, a *runningProduct, c zint.Int) {
	if small, ok := c.Int64(); ok && a.word != 0 {
		if hi, lo := zint.Mul64(a.word, small); hi == int64(lo)>>63 {
			p.word = int64(lo)
			return
		}
	}
	if a.word != 0 {
		a.wide.SetInt64(a.word)
	}
	p.word = 0
	if factor := c.View(&p.scratch); int64(len(a.wide.Bits()))*int64(len(factor.Bits())) > longProduct {
		p.wide.Set(product.MulInts(m, &a.wide, factor))
	} else {
		p.wide.Mul(&a.wide, factor)
	}
	m.Tick(4 * len(p.wide.Bits()))
}

func (p *runningProduct) appendTo(c *zint.Column) {
	if p.word != 0 {
		c.AppendInt64(p.word)
	} else {
		c.AppendBig(&p.wide)
	}
}

// Ones returns f with every x_i set to 1.
func Ones(m *budget.Meter, f Poly) Poly {
	if f.d != nil && !f.HasParams() {
		return quotientOf(m, f.d.Coeffs.Sum(), f.d.Den)
	}
	values := map[Var]Poly{}
	for _, s := range f.Spans() {
		if s.Var.IsX() {
			values[s.Var] = Const(one)
		}
	}
	return subsTerms(m, f, values)
}
