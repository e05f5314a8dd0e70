package primed_test

import (
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/schubkit/schubkit/tableau"
	"github.com/schubkit/schubkit/tableau/insertion"
	"github.com/schubkit/schubkit/tableau/primed"
)

var osw, sw = insertion.OrthogonalSaganWorley, insertion.SaganWorley

// Conjectures 5.10 and 5.13 as stated, word by word and with every index.
func TestKnuthOperators(t *testing.T) {
	check := func(w tableau.Word) {
		op, oq := insert(osw, w)
		sp, sq := insert(sw, w)
		for i := -1; i <= len(w)-2; i++ {
			if p, q := insert(osw, primed.OKN(w, i)); p != op || q != must(primed.DualEquivalence(oq, i)) {
				t.Fatalf("okn_%d on %v", i, w)
			}
			if p, q := insert(sw, primed.SpKN(w, i)); p != sp || i >= 0 && q != must(primed.DualEquivalence(sq, i)) {
				t.Fatalf("spkn_%d on %v", i, w)
			}
		}
	}
	eachWord(nil, 5, 3, check)
	r := rand.New(rand.NewPCG(5, 10))
	for range 200 {
		w, n := make(tableau.Word, r.IntN(40)), 1+r.IntN(12)
		for i := range w {
			w[i] = tableau.Unprimed(1 + r.IntN(n)).WithPrime(r.IntN(2) == 0)
		}
		check(w)
	}
}

// Proposition 5.4: on distinct values, Sagan–Worley insertion is Edelman–Greene insertion of the double.
func TestDoubling(t *testing.T) {
	double := func(_ tableau.Cell, x tableau.Letter) tableau.Letter { return x.Add(x.Value()) }
	eachWord(nil, 4, 4, func(w tableau.Word) {
		if len(slices.Compact(slices.Sorted(slices.Values(w.Ints())))) < len(w) {
			return
		}
		p, q := insert(osw, w)
		doubleP, doubleQ := insert(oeg, tableau.New(tableau.Shifted, w).Map(double).RowWord())
		require.True(t, doubleP == p.Map(double) && doubleQ == q, w)
	})
}

// Proposition 5.6: the two forms differ only at the free cells, where τ locates the primes.
func TestOrthogonalAgainstSymplectic(t *testing.T) {
	eachWord(nil, 5, 3, func(w tableau.Word) {
		tau := []int{0, 1, 2, 3}
		var before tableau.Tableau
		for _, step := range must(osw.Steps(ctx, w)) {
			for row := 1; row <= before.NumRows(); row++ {
				x, _ := before.At(row, row)
				y, _ := step.P.At(row, row)
				tau[x.Value()], tau[y.Value()] = tau[y.Value()], tau[x.Value()]
			}
			before = step.P
		}
		initiallyPrimed := func(k int) bool { return w[slices.Index(w.Ints(), k)].IsPrimed() }
		op, oq := insert(osw, w)
		sp, sq := insert(sw, w)
		ok, seen := unprimeDiagonal(oq) == sq, map[int]bool{}
		for row := sp.NumRows(); row >= 1; row-- {
			for j, x := range sp.Rows()[row-1] {
				y, _ := op.At(row, row+j)
				if seen[x.Value()] {
					ok = ok && x == y
					continue
				}
				seen[x.Value()] = true
				ok = ok && x.Value() == y.Value() && x.IsPrimed() == initiallyPrimed(x.Value())
				if j == 0 {
					y, _ = oq.At(row, row)
				}
				ok = ok && y.IsPrimed() == initiallyPrimed(tau[x.Value()])
			}
		}
		require.True(t, ok, w)
	})
}
