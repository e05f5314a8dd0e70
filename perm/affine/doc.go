// Package affine holds the affine symmetric group of rank n ≥ 2, with its orders, covers and strips.
//
// An element is a bijection w of the integers with w(i+n) = w(i) + n whose window
// [w(1), …, w(n)] sums to n(n+1)/2. It is Grassmannian if the window increases. Strong covers
// act on positions and straddle 0; weak strips act on values.
//
// Nothing wraps. A window with an entry beyond [MaxEntry] is refused, and a method with no error
// result panics if it would make one, or if it is given elements of different ranks.
//
// See Lam, Lapointe, Morse and Shimozono, Affine insertion and Pieri rules for the affine Grassmannian.
package affine
