package tableau

import (
	"cmp"
	"fmt"
	"math"
	"strconv"
	"strings"

	"github.com/schubkit/schubkit/internal/seq"
)

// MaxLetter bounds the absolute value of a letter that is parsed.
// It leaves room for the small shifts that insertion algorithms make.
const MaxLetter = math.MaxInt / 4

// A Letter is an integer k or a primed integer k', which is ordered as k - ½.
// The zero value is the letter 0, and letters may be compared with ==.
type Letter struct {
	halves int64 // 2k for k, and 2k-1 for k'
}

// Unprimed returns the letter k. It panics if |k| is over twice [MaxLetter].
func Unprimed(k int) Letter {
	if k > 2*MaxLetter || k < -2*MaxLetter {
		panic("tableau: letter out of range")
	}
	return Letter{2 * int64(k)}
}

// Primed returns the letter k'. It panics if |k| is over twice [MaxLetter].
func Primed(k int) Letter { return Letter{Unprimed(k).halves - 1} }

// Value returns the integer k of the letter k or k', which is its ceiling.
func (a Letter) Value() int { return int((a.halves + 1) >> 1) }

// IsPrimed reports whether a has a prime.
func (a Letter) IsPrimed() bool { return a.halves&1 != 0 }

// WithPrime returns the letter with the value of a that is primed or not, as asked.
func (a Letter) WithPrime(primed bool) Letter {
	a.halves += a.halves & 1
	if primed {
		a.halves--
	}
	return a
}

// Add returns a with n added to its value and its prime kept. It panics as [Unprimed] does.
func (a Letter) Add(n int) Letter {
	return Letter{Unprimed(a.Value()+n).halves - a.halves&1}
}

// Less reports whether a precedes b in the order 1' < 1 < 2' < 2.
func (a Letter) Less(b Letter) bool { return a.halves < b.halves }

// Compare returns -1, 0 or 1 as a precedes, equals or follows b.
func (a Letter) Compare(b Letter) int { return cmp.Compare(a.halves, b.halves) }

// String returns the letter in the form "3" or "3'".
func (a Letter) String() string { return string(a.appendText(nil)) }

// MarshalText returns the form of [Letter.String], so that a letter is a string in JSON.
func (a Letter) MarshalText() ([]byte, error) { return a.appendText(nil), nil }

// UnmarshalText reads the form of [ParseLetter].
func (a *Letter) UnmarshalText(text []byte) (err error) {
	*a, err = ParseLetter(string(text))
	return err
}

func (a Letter) appendText(b []byte) []byte {
	b = strconv.AppendInt(b, int64(a.Value()), 10)
	if a.IsPrimed() {
		b = append(b, '\'')
	}
	return b
}

// plainMarks replaces the primes and the minus sign of typeset text.
var plainMarks = strings.NewReplacer("′", "'", "’", "'", "−", "-")

// ParseLetter reads an integer followed by at most one prime, which may be ', ′ or ’.
func ParseLetter(text string) (Letter, error) {
	number, primed := strings.CutSuffix(plainMarks.Replace(strings.TrimSpace(text)), "'")
	digits := strings.TrimPrefix(number, "-")
	if !seq.IsDigits(digits) {
		return Letter{}, fmt.Errorf("%s is not a letter: write an integer with at most one prime, as in 3 or 3'", seq.Quote(text))
	}
	if len(digits) > 1 && digits[0] == '0' {
		return Letter{}, fmt.Errorf("the letter %s starts with 0: separate letters by commas", seq.Quote(text))
	}
	k, err := strconv.Atoi(number)
	if err != nil || k > MaxLetter || k < -MaxLetter {
		return Letter{}, fmt.Errorf("the letter %s is beyond ±%d: separate letters by commas", seq.Quote(text), MaxLetter)
	}
	return Unprimed(k).WithPrime(primed), nil
}
