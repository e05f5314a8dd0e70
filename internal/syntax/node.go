// Package syntax parses the expression language that poly.Parse and the command share.
//
// From the loosest binding to the tightest, the grammar is
//
//	expression = all { "or" all }
//	all        = negated { "and" negated }
//	negated    = "not" negated | sum [ ("==" | "!=" | "<" | "<=" | ">" | ">=") sum ]
//	sum        = product { ("+" | "-") product }
//	product    = signed { ("*" | "/" | "%") signed | power }
//	signed     = ("+" | "-") signed | power
//	power      = operand [ "^" signed ]
//	operand    = number | name | (named | bracket) { bracket } | "(" expression ")" | tuple { tuple }
//	named      = name bracket | name "(" arguments ")" [ "(" expression ")" ]
//	tuple      = "(" expression "," expression { "," expression } ")"
//	argument   = name "=" expression | name ":" sum | expression { clause }
//	clause     = "for" targets "in" sum { "if" expression }
//	targets    = name | name "<" name | name "," name | "(" name { "," name } ")"
//
// A comment runs from "#" to the end of its line. The lexer also reads LaTeX and
// typeset characters where they stand, so every [Span] is a place in the user's text.
//
// The parser knows the variables, and the families of [Symbols], but gives no name
// a meaning. Nor does it look into an index or between square brackets,
// since "[21]" is a permutation, a partition or a list according to its place:
// the caller reads [Bracket.Text] as an index, or asks for [Bracket.Items].
// Sums and products are flat, so only real nesting counts towards [MaxDepth].
package syntax

// MaxDepth is the deepest nesting that the parser accepts.
const MaxDepth = 1000

// A Span is the bytes of the source from Start up to, but not including, End.
type Span struct{ Start, End int }

// Place returns s, so that every node that embeds a Span is a [Node].
func (s Span) Place() Span { return s }

// A Node is a pointer to one of the structs of this file that embed a Span.
type Node interface{ Place() Span }

// A Number is a run of decimal digits.
type Number struct {
	Span
	Digits string
}

// A Decimal is two runs of digits with a point between them.
type Decimal struct {
	Span
	Whole, Fraction string
}

// A Name is a run of letters, or several joined by underscores, and then any digits.
type Name struct {
	Span
	Text string
}

// An Indexed is a name with an index, as in S[1432], S(1432) or S_{1432}.
type Indexed struct {
	Span
	Name  *Name
	Index *Bracket
}

// A Call is a name with arguments, as in d(1, f).
type Call struct {
	Span
	Name *Name
	Args []Node
}

// An Assign is an argument of the form name=value or name[index]=value.
type Assign struct {
	Span
	Name  *Name
	Index *Bracket // or nil
	Value Node
}

// An Operand is a member of a sum or a product.
type Operand struct {
	Node
	// Inverse is set after a minus sign in a sum, and after a slash in a product.
	Inverse bool
}

// A Sum has two or more terms, of which the first is never an inverse.
type Sum struct {
	Span
	Terms []Operand
}

// A Product has two or more factors, of which the first is never an inverse.
type Product struct {
	Span
	Factors []Operand
}

// A Neg is a unary minus.
type Neg struct {
	Span
	Of Node
}

// A Power is Base^Exponent.
type Power struct {
	Span
	Base, Exponent Node
}

// A Compare is a relation between two sides.
type Compare struct {
	Span
	Op          string
	Left, Right Node
}

// A Remainder is Left % Right.
type Remainder struct {
	Span
	Left, Right Node
}

// A Logic is two or more conditions joined by one Op, "and" or "or".
type Logic struct {
	Span
	Op         string
	Conditions []Node
}

// A Not is a negated condition.
type Not struct {
	Span
	Of Node
}

// A Tuple is two or more items in parentheses.
type Tuple struct {
	Span
	Items []Node
}

// Cycles are two or more tuples side by side, as in (1,n)(2,3).
type Cycles struct {
	Span
	Tuples []Node
}

// An Entry picks from a computed value, as in code(w)[i] or inverse(w)(i).
type Entry struct {
	Span
	Of, Position Node
}

// A Qualified is an argument of the form name:parameter, as in ks:3.
type Qualified struct {
	Span
	Name  *Name
	Param Node
}

// A Comprehension is a body with one or more clauses, the outermost first.
type Comprehension struct {
	Span
	Body    Node
	Clauses []*Clause
}

// A Binding is the way in which a [Clause] gives values to its names.
type Binding int

// The bindings.
const (
	Each     Binding = iota // a in SET
	Unpacked                // (a, b) in SET, whose members are tuples
	Rising                  // i < j in SET: any two members, i before j
	Square                  // i, j in SET: any two members
)

// A Clause is "for NAMES in SET", with the conditions that follow it.
type Clause struct {
	Span
	Binding    Binding
	Names      []*Name
	Set        Node
	Conditions []Node
}

// A Definition is "name = body" or "name(a, b) = body".
type Definition struct {
	Name   *Name
	Params []*Name
	Body   Node
}
