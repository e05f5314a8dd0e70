package value

// A Class is a set of broad types of value, one bit for each. The empty class
// stands for "not known", and so for any value.
type Class uint

// The classes.
const (
	Numbers   Class = 1 << iota
	Functions       // polynomials, symmetric functions and the like
	Conditions
	Permutations // with involutions of both kinds
	SignedPermutations
	Sequences // partitions and compositions
	Lists
	Sets

	Algebraics  = Numbers | Functions
	Collections = Lists | Sets
)

// Meets reports whether a value of class c may be of class d.
func (c Class) Meets(d Class) bool { return c == 0 || d == 0 || c&d != 0 }

// A Sort is what is known of a value before it is computed. The zero Sort is nothing.
type Sort struct {
	// Noun names the sort for a message, as in "a partition".
	Noun  string
	Class Class
	// Member is the sort of the members of a collection or a sequence, or nil.
	Member *Sort
}

// Sorts that need no more detail.
var (
	NumberSort    = Sort{Noun: "a number", Class: Numbers}
	AlgebraicSort = Sort{Noun: "a number or a polynomial", Class: Algebraics}
	ConditionSort = Sort{Noun: "a condition", Class: Conditions}
)

// ListSort returns the sort of a list of the given members.
func ListSort(member Sort) Sort { return Sort{"a list", Lists, &member} }

// SetSort returns the sort of a set of the given members.
func SetSort(member Sort) Sort { return Sort{"a set", Sets, &member} }

// Members returns the sort of the members of s, as far as it is known.
func (s Sort) Members() Sort {
	if s.Member == nil {
		return Sort{}
	}
	return *s.Member
}
