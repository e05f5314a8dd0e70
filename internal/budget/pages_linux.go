package budget

import (
	"syscall"
	"unsafe"
)

// adviseHuge asks for huge pages behind the whole ones in an array. It is only
// a hint, so a kernel that refuses it is no error.
func adviseHuge(p unsafe.Pointer, bytes int) {
	skip := int(-uintptr(p) % hugePage)
	if n := (bytes - skip) / hugePage * hugePage; n > 0 {
		_ = syscall.Madvise(unsafe.Slice((*byte)(unsafe.Add(p, skip)), n), syscall.MADV_HUGEPAGE)
	}
}
