package budget

import (
	"syscall"
	"unsafe"
)

// machineMemory returns the bytes that this process may use, or 0 if unknown.
func machineMemory() int64 {
	var kilobytes uint64
	query := syscall.NewLazyDLL("kernel32.dll").NewProc("GetPhysicallyInstalledSystemMemory")
	if ok, _, _ := query.Call(uintptr(unsafe.Pointer(&kilobytes))); ok == 0 {
		return 0
	}
	return int64(kilobytes) << 10
}
