// Package mpoly holds the packed representation behind poly.Poly, and its
// kernels.
//
// A polynomial is a list of terms over one positive denominator. The exponents
// of a term are packed into a key of one or more words by a [Layout], which
// lists only the variables in use. Comparing keys word by word compares
// monomials lexicographically, in the order x1, x2, …, y1, y2, …, t, q, beta,
// and the terms are kept in decreasing order. Coefficients are a zint.Column.
//
// The terms of a polynomial are canonical, but its layout is not: it may list
// variables that have cancelled, or have wider fields than it needs.
//
// Kernels take a budget.Meter, and abort through package budget on a limit or
// on an operation that has no result, such as an inexact division.
package mpoly
