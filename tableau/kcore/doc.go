// Package kcore holds the strong and weak tableaux, and the affine insertion, of Lam, Lapointe,
// Morse and Shimozono, Affine insertion and Pieri rules for the affine Grassmannian.
// Numbers of theorems are that paper's, with l = 0.
//
// A [Tableau] is a chain of strips in the affine symmetric group of rank n. It is written as its
// inside window and one group for each strip, as in "[1,2,3](0:1)(-1:1)" or "[1,2,3](0)(1,2)".
// One between Grassmannian elements is also drawn on an n-core, with row 1 first; the cell
// (row, column) is on the diagonal column − row.
//
// [Insert] turns a matrix into a strong and a weak tableau, [Uninsert] turns them back, and [Grow]
// keeps the growth diagram, in which each square is an instance of [LocalRule].
package kcore
