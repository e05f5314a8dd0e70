package peel

import "sync/atomic"

// The monomials of a Schubert polynomial of n letters divide x1^(n-1)·x2^(n-2)⋯.
// Those of one degree are numbered from 0 in decreasing lexicographic order, and
// this number is their rank. The ones with a given exponent of x1 are consecutive,
// and in the order of the monomials for n-1 letters that they are made from.

const (
	// childLetters is the largest n, and childDegree its largest degree.
	childLetters = smallLetters - 1
	childDegree  = childLetters * (childLetters - 1) / 2
	// maxRanks exceeds every rank: the largest Mahonian number for nine letters is 29,228.
	maxRanks = 1 << 15
)

// A stair is the list of the monomials for one number of letters and one degree.
type stair struct {
	// keys has the exponents in four bits each, that of x1 on top.
	keys []uint32
	// first has the rank of the first monomial with each exponent of x1.
	first [childLetters]uint32
}

// stairs are made when first needed. All together they take under 2 MB.
var stairs [childLetters + 1][childDegree + 1]atomic.Pointer[stair]

func stairOf(letters, degree int) *stair {
	if s := stairs[letters][degree].Load(); s != nil {
		return s
	}
	s := new(stair)
	if letters == 0 && degree == 0 {
		s.keys = []uint32{0}
	}
	for exp := min(letters-1, degree); exp >= 0; exp-- {
		s.first[exp] = uint32(len(s.keys))
		for _, key := range stairOf(letters-1, degree-exp).keys {
			s.keys = append(s.keys, uint32(exp)<<(32-expBits)|key>>expBits)
		}
	}
	stairs[letters][degree].Store(s)
	return s
}
