package catalog

import (
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"strings"

	"github.com/schubkit/schubkit/internal/budget"
	"github.com/schubkit/schubkit/internal/seq"
	"github.com/schubkit/schubkit/tableau/kcore"
)

// A Field is one named part of a result.
type Field struct {
	Name  string
	Value Object
}

func textField(name, text string) Field { return Field{name, Shown[string]{text, text}} }

// A Diagram is the object for a growth diagram.
type Diagram struct{ kcore.Growth }

// MarshalJSON writes the corners as windows, and the lines as chains.
func (d Diagram) MarshalJSON() ([]byte, error) {
	chains := func(lines []kcore.Tableau) (texts []string) {
		for _, t := range lines {
			texts = append(texts, t.String())
		}
		return texts
	}
	corners := make([][][]int, len(d.Corners))
	for i, line := range d.Corners {
		for _, w := range line {
			corners[i] = append(corners[i], w.Ints())
		}
	}
	return json.Marshal(struct {
		Matrix  [][]int    `json:"matrix"`
		Cases   [][]string `json:"cases"`
		Corners [][][]int  `json:"corners"`
		Rows    []string   `json:"rows"`
		Columns []string   `json:"columns"`
	}{d.Matrix, d.Cases, corners, chains(d.Rows), chains(d.Columns)})
}

// String starts the picture on a line of its own.
func (d Diagram) String() string { return "\n" + d.Growth.String() }

// readCoreTableau parses a tableau, or aborts with a message that says which one is wrong.
func readCoreTableau(ctx context.Context, k kcore.Kind, n int, name, text string) kcore.Tableau {
	t, err := k.Parse(ctx, n, text)
	if err != nil {
		budget.Abort(fmt.Errorf("%s: %w", name, err))
	}
	return t
}

func insertAffine(ctx context.Context, r Request, steps bool) (fields []Field, err error) {
	defer budget.Catch(&err)
	top, hasTop := r.Flags["strong"]
	left, hasLeft := r.Flags["weak"]
	if hasTop != hasLeft {
		return nil, errors.New("--strong and --weak go together")
	}
	var matrix [][]int
	for text := range strings.SplitSeq(r.Args[0], "/") {
		row, err := seq.ParseInts(text)
		if err != nil {
			return nil, fmt.Errorf("row %d of the matrix, which is written as in 0,1/2,0: %w", len(matrix)+1, err)
		}
		matrix = append(matrix, row)
	}
	n := r.rank(top, left)
	t, u := readCoreTableau(ctx, kcore.Strong, n, "--strong", top), readCoreTableau(ctx, kcore.Weak, n, "--weak", left)
	p, q, err := kcore.Insert(ctx, t, u, matrix)
	if err != nil {
		return nil, err
	}
	if p.Inside().Length() == 0 && q.Inside().Length() == 0 {
		fields = []Field{{"P", drawnOnCore(ctx, p)}, {"Q", drawnOnCore(ctx, q)}}
	}
	fields = append(fields, Field{"Pchain", asChain(p)}, Field{"Qchain", asChain(q)}, Field{"outside", Integers(p.Outside())})
	if steps {
		fields = append(fields, Field{"steps", Diagram{budget.Must(kcore.Grow(ctx, t, u, matrix))}})
	}
	return fields, nil
}

func uninsertAffine(ctx context.Context, r Request) (fields []Field, err error) {
	defer budget.Catch(&err)
	if err := (Usage{Name: "uninsert affine", Args: []string{"P", "Q"}, Flags: rankOption}).Accepts(r); err != nil {
		return nil, err
	}
	n := r.rank(r.Args...)
	t, u, matrix, err := kcore.Uninsert(ctx, readCoreTableau(ctx, kcore.Strong, n, "the tableau P", r.Args[0]), readCoreTableau(ctx, kcore.Weak, n, "the tableau Q", r.Args[1]))
	rows := []string{"0"}
	for i, row := range matrix {
		rows = append(rows[:i], strings.Trim(commaList(row), "[]"))
	}
	return []Field{textField("input", strings.Join(rows, "/")), textField("strong", t.String()), textField("weak", u.String())}, err
}
