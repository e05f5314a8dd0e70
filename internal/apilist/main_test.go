package main

import (
	"testing"
	"testing/fstest"

	"github.com/stretchr/testify/require"
)

func TestListsOnlyWhatAnotherModuleCanName(t *testing.T) {
	lines, err := list(fstest.MapFS{
		"a/a.go": {Data: []byte(`package a
			type T[I any] struct{ N, n int }
			type hidden int
			var V, v int
			func (hidden) M() {}
			func (t *T[I]) M(i, j int) (n int, err error) { return }
			func F[I comparable](I) bool { return true }`)},
		"a/a_test.go":     {Data: []byte("package a; func TestF() {}")},
		"internal/b/b.go": {Data: []byte("package b; func F() {}")},
		"cmd/c/main.go":   {Data: []byte("package main; func F() {}")},
	})
	require.NoError(t, err)
	require.Equal(t, []string{
		"a: field T.N int",
		"a: func F[I comparable](I) bool",
		"a: method (*T[I]) M(int, int) (int, error)",
		"a: type T[I any]",
		"a: var V int",
	}, lines)
}
