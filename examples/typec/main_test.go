package main

func Example() {
	main()
	// Output: Q[2,1] = 4*s[2,1] true
}
