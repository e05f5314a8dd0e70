package results

import (
	"bytes"
	"encoding/json"
	"errors"
	"io"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
)

const (
	plainFile = `{"format":"schubkit-results","version":1,"question":{"command":"squares","args":["4"],"options":{"a":["b"]}}}
{"at":1,"row":1}
{"at":3,"row":{"square":[9]}}
{"items":4,"checked":4,"rows":2,"status":"complete"}
`
	shardFile = `{"format":"schubkit-results","version":1,"question":{"command":"squares"},"shard":{"index":1,"of":2}}
{"at":0,"row":0}
`
)

// rewrite reads a file, and writes again what it has read.
func rewrite(text []byte) ([]byte, error) {
	r, err := NewReader(bytes.NewReader(text))
	if err != nil {
		return nil, err
	}
	for out := r.Header().line(); ; {
		row, err := r.Next()
		if errors.Is(err, io.EOF) {
			return r.Totals().appendEnd(out), nil
		} else if err != nil {
			return out, err
		}
		out = row.appendTo(out)
	}
}

func TestReaderTakesFilesThatOtherToolsSaved(t *testing.T) {
	for _, text := range []string{
		plainFile, "\ufeff" + plainFile, strings.TrimSpace(plainFile),
		strings.ReplaceAll(plainFile, "\n", "\r\n"), strings.ReplaceAll(plainFile, "\n", " \n\n"),
		strings.Replace(plainFile, `{"at":1,"row":1}`, `{"row": 1, "at": 1}`, 1),
	} {
		got, err := rewrite([]byte(text))
		require.NoError(t, err)
		assert.Equal(t, plainFile, string(got))
	}
}

func TestReaderTakesALongRow(t *testing.T) {
	text := strings.Replace(plainFile, "9", strings.Repeat("9", 3*readBytes), 1)
	got, err := rewrite([]byte(text))
	require.NoError(t, err)
	assert.Equal(t, text, string(got))
}

// FuzzReader checks that what is read can be written, and then reads the same.
func FuzzReader(f *testing.F) {
	f.Add([]byte(plainFile))
	f.Add(Totals{Items: 5, Checked: 3, Rows: 1}.appendBookmark([]byte(shardFile)))
	f.Fuzz(func(t *testing.T, text []byte) {
		once, err := rewrite(text)
		if once == nil {
			return
		}
		for line := range bytes.Lines(once) {
			require.True(t, json.Valid(line), "%q", line)
		}
		twice, errAgain := rewrite(once)
		require.Equal(t, string(once), string(twice))
		require.Equal(t, err == nil, errAgain == nil)
	})
}

func TestCarriageReturnsAloneAreNotTakenForAnUnfinishedRun(t *testing.T) {
	_, err := NewReader(bytes.NewReader(bytes.ReplaceAll([]byte(plainFile), []byte("\n"), []byte("\r"))))
	assert.ErrorContains(t, err, "carriage return")
}
