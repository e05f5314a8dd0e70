package mpoly

import (
	"math/rand/v2"
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/schubkit/schubkit/internal/budget"
	"github.com/schubkit/schubkit/internal/zint"
)

func TestImagesAreCountedExactly(t *testing.T) {
	m, random := budget.Unlimited(), rand.New(rand.NewPCG(1, 2))
	for range 500 {
		f := Monomial(Power{X(1), 9})
		for range random.IntN(30) {
			term := Monomial(Power{X(1), random.IntN(7) - 2}, Power{X(2), random.IntN(7) - 2}, Power{X(3), random.IntN(2)})
			f = Add(m, f, Scale(m, term, zint.Of(random.Int64N(3)-1)))
		}
		l := chainLayout([]int{1}, f.Spans())
		in := terms{f.Data().KeysIn(m, l), f.Data().Coeffs}
		for _, op := range []Operator{Diff, Pi, Atom} {
			require.EqualValues(t, op.Apply(m, []int{1}, f).Len(), op.imageTerms(m, l, 0, &in), "%d on %v", op, f)
		}
	}
}
