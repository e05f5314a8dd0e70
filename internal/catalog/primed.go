package catalog

import (
	"context"
	"errors"
	"fmt"
	"math/big"
	"slices"
	"strconv"

	"github.com/schubkit/schubkit/internal/budget"
	"github.com/schubkit/schubkit/internal/seq"
	"github.com/schubkit/schubkit/perm/involution"
	"github.com/schubkit/schubkit/tableau"
	"github.com/schubkit/schubkit/tableau/insertion"
	"github.com/schubkit/schubkit/tableau/primed"
)

var primedTopic = Topic{
	Insertions: []Insertion{
		insertionOf(insertion.OrthogonalEdelmanGreene, "a primed involution word, or increasing factors of one"),
		insertionOf(insertion.ShiftedEdelmanGreene, "orthogonal-eg on input without primes"),
		insertionOf(insertion.OrthogonalSaganWorley, "any primed word, or a primed compatible sequence as factors"),
		insertionOf(insertion.SaganWorley, "its symplectic form, which leaves the diagonal primes in P"),
		insertionOf(insertion.OrthogonalMixed, "any primed word, or factors of at most one letter"),
		insertionOf(insertion.Mixed, "its symplectic form; Haiman's mixed insertion on a word without primes"),
	},
	Operators: []Operator{
		knuthOperator("ock", "the orthogonal Coxeter–Knuth move on letters I, I+1, I+2, for I ≥ -1", primed.OCK),
		knuthOperator("okn", "the orthogonal Knuth move, numbered in the same way", primed.OKN),
		knuthOperator("spkn", "the symplectic Knuth move, numbered in the same way", primed.SpKN),
		indexedOperator("dual-equivalence", "TABLEAU", "shifted", "dual equivalence on labels I, I+1, I+2 of a standard shifted tableau", shiftedDualEquivalence),
	},
	Lists: []List{
		{Usage{Name: "primed-involution-words", Args: []string{"Y"}, Doc: "the involution words of Y with any commutations primed"}, primedWords},
		{Usage{Name: "primed-involution-tableaux", Args: []string{"Y"}, Doc: "their distinct tableaux P under orthogonal-eg"}, primedTableaux},
		{Usage{Name: "marked-cycles", Args: []string{"WORD"}, Doc: "the cycles that the primed letters of a primed involution word start"}, markedCycles},
	},
}

// indexedOperator returns an operator that takes an index and an object of the one kind that --on may name.
func indexedOperator(name, arg, kind, doc string, apply func(i int, text string) (Object, error)) Operator {
	on := Flag{"on", "KIND", "what the operator acts on: word or shifted"}
	return Operator{Usage{name, []string{"I", arg}, []Flag{on}, doc}, func(_ context.Context, r Request) (Object, error) {
		if given, ok := r.Flags[on.Name]; ok && given != kind {
			return nil, fmt.Errorf("%s takes only --on %s, not %s", name, kind, seq.Quote(given))
		}
		// An index beyond the integers is as far out of range as the nearest one, which Atoi returns.
		i, err := strconv.Atoi(r.Args[0])
		if err != nil && !errors.Is(err, strconv.ErrRange) {
			return nil, fmt.Errorf("the index %s is not an integer: write %s I %s", seq.Quote(r.Args[0]), name, arg)
		}
		return apply(i, r.Args[1])
	}}
}

func knuthOperator(name, doc string, move func(tableau.Word, int) tableau.Word) Operator {
	return indexedOperator(name, "WORD", "word", doc, func(i int, text string) (Object, error) {
		w, err := tableau.ParseWord(text)
		return move(w, i), err
	})
}

func shiftedDualEquivalence(i int, text string) (Object, error) {
	t, err := tableau.Parse(tableau.Shifted, text)
	if err != nil {
		return nil, err
	}
	return primed.DualEquivalence(t, i)
}

func primedWords(_ context.Context, r Request) (Listing, error) {
	y, err := involution.Parse(r.Args[0])
	return Listing{
		Items: Objects(primed.Words(y), Itself),
		Count: func(ctx context.Context) (*big.Int, error) { return primed.CountWords(ctx, y) },
	}, err
}

func primedTableaux(ctx context.Context, r Request) (Listing, error) {
	y, err := involution.Parse(r.Args[0])
	return Listing{
		Items: Objects(budget.Values(primed.Tableaux(ctx, y)), Itself),
		Count: func(ctx context.Context) (*big.Int, error) {
			f, err := primed.StanleyQ(ctx, y)
			return f.CoeffSum().Num(), err
		},
	}, err
}

func markedCycles(_ context.Context, r Request) (Listing, error) {
	w, err := tableau.ParseWord(r.Args[0])
	if err != nil {
		return Listing{}, err
	}
	cycles, err := primed.MarkedCycles(w)
	return Listing{Items: Objects(slices.Values(cycles), func(c [2]int) Object {
		return Shown[[2]int]{fmt.Sprintf("(%d,%d)", c[0], c[1]), c}
	})}, err
}
