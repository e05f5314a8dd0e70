package output

import (
	"fmt"
	"slices"

	"github.com/schubkit/schubkit/internal/budget"
	"github.com/schubkit/schubkit/internal/mpoly"
	"github.com/schubkit/schubkit/internal/value"
	"github.com/schubkit/schubkit/internal/zint"
	"github.com/schubkit/schubkit/poly"
)

// The JSON is written directly, as reflection would take longer than the
// mathematics. Its strings are names and coefficients, which need no escapes.

func jsonValue(w *Writer, v value.Value) {
	jsonObject(w, v)
	w.text("\n")
}

func jsonObject(w *Writer, v value.Value) {
	switch v := v.(type) {
	case value.Truth:
		w.buf = fmt.Appendf(w.buf, `{%q:%t`, v.Claim, v.Holds)
		if v.Difference != nil {
			w.text(`,"difference":`)
			jsonObject(w, v.Difference)
		}
		w.text("}")
	case value.Expansion:
		w.text(`{"basis":"`)
		w.text(v.Basis().Name())
		w.text(`","terms":[`)
		jsonTerms(w, v)
		w.buf = append(trimComma(w.buf), "]}"...)
	default:
		jsonOther(w, v)
	}
}

func trimComma(b []byte) []byte {
	if b[len(b)-1] == ',' {
		return b[:len(b)-1]
	}
	return b
}

// jsonTerms prints each term with a comma after it. The last comma stays in the buffer.
func jsonTerms(w *Writer, e value.Expansion) {
	switch e := e.(type) {
	case value.Combination:
		entries, coeff := e.TermPrinters()
		for k := range e.Len() {
			w.spill()
			b := entries(append(w.buf, `{"index":[`...), k)
			w.buf = append(coeff(append(b, `],"coeff":"`...), k), `"},`...)
		}
	case value.Poly:
		if f := mpoly.Poly(e.Poly); f.Len() > 1 && f.Den().IsOne() && !f.HasParams() {
			jsonIntegerTerms(w, f.Data())
			return
		}
		for exponents, c := range e.XTerms() {
			jsonTerm(w, exponents, c)
		}
	}
}

func jsonTerm(w *Writer, index []int, c poly.Poly) {
	w.spill()
	w.text(`{"index":`)
	w.buf = appendInts(w.buf, index)
	w.text(`,"coeff":"`)
	w.buf = budget.Must(c.AppendText(w.buf))
	w.text(`"},`)
}

// jsonIntegerTerms prints a polynomial in x over the integers straight from its packed terms.
func jsonIntegerTerms(w *Writer, d *mpoly.Data) {
	vars := d.Layout.Vars
	if k := slices.IndexFunc(vars, func(v mpoly.Var) bool { return !v.IsX() }); k >= 0 {
		vars = vars[:k]
	}
	fields := make([]int, len(vars))
	var exponents []int // with the zeros of the variables that have no field
	gaps := vars[len(vars)-1].Index() > len(vars)
	if gaps {
		exponents = make([]int, vars[len(vars)-1].Index())
	}
	for i := range d.Len() {
		w.spill()
		d.Layout.Unpack(fields, d.Key(i))
		index := fields
		for len(index) > 0 && index[len(index)-1] == 0 {
			index = index[:len(index)-1]
		}
		if gaps && len(index) > 0 {
			for k, e := range index {
				exponents[vars[k].Index()-1] = e
			}
			index = exponents[:vars[len(index)-1].Index()]
		}
		b := zint.AppendList(append(w.buf, `{"index":[`...), index)
		w.buf = append(d.Coeffs.AppendDecimal(append(b, `],"coeff":"`...), i), `"},`...)
	}
}

func appendInts(b []byte, ns []int) []byte { return append(zint.AppendList(append(b, '['), ns), ']') }

func jsonRow(w *Writer, label Label, v value.Value) {
	if w.text("{"); label.Index == nil {
		jsonCase(w, label.Case)
	} else {
		w.text(`"index":`)
		w.buf = appendInts(w.buf, label.Index.Ints())
	}
	w.text(`,"value":`)
	jsonObject(w, v)
	w.text("}\n")
}

func jsonSummary(w *Writer, s *Summary) {
	w.text("{")
	if s.Truth != nil {
		w.buf = fmt.Appendf(w.buf, `%q:%t,`, s.Truth.Claim, s.Truth.Holds)
	}
	if s.Table {
		w.buf = fmt.Appendf(w.buf, `"rows":%d,`, s.rows)
	}
	w.buf = fmt.Appendf(w.buf, `"terms":%d,"sum":%q,"seconds":%.6f}`+"\n", s.terms, s.sum, s.Time.Seconds())
}
