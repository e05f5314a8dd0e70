package budget

import "syscall"

// adviseHuge asks for huge pages between two addresses. It is only a hint, so
// a kernel that refuses it is no error.
func adviseHuge(from, to uintptr) {
	if from < to {
		_, _, _ = syscall.Syscall(syscall.SYS_MADVISE, from, to-from, syscall.MADV_HUGEPAGE)
	}
}
