// Package typeset writes formulas, tableaux and tables as LaTeX, SageMath input, Markdown
// and CSV. Package render is its public face; the command needs the further items here.
//
// An [Item] is a function that puts itself to a printer, in whatever [Form] that has.
// Text from a user must enter through [Text], [Name] or [Word], which escape it.
package typeset
