package catalog

import (
	"context"
	"iter"
	"math/big"
	"slices"

	"github.com/schubkit/schubkit/internal/budget"
	"github.com/schubkit/schubkit/perm"
	"github.com/schubkit/schubkit/tableau"
	"github.com/schubkit/schubkit/tableau/insertion"
)

var insertionTopic = Topic{
	Insertions: []Insertion{
		insertionOf(insertion.RSK, "row insertion of any word, or of weakly increasing factors"),
		insertionOf(insertion.EdelmanGreene, "a reduced word, or strictly increasing factors of one"),
		insertionOf(insertion.Hecke, "any word, or strictly increasing factors; Q is set-valued"),
		insertionOf(insertion.WeakEdelmanGreene, "Assaf's weak insertion of a reduced word, into key tableaux"),
		insertionOf(insertion.ShiftedHecke, "any word, into shifted tableaux; Q is set-valued"),
		insertionOf(insertion.InvolutionCoxeterKnuth, "shifted-hecke on an involution word, or on increasing factors of one"),
	},
	Operators: []Operator{
		wordOperator("drop", "the increasing word in the Coxeter–Knuth class of a reduced word", insertion.Drop),
		wordOperator("lift", "the Yamanouchi word in the class of an increasing word", insertion.Lift),
		wordOperator("weak-descent", "the weak descent composition of a reduced word, unless it is virtual", weakDescent),
	},
	Lists: []List{
		classWords("increasing-words", "the reading words of increasing tableaux for W, in Assaf's direction", insertion.IncreasingWords),
		classWords("yamanouchi-words", "their lifts, whose weak descent compositions give the keys in S[W]", insertion.YamanouchiWords),
		wordClass("coxeter-knuth-class", "the Coxeter–Knuth class of a reduced word", insertion.CoxeterKnuthClass),
		wordClass("shifted-coxeter-knuth-class", "the shifted Coxeter–Knuth class of an involution word", insertion.ShiftedCoxeterKnuthClass),
	},
}

func wordOperator[R Object](name, doc string, apply func(context.Context, tableau.Word) (R, error)) Operator {
	return Operator{Usage{Name: name, Args: []string{"WORD"}, Doc: doc}, func(ctx context.Context, r Request) (Object, error) {
		w, err := tableau.ParseWord(r.Args[0])
		if err != nil {
			return nil, err
		}
		return apply(ctx, w)
	}}
}

func weakDescent(_ context.Context, w tableau.Word) (Object, error) {
	des, ok, err := insertion.WeakDescentComposition(w)
	if !ok {
		return Null("virtual"), err
	}
	return Integers(des), nil
}

// classWords returns the list of one word from each Coxeter–Knuth class of a permutation.
func classWords(name, doc string, words func(context.Context, perm.Perm) iter.Seq2[tableau.Word, error]) List {
	return List{Usage{Name: name, Args: []string{"W"}, Doc: doc}, func(ctx context.Context, r Request) (Listing, error) {
		w, err := perm.Parse(r.Args[0])
		return Listing{
			Items: Objects(budget.Values(words(ctx, w)), Itself),
			Count: func(ctx context.Context) (*big.Int, error) { return insertion.CountCoxeterKnuthClasses(ctx, w) },
		}, err
	}}
}

func wordClass(name, doc string, class func(context.Context, tableau.Word) ([]tableau.Word, error)) List {
	return List{Usage{Name: name, Args: []string{"WORD"}, Doc: doc}, func(ctx context.Context, r Request) (Listing, error) {
		w, err := tableau.ParseWord(r.Args[0])
		if err != nil {
			return Listing{}, err
		}
		words, err := class(ctx, w)
		return Listing{Items: Objects(slices.Values(words), Itself)}, err
	}}
}
