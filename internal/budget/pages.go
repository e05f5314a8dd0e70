package budget

import (
	"math"
	"sync/atomic"
	"unsafe"
)

// Faults on small pages of memory can take longer than computing what goes in
// them. Many systems give huge pages only to those who ask.

const (
	// hugePage is the usual size of a huge page.
	hugePage = 2 << 20
	// heapStep is the unit in which Go extends its heap.
	heapStep = 4 << 20
)

// MakeFull is Make for an array that the caller will fill. It asks for huge
// pages behind the whole ones in the array.
func MakeFull[T any](m *Meter, n int) []T {
	s := Make[T](m, n)
	if from, to := extent(s); to-from >= hugePage {
		adviseHuge((from+hugePage-1)&^(hugePage-1), to&^(hugePage-1))
	}
	return s
}

// unadvised is the complement of the address from which the heap has had no
// advice. So its zero value leaves the heap alone.
var unadvised atomic.Uintptr

// PreferHugePages makes Make and Grow ask for huge pages wherever they find that
// the heap has grown. It bears on the whole process, so only a command calls it.
func PreferHugePages() {
	_, to := extent(probe())
	unadvised.CompareAndSwap(0, ^stepEnd(to))
}

// probe returns an array on the heap.
//
//go:noinline
func probe() []byte { return make([]byte, 1) }

func stepEnd(address uintptr) uintptr { return (address + heapStep - 1) &^ (heapStep - 1) }

func extent[T any](s []T) (from, to uintptr) {
	from = uintptr(unsafe.Pointer(unsafe.SliceData(s)))
	return from, from + uintptr(cap(s))*unsafe.Sizeof(s[0])
}

// noted returns s, a new array, having given the advice that is due.
func noted[T any](s []T) []T {
	if from, to := extent(s); to > ^unadvised.Load() {
		adviseHeap(from, to)
	}
	return s
}

func adviseHeap(from, to uintptr) {
	if to > math.MaxUint-heapStep {
		return
	}
	unadvised.Store(^stepEnd(to))
	adviseHuge(from&^(hugePage-1), stepEnd(to))
}
