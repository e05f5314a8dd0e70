// Package signed provides the signed permutations: the Weyl groups of types B and C, and
// the subgroup of type D, whose elements have an even number of negative entries.
//
// Right multiplication by s_i, for i ≥ 1, swaps positions i and i+1. In types B and C, s_0
// negates position 1; in type D it swaps and negates positions 1 and 2. An element does not
// change when fixed points are added at its end. See Björner and Brenti, "Combinatorics of
// Coxeter Groups", Chapter 8.
package signed
