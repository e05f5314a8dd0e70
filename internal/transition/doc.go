// Package transition multiplies Schubert polynomials in the Schubert basis.
//
// The transition formula S_w = x_r·S_v + Σ S_w' writes a Schubert polynomial
// through one of lower degree and some of the same degree. Applied again and
// again to one factor it gives an acyclic graph, graded by degree. For each of
// its nodes w, from the identity up, we find S_w·b in the Schubert basis, where b
// is the other factor and x_r acts by Monk's rule. No monomial is ever formed.
//
// The work goes degree by degree, with only two alive at a time. First Monk's
// rule is worked out once for each pair of a permutation and a variable that
// occurs, and the resulting permutations are numbered in a table that all threads
// share. What remains is to add sparse vectors into a dense array. Neither part
// depends on the other's word size: the first sees no coefficient, and the second
// no permutation.
//
// See Macdonald, Notes on Schubert Polynomials (1991), (4.15) and (4.16).
package transition
