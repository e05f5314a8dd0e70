package mpoly

import (
	"fmt"
	"strconv"

	"github.com/schubkit/schubkit/internal/budget"
)

// Var is a variable. Smaller values are more significant in the order of
// terms; x_i is i-1.
type Var int32

// The parameters follow all x_i and y_i.
const (
	firstY Var = budget.MaxIndex
	T      Var = 2 * budget.MaxIndex
	Q          = T + 1
	Beta       = T + 2
)

// X returns x_i. It aborts unless 1 ≤ i ≤ budget.MaxIndex.
func X(i int) Var { return indexed("x", i) }

// Y returns y_i. It aborts unless 1 ≤ i ≤ budget.MaxIndex.
func Y(i int) Var { return firstY + indexed("y", i) }

func indexed(name string, i int) Var {
	if i < 1 {
		budget.Abort(fmt.Errorf("there is no variable %s%d: variables count from 1", name, i))
	}
	if i > budget.MaxIndex {
		budget.Abort(budget.TooLarge("the index of %s%d is above %d", name, i, budget.MaxIndex))
	}
	return Var(i - 1)
}

// IsX reports whether v is an x_i.
func (v Var) IsX() bool { return v < firstY }

// Index returns i for x_i and y_i, and 0 for a parameter.
func (v Var) Index() int {
	if v >= T {
		return 0
	}
	return int(v%firstY) + 1
}

// String returns the name of v, such as "x3" or "beta".
func (v Var) String() string { return string(v.appendName(nil)) }

func (v Var) appendName(b []byte) []byte {
	switch {
	case v.IsX():
		return strconv.AppendInt(append(b, 'x'), int64(v.Index()), 10)
	case v < T:
		return strconv.AppendInt(append(b, 'y'), int64(v.Index()), 10)
	case v == T:
		return append(b, 't')
	case v == Q:
		return append(b, 'q')
	}
	return append(b, "beta"...)
}

// Power is a variable with an exponent.
type Power struct {
	Var Var
	Exp int
}
