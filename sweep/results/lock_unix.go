//go:build unix && !aix && !solaris

package results

import (
	"errors"
	"fmt"
	"os"
	"syscall"
)

// lock takes f for this run alone, until f is closed or the process ends.
func lock(f *os.File) error {
	switch err := syscall.Flock(int(f.Fd()), syscall.LOCK_EX|syscall.LOCK_NB); {
	case errors.Is(err, syscall.EWOULDBLOCK):
		return errBusy
	case err != nil:
		return fmt.Errorf("its file system cannot lock it (%w): choose a directory on another", err)
	}
	return nil
}
