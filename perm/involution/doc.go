// Package involution provides involutions of ℤ and their fixed-point-free (FPF) analogues, with
// the combinatorics that indexes involution Schubert polynomials.
//
// An [Involution] is a permutation y = y⁻¹ that moves finitely many integers. An [FPF] is an
// involution z that fixes no integer and differs in finitely many places from
//
//	Θ = …(-1,0)(1,2)(3,4)….
//
// One writes an FPF by its restriction to 1, …, n for an even n, so 21 and 2143 both mean Θ.
// The two types are distinct, since 4321 has one length, code and set of atoms as an involution
// and others as an FPF. Values are immutable and comparable; the zero values are the identity and Θ.
//
// The conventions and limits of package [github.com/schubkit/schubkit/perm] hold here too.
// Definitions and their numbers follow Hamaker, Marberg and Pawlowski, "Schur P-positivity and
// involution Stanley symmetric functions", in the preprint that includes the FPF case.
package involution
