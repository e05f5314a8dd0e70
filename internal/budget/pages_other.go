//go:build !linux

package budget

func adviseHuge(_, _ uintptr) {}
