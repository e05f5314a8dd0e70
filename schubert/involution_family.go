package schubert

import (
	"errors"
	"fmt"
	"iter"
	"slices"

	"github.com/schubkit/schubkit/internal/budget"
	"github.com/schubkit/schubkit/internal/comb"
	"github.com/schubkit/schubkit/internal/mpoly"
	"github.com/schubkit/schubkit/internal/peel"
	"github.com/schubkit/schubkit/lincomb"
	"github.com/schubkit/schubkit/perm"
	"github.com/schubkit/schubkit/perm/involution"
)

// InvS is the family of involution Schubert polynomials: the member of y is the
// sum of S_w over the atoms w of y. Thus that of 321 is x1² + x1·x2. They do not
// span the polynomial ring. See Hamaker, Marberg and Pawlowski, Definition 2.17.
var InvS = atomFamily("InvS", involution.FromCode, defineInvolution, involutionOnes)

// FpfS is the family of fixed-point-free involution Schubert polynomials: the
// member of z is the sum of S_w over the atoms w of z. Thus that of 4321 is
// (x1 + x2)(x1 + x3). They do not span the polynomial ring. See Hamaker, Marberg
// and Pawlowski, Definition 2.22.
var FpfS = atomFamily("FpfS", involution.FromCodeFPF, defineFPF, fpfOnes)

// withAtoms is an involution of either kind.
type withAtoms[I any] interface {
	lincomb.Index[I]
	IsPositive() bool
	Size() int
	Atoms() iter.Seq[perm.Perm]
}

// atomFamily returns the family of the sums over atoms. The code of an index is
// that of its least atom, and fromCode finds the index.
func atomFamily[I withAtoms[I]](name string, fromCode func(...int) (I, error), define, ones func(*budget.Meter, I) mpoly.Poly) Family[I] {
	fromSchubert := func(m *budget.Meter, a comb.Ints[perm.Perm]) comb.Ints[I] {
		return gatherAtoms(m, name, fromCode, a)
	}
	return Family[I]{
		name:     name,
		vanishes: func(y I) bool { return !y.IsPositive() },
		at: func(m *budget.Meter, y I) mpoly.Poly {
			return peel.SchubertSum(m, spreadAtoms(m, comb.Unit(y)))
		},
		define: define,
		ones:   ones,
		sum: func(m *budget.Meter, a comb.Ints[I]) mpoly.Poly {
			return peel.SchubertSum(m, spreadAtoms(m, a))
		},
		expand: func(m *budget.Meter, f mpoly.Poly) comb.Ints[I] {
			return fromSchubert(m, peel.Schubert.Expand(m, f).Canonical(m))
		},
		toSchubert:   spreadAtoms[I],
		fromSchubert: fromSchubert,
	}
}

// spreadAtoms replaces each index by its atoms. No permutation is an atom of two indices.
func spreadAtoms[I withAtoms[I]](m *budget.Meter, a comb.Ints[I]) (out comb.Ints[perm.Perm]) {
	for k, y := range a.Keys {
		c, work := a.Coeffs.At(k), 4*y.Size()+8
		for w := range y.Atoms() {
			m.Tick(work)
			out.Keys = budget.Grow(m, out.Keys, 1)
			out.Coeffs.Grow(m, 1)
			out.Append(w, c)
		}
	}
	return out
}

// gatherAtoms undoes spreadAtoms on canonical terms. The least permutation not
// yet accounted for must be the least atom of an index.
func gatherAtoms[I withAtoms[I]](m *budget.Meter, name string, fromCode func(...int) (I, error), a comb.Ints[perm.Perm]) (out comb.Ints[I]) {
	seen := budget.Make[bool](m, a.Len())
	for k, least := range slices.Backward(a.Keys) {
		if seen[k] {
			continue
		}
		work := 4*least.Size() + 32
		m.Tick(8 * work)
		y, err := fromCode(least.Code().Ints()...)
		if errors.Is(err, budget.ErrSize) {
			budget.Abort(err)
		} else if err != nil {
			budget.Abort(fmt.Errorf("%w of %s: its Schubert expansion has a term S%v that no member accounts for; expand in S instead",
				lincomb.ErrSpan, name, least))
		}
		c := a.Coeffs.At(k)
		for w := range y.Atoms() {
			m.Tick(work)
			j, found := slices.BinarySearchFunc(a.Keys, w, func(key, w perm.Perm) int { return w.Compare(key) })
			if !found || a.Coeffs.At(j).Cmp(c) != 0 {
				budget.Abort(fmt.Errorf("%w of %s: S%v and S%v occur together in %s[%v], but have different coefficients here; expand in S instead",
					lincomb.ErrSpan, name, least, w, name, y))
			}
			seen[j] = true
		}
		out.Append(y, c)
	}
	return out
}
