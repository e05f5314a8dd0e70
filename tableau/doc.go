// Package tableau holds letters, words and tableaux, and lists and counts the standard kinds.
//
// A [Letter] is an integer with an optional prime, in the order 1' < 1 < 2' < 2. A [Word] is a
// slice of letters and a [Factorization] a slice of words. No function changes or keeps a slice
// that it is given, and the caller owns each slice that is returned or yielded.
//
// There is one type of [Tableau]: an immutable filling of rows by nonempty sets of letters.
// Its [Layout] says whether the rows are shifted. Rows may be empty, as in a key tableau, and may
// start with missing cells, as in a skew one. Being standard, semistandard or increasing is a
// property of the filling, which a Check method tests; it returns nil or the reason for refusal.
//
// Rows and columns count from 1. Row 1 is written first and drawn at the top, so "below" means
// in a later row. Row i of a shifted tableau starts in column i, on the diagonal.
//
//	3,5',4        a word
//	(3,5)()(1,4') a factorization
//	1,2'/3        a tableau of two rows
//	1,{3',4}/2    a cell that holds a set
//	/2,4/3        an empty first row
//	.,.,1/.,2     a skew tableau, of shape (3,2)/(2,1)
//
// Enumerators stream in a fixed order, in memory that depends on the shape alone.
// Counts come from formulas or recursions, never from a listing, and are exact at any size.
package tableau
