// Package numeric evaluates at real points, with logarithms, exponentials and real powers.
// It and its subpackage linalg hold all that is not exact.
//
// A [Real] is a formula, not an approximation. [Real.Digits] encloses it in an interval, and raises
// the precision until the rounding is settled, so every digit it returns is right, however much
// cancels. Rational numbers stay exact throughout.
//
// No precision can show that a number is exactly 0. That is decided for a formula in rational
// numbers, arithmetic and a few roots, and for the plainest laws of log and exp. For any other the
// search ends with an error that wraps limit.ErrSize and says how small the number is.
//
// The magnitude of every number that is not rational must lie between about 10^-1260000 and 10^1260000.
package numeric
