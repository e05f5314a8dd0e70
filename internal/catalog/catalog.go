// Package catalog lists the names of the expression language: its families,
// bases and functions. The evaluator, the tables and the help are all made from
// these lists, so a name is added by adding one entry.
//
// Each topic has a file with its own tables, and one line in [Topics].
package catalog

import (
	"errors"
	"fmt"
	"strings"

	"github.com/schubkit/schubkit/internal/syntax"
	"github.com/schubkit/schubkit/internal/value"
)

// A Topic is a group of names, in the order in which the help shows them.
type Topic struct {
	Families  []Family
	Bases     []Basis
	Functions []Function

	Lists      []List
	Operators  []Operator
	Insertions []Insertion
}

// Topics holds every name.
var Topics = []*Topic{
	&polynomialTopic,
	&schubertTopic,
	&symmetricTopic,
	&quasisymmetricTopic,
	&plethysmTopic,
	&coefficientTopic,
	&stanleyTopic,
	&matrixTopic,
	&numericTopic,
	&groupTopic,
	&conditionTopic,
	&aggregateTopic,
	&setTopic,
	&statisticTopic,
	&tableauTopic,
	&insertionTopic,
	&primedTopic,
	&kcoreTopic,
	&kschurTopic,
	&signedTopic,
}

// An Entry is a row of one of the tables.
type Entry interface {
	// Key returns the name.
	Key() string
	// Help returns how the name is written, and one line on what it means.
	Help() (usage, doc string)
}

// A Family is a name that takes an index, as in S[w].
type Family struct {
	Name  string
	Index *IndexKind
	Doc   string
	Of    value.Family
}

// Key implements [Entry].
func (f Family) Key() string { return f.Name }

// Help implements [Entry].
func (f Family) Help() (usage, doc string) { return f.Name + "[" + f.Index.Letter + "]", f.Doc }

// A Basis is a name that a value can be expanded in. Either Of is set, or Param
// and With are, and the name is then written with a parameter, as in ks:5.
type Basis struct {
	Name  string
	Doc   string
	Of    value.Basis
	Param string
	With  func(param string) (value.Basis, error)
}

// Key implements [Entry].
func (b Basis) Key() string { return b.Name }

// Help implements [Entry].
func (b Basis) Help() (usage, doc string) {
	if b.With != nil {
		return b.Name + ":" + b.Param, b.Doc
	}
	return b.Name, b.Doc
}

func gather[E Entry](table func(*Topic) []E) (all []E) {
	for _, topic := range Topics {
		all = append(all, table(topic)...)
	}
	return all
}

// The tables of all topics.
var (
	Families  = gather(func(t *Topic) []Family { return t.Families })
	Bases     = gather(func(t *Topic) []Basis { return t.Bases })
	Functions = gather(func(t *Topic) []Function { return t.Functions })
)

// Find returns the entry of a table that has the given name, or nil.
func Find[E Entry](table []E, name string) *E {
	for i := range table {
		if table[i].Key() == name {
			return &table[i]
		}
	}
	return nil
}

// Choose is like [Find], but for an unknown name its error suggests the nearest and lists the choices.
// The noun says what the table holds, as in "family".
func Choose[E Entry](table []E, noun, name string) (*E, error) {
	if e := Find(table, name); e != nil {
		return e, nil
	}
	return nil, errors.New(syntax.Unknown(noun, name, Keys(table), "choose from "+Names(table)))
}

// Names lists the names in a table, for a message.
func Names[E Entry](table []E) string { return strings.Join(Keys(table), ", ") }

// Keys returns the names in a table.
func Keys[E Entry](table []E) []string {
	names := make([]string, len(table))
	for i, e := range table {
		names[i] = e.Key()
	}
	return names
}

// ParseBasis returns the basis that text names.
func ParseBasis(text string) (value.Basis, error) {
	name, param, hasParam := strings.Cut(text, ":")
	b, err := Choose(Bases, "basis", name)
	if err != nil {
		return nil, err
	}
	if hasParam != (b.With != nil) {
		usage, _ := b.Help()
		return nil, fmt.Errorf("the basis %s is written %s", name, usage)
	}
	if hasParam {
		return b.With(param)
	}
	return b.Of, nil
}
