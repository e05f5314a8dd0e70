package kschur

import (
	"context"
	"fmt"

	"github.com/schubkit/schubkit/internal/budget"
	"github.com/schubkit/schubkit/internal/comb"
	"github.com/schubkit/schubkit/internal/kbound"
	"github.com/schubkit/schubkit/lincomb"
	"github.com/schubkit/schubkit/partition"
	"github.com/schubkit/schubkit/perm/affine"
	"github.com/schubkit/schubkit/symfunc"
)

// A Basis is a family of symmetric functions indexed by the k-bounded partitions. Its methods return
// an error unless 1 ≤ k < affine.MaxRank, as they do for the zero Basis.
type Basis struct {
	family family
	k      int
}

type family int

const (
	plain family = iota
	withT
	dual
)

// KS returns the k-Schur functions at t = 1: Strong_w for the Grassmannian w of λ (Theorem 4.11).
func KS(k int) Basis { return Basis{plain, k} }

// KST returns the k-Schur functions with t, which sum t^spin·x^weight over strong tableaux (Section 9.3).
func KST(k int) Basis { return Basis{withT, k} }

// DKS returns the dual k-Schur functions: Weak_w for the Grassmannian w of λ.
func DKS(k int) Basis { return Basis{dual, k} }

// Name returns the name that combinations in b carry, such as "ks:3", "kst:3" or "dks:3".
func (b Basis) Name() string { return fmt.Sprint([...]string{"ks:", "kst:", "dks:"}[b.family], b.k) }

// String returns b.Name().
func (b Basis) String() string { return b.Name() }

func (b Basis) check(indices ...partition.Partition) error { return kbound.Check(b.k, indices...) }

// own returns the terms of c, and aborts unless they are in b.
func (b Basis) own(c lincomb.Comb[partition.Partition]) kbound.Comb {
	if !c.IsZero() && c.Basis() != b.Name() {
		budget.Abort(fmt.Errorf("the combination is in the basis %s, not %s", c.Basis(), b.Name()))
	}
	return budget.Must(kbound.Comb(c), b.check(kbound.Comb(c).Keys()...))
}

func (b Basis) label(c kbound.Comb) lincomb.Comb[partition.Partition] {
	return lincomb.Comb[partition.Partition](c.WithBasis(b.Name()))
}

// ambient is the classical basis that the members of b are computed in.
func (b Basis) ambient() symfunc.Basis {
	if b.family == dual {
		return symfunc.M
	}
	return symfunc.S
}

func funcIn(b symfunc.Basis, c kbound.Comb) (symfunc.Func, error) {
	return b.Sum(lincomb.Comb[partition.Partition](c.WithBasis(b.Name())))
}

func termsIn(m *budget.Meter, b symfunc.Basis, f symfunc.Func) kbound.Comb {
	return kbound.Comb(budget.Must(b.Expand(m.Context(), f)).Comb())
}

// At returns the member λ of b: a k-Schur function in Schur functions, and a dual one in monomial
// symmetric functions. It is an error if λ is not k-bounded. For the member as a combination of one
// term, use lincomb.Single(b.Name(), λ).
func (b Basis) At(lambda partition.Partition) (symfunc.Func, error) {
	return b.AtContext(context.Background(), lambda)
}

// AtContext is [Basis.At] under the limits of ctx.
func (b Basis) AtContext(ctx context.Context, lambda partition.Partition) (symfunc.Func, error) {
	return b.Sum(ctx, lincomb.Single(b.Name(), lambda))
}

// Sum returns a combination of members of b as a symmetric function, in the basis that [Basis.At] uses.
func (b Basis) Sum(ctx context.Context, c lincomb.Comb[partition.Partition]) (_ symfunc.Func, err error) {
	defer budget.Catch(&err)
	m, f := budget.From(ctx), b.own(c)
	if b.family == plain {
		return funcIn(symfunc.S, comb.Linear(m, "", f, func(a kbound.Terms) kbound.Terms { return kbound.ToSchur(m, b.k, a) }))
	}
	return funcIn(b.ambient(), kbound.Combine(m, f, b.members(m)))
}

type memberKey struct {
	basis  Basis
	lambda partition.Partition
}

var memberMemo = budget.NewMemo[memberKey, kbound.Comb]()

// memberTermBytes is about the memory of a term with a polynomial coefficient.
const memberTermBytes = 400

// members returns the function that gives each member of b in its ambient basis.
func (b Basis) members(m *budget.Meter) func(partition.Partition) kbound.Comb {
	cache := memberMemo.In(m)
	return func(lambda partition.Partition) kbound.Comb {
		f, ok := cache.Get(memberKey{b, lambda})
		if ok {
			return f
		}
		switch b.family {
		case plain:
			f = comb.FromInts(m, "", kbound.ToSchur(m, b.k, comb.Unit(lambda)))
		case withT:
			f = kbound.ToSchurT(m, b.k, comb.Unit(lambda))
		case dual:
			f = kbound.Weak(m, budget.Must(affine.FromBounded(b.k+1, lambda)), budget.Must(affine.Identity(b.k+1)))
		}
		cache.Put(memberKey{b, lambda}, f, memberTermBytes*int64(f.Len()))
		return f
	}
}

// Expand returns f as a combination of the members of b. For k-Schur functions, an f outside their span
// is an error that wraps lincomb.ErrSpan. For the dual ones it works in the quotient ring: it first drops
// every m_λ that is not k-bounded, so nothing is outside the span.
func (b Basis) Expand(ctx context.Context, f symfunc.Func) (_ lincomb.Comb[partition.Partition], err error) {
	defer budget.Catch(&err)
	m := budget.Must(budget.From(ctx), b.check())
	if b.family == plain && f.Basis() == symfunc.H && b.check(kbound.Comb(f.Comb()).Keys()...) == nil {
		return b.label(comb.Linear(m, "", kbound.Comb(f.Comb()), func(h kbound.Terms) kbound.Terms {
			return kbound.TimesH(m, b.k, h, kbound.One())
		})), nil
	}
	terms := termsIn(m, b.ambient(), f)
	if b.family == dual {
		terms = comb.Filter(m, terms, func(lambda partition.Partition) bool { return lambda.Part(1) <= b.k })
	}
	return b.label(kbound.Eliminate(m, b.k, terms, b.family == dual, b.members(m))), nil
}

// Mul returns the product of two combinations in b, as [Basis.Expand] would write it. So dual k-Schur
// functions multiply in the quotient ring, and with t a product is seldom in the span.
func (b Basis) Mul(ctx context.Context, f, g lincomb.Comb[partition.Partition]) (_ lincomb.Comb[partition.Partition], err error) {
	defer budget.Catch(&err)
	m := budget.From(ctx)
	if b.family == plain {
		return b.label(comb.Bilinear(m, "", b.own(f), b.own(g), func(f, g kbound.Terms) kbound.Terms { return kbound.Mul(m, b.k, f, g) })), nil
	}
	ctx = m.Context()
	return b.Expand(ctx, budget.Must(budget.Must(b.Sum(ctx, f)).MulContext(ctx, budget.Must(b.Sum(ctx, g)))))
}

// Split returns the k-split of a k-bounded λ: its rows, cut into partitions whose main hooks,
// but for the last, have length k (Section 9.3).
func Split(k int, lambda partition.Partition) ([]partition.Partition, error) {
	if err := kbound.Check(k, lambda); err != nil {
		return nil, err
	}
	return kbound.Split(k, lambda), nil
}
