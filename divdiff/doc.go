// Package divdiff provides divided difference operators on Laurent polynomials.
//
// With s_i the swap of x_i and x_{i+1}, for i ≥ 1:
//
//	∂_i f = (f - s_i f) / (x_i - x_{i+1})   the divided difference, D
//	π_i f = ∂_i (x_i f)                     the isobaric one, Pi
//	θ_i f = π_i f - f = x_{i+1} ∂_i f       the atom operator, Atom
//
// In K-theory the first two act after a factor 1 + β·x_{i+1}:
//
//	∂ᴷ_i f = ∂_i ((1 + β x_{i+1}) f)        KD
//	πᴷ_i f = π_i ((1 + β x_{i+1}) f)        KPi
//
// The variables y, t, q and beta are constants for them all. Each family obeys
// the braid relations, so ∂_w = ∂_{i1} ⋯ ∂_{ik} is the same for every reduced
// word w = s_{i1} ⋯ s_{ik}, and likewise the others. The last letter acts first.
//
// One operator takes time linear in the terms of its input and its output.
// See Macdonald, Notes on Schubert Polynomials (1991), Chapter II.
package divdiff
