package main

func Example() {
	main()
	// Output: [1,2,3](0:1)(-1:1)(0:4,0:2,0:5) [1,2,3](0)(1,2)(0,1)
}
