package output

import (
	"context"
	"fmt"
	"io"
	"sync"
	"time"

	"github.com/schubkit/schubkit/internal/budget"
)

const (
	// spillBytes is how much a writer gathers before it writes.
	spillBytes = 64 << 10
	// spillDelay is how long rows are gathered, so that slow ones show as they come.
	spillDelay = 100 * time.Millisecond
	// keepBytes is the largest buffer that is kept for another row.
	keepBytes = 1 << 20
)

// A Writer gathers text. A format appends to its buffer, and calls spill often.
type Writer struct {
	buf     []byte
	ctx     context.Context
	sink    io.Writer // nil if all stays in the buffer
	flushed time.Time
	// spillAt is the length of the buffer at which spill has work to do.
	spillAt int
}

// NewWriter returns a writer to sink. Printing to it aborts if ctx ends or a write fails.
func NewWriter(ctx context.Context, sink io.Writer) *Writer {
	return &Writer{ctx: ctx, sink: sink, spillAt: spillBytes}
}

var buffers = sync.Pool{New: func() any { return new(Writer) }}

// NewBuffer returns a writer that keeps its text, under the memory limit of ctx, for [Writer.Take].
func NewBuffer(ctx context.Context) *Writer {
	w := buffers.Get().(*Writer)
	w.buf, w.ctx, w.spillAt = w.buf[:0], ctx, spillBytes
	return w
}

// Take prints the text of a writer from [NewBuffer], which must not be used again.
func (w *Writer) Take(row *Writer) error {
	if len(row.buf) >= spillBytes {
		if err := w.Flush(); err != nil {
			return err
		}
		if err := w.write(row.buf); err != nil {
			return err
		}
	} else {
		w.buf = append(w.buf, row.buf...)
	}
	if cap(row.buf) <= keepBytes {
		buffers.Put(row)
	}
	if len(w.buf) >= spillBytes || time.Since(w.flushed) >= spillDelay {
		return w.Flush()
	}
	return nil
}

// Flush writes out all that w has gathered.
func (w *Writer) Flush() error {
	text := w.buf
	w.buf, w.spillAt, w.flushed = w.buf[:0], spillBytes, time.Now()
	return w.write(text)
}

func (w *Writer) write(text []byte) error {
	if len(text) == 0 {
		return nil
	}
	if _, err := w.sink.Write(text); err != nil {
		return fmt.Errorf("cannot write the output: %w", err)
	}
	return nil
}

// Write prints text. It returns no error, as it aborts instead.
func (w *Writer) Write(text []byte) (int, error) {
	w.buf = append(w.buf, text...)
	w.spill()
	return len(text), nil
}

func (w *Writer) text(s string) { w.buf = append(w.buf, s...) }

// spill keeps a long result within the limits.
func (w *Writer) spill() {
	if len(w.buf) >= w.spillAt {
		w.spillNow()
	}
}

func (w *Writer) spillNow() {
	m := budget.From(w.ctx)
	m.Poll()
	if w.sink == nil {
		w.buf = budget.Grow(m, w.buf, 2*spillBytes)
	} else if err := w.Flush(); err != nil {
		budget.Abort(err)
	}
	w.spillAt = len(w.buf) + spillBytes
}
