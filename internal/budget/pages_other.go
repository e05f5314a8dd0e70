//go:build !linux

package budget

import "unsafe"

func adviseHuge(unsafe.Pointer, int) {}
