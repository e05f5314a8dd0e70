package output

import (
	"fmt"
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

func textTerms(w *Writer, c value.Combination) {
	for lo, n := 0, c.Len(); lo < max(n, 1); lo += termsAtOnce {
		w.spill()
		w.buf = c.AppendTerms(w.buf, lo, min(n, lo+termsAtOnce))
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
