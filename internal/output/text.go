package output

import (
	"fmt"
	"slices"
	"strconv"

	"github.com/schubkit/schubkit/internal/budget"
	"github.com/schubkit/schubkit/internal/value"
)

// termsAtOnce is the number of terms that are printed between two spills.
const termsAtOnce = 1024

func textValue(w *Writer, v value.Value) {
	switch v := v.(type) {
	case value.Truth:
		w.buf = strconv.AppendBool(w.buf, v.Holds)
		if v.Difference != nil {
			w.text("\nleft - right = ")
			textExpansion(w, v.Difference)
		}
	case value.Expansion:
		textExpansion(w, v)
	default:
		textOther(w, v)
	}
	w.text("\n")
}

func textExpansion(w *Writer, e value.Expansion) {
	switch e := e.(type) {
	case value.Poly:
		if e.Len() <= termsAtOnce {
			w.buf = budget.Must(e.AppendText(w.buf))
		} else {
			budget.Must(e.WriteTo(w))
		}
	case value.Combination:
		textTerms(w, e)
	}
}

// textTerms prints c in pieces, each of which arrives as a sum of its own.
func textTerms(w *Writer, c value.Combination) {
	n := c.Len()
	w.buf = c.AppendTerms(w.buf, 0, min(n, termsAtOnce))
	for lo := termsAtOnce; lo < n; lo += termsAtOnce {
		w.spill()
		w.text(" + ")
		start := len(w.buf)
		if w.buf = c.AppendTerms(w.buf, lo, min(n, lo+termsAtOnce)); w.buf[start] == '-' {
			w.buf[start-2] = '-'
			w.buf = slices.Delete(w.buf, start, start+1)
		}
	}
}

func textRow(w *Writer, label Label, v value.Value) {
	w.buf = label.appendTo(w.buf)
	if label.Index == nil {
		w.text(": ")
	} else {
		w.text(" = ")
	}
	textValue(w, v)
}

func textSummary(w *Writer, s *Summary) {
	if s.Truth != nil {
		w.buf = fmt.Appendln(w.buf, s.Truth.Holds)
	}
	if s.Table {
		w.buf = fmt.Appendln(w.buf, "rows:", s.rows)
	}
	w.buf = fmt.Appendf(w.buf, "terms: %d\nsum: %s\nseconds: %.6f\n", s.terms, s.sum, s.Time.Seconds())
}
