package output

import (
	"fmt"
	"strconv"

	"github.com/schubkit/schubkit/internal/value"
)

// This file prints the values that are neither expansions nor truths.

func textOther(w *Writer, v value.Value) {
	switch v := v.(type) {
	case value.Record:
		w.buf = v.AppendText(w.buf, "; ")
	case value.Factored:
		if w.buf = value.AppendText(w.buf, v); !v.Complete() {
			w.text("  # the last factor is not factored further")
		}
	default:
		w.buf = value.AppendText(w.buf, v)
	}
}

func jsonOther(w *Writer, v value.Value) {
	switch v := v.(type) {
	case value.Record:
		jsonRecord(w, v, jsonObject)
	case value.Factored:
		jsonFactored(w, v)
	default:
		jsonEntry(w, v)
	}
}

// jsonEntry prints an integer as a number, and an index or a list as an array.
// A permutation that moves an integer below 1 has no one-line form, and is a string.
func jsonEntry(w *Writer, v value.Value) {
	const exactInJSON = 1 << 53
	w.spill()
	switch v := v.(type) {
	case value.Label:
		if p, ok := v.Index.(interface{ IsPositive() bool }); ok && !p.IsPositive() {
			w.buf = strconv.AppendQuote(w.buf, v.String())
		} else {
			w.buf = appendInts(w.buf, v.Ints())
		}
	case value.Tuple:
		jsonEntry(w, value.List(v))
	case value.List:
		w.text("[")
		for _, entry := range v {
			jsonEntry(w, entry)
			w.text(",")
		}
		w.buf = append(trimComma(w.buf), ']')
	case value.Poly:
		if n, ok := v.Int64(); ok && -exactInJSON < n && n < exactInJSON {
			w.buf = strconv.AppendInt(w.buf, n, 10)
		} else {
			jsonObject(w, v)
		}
	case value.Decimal:
		w.buf = fmt.Appendf(w.buf, `{"digits":%d,"decimal":%q}`, v.Digits, v.Text)
	case value.Text:
		w.buf = strconv.AppendQuote(w.buf, string(v))
	case value.Expansion, value.Truth, value.Factored:
		jsonObject(w, v)
	default:
		w.buf = strconv.AppendQuote(w.buf, v.Kind())
	}
}

func jsonRecord(w *Writer, r value.Record, field func(*Writer, value.Value)) {
	w.text("{")
	for i, v := range r.Values {
		w.buf = append(strconv.AppendQuote(w.buf, r.Names[i]), ':')
		field(w, v)
		w.text(",")
	}
	w.buf = append(trimComma(w.buf), '}')
}

// jsonCase prints the fields "index" and "for". The index of a case with
// one name is its value, if that is an array, and otherwise lists the values.
func jsonCase(w *Writer, c value.Record) {
	var index value.Value = value.List(c.Values)
	if len(c.Values) == 1 {
		switch only := c.Values[0]; only.(type) {
		case value.Label, value.List, value.Tuple:
			index = only
		}
	}
	w.text(`"index":`)
	jsonEntry(w, index)
	w.text(`,"for":`)
	jsonRecord(w, c, jsonEntry)
}

// jsonFactored prints the whole polynomial as usual, with its factors in further fields.
func jsonFactored(w *Writer, f value.Factored) {
	jsonObject(w, f.Whole)
	w.buf = append(w.buf[:len(w.buf)-1], `,"factors":[`...)
	for base, power := range f.Product.Factors() {
		w.buf = fmt.Appendf(w.buf, `{"factor":%q,"power":%d},`, base, power)
	}
	w.buf = fmt.Appendf(trimComma(w.buf), `],"rest":%q,"fully_factored":%t}`, f.Product.Rest(), f.Complete())
}
