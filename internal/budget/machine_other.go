//go:build !linux && !darwin && !windows

package budget

// machineMemory returns 0: the size of this kind of machine is unknown.
func machineMemory() int64 { return 0 }
