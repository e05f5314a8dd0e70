package schubert_test

import (
	"iter"
	"testing"

	"github.com/schubkit/schubkit/limit"
	"github.com/schubkit/schubkit/lincomb"
	"github.com/schubkit/schubkit/partition"
	"github.com/schubkit/schubkit/perm"
	"github.com/schubkit/schubkit/perm/involution"
	"github.com/schubkit/schubkit/poly"
	"github.com/schubkit/schubkit/schubert"
)

// benchMembers builds the given members under one fresh memo, on GOMAXPROCS threads.
func benchMembers[I lincomb.Index[I]](b *testing.B, name string, family schubert.Family[I], indices iter.Seq[I], want int) {
	b.Run(name, func(b *testing.B) {
		b.ReportAllocs()
		for b.Loop() {
			ctx, terms := limit.With(b.Context(), limit.Options{}), 0
			for i := range indices {
				terms += ok(family.AtContext(ctx, i)).Len()
			}
			if terms != want {
				b.Fatalf("%d terms, want %d", terms, want)
			}
		}
	})
}

func BenchmarkMember(b *testing.B) {
	benchMembers(b, "schubert-s14", schubert.S, parseAll(perm.MustParse, "9,13,2,12,6,4,7,3,11,8,1,14,10,5"), 1171676)
	benchMembers(b, "schubert-s11", schubert.S, parseAll(perm.MustParse, "1,3,2,11,10,9,8,7,6,5,4"), 1200949)
	benchMembers(b, "schubert-s12", schubert.S, parseAll(perm.MustParse, "1,5,2,9,3,12,7,4,11,6,10,8"), 1242882)
	benchMembers(b, "schubert-large", schubert.S, parseAll(perm.MustParse, "1,4,3,2,12,11,10,9,8,7,6,5"), 14699861)
	benchMembers(b, "key-9", schubert.Key, parseAll(partition.MustParseWeak, "0,1,0,2,3,1,4,5,6"), 1272517)
}

func BenchmarkMemberTable(b *testing.B) {
	benchMembers(b, "schubert-all-8", schubert.S, perm.All(8), 3755349)
	benchMembers(b, "schubert-all-9", schubert.S, perm.All(9), 155321913)
	benchMembers(b, "inv-schubert-all-7", schubert.InvS, involution.All(7), 15653)
	benchMembers(b, "fpf-schubert-all-8", schubert.FpfS, involution.AllFPF(8), 21883)
}

func BenchmarkConvert(b *testing.B) {
	b.Run("schubert-to-key-s13", func(b *testing.B) {
		c := lincomb.Single("S", perm.MustParse("1,4,3,2,7,6,5,13,12,11,10,9,8"))
		for b.Loop() {
			if n := ok(schubert.Convert(b.Context(), schubert.S, schubert.Key, c)).Len(); n != 2391 {
				b.Fatalf("%d terms", n)
			}
		}
	})
}

func benchExpand[I lincomb.Index[I]](b *testing.B, name string, family schubert.Family[I], f poly.Poly) {
	b.Run(name+"/"+family.Name(), func(b *testing.B) {
		var c lincomb.Comb[I]
		for b.Loop() {
			c = ok(family.Expand(b.Context(), f))
		}
		b.ReportMetric(float64(f.Len()), "terms-in")
		b.ReportMetric(float64(c.Len()), "terms-out")
	})
}

func BenchmarkExpand(b *testing.B) {
	for _, input := range []struct {
		name string
		f    poly.Poly
	}{
		{"member", schubert.S.At(perm.MustParse("1,3,2,10,9,8,7,6,5,4"))},
		{"power", poly.MustParse("(1 + x1 + 2*x2 + 3*x3 - x4 + 5*x5 + 7*x6)^17")},
	} {
		benchExpand(b, input.name, schubert.S, input.f)
		benchExpand(b, input.name, schubert.Key, input.f)
		benchExpand(b, input.name, schubert.Atom, input.f)
	}
}

// BenchmarkWideSum shows the cost of coefficients that pass one word and two.
func BenchmarkWideSum(b *testing.B) {
	for _, scale := range []string{"3", "3^40", "3^80"} {
		c := lincomb.Single("S", perm.MustParse("1,5,2,9,3,12,7,4,11,6,10,8")).Scale(poly.MustParse(scale))
		b.Run(scale, func(b *testing.B) {
			for b.Loop() {
				ok(schubert.S.Sum(b.Context(), c))
			}
		})
	}
}
