package product

// addProducts is addProductsPortable without checks of the bounds. It uses only
// instructions that every amd64 processor has. Columns must not be empty.
//
//go:noescape
func addProducts(sums []uint64, width int, rows, columns []item)

// timesLine is timesLinePortable without checks of the bounds.
//
//go:noescape
func timesLine(t *triangle, out, line []uint64)
