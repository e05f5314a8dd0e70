// Package schubert computes with Schubert polynomials and their relatives.
//
// Each kind of polynomial is a [Family]: [S], [InvS], [FpfS], [DoubleS] and [G]
// by permutations; [Key], [Atom], [Slide], [MSlide] and [Lascoux] by weak compositions.
// A family gives one polynomial by its index, expands a polynomial in its
// members, sums such an expansion back into monomials, and multiplies two
// expansions. [Convert] goes from one family to another.
//
//	f := schubert.S.At(perm.MustParse("1432"))
//	c, err := schubert.Key.Expand(ctx, f) // key[0,2,1]
//
// The stable limits [F], [InvF] and [FpfF] are symmetric functions, found from
// the transition formulas.
//
// # Conventions
//
// The least monomial of S_w in lexicographic order is x^code(w), so that
// S_312 = x1², S_231 = x1·x2 and S_132 = x1 + x2. The least monomial of the key
// polynomial and of the atom of a is x^a. Involution Schubert polynomials carry
// no power of 2. An index that moves an integer below 1 stands for the
// polynomial 0, as in the transition formulas.
//
// Results are exact for any size of coefficient. The calls that take a context
// obey its deadline and the limits of package limit, and their results do not
// depend on the number of threads.
//
// # References
//
// Macdonald, Notes on Schubert Polynomials (1991). Reiner and Shimozono, "Key
// polynomials and a flagged Littlewood-Richardson rule". Hamaker, Marberg and
// Pawlowski, "Schur P-positivity and involution Stanley symmetric functions".
package schubert
