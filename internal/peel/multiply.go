package peel

import (
	"math/bits"

	"github.com/schubkit/schubkit/internal/budget"
	"github.com/schubkit/schubkit/internal/mpoly"
	"github.com/schubkit/schubkit/internal/zint"
)

const (
	// taskWork is the least number of multiplications worth a task of its own.
	taskWork = 1 << 16
	// tasksPerThread evens out the load.
	tasksPerThread = 32
)

// A task is a run of prefixes and the place of their terms in the result.
type task struct {
	from, to     int
	first, terms int
	wide         zint.Column // its coefficients, if they take several limbs
}

// A worker is the scratch space of one thread.
type worker struct {
	sum    accumulator
	row    vector
	prefix []uint64
}

// multiply returns the product of the two sides. A first pass counts the terms,
// so that the second writes each into its final place, from any thread. Only if
// signed is set can terms cancel; otherwise the bitmaps are enough to count.
func (s *meeting) multiply(m *budget.Meter, signed bool) mpoly.Poly {
	tasks, limbs := s.split(m), s.cofactors.limbs
	workers := make([]worker, min(m.Threads(), len(tasks)))
	for i := range workers {
		workers[i].sum.resize(m, len(s.suffixes), limbs)
	}
	budget.Parallel(m, len(tasks), func(m *budget.Meter, w, t int) {
		tasks[t].terms = s.count(m, &workers[w], &tasks[t], signed)
	})
	var total int64
	for t := range tasks {
		tasks[t].first = int(total)
		total += int64(tasks[t].terms)
	}
	if total == 0 {
		return mpoly.Poly{}
	}

	p := mpoly.XLayout(len(s.layers)-1, int(s.maxExp))
	m.Reserve(8 * total * int64(p.Words+1))
	keys := budget.Make[uint64](m, int(total)*p.Words)
	m.Reserve(8 * int64(len(s.suffixes)) * int64(p.Words))
	suffixes := make([]uint64, len(s.suffixes)*p.Words)
	for j, suffix := range s.suffixes {
		s.pack(m, p, suffixes[j*p.Words:][:p.Words], suffix)
	}
	var words []int64
	if limbs == 1 {
		words = budget.Make[int64](m, int(total))
	}
	budget.Parallel(m, len(tasks), func(m *budget.Meter, w, t int) {
		s.fill(m, &workers[w], &tasks[t], p, suffixes, keys, words)
	})
	coeffs := zint.PlainColumn(words)
	if limbs > 1 {
		coeffs.Grow(m, int(total))
		for t := range tasks {
			coeffs.GrowLike(m, &tasks[t].wide)
			coeffs.AppendColumn(&tasks[t].wide)
			tasks[t].wide = zint.Column{}
		}
	}
	return mpoly.FromSorted(p, keys, coeffs)
}

// split cuts the prefixes into runs of about equal cost.
func (s *meeting) split(m *budget.Meter) (tasks []task) {
	share := max(taskWork, cost(s.cofactors.index, &s.polys)/int64(tasksPerThread*m.Threads()))
	from, work := 0, int64(0)
	for i := range s.prefixes {
		if work += cost(s.cofactors.row(i).index, &s.polys); work >= share || i+1 == len(s.prefixes) {
			tasks = append(tasks, task{from: from, to: i + 1})
			from, work = i+1, 0
		}
	}
	return tasks
}

// count returns the number of terms of a task.
func (s *meeting) count(m *budget.Meter, w *worker, t *task, signed bool) int {
	var n int64
	for i := t.from; i < t.to; i++ {
		if v := s.cofactors.row(i); signed {
			n += int64(len(s.cofactor(m, w, v).index))
		} else {
			w.sum.mark(m, v.index, &s.polys)
			n += int64(w.sum.count())
			w.sum.unmark()
		}
	}
	// A hopeless result is refused before the other tasks are counted.
	const leastTermBytes = 16
	m.Reserve(n * leastTermBytes)
	return int(n)
}

// cofactor returns a combination of nodes in suffixes, in the worker's storage.
func (s *meeting) cofactor(m *budget.Meter, w *worker, v vector) vector {
	w.row.index, w.row.coeff = w.row.index[:0], w.row.coeff[:0]
	w.sum.add(m, v, &s.polys)
	w.sum.drain(m, &w.row)
	return w.row
}

// pack writes the key of a monomial.
func (s *meeting) pack(m *budget.Meter, p *mpoly.Layout, key []uint64, monomial int) {
	clear(key)
	for ; monomial != 0; monomial = s.factors[monomial].next {
		f := s.factors[monomial]
		word, shift := p.Field(int(f.variable))
		key[word] |= uint64(f.exp) << shift
		m.Tick(1)
	}
}

// fill writes the terms of a task.
func (s *meeting) fill(m *budget.Meter, w *worker, t *task, p *mpoly.Layout, suffixes, keys []uint64, words []int64) {
	if w.prefix == nil {
		const cacheLine = 8
		w.prefix = make([]uint64, p.Words, p.Words+cacheLine)
	}
	limbs, at := s.cofactors.limbs, t.first
	if limbs > 1 {
		t.wide.Grow(m, t.terms)
	}
	for i := t.from; i < t.to; i++ {
		s.pack(m, p, w.prefix, s.prefixes[i])
		v := s.cofactors.row(i)
		if limbs == 1 && p.Words <= 2 {
			w.sum.add(m, v, &s.polys)
			at += w.sum.drainTerms(w.prefix, suffixes, keys[at*p.Words:], words[at:])
			continue
		}
		row := s.cofactor(m, w, v)
		for k, j := range row.index {
			m.Tick(p.Words)
			key, suffix := keys[at*p.Words:][:p.Words], suffixes[int(j)*p.Words:][:p.Words]
			for l, word := range w.prefix {
				key[l] = word | suffix[l]
			}
			if c := row.coeff[k*limbs:][:limbs]; limbs == 1 {
				words[at] = int64(c[0])
			} else {
				neg := int64(c[limbs-1]) < 0
				if neg {
					negate(c)
				}
				t.wide.AppendWords(neg, c)
			}
			at++
		}
	}
}

// drainTerms is drain straight into the result, for coefficients of one limb and
// keys of one or two words. It returns the number of terms.
func (s *accumulator) drainTerms(prefix, suffixes, keys []uint64, coeffs []int64) (n int) {
	sums, high, low := s.sums, prefix[0], prefix[len(prefix)-1]
	for k, word := range s.marked() {
		for base := (s.from + k) << 6; word != 0; word &= word - 1 {
			j := base + bits.TrailingZeros64(word)
			c := sums[j]
			if c == 0 {
				continue
			}
			coeffs[n], sums[j] = int64(c), 0
			if len(prefix) == 1 {
				keys[n] = high | suffixes[j]
			} else {
				keys[2*n], keys[2*n+1] = high|suffixes[2*j], low|suffixes[2*j+1]
			}
			n++
		}
	}
	s.unmark()
	return n
}
