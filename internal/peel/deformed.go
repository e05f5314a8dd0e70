package peel

import (
	"github.com/schubkit/schubkit/internal/budget"
	"github.com/schubkit/schubkit/internal/comb"
	"github.com/schubkit/schubkit/internal/mpoly"
	"github.com/schubkit/schubkit/internal/zint"
	"github.com/schubkit/schubkit/partition"
	"github.com/schubkit/schubkit/perm"
)

// Deformed is the K-theoretic form of a basis. It has the same branches, each
// with a factor 1 + β·x1 for every loose place that the rule counts:
//
//	B_w(x1, x2, …) = Σ x1^k (1 + β x1)^loose B_v(x2, x3, …).
//
// For Grothendieck polynomials these are the first rows of the pipe dreams that
// need not be reduced. For Lascoux polynomials the rule extends that for set-valued
// tableaux; no proof is cited, and the tests compare it with the operators and with
// K-Kohnert diagrams.
//
// If β has degree -1 then B_w is homogeneous. So the kernels work at β = 1, and
// put the powers of β back from the degrees.
type Deformed[I comb.Index[I]] struct{ plain *Basis[I] }

// Grothendieck deforms [Schubert], and Lascoux deforms [Key].
var (
	Grothendieck = Deformed[perm.Perm]{&Schubert}
	Lascoux      = Deformed[partition.Weak]{&Key}
)

// A looseRule is a rule that has a deformation.
type looseRule interface {
	rule
	// loose returns the number of loose places of the branch being emitted.
	loose() int
}

type looseCount struct{ count int }

// maxLoose keeps the coefficients of (1 + x)^loose within a word.
const maxLoose = 62

func (c *looseCount) loose() int {
	if c.count > maxLoose {
		budget.Abort(budget.TooLarge("the polynomial has more than 2^%d terms", maxLoose))
	}
	return c.count
}

// binomials is Pascal's triangle.
var binomials = func() (rows [maxLoose + 1][]uint64) {
	for n := range rows {
		rows[n] = make([]uint64, n+1)
		rows[n][0], rows[n][n] = 1, 1
		for k := 1; k < n; k++ {
			rows[n][k] = rows[n-1][k-1] + rows[n-1][k]
		}
	}
	return rows
}()

func (b Deformed[I]) newRule() looseRule { return b.plain.newRule().(looseRule) }

// atOne is the deformed rule at β = 1, with each branch as often as its coefficient says.
type atOne struct{ looseRule }

func (r atOne) branch(row []uint32, emit func(exp uint32, child []uint32)) {
	r.looseRule.branch(row, func(exp uint32, child []uint32) {
		for k, copies := range binomials[r.loose()] {
			for range copies {
				emit(exp+uint32(k), child)
			}
		}
	})
}

// Expand returns f, which has no negative exponent, in the basis.
func (b Deformed[I]) Expand(m *budget.Meter, f mpoly.Poly) comb.Comb[I] {
	basis := *b.plain
	basis.newRule = func() rule { return atOne{b.newRule()} }
	var images []comb.Comb[I]
	for _, g := range gradeWithBeta(m, f) {
		terms := comb.FromInts(m, "", basis.Expand(m, mpoly.Sum(m, g.parts)))
		images = append(images, comb.ScaleEach(m, terms, func(i I) mpoly.Poly {
			exps, _ := basis.leading(i)
			return mpoly.MulMonomial(m, g.weight, betaPower(total(exps)-g.degree))
		}))
	}
	return comb.Sum(m, "", images)
}

// A grade is the part of a polynomial that has one monomial in y, t and q and
// one degree, when β has degree -1.
type grade struct {
	weight mpoly.Poly // the monomial, over the denominator
	degree int64
	parts  []mpoly.Poly // in x alone; they sum to the cofactor at β = 1
}

func gradeWithBeta(m *budget.Meter, f mpoly.Poly) (grades []grade) {
	type label struct {
		weight string
		degree int64
	}
	places := make(map[label]int)
	parts, den := mpoly.SplitParams(m, f)
	for _, part := range parts {
		powers, beta := part.Monomial.Data().Powers(0), 0
		if last := len(powers) - 1; last >= 0 && powers[last].Var == mpoly.Beta {
			powers, beta = powers[:last], powers[last].Exp
		}
		weight := mpoly.ScaleFraction(m, mpoly.Monomial(powers...), zint.Of(1), den)
		for _, h := range mpoly.HomogeneousParts(m, part.Poly) {
			l := label{weight.String(), h.Degree - int64(beta)}
			k, ok := places[l]
			if !ok {
				k, places[l] = len(grades), len(grades)
				grades = append(budget.Grow(m, grades, 1), grade{weight: weight, degree: l.degree})
			}
			grades[k].parts = append(grades[k].parts, h.Poly)
		}
	}
	return grades
}

func betaPower(exp int64) mpoly.Power {
	if exp != int64(int32(exp)) {
		budget.Abort(budget.TooLarge("the exponent %d of beta does not fit 32 bits", exp))
	}
	return mpoly.Power{Var: mpoly.Beta, Exp: int(exp)}
}
