package mpoly

import (
	"encoding/binary"
	"math/big"
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/schubkit/schubkit/internal/budget"
	"github.com/schubkit/schubkit/internal/zint"
)

// A plain is the model of a polynomial: a map from the exponents of plainVars,
// encoded as a string, to a coefficient other than 0.
type plain map[string]*big.Rat

var plainVars = func() (vars []Var) {
	for i := 1; i <= 36; i++ {
		vars = append(vars, X(i))
	}
	return append(vars, X(1000), X(budget.MaxIndex), Y(1), Y(3), T, Q, Beta)
}()

func plainKey(exps []int) string {
	var b []byte
	for _, e := range exps {
		b = binary.AppendVarint(b, int64(e))
	}
	return string(b)
}

func plainExps(key string) []int {
	exps := make([]int, len(plainVars))
	for k, b := 0, []byte(key); k < len(exps); k++ {
		e, n := binary.Varint(b)
		exps[k], b = int(e), b[n:]
	}
	return exps
}

func (p plain) add(exps []int, c *big.Rat) {
	key := plainKey(exps)
	if old, ok := p[key]; ok {
		c = new(big.Rat).Add(old, c)
	}
	if p[key] = c; c.Sign() == 0 {
		delete(p, key)
	}
}

// addScaled adds c·q to p and returns p.
func (p plain) addScaled(c *big.Rat, q plain) plain {
	for key, d := range q {
		p.add(plainExps(key), new(big.Rat).Mul(c, d))
	}
	return p
}

func (p plain) times(q plain) plain {
	product := plain{}
	for keyP, c := range p {
		for keyQ, d := range q {
			exps := plainExps(keyP)
			for k, e := range plainExps(keyQ) {
				exps[k] += e
			}
			product.add(exps, new(big.Rat).Mul(c, d))
		}
	}
	return product
}

func (p plain) power(n int) plain {
	base := p
	if n < 0 {
		base, n = plain{}, -n
		for key, c := range p {
			exps := plainExps(key)
			for k := range exps {
				exps[k] = -exps[k]
			}
			base.add(exps, new(big.Rat).Inv(c))
		}
	}
	result := plainTerm(make([]int, len(plainVars)), ratOne)
	for range n {
		result = result.times(base)
	}
	return result
}

func plainTerm(exps []int, c *big.Rat) plain { return plain{plainKey(exps): c} }

var ratOne, ratMinusOne = big.NewRat(1, 1), big.NewRat(-1, 1)

func powersOf(exps []int) (powers []Power) {
	for k, e := range exps {
		if e != 0 {
			powers = append(powers, Power{plainVars[k], e})
		}
	}
	return powers
}

func (p plain) packed() Poly {
	m := budget.Unlimited()
	var parts []Poly
	for key, c := range p {
		parts = append(parts, ScaleFraction(m, Monomial(powersOf(plainExps(key))...), zint.OfBig(c.Num()), zint.OfBig(c.Denom())))
	}
	return Sum(m, parts)
}

// agrees fails unless f has the value want and is in canonical form.
func agrees(t *testing.T, want plain, f Poly) {
	t.Helper()
	d := f.Data()
	if d.Len() != len(want) || len(d.Keys) != d.Len()*d.Layout.Words {
		t.Fatalf("got %v, want %v", f, want.packed())
	}
	var previous, lo, hi []int
	for i := range d.Len() {
		exps := make([]int, len(plainVars))
		for _, p := range d.Powers(i) {
			exps[slices.Index(plainVars, p.Var)] = p.Exp
		}
		c := want[plainKey(exps)]
		if c == nil || c.Cmp(Rat(d.Coeffs.At(i), d.Den)) != 0 || i > 0 && slices.Compare(previous, exps) <= 0 {
			t.Fatalf("term %d: got %v, want %v", i, f, want.packed())
		}
		if previous = exps; i == 0 {
			lo, hi = slices.Clone(exps), slices.Clone(exps)
		}
		for k, e := range exps {
			lo[k], hi[k] = min(lo[k], e), max(hi[k], e)
		}
	}
	var spans []Span
	for k := range lo {
		spans = append(spans, Span{plainVars[k], int64(lo[k]), int64(hi[k])})
	}
	spans = present(spans)
	_, _, number := f.Number()
	_, integer := f.Integer()
	if !slices.Equal(spans, f.Spans()) || number != (len(spans) == 0) || integer != (number && d.Den.IsOne()) ||
		d.Den.Sign() <= 0 || !content(budget.Unlimited(), &d.Coeffs, d.Den).IsOne() {
		t.Fatalf("%v is not canonical", f)
	}
}

// A sampler draws polynomials of one shape, near the boundaries of the layout.
type sampler struct {
	*rand.Rand
	fields            []int // indices into plainVars
	centre            int   // exponents are near 0 or near ±centre
	bits              uint  // coefficients are small or near 2^bits
	laurent, rational bool
}

func pick[E any](r *rand.Rand, choices ...E) E { return choices[r.IntN(len(choices))] }

func newSampler(r *rand.Rand) *sampler {
	return &sampler{
		Rand:     r,
		fields:   r.Perm(len(plainVars))[:pick(r, 0, 1, 1, 2, 2, 3, 3, 4, 8, 9, 16, 17, 33)],
		centre:   pick(r, 0, 0, 14, 126, 254, 65534, 1<<21-2, 1<<30-4),
		bits:     pick[uint](r, 0, 0, 0, 31, 61, 62, 63, 64, 127, 128, 192, 256),
		laurent:  r.IntN(3) == 0,
		rational: r.IntN(4) == 0,
	}
}

func (s *sampler) coeff() *big.Rat {
	c := big.NewInt(int64(s.IntN(2)))
	c.Lsh(c, s.bits).Add(c, big.NewInt(int64(s.IntN(5)-2)))
	if s.IntN(2) == 0 {
		c.Neg(c)
	}
	den := int64(1)
	if s.rational {
		den = pick[int64](s.Rand, 1, 2, 3, 6, 1<<62)
	}
	return new(big.Rat).SetFrac(c, big.NewInt(den))
}

func (s *sampler) poly(maxTerms int) plain {
	p := plain{}
	for range s.IntN(maxTerms + 1) {
		exps := make([]int, len(plainVars))
		for _, k := range s.fields {
			exps[k] = s.IntN(3) + s.centre*bit(s.IntN(4) == 0)
			if s.laurent && plainVars[k].IsX() && s.IntN(2) == 0 {
				exps[k] = -exps[k]
			}
		}
		p.add(exps, s.coeff())
	}
	return p
}

// sample runs a property on n seeded shapes.
func sample(n int, property func(m *budget.Meter, s *sampler)) {
	for seed := range n {
		property(budget.Unlimited(), newSampler(rand.New(rand.NewPCG(1, uint64(seed)))))
	}
}

// attempt returns the error with which a kernel aborts.
func attempt(kernel func()) (err error) {
	defer budget.Catch(&err)
	kernel()
	return nil
}
