package cli

import (
	"io"
	"testing"

	"github.com/stretchr/testify/require"
)

func benchmarkCommand(b *testing.B, args ...string) {
	b.Helper()
	for b.Loop() {
		root := rootCommand()
		root.SetArgs(args)
		root.SetOut(io.Discard)
		require.NoError(b, root.Execute())
	}
}

// A row of these tables needs no computing, so its time is the command's own. There are 40,320 rows.
func BenchmarkTableRows(b *testing.B) {
	for _, flag := range []string{"--summary", "--format=text", "--format=json"} {
		b.Run(flag[2:], func(b *testing.B) { benchmarkCommand(b, "table", "S", "--n=8", "--to=S", flag) })
	}
}

// The polynomial has 1,200,949 terms. The summary shows the time to compute it.
func BenchmarkPrint(b *testing.B) {
	for _, flag := range []string{"--summary", "--format=text", "--format=json"} {
		b.Run(flag[2:], func(b *testing.B) { benchmarkCommand(b, "eval", "S[1,3,2,11,10,9,8,7,6,5,4]", flag) })
	}
}

// The same 35,696 rows, from the family and from an expression.
func BenchmarkTypedSweep(b *testing.B) {
	b.Run("family", func(b *testing.B) { benchmarkCommand(b, "table", "InvF", "--n=11") })
	b.Run("typed", func(b *testing.B) { benchmarkCommand(b, "table", "--for=y in involutions(11)", "InvF[y]") })
}

// The 40,320 polynomials have 93 terms on average.
func BenchmarkSmallPolynomials(b *testing.B) {
	benchmarkCommand(b, "table", "S", "--n=8", "--to=x", "--summary")
}
