package results

import (
	"bufio"
	"bytes"
	"container/heap"
	"context"
	"errors"
	"fmt"
	"io"
	"os"
	"strings"

	"github.com/schubkit/schubkit/internal/budget"
)

// tailBytes is how much of the end of a shard is searched for its totals.
const tailBytes = 4096

// Merge writes to out the file that one run would have written, given the files of all its shards
// in any order. It holds one row of each at a time. If shards are missing, repeated, unfinished or
// from another question, it writes nothing, and its error names each of them.
func Merge(ctx context.Context, out io.Writer, shards []string) (Header, Totals, error) {
	all, h, err := openShards(shards)
	defer all.close()
	if err != nil {
		return h, Totals{}, err
	}
	// The buffer keeps its first error for the calls that follow.
	buffer := bufio.NewWriterSize(out, flushBytes)
	_, _ = buffer.Write(h.line())
	totals, err := all.join(ctx, func(row Row) error {
		_, err := buffer.Write(row.appendTo(buffer.AvailableBuffer()))
		return err
	})
	if err != nil {
		return h, totals, err
	}
	_, _ = buffer.Write(totals.appendEnd(nil))
	return h, totals, buffer.Flush()
}

// MergeFile is like [Merge], but writes the file at path, which it treats as [Job.Run] does.
func MergeFile(ctx context.Context, path string, mode Mode, shards []string) (Header, Totals, error) {
	all, h, err := openShards(shards)
	defer all.close()
	if err != nil {
		return h, Totals{}, err
	}
	if target, err := os.Stat(path); err == nil {
		for _, s := range all {
			if os.SameFile(target, s.info) {
				return h, Totals{}, fmt.Errorf("%s is one of the shards: write the result to another file", path)
			}
		}
	}
	w, err := openFile(ctx, path, mode, h, func(Row) error { return nil })
	if err != nil {
		return h, Totals{}, err
	}
	if w.finished {
		return h, w.totals, w.close(true)
	}
	// The weight of the items up to a row is not known here, so no bookmark is kept.
	start := w.totals.Items
	w.counted, w.saved = false, nil
	if err := w.restore(); err != nil {
		return h, Totals{}, errors.Join(err, w.close(false))
	}
	totals, err := all.join(ctx, func(row Row) error {
		if row.At < start {
			return nil
		}
		return w.add(row, 0)
	})
	if err == nil && totals.Rows != w.totals.Rows {
		err = fmt.Errorf("%s and the shards disagree on the rows that both hold", path)
	}
	w.totals = totals
	if closeErr := w.close(err == nil); closeErr != nil {
		err = closeErr
	}
	return h, totals, err
}

// A source is the file of one shard.
type source struct {
	*Reader
	f        *os.File
	info     os.FileInfo
	finished bool
	row      Row // the next to be merged
}

func openSource(path string) (_ *source, err error) {
	s := new(source)
	if s.info, err = os.Stat(path); err != nil {
		return nil, fmt.Errorf("%s: %w", path, errors.Unwrap(err))
	} else if !s.info.Mode().IsRegular() {
		return nil, fmt.Errorf("%s: it is not a regular file", path)
	}
	if s.f, err = os.Open(path); err != nil {
		return nil, err
	}
	if s.Reader, err = NewReader(s.f); err != nil {
		return nil, errors.Join(fmt.Errorf("%s: %w", path, err), s.f.Close())
	}
	tail := make([]byte, min(s.info.Size(), tailBytes))
	n, _ := s.f.ReadAt(tail, s.info.Size()-int64(len(tail))) // a file that has shrunk is unfinished
	tail = bytes.TrimSpace(tail[:n])
	last, ok := parseBody(tail[bytes.LastIndexByte(tail, '\n')+1:])
	s.finished = ok && last.isEnd()
	return s, nil
}

// sources is a heap, by the position of the next row.
type sources []*source

func (s sources) Len() int           { return len(s) }
func (s sources) Less(i, j int) bool { return s[i].row.At < s[j].row.At }
func (s sources) Swap(i, j int)      { s[i], s[j] = s[j], s[i] }
func (s *sources) Push(x any)        { *s = append(*s, x.(*source)) }

func (s *sources) Pop() any {
	last := (*s)[len(*s)-1]
	*s = (*s)[:len(*s)-1]
	return last
}

func (s sources) close() {
	for _, each := range s {
		_ = each.f.Close() // it was only read
	}
}

// openShards opens the files, checks that they make up one run, and returns the header of that run.
func openShards(paths []string) (all sources, h Header, err error) {
	if len(paths) == 0 {
		return nil, h, errors.New("there is no shard to merge")
	}
	var faults []error
	for _, path := range paths {
		if s, err := openSource(path); err != nil {
			faults = append(faults, err)
		} else {
			all = append(all, s)
		}
	}
	if len(all) > 0 {
		model := all.commonest()
		h.Question, faults = model.Question, append(faults, all.faults(model)...)
	}
	if faults != nil {
		err = fmt.Errorf("the shards cannot be merged:\n%w", errors.Join(faults...))
	}
	return all, h, err
}

// commonest returns a header with the question and the number of shards that most files have.
func (s sources) commonest() (model Header) {
	votes, most := map[string]int{}, 0
	for _, each := range s {
		h := each.header
		h.Shard.Index = 0
		key := string(h.line())
		if votes[key]++; votes[key] > most {
			model, most = h, votes[key]
		}
	}
	return model
}

func (s sources) faults(model Header) (faults []error) {
	n := max(model.Shard.Of, 1)
	holders := make([]*source, n+1)
	for _, each := range s {
		name, shard := each.f.Name(), each.header.Shard
		index := max(shard.Index, 1)
		switch err := each.header.Check(Header{Question: model.Question, Shard: shard}); {
		case err != nil:
			faults = append(faults, fmt.Errorf("%s: %w", name, err))
		case max(shard.Of, 1) != n:
			faults = append(faults, fmt.Errorf("%s: it holds shard %v, but the run has %d shards", name, shard, n))
		case holders[index] != nil:
			faults = append(faults, fmt.Errorf("shard %v is repeated: in %s and in %s", shard, holders[index].f.Name(), name))
		default:
			if holders[index] = each; !each.finished {
				faults = append(faults, fmt.Errorf("%s: shard %v: %w", name, shard, ErrUnfinished))
			}
		}
	}
	var gaps []string
	for i := 1; i <= n; i++ {
		first := i
		for i <= n && holders[i] == nil {
			i++
		}
		if i == first+1 {
			gaps = append(gaps, fmt.Sprintf("shard %d/%d is missing", first, n))
		} else if i > first {
			gaps = append(gaps, fmt.Sprintf("shards %d/%d to %d/%[2]d are missing", first, n, i-1))
		}
	}
	if gaps != nil {
		faults = append(faults, errors.New(strings.Join(gaps, "\n")))
	}
	return faults
}

// join calls emit with the rows of all shards in order, and adds up their totals.
func (s sources) join(ctx context.Context, emit func(Row) error) (totals Totals, err error) {
	var live sources
	advance := func(each *source) (more bool, err error) {
		if each.row, err = each.Next(); err != nil && !errors.Is(err, io.EOF) {
			return false, fmt.Errorf("%s: %w", each.f.Name(), err)
		}
		return err == nil, budget.Ended(ctx)
	}
	for _, each := range s {
		if more, err := advance(each); err != nil {
			return totals, err
		} else if more {
			heap.Push(&live, each)
		}
	}
	for len(live) > 0 {
		if err := emit(live[0].row); err != nil {
			return totals, err
		}
		switch more, err := advance(live[0]); {
		case err != nil:
			return totals, err
		case more:
			heap.Fix(&live, 0)
		default:
			heap.Pop(&live)
		}
	}
	totals = s[0].totals
	for _, each := range s[1:] {
		if each.totals.Items != totals.Items {
			return totals, fmt.Errorf("%s and %s ran over different sets, of %d and %d items", s[0].f.Name(), each.f.Name(), totals.Items, each.totals.Items)
		}
		totals.Checked += each.totals.Checked
		totals.Rows += each.totals.Rows
	}
	return totals, nil
}
