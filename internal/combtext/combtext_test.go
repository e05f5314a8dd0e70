package combtext

import (
	"fmt"
	"strings"
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/schubkit/schubkit/internal/budget"
	"github.com/schubkit/schubkit/internal/comb"
	"github.com/schubkit/schubkit/internal/zint"
	"github.com/schubkit/schubkit/partition"
	"github.com/schubkit/schubkit/perm"
)

func agreesWithMethods[I comb.Index[I]](t *testing.T, indices ...I) {
	t.Helper()
	for _, i := range indices {
		p := Of(comb.FromCanonical("b", comb.Unit(i)))
		require.Equal(t, "b["+bare(i.String())+"]", string(p.AppendTerms(nil, 0, 1)))
		require.Equal(t, strings.ReplaceAll(fmt.Sprint(i.Ints()), " ", ","), "["+string(p.AppendEntries(nil, 0))+"]")
	}
}

func TestIndicesPrintAsTheirMethodsSay(t *testing.T) {
	var id perm.Perm
	agreesWithMethods(t, partition.Must(), partition.Must(255, 100, 10, 9), partition.Must(256, 1), partition.Must(70000))
	agreesWithMethods(t, partition.Weak{}, partition.MustParseWeak("0,2,0,255"), partition.MustParseWeak("0,256"))
	agreesWithMethods(t, partition.Composition{}, partition.MustParseComposition("1,300,2"))
	agreesWithMethods(t, id, id.Swap(2, 255), id.Swap(2, 256), id.Swap(-1, 3))
}

func TestPiecesJoinUp(t *testing.T) {
	var terms comb.Ints[partition.Partition]
	for k, c := range []zint.Int{zint.Of(-1), zint.OfUint64(1 << 63).Neg(), zint.Of(1), zint.Of(-1)} {
		terms.Append(partition.Must(3-k), c)
	}
	p := Of(comb.FromInts(budget.Unlimited(), "ks:5", terms))
	for cut := range 5 {
		require.Equal(t, "-ks[5; 3] - 9223372036854775808*ks[5; 2] + ks[5; 1] - ks[5;]",
			string(p.AppendTerms(p.AppendTerms(nil, 0, cut), cut, 4)))
	}
}
