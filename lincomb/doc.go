// Package lincomb provides [Comb], a finite linear combination of the elements of a named
// basis. It is the form in which every expansion is returned.
//
// A combination is formal: it knows the name of its basis and the indices of its terms, while
// the packages that define the bases give them a meaning and a product. Coefficients are
// polynomials. When all are integers they are stored as machine words, and widen as needed.
package lincomb
