package results

import (
	"bufio"
	"bytes"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"math"
	"strconv"
)

const (
	readBytes = 32 << 10
	// maxHeader bounds the first line, so that a wrong file is not read whole.
	maxHeader = 16 << 20
)

// A Reader reads a result file, and holds one line of it at a time.
// It passes over a byte-order mark, carriage returns and blank lines.
type Reader struct {
	in     *bufio.Reader
	header Header
	totals Totals
	err    error // what Next returns from now on

	long   []byte // holds a line that is longer than the buffer
	number int64  // of the last line read
	offset int64  // of the next byte
	// sound is the length of the header and the whole rows read.
	sound int64
	// counted is set when totals.Checked is known.
	counted bool
	// closed is set when the totals have been read with their newline.
	closed bool
}

// NewReader reads the header. It refuses a format newer than the one this release writes.
func NewReader(in io.Reader) (*Reader, error) {
	r := &Reader{in: bufio.NewReaderSize(in, readBytes)}
	text, whole, err := r.line(maxHeader)
	if errors.Is(err, io.EOF) {
		return nil, fmt.Errorf("%w: the file is empty", ErrUnfinished)
	} else if err != nil {
		return nil, err
	}
	if bytes.HasPrefix(text, []byte("\xff\xfe")) || bytes.HasPrefix(text, []byte("\xfe\xff")) {
		return nil, errors.New("it is in UTF-16, and a result file is in UTF-8: save it so")
	}
	var kind struct {
		Format  string
		Version int
	}
	var h headerLine
	switch err := json.Unmarshal(text, &kind); {
	case err != nil && bytes.Contains(text, []byte("}\r{")):
		return nil, errors.New("its lines end in a carriage return alone: save it with line feeds")
	case err != nil && !whole && bytes.HasPrefix(text, []byte(`{"format":"`+formatName)):
		return nil, fmt.Errorf("%w: its first line is cut short", ErrUnfinished)
	case err != nil || kind.Format != formatName || kind.Version < 1:
		return nil, fmt.Errorf("it is not a result file: line %d is not the header that --out writes", r.number)
	case kind.Version > formatVersion:
		return nil, fmt.Errorf("it is in format %d, and this release reads up to format %d: use a newer schubkit", kind.Version, formatVersion)
	}
	if err := errors.Join(json.Unmarshal(text, &h), h.Shard.Check()); err != nil {
		return nil, r.damaged(err.Error())
	}
	r.header = h.Header
	if whole {
		r.sound = r.offset
	}
	return r, nil
}

// Header returns the first line.
func (r *Reader) Header() Header { return r.header }

// Totals returns the totals, once [Reader.Next] has returned io.EOF. After [ErrUnfinished] they are
// those of the bookmark; if there is none, Checked is 0.
func (r *Reader) Totals() Totals { return r.totals }

// Next returns the next row, whose Data is valid until the next call. After the last row it returns
// io.EOF if the run was finished, and otherwise [ErrUnfinished]. Any other error names the line.
func (r *Reader) Next() (row Row, err error) {
	if r.err == nil {
		row, r.err = r.next()
	}
	return row, r.err
}

// bodyLine has the fields of every line after the first.
type bodyLine struct {
	At                   *int64
	Row                  json.RawMessage
	Items, Checked, Rows int64
	Status, CRC          string
}

func (l bodyLine) isEnd() bool { return l.Status == statusComplete || l.Status == statusStopped }

func parseBody(text []byte) (l bodyLine, ok bool) {
	// A row as it was written needs no decoding.
	if rest, ok := bytes.CutPrefix(text, []byte(rowPrefix)); ok {
		digits, rest, _ := bytes.Cut(rest, []byte(rowInfix))
		data, closed := bytes.CutSuffix(rest, []byte("}"))
		if at, err := strconv.ParseInt(string(digits), 10, 64); err == nil && closed && json.Valid(data) {
			return bodyLine{At: &at, Row: data}, true
		}
	}
	ok = json.Unmarshal(text, &l) == nil
	return l, ok
}

func (r *Reader) next() (Row, error) {
	text, whole, err := r.line(math.MaxInt)
	if errors.Is(err, io.EOF) {
		return Row{}, ErrUnfinished
	} else if err != nil {
		return Row{}, err
	}
	l, ok := parseBody(text)
	if ok && whole && l.At != nil && l.Row != nil {
		switch at := *l.At; {
		case at < r.totals.Items || at == math.MaxInt64:
			return Row{}, r.damaged("the row is repeated or out of order")
		case !r.header.Shard.Has(at):
			return Row{}, r.damaged("the row belongs to another shard")
		}
		r.totals.Items, r.sound = *l.At+1, r.offset
		r.totals.Rows++
		return Row{At: *l.At, Data: l.Row}, nil
	}
	return Row{}, r.last(l, ok, whole)
}

// last takes a line that is no row, and so must end the file.
func (r *Reader) last(l bodyLine, parsed, whole bool) error {
	misplaced := r.damaged("it is not a row, yet more lines follow")
	t := Totals{Items: l.Items, Checked: l.Checked, Rows: r.totals.Rows, Stopped: l.Status == statusStopped}
	plausible := parsed && t.Items >= r.totals.Items && t.Checked >= 0
	if parsed && l.isEnd() && (!plausible || l.Rows != t.Rows) {
		return r.damaged(fmt.Sprintf("it counts %d rows among %d items, but the file has %d rows up to item %d", l.Rows, l.Items, t.Rows, r.totals.Items))
	}
	if _, _, err := r.line(math.MaxInt); err == nil {
		return misplaced
	} else if !errors.Is(err, io.EOF) {
		return err
	}
	if plausible && (l.isEnd() || l.CRC == t.checksum()) {
		if r.totals, r.counted = t, true; l.isEnd() {
			r.closed = whole
			return io.EOF
		}
	}
	return ErrUnfinished
}

func (r *Reader) damaged(why string) error {
	return fmt.Errorf("line %d is damaged: %s", r.number, why)
}

// line returns the next line that is not blank, and whether it has its newline.
// A line of more than about limit bytes is cut short.
func (r *Reader) line(limit int) (text []byte, whole bool, err error) {
	for len(text) == 0 {
		if err != nil {
			return nil, false, err
		}
		text, err = r.in.ReadSlice('\n')
		if errors.Is(err, bufio.ErrBufferFull) {
			r.long = append(r.long[:0], text...)
			for errors.Is(err, bufio.ErrBufferFull) && len(r.long) < limit {
				text, err = r.in.ReadSlice('\n')
				r.long = append(r.long, text...)
			}
			text = r.long
		}
		if err != nil && !errors.Is(err, io.EOF) && !errors.Is(err, bufio.ErrBufferFull) {
			return nil, false, err
		}
		r.offset += int64(len(text))
		if r.number++; r.number == 1 {
			text = bytes.TrimPrefix(text, []byte("\ufeff"))
		}
		text = bytes.TrimSpace(text)
	}
	return text, err == nil, nil
}
