package product

// The size of a product is not known in advance, and writing it twice costs as
// much as computing a sparse one. So a sample of the tasks runs first and gives
// an estimate, which also stops a product that is far too large early. The other
// tasks write to small buffers that are reused, and are appended in order.

import (
	"math"
	"slices"
	"sync"

	"github.com/schubkit/schubkit/internal/budget"
	"github.com/schubkit/schubkit/internal/zint"
)

const (
	// One task in sampleStride is in the sample, which has from minSample to
	// about maxSample tasks.
	sampleStride = 8
	minSample    = 4
	maxSample    = 64
	// Room is made for estimateMargin times the estimate, and a result that
	// holds more than maxSlack times what it needs is copied.
	estimateMargin = 1.2
	maxSlack       = 1.45
)

// output joins the pieces of a result, which tasks finish in any order.
type output struct {
	lock    sync.Mutex
	all     Terms
	waiting []*Terms // by task, the pieces that are done and not yet in all
	next    int      // the first task that is not in all
	spare   []*Terms
}

// produce runs the tasks in parallel, and returns what they append to their
// empty buffers, in the order of the tasks.
func produce(m *budget.Meter, words, tasks int, do func(m *budget.Meter, worker, task int, buffer *Terms)) Terms {
	o := &output{all: Terms{Words: words}, waiting: budget.Make[*Terms](m, tasks)}
	stride := max(sampleStride, tasks/maxSample)
	sample := make([]Terms, tasks/stride)
	if len(sample) < minSample {
		sample = nil
	}
	budget.Parallel(m, len(sample), func(m *budget.Meter, worker, k int) {
		buffer := &Terms{Words: words}
		do(m, worker, k*stride+stride/2, buffer)
		sample[k] = *buffer
	})
	o.makeRoom(m, sample, tasks)
	budget.Parallel(m, tasks, func(m *budget.Meter, worker, task int) {
		if k := task / stride; k < len(sample) && task%stride == stride/2 {
			o.deliver(m, task, &sample[k])
			return
		}
		buffer := o.buffer()
		do(m, worker, task, buffer)
		o.deliver(m, task, buffer)
	})
	h := o.all
	if float64(8*int64(cap(h.Keys))+h.Coeffs.Bytes()) > maxSlack*8*float64(len(h.Keys)+h.Len()+h.Coeffs.WideWords()) {
		m.Reserve(8 * int64(len(h.Keys)))
		h.Keys, h.Coeffs = slices.Clone(h.Keys), h.Coeffs.Clone(m)
	}
	return h
}

func (o *output) makeRoom(m *budget.Meter, sample []Terms, tasks int) {
	var terms, wide float64
	for i := range sample {
		scale := estimateMargin * float64(tasks) / float64(len(sample))
		terms, wide = terms+scale*float64(sample[i].Len()), wide+scale*float64(sample[i].Coeffs.WideWords())
	}
	m.Reserve(int64(min(8*(terms*float64(o.all.Words+1)+wide), math.MaxInt64/2)))
	o.all.Keys = budget.MakeFull[uint64](m, int(terms)*o.all.Words)[:0]
	o.all.Coeffs = zint.EmptyColumn(m, int(terms), int(wide))
}

func (o *output) buffer() *Terms {
	o.lock.Lock()
	defer o.lock.Unlock()
	if len(o.spare) == 0 {
		return &Terms{Words: o.all.Words}
	}
	last := len(o.spare) - 1
	buffer := o.spare[last]
	o.spare = o.spare[:last]
	return buffer
}

// deliver takes the piece of a task, and appends the pieces whose turn has come.
// The lock is not held meanwhile: no other call gets past the missing piece.
func (o *output) deliver(m *budget.Meter, task int, piece *Terms) {
	for piece = o.turnOf(task, piece); piece != nil; piece = o.advance(piece) {
		m.Tick(len(piece.Keys))
		if len(o.waiting) == 1 {
			o.all = *piece
			return
		}
		o.all.Keys = append(budget.Grow(m, o.all.Keys, len(piece.Keys)), piece.Keys...)
		o.all.Coeffs.Grow(m, piece.Len())
		o.all.Coeffs.GrowLike(m, &piece.Coeffs)
		o.all.Coeffs.AppendColumn(&piece.Coeffs)
	}
}

// turnOf returns piece if its turn has come, and otherwise leaves it waiting.
func (o *output) turnOf(task int, piece *Terms) *Terms {
	o.lock.Lock()
	defer o.lock.Unlock()
	if task == o.next {
		return piece
	}
	o.waiting[task] = piece
	return nil
}

// advance recycles a piece that has been appended, and returns the next if it is done.
func (o *output) advance(appended *Terms) *Terms {
	o.lock.Lock()
	defer o.lock.Unlock()
	appended.Keys = appended.Keys[:0]
	appended.Coeffs.Reset()
	o.spare = append(o.spare, appended)
	if o.next++; o.next == len(o.waiting) {
		return nil
	}
	return o.waiting[o.next]
}
