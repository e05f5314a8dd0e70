package tableau

import (
	"context"
	"math/big"

	"github.com/schubkit/schubkit/internal/budget"
	"github.com/schubkit/schubkit/internal/count"
	"github.com/schubkit/schubkit/internal/hook"
	"github.com/schubkit/schubkit/internal/pfaff"
	"github.com/schubkit/schubkit/partition"
)

// CountStandard returns the number of tableaux that [Standard] yields, by the hook length formula.
func CountStandard(ctx context.Context, lambda partition.Partition) (c *big.Int, err error) {
	defer budget.Catch(&err)
	return hook.Standard(budget.From(ctx), lambda.Ints()), nil
}

// CountSemistandard returns the number of tableaux that [Semistandard] yields, by the hook-content formula.
func CountSemistandard(ctx context.Context, lambda partition.Partition, bound int) (c *big.Int, err error) {
	defer budget.Catch(&err)
	return hook.Semistandard(budget.From(ctx), lambda.Ints(), bound), nil
}

// CountSkewStandard returns the number of tableaux that [SkewStandard] yields, by Aitken's
// determinant n!·det 1/(λ_i - μ_j - i + j)!.
func CountSkewStandard(ctx context.Context, shape partition.Skew) (c *big.Int, err error) {
	defer budget.Catch(&err)
	if shape.Inner().Len() == 0 {
		return CountStandard(ctx, shape.Outer())
	}
	m := budget.From(ctx)
	count.NeedSize(shape.Size())
	if shape.Outer().Len() > shape.Outer().Part(1) {
		shape = shape.Conjugate()
	}
	det := jacobiTrudi(m, shape, func(k int) *big.Rat { return new(big.Rat).SetFrac(big.NewInt(1), count.Product(m, 1, 1, k)) })
	return det.Mul(det, new(big.Rat).SetInt(count.Product(m, 1, 1, shape.Size()))).Num(), nil
}

// CountSkewSemistandard returns the number of tableaux that [SkewSemistandard] yields, by the
// Jacobi–Trudi determinant.
func CountSkewSemistandard(ctx context.Context, shape partition.Skew, bound int) (c *big.Int, err error) {
	defer budget.Catch(&err)
	if shape.Inner().Len() == 0 {
		return CountSemistandard(ctx, shape.Outer(), bound)
	}
	m := budget.From(ctx)
	return jacobiTrudi(m, shape, func(k int) *big.Rat {
		return new(big.Rat).SetInt(hook.Semistandard(m, []int{k}, bound))
	}).Num(), nil
}

// jacobiTrudi returns det h(λ_i - μ_j - i + j). It takes h(0) as 1, and h as 0 below that. No term of
// the determinant has an index above the size of the shape, so h is taken as 0 there too.
func jacobiTrudi(m *budget.Meter, shape partition.Skew, h func(k int) *big.Rat) *big.Rat {
	known := map[int64]*big.Rat{0: big.NewRat(1, 1)}
	a := make([][]*big.Rat, shape.Outer().Len())
	for i := range a {
		a[i] = budget.Make[*big.Rat](m, len(a))
		m.Tick(len(a))
		for j := range a {
			k := int64(shape.Outer().Part(i+1)-shape.Inner().Part(j+1)) + int64(j-i)
			if k > 0 && k <= int64(shape.Size()) && known[k] == nil {
				known[k] = h(int(k))
			}
			a[i][j] = known[k]
		}
	}
	return new(big.Rat).Set(pfaff.Rational(m, pfaff.Interleaved(a)))
}

// CountShiftedStandard returns the number of tableaux that [ShiftedStandard] yields, by the
// shifted hook formula.
func CountShiftedStandard(ctx context.Context, lambda partition.Partition, primes Primes) (c *big.Int, err error) {
	defer budget.Catch(&err)
	if err := checkLayout(Shifted, lambda); err != nil {
		return nil, err
	}
	free := 0
	if primes.allow(false) {
		free = lambda.Size() - lambda.Len()
	}
	if primes.allow(true) {
		free += lambda.Len()
	}
	return hook.Primed(budget.From(ctx), lambda.Ints(), free), nil
}

// CountShiftedSemistandard returns the number of tableaux that [ShiftedSemistandard] yields.
// With primes it comes from Schur's Pfaffian for Q_λ, and without them from a sum over smaller shapes.
func CountShiftedSemistandard(ctx context.Context, lambda partition.Partition, bound int, primes Primes) (c *big.Int, err error) {
	defer budget.Catch(&err)
	if err := checkLayout(Shifted, lambda); err != nil {
		return nil, err
	}
	m := budget.From(ctx)
	if bound = max(bound, 0); bound < lambda.Len() {
		return new(big.Int), nil
	}
	if !primes.allow(false) {
		return countByStrips(m, Shifted, lambda, bound, lambda.Part(1)), nil
	}
	c = schurQAtOnes(m, lambda, bound)
	if !primes.allow(true) {
		c.Rsh(c, uint(lambda.Len()))
	}
	return c, nil
}

// schurQAtOnes returns Q_λ(1, …, 1) with n ones, as the Pfaffian of the values for two rows.
// See Macdonald, Symmetric Functions and Hall Polynomials, III.8.
func schurQAtOnes(m *budget.Meter, lambda partition.Partition, n int) *big.Int {
	count.NeedSize(lambda.Part(1))
	// The series Σ q_k t^k = ((1+t)/(1-t))^n has (k+1) q_{k+1} = 2n q_k + (k-1) q_{k-1}.
	q := []*big.Int{big.NewInt(1), new(big.Int).Lsh(big.NewInt(int64(n)), 1)}
	var term big.Int
	for k := 1; k < lambda.Part(1)+lambda.Part(2); k++ {
		m.Tick(32 + 8*len(q[k].Bits()))
		next := new(big.Int).Mul(q[1], q[k])
		next.Add(next, term.Mul(big.NewInt(int64(k-1)), q[k-1]))
		q = append(q, next.Quo(next, big.NewInt(int64(k+1))))
	}
	a := make([][]*big.Rat, lambda.Len()+lambda.Len()%2)
	for i := range a {
		a[i] = budget.Make[*big.Rat](m, len(a))
		for j := i + 1; j < len(a); j++ {
			// Q_(r,s) = q_r q_s + 2 Σ (-1)^k q_{r+k} q_{s-k}, over k from 1 to s.
			r, s, sum := lambda.Part(i+1), lambda.Part(j+1), new(big.Int)
			for k := s; k >= 1; k-- {
				sum.Sub(term.Mul(q[r+k], q[s-k]), sum)
				m.Tick(16 + 8*len(term.Bits()))
			}
			a[i][j] = new(big.Rat).SetInt(sum.Sub(term.Mul(q[r], q[s]), sum.Lsh(sum, 1)))
		}
	}
	return new(big.Int).Set(pfaff.Rational(m, pfaff.Skew(a)).Num())
}
