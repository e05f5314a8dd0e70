package lr

// One Littlewood–Richardson coefficient.
//
// The tableaux of shape ν/λ and content μ are filled from the top row down, and each row from its
// greatest letter to the least, one letter at a time. The future of a partial tableau depends on
// its content, on the column that it has reached, and for each letter k on the overhang: the number
// of cells in the next row to fill that lie under a letter above k. Those that agree are merged.
// The last row is forced by the content, so it is checked while the row above is filled.

import (
	"github.com/schubkit/schubkit/internal/budget"
	"github.com/schubkit/schubkit/internal/zint"
	"github.com/schubkit/schubkit/partition"
)

// Coeff returns the coefficient of s_nu in s_lambda·s_mu.
func Coeff(m *budget.Meter, nu, lambda, mu partition.Partition) zint.Int {
	if nu.Size()-lambda.Size() != mu.Size() || !nu.Contains(lambda) || !nu.Contains(mu) {
		return zint.Int{}
	}
	if nu.Part(1) < nu.Len() {
		nu, lambda, mu = nu.Conjugate(), lambda.Conjugate(), mu.Conjugate()
	}
	if lambda.Len() < mu.Len() || lambda.Len() == mu.Len() && lambda.Size() < mu.Size() {
		lambda, mu = mu, lambda
	}
	if mu.Len() == 0 {
		return zint.Of(1)
	}
	f := filling{m: m, nu: nu.Ints(), lambda: lambda.Ints(), mu: mu.Ints()}
	return f.count(mu.Size())
}

// A filling counts tableaux. Its letters and rows count from 0.
type filling struct {
	m              *budget.Meter
	nu, lambda, mu []int

	key []uint64

	// The fields of a key.
	content, overhang []field
	filled            field // cells of this row that have a letter
	spare             field // copies of the greater letters that are left for the rows below
}

func (f *filling) count(size int) zint.Int {
	letters := len(f.mu)
	var p packer
	f.filled, f.spare = p.field(uint64(min(size, f.nu[0]))), p.field(uint64(size))
	for k, part := range f.mu {
		f.content = append(f.content, p.field(uint64(part)))
		// A letter above k is in row k+1 or lower, and the overhang is in the row under it.
		f.overhang = append(f.overhang, p.field(uint64(min(size, partAt(f.nu, k+2)))))
	}
	f.key = make([]uint64, p.word+1)
	states, next := new(table), new(table)
	states.reset(f.m, len(f.key), 1, 0)
	states.add(f.m, f.key, []uint64{1})
	for r := range len(f.nu) - 1 {
		top := min(r, letters-1)
		unused := 0
		for _, part := range f.mu[top+1:] {
			unused += part
		}
		for k := top; k >= 0; k-- {
			next.reset(f.m, len(f.key), states.limbs, states.len)
			for i := range states.len {
				from, value := states.at(i)
				f.place(next, from, value, r, k, unused)
			}
			states, next = next, states
		}
	}
	if states.len == 0 {
		return zint.Int{}
	}
	_, value := states.at(0)
	var result zint.Column
	appendLimbs(&result, value)
	return result.At(0)
}

// bounds returns the content of the letter k in a state, and the least and the greatest number
// of copies that row r may get if the content is to reach μ.
func (f *filling) bounds(from []uint64, r, k int) (have, least, most int) {
	have, most = int(f.content[k].get(from)), f.mu[k]
	if k > 0 {
		most = min(most, int(f.content[k-1].get(from)))
	}
	return have, max(partAt(f.mu, k+len(f.nu)-1-r)-have, 0), most - have
}

// place adds to next each way to put the letter k in row r of the state from.
// The letters that are too great for this row have unused copies in all.
func (f *filling) place(next *table, from, value []uint64, r, k, unused int) {
	f.m.Tick(8 + 2*k)
	filled, spare := int(f.filled.get(from)), int(f.spare.get(from))
	end := f.nu[r] - filled
	empty := end - partAt(f.lambda, r)
	have, least, most := f.bounds(from, r, k)
	// The lesser letters must fill the rest of the row.
	restLeast, restMost := 0, 0
	for j := range k {
		_, a, b := f.bounds(from, r, j)
		restLeast, restMost = restLeast+a, restMost+b
	}
	least, most = max(least, empty-restMost), min(most, empty-restLeast)
	// Columns increase, and have room for as many letters as they have cells.
	overhang := 0
	switch {
	case k == 1:
		least = max(least, end-partAt(f.lambda, r-1))
	case k > 1:
		overhang = int(f.overhang[k-2].get(from))
		least = max(least, overhang-filled)
	}
	most = min(most, end-partAt(f.nu, r+len(f.mu)-k))
	last := r == len(f.nu)-2
	for n := least; n <= most; n++ {
		column := end - n
		if !f.covers(r, column, spare+unused) {
			break
		}
		key := f.key
		copy(key, from)
		if last {
			f.content[k].add(key, -have)
		} else {
			f.content[k].add(key, n)
		}
		if k == 0 {
			f.filled.add(key, -filled)
			f.spare.add(key, -spare)
		} else {
			f.filled.add(key, n)
			f.spare.add(key, f.mu[k]-have-n)
			if !last {
				f.overhang[k-1].add(key, max(f.nu[r+1]-column, 0))
			}
			if overhang > 0 {
				f.overhang[k-2].add(key, -overhang)
			}
		}
		f.m.Tick(10 + len(key))
		next.add(f.m, key, value)
	}
}

// covers reports whether spare letters can fill the cells below row r and to the right of column.
func (f *filling) covers(r, column, spare int) bool {
	for _, end := range f.nu[r+1:] {
		if end <= column {
			break
		}
		if spare -= end - column; spare < 0 {
			return false
		}
	}
	return true
}
