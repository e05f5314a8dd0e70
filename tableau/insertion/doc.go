// Package insertion holds the bijections between words and pairs of tableaux, and the
// relations on words that describe their fibres.
//
// Each insertion is a value of [Algorithm], such as [RSK] or [EdelmanGreene]. It takes the letters
// of a word from left to right, as typed, and gives an insertion tableau P and a recording
// tableau Q. On a factorization, every letter of factor k is recorded as k. Each algorithm has an
// inverse that undoes the bumps, and refuses, with the reason, an input outside its domain or a
// pair outside its image. Rows and columns count from 1, and insertion starts in row 1.
//
// # Reduced words and key polynomials
//
// [Drop] and [Lift] find the two canonical members of a Coxeter–Knuth class: the increasing word,
// which names a Schur function, and the Yamanouchi word, which names a key polynomial. They and
// their relatives follow Assaf, whose numbering the comments use. Her words are the reverses of
// those of package perm, so [IncreasingWords] of w yields reduced words of the inverse of w, and
// she numbers the positions and the runs of a word from the right.
//
// # Primed words
//
// [OrthogonalEdelmanGreene], [OrthogonalSaganWorley], [OrthogonalMixed] and their relatives follow
// Marberg, "Shifted insertion algorithms for primed words". Their operators are in package primed.
//
// # References
//
// Assaf, "A generalization of Edelman–Greene insertion for Schubert polynomials". Buch, Kresch,
// Shimozono, Tamvakis and Yong, "Stable Grothendieck polynomials and K-theoretic factor
// sequences". Hamaker, Marberg and Pawlowski, "Schur P-positivity and involution Stanley symmetric
// functions", Section 4.6. Patrias and Pylyavskyy, "Dual filtered graphs".
package insertion
