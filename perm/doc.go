// Package perm provides the permutations of ℤ that move finitely many integers.
//
// # Conventions
//
// A permutation is a function: (uv)(i) = u(v(i)), and s_i is the transposition (i,i+1). So
// multiplying by s_i on the right swaps the positions i and i+1 of the one-line notation
// w(1) w(2) …, and the cycle (1,2,3) is 231. Trailing fixed points mean nothing: 21 and 213 are
// the same value. Values are immutable and comparable, and the zero value is the identity.
//
// Most permutations that one meets are positive: they fix every integer below 1. The others
// arise in the transition formulas; they are written in cycles, as in (0,3)(2,4).
//
// # Limits
//
// A permutation moves no integer beyond ±2^20. To ask for one is an error that wraps
// [github.com/schubkit/schubkit/limit.ErrSize]; a function that returns no error panics instead,
// and says so. Where an int has 32 bits, the same goes for a length or code that sums past it.
// Unless it says otherwise, a method takes time O(n log n) for a permutation of n letters,
// besides the time to write its result.
package perm
