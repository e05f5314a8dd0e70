package output

import (
	"fmt"

	"github.com/schubkit/schubkit/internal/value"
)

// A Failure is a case in which an identity is false.
type Failure struct {
	Case value.Record
	// Evidence holds the two sides, or what else shows that it is false. It may be empty.
	Evidence value.Record
}

// A Verdict ends the report on an identity, after its failures.
type Verdict struct {
	Checked, Failed int64
	// Stopped is set if some cases were not tried.
	Stopped bool
	// Smallest, unless it is nil, is the smallest counterexample.
	Smallest *Failure
}

func textFailure(w *Writer, f Failure) {
	w.buf = fmt.Appendf(w.buf, "false at %v\n", f.Case)
	for i, v := range f.Evidence.Values {
		w.buf = fmt.Appendf(w.buf, "  %-5s = ", f.Evidence.Names[i])
		textValue(w, v)
	}
}

func textVerdict(w *Writer, v Verdict) {
	if v.Smallest != nil {
		w.text("the smallest counterexample:\n")
		textFailure(w, *v.Smallest)
	}
	textTally(w, v)
}

func textTally(w *Writer, v Verdict) {
	cases := fmt.Sprint(v.Checked, " cases")
	if v.Checked == 1 {
		cases = "1 case"
	}
	switch {
	case v.Stopped:
		w.buf = fmt.Appendf(w.buf, "stopped after %s, with %d false\n", cases, v.Failed)
	case v.Checked == 0:
		w.text("there is no case to check\n")
	case v.Failed == 0:
		w.buf = fmt.Appendf(w.buf, "true in %s\n", cases)
	default:
		w.buf = fmt.Appendf(w.buf, "false in %d of %s\n", v.Failed, cases)
	}
}

func textBeforeFailure(*Writer, int64) {}

func jsonBeforeFailure(w *Writer, earlier int64) {
	if earlier == 0 {
		w.text(`{"failures":[`)
	} else {
		w.text(",")
	}
}

func jsonFailure(w *Writer, f Failure) {
	w.text("{")
	jsonCase(w, f.Case)
	for i, v := range f.Evidence.Values {
		w.buf = fmt.Appendf(w.buf, ",%q:", f.Evidence.Names[i])
		jsonObject(w, v)
	}
	w.text("}")
}

func jsonVerdict(w *Writer, v Verdict) {
	if v.Failed == 0 {
		w.buf = fmt.Appendf(w.buf, `{"checked":%d,"failures":[]`, v.Checked)
	} else {
		w.buf = fmt.Appendf(w.buf, `],"checked":%d`, v.Checked)
	}
	if v.Smallest != nil {
		w.text(`,"smallest":`)
		jsonFailure(w, *v.Smallest)
	}
	if v.Stopped {
		w.text(`,"stopped":true`)
	}
	w.text("}\n")
}
