package results

import (
	"errors"
	"math"
	"os"

	"golang.org/x/sys/windows"
)

// lock takes f for this run alone, until f is closed or the process ends.
// The locked byte lies far past the end, so that others can still read the file.
func lock(f *os.File) error {
	const flags = windows.LOCKFILE_EXCLUSIVE_LOCK | windows.LOCKFILE_FAIL_IMMEDIATELY
	err := windows.LockFileEx(windows.Handle(f.Fd()), flags, 0, 1, 0, &windows.Overlapped{OffsetHigh: math.MaxInt32})
	if errors.Is(err, windows.ERROR_LOCK_VIOLATION) {
		return errBusy
	}
	return err
}
