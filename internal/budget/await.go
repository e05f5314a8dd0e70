package budget

// awaitWork is the work above which a step is not waited for: some tens of milliseconds.
const awaitWork = 1 << 26

// Await returns step(), which takes about the given work and cannot poll, as a
// division or a gcd of long integers cannot. If the context ends during a long
// step, Await aborts at once and leaves the step to finish unseen. So step must
// write to nothing that it shares, and what it reads must never change.
func Await[T any](m *Meter, work int64, step func() T) T {
	if work < awaitWork || m.ctx.Done() == nil {
		m.Tick(int(min(work, awaitWork)))
		return step()
	}
	m.Poll()
	var (
		result  T
		failure any
	)
	done := make(chan struct{})
	go func() {
		defer close(done)
		defer func() { failure = recover() }()
		result = step()
	}()
	select {
	case <-m.ctx.Done():
		Abort(Ended(m.ctx))
	case <-done:
	}
	if failure != nil {
		panic(failure)
	}
	return result
}
