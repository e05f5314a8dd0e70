package lincomb

import (
	"slices"
	"strings"

	"github.com/schubkit/schubkit/poly"
)

// String returns c in a form that the schub command reads back, such as "P[4] + 2*P[3,1]",
// "(t^2 + t)*s[2] - 1/2*s[1,1]" or, in the basis "ks:5", "ks[5; 3,2]".
// An empty index prints as in "s[]", and the combination with no terms as "0".
func (c Comb[I]) String() string { return string(c.appendTo(nil)) }

// AppendText appends c.String() to b. The error is always nil.
func (c Comb[I]) AppendText(b []byte) ([]byte, error) { return c.appendTo(b), nil }

// termBytes is room for the text of a usual term.
const termBytes = 64

func (c Comb[I]) appendTo(b []byte) []byte {
	if c.IsZero() {
		return append(b, '0')
	}
	name, parameter, hasParameter := strings.Cut(c.Basis(), ":")
	for k, i := range c.inner().Keys() {
		if cap(b)-len(b) < termBytes {
			b = slices.Grow(b, len(b)+termBytes) // append alone grows a long text in small steps
		}
		b = appendCoeff(b, poly.Poly(c.inner().At(k)), k == 0)
		b = append(append(b, name...), '[')
		index := bare(i.String())
		if hasParameter {
			if b = append(append(b, parameter...), ';'); index != "" {
				b = append(b, ' ')
			}
		}
		b = append(b, index...)
		b = append(b, ']')
	}
	return b
}

// appendCoeff appends all that precedes the name of a basis element.
func appendCoeff(b []byte, f poly.Poly, first bool) []byte {
	if !first {
		b = append(b, " + "...)
	}
	if f.Len() > 1 {
		b, _ = f.AppendText(append(b, '('))
		return append(b, ")*"...)
	}
	start := len(b)
	if b, _ = f.AppendText(b); b[start] == '-' {
		if first {
			start++
		} else {
			b[start-2] = '-'
			b = slices.Delete(b, start, start+1)
		}
	}
	if string(b[start:]) == "1" {
		return b[:start]
	}
	return append(b, '*')
}

// bare returns the text of an index without its square brackets.
func bare(index string) string {
	if index == "()" {
		return ""
	}
	return strings.TrimSuffix(strings.TrimPrefix(index, "["), "]")
}
