// Package lazy keeps work that few commands need out of the start-up of all.
package lazy

import (
	"regexp"
	"sync"
)

// Regexp returns a function that compiles the pattern when first called.
func Regexp(pattern string) func() *regexp.Regexp {
	return sync.OnceValue(func() *regexp.Regexp { return regexp.MustCompile(pattern) })
}
