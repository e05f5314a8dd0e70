package peel

import (
	"math/bits"

	"github.com/schubkit/schubkit/internal/budget"
	"github.com/schubkit/schubkit/internal/comb"
	"github.com/schubkit/schubkit/internal/mpoly"
	"github.com/schubkit/schubkit/internal/seq"
	"github.com/schubkit/schubkit/perm"
)

// Up to packedLetters letters a row fits in a word, which is faster to scan, hash and compare.
const packedLetters = 15

// packedSum is Schubert.Sum on packed rows, for permutations of up to n letters.
func packedSum(m *budget.Meter, a comb.Ints[perm.Perm], n int) mpoly.Poly {
	basis := Basis[perm.Perm]{leading: Schubert.leading, row: func(buf []uint32, w perm.Perm) []uint32 {
		u := packRow(w, n)
		return append(buf[:0], uint32(u), uint32(u>>32))
	}}
	return basis.sumBy(m, a, func() branching { return new(packedRule) })
}

// A packedRow is a row of schubertRule in four bits to an entry, the first lowest
// and each plus 1. It keeps its fixed points, so a child has one letter fewer.
type packedRow uint64

// packRow returns the row of w as a permutation of n letters.
func packRow(w perm.Perm, n int) (u packedRow) {
	line := seq.Perm(w).Row()
	size := line.Len()
	for i := range size {
		u |= packedRow(i+1) << (expBits * (line.At(i) - 1) & 63)
	}
	for i := size; i < n; i++ {
		u |= packedRow(i+1) << (expBits * i & 63)
	}
	return u
}

func (u packedRow) letters() int { return (bits.Len64(uint64(u)) + expBits - 1) / expBits }

type packedBranch struct {
	exp   int
	child packedRow
}

// packedRule is schubertRule on packed rows.
type packedRule struct {
	u    packedRow // less 1 in each entry
	p    int
	list []packedBranch
	row  [2]uint32
	_    [64]byte
}

// branches returns the branches of a row that is not empty. They are valid until the next call.
func (r *packedRule) branches(u packedRow) []packedBranch {
	const ones = 0x111111111111111
	n := u.letters()
	u -= ones >> (expBits * (packedLetters - n) & 63)
	r.u, r.p, r.list = u, bits.TrailingZeros64(uint64(^(u|u>>1|u>>2|u>>3)&ones))/expBits, r.list[:0]
	r.scan(n-2, u>>(expBits*(n-1)&63), u&(1<<(expBits*r.p&63)-1), r.p)
	return r.list
}

func (r *packedRule) scan(a int, carry, child packedRow, exp int) {
	for ; a > r.p; a-- {
		shift := expBits * a & 63
		entry := r.u >> shift % (1 << expBits)
		if entry > carry {
			r.scan(a-1, carry, child|entry<<shift, exp+1)
		}
		child, carry = child|carry<<shift, entry
	}
	r.list = append(r.list, packedBranch{exp, child | carry<<(expBits*r.p&63)})
}

func (r *packedRule) branch(row []uint32, emit func(exp uint32, child []uint32)) {
	for _, b := range r.branches(packedRow(row[0]) | packedRow(row[1])<<32) {
		r.row = [2]uint32{uint32(b.child), uint32(b.child >> 32)}
		emit(uint32(b.exp), r.row[:])
	}
}
