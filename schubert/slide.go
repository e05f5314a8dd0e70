package schubert

import (
	"slices"

	"github.com/schubkit/schubkit/internal/budget"
	"github.com/schubkit/schubkit/internal/mpoly"
	"github.com/schubkit/schubkit/internal/peel"
	"github.com/schubkit/schubkit/internal/zint"
	"github.com/schubkit/schubkit/partition"
)

// Slide is the basis of fundamental slide polynomials, named "slide". The member
// of a is the sum of x^b over the b that dominate a and whose nonzero parts refine
// those of a. Thus that of (0,2) is x1² + x1·x2 + x2². See Assaf and Searles,
// "Schubert polynomials, slide polynomials, Stanley symmetric functions and
// quasi-Yamanouchi pipe dreams".
var Slide = Family[partition.Weak]{
	name:       "slide",
	leastTerms: leastSlideTerms,
	at:         peel.Slide.At,
	ones:       slideOnes(true),
	define:     func(m *budget.Meter, a partition.Weak) mpoly.Poly { return defineSlide(m, a, true) },
	sum:        peel.Slide.Sum,
	expand:     peel.Slide.Expand,
}

// MSlide is the basis of monomial slide polynomials, named "mslide". They are
// defined as in [Slide], but b has the same nonzero parts as a, in the same
// order. Thus the member of (0,2) is x1² + x2².
var MSlide = Family[partition.Weak]{
	name:   "mslide",
	at:     peel.MSlide.At,
	ones:   slideOnes(false),
	define: func(m *budget.Meter, a partition.Weak) mpoly.Poly { return defineSlide(m, a, false) },
	sum:    peel.MSlide.Sum,
	expand: peel.MSlide.Expand,
}

// defineSlide lays down the parts of a in order, in pieces if split is set, with
// no piece to the right of the place of its part.
func defineSlide(m *budget.Meter, a partition.Weak, split bool) mpoly.Poly {
	parts := a.Ints()
	if len(parts) == 0 {
		return mpoly.Const(zint.Of(1))
	}
	sum, b := mpoly.NewBuilder(m, mpoly.XLayout(len(parts), slices.Max(parts))), make([]int, len(parts))
	// The part j has rest still to lay down, at the place free or later.
	var lay func(j, rest, free int)
	lay = func(j, rest, free int) {
		m.Tick(len(parts))
		for rest == 0 {
			if j++; j == len(parts) {
				sum.Add(b, zint.Of(1))
				return
			}
			rest = parts[j]
		}
		for place := free; place <= j; place++ {
			least := rest
			if split && place < j {
				least = 1
			}
			for b[place] = rest; b[place] >= least; b[place]-- {
				lay(j, rest-b[place], place+1)
			}
			b[place] = 0
		}
	}
	lay(0, parts[0], 0)
	return sum.Poly()
}
