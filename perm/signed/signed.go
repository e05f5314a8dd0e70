package signed

import (
	"fmt"
	"slices"
	"strconv"
	"strings"

	"github.com/schubkit/schubkit/internal/budget"
	"github.com/schubkit/schubkit/internal/seq"
	"github.com/schubkit/schubkit/perm"
)

// A Perm is a bijection w of the nonzero integers with w(-i) = -w(i) that moves finitely
// many of them. It is immutable and comparable, and its zero value is the identity.
type Perm struct {
	line string // four bytes an entry, without trailing fixed points
}

// fromLine stores a valid one-line form.
func fromLine(line []int) Perm {
	n := len(line)
	for n > 0 && line[n-1] == n {
		n--
	}
	text := make([]byte, 0, 4*n)
	for _, v := range line[:n] {
		text = append(text, byte(v), byte(v>>8), byte(v>>16), byte(v>>24))
	}
	return Perm{string(text)}
}

// New returns the signed permutation with the entries w(1), w(2), ….
func New(line ...int) (Perm, error) {
	n := len(line)
	if n > budget.MaxIndex {
		return Perm{}, budget.TooLarge("a signed permutation has at most %d entries, not %d", budget.MaxIndex, n)
	}
	seen := make([]bool, n+1)
	for _, v := range line {
		if v == 0 || v < -n || v > n {
			return Perm{}, fmt.Errorf("a signed permutation of length %d cannot hold %d: up to sign, its entries are 1, …, %d", n, v, n)
		}
		if seen[max(v, -v)] {
			return Perm{}, fmt.Errorf("a signed permutation cannot hold %d twice, whatever the signs", max(v, -v))
		}
		seen[max(v, -v)] = true
	}
	return fromLine(line), nil
}

// FromPerm returns w with all signs positive. It must move no integer below 1.
func FromPerm(w perm.Perm) (Perm, error) {
	if seq.Perm(w).Offset() < 0 {
		return Perm{}, fmt.Errorf("%v moves an integer below 1: write a signed permutation in one line, as in -2,1,3", w)
	}
	return New(w.Ints()...)
}

// Parse is [Type.Parse] for the type [C].
func Parse(text string) (Perm, error) { return C.Parse(text) }

// MustParse is [Parse] for text that is known to be valid. It panics otherwise.
func MustParse(text string) Perm { return budget.Must(Parse(text)) }

// Parse reads an element of type t in one line, as in "-2,1,3", or as a product of generators,
// reduced or not, as in "word:0,1,0". It also reads the other forms of [perm.Parse].
func (t Type) Parse(text string) (Perm, error) {
	text = strings.TrimSpace(seq.Unwrap(strings.TrimSpace(strings.ReplaceAll(text, "−", "-")), "[]"))
	body, isWord := strings.CutPrefix(text, "word:")
	if !isWord && (!strings.Contains(text, "-") || strings.Contains(text, "(")) {
		w, err := perm.Parse(text)
		if err != nil {
			return Perm{}, err
		}
		return t.checked(FromPerm(w))
	}
	var ints []int
	if strings.TrimSpace(body) != "" {
		for item := range strings.SplitSeq(body, ",") {
			for _, field := range fieldsOrItself(item) {
				v, err := strconv.ParseInt(field, 10, 32)
				if err != nil {
					return Perm{}, fmt.Errorf("%s is no entry or letter of a signed permutation: write one as -2,1,3 or word:0,1,0", seq.Quote(field))
				}
				ints = append(ints, int(v))
			}
		}
	}
	if isWord {
		return t.FromWord(ints...)
	}
	return t.checked(New(ints...))
}

func fieldsOrItself(text string) []string {
	if fields := strings.Fields(text); len(fields) > 0 {
		return fields
	}
	return []string{text}
}

// Size returns the last positive integer that w moves, or 0 for the identity.
func (w Perm) Size() int { return len(w.line) / 4 }

// At returns w(i), for any integer i.
func (w Perm) At(i int) int {
	switch n := w.Size(); {
	case i == 0 || i > n || i < -n:
		return i
	case i < 0:
		return -w.At(-i)
	}
	b := w.line[4*i-4 : 4*i]
	return int(int32(b[0]) | int32(b[1])<<8 | int32(b[2])<<16 | int32(b[3])<<24)
}

// Ints returns w(1), …, w(n), where n is [Perm.Size].
func (w Perm) Ints() []int { return w.window(w.Size()) }

func (w Perm) window(n int) []int {
	line := make([]int, n)
	for i := range line {
		line[i] = w.At(i + 1)
	}
	return line
}

// String returns the one-line form in square brackets, as in "[-2,1]".
func (w Perm) String() string { return strings.ReplaceAll(fmt.Sprint(w.Ints()), " ", ",") }

// Compare orders signed permutations lexicographically by w(1), w(2), ….
func (w Perm) Compare(v Perm) int {
	n := max(w.Size(), v.Size())
	return slices.Compare(w.window(n), v.window(n))
}

// Mul returns the product wv, which sends i to w(v(i)).
func (w Perm) Mul(v Perm) Perm {
	line := v.window(max(w.Size(), v.Size()))
	for i, a := range line {
		line[i] = w.At(a)
	}
	return fromLine(line)
}

// Inverse returns the inverse of w.
func (w Perm) Inverse() Perm {
	line := make([]int, w.Size())
	for i, v := range w.Ints() {
		if v > 0 {
			line[v-1] = i + 1
		} else {
			line[-v-1] = -i - 1
		}
	}
	return fromLine(line)
}

// Negatives returns the number of negative entries of w.
func (w Perm) Negatives() int {
	count := 0
	for _, v := range w.Ints() {
		if v < 0 {
			count++
		}
	}
	return count
}
