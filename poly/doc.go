// Package poly provides sparse Laurent polynomials with rational coefficients
// of any size, in the variables x1, x2, …, y1, y2, …, t, q and beta.
//
// A [Poly] is immutable and safe to share, and its zero value is 0. Compare
// polynomials with [Poly.Equal].
//
// # Order
//
// Monomials are ordered lexicographically by their exponents, with the
// variables in the order above. Terms are listed and printed in decreasing
// order, as in x1^2 + 2*x1*x2 - 1/2*t.
//
// # Limits
//
// Only the x variables take negative exponents. An exponent must fit a signed
// 32-bit integer, and the index of a variable is at most 2^20. Past these
// bounds a function that returns an error returns one that wraps limit.ErrSize,
// and any other panics with that error. Functions that take a context honour it
// and the limits that it carries.
//
// # Cost
//
// Only the variables that occur take space. A term with a coefficient below
// 2^62 takes 16 bytes while its exponents pack into one word, and 24 bytes in
// up to 16 variables of degree below 128. An integer that fits an int64
// allocates nothing.
package poly
