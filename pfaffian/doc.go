// Package pfaffian computes Pfaffians and determinants of matrices of numbers,
// polynomials and symmetric functions, and gives the Pfaffian formulas for Schur
// P-functions and for involution Schubert polynomials.
//
// A matrix is a slice of rows, and a number is a constant [poly.Poly]. The sign
// is the usual one: the Pfaffian of [[0, a], [-a, 0]] is a, and that of a 4×4
// matrix is a12·a34 - a13·a24 + a14·a23.
//
// # Methods
//
// A matrix of numbers takes O(n³) operations, by fraction-free elimination.
// Other matrices are computed without division: by an expansion in minors, each
// found once, while the matrix is small or sparse, and otherwise in O(n⁴) ring
// operations.
//
// # Formulas
//
// Each formula is the Pfaffian of a matrix [f(a_i, a_j)] made from a sequence
// a_1, …, a_r. If r is odd the matrix has one more row and column, with f(a_i)
// above the diagonal. The numbers of theorems are those of Hamaker, Marberg and
// Pawlowski, Schur P-positivity and involution Stanley symmetric functions.
package pfaffian
