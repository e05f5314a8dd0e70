package syntax

import (
	"fmt"
	"strings"
)

// Unknown returns the message for a name that is none of the known ones. It suggests
// the nearest, if one is near, and ends with the advice.
func Unknown(noun, name string, known []string, advice string) string {
	if near := Nearest(name, known); near != "" {
		return fmt.Sprintf("unknown %s %q (did you mean %s?): %s", noun, Shorten(name), near, advice)
	}
	return fmt.Sprintf("unknown %s %q: %s", noun, Shorten(name), advice)
}

// longNames maps words that people use for a family or a function to its name.
var longNames = map[string]string{
	"schub": "S", "schubert": "S", "schur": "s", "grothendieck": "G", "stanley": "F", "kappa": "key", "demazure": "key",
	"monomial": "m", "elementary": "e", "homogeneous": "h", "complete": "h", "power": "p", "powersum": "p",
	"pfaffian": "pf", "determinant": "det", "kschur": "ks", "monomials": "x",
}

// Nearest returns the known name that is most likely meant by name, or "" if none is likely.
// It allows another case, about one slip in four letters, and a name cut short.
func Nearest(name string, known []string) (nearest string) {
	const longest, leastPrefix = 60, 4
	if len(name) > longest {
		return ""
	}
	lower := strings.ToLower(name)
	allowed := (len(name) + 1) / 4
	best := allowed + 2
	for _, candidate := range known {
		if longNames[lower] == candidate {
			return candidate
		}
		slips := distance(lower, strings.ToLower(candidate))
		if slips > allowed {
			if slips = allowed + 1; len(name) < leastPrefix || !strings.HasPrefix(candidate, lower) {
				continue
			}
		}
		if slips < best && candidate != name {
			nearest, best = candidate, slips
		}
	}
	return nearest
}

// distance returns the least number of insertions, deletions, replacements and swaps of neighbours from a to b.
func distance(a, b string) int {
	d := make([][]int, len(a)+1)
	for i := range d {
		d[i] = make([]int, len(b)+1)
		for j := range d[i] {
			if i == 0 || j == 0 {
				d[i][j] = i + j
				continue
			}
			replaced := d[i-1][j-1]
			if a[i-1] != b[j-1] {
				replaced++
			}
			d[i][j] = min(replaced, d[i-1][j]+1, d[i][j-1]+1)
			if i > 1 && j > 1 && a[i-1] == b[j-2] && a[i-2] == b[j-1] {
				d[i][j] = min(d[i][j], d[i-2][j-2]+1)
			}
		}
	}
	return d[len(a)][len(b)]
}

// UnknownVariable is [Unknown] for a name that stands where a variable or one of the
// bound names should. It notices a product written as one word, such as qt.
func UnknownVariable(name string, bound []string) string {
	const advice = "the variables are x1, x2, …, y1, y2, …, t, q and beta"
	known := append([]string{"t", "q", "beta"}, bound...)
	if lower := strings.ToLower(name); lower != name && IsVariable(lower) {
		known = append(known, lower)
	}
	if product := Factors(name, IsVariable); product != "" {
		return fmt.Sprintf("unknown name %q (did you mean %s?): %s", Shorten(name), Shorten(product), advice)
	}
	return Unknown("name", name, known, advice)
}

// Factors returns name as a product of parameters and a last name that is known, or "" if it is none.
func Factors(name string, isKnown func(string) bool) string {
	var product strings.Builder
	for {
		first := name[:min(1, len(name))]
		if strings.HasPrefix(name, "beta") {
			first = "beta"
		}
		if !IsVariable(first) {
			return ""
		}
		product.WriteString(first + "*")
		if name = name[len(first):]; isKnown(name) {
			return product.String() + name
		}
	}
}
