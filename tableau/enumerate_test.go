package tableau_test

import (
	"context"
	"iter"
	"math/big"
	"slices"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/schubkit/schubkit/internal/seq"
	"github.com/schubkit/schubkit/limit"
	"github.com/schubkit/schubkit/partition"
	"github.com/schubkit/schubkit/tableau"
)

type check = func(tableau.Tableau) error

// fillings returns, in lexicographic order, all the fillings by the alphabet that pass the checks.
func fillings(layout tableau.Layout, inner partition.Partition, outer []int, alphabet tableau.Word, checks ...check) []tableau.Tableau {
	rows := make([]tableau.Word, len(outer))
	var cells []*tableau.Letter
	for i := range rows {
		rows[i] = make(tableau.Word, outer[i]-inner.Part(i+1))
		for j := range rows[i] {
			cells = append(cells, &rows[i][j])
		}
	}
	var found []tableau.Tableau
	var fill func(k int)
	fill = func(k int) {
		if k < len(cells) {
			for _, *cells[k] = range alphabet {
				fill(k + 1)
			}
		} else if t := tableau.NewSkew(layout, inner, rows...); !slices.ContainsFunc(checks, func(c check) bool { return c(t) != nil }) {
			found = append(found, t)
		}
	}
	fill(0)
	return found
}

func alphabet(n int, primes bool) (w tableau.Word) {
	for k := 1; k <= n; k++ {
		if primes {
			w = append(w, tableau.Primed(k))
		}
		w = append(w, tableau.Unprimed(k))
	}
	return w
}

func agree(t *testing.T, want []tableau.Tableau, got iter.Seq[tableau.Tableau], count *big.Int) {
	t.Helper()
	require.Equal(t, want, slices.SortedFunc(got, tableau.Tableau.Compare))
	require.Equal(t, int64(len(want)), count.Int64(), "%v", want)
	for range got {
		break
	}
}

func TestOrdinaryAgainstAllFillings(t *testing.T) {
	ctx := t.Context()
	for n := range 7 {
		for lambda := range partition.All(n) {
			for k := max(0, n-4); k <= n; k++ {
				for mu := range partition.All(k) {
					shape, err := partition.NewSkew(lambda, mu)
					if err != nil {
						continue
					}
					agree(t, fillings(tableau.Ordinary, mu, lambda.Ints(), alphabet(n-k, false), tableau.Tableau.CheckStandard),
						tableau.SkewStandard(shape), seq.Must(tableau.CountSkewStandard(ctx, shape)))
					for bound := -1; bound <= 3; bound++ {
						agree(t, fillings(tableau.Ordinary, mu, lambda.Ints(), alphabet(bound, false), tableau.Tableau.CheckSemistandard),
							tableau.SkewSemistandard(shape, bound), seq.Must(tableau.CountSkewSemistandard(ctx, shape, bound)))
					}
				}
			}
		}
	}
}

func TestShiftedAgainstAllFillings(t *testing.T) {
	ctx, none := t.Context(), partition.Partition{}
	for _, primes := range []tableau.Primes{tableau.NoPrimes, tableau.OffDiagonalPrimes, tableau.AllPrimes} {
		allowed := func(t tableau.Tableau) error { return t.CheckPrimes(primes) }
		for n := range 5 {
			for lambda := range partition.Strict(n) {
				agree(t, fillings(tableau.Shifted, none, lambda.Ints(), alphabet(n, true), allowed, tableau.Tableau.CheckStandard),
					seq.Must(tableau.ShiftedStandard(lambda, primes)), seq.Must(tableau.CountShiftedStandard(ctx, lambda, primes)))
				for bound := -1; bound <= 3; bound++ {
					agree(t, fillings(tableau.Shifted, none, lambda.Ints(), alphabet(bound, true), allowed, tableau.Tableau.CheckSemistandard),
						seq.Must(tableau.ShiftedSemistandard(lambda, bound, primes)), seq.Must(tableau.CountShiftedSemistandard(ctx, lambda, bound, primes)))
				}
			}
		}
	}
}

// counted checks that the tableaux are valid, distinct and as many as count.
func counted(t *testing.T, got iter.Seq[tableau.Tableau], count *big.Int, valid check) {
	t.Helper()
	seen := map[tableau.Tableau]bool{}
	for tab := range got {
		if err := valid(tab); err != nil || seen[tab] {
			t.Fatalf("%v is repeated or invalid: %v", tab, err)
		}
		seen[tab] = true
	}
	require.Equal(t, int64(len(seen)), count.Int64())
}

func TestCountsAgainstListings(t *testing.T) {
	ctx := t.Context()
	for n := range 11 {
		for lambda := range partition.All(n) {
			counted(t, tableau.Standard(lambda), seq.Must(tableau.CountStandard(ctx, lambda)), tableau.Tableau.CheckStandard)
			counted(t, tableau.Semistandard(lambda, 4), seq.Must(tableau.CountSemistandard(ctx, lambda, 4)), tableau.Tableau.CheckSemistandard)
			for _, layout := range []tableau.Layout{tableau.Ordinary, tableau.Shifted} {
				if all, err := tableau.Increasing(layout, lambda, 7); err == nil {
					counted(t, all, seq.Must(tableau.CountIncreasing(ctx, layout, lambda, 7)), tableau.Tableau.CheckIncreasing)
				}
			}
		}
		for lambda := range partition.Strict(n) {
			counted(t, seq.Must(tableau.ShiftedStandard(lambda, tableau.NoPrimes)),
				seq.Must(tableau.CountShiftedStandard(ctx, lambda, tableau.NoPrimes)), tableau.Tableau.CheckStandard)
			for _, primes := range []tableau.Primes{tableau.NoPrimes, tableau.OffDiagonalPrimes} {
				counted(t, seq.Must(tableau.ShiftedSemistandard(lambda, 4, primes)),
					seq.Must(tableau.CountShiftedSemistandard(ctx, lambda, 4, primes)), tableau.Tableau.CheckSemistandard)
			}
		}
	}
}

// Shifted Hecke insertion pairs the words of length n in 1, …, m with an increasing and a
// set-valued tableau of one shape (Hamaker, Marberg and Pawlowski, Theorem 4.78).
func TestShiftedHeckePairs(t *testing.T) {
	const m = 4
	for n, words := 0, int64(1); n <= 7; n, words = n+1, words*m {
		pairs := int64(0)
		for size := range n + 2 {
			for lambda := range partition.Strict(size) {
				count := seq.Must(tableau.CountShiftedSetValued(t.Context(), lambda, n))
				counted(t, seq.Must(tableau.ShiftedSetValued(lambda, n)), count, func(q tableau.Tableau) error {
					if err := q.CheckPrimes(tableau.OffDiagonalPrimes); err != nil {
						return err
					}
					return q.CheckSetValuedStandard()
				})
				pairs += count.Int64() * seq.Must(tableau.CountIncreasing(t.Context(), tableau.Shifted, lambda, m)).Int64()
			}
		}
		assert.Equal(t, words, pairs)
	}
}

func TestLargeCounts(t *testing.T) {
	ctx := t.Context()
	binomial := func(n, k int64) *big.Int { return new(big.Int).Binomial(n, k) }
	equal := func(want, got *big.Int) { t.Helper(); assert.Equal(t, want.String(), got.String()) }
	catalan := new(big.Int).Quo(binomial(2000, 1000), big.NewInt(1001))
	equal(catalan, seq.Must(tableau.CountStandard(ctx, partition.Must(1000, 1000))))
	equal(catalan, seq.Must(tableau.CountSkewStandard(ctx, partition.MustParseSkew("1000,1000/1"))))
	equal(catalan, seq.Must(tableau.CountShiftedStandard(ctx, partition.Must(1001, 1000), tableau.NoPrimes)))
	const long = 1_000_000_000
	equal(binomial(long+2, 3), seq.Must(tableau.CountStandard(ctx, partition.Must(long, 1, 1, 1))))
	equal(binomial(long+4, 4), seq.Must(tableau.CountSemistandard(ctx, partition.Must(long), 5)))
	equal(binomial(long, 5), seq.Must(tableau.CountSemistandard(ctx, partition.Must(1, 1, 1, 1, 1), long)))
	equal(binomial(long, 5), seq.Must(tableau.CountIncreasing(ctx, tableau.Shifted, partition.Must(5), long)))
	// P_δ = s_δ for a staircase δ.
	delta := partition.Must(9, 8, 7, 6, 5, 4, 3, 2, 1)
	equal(seq.Must(tableau.CountSemistandard(ctx, delta, long)), seq.Must(tableau.CountShiftedSemistandard(ctx, delta, long, tableau.OffDiagonalPrimes)))
}

func TestCountsRefuse(t *testing.T) {
	_, err := tableau.CountStandard(t.Context(), partition.Must(1<<29, 1<<29))
	require.ErrorIs(t, err, limit.ErrSize)
	_, err = tableau.ShiftedStandard(partition.Must(2, 2), tableau.NoPrimes)
	require.ErrorContains(t, err, "not strict")
	ctx, cancel := context.WithCancel(t.Context())
	cancel()
	_, err = tableau.CountIncreasing(ctx, tableau.Ordinary, partition.Must(30, 30, 30, 30, 30, 30), 100)
	require.ErrorIs(t, err, context.Canceled)
}

// One tableau is one iteration, so the bytes for each show that memory does not grow with the count.
func BenchmarkEnumerate(b *testing.B) {
	lambda := partition.Must(12, 10, 7, 4, 2)
	for name, all := range map[string]iter.Seq[tableau.Tableau]{
		"standard":     tableau.Standard(lambda),
		"semistandard": tableau.Semistandard(lambda, 20),
		"key":          tableau.StandardKey(partition.MustParseWeak("0,7,4,2,0,12,10")),
		"primed":       seq.Must(tableau.ShiftedSemistandard(lambda, 20, tableau.OffDiagonalPrimes)),
	} {
		b.Run(name, func(b *testing.B) {
			b.ReportAllocs()
			n := 0
			for range all {
				if n++; n >= b.N {
					break
				}
			}
		})
	}
}
