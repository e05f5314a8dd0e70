package cli

import (
	"context"
	"slices"
	"strconv"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/schubkit/schubkit/internal/output"
	"github.com/schubkit/schubkit/verify"
)

func TestAReportEndsWithTheSmallestCounterexample(t *testing.T) {
	failure := func(_ context.Context, n int) (*output.Failure, error) {
		return shownFailure(&verify.Failure{Case: strconv.Itoa(n), Left: "x", Right: "y"}), nil
	}
	report := func(format int, first bool) string {
		var text strings.Builder
		j := &job{format: &output.Formats[format], out: output.NewWriter(t.Context(), &text)}
		require.ErrorIs(t, check[int]{
			sweepPlan: sweepPlan[int, *output.Failure]{items: slices.Values([]int{7}), name: strconv.Itoa, compute: failure},
			weight:    func(int) int64 { return 1 },
			smallest:  func(ctx context.Context) (*output.Failure, error) { return failure(ctx, 2) },
		}.run(t.Context(), j, first), errFalse)
		require.NoError(t, j.out.Flush())
		return text.String()
	}
	assert.Contains(t, report(0, false), "the smallest counterexample:\nfalse at case = 2\n  left  = x\n  right = y\nfalse in 1 of 1 case\n")
	assert.Contains(t, report(1, false), `"checked":1,"smallest":{"index":["2"],"for":{"case":"2"},"left":"x","right":"y"}}`)
	assert.Contains(t, report(2, false), "The smallest counterexample:")
	assert.NotContains(t, report(0, true), "smallest")
}
