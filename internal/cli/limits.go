package cli

import (
	"context"
	"errors"
	"fmt"
	"math"
	"os"
	"os/signal"
	"runtime"
	"strconv"
	"strings"
	"sync/atomic"
	"syscall"
	"time"

	"github.com/spf13/cobra"

	"github.com/schubkit/schubkit/internal/budget"
	"github.com/schubkit/schubkit/limit"
)

const (
	// grace is how long work may go on after a timeout or an interrupt before the
	// process exits under it. Some steps cannot poll, such as printing a huge integer.
	grace = 500 * time.Millisecond
	// memoryPeriod is the time between two looks at the memory of the process, and
	// all the grace that work has once it is found over its limit.
	memoryPeriod = 10 * time.Millisecond
	// maxThreads is the largest value of --threads.
	maxThreads = 1024
)

// limits are the flags that bound a run. Zero means the default.
type limits struct {
	threads int
	timeout time.Duration
	memory  int64
}

func (l *limits) register(root *cobra.Command) {
	flags := root.PersistentFlags()
	flags.Func("threads", "compute on `N` threads (default: all cores)", into(&l.threads, parseThreads))
	flags.Func("timeout", "stop after `TIME`, such as 90s or 2h", into(&l.timeout, parseTimeout))
	flags.Func("max-memory", "stop past `SIZE`, such as 200MB (default: 2/3 of the machine)", into(&l.memory, parseSize))
}

// into returns a flag handler that stores what parse reads.
func into[T any](target *T, parse func(string) (T, error)) func(string) error {
	return func(text string) (err error) {
		*target, err = parse(text)
		return err
	}
}

func parseThreads(text string) (int, error) {
	n, err := strconv.Atoi(text)
	if err != nil || n < 1 || n > maxThreads {
		return 0, fmt.Errorf("give a whole number from 1 to %d", maxThreads)
	}
	return n, nil
}

func parseTimeout(text string) (time.Duration, error) {
	d, err := time.ParseDuration(text)
	if err != nil || d <= 0 {
		return 0, errors.New("give a positive time with its unit, such as 500ms, 90s, 10m or 2h")
	}
	return d, nil
}

var sizeUnits = map[string]float64{
	"b": 1,
	"k": 1e3, "kb": 1e3, "kib": 1 << 10,
	"m": 1e6, "mb": 1e6, "mib": 1 << 20,
	"g": 1e9, "gb": 1e9, "gib": 1 << 30,
	"t": 1e12, "tb": 1e12, "tib": 1 << 40,
}

func parseSize(text string) (int64, error) {
	const unlimited = math.MaxInt64 / 4
	unit := strings.TrimLeft(text, "0123456789.")
	n, err := strconv.ParseFloat(strings.TrimSuffix(text, unit), 64)
	bytes := n * sizeUnits[strings.ToLower(strings.TrimSpace(unit))]
	if err != nil || bytes < 1 {
		return 0, errors.New("give a positive size with its unit, such as 200MB, 1.5GB or 8GiB")
	}
	return int64(min(bytes, unlimited)), nil
}

type overdueKey struct{}

// whenOverdue returns a context under which work that outlasts the grace period
// is reported to giveUp, and does not end the process.
func whenOverdue(ctx context.Context, giveUp func(error)) context.Context {
	return context.WithValue(ctx, overdueKey{}, giveUp)
}

// memoryLimit is that of the innermost run. A statement of a file may raise it.
var memoryLimit atomic.Int64

// impose applies the limits to the process, and returns a context that carries them
// and that ends at the timeout, at an interrupt, or when memory is far past its limit.
func (l *limits) impose(parent context.Context) (ctx context.Context, stop func()) {
	if l.threads > 0 {
		runtime.GOMAXPROCS(l.threads)
	}
	ctx = limit.With(parent, limit.Options{Threads: l.threads, Memory: l.memory})
	memory := budget.From(ctx).Memory()
	tuneCollector(memory)
	// The limit is not put back at the end, as the results of this run may live on.
	memoryLimit.Store(memory)

	ctx, cancel := context.WithCancelCause(ctx)
	interrupts, done := make(chan os.Signal, 1), make(chan struct{})
	signal.Notify(interrupts, os.Interrupt, syscall.SIGTERM)
	var timeout <-chan time.Time
	if l.timeout > 0 {
		timeout = time.After(l.timeout)
	}
	late := fmt.Errorf("time limit reached: the work did not finish within --timeout %v", l.timeout)
	overrun := watchMemory(done)
	go func() {
		wait := grace
		select {
		case <-done:
			return
		case <-interrupts:
			cancel(errors.New("interrupted"))
		case <-timeout:
			cancel(late)
		case err := <-overrun:
			cancel(err)
			wait = memoryPeriod
		}
		select {
		case <-done:
			return
		case <-time.After(wait):
		case err := <-overrun:
			cancel(err) // the first cause stays
		}
		if giveUp, ok := ctx.Value(overdueKey{}).(func(error)); ok {
			giveUp(budget.Ended(ctx))
			return
		}
		os.Exit(report(os.Stderr, budget.Ended(ctx)))
	}()
	return ctx, func() {
		signal.Stop(interrupts)
		close(done)
		cancel(nil)
	}
}

// watchMemory sends one error if the process is found far past its limit before done is closed.
func watchMemory(done <-chan struct{}) <-chan error {
	overrun := make(chan error, 1)
	go func() {
		for looks := time.Tick(memoryPeriod); ; {
			select {
			case <-done:
				return
			case <-looks:
			}
			if err := budget.Overrun(memoryLimit.Load()); err != nil {
				overrun <- err
				return
			}
		}
	}()
	return overrun
}
