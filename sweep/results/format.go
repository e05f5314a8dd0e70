package results

import (
	"encoding/json"
	"errors"
	"fmt"
	"hash/crc32"
	"maps"
	"slices"
	"strconv"
	"strings"

	"github.com/schubkit/schubkit/sweep"
)

// formatVersion is the version of the format that this package writes, and the newest that it reads.
const formatVersion = 1

const formatName = "schubkit-results"

// ErrUnfinished is wrapped by the error for a file that ends before its totals.
var ErrUnfinished = errors.New("the run is unfinished")

// A Question is what was asked: all that the results depend on, and nothing else.
type Question struct {
	_ struct{} // literals name their fields, so that more can be added

	// Command is "table" or "verify" for the command schub. Another program gives its own name.
	Command string   `json:"command"`
	Args    []string `json:"args,omitempty"`
	// Options holds the values of each option, in order.
	Options map[string][]string `json:"options,omitempty"`
}

// Equal reports whether q and r are the same question, to the letter.
func (q Question) Equal(r Question) bool {
	return string(Header{Question: q}.line()) == string(Header{Question: r}.line())
}

// String returns q in the manner of a command line, for a message.
func (q Question) String() string {
	show := func(word string) string {
		if word == "" || strings.ContainsFunc(word, func(r rune) bool { return r < '-' || r > '~' }) {
			return strconv.Quote(word)
		}
		return word
	}
	words := []string{show(q.Command)}
	for _, arg := range q.Args {
		words = append(words, show(arg))
	}
	for _, name := range slices.Sorted(maps.Keys(q.Options)) {
		for _, v := range q.Options[name] {
			words = append(words, "--"+show(name)+"="+show(v))
		}
	}
	return strings.Join(words, " ")
}

// A Header is the first line of a file.
type Header struct {
	_ struct{} // literals name their fields, so that more can be added

	Question Question `json:"question"`
	// Shard is zero in the file of a whole run.
	Shard sweep.Shard `json:"shard,omitzero"`
}

type headerLine struct {
	Format  string `json:"format"`
	Version int    `json:"version"`
	Header
}

func (h Header) line() []byte {
	if h.Shard.Of == 1 {
		h.Shard = sweep.Shard{}
	}
	var b strings.Builder
	encoder := json.NewEncoder(&b)
	encoder.SetEscapeHTML(false)
	_ = encoder.Encode(headerLine{formatName, formatVersion, h}) // strings and integers always encode
	return []byte(b.String())
}

// Check returns an error, which says how they differ, unless h has the question and shard of want.
func (h Header) Check(want Header) error {
	switch {
	case !h.Question.Equal(want.Question):
		return fmt.Errorf("it answers another question: %v, not %v", h.Question, want.Question)
	case h.Shard.String() != want.Shard.String():
		return fmt.Errorf("it holds shard %v, not %v", h.Shard, want.Shard)
	}
	return nil
}

// A Row is the result for one item.
type Row struct {
	_ struct{} // literals name their fields, so that more can be added

	// At is the position of the item in the whole set, counting from 0.
	At int64
	// Data is what [Job.Compute] returned for it.
	Data json.RawMessage
}

const rowPrefix, rowInfix = `{"at":`, `,"row":`

func (r Row) appendTo(b []byte) []byte {
	b = strconv.AppendInt(append(b, rowPrefix...), r.At, 10)
	return append(append(append(b, rowInfix...), r.Data...), "}\n"...)
}

// Totals say how far a run has come.
type Totals struct {
	_ struct{} // literals name their fields, so that more can be added

	// Items is the number of items of the whole set that lie behind, those of other shards included.
	Items int64
	// Checked is the total weight of the items that were computed.
	Checked int64
	// Rows is the number of items that have a row.
	Rows int64
	// Stopped is set if the run ended at its first row, as it was asked to.
	Stopped bool
}

const statusComplete, statusStopped = "complete", "stopped"

// appendEnd appends the last line. It is longer than any earlier bookmark, and so covers it.
func (t Totals) appendEnd(b []byte) []byte {
	status := statusComplete
	if t.Stopped {
		status = statusStopped
	}
	return fmt.Appendf(b, `{"items":%d,"checked":%d,"rows":%d,"status":%q}`+"\n", t.Items, t.Checked, t.Rows, status)
}

// appendBookmark appends what ends an unfinished file. A write over it may be cut short. As it
// has no newline, the mixture that is left cannot pass for a row, and the checksum keeps it from
// passing for a bookmark.
func (t Totals) appendBookmark(b []byte) []byte {
	return fmt.Appendf(b, `{"items":%d,"checked":%d,"crc":"%s"}`, t.Items, t.Checked, t.checksum())
}

func (t Totals) checksum() string {
	return fmt.Sprintf("%08x", crc32.ChecksumIEEE(fmt.Appendf(nil, "%d %d %d", t.Items, t.Checked, t.Rows)))
}
