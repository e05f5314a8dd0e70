package results

import (
	"bytes"
	"context"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
	"sync"
	"time"

	"github.com/schubkit/schubkit/internal/budget"
)

// A Mode says what becomes of a file that exists. In every mode a missing file is made, and one
// that another run is writing is refused.
type Mode int

// The modes.
const (
	// Create refuses the file, with an error that wraps fs.ErrExist.
	Create Mode = iota
	// Resume completes the file, if it has the same header.
	Resume
	// Overwrite starts the file afresh.
	Overwrite
)

const (
	// flushBytes and flushDelay bound the work that a killed process loses.
	flushBytes = 64 << 10
	flushDelay = 200 * time.Millisecond
	// syncDelay bounds the work that a power cut loses.
	syncDelay = 30 * time.Second
)

var errBusy = errors.New("another process is writing it")

// A file is a result file that is open for writing, and locked until it is closed.
type file struct {
	f *os.File
	// finished is set if the file has its last line.
	finished bool

	mu     sync.Mutex
	totals Totals
	// counted is set if totals.Checked is known, so that a bookmark can be written.
	counted bool
	end     int64  // of the lines on disk
	saved   []byte // the bookmark that follows them
	pending []byte // lines that are not on disk
	err     error  // of the first write that failed
}

// openFile opens a file for the given header, and calls earlier with each row that it keeps.
func openFile(ctx context.Context, path string, mode Mode, h Header, earlier func(Row) error) (*file, error) {
	if info, err := os.Stat(path); err == nil && !info.Mode().IsRegular() {
		return nil, fmt.Errorf("cannot write %s: it is not a regular file", path)
	}
	flags := os.O_RDWR | os.O_CREATE
	if mode != Resume && mode != Overwrite {
		flags |= os.O_EXCL
	}
	f, err := os.OpenFile(path, flags, 0o666)
	if errors.Is(err, fs.ErrExist) {
		return nil, fmt.Errorf("%s: %w", path, fs.ErrExist)
	} else if err != nil {
		return nil, err
	}
	w, verb := &file{f: f, counted: true}, "write"
	// Even a file that was just made is read, as another run may have had it before the lock.
	if err = lock(f); err == nil && mode != Overwrite {
		verb, err = "resume", w.recover(ctx, h, earlier)
	}
	if err == nil && w.end == 0 {
		w.pending, err = h.line(), f.Truncate(0)
	}
	if err != nil {
		return nil, errors.Join(fmt.Errorf("cannot %s %s: %w", verb, path, err), f.Close())
	}
	return w, nil
}

// recover finds how far the file has come, and cuts off a line that was half written.
func (w *file) recover(ctx context.Context, h Header, earlier func(Row) error) error {
	want := h.line()
	start := make([]byte, len(want))
	if n, err := w.f.ReadAt(start, 0); errors.Is(err, io.EOF) && bytes.HasPrefix(want, start[:n]) {
		return nil
	}
	r, err := NewReader(w.f)
	if err != nil {
		return err
	}
	if err = r.Header().Check(h); err != nil {
		return err
	}
	for err == nil {
		var row Row
		if row, err = r.Next(); err == nil {
			if err = budget.Ended(ctx); err == nil {
				err = earlier(row)
			}
		}
	}
	if r.err == nil || !errors.Is(err, io.EOF) && !errors.Is(err, ErrUnfinished) {
		return err
	}
	w.totals, w.end, w.finished = r.totals, r.sound, r.closed
	w.counted = r.counted || r.totals.Items == 0
	if w.finished || w.end == 0 {
		return nil
	}
	if r.counted {
		w.saved = w.totals.appendBookmark(nil)
	}
	return w.restore()
}

// restore makes the file end in the last bookmark that was saved.
func (w *file) restore() error {
	_, err := w.f.WriteAt(w.saved, w.end)
	return errors.Join(err, w.f.Truncate(w.end+int64(len(w.saved))))
}

// add records one more item, with its row unless that has no data.
func (w *file) add(row Row, weight int64) error {
	w.mu.Lock()
	defer w.mu.Unlock()
	w.totals.Items = row.At + 1
	w.totals.Checked += weight
	if row.Data != nil {
		w.totals.Rows++
		if w.pending = row.appendTo(w.pending); len(w.pending) >= flushBytes {
			w.flush()
		}
	}
	return w.err
}

// flush writes the pending lines and a new bookmark over the old one. The caller holds the mutex.
func (w *file) flush() {
	lines := len(w.pending)
	if w.counted && !w.finished {
		w.pending = w.totals.appendBookmark(w.pending)
	}
	if w.err == nil && !bytes.Equal(w.pending, w.saved) {
		if _, w.err = w.f.WriteAt(w.pending, w.end); w.err == nil {
			w.end += int64(lines)
			w.saved = append(w.saved[:0], w.pending[lines:]...)
		} else {
			_ = w.restore() // the file can be resumed without its bookmark too
		}
	}
	w.pending = w.pending[:0]
}

// keepFlushed flushes w from time to time, until stop is called.
func (w *file) keepFlushed() (stop func()) {
	var group sync.WaitGroup
	done := make(chan struct{})
	group.Go(func() {
		flushes, syncs := time.Tick(flushDelay), time.Tick(syncDelay)
		for {
			select {
			case <-done:
				return
			case <-flushes:
				w.mu.Lock()
				w.flush()
				w.mu.Unlock()
			case <-syncs:
				err := w.f.Sync()
				w.mu.Lock()
				if w.err == nil {
					w.err = err
				}
				w.mu.Unlock()
			}
		}
	})
	return func() {
		close(done)
		group.Wait()
	}
}

// close writes what is pending, with the last line if the run is complete, and gives up the lock.
func (w *file) close(complete bool) error {
	if !w.finished {
		if w.finished = complete; complete {
			w.pending = w.totals.appendEnd(w.pending)
		}
		if w.flush(); w.err == nil {
			w.err = w.f.Sync()
		}
	}
	if err := w.f.Close(); w.err == nil {
		return err
	}
	return w.err
}
