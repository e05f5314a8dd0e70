package zint

import "github.com/schubkit/schubkit/internal/budget"

func (a Int) words() int64 { return 1 + int64(a.BitLen())/64 }

// GCD is a.GCD(b) under the limits of m.
func GCD(m *budget.Meter, a, b Int) Int {
	switch {
	case a.IsOne() || b.IsOne():
		return Of(1)
	case a.wide == nil && b.wide == nil:
		return a.GCD(b)
	}
	m.Reserve(8 * (a.words() + b.words()))
	return budget.Await(m, 4*a.words()*b.words(), func() Int { return a.GCD(b) })
}

// QuoRem is a.QuoRem(b) under the limits of m.
func QuoRem(m *budget.Meter, a, b Int) (q, r Int) {
	if a.wide == nil {
		return a.QuoRem(b)
	}
	m.Reserve(8 * a.words())
	both := budget.Await(m, max(a.words()-b.words(), 1)*b.words(), func() [2]Int {
		q, r := a.QuoRem(b)
		return [2]Int{q, r}
	})
	return both[0], both[1]
}

// QuoExact is a.QuoExact(b) under the limits of m.
func QuoExact(m *budget.Meter, a, b Int) Int {
	if b.IsOne() {
		return a
	}
	q, _ := QuoRem(m, a, b)
	return q
}
