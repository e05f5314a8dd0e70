package main

func Example() {
	main()
	// Output:
	// InvF[(1,2)(3,5)] = P[3] + P[2,1]
	// InvF[(1,3)(4,5)] = P[3] + P[2,1]
}
