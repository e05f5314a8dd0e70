package output

import (
	"encoding/json"
	"fmt"
	"math/big"
	"strings"
	"unicode/utf8"

	"github.com/schubkit/schubkit/internal/budget"
	"github.com/schubkit/schubkit/internal/catalog"
	"github.com/schubkit/schubkit/tableau"
	"github.com/schubkit/schubkit/tableau/insertion"
)

// An Object is a word, a tableau or the like. One with a method Diagram is drawn by it in text.
type Object = interface {
	fmt.Stringer
	json.Marshaler
}

// A Pair is the result of an insertion, with its steps unless they are nil.
type Pair struct {
	P, Q  tableau.Tableau
	Steps []insertion.Step
}

// An ObjectFormat prints the results of the commands list, apply, insert and uninsert.
type ObjectFormat struct {
	// A list is its items, each given the number of earlier ones, and then EndList.
	Item    func(w *Writer, item Object, earlier int64)
	EndList func(w *Writer, count int64, stopped bool)
	Count   func(*Writer, *big.Int)
	// Result prints one object, which has the given name in JSON.
	Result func(w *Writer, name string, result Object)
	Pair   func(*Writer, Pair)
	// Fields, unless it is nil, prints a result with named parts.
	Fields func(*Writer, []catalog.Field)
}

var (
	textObjects = &ObjectFormat{
		Item: textItem, EndList: func(*Writer, int64, bool) {},
		Count:  func(w *Writer, n *big.Int) { fmt.Fprintln(w, n) },
		Result: func(w *Writer, _ string, result Object) { textItem(w, result, 0) },
		Pair:   textPair,
	}
	jsonObjects = &ObjectFormat{
		Item: jsonItem, EndList: jsonEndList,
		Count: func(w *Writer, n *big.Int) { fmt.Fprintf(w, "{\"count\":\"%v\"}\n", n) },
		Result: func(w *Writer, name string, result Object) {
			fmt.Fprintf(w, "{%q:%s}\n", name, marshal(result))
		},
		Pair: jsonPair,
	}
)

// orQuotes writes empty text as it is typed in a shell.
func orQuotes(text string) string {
	if text == "" {
		return `""`
	}
	return text
}

func textItem(w *Writer, item Object, earlier int64) {
	if drawn, ok := item.(interface{ Diagram() string }); !ok {
		w.text(orQuotes(item.String()))
	} else {
		if earlier > 0 {
			w.text("\n")
		}
		w.text(orQuotes(drawn.Diagram()))
	}
	w.text("\n")
	w.spill()
}

func textPair(w *Writer, pair Pair) {
	if len(pair.Steps) == 0 {
		textSideBySide(w, pair.P, pair.Q)
	}
	for i, step := range pair.Steps {
		if i > 0 {
			w.text("\n")
		}
		fmt.Fprintf(w, "insert %v:", step.Letter)
		for k, b := range step.Path {
			if k > 0 {
				w.text(",")
			}
			fmt.Fprintf(w, " %v at %v", b.Letter, b.Cell)
			if b.Weak != (tableau.Cell{}) && b.Weak != b.Cell {
				fmt.Fprintf(w, " past %v", b.Weak)
			}
			if b.ByColumn {
				w.text(" by column")
			}
		}
		w.text("\n")
		textSideBySide(w, step.P, step.Q)
	}
}

// textSideBySide draws two tableaux of one shape.
func textSideBySide(w *Writer, p, q tableau.Tableau) {
	left, right := strings.Split(orQuotes(p.Diagram()), "\n"), strings.Split(orQuotes(q.Diagram()), "\n")
	width := 0
	for _, line := range left {
		width = max(width, utf8.RuneCountInString(line))
	}
	nameP, nameQ := "P =", "Q ="
	for i, line := range left {
		fmt.Fprintf(w, "%3s %s%s   %3s %s\n", nameP, line, strings.Repeat(" ", width-utf8.RuneCountInString(line)), nameQ, right[i])
		nameP, nameQ = "", ""
	}
}

func marshal(o json.Marshaler) []byte { return budget.Must(o.MarshalJSON()) }

func jsonItem(w *Writer, item Object, earlier int64) {
	if earlier == 0 {
		w.text(`{"items":[`)
	} else {
		w.text(",")
	}
	w.buf = append(w.buf, marshal(item)...)
	w.spill()
}

func jsonEndList(w *Writer, count int64, stopped bool) {
	if count == 0 {
		w.text(`{"items":[`)
	}
	if stopped {
		w.text("],\"stopped\":true}\n")
	} else {
		w.buf = fmt.Appendf(w.buf, "],\"count\":\"%d\"}\n", count)
	}
}

func jsonPair(w *Writer, pair Pair) {
	fmt.Fprintf(w, `{"P":%s,"Q":%s`, marshal(pair.P), marshal(pair.Q))
	if pair.Steps != nil {
		w.text(`,"steps":[`)
		for _, step := range pair.Steps {
			fmt.Fprintf(w, `{"letter":"%v","P":%s,"Q":%s,`, step.Letter, marshal(step.P), marshal(step.Q))
			w.text(`"path":[`)
			for _, b := range step.Path {
				w.buf = fmt.Appendf(w.buf, `{"letter":"%v","cell":[%d,%d],"by_column":%t`, b.Letter, b.Cell.Row, b.Cell.Col, b.ByColumn)
				if b.Weak != (tableau.Cell{}) {
					w.buf = fmt.Appendf(w.buf, `,"weak":[%d,%d]`, b.Weak.Row, b.Weak.Col)
				}
				w.text("},")
			}
			w.buf = append(trimComma(w.buf), "]},"...)
		}
		w.buf = append(trimComma(w.buf), ']')
	}
	w.text("}\n")
}
