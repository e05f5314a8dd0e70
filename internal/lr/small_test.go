package lr

import (
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/schubkit/schubkit/internal/zint"
	"github.com/schubkit/schubkit/partition"
)

func TestSchurAgainstTableaux(t *testing.T) {
	const n = 9
	m, all := meter(1), upTo(n, false)
	products := map[[2]shape]map[shape]int64{}
	for _, nu := range all {
		for _, lambda := range all {
			want := latticeTableaux(nu, lambda)
			requireSame(t, intsOf(want), Skew(m, nu, lambda), nu, lambda)
			for mu := range partition.All(nu.Size() - lambda.Size()) {
				if got := Coeff(m, nu, lambda, mu); got.Cmp(zint.Of(want[mu])) != 0 {
					t.Fatalf("Coeff(%v, %v, %v) = %v, want %d", nu, lambda, mu, got, want[mu])
				}
				pair := [2]shape{lambda, mu}
				if products[pair] == nil {
					products[pair] = map[shape]int64{}
				}
				products[pair][nu] = want[mu]
			}
		}
	}
	for pair, want := range products {
		requireSame(t, intsOf(want), Mul(m, single(pair[0]), single(pair[1])), pair[:]...)
	}
}

// The listing must agree with the strips on both sides of each of its limits.
func TestSmallProductsAgainstStrips(t *testing.T) {
	m := meter(1)
	lambdas := append(upTo(5, false), part(9, 7, 5, 3, 2, 1), part(12, 10, 8, 6, 4, 2))
	for n := 49; n < 63; n++ {
		lambdas = append(lambdas, part(n, 1), part(n, 1).Conjugate())
	}
	mus := append(upTo(4, false), part(18), part(18).Conjugate(), part(5, 4, 2, 1), part(4, 2, 1), part(19))
	outcomes := map[bool]int{}
	for _, lambda := range lambdas {
		for _, mu := range mus {
			got, ok := mulSmall(m, lambda, mu)
			if outcomes[ok]++; ok {
				a := single(lambda)
				want, _ := addStrips(m, a, extentOf(m, a), stripsOf(mu.Ints(), nil), nil, new(trial))
				requireSame(t, want.Canonical(m), got, lambda, mu)
			}
		}
	}
	require.Greater(t, min(outcomes[true], outcomes[false]), 100)
}

func TestPToSchurAgainstTableaux(t *testing.T) {
	m := meter(1)
	for _, content := range upTo(9, false) {
		h := single(part())
		for _, k := range content.Ints() {
			h = Mul(m, h, single(part(k)))
		}
		for lambda := range partition.Strict(content.Size()) {
			var got zint.Int
			p := PToSchur(m, single(lambda))
			for i, mu := range p.Keys {
				got = got.Add(p.Coeffs.At(i).Mul(coeffOf(h, mu)))
			}
			require.Equal(t, zint.Of(markedTableaux(lambda, content)).String(), got.String(), "%v %v", lambda, content)
		}
	}
}

func TestMulPAgainstSchur(t *testing.T) {
	m := meter(1)
	for _, lambda := range upTo(9, true) {
		for _, mu := range upTo(min(lambda.Size(), 14-lambda.Size()), true) {
			a, b := single(lambda), single(mu)
			requireSame(t, Mul(m, PToSchur(m, a), PToSchur(m, b)), PToSchur(m, MulP(m, a, b)), lambda, mu)
		}
	}
}

func TestSkewQAndCoeffPAgainstMulP(t *testing.T) {
	m, all := meter(1), upTo(15, true)
	products := map[[2]shape]Ints{}
	for _, nu := range all {
		for _, lambda := range all {
			want := map[shape]int64{}
			for mu := range partition.Strict(nu.Size() - lambda.Size()) {
				pair := [2]shape{lambda, mu}
				if products[pair].Keys == nil {
					products[pair] = MulP(m, single(lambda), single(mu))
				}
				c := coeffOf(products[pair], nu)
				if got := CoeffP(m, nu, lambda, mu); got.Cmp(c) != 0 {
					t.Fatalf("CoeffP(%v, %v, %v) = %v, want %v", nu, lambda, mu, got, c)
				}
				want[mu], _ = c.Int64()
			}
			requireSame(t, intsOf(want), SkewQ(m, nu, lambda), nu, lambda)
		}
	}
}
