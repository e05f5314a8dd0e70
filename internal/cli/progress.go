package cli

import (
	"context"
	"fmt"
	"io"
	"io/fs"
	"iter"
	"math/big"
	"os"
	"sync"
	"sync/atomic"
	"time"

	"golang.org/x/term"

	"github.com/schubkit/schubkit/sweep"
)

const (
	// Progress shows after quietTime, and is then redrawn after each redrawTime.
	quietTime  = time.Second
	redrawTime = 250 * time.Millisecond
	// countTime is how long a set is listed to learn its size.
	countTime = 3 * time.Second
)

// A statusLine is the last line of a terminal. It is a writer to standard output,
// which takes the line away first if the two share the terminal.
type statusLine struct {
	out, terminal io.Writer
	shared        bool
	columns       func() int

	mu    sync.Mutex
	width int  // of the text that is showing
	held  bool // set while the output is in the middle of a line
}

// newStatusLine returns nil unless errs is a terminal and out is no pipe.
func newStatusLine(out, errs io.Writer) *statusLine {
	terminal, ok := errs.(*os.File)
	if !ok || !term.IsTerminal(int(terminal.Fd())) || os.Getenv("TERM") == "dumb" {
		return nil
	}
	s := &statusLine{out: out, terminal: terminal, columns: func() int {
		if columns, _, err := term.GetSize(int(terminal.Fd())); err == nil && columns > 0 {
			return columns
		}
		return 80
	}}
	if f, ok := out.(*os.File); ok {
		if info, err := f.Stat(); err == nil && info.Mode()&(fs.ModeNamedPipe|fs.ModeSocket) != 0 {
			return nil
		}
		s.shared = term.IsTerminal(int(f.Fd()))
	}
	return s
}

func (s *statusLine) Write(text []byte) (int, error) {
	if s.shared && len(text) > 0 {
		s.mu.Lock()
		defer s.mu.Unlock()
		s.draw("")
		s.held = text[len(text)-1] != '\n'
	}
	return s.out.Write(text)
}

// show replaces the line with text, which is ASCII.
func (s *statusLine) show(text string) {
	s.mu.Lock()
	defer s.mu.Unlock()
	if !s.held {
		s.draw(text[:min(len(text), s.columns()-1)])
	}
}

func (s *statusLine) draw(text string) {
	if s.width > 0 || text != "" {
		fmt.Fprintf(s.terminal, "\r%-*s\r", s.width, text)
	}
	s.width = len(text)
}

// watch shows the progress of a sweep until stop is called. The function total is as in sweepPlan.
func (j *job) watch(ctx context.Context, total func(context.Context) *big.Int) (_ *sweep.Progress, stop func()) {
	status := j.sweep.status
	if status == nil {
		return nil, func() {}
	}
	var (
		progress sweep.Progress
		share    atomic.Pointer[big.Int]
		group    sync.WaitGroup
	)
	ctx, cancel := context.WithCancel(ctx)
	counter := time.AfterFunc(quietTime/2, func() {
		// A set that cannot be counted is shown without a total, and the sweep meets the error itself.
		_ = guarded(func() error {
			if total == nil {
				return nil
			}
			if n := total(ctx); n != nil {
				share.Store(new(big.Int).Div(n, big.NewInt(int64(max(j.sweep.shard.Of, 1)))))
			}
			return nil
		})
	})
	group.Go(func() {
		defer status.show("")
		// The rate leaves out the time taken to pass over what an earlier run did.
		start, earlier := time.Now(), int64(0)
		for ticks := time.Tick(redrawTime); ; {
			select {
			case <-ctx.Done():
				return
			case now := <-ticks:
				done := progress.Done()
				if n := progress.Earlier(); n > earlier {
					if earlier = n; done == 0 {
						start = now
					}
				}
				if now.Sub(j.start) >= quietTime {
					status.show(progressText(earlier, done, share.Load(), now.Sub(start)))
				}
			}
		}
	})
	return &progress, func() {
		counter.Stop()
		cancel()
		group.Wait()
	}
}

// progressText describes a run that did done items in the given time. The total may be nil.
func progressText(earlier, done int64, total *big.Int, took time.Duration) string {
	text, left := fmt.Sprint(earlier+done, " done"), -1.0
	if total != nil && total.Sign() > 0 {
		all, _ := total.Float64()
		size := total.String()
		if !total.IsInt64() {
			size = new(big.Float).SetInt(total).Text('g', 3)
		}
		left = max(all-float64(earlier+done), 0)
		text = fmt.Sprintf("%d of %s (%d%%)", earlier+done, size, int(min(100, 100*float64(earlier+done)/all)))
	}
	if done == 0 || took <= 0 {
		return text
	}
	rate := float64(done) / took.Seconds()
	if rate >= 100 {
		text += fmt.Sprintf(", %.0f/s", rate)
	} else {
		text += fmt.Sprintf(", %.3g/s", rate)
	}
	const day, year = 24 * 3600, 365 * 24 * 3600
	switch seconds := left / rate; {
	case left < 0:
		return text
	case seconds > 1000*year:
		return text + ", over 1000 years left"
	case seconds > 2*year:
		return fmt.Sprintf("%s, %.0f years left", text, seconds/year)
	case seconds > 2*day:
		return fmt.Sprintf("%s, %.0f days left", text, seconds/day)
	default:
		return fmt.Sprintf("%s, %v left", text, time.Duration(seconds+0.5)*time.Second)
	}
}

// countByListing returns a total, as in sweepPlan, for a set that is quickly listed.
func countByListing[I any](items iter.Seq[I]) func(context.Context) *big.Int {
	return func(ctx context.Context) *big.Int {
		ctx, cancel := context.WithTimeout(ctx, countTime)
		defer cancel()
		var n int64
		for range items {
			if n++; ctx.Err() != nil {
				return nil
			}
		}
		return big.NewInt(n)
	}
}
