//go:build unix

package cliffs

import (
	"context"
	"fmt"
	"io"
	"math/big"
	"slices"
	"syscall"
	"testing"

	"github.com/schubkit/schubkit/divdiff"
	"github.com/schubkit/schubkit/internal/budget"
	"github.com/schubkit/schubkit/internal/catalog"
	"github.com/schubkit/schubkit/internal/output"
	"github.com/schubkit/schubkit/internal/value"
	"github.com/schubkit/schubkit/limit"
	"github.com/schubkit/schubkit/lincomb"
	"github.com/schubkit/schubkit/partition"
	"github.com/schubkit/schubkit/perm"
	"github.com/schubkit/schubkit/poly"
	"github.com/schubkit/schubkit/schubert"
	"github.com/schubkit/schubkit/symfunc"
)

// A side is a number of variables, letters or rows, and the bits of a factor of
// all coefficients. The inputs have up to 20 bits of their own.
type side struct{ n, bits int }

var sides = []side{{16, 1}, {17, 1}, {32, 1}, {33, 1}, {16, 40}, {16, 65}, {16, 104}, {16, 129}}

// factor returns a number with the bits of s.
func (s side) factor() poly.Poly {
	c := new(big.Int).Lsh(big.NewInt(1), uint(s.bits+1))
	return poly.BigInt(c.Quo(c, big.NewInt(3)))
}

// lift takes a polynomial in x1, …, x8 to s.
func (s side) lift(f poly.Poly) poly.Poly {
	c := s.factor()
	for i := 9; i <= s.n; i++ {
		c = c.Mul(poly.X(i))
	}
	return f.Mul(c)
}

func cpuNanoseconds() int64 {
	var usage syscall.Rusage
	if err := syscall.Getrusage(syscall.RUSAGE_SELF, &usage); err != nil {
		panic(err)
	}
	return usage.Utime.Nano() + usage.Stime.Nano()
}

// A job returns the number of terms that it has handled.
type job func(ctx context.Context) int

func onSides(b *testing.B, sides []side, prepare func(side) job) {
	for _, s := range sides {
		b.Run(fmt.Sprintf("n=%d,bits=%d", s.n, s.bits), func(b *testing.B) {
			run := prepare(s)
			terms, start := 0, cpuNanoseconds()
			for b.Loop() {
				terms += run(limit.With(b.Context(), limit.Options{}))
			}
			b.ReportMetric(float64(cpuNanoseconds()-start)/float64(terms), "cpu-ns/term")
			b.ReportMetric(float64(terms/b.N), "terms")
		})
	}
}

// The operators π along the word take the monomial to a Schur polynomial in x1, …, x8.
var (
	word     = perm.MustParse("8,7,6,5,4,3,2,1").ReducedWord()
	monomial = poly.MustParse("x1^7*x2^5*x3^3*x4^2*x5")
)

// onPolys runs a job on about 300,000 terms that are symmetric in no variables.
func onPolys(b *testing.B, prepare func(f poly.Poly) job) {
	schur := budget.Must(divdiff.PiWord(b.Context(), word, monomial))
	f := schur.Mul(poly.MustParse("x1*x3^2*x5*x7^2"))
	onSides(b, sides, func(s side) job { return prepare(s.lift(f)) })
}

func BenchmarkAdd(b *testing.B) {
	onPolys(b, func(f poly.Poly) job {
		g := divdiff.Pi(3, f)
		return func(context.Context) int { return f.Add(g).Len() }
	})
}

func BenchmarkScale(b *testing.B) {
	onPolys(b, func(f poly.Poly) job {
		return func(context.Context) int { return f.Mul(poly.Int(3)).Len() }
	})
}

func BenchmarkMul(b *testing.B) {
	f, g := schubert.S.At(perm.MustParse("1,3,2,8,7,6,5,4")), schubert.S.At(perm.MustParse("1,4,2,7,3,9,5,6,8"))
	onSides(b, sides, func(s side) job {
		f := s.lift(f)
		return func(context.Context) int { return f.Mul(g).Len() }
	})
}

func BenchmarkDividedDifference(b *testing.B) {
	onPolys(b, func(f poly.Poly) job {
		return func(context.Context) int { return divdiff.D(3, f).Len() }
	})
}

func BenchmarkPiChain(b *testing.B) {
	onSides(b, sides, func(s side) job {
		f := s.lift(monomial)
		return func(ctx context.Context) int { return budget.Must(divdiff.PiWord(ctx, word, f)).Len() }
	})
}

func printing(format output.Format, e value.Expansion) job {
	return func(ctx context.Context) int {
		format.Value(output.NewWriter(ctx, io.Discard), e)
		return e.Len()
	}
}

func BenchmarkPrintPoly(b *testing.B) {
	for _, format := range output.Formats[:2] {
		b.Run(format.Name, func(b *testing.B) {
			onPolys(b, func(f poly.Poly) job { return printing(format, value.Poly{Poly: f}) })
		})
	}
}

// tall returns the sum of the Schur functions with 200,000 shapes of s.n rows.
func tall(s side) lincomb.Comb[partition.Partition] {
	return lincomb.Collect("s", func(yield func(partition.Partition, poly.Poly) bool) {
		c, left := s.factor(), 200000
		for lambda := range partition.All(52) {
			if lambda.Len() > 16 {
				continue
			}
			parts := slices.Repeat([]int{1}, s.n)
			for i, part := range lambda.Ints() {
				parts[i] += part
			}
			if left--; left < 0 || !yield(partition.Must(parts...), c) {
				return
			}
		}
	})
}

func BenchmarkAddCombinations(b *testing.B) {
	onSides(b, sides, func(s side) job {
		c := tall(s)
		return func(context.Context) int { return c.Add(c).Len() }
	})
}

func BenchmarkScaleCombination(b *testing.B) {
	onSides(b, sides, func(s side) job {
		c := tall(s)
		return func(context.Context) int { return c.Scale(poly.Int(3)).Len() }
	})
}

func BenchmarkPrintCombination(b *testing.B) {
	basis := budget.Must(catalog.ParseBasis("s"))
	for _, format := range output.Formats[:2] {
		b.Run(format.Name, func(b *testing.B) {
			onSides(b, sides, func(s side) job {
				return printing(format, value.Comb[partition.Partition]{Of: basis, Terms: tall(s)})
			})
		})
	}
}

// member returns the factor of s times the Schubert polynomial of w·(n-1,n).
func (s side) member(w string, n int) lincomb.Comb[perm.Perm] {
	return lincomb.Single("S", perm.MustParse(w).Swap(n-1, n)).Scale(s.factor())
}

// The polynomial has n variables, and its index one more letter.
func BenchmarkSchubertPolynomial(b *testing.B) {
	onSides(b, append([]side{{15, 1}, {31, 1}}, sides...), func(s side) job {
		c := s.member("1,3,2,9,8,7,6,5,4", s.n+1)
		return func(ctx context.Context) int { return budget.Must(schubert.S.Sum(ctx, c)).Len() }
	})
}

// The first factor has n letters, and the product one more.
func BenchmarkSchubertProduct(b *testing.B) {
	d := lincomb.Single("S", perm.MustParse("1,6,9,8,7,5,4,3,2"))
	onSides(b, append([]side{{15, 1}, {31, 1}}, sides...), func(s side) job {
		c := s.member("7,1,6,9,5,3,8,4,2", s.n)
		return func(ctx context.Context) int { return budget.Must(schubert.S.Mul(ctx, c, d)).Len() }
	})
}

// The terms of the product have up to n rows.
func BenchmarkSchurProduct(b *testing.B) {
	g := budget.Must(symfunc.S.At(partition.MustParse("6,5,3,2")))
	onSides(b, sides, func(s side) job {
		parts := append([]int{12, 9, 7, 4, 2}, slices.Repeat([]int{1}, s.n-9)...)
		f := budget.Must(symfunc.S.At(partition.Must(parts...))).Scale(s.factor())
		return func(ctx context.Context) int { return budget.Must(f.MulContext(ctx, g)).Comb().Len() }
	})
}

func stanley(w perm.Perm) job {
	return func(ctx context.Context) int { return budget.Must(schubert.F.AtContext(ctx, w)).Comb().Len() }
}

// The index has n letters, of which the last ones are moved by one long cycle.
func BenchmarkStanley(b *testing.B) {
	onSides(b, sides[:4], func(s side) job {
		w := perm.MustParse("5,10,7,2,15,3,16,11,4,13,8,14,1,12,6,9")
		for i := 16; i < s.n; i++ {
			w = w.Swap(i, i+1)
		}
		return stanley(w)
	})
}

// The index is a product of n commuting transpositions, and the bits are those of the largest coefficient.
func BenchmarkStanleyWide(b *testing.B) {
	onSides(b, []side{{34, 60}, {38, 71}}, func(s side) job {
		var w perm.Perm
		for i := range s.n {
			w = w.Swap(2*i+1, 2*i+2)
		}
		return stanley(w)
	})
}
