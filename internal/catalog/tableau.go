package catalog

import (
	"context"
	"errors"
	"fmt"
	"iter"
	"math/big"
	"strings"

	"github.com/schubkit/schubkit/internal/seq"
	"github.com/schubkit/schubkit/partition"
	"github.com/schubkit/schubkit/perm"
	"github.com/schubkit/schubkit/perm/involution"
	"github.com/schubkit/schubkit/tableau"
)

var (
	maxFlag            = Flag{"max", "M", "the largest entry"}
	primesFlag         = Flag{"primes", "", "allow primes off the diagonal"}
	diagonalPrimesFlag = Flag{"diagonal-primes", "", "allow primes anywhere"}
)

var tableauTopic = Topic{
	Lists: []List{
		wordsOfElement("reduced-words", "W", "the reduced words of a permutation",
			perm.Parse, perm.Perm.ReducedWords, perm.Perm.CountReducedWords),
		wordsOfElement("involution-words", "Y", "the reduced words of the atoms of an involution",
			involution.Parse, involution.Involution.Words, involution.Involution.CountWords),
		wordsOfElement("fpf-words", "Z", "the same for a fixed-point-free involution",
			involution.ParseFPF, involution.FPF.Words, involution.FPF.CountWords),
		{Usage{"pipe-dreams", []string{"W"}, nil, "the reduced pipe dreams of a permutation, by their crosses (row,column)"}, openPipeDreams},
		{Usage{"standard", []string{"SHAPE"}, nil, "the standard tableaux of a shape such as 3,2 or 3,2/1"}, openStandard},
		{Usage{"semistandard", []string{"SHAPE"}, []Flag{maxFlag}, "the semistandard tableaux with entries up to --max"}, openSemistandard},
		{Usage{"key-tableaux", []string{"A"}, nil, "the standard key tableaux of a weak composition, virtual ones too"}, openKeyTableaux},
		{Usage{"shifted-standard", []string{"SHAPE"}, []Flag{primesFlag, diagonalPrimesFlag}, "the standard shifted tableaux of a strict partition"}, openShiftedStandard},
		{Usage{"primed-tableaux", []string{"SHAPE"}, []Flag{maxFlag, diagonalPrimesFlag}, "the semistandard shifted tableaux with entries up to --max"}, openPrimedTableaux},
	},
}

func wordsOfElement[E any](name, arg, doc string, parse func(string) (E, error),
	words func(E) iter.Seq[[]int], count func(E, context.Context) (*big.Int, error),
) List {
	return List{Usage{Name: name, Args: []string{arg}, Doc: doc}, func(_ context.Context, r Request) (Listing, error) {
		e, err := parse(r.Args[0])
		return Listing{
			Items: func(yield func(Object) bool) {
				Objects(words(e), func(letters []int) Object { return tableau.WordOf(letters...) })(yield)
			},
			Count: func(ctx context.Context) (*big.Int, error) { return count(e, ctx) },
		}, err
	}}
}

func openPipeDreams(_ context.Context, r Request) (Listing, error) {
	w, err := perm.Parse(r.Args[0])
	return Listing{Objects(w.PipeDreams(), func(crosses [][2]int) Object {
		cells := make([]string, len(crosses))
		for i, c := range crosses {
			cells[i] = tableau.Cell{Row: c[0], Col: c[1]}.String()
		}
		return Shown[[][2]int]{"{" + strings.Join(cells, ", ") + "}", crosses}
	}), w.CountPipeDreams}, err
}

func openStandard(_ context.Context, r Request) (Listing, error) {
	shape, err := partition.ParseSkew(r.Args[0])
	return Listing{Objects(tableau.SkewStandard(shape), Itself), func(ctx context.Context) (*big.Int, error) {
		return tableau.CountSkewStandard(ctx, shape)
	}}, err
}

func openSemistandard(_ context.Context, r Request) (Listing, error) {
	shape, err := partition.ParseSkew(r.Args[0])
	if err != nil {
		return Listing{}, err
	}
	bound, err := largestEntry(r)
	return Listing{Objects(tableau.SkewSemistandard(shape, bound), Itself), func(ctx context.Context) (*big.Int, error) {
		return tableau.CountSkewSemistandard(ctx, shape, bound)
	}}, err
}

func openKeyTableaux(_ context.Context, r Request) (Listing, error) {
	a, err := partition.ParseWeak(r.Args[0])
	return Listing{Objects(tableau.StandardKey(a), Itself), func(ctx context.Context) (*big.Int, error) {
		return tableau.CountStandardKey(ctx, a)
	}}, err
}

func openShiftedStandard(_ context.Context, r Request) (Listing, error) {
	lambda, err := partition.Parse(r.Args[0])
	if err != nil {
		return Listing{}, err
	}
	primes := allowedPrimes(r, tableau.NoPrimes)
	all, err := tableau.ShiftedStandard(lambda, primes)
	return Listing{Objects(all, Itself), func(ctx context.Context) (*big.Int, error) {
		return tableau.CountShiftedStandard(ctx, lambda, primes)
	}}, err
}

func openPrimedTableaux(_ context.Context, r Request) (Listing, error) {
	lambda, err := partition.Parse(r.Args[0])
	if err != nil {
		return Listing{}, err
	}
	bound, err := largestEntry(r)
	if err != nil {
		return Listing{}, err
	}
	primes := allowedPrimes(r, tableau.OffDiagonalPrimes)
	all, err := tableau.ShiftedSemistandard(lambda, bound, primes)
	return Listing{Objects(all, Itself), func(ctx context.Context) (*big.Int, error) {
		return tableau.CountShiftedSemistandard(ctx, lambda, bound, primes)
	}}, err
}

func largestEntry(r Request) (int, error) {
	text, ok := r.Flags[maxFlag.Name]
	if !ok {
		return 0, errors.New("give the largest entry, as in --max 3")
	}
	return wholeNumber("--max", text)
}

// wholeNumber reads the argument or flag with the given name, which must not be negative.
func wholeNumber(name, text string) (int, error) {
	n, err := seq.ParseInt(text)
	if err != nil {
		return 0, fmt.Errorf("%s: %w", name, err)
	}
	if n < 0 {
		return 0, fmt.Errorf("%s must not be negative, but is %d", name, n)
	}
	return n, nil
}

func allowedPrimes(r Request, otherwise tableau.Primes) tableau.Primes {
	switch {
	case r.Flags[diagonalPrimesFlag.Name] == "true":
		return tableau.AllPrimes
	case r.Flags[primesFlag.Name] == "true":
		return tableau.OffDiagonalPrimes
	}
	return otherwise
}
