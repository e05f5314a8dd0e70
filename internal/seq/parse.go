package seq

import (
	"errors"
	"fmt"
	"strconv"
	"strings"

	"github.com/schubkit/schubkit/internal/budget"
)

// Unwrap removes surrounding space and then one pair of brackets, if it is among pairs,
// which is a string such as "[]()".
func Unwrap(text, pairs string) string {
	text = strings.TrimSpace(text)
	for ; len(text) >= 2 && pairs != ""; pairs = pairs[2:] {
		if text[0] == pairs[0] && text[len(text)-1] == pairs[1] {
			return strings.TrimSpace(text[1 : len(text)-1])
		}
	}
	return text
}

// Fields splits a list at commas and spaces. A comma must have an entry on each side.
func Fields(text string) ([]string, error) {
	if strings.TrimSpace(text) == "" {
		return nil, nil
	}
	var fields []string
	for piece := range strings.SplitSeq(text, ",") {
		before := len(fields)
		if fields = append(fields, strings.Fields(piece)...); len(fields) == before {
			return nil, fmt.Errorf("an entry is missing beside a comma in %s", Quote(text))
		}
	}
	return fields, nil
}

// ParseInt reads one decimal integer. It refuses leading zeros, which suggest several entries.
func ParseInt(field string) (int, error) {
	digits := strings.TrimPrefix(field, "-")
	if !IsDigits(digits) {
		return 0, fmt.Errorf("%s is not an integer", Quote(field))
	}
	if len(digits) > 1 && digits[0] == '0' {
		return 0, fmt.Errorf("%s is ambiguous: separate the entries with commas, or drop the leading 0", Quote(field))
	}
	v, err := strconv.Atoi(field)
	if errors.Is(err, strconv.ErrRange) {
		return 0, budget.TooLarge("the entry %s is out of range", Quote(field))
	}
	return v, err
}

// IsDigits reports whether text is a nonempty string of decimal digits.
func IsDigits(text string) bool { return text != "" && strings.Trim(text, "0123456789") == "" }

// ParseInts reads integers separated by commas or spaces, where a^k stands for k copies of a.
func ParseInts(text string) ([]int, error) {
	if strings.Contains(text, "^") {
		pieces := strings.Split(text, "^")
		for i, piece := range pieces {
			pieces[i] = strings.TrimSpace(piece)
		}
		text = strings.Join(pieces, "^")
	}
	fields, err := Fields(text)
	if err != nil {
		return nil, err
	}
	var values []int
	for _, field := range fields {
		v, copies, err := parseRun(field)
		if err != nil {
			return nil, err
		}
		if copies > budget.MaxIndex-len(values) {
			return nil, budget.TooLarge("%s has more than %d entries", Quote(text), budget.MaxIndex)
		}
		for range copies {
			values = append(values, v)
		}
	}
	return values, nil
}

func parseRun(field string) (v, copies int, err error) {
	base, power, repeated := strings.Cut(field, "^")
	if repeated && (base == "" || !IsDigits(power)) {
		return 0, 0, fmt.Errorf("%s is not an entry with a number of copies, such as 1^2", Quote(field))
	}
	if v, err = ParseInt(base); err != nil || !repeated {
		return v, 1, err
	}
	copies, err = ParseInt(power)
	return v, copies, err
}

// Quote returns text quoted for an error message, cut short if it is long.
func Quote(text string) string {
	const most = 60
	if runes := []rune(text); len(runes) > most {
		text = string(runes[:most]) + "…"
	}
	return strconv.Quote(text)
}

// Must returns v, and panics if err is not nil.
func Must[T any](v T, err error) T {
	if err != nil {
		panic(err)
	}
	return v
}
