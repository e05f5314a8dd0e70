//go:build !windows && (!unix || aix || solaris)

package results

import (
	"errors"
	"os"
)

func lock(*os.File) error { return errors.New("files cannot be locked on this system") }
