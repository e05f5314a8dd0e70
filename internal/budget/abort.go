package budget

import (
	"errors"
	"fmt"
)

// MaxIndex is the largest variable index, letter of a permutation and number
// of parts.
const MaxIndex = 1 << 20

// The errors behind limit.ErrMemory and limit.ErrSize.
var (
	ErrMemory = errors.New("memory limit reached")
	ErrSize   = errors.New("size limit reached")
)

// TooLarge returns an error that wraps ErrSize.
func TooLarge(format string, args ...any) error {
	return fmt.Errorf("%w: %s", ErrSize, fmt.Sprintf(format, args...))
}

// abort is the panic that unwinds a kernel. It is an error itself, so that it
// reads well where a call without a context lets it through.
type abort struct{ err error }

func (a abort) Error() string { return a.err.Error() }
func (a abort) Unwrap() error { return a.err }

// Abort unwinds to the nearest Catch, which reports err.
func Abort(err error) { panic(abort{err}) }

// Must returns v, or aborts if err is not nil.
func Must[T any](v T, err error) T {
	if err != nil {
		Abort(err)
	}
	return v
}

// Catch stores the error of an Abort in *err. Other panics go on.
// It must be deferred directly.
func Catch(err *error) {
	switch r := recover().(type) {
	case nil:
	case abort:
		*err = r.err
	default:
		panic(r)
	}
}
