// Package lstree walks Lascoux–Schützenberger trees, and sums their leaves to
// expand Stanley symmetric functions.
//
// Every kind of tree has the same form. A vertex z that is not a leaf is
// lowered to an element y that it covers, which singles out a position p. The
// children of z are the covers of y that join p to a position on its left, and
// the Stanley function of z is the sum of theirs. A [Setting] supplies that
// step; [Step] and [Expand] do the rest for all settings alike.
//
// See Hamaker, Marberg and Pawlowski, Schur P-positivity and involution Stanley
// symmetric functions, Sections 4.2 and 5.2.
package lstree
