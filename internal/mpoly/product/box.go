package product

import (
	"encoding/binary"
	"math/bits"
	"slices"

	"github.com/schubkit/schubkit/internal/budget"
	"github.com/schubkit/schubkit/internal/zint"
)

const (
	// blockPairs bounds the pairs of items between two ticks.
	blockPairs = 1 << 18
	// A chunk is read slot by slot if it has a pair of terms for each word to
	// read, and its slots are sorted if it has sortSlots slots for each pair.
	// In between, the slots in use are marked.
	sortSlots = 256
)

// box sums the chunks of one worker. Between chunks its sums and marks are 0.
type box struct {
	plan  *chunking
	sums  []uint64
	marks []byte
	used  []int32
	base  []uint64 // the key of slot 0
	value []uint64
	batch [256][2]uint64
	long  zint.Acc
	out   *Terms
}

func newBox(m *budget.Meter, c *chunking) box {
	words := c.factors[0].Words
	return box{
		plan:  c,
		sums:  budget.Make[uint64](m, c.slots*c.cells*c.cellWords),
		marks: budget.Make[byte](m, c.slots+8),
		used:  budget.Make[int32](m, c.slots),
		base:  make([]uint64, words),
		value: make([]uint64, c.cells+3),
	}
}

// sum appends to b.out the chunk that is made of the given pairs.
func (b *box) sum(m *budget.Meter, pairs []pair) {
	c := b.plan
	f, g := &c.sides[0], &c.sides[1]
	i, j := f.terms[pairs[0][0]], g.terms[pairs[0][1]]
	keyF, keyG, offset := c.factors[0].key(i), c.factors[1].key(j), c.offsets[int(f.slots[i]+g.slots[j])*len(b.base):]
	for w := range b.base {
		b.base[w] = keyF[w] + keyG[w] - offset[w]
	}
	if c.cells == 0 {
		b.sumLong(m, pairs)
		return
	}
	if c.slots == 1 && c.cells == 1 && !c.split {
		b.sumWords(m, pairs)
		return
	}
	for _, p := range pairs {
		rows, columns := f.items[f.limbs[p[0]]:f.limbs[p[0]+1]], g.items[g.limbs[p[1]]:g.limbs[p[1]+1]]
		b.add(m, c.cellWords, rows, columns)
		if c.split {
			b.add(m, 1, f.highs[f.upper[p[0]]:f.upper[p[0]+1]], columns)
			b.add(m, 1, rows, g.highs[g.upper[p[1]]:g.upper[p[1]+1]])
		}
	}
	if c.slots == 1 {
		b.emit(m, b.used)
		return
	}
	b.emit(m, b.slotsInUse(m, pairs))
}

// add is addProducts with polls. One of the lists may be empty.
func (b *box) add(m *budget.Meter, width int, rows, columns []item) {
	if len(rows) > len(columns) {
		rows, columns = columns, rows
	}
	for int64(len(rows))*int64(len(columns)) > blockPairs && len(rows) > 2 {
		n := max(2, blockPairs/len(columns)&^1)
		addProducts(b.sums, width, rows[:n], columns)
		m.Poll()
		rows = rows[n:]
	}
	addProducts(b.sums, width, rows, columns)
	m.Tick(4 + len(rows)*len(columns))
}

// sumWords is sum where each group is one term, and each term one item.
func (b *box) sumWords(m *budget.Meter, pairs []pair) {
	f, g := b.plan.sides[0].items, b.plan.sides[1].items
	var sum [3]uint64
	for _, p := range pairs {
		high, low := zint.Mul64(f[p[0]].value, g[p[1]].value)
		var carry uint64
		sum[0], carry = bits.Add64(sum[0], low, 0)
		sum[1], carry = bits.Add64(sum[1], uint64(high), carry)
		sum[2] += uint64(high>>63) + carry
	}
	m.Tick(len(pairs))
	copy(b.sums, sum[:])
	b.emit(m, b.used)
}

// sumLong is sum for very long coefficients, where each group is one term.
func (b *box) sumLong(m *budget.Meter, pairs []pair) {
	for _, p := range pairs {
		addProduct(m, &b.long, &b.plan.factors[0].Coeffs, int(p[0]), &b.plan.factors[1].Coeffs, int(p[1]))
	}
	if !b.long.IsZero() {
		b.out.Keys = append(budget.Grow(m, b.out.Keys, len(b.base)), b.base...)
		b.out.Coeffs.AppendAcc(&b.long)
	}
	b.long.Reset()
}

// slotsInUse returns a decreasing list of slots, with all that the pairs reach.
func (b *box) slotsInUse(m *budget.Meter, pairs []pair) []int32 {
	f, g := &b.plan.sides[0], &b.plan.sides[1]
	slotsOf := func(p pair) (rows, columns []int32) {
		return f.slots[f.terms[p[0]]:f.terms[p[0]+1]], g.slots[g.terms[p[1]]:g.terms[p[1]+1]]
	}
	var count int64
	low, high := int32(b.plan.slots), int32(0)
	for _, p := range pairs {
		rows, columns := slotsOf(p)
		count += int64(len(rows)) * int64(len(columns))
		low, high = min(low, rows[len(rows)-1]+columns[len(columns)-1]), max(high, rows[0]+columns[0])
	}
	used := b.used[:0]
	switch span := int64(high - low + 1); {
	case count >= span*int64(b.plan.cells*b.plan.cellWords):
		return b.scan(int(low), int(high))
	case count*sortSlots <= span || count == 1:
		for _, p := range pairs {
			rows, columns := slotsOf(p)
			for _, r := range rows {
				for _, c := range columns {
					used = append(used, r+c)
				}
			}
		}
		// A slot that is listed twice is empty the second time.
		slices.Sort(used)
		slices.Reverse(used)
	default:
		for _, p := range pairs {
			rows, columns := slotsOf(p)
			mark(b.marks, rows, columns)
		}
		m.Tick(int(span / 8))
		for at := high &^ 7; at >= low&^7; at -= 8 {
			eight := b.marks[at : at+8]
			word := binary.BigEndian.Uint64(eight)
			if word == 0 {
				continue
			}
			binary.BigEndian.PutUint64(eight, 0)
			for ; word != 0; word &= word - 1 {
				used = append(used, at+7-int32(bits.TrailingZeros64(word)>>3))
			}
		}
	}
	return used
}

// scan returns the slots from high down to low whose words are not all 0.
func (b *box) scan(low, high int) []int32 {
	used, sums, size, n := b.used, b.sums, b.plan.cells*b.plan.cellWords, 0
	if size == 1 {
		for slot := high; slot >= low; slot-- {
			used[n] = int32(slot)
			n += int((sums[slot] | -sums[slot]) >> 63) // 1 unless it is 0, with no branch
		}
		return used[:n]
	}
	if size == 2 {
		for slot := high; slot >= low; slot-- {
			union := sums[2*slot+1] | sums[2*slot]
			used[n] = int32(slot)
			n += int((union | -union) >> 63)
		}
		return used[:n]
	}
	for slot := high; slot >= low; slot-- {
		used[n] = int32(slot)
		if nonzero(sums[slot*size:][:size]) {
			n++
		}
	}
	return used[:n]
}

func mark(marks []byte, rows, columns []int32) {
	if len(rows) > len(columns) {
		rows, columns = columns, rows
	}
	for ; len(rows) >= 2; rows = rows[2:] {
		r, s := rows[0], rows[1]
		for _, c := range columns {
			marks[r+c], marks[s+c] = 1, 1
		}
	}
	for _, r := range rows {
		for _, c := range columns {
			marks[r+c] = 1
		}
	}
}

// emit moves the nonzero sums in the given slots to b.out. It overwrites slots.
func (b *box) emit(m *budget.Meter, slots []int32) {
	m.Tick(len(slots) * b.plan.cells * b.plan.cellWords)
	b.out.Coeffs.Grow(m, len(slots))
	slots = b.emitCoeffs(m, slots)
	words, start := len(b.base), len(b.out.Keys)
	b.out.Keys = budget.Grow(m, b.out.Keys, len(slots)*words)[:start+len(slots)*words]
	for w, base := range b.base {
		keys, offsets := b.out.Keys[min(start+w, len(b.out.Keys)):], b.plan.offsets[w:]
		for i, slot := range slots {
			keys[i*words] = base + offsets[int(slot)*words]
		}
	}
}

// emitCoeffs moves the sums, and returns the slots that were not 0.
func (b *box) emitCoeffs(m *budget.Meter, slots []int32) []int32 {
	sums, coeffs, kept := b.sums, &b.out.Coeffs, slots[:0]
	switch size := b.plan.cells * b.plan.cellWords; size {
	case 1:
		for _, slot := range slots {
			if sum := sums[slot]; sum != 0 {
				sums[slot], kept = 0, append(kept, slot)
				coeffs.AppendInt64(int64(sum))
			}
		}
	case 2:
		for batch := range slices.Chunk(slots, len(b.batch)) {
			n := takePairs(b.batch[:], slots[len(kept):], sums, batch)
			kept = slots[:len(kept)+n]
			coeffs.Append128(m, b.batch[:n])
		}
	default:
		for _, slot := range slots {
			if sum := sums[int(slot)*size:][:size]; nonzero(sum) && b.emitCells(sum) {
				kept = append(kept, slot)
			}
		}
	}
	return kept
}

// takePairs moves the nonzero sums of two words to values, and lists their slots in kept.
func takePairs(values [][2]uint64, kept []int32, sums []uint64, slots []int32) (n int) {
	for _, slot := range slots {
		sum := (*[2]uint64)(sums[2*int(slot) : 2*int(slot)+2 : 2*int(slot)+2])
		low, high := sum[0], sum[1]
		values[n], kept[n], *sum = [2]uint64{low, high}, slot, [2]uint64{}
		if low|high != 0 {
			n++
		}
	}
	return n
}

func nonzero(v []uint64) bool {
	var union uint64
	for _, w := range v {
		union |= w
	}
	return union != 0
}

// emitCells clears the cells of a slot, and appends their value unless it is 0.
func (b *box) emitCells(sum []uint64) bool {
	width := b.plan.cellWords
	// Horner's rule takes one more word for each cell.
	v := b.value[:copy(b.value, sum[len(sum)-width:])]
	for at := len(sum) - 2*width; at >= 0; at -= width {
		v = append(v, uint64(int64(v[len(v)-1])>>63))
		var below, carry uint64
		extension := uint64(int64(sum[at+width-1]) >> 63)
		for i, w := range v {
			add := extension
			if i < width {
				add = sum[at+i]
			}
			v[i], carry = bits.Add64(w<<limbBits|below>>(64-limbBits), add, carry)
			below = w
		}
	}
	clear(sum)
	if !nonzero(v) {
		return false
	}
	appendSigned(&b.out.Coeffs, v)
	return true
}

// addProductsPortable adds the product of each row and each column to the two's
// complement number of width words that starts at the sum of their places.
func addProductsPortable(sums []uint64, width int, rows, columns []item) {
	for _, r := range rows {
		sums := sums[r.at:]
		if width == 1 {
			for _, c := range columns {
				sums[c.at] += uint64(r.value * c.value)
			}
			continue
		}
		for _, c := range columns {
			high, low := zint.Mul64(r.value, c.value)
			sum := sums[c.at:][:width]
			var carry uint64
			sum[0], carry = bits.Add64(sum[0], low, 0)
			sum[1], carry = bits.Add64(sum[1], uint64(high), carry)
			if width == 3 {
				sum[2] += uint64(high>>63) + carry
			}
		}
	}
}
