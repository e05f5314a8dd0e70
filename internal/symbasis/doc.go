// Package symbasis holds the integer kernels that change the basis of a symmetric function.
//
// Every kernel applies local rules to sparse vectors of partitions: adding or removing a
// strip or a rim hook, inserting a part. Three schemes arrange the rules so that the terms
// of a combination share their work: Horner's rule (horner.go), a descent over prefixes
// (descend.go) and a flow through shrinking shapes (flow.go). In low degrees, single rows of
// the Kostka and character tables are computed on dense vectors of words (tables.go).
//
// Arguments are canonical and are left unchanged. Results have no zero terms and no key
// twice, but need not be sorted. The reference for the rules is Macdonald, Symmetric
// Functions and Hall Polynomials (second edition), Chapter I and Section III.8.
package symbasis
