// Package kbound holds the kernels for k-Schur functions and their relatives, on k-bounded
// partitions and on the affine permutations of rank n = k+1.
//
// The definitions are those of Lam, Lapointe, Morse and Shimozono, "Affine insertion and Pieri
// rules for the affine Grassmannian". The files tableaux.go, split.go and localize.go follow them
// directly, and atom.go the one that they cite; branch.go and pieri.go are the fast routes.
package kbound

import (
	"github.com/schubkit/schubkit/internal/comb"
	"github.com/schubkit/schubkit/partition"
)

// Terms is a combination of partitions with integer coefficients.
type Terms = comb.Ints[partition.Partition]

// Comb is a combination of partitions with polynomial coefficients.
type Comb = comb.Comb[partition.Partition]
