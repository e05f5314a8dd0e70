// Package saved turns the rows of tables and the failures of identities into the
// rows of a result file, and back. Unlike the format json it keeps the type of
// each value, so that any format can print it later. See docs/long-runs.md.
package saved

import (
	"context"
	"encoding/json"
	"strconv"
	"strings"

	"github.com/schubkit/schubkit/internal/budget"
	"github.com/schubkit/schubkit/internal/output"
	"github.com/schubkit/schubkit/internal/value"
)

const (
	// exactInJSON bounds the integers that every reader of JSON keeps exactly.
	exactInJSON = 1 << 53
	// usualRow is the room that a row starts with.
	usualRow = 512
)

// EncodeRow returns a row of a table. It may abort.
func EncodeRow(ctx context.Context, label output.Label, v value.Value) json.RawMessage {
	e := encoder{ctx, make([]byte, 0, usualRow)}
	if e.text("{"); label.Index != nil {
		e.index(label.Index)
	} else {
		e.text(`"for":`)
		e.record(label.Case)
	}
	e.text(`,"value":`)
	e.value(v)
	e.text("}")
	return e.buf
}

// EncodeFailure returns a failure of an identity. It may abort.
func EncodeFailure(ctx context.Context, f output.Failure) json.RawMessage {
	e := encoder{ctx: ctx}
	e.text(`{"for":`)
	e.record(f.Case)
	e.text(`,"evidence":`)
	e.record(f.Evidence)
	e.text("}")
	return e.buf
}

type encoder struct {
	ctx context.Context
	buf []byte
}

func (e *encoder) text(s string) { e.buf = append(e.buf, s...) }

func (e *encoder) quoted(s string) {
	if strings.ContainsFunc(s, func(r rune) bool { return r < ' ' || r > '~' || r == '"' || r == '\\' }) {
		e.buf = append(e.buf, budget.Must(json.Marshal(s))...)
	} else {
		e.buf = append(append(append(e.buf, '"'), s...), '"')
	}
}

func array[T any](e *encoder, entries []T, entry func(T)) {
	e.text("[")
	for i, each := range entries {
		if i > 0 {
			e.text(",")
		}
		entry(each)
	}
	e.text("]")
}

func (e *encoder) int(n int) { e.buf = strconv.AppendInt(e.buf, int64(n), 10) }

func (e *encoder) index(i value.Index) {
	e.text(`"index":`)
	array(e, i.Ints(), e.int)
	e.text(`,"text":`)
	e.quoted(i.String())
}

func (e *encoder) record(r value.Record) {
	e.text(`{"names":`)
	array(e, r.Names, e.quoted)
	e.text(`,"values":`)
	array(e, r.Values, e.value)
	e.text("}")
}

func (e *encoder) value(v value.Value) {
	if f, ok := v.(value.Poly); ok {
		if n, ok := f.Int64(); ok && -exactInJSON < n && n < exactInJSON {
			e.buf = strconv.AppendInt(e.buf, n, 10)
			return
		}
	}
	switch v := v.(type) {
	case value.Expansion:
		e.buf = output.AppendJSON(e.ctx, e.buf, v)
	case value.Factored:
		e.text(`{"factored":`)
		e.value(v.Whole)
		e.text("}")
	case value.Label:
		e.text(`{"kind":`)
		e.quoted(v.Noun)
		e.text(",")
		if e.index(v.Index); v.Letters > 0 {
			e.text(`,"letters":`)
			e.int(v.Letters)
		}
		e.text("}")
	case value.Truth:
		e.text(`{"claim":`)
		e.quoted(v.Claim)
		if e.text(`,"holds":` + strconv.FormatBool(v.Holds)); v.Difference != nil {
			e.text(`,"difference":`)
			e.value(v.Difference)
		}
		e.text("}")
	case value.List:
		array(e, v, e.value)
	case value.Tuple:
		e.text(`{"tuple":`)
		array(e, v, e.value)
		e.text("}")
	case value.Record:
		e.record(v)
	default:
		e.quoted(string(value.AppendText(nil, v)))
	}
}
