package poly_test

import (
	"testing"

	"github.com/schubkit/schubkit/perm"
	"github.com/schubkit/schubkit/poly"
	"github.com/schubkit/schubkit/schubert"
)

func BenchmarkMulSchubert(b *testing.B) {
	factor := func(w string) poly.Poly { return poly.X(1).Mul(schubert.S.At(perm.MustParse(w))) }
	for _, c := range []struct{ name, u, v string }{
		{"S7", "1327654", "1427365"},
		{"S9", "132987654", "142739586"},
		{"S12", "1,3,2,5,4,8,6,7,12,9,11,10", "2,1,4,3,7,5,6,10,8,12,11,9"},
	} {
		benchmarkProduct(b, c.name, func() (f, g poly.Poly) { return factor(c.u), factor(c.v) })
	}
}
