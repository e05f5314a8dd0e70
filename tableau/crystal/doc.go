// Package crystal provides the type A crystals on words, semistandard tableaux, primed tableaux
// and signed unimodal factorizations, after Hawkes, Paramonov and Schilling, "Crystal analysis of
// type C Stanley symmetric functions".
//
// In a word, each i+1 is bracketed with a later i. Then f_i raises the last unbracketed i, and e_i
// lowers the first unbracketed i+1. A primed tableau is read by its primed letters, in columns from
// right to left and each from row 1 on, and then by its unprimed letters, in rows from last to first.
package crystal
