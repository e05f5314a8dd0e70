package mpoly

import (
	"github.com/schubkit/schubkit/internal/budget"
	"github.com/schubkit/schubkit/internal/radix"
	"github.com/schubkit/schubkit/internal/zint"
)

// batchTerms is the least number of terms that a Builder sorts at once.
const batchTerms = 1 << 15

// Builder sums terms that come in any order. It sorts them in batches and
// merges those into its total, so its memory follows the size of the result.
type Builder struct {
	m            *budget.Meter
	layout       *Layout
	total, batch terms
}

// NewBuilder returns an empty Builder. All its terms must fit l.
func NewBuilder(m *budget.Meter, l *Layout) *Builder { return &Builder{m: m, layout: l} }

// Add adds c times the monomial whose field k has the exponent exps[k]. Fields
// past the end of exps have the exponent 0.
func (b *Builder) Add(exps []int, c zint.Int) {
	b.makeRoom()
	b.batch.keys = b.layout.AppendKey(b.batch.keys, exps)
	b.batch.coeffs.Append(c)
}

// AddKey adds c times the monomial with the given key.
func (b *Builder) AddKey(key []uint64, c zint.Int) {
	b.makeRoom()
	b.batch.appendKey(key)
	b.batch.coeffs.Append(c)
}

// addAcc is AddKey for the value of a running sum.
func (b *Builder) addAcc(key []uint64, c *zint.Acc) {
	b.makeRoom()
	b.batch.appendKey(key)
	b.batch.coeffs.AppendAcc(c)
}

func (b *Builder) makeRoom() {
	b.m.Tick(4 * b.layout.Words)
	if b.batch.coeffs.Len() >= max(batchTerms, b.total.coeffs.Len()) {
		b.flush()
	}
	b.batch.grow(b.m, 1, b.layout.Words)
}

func (b *Builder) flush() {
	sorted := collect(b.m, b.layout.Words, b.batch)
	b.batch.reset()
	if b.total.coeffs.Len() == 0 {
		b.total = sorted
	} else {
		b.total = merge(b.m, b.layout.Words, b.total, sorted, false)
	}
}

// Poly returns the sum, and empties b.
func (b *Builder) Poly() Poly {
	b.flush()
	total := b.total
	b.total = terms{}
	return total.poly(b.m, b.layout, one)
}

// collect returns the terms sorted, with like terms added and zeros dropped,
// in new storage.
func collect(m *budget.Meter, words int, t terms) (out terms) {
	order := new(radix.Sorter).Sort(m, t.keys, words)
	out.grow(m, len(order), words)
	var sum zint.Acc
	for i := 0; i < len(order); {
		key := t.keys[order[i].Index*words:][:words]
		sum.Reset()
		for ; i < len(order) && compareKeys(key, t.keys[order[i].Index*words:]) == 0; i++ {
			m.Tick(2 * words)
			sum.AddAt(&t.coeffs, order[i].Index, false)
		}
		if out.coeffs.AppendNonzero(&sum) {
			out.appendKey(key)
		}
	}
	return out
}
