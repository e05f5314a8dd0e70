package verify

import (
	"fmt"
	"slices"
	"strings"

	"github.com/schubkit/schubkit/tableau"
)

// A fact is a named value. The value must be comparable, and the name may hold one %d for index.
type fact struct {
	name  string
	index int
	value fmt.Stringer
}

// facts is one side of a theorem that makes several statements. They are written out only on failure.
type facts []fact

func (f *facts) add(name string, value fmt.Stringer) { f.addAt(name, 0, value) }

func (f *facts) addAt(name string, index int, value fmt.Stringer) {
	*f = append(*f, fact{name, index, value})
}

func (f facts) Equal(g facts) bool { return slices.Equal(f, g) }

func (f facts) String() string {
	lines := make([]string, len(f))
	for i, x := range f {
		lines[i] = strings.Replace(x.name, "%d", fmt.Sprint(x.index), 1) + " = " + x.value.String()
	}
	return strings.Join(lines, "; ")
}

// A phrase is a fact in words.
type phrase string

func (p phrase) String() string { return string(p) }

// holds is the phrase for a condition that is met.
const holds phrase = "yes"

func whether(condition bool) phrase {
	if condition {
		return holds
	}
	return "no"
}

// unless returns holds, or the reason for the first refusal.
func unless(refusals ...error) phrase {
	for _, err := range refusals {
		if err != nil {
			return phrase("no, as " + err.Error())
		}
	}
	return holds
}

// An integer is a fact that is a number.
type integer int64

func (n integer) String() string { return fmt.Sprint(int64(n)) }

// spelled returns a comparable value that prints as w.
func spelled(w tableau.Word) tableau.Tableau { return tableau.New(tableau.Ordinary, w) }

// listed is spelled for integers.
func listed(values []int) tableau.Tableau { return tableau.FromInts(tableau.Ordinary, values) }
