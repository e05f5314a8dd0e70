package saved

import (
	"bytes"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/schubkit/schubkit/internal/budget"
	"github.com/schubkit/schubkit/internal/catalog"
	"github.com/schubkit/schubkit/internal/expr"
	"github.com/schubkit/schubkit/internal/output"
	"github.com/schubkit/schubkit/internal/value"
	"github.com/schubkit/schubkit/limit"
	"github.com/schubkit/schubkit/sweep/results"
)

// printRow returns a row as text and as JSON.
func printRow(t *testing.T, label output.Label, v value.Value) string {
	var text bytes.Buffer
	w := output.NewWriter(t.Context(), &text)
	for _, name := range []string{"text", "json"} {
		catalog.Find(output.Formats, name).Row(w, label, v)
	}
	require.NoError(t, w.Flush())
	return text.String()
}

func roundTrip(t *testing.T, label output.Label, v value.Value) (output.Label, value.Value) {
	data := EncodeRow(t.Context(), label, v)
	gotLabel, got, err := Row(t.Context(), results.Question{Args: []string{label.Family}}, data)
	require.NoError(t, err, "%s", data)
	require.Equal(t, printRow(t, label, v), printRow(t, gotLabel, got))
	require.Equal(t, string(data), string(EncodeRow(t.Context(), gotLabel, got)))
	require.IsType(t, label.Index, gotLabel.Index, "%s", data)
	require.IsType(t, v, got, "%s", data)
	return gotLabel, got
}

func evaluate(t *testing.T, text string, to value.Basis) value.Value {
	p, err := expr.Scope{}.Compile(text)
	require.NoError(t, err)
	return budget.Must(value.Resolve(t.Context(), budget.Must(p.Eval(t.Context())), to))
}

func TestEveryTableIsReadBack(t *testing.T) {
	for _, f := range catalog.Families {
		for n := 0; n <= 4 && f.Index.All != nil; n++ {
			for i := range f.Index.All(n) {
				v, err := value.Resolve(t.Context(), value.Element{Family: f.Of, Index: i}, nil)
				require.NoError(t, err)
				roundTrip(t, output.Label{Family: f.Name, Index: i}, v)
			}
		}
	}
}

func TestEveryBasisIsReadBack(t *testing.T) {
	for _, entry := range catalog.Bases {
		name, text := entry.Name, "(t - 1/2)*s[1]^2 + 2^70*s[1] - 3"
		if entry.With != nil {
			name += ":3"
		}
		b := budget.Must(catalog.ParseBasis(name))
		if b.Ring() == value.Polynomials {
			text = "(t - 1/2)*x1*(x1 + x2) - 2^70"
			if name == "InvS" || name == "FpfS" {
				text = "t*" + name + "[4321] - 2^70"
			}
		}
		roundTrip(t, output.Label{}, evaluate(t, text, b))
		roundTrip(t, output.Label{}, evaluate(t, "0", b))
	}
}

func TestEverySortOfValueIsReadBack(t *testing.T) {
	for _, text := range []string{
		"0", "-7", "2^53", "2^200", "1/3", "x1^-2*x3*y2/3 + beta*q", "s[2] == s[1,1]", "x1 == x1", "positive(s[1], s)", "1 < 2",
		"[]", "[[1, x1], (2, s[1])]", "cycles(perm((1,3)), 3)",
	} {
		roundTrip(t, output.Label{}, evaluate(t, text, nil))
	}
	for _, set := range []string{"permutations(3)", "involutions(3)", "fpf_involutions(4)", "partitions(3)", "strict_partitions(3)", "weak_compositions(2, 2)"} {
		list := evaluate(t, set, nil).(value.List)
		record := value.Record{Names: []string{"a", "b"}, Values: []value.Value{list, value.Text("\"\\\n≤")}}
		label, _ := roundTrip(t, output.Label{Case: record}, record)
		assert.Equal(t, list, label.Case.Values[0], set)
	}
	f := evaluate(t, "2*x1*(x1 + x2)*(x3 + 5)", nil).(value.Poly)
	roundTrip(t, output.Label{}, value.Factored{Whole: f, Product: budget.Must(f.Factor(t.Context()))})
}

// FuzzRow checks that a row is refused, or else is written again in a form that reads the same.
func FuzzRow(f *testing.F) {
	f.Add(`{"index":[2,1],"text":"[2,1]","value":{"basis":"x","terms":[{"index":[1,-2],"coeff":"t^2 + 1/2"}]}}`)
	f.Add(`{"for":{"names":["y"],"values":[{"kind":"an involution","index":[2,1],"text":"(1,2)","letters":2}]},"value":[1,"a",{"tuple":[2]},{"factored":3}]}`)
	f.Add(`{"index":[],"text":"[]","value":{"claim":"equal","holds":false,"difference":{"basis":"FpfS","terms":[{"index":[3,4,1,2],"coeff":"2"}]}}}`)
	f.Add(`{"index":[],"text":"[]","value":{"basis":"P","terms":[{"index":[3,1],"coeff":"-2"},{"index":[4],"coeff":"q"}]}}`)
	f.Fuzz(func(t *testing.T, data string) {
		ctx := limit.With(t.Context(), limit.Options{Memory: 1 << 28})
		q := results.Question{Args: []string{"S"}}
		label, v, err := Row(ctx, q, []byte(data))
		if err != nil {
			return
		}
		gotLabel, got, err := Row(ctx, q, EncodeRow(ctx, label, v))
		require.NoError(t, err)
		require.Equal(t, printRow(t, label, v), printRow(t, gotLabel, got))
	})
}
