package cli

import (
	"bytes"
	"math/big"
	"os"
	"slices"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
)

func TestProgressText(t *testing.T) {
	assert.Equal(t, "3000 of 63000 (4%), 500/s, 2m0s left", progressText(2000, 1000, big.NewInt(63000), 2*time.Second))
	assert.Equal(t, "1 of 1001 (0%), 0.00278/s, 4 days left", progressText(0, 1, big.NewInt(1001), 6*time.Minute))
	assert.Equal(t, "7 done, 3.5/s", progressText(0, 7, nil, 2*time.Second))
	assert.Equal(t, "5 of 10 (50%)", progressText(5, 0, big.NewInt(10), time.Second))
	assert.Equal(t, "9 of 9.33e+157 (0%), 9/s, over 1000 years left", progressText(0, 9, new(big.Int).MulRange(1, 100), time.Second))
	assert.Equal(t, big.NewInt(3), countByListing(slices.Values([]int{4, 5, 6}))(t.Context()))
}

func TestStatusLineKeepsOutOfTheOutput(t *testing.T) {
	var screen bytes.Buffer
	s := &statusLine{out: &screen, terminal: &screen, shared: true, columns: func() int { return 5 }}
	s.show("1 done")
	_, _ = s.Write([]byte("half"))
	s.show("2 done")
	_, _ = s.Write([]byte(" a line\n"))
	s.show("3")
	s.show("")
	assert.Equal(t, "\r1 do\r\r    \rhalf a line\n\r3\r\r \r", screen.String())
}

func TestNoProgressInAPipe(t *testing.T) {
	r, w, err := os.Pipe()
	require.NoError(t, err)
	assert.Nil(t, newStatusLine(w, w))
	require.NoError(t, r.Close())
	require.NoError(t, w.Close())
}
