package main

func Example() {
	main()
	// Output:
	// true
	// S[2,1,4,3,7,5,6] + S[2,1,4,3,6,7,5]
}
