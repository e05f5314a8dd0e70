package main

func Example() {
	main()
	// Output:
	// (x2 + x3)*InvS[(2,3)(4,7)] == InvS[(2,4)(3,7)] + InvS[(2,5)(4,7)] + InvS[(2,7)] - InvS[(1,3)(4,7)]
	// true
	// (1,4)(3,5) has shape [3,1]
	// (2,5)(4,6) has shape [3,1]
	// (2,6) has shape [4]
}
