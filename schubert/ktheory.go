package schubert

import (
	"github.com/schubkit/schubkit/divdiff"
	"github.com/schubkit/schubkit/internal/budget"
	"github.com/schubkit/schubkit/internal/mpoly"
	"github.com/schubkit/schubkit/internal/ones"
	"github.com/schubkit/schubkit/internal/peel"
	"github.com/schubkit/schubkit/partition"
	"github.com/schubkit/schubkit/perm"
)

// G is the basis of Grothendieck polynomials, with the parameter beta. They are
// defined as in [S], with [divdiff.KD] in place of ∂_i. Thus
// G_132 = x1 + x2 + β·x1·x2. They are the Schubert polynomials at β = 0, and the
// polynomials of Lascoux and Schützenberger at β = -1. See Fomin and Kirillov,
// "Grothendieck polynomials and the Yang-Baxter equation".
//
// Every polynomial has a finite expansion, with no division by β. For w in S_n,
// all monomials of G_w divide x1^(n-1)·x2^(n-2)⋯, and G_w is S_w plus terms of
// higher degree. So these n! members are unitriangular in the Schubert basis of
// the span of those n! monomials, and every monomial is among them for some n.
var G = Family[perm.Perm]{
	name:        "G",
	vanishes:    movesBelowOne,
	at:          peel.Grothendieck.At,
	ones:        ones.Grothendieck,
	define:      func(m *budget.Meter, w perm.Perm) mpoly.Poly { return defineSchubert(m, w, divdiff.KDWord) },
	sum:         peel.Grothendieck.Sum,
	expandWhole: peel.Grothendieck.Expand,
}

// Lascoux is the basis of Lascoux polynomials, with the parameter beta. They are
// defined as in [Key], with [divdiff.KPi] in place of π_i. Thus that of (0,1) is
// x1 + x2 + β·x1·x2, and they are the key polynomials at β = 0. See Lascoux,
// "Transition on Grothendieck polynomials".
//
// Every polynomial has a finite expansion, with no division by β. The argument
// is that for [G], on the monomials in x1, …, xn with no exponent above d: the
// member of an a with at most n parts, none above d, has no other monomials.
var Lascoux = Family[partition.Weak]{
	name:        "Lascoux",
	leastTerms:  leastKeyTerms,
	at:          peel.Lascoux.At,
	ones:        peel.LascouxOnes,
	define:      func(m *budget.Meter, a partition.Weak) mpoly.Poly { return defineKey(m, a, divdiff.KPiWord) },
	sum:         peel.Lascoux.Sum,
	expandWhole: peel.Lascoux.Expand,
}
