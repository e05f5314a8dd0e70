// Package partition provides integer partitions, skew shapes, and weak and strong compositions.
//
// Values are immutable and comparable, so they serve as map keys. The zero value of each type
// is the empty one. Parts are numbered from 1, and trailing zeros are not kept.
//
// As text, parts are separated by commas or spaces and may stand in brackets or parentheses,
// and a^k means k copies of a. So "3,1,1", "[3 1 1]" and "(3,1^2)" are the same, while "21"
// has one part and "032" is refused.
//
// A part is below 2^32, there are at most 2^20 parts, and their sum fits in an int. Anything
// larger is an error that wraps [github.com/schubkit/schubkit/limit.ErrSize]; a function that
// returns no error panics instead, and says so.
package partition
