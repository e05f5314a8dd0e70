package schubert

import (
	"github.com/schubkit/schubkit/divdiff"
	"github.com/schubkit/schubkit/internal/budget"
	"github.com/schubkit/schubkit/internal/comb"
	"github.com/schubkit/schubkit/internal/mpoly"
	"github.com/schubkit/schubkit/internal/nilkey"
	"github.com/schubkit/schubkit/internal/peel"
	"github.com/schubkit/schubkit/partition"
	"github.com/schubkit/schubkit/perm"
)

// S is the basis of Schubert polynomials. For the longest permutation of 1, …, n
// the polynomial is x1^(n-1)·x2^(n-2)⋯x_{n-1}, and ∂_i S_w = S_{w·s_i} whenever
// w(i) > w(i+1). Thus S_312 = x1² and S_231 = x1·x2.
var S = Family[perm.Perm]{
	name:         "S",
	vanishes:     movesBelowOne,
	at:           peel.SchubertAt,
	ones:         schubertOnes,
	define:       func(m *budget.Meter, w perm.Perm) mpoly.Poly { return defineSchubert(m, w, divdiff.DWord) },
	sum:          peel.SchubertSum,
	expand:       peel.Schubert.Expand,
	toSchubert:   unchanged,
	fromSchubert: unchanged,
}

func movesBelowOne(w perm.Perm) bool { return !w.IsPositive() }

func unchanged(_ *budget.Meter, a comb.Ints[perm.Perm]) comb.Ints[perm.Perm] { return a }

// Key is the basis of key polynomials, or Demazure characters, named "key".
// If the parts of a decrease weakly then κ_a = x^a, and π_i κ_a = κ_{a·s_i}
// whenever a_i > a_{i+1}. Thus κ_(0,1) = x1 + x2.
var Key = Family[partition.Weak]{
	name:         "key",
	leastTerms:   leastKeyTerms,
	at:           peel.Key.At,
	ones:         peel.KeyOnes,
	define:       func(m *budget.Meter, a partition.Weak) mpoly.Poly { return defineKey(m, a, divdiff.PiWord) },
	sum:          peel.Key.Sum,
	expand:       peel.Key.Expand,
	fromSchubert: nilkey.Expand,
}

// Atom is the basis of Demazure atoms, named "atom". They are defined as the
// key polynomials are, with π_i - 1 in place of π_i. Thus the atom of (0,1) is x2.
var Atom = Family[partition.Weak]{
	name:       "atom",
	leastTerms: leastAtomTerms,
	at:         peel.Atom.At,
	ones:       peel.AtomOnes,
	define:     func(m *budget.Meter, a partition.Weak) mpoly.Poly { return defineKey(m, a, divdiff.AtomWord) },
	sum:        peel.Atom.Sum,
	expand:     peel.Atom.Expand,
}
