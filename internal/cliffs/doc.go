// Package cliffs holds benchmarks only. They run each main operation on both
// sides of the sizes at which a representation changes: 16 and 32 variables or
// letters, and coefficients of 64 and 128 bits. The measure is processor time
// per term, which should at most triple across each of these boundaries.
//
//	go test -run '^$' -bench . -cpu 1 ./internal/cliffs
package cliffs
