package perm_test

import (
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/schubkit/schubkit/perm/affine"
	"github.com/schubkit/schubkit/perm/involution"
	"github.com/schubkit/schubkit/perm/signed"
)

// FuzzParseRelatives checks that the other kinds of permutation are refused, or else read back from their text.
func FuzzParseRelatives(f *testing.F) {
	for _, text := range []string{"", "321", "(1,4)(2,3)", "(-1,0)", "-2,1,3", "word:0,1,0", "code:1,0^2", "[0,4,2]"} {
		f.Add(text)
	}
	f.Fuzz(func(t *testing.T, text string) {
		readsBack(t, involution.Parse, text)
		readsBack(t, involution.ParseFPF, text)
		readsBack(t, signed.Parse, text)
		readsBack(t, signed.D.Parse, text)
		readsBack(t, affine.Parse, text)
	})
}

func readsBack[T interface {
	comparable
	String() string
}](t *testing.T, parse func(string) (T, error), text string) {
	if w, err := parse(text); err == nil {
		again, err := parse(w.String())
		require.NoError(t, err)
		require.True(t, w == again, "%v reads as %v", w, again)
	}
}
