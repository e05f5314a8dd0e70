// Package primed holds the combinatorics of primed words and shifted tableaux in Marberg, "Shifted
// insertion algorithms for primed words", whose numbering the comments use. The insertions
// themselves are in package insertion.
//
// An involution word builds an involution by y → s∘y∘s, letter by letter from the left. A position
// is a commutation if its letter a finds a and a+1 both fixed, and so starts a 2-cycle. A primed
// involution word is an involution word with primes on some of its commutations. Its letters may be
// any integers. Positions count from 1, from the left, and a cycle is a pair {a, b} with a < b.
//
// The operators [OCK], [OKN], [SpKN] and [DualEquivalence] share one numbering: the operator i acts
// on the positions or labels i, i+1 and i+2, so that -1 acts on the first alone and 0 on the first
// two. It is the identity unless i+2 is one of the positions.
//
// No function changes its arguments, or returns a slice that shares their storage.
package primed
