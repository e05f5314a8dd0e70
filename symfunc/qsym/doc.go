// Package qsym computes with quasisymmetric functions in infinitely many variables.
//
// A [Func] is a finite combination of the elements of one [Basis], [M] or [L], which are indexed
// by compositions. Its coefficients are polynomials in y_i, t, q and beta over the rationals.
// Sums and products of functions in one basis stay in that basis, and a mixture is written in M.
//
// [Basis.FromSymmetric] and [Func.Symmetric] lead from and to package symfunc.
//
// Definitions follow Gessel, Multipartite P-partitions and inner products of skew Schur
// functions, and Stanley, Enumerative Combinatorics, volume 2, Section 7.19.
package qsym
