package typeset

import (
	"context"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/schubkit/schubkit/poly"
)

func TestARowThatIsCutShortIsLeftOut(t *testing.T) {
	long, err := poly.Parse("(x1 + x2 + x3)^150")
	require.NoError(t, err)
	for _, form := range []Form{Plain, LaTeX, Sage, Markdown, CSV} {
		table := func(cut bool) string {
			ctx, cancel := context.WithCancel(t.Context())
			defer cancel()
			var text strings.Builder
			rows := Style{Form: form}.NewTable(ctx, &text, 1, Name("n"), Name("f"))
			require.NoError(t, rows.Row(Poly(poly.Int(1)), Poly(poly.Int(2))))
			if cut {
				cancel()
				require.ErrorIs(t, rows.Row(Poly(poly.Int(3)), Poly(long)), context.Canceled)
			}
			require.NoError(t, rows.Close())
			return text.String()
		}
		// SageMath may still be told of the variables of the lost row.
		assert.True(t, strings.HasSuffix(table(true), table(false)), table(true))
	}
}
