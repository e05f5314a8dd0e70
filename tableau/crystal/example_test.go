package crystal_test

import (
	"context"
	"fmt"

	"github.com/schubkit/schubkit/tableau"
	"github.com/schubkit/schubkit/tableau/crystal"
)

// The 2 is bracketed with the last 1, so f_1 raises the first.
func ExampleF() {
	fmt.Println(crystal.F(context.Background(), tableau.WordOf(1, 2, 1), 1))
	// Output: 2,2,1 true <nil>
}
