package lincomb

import "github.com/schubkit/schubkit/internal/combtext"

// String returns c in a form that the schub command reads back, such as "P[4] + 2*P[3,1]",
// "(t^2 + t)*s[2] - 1/2*s[1,1]" or, in the basis "ks:5", "ks[5; 3,2]".
// An empty index prints as in "s[]", and the combination with no terms as "0".
func (c Comb[I]) String() string { return string(combtext.Of(c.inner()).AppendTerms(nil, 0, c.Len())) }

// AppendText appends c.String() to b. The error is always nil.
func (c Comb[I]) AppendText(b []byte) ([]byte, error) {
	return combtext.Of(c.inner()).AppendTerms(b, 0, c.Len()), nil
}
