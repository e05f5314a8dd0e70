package catalog

import (
	"context"
	"fmt"
	"math/big"
	"slices"
	"strconv"
	"strings"

	"github.com/schubkit/schubkit/internal/budget"
	"github.com/schubkit/schubkit/internal/seq"
	"github.com/schubkit/schubkit/internal/value"
	"github.com/schubkit/schubkit/partition"
	"github.com/schubkit/schubkit/perm/signed"
	"github.com/schubkit/schubkit/schubert"
	"github.com/schubkit/schubkit/symfunc"
	"github.com/schubkit/schubkit/tableau"
	"github.com/schubkit/schubkit/tableau/crystal"
	"github.com/schubkit/schubkit/tableau/insertion"
)

var (
	signedPermutations = signedKind(signed.C, "a signed permutation", "-2,1,3 or word:0,1,0", "signed permutations of 1…N")
	evenPermutations   = signedKind(signed.D, "an even signed permutation", "-2,-1,3 or word:0,2,1 in type D", "even signed permutations of 1…N")
)

func signedKind(t signed.Type, noun, doc, sized string) *IndexKind {
	build := fromPerm(noun, signed.FromPerm, t.Parse)
	return &IndexKind{
		Noun: noun, Letter: "w", Doc: doc, Class: value.SignedPermutations,
		Parse: parser(t.Parse), All: lister(t.All), Count: t.Count, Sized: sized,
		Build: func(ctx context.Context, p Parts) (value.Index, error) {
			if l, ok := p.label(); ok {
				if w, ok := l.Index.(signed.Perm); ok {
					return w, t.Check(w)
				}
			}
			return build(ctx, p)
		},
	}
}

// isSigned reports whether v is a signed permutation, or a list with a negative entry.
func isSigned(ctx context.Context, v value.Value) bool {
	if l, ok := v.(value.Label); ok {
		_, ok = l.Index.(signed.Perm)
		return ok
	}
	ints, err := value.ToInts(ctx, v)
	_, cycle := v.(value.Tuple)
	return err == nil && !cycle && slices.ContainsFunc(ints, func(n int) bool { return n < 0 })
}

// eitherPermutations returns the kind that reads a permutation, or a signed one if there are signs.
func eitherPermutations() *IndexKind {
	kind := *permutations
	kind.Class |= value.SignedPermutations
	kind.Parse = func(text string) (value.Index, error) {
		if strings.Contains(text, "-") && !strings.ContainsAny(text, "(:") {
			return signedPermutations.Parse(text)
		}
		return permutations.Parse(text)
	}
	kind.Build = func(ctx context.Context, p Parts) (value.Index, error) {
		if p.Prefix == "" && isSigned(ctx, p.Values[0]) {
			return signedPermutations.Build(ctx, p)
		}
		return permutations.Build(ctx, p)
	}
	return &kind
}

// orSigned joins a function of a permutation with its form for a signed permutation.
func orSigned(plain, withSigns Function) Function {
	f := withSigns
	f.Params = indexParams(eitherPermutations())
	f.Result.Class |= plain.Result.Class
	f.Result.Noun = plain.Result.Noun
	f.Call = func(ctx context.Context, args Args) (value.Value, error) {
		if isSigned(ctx, args[0]) {
			return withSigns.Call(ctx, args)
		}
		return plain.Call(ctx, args)
	}
	return f
}

var signedTopic = Topic{
	Families: []Family{
		{Name: "FB", Index: signedPermutations, Of: computedIn(symfunc.P, schubert.FB.AtContext), Doc: "Stanley symmetric function of type B"},
		{Name: "FC", Index: signedPermutations, Of: computedIn(symfunc.Q, schubert.FC.AtContext), Doc: "Stanley symmetric function of type C"},
		{Name: "FD", Index: evenPermutations, Of: computedIn(symfunc.P, schubert.FD.AtContext), Doc: "Stanley symmetric function of type D"},
	},
	Functions: []Function{sized("signed_permutations", signedPermutations, signed.C.All, signed.C.Count, "the signed permutations of 1…n")},
	Lists: []List{
		{Usage{"signed-reduced-words", []string{"W"}, []Flag{{"type", "TYPE", "B, C (the default) or D"}}, "the reduced words of a signed permutation"}, signedWords},
		{Usage{"unimodal-tableaux", []string{"W"}, nil, "the reduced unimodal tableaux of a signed permutation"}, unimodalTableaux},
		{Usage{"highest-weight", []string{"SHAPE"}, []Flag{{"weight", "MU", "keep the tableaux of this weight"}}, "the primed tableaux of highest weight"}, highestWeight},
	},
	Operators: []Operator{
		crystalOperator("e", "the crystal operator that lowers a letter I+1", crystal.E[tableau.Word], crystal.E[tableau.Tableau], crystal.E[tableau.SignedFactorization]),
		crystalOperator("f", "the crystal operator that raises a letter I", crystal.F[tableau.Word], crystal.F[tableau.Tableau], crystal.F[tableau.SignedFactorization]),
	},
	Insertions: []Insertion{
		insertionOf(insertion.Kraskiewicz, "Kraśkiewicz insertion of a reduced word of type C"),
		{
			Usage:  Usage{Name: "primed-kraskiewicz", Doc: "the same for signed unimodal factors, as in (-0)()(+2,1,2)"},
			Layout: tableau.Shifted,
			Insert: func(ctx context.Context, input string) (p, q tableau.Tableau, err error) {
				defer budget.Catch(&err)
				return insertion.PrimedKraskiewicz(ctx, budget.Must(tableau.ParseSignedFactorization(input)))
			},
			Steps: func(ctx context.Context, input string) (_ []insertion.Step, err error) {
				defer budget.Catch(&err)
				return insertion.PrimedKraskiewiczSteps(ctx, budget.Must(tableau.ParseSignedFactorization(input)))
			},
			Uninsert: func(ctx context.Context, p, q tableau.Tableau) (string, error) {
				f, err := insertion.UninsertPrimedKraskiewicz(ctx, p, q)
				return f.String(), err
			},
		},
	},
}

func signedWords(_ context.Context, r Request) (Listing, error) {
	t := signed.C
	if name, given := r.Flags["type"]; name == "D" {
		t = signed.D
	} else if given && name != "B" && name != "C" {
		return Listing{}, fmt.Errorf("unknown type %s: choose from B, C, D", seq.Quote(name))
	}
	w, err := t.Parse(r.Args[0])
	return Listing{
		Items: Objects(t.ReducedWords(w), func(word []int) Object { return tableau.WordOf(word...) }),
		Count: func(ctx context.Context) (*big.Int, error) { return t.CountReducedWords(ctx, w) },
	}, err
}

func unimodalTableaux(ctx context.Context, r Request) (Listing, error) {
	w, err := signed.Parse(r.Args[0])
	return Listing{
		Items: Objects(budget.Values(insertion.UnimodalTableaux(ctx, w)), Itself),
		Count: func(ctx context.Context) (*big.Int, error) {
			f, err := schubert.FC.AtContext(ctx, w)
			return f.Comb().CoeffSum().Num(), err
		},
	}, err
}

func highestWeight(ctx context.Context, r Request) (_ Listing, err error) {
	defer budget.Catch(&err)
	text, filtered := r.Flags["weight"]
	mu := budget.Must(partition.Parse(text))
	lambda := budget.Must(parseStrict(r.Args[0]))
	return Listing{
		Items: func(yield func(Object) bool) {
			for t := range budget.Values(crystal.HighestWeights(ctx, lambda)) {
				if (!filtered || budget.Must(t.Weight()).Sorted() == mu) && !yield(t) {
					return
				}
			}
		},
		Count: func(ctx context.Context) (_ *big.Int, err error) {
			defer budget.Catch(&err)
			h := budget.Must(symfunc.S.Expand(ctx, budget.Must(symfunc.P.At(lambda)))).Comb()
			if filtered {
				return h.Coeff(mu).CoeffSum().Num(), nil
			}
			return h.CoeffSum().Num(), nil
		},
	}, nil
}

type crystalMap[T crystal.Element] func(context.Context, T, int) (T, bool, error)

func crystalOperator(name, doc string, onWord crystalMap[tableau.Word], onTableau crystalMap[tableau.Tableau], onFactors crystalMap[tableau.SignedFactorization]) Operator {
	on := Flag{"on", "KIND", "what the operator acts on: word or shifted; for e and f also tableau or factorization"}
	return Operator{Usage{name, []string{"I", "OBJECT"}, []Flag{on}, doc}, func(ctx context.Context, r Request) (result Object, err error) {
		defer budget.Catch(&err)
		i, err := strconv.Atoi(r.Args[0])
		if err != nil {
			return nil, fmt.Errorf("the index %s is not a small integer: write %s I OBJECT", seq.Quote(r.Args[0]), name)
		}
		var ok bool
		switch kind, text := r.Flags[on.Name], r.Args[1]; kind {
		case "", "word":
			result, ok, err = onWord(ctx, budget.Must(tableau.ParseWord(text)), i)
		case "shifted":
			result, ok, err = onTableau(ctx, budget.Must(tableau.Parse(tableau.Shifted, text)), i)
		case "tableau":
			result, ok, err = onTableau(ctx, budget.Must(tableau.Parse(tableau.Ordinary, text)), i)
		case "factorization":
			var f tableau.SignedFactorization
			f, ok, err = onFactors(ctx, budget.Must(tableau.ParseSignedFactorization(text)), i)
			result = Shown[string]{f.String(), f.String()}
		default:
			err = fmt.Errorf("unknown kind %s: choose from word, shifted, tableau, factorization", seq.Quote(kind))
		}
		if !ok {
			return Null("null"), err
		}
		return result, err
	}}
}
