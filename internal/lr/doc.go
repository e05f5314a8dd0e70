// Package lr computes Littlewood–Richardson coefficients, ordinary and shifted: products of
// Schur functions and of Schur P-functions, and the expansions of their skew versions.
//
// Every function takes and returns integer combinations of partitions. The indices of an argument
// must be distinct, and results are canonical.
// Arguments are never changed, and the indices of P- and Q-functions must be strict.
//
// There are two methods. One adds the letters of a tableau strip by strip, and merges the
// partial tableaux that have the same future (strips.go, shifted.go); it suits any input.
// The other expands the Jacobi–Trudi determinant or Schur's Pfaffian on arrays (dense.go), and is
// far faster when the coefficients are large. The first hands over to the second when it has
// used a fraction of the time that the second is known to need.
// A product of two small shapes needs neither, and has its tableaux listed (small.go).
package lr
