// Package results keeps the results of a sweep in a file that survives a crash.
//
// A [Job] writes the file, and completes one that was cut short at any byte. [Merge] joins the
// files of the shards of one job, and a [Reader] reads any of them. A finished file has the same
// bytes however it came about: in one run or many, on any number of threads or machines.
//
// The file is JSON Lines: a [Header], a line for each [Row] in the order of the set, and the [Totals].
//
//	{"format":"schubkit-results","version":1,"question":{"command":"squares","args":["4"]}}
//	{"at":1,"row":1}
//	{"at":3,"row":9}
//	{"items":4,"checked":4,"rows":2,"status":"complete"}
//
// An item need not have a row. So that such items are not done twice, an unfinished file ends in a
// bookmark, which the next write replaces. The page docs/long-runs.md defines every field.
package results
