package main

func Example() {
	main()
	// Output:
	// no word for (x1 + x2)*(x1 + x3)*(x2 + x3)*(x2 + x4)*(x3 + x4)
	// no word for (x1 + x2)*(x1 + x3)*(x2 + x4)*(x3 + x4)
	// no word for (x1 + x2)*(x2 + x3)*(x2 + x4)
	// no word for (x1 + x2)*(x2 + x3)*(x2 + x4)*(x3 + x4)
	// no word for (x1 + x2)*(x2 + x3)*(x3 + x4)
	// no word for (x1 + x3)*(x1 + x4)*(x2 + x3)*(x2 + x4)
	// no word for (x1 + x3)*(x1 + x4)*(x3 + x4)
	// no word for (x2 + x3)*(x2 + x4)
	// no word for (x2 + x3)*(x2 + x4)*(x3 + x4)
	// the longest word that is needed: [1 2 1 3 2 1]
}
