package catalog

// The commands list, apply, insert and uninsert work on words, tableaux and the like, which are
// no values of the expression language. Their tables are here, and topics fill them as they do the others.

import (
	"context"
	"encoding/json"
	"fmt"
	"iter"
	"maps"
	"math/big"
	"slices"
	"strings"

	"github.com/schubkit/schubkit/internal/value"
	"github.com/schubkit/schubkit/tableau"
	"github.com/schubkit/schubkit/tableau/insertion"
)

// The tables of all topics for the commands on objects.
var (
	Lists      = gather(func(t *Topic) []List { return t.Lists })
	Operators  = gather(func(t *Topic) []Operator { return t.Operators })
	Insertions = gather(func(t *Topic) []Insertion { return t.Insertions })
)

// An Object is something that a command prints. Words and tableaux are objects as they are.
// One with a method Diagram() string is drawn by it in text.
type Object interface {
	fmt.Stringer
	json.Marshaler
}

// Shown is an object given by its text and by the data of its JSON form.
type Shown[T any] struct {
	Text string
	Data T
}

// String returns the text.
func (s Shown[T]) String() string { return s.Text }

// MarshalJSON writes the data.
func (s Shown[T]) MarshalJSON() ([]byte, error) { return json.Marshal(s.Data) }

// Null is the object for a result that does not exist, with the given text.
func Null(text string) Object { return Shown[*int]{Text: text} }

// Indexed is an index as an object.
type Indexed struct{ value.Index }

// MarshalJSON writes the integers of the index.
func (i Indexed) MarshalJSON() ([]byte, error) { return json.Marshal(append([]int{}, i.Ints()...)) }

// Integers is the object for a permutation, a composition or the like.
func Integers(index value.Index) Object { return Indexed{index} }

// A Flag is an option that only some entries take. Param is empty for a switch.
type Flag struct{ Name, Param, Doc string }

// A Usage says how an entry is called.
type Usage struct {
	Name  string
	Args  []string // their names, such as "WORD"
	Flags []Flag
	Doc   string
}

// Key implements [Entry].
func (u Usage) Key() string { return u.Name }

// Help implements [Entry].
func (u Usage) Help() (usage, doc string) {
	return strings.Join(append([]string{u.Name}, u.Args...), " "), u.Doc
}

// Options returns the flags that the entry takes.
func (u Usage) Options() []Flag { return u.Flags }

// A Request holds the arguments of an entry, and the flags that were given. A switch has the value "true".
type Request struct {
	Args  []string
	Flags map[string]string
}

// Accepts refuses a request with the wrong number of arguments or a flag that u does not take.
func (u Usage) Accepts(r Request) error {
	required := len(u.Args)
	if required > 0 && strings.HasPrefix(u.Args[required-1], "[") {
		required--
	}
	if usage, _ := u.Help(); len(r.Args) < required || len(r.Args) > len(u.Args) {
		return fmt.Errorf("wrong number of arguments: write %s", usage)
	}
	for _, name := range slices.Sorted(maps.Keys(r.Flags)) {
		if !slices.ContainsFunc(u.Flags, func(f Flag) bool { return f.Name == name }) {
			return fmt.Errorf("%s does not take --%s", u.Name, name)
		}
	}
	return nil
}

// A List is a kind of set that the command list prints.
type List struct {
	Usage
	// Open checks the arguments. It should leave all long work to the listing.
	Open func(context.Context, Request) (Listing, error)
}

// A Listing is one set. Both its fields may abort.
type Listing struct {
	Items iter.Seq[Object]
	// Count, unless it is nil, counts the items without listing them.
	Count func(context.Context) (*big.Int, error)
}

// Objects yields what show makes of each item.
func Objects[T any](items iter.Seq[T], show func(T) Object) iter.Seq[Object] {
	return func(yield func(Object) bool) {
		for item := range items {
			if !yield(show(item)) {
				return
			}
		}
	}
}

// Itself is the argument show of [Objects] for items that are objects already.
func Itself[T Object](item T) Object { return item }

// An Operator is a map that the command apply computes.
type Operator struct {
	Usage
	Apply func(context.Context, Request) (Object, error)
}

// An Insertion is a bijection for the commands insert and uninsert. Its inputs are text.
type Insertion struct {
	Usage
	Layout   tableau.Layout
	Insert   func(ctx context.Context, input string) (p, q tableau.Tableau, err error)
	Steps    func(ctx context.Context, input string) ([]insertion.Step, error)
	Uninsert func(ctx context.Context, p, q tableau.Tableau) (input string, err error)

	// Forward and Backward replace the above for a bijection whose results are not two plain tableaux.
	Forward  func(ctx context.Context, r Request, steps bool) ([]Field, error)
	Backward func(context.Context, Request) ([]Field, error)
}

// insertionOf returns the entry of an algorithm on words and factorizations.
func insertionOf(a insertion.Algorithm, doc string) Insertion {
	return Insertion{
		Usage:  Usage{Name: a.Name(), Doc: doc},
		Layout: a.Layout(),
		Insert: func(ctx context.Context, input string) (p, q tableau.Tableau, err error) {
			f, err := tableau.ParseFactorization(input)
			if err != nil {
				return p, q, err
			}
			return a.InsertFactors(ctx, f)
		},
		Steps: func(ctx context.Context, input string) ([]insertion.Step, error) {
			f, err := tableau.ParseFactorization(input)
			if err != nil {
				return nil, err
			}
			return a.FactorSteps(ctx, f)
		},
		Uninsert: func(ctx context.Context, p, q tableau.Tableau) (string, error) {
			f, err := a.UninsertFactors(ctx, p, q)
			if slices.ContainsFunc(f, func(factor tableau.Word) bool { return len(factor) != 1 }) {
				return f.String(), err
			}
			return f.Word().String(), err
		},
	}
}
