package perm

import (
	"fmt"
	"strings"

	"github.com/schubkit/schubkit/internal/seq"
)

// Parse reads a permutation, with or without square brackets around it, in one of these forms:
//
//	1432, 1,4,3,2 or 1 4 3 2   one-line notation; digits alone serve for up to nine letters
//	(2,4)(5,7) or (2 4)(5 7)   disjoint cycles, of any integers
//	word:1,2,1                 the product s_1 s_2 s_1, as in FromWord
//	code:0,2,1                 the code, as in FromCode
//
// The empty text, "[]" and "()" are the identity. Text with two readings, such as "12345678910"
// or "(132)", is refused.
func Parse(text string) (Perm, error) {
	text = seq.Unwrap(text, "[]")
	if name, list, ok := strings.Cut(text, ":"); ok {
		switch strings.TrimSpace(name) {
		case "word":
			return parseList(seq.Unwrap(list, "[]()"), FromWord)
		case "code":
			return parseList(seq.Unwrap(list, "[]()"), FromCode)
		}
		return Perm{}, fmt.Errorf("unknown notation %s for a permutation: use word: or code:, or none", seq.Quote(name))
	}
	switch {
	case strings.HasPrefix(text, "("):
		return parseCycles(text)
	case seq.IsDigits(text):
		return parseDigits(text)
	}
	return parseList(text, New)
}

// MustParse is like [Parse] but panics on an error.
func MustParse(text string) Perm { return seq.Must(Parse(text)) }

func parseList(text string, build func(...int) (Perm, error)) (Perm, error) {
	list, err := seq.ParseInts(text)
	if err != nil {
		return Perm{}, err
	}
	return build(list...)
}

func parseDigits(text string) (Perm, error) {
	if len(text) > 9 {
		return Perm{}, fmt.Errorf("%s is ambiguous: with more than nine letters, separate the values with commas", seq.Quote(text))
	}
	line := make([]int, len(text))
	for k := range line {
		line[k] = int(text[k] - '0')
	}
	return New(line...)
}

func parseCycles(text string) (Perm, error) {
	var cycles [][]int
	for text != "" {
		inside, rest, closed := strings.Cut(text, ")")
		inside, opened := strings.CutPrefix(inside, "(")
		if !opened || !closed || strings.Contains(inside, "(") {
			return Perm{}, fmt.Errorf("expected a cycle such as (1,2) at %s", seq.Quote(text))
		}
		if inside = strings.TrimSpace(inside); len(inside) > 1 && seq.IsDigits(inside) {
			return Perm{}, fmt.Errorf("the cycle %s is ambiguous: separate its entries with commas, or leave out a fixed point", seq.Quote("("+inside+")"))
		}
		cycle, err := parseCycle(inside)
		if err != nil {
			return Perm{}, err
		}
		cycles = append(cycles, cycle)
		text = strings.TrimSpace(rest)
		if after, comma := strings.CutPrefix(text, ","); comma && after != "" {
			text = strings.TrimSpace(after)
		}
	}
	return FromCycles(cycles...)
}

func parseCycle(text string) ([]int, error) {
	fields, err := seq.Fields(text)
	if err != nil {
		return nil, err
	}
	cycle := make([]int, len(fields))
	for k, field := range fields {
		if cycle[k], err = seq.ParseInt(field); err != nil {
			return nil, err
		}
	}
	return cycle, nil
}
