package symbasis

import (
	"math"

	"github.com/schubkit/schubkit/internal/budget"
	"github.com/schubkit/schubkit/internal/zint"
)

// join appends the parts of x and y to out, in decreasing order.
func join(out, x, y []int) []int {
	for len(x) > 0 && len(y) > 0 {
		if x[0] < y[0] {
			x, y = y, x
		}
		out, x = append(out, x[0]), x[1:]
	}
	return append(append(out, x...), y...)
}

// eachPair sums what add contributes to the space for each pair of terms.
func eachPair(sp *space, a, b Terms, add func(x, y []int, c zint.Int)) Terms {
	ys := budget.Make[[]int](sp.m, b.Len())
	for j, mu := range b.Keys {
		ys[j] = mu.Ints()
	}
	for i, lambda := range a.Keys {
		x := lambda.Ints()
		for j, y := range ys {
			add(x, y, a.Coeffs.At(i).Mul(b.Coeffs.At(j)))
		}
	}
	return sp.terms(sp.take())
}

// MulJoin multiplies in one of the bases e, h and p, where b_λ·b_μ = b_{λ∪μ}.
func MulJoin(m *budget.Meter, a, b Terms) Terms {
	sp := newSpace(m)
	var joined []int
	return eachPair(sp, a, b, func(x, y []int, c zint.Int) {
		joined = join(joined[:0], x, y)
		sp.add(sp.id(joined), c)
	})
}

// MulMonomial multiplies in the basis m.
//
// A monomial x^ν of m_λ·m_μ pairs some parts of λ with parts of μ, and leaves the others alone.
// The search lists the tables that say how many parts of each size meet how many of each other
// size. Where n equal pairs give a part that ν already has r times, they can be placed among
// those in binomial(r+n, n) ways.
func MulMonomial(m *budget.Meter, a, b Terms) Terms {
	p := pairing{sp: newSpace(m), variables: math.MaxInt}
	return eachPair(p.sp, a, b, func(x, y []int, c zint.Int) {
		p.rows, p.columns = tally(p.rows[:0], x), tally(p.columns[:0], y)
		p.fill(0, 0, c)
	})
}

// A block is a number of equal parts.
type block struct{ part, count int }

func tally(out []block, parts []int) []block {
	for i := 0; i < len(parts); i += out[len(out)-1].count {
		out = append(out, block{parts[i], run(parts[i:])})
	}
	return out
}

type pairing struct {
	sp            *space
	variables     int     // the most parts that ν may have
	rows, columns []block // the parts of λ and of μ that are still alone
	pairs         []block // the sums of the pairs
	sorted        []block
	nu            []int
}

// fill chooses the next nonzero entry of the table, at row i and column j or later, and then none.
func (p *pairing) fill(i, j int, c zint.Int) {
	for ; i < len(p.rows); i, j = i+1, 0 {
		p.sp.m.Tick(len(p.columns))
		for row := &p.rows[i]; row.count > 0 && j < len(p.columns); j++ {
			column := &p.columns[j]
			most, last := min(row.count, column.count), len(p.pairs)
			p.pairs = append(p.pairs, block{part: row.part + column.part})
			for range most {
				row.count--
				column.count--
				p.pairs[last].count++
				p.fill(i, j+1, c)
			}
			row.count += most
			column.count += most
			p.pairs = p.pairs[:last]
		}
	}
	p.finish(c)
}

func (p *pairing) finish(c zint.Int) {
	sorted, length := p.sorted[:0], 0
	for _, blocks := range [...][]block{p.pairs, p.rows, p.columns} {
		for _, b := range blocks {
			if b.count == 0 {
				continue
			}
			length += b.count
			i := len(sorted)
			for sorted = append(sorted, b); i > 0 && sorted[i-1].part < b.part; i-- {
				sorted[i] = sorted[i-1]
			}
			sorted[i] = b
		}
	}
	if p.sorted = sorted; length > p.variables {
		return
	}
	p.nu = budget.Grow(p.sp.m, p.nu[:0], length)
	equal := 0
	for i, b := range sorted {
		if i > 0 && b.part == sorted[i-1].part {
			equal += b.count
			c = c.Mul(binomial(p.sp.m, equal, b.count))
		} else {
			equal = b.count
		}
		for range b.count {
			p.nu = append(p.nu, b.part)
		}
	}
	p.sp.add(p.sp.id(p.nu), c)
}
