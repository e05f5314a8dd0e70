package budget

import "unsafe"

// hugePage is the usual size of a huge page of memory.
const hugePage = 2 << 20

// MakeFull is Make for an array that the caller will fill. Where the system
// has huge pages it asks for them, as the faults on small ones can take longer
// than computing the entries.
func MakeFull[T any](m *Meter, n int) []T {
	s := Make[T](m, n)
	if bytes := bytesOf[T](int64(n)); bytes >= hugePage {
		adviseHuge(unsafe.Pointer(unsafe.SliceData(s)), int(bytes))
	}
	return s
}
