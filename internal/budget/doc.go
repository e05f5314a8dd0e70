// Package budget enforces the limits of package limit inside kernels.
//
// A kernel takes a [*Meter], reports its work with [Meter.Tick] and announces
// large allocations with [Meter.Reserve]. When a limit is reached the meter
// unwinds the kernel by a typed panic, and the public entry point turns that
// into an error:
//
//	func Work(ctx context.Context) (r Result, err error) {
//		defer budget.Catch(&err)
//		return kernel(budget.From(ctx)), nil
//	}
//
// Memory is measured on the real heap of the process, so nothing is released
// by hand, and values that outlive a call go on counting.
package budget
