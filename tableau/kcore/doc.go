// Package kcore holds the strong and weak tableaux, and the affine insertion, of Lam, Lapointe,
// Morse and Shimozono, Affine insertion and Pieri rules for the affine Grassmannian.
//
// A tableau is a chain of strips: its inside window, then one group for each strip, as in
// "[1,2,3](0:1)(-1:1)" or "[1,2,3](0)(1,2)". One that starts at the identity is also drawn on a core.
package kcore
