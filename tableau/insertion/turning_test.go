package insertion_test

import (
	"math/rand/v2"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/schubkit/schubkit/perm/involution"
	"github.com/schubkit/schubkit/tableau"
	"github.com/schubkit/schubkit/tableau/insertion"
)

var (
	oeg, seg = insertion.OrthogonalEdelmanGreene, insertion.ShiftedEdelmanGreene
	osw, sw  = insertion.OrthogonalSaganWorley, insertion.SaganWorley
	ohm, hm  = insertion.OrthogonalMixed, insertion.Mixed
)

func TestMarbergExamples(t *testing.T) {
	for _, c := range []struct {
		source    string
		algorithm insertion.Algorithm
		in, p, q  string
	}{
		{"1.2", oeg, "()(1')()(2)", "1,2", "2',4"},
		{"1.2", oeg, "(2)()(1)", "1,2", "1,3'"},
		{"1.2", oeg, "()(1',2)", "1,2", "2',2"},
		{"3.2 (a)", oeg, "1,3,4,2", "1,2,4/3", "1,2,3/4"},
		{"3.2 (b)", oeg, "1,3',4,2", "1,2,4/3", "1,2,3/4'"},
		{"3.2 (c)", oeg, "4,5,1,3,4',2", "1,2,4,5/3,5'", "1,2,3',6'/4,5"},
		{"3.2 (d)", oeg, "5,6,1,3',4,2", "1,2,4,6/3,5'", "1,2,3',6'/4,5"},
		{"Figure 3.1", oeg, "7,5,6,1,3',5,4", "1,3',4,7/5,6/7", "1,2',4',7'/3,5'/6"},
		{"3.4", oeg, "1,3,4,5,2,4'", "1,2,4,5/3,5'", "1,2,3,4/5,6"},
		{"3.4", oeg, "5',4,3,1',4',2", "1,2,4,5/3,5'", "1',2',3',4'/5',6'"},
		{"3.4", oeg, "4,1',3,5,4',2", "1,2,4,5/3,5'", "1,2',4,6'/3',5"},
		{"3.6", oeg, "-3,-1,-2,1,0,-1,3,2,1,0,2,3,1,2,1", "-3,-2,-1,0,1,2/-1,0,1,2,3/1,2,3/3", "1,2,4,7,11,12/3,5,8,13,14/6,9,15/10"},
		{"3.14", oeg, "()(4)(1',3)()(5)()(4')(2)", "1,2,4,5/3,5'", "2,3',5,8'/3',7"},
		{"4.8", seg, "5,1,3,2,4,3,1,5,4", "1,2,3,4,5/3,4,5/5", "1,2',4',7',8/3,5,9/6"},
		{"5.2", osw, "(4,5')(2',3,7')", "2,3,5',7'/4", "1,1,2',2/2'"},
		{"5.2", sw, "(4,5')(2',3,7')", "2',3,5',7'/4", "1,1,2',2/2"},
		{"5.2", osw, "(4,4,5',5)()(2',2,3)()(3,7',7)", "2,2,3,3,5,7',7/4,4,5'", "1,1,1,1,3',5,5/3',3,5"},
		{"5.2", sw, "(4,4,5',5)()(2',2,3)()(3,7',7)", "2',2,3,3,5,7',7/4,4,5'", "1,1,1,1,3',5,5/3,3,5"},
		{"5.2", osw, "4,1',3,5,4',2", "1,2,4',5/3,4", "1,2',4,6'/3',5"},
		{"5.2", sw, "4,1',3,5,4',2", "1',2,4',5/3,4", "1,2',4,6'/3,5"},
		{"5.3", osw, "1',1'", "1,1", "1',2'"},
		{"5.3", sw, "1',1'", "1',1", "1,2'"},
		{"5.3", osw, "2,1'", "1,2'", "1,2'"},
		{"5.3", sw, "2,1'", "1',2", "1,2'"},
		{"5.5", oeg, "(8,10')()(4',6,14')", "4,6,10',14'/8", "1,1,3',3/3'"},
		{"(5.3)", osw, "(2',2,2)(1,1,2')(1)", "1,1,1,2,2/2,2", "1',1,1,2',3'/2,2"},
		{"5.20", ohm, "()(2')(2)(1)(1')()(2')", "1,1,2',2/2'", "2,3,5',7'/4"},
		{"5.20", hm, "()(2')(2)(1)(1')()(2')", "1,1,2',2/2", "2',3,5',7'/4"},
		{"12 of Hawkes, Paramonov and Schilling", hm, "3,3,2,3,3,2,1,2,3", "1,2',2,3',3/2,3',3/3", "1,2,4,5,9/3,6,8/7"},
	} {
		f := tableau.MustParseFactorization(c.in)
		p, q, err := c.algorithm.InsertFactors(t.Context(), f)
		require.NoError(t, err, c.source)
		assert.Equal(t, [2]string{c.p, c.q}, [2]string{p.String(), q.String()}, c.source)
		back, err := c.algorithm.UninsertFactors(t.Context(), p, q)
		require.NoError(t, err, c.source)
		assert.Equal(t, f.String(), back.String(), c.source)
	}
}

func TestWeakAndStrictPaths(t *testing.T) {
	for text, want := range map[string][2]string{
		"5,1,3,2,4,3":   {"(1,3)(2,3)(3,3)", "(1,3)(2,3)(3,3)"}, // Marberg, Example 4.5
		"5,1,3,2,4,3,1": {"(1,1)(1,2)(1,3)(1,4)", "(1,2)(2,2)(2,3)(1,4)"},
	} {
		steps, err := oeg.Steps(t.Context(), tableau.MustParseWord(text))
		require.NoError(t, err)
		var got [2]string
		for _, b := range steps[len(steps)-1].Path {
			got[0], got[1] = got[0]+b.Weak.String(), got[1]+b.Cell.String()
		}
		assert.Equal(t, want, got, text)
	}
}

func TestPrimedDomainsAndImages(t *testing.T) {
	for _, c := range []struct {
		algorithm  insertion.Algorithm
		in, reason string
	}{
		{oeg, "1,2,1", "not an involution word"},
		{oeg, "1000,1,1000", "not an involution word"},
		{oeg, "1,2'", "no commutation"},
		{oeg, "(3,1)", "strictly increasing"},
		{seg, "1',2", "has a prime"},
		{osw, "(4',4',5)", "no primed letter twice"},
		{sw, "0'", "must be positive"},
		{ohm, "(1,2)(3)", "a single letter"},
		{hm, "2,0,1", "must be positive"},
	} {
		_, _, err := c.algorithm.InsertFactors(t.Context(), tableau.MustParseFactorization(c.in))
		assert.ErrorContains(t, err, c.reason, c.in)
	}
	for _, c := range []struct {
		algorithm    insertion.Algorithm
		p, q, reason string
	}{
		{oeg, "1,3'/4", "1,2/3", "no commutation"},
		{oeg, "1',2", "1,2", "diagonal"},
		{seg, "1,2", "1',2", "diagonal"},
		{seg, "1,3'", "1,2", "has a prime"},
		{osw, "1',2", "1,2", "diagonal"},
		{sw, "1,2", "1',2", "diagonal"},
		{sw, "0,2", "1,2", "must be positive"},
		{hm, "1',2", "1,2", "diagonal"},
		{hm, "1,2", "1',1", "twice"},
		{ohm, "1,2", "1',2", "diagonal"},
	} {
		_, err := c.algorithm.UninsertFactors(t.Context(), tableau.MustParse(tableau.Shifted, c.p), tableau.MustParse(tableau.Shifted, c.q))
		assert.ErrorContains(t, err, c.reason, "%s %s %s", c.algorithm.Name(), c.p, c.q)
	}
}

// returnsTo reports whether f is in the domain of a, and if so checks that the inverse gives it back.
func returnsTo(t *testing.T, a insertion.Algorithm, f tableau.Factorization) bool {
	t.Helper()
	p, q, err := a.InsertFactors(t.Context(), f)
	if err != nil {
		return false
	}
	if back, err := a.UninsertFactors(t.Context(), p, q); err != nil || !back.Equal(f) {
		t.Fatalf("%s: %v gives %v and %v, and then %v (%v)", a.Name(), f, p, q, back, err)
	}
	return true
}

// joinRuns cuts w wherever the next letter may not follow in a factor, and wherever cut says so.
func joinRuns(w tableau.Word, cut func() bool) tableau.Factorization {
	var f tableau.Factorization
	for i, x := range w {
		if i == 0 || x.Less(w[i-1]) || x == w[i-1] && x.IsPrimed() || cut() {
			f = append(f, nil)
		}
		f[len(f)-1] = append(f[len(f)-1], x)
	}
	return f
}

func TestPrimedRoundTripsOnShortWords(t *testing.T) {
	accepted := map[string]int{}
	var extend func(w tableau.Word)
	extend = func(w tableau.Word) {
		for _, a := range []insertion.Algorithm{oeg, seg, osw, sw, ohm, hm} {
			if returnsTo(t, a, w.Singletons()) {
				accepted[a.Name()]++
			}
			returnsTo(t, a, joinRuns(w, func() bool { return false }))
		}
		for k := 0; k < 6 && len(w) < 5; k++ {
			extend(append(w, tableau.Unprimed(k/2+1).WithPrime(k%2 == 0)))
		}
	}
	extend(nil)
	const words = 1 + 6 + 36 + 216 + 1296 + 7776
	for _, a := range []insertion.Algorithm{osw, sw, ohm, hm} {
		assert.Equal(t, words, accepted[a.Name()])
	}
	plain, withPrimes := 0, 0
	for y := range involution.All(4) {
		for range y.Words() {
			plain, withPrimes = plain+1, withPrimes+1<<len(y.Cycles())
		}
	}
	assert.Equal(t, [2]int{plain, withPrimes}, [2]int{accepted[seg.Name()], accepted[oeg.Name()]})
}

// randomPrimedInvolutionWord tries the given number of letters from 1 to n, and keeps those that fit.
func randomPrimedInvolutionWord(r *rand.Rand, n, tries int) tableau.Word {
	z := make([]int, n+2)
	for i := range z {
		z[i] = i
	}
	var w tableau.Word
	for range tries {
		switch a := 1 + r.IntN(n); {
		case z[a] == a && z[a+1] == a+1:
			z[a], z[a+1] = a+1, a
			w = append(w, tableau.Unprimed(a).WithPrime(r.IntN(2) == 0))
		case z[a] < z[a+1]:
			z[z[a]], z[z[a+1]] = a+1, a
			z[a], z[a+1] = z[a+1], z[a]
			w = append(w, tableau.Unprimed(a))
		}
	}
	return w
}

func randomPrimedWord(r *rand.Rand, n, length int) tableau.Word {
	w := make(tableau.Word, length)
	for i := range w {
		w[i] = tableau.Unprimed(1 + r.IntN(n)).WithPrime(r.IntN(2) == 0)
	}
	return w
}

func TestPrimedRoundTripsOnLongWords(t *testing.T) {
	r := rand.New(rand.NewPCG(3, 11))
	coin := func() bool { return r.IntN(3) == 0 }
	for range 200 {
		w := randomPrimedInvolutionWord(r, 1+r.IntN(70), r.IntN(600))
		require.True(t, returnsTo(t, oeg, joinRuns(w, coin)))
		p, q, err := seg.Insert(t.Context(), w.Unprime())
		require.NoError(t, err)
		heckeP, heckeQ, err := insertion.ShiftedHecke.Insert(t.Context(), w.Unprime())
		require.NoError(t, err)
		require.True(t, p == heckeP && q == heckeQ, w)
		far := append(w, tableau.Primed(tableau.MaxLetter), tableau.Unprimed(-tableau.MaxLetter))
		require.True(t, returnsTo(t, oeg, far.Singletons()))

		w = randomPrimedWord(r, 1+r.IntN(1<<r.IntN(10)), r.IntN(300))
		require.True(t, returnsTo(t, osw, joinRuns(w, coin)) && returnsTo(t, sw, joinRuns(w, coin)))
		require.True(t, returnsTo(t, ohm, w.Singletons()) && returnsTo(t, hm, w.Singletons()))
	}
}

func BenchmarkPrimed(b *testing.B) {
	r := rand.New(rand.NewPCG(5, 8))
	for _, a := range []insertion.Algorithm{oeg, osw, sw, ohm, hm} {
		w := randomPrimedWord(r, 10, 20)
		if a == oeg {
			w = randomPrimedInvolutionWord(r, 10, 200)[:20]
		}
		p, q, err := a.Insert(b.Context(), w)
		require.NoError(b, err)
		b.Run(a.Name()+"/insert", func(b *testing.B) {
			for b.Loop() {
				_, _, _ = a.Insert(b.Context(), w)
			}
		})
		b.Run(a.Name()+"/uninsert", func(b *testing.B) {
			for b.Loop() {
				_, _ = a.Uninsert(b.Context(), p, q)
			}
		})
	}
}
