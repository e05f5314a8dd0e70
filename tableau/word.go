package tableau

import (
	"fmt"
	"slices"
	"strings"

	"github.com/schubkit/schubkit/internal/seq"
)

// A Word is a sequence of letters.
type Word []Letter

// WordOf returns the word with the given unprimed letters. It panics as [Unprimed] does.
func WordOf(values ...int) Word {
	w := make(Word, len(values))
	for i, k := range values {
		w[i] = Unprimed(k)
	}
	return w
}

// ParseWord reads letters separated by commas or spaces, as in "3,5',4", with or without square
// brackets. The text "12" is one letter, and "" is the empty word.
func ParseWord(text string) (Word, error) {
	fields, err := seq.Fields(seq.Unwrap(text, "[]"))
	if err != nil {
		return nil, err
	}
	w := make(Word, len(fields))
	for i, field := range fields {
		if w[i], err = ParseLetter(seq.Unwrap(field, `""`)); err != nil {
			return nil, err
		}
	}
	return w, nil
}

// MustParseWord is [ParseWord] for text known to be valid. It panics on an error.
func MustParseWord(text string) Word { return seq.Must(ParseWord(text)) }

// Ints returns the values of the letters, without their primes.
func (w Word) Ints() []int {
	values := make([]int, len(w))
	for i, a := range w {
		values[i] = a.Value()
	}
	return values
}

// HasPrimes reports whether some letter of w is primed.
func (w Word) HasPrimes() bool { return slices.ContainsFunc(w, Letter.IsPrimed) }

// Unprime returns w with all primes removed.
func (w Word) Unprime() Word {
	plain := make(Word, len(w))
	for i, a := range w {
		plain[i] = a.WithPrime(false)
	}
	return plain
}

// Reverse returns the letters of w from last to first.
func (w Word) Reverse() Word {
	reversed := slices.Clone(w)
	slices.Reverse(reversed)
	return reversed
}

// Equal reports whether w and v have the same letters.
func (w Word) Equal(v Word) bool { return slices.Equal(w, v) }

// Compare orders words lexicographically.
func (w Word) Compare(v Word) int { return slices.CompareFunc(w, v, Letter.Compare) }

// String returns the word in the form "3,5',4", which is "" for the empty word.
func (w Word) String() string { return string(w.appendText(nil)) }

// MarshalJSON writes the word as a list of strings.
func (w Word) MarshalJSON() ([]byte, error) {
	b := append(make([]byte, 0, 5*len(w)+2), '[')
	for i, a := range w {
		if i > 0 {
			b = append(b, ',')
		}
		b = append(a.appendText(append(b, '"')), '"')
	}
	return append(b, ']'), nil
}

func (w Word) appendText(b []byte) []byte {
	for i, a := range w {
		if i > 0 {
			b = append(b, ',')
		}
		b = a.appendText(b)
	}
	return b
}

// A Factorization is a word cut into factors, some of which may be empty.
type Factorization []Word

// Singletons returns the factorization of w with one letter in each factor.
func (w Word) Singletons() Factorization {
	letters := slices.Clone(w)
	f := make(Factorization, len(w))
	for i := range f {
		f[i] = letters[i : i+1 : i+1]
	}
	return f
}

// ParseFactorization reads factors in parentheses, as in "(3,5)()(1,4')". Text without
// parentheses is a word, and gives one factor for each letter.
func ParseFactorization(text string) (Factorization, error) {
	if !strings.ContainsAny(text, "()") {
		w, err := ParseWord(text)
		return w.Singletons(), err
	}
	return parseFactors(text, ParseWord)
}

// MustParseFactorization is [ParseFactorization] for text known to be valid. It panics on an error.
func MustParseFactorization(text string) Factorization { return seq.Must(ParseFactorization(text)) }

// parseFactors applies parse to the inside of each pair of parentheses.
func parseFactors[F any](text string, parse func(string) (F, error)) ([]F, error) {
	var factors []F
	for rest := strings.TrimSpace(text); rest != ""; {
		inside, after, closed := strings.Cut(rest[1:], ")")
		if rest[0] != '(' || !closed || strings.Contains(inside, "(") {
			return nil, fmt.Errorf("%s is not a factorization: put each factor in parentheses, as in (3,5)()(1,4)", seq.Quote(text))
		}
		factor, err := parse(inside)
		if err != nil {
			return nil, fmt.Errorf("factor %d: %w", len(factors)+1, err)
		}
		factors, rest = append(factors, factor), strings.TrimSpace(after)
	}
	return factors, nil
}

// Word returns the factors joined together.
func (f Factorization) Word() Word { return slices.Concat(f...) }

// Equal reports whether f and g have the same factors, the empty ones too.
func (f Factorization) Equal(g Factorization) bool { return slices.EqualFunc(f, g, Word.Equal) }

// String returns the factorization in the form "(3,5)()(1,4')".
func (f Factorization) String() string {
	var b []byte
	for _, w := range f {
		b = append(w.appendText(append(b, '(')), ')')
	}
	return string(b)
}

// A SignedFactor is a word with a sign. The sign of an empty word means nothing.
type SignedFactor struct {
	Negative bool
	Word     Word
}

// A SignedFactorization is a factorization with a sign on each nonempty factor, as in Hawkes,
// Paramonov and Schilling, Crystal analysis of type C Stanley symmetric functions, Section 3.1.
type SignedFactorization []SignedFactor

// ParseSignedFactorization reads the form "(-0)()(+2,1,2)": each nonempty factor starts with its sign.
func ParseSignedFactorization(text string) (SignedFactorization, error) {
	return parseFactors(plainMarks.Replace(text), func(inside string) (SignedFactor, error) {
		if inside = strings.TrimSpace(inside); inside == "" {
			return SignedFactor{}, nil
		}
		if inside[0] != '+' && inside[0] != '-' {
			return SignedFactor{}, fmt.Errorf("%s has no sign: start it with + or -, as in (+2,1,2)", seq.Quote(inside))
		}
		w, err := ParseWord(inside[1:])
		if err == nil && len(w) == 0 {
			err = fmt.Errorf("the sign %c has no letters: write an empty factor as ()", inside[0])
		}
		return SignedFactor{inside[0] == '-', w}, err
	})
}

// Word returns the factors joined together, without their signs.
func (f SignedFactorization) Word() Word {
	var w Word
	for _, factor := range f {
		w = append(w, factor.Word...)
	}
	return w
}

// String returns the factorization in the form "(-0)()(+2,1,2)".
func (f SignedFactorization) String() string {
	var b []byte
	for _, factor := range f {
		b = append(b, '(')
		switch {
		case len(factor.Word) == 0:
		case factor.Negative:
			b = append(b, '-')
		default:
			b = append(b, '+')
		}
		b = append(factor.Word.appendText(b), ')')
	}
	return string(b)
}

// MustParseSignedFactorization is [ParseSignedFactorization] for text that is known to be valid. It panics on an error.
func MustParseSignedFactorization(text string) SignedFactorization {
	return seq.Must(ParseSignedFactorization(text))
}

// Equal reports whether f and g have the same factors, with the same signs on those that are not empty.
func (f SignedFactorization) Equal(g SignedFactorization) bool {
	return slices.EqualFunc(f, g, func(a, b SignedFactor) bool {
		return a.Word.Equal(b.Word) && (a.Negative == b.Negative || len(a.Word) == 0)
	})
}
