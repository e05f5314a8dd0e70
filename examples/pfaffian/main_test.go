package main

func Example() {
	main()
	// Output:
	// InvS[(1,6)(2,7)(3,8)], with 198 terms, is its Pfaffian: true
	// InvS[(1,6)(3,7)(4,8)], with 246 terms, is its Pfaffian: true
	// InvS[(1,6)(2,7)(4,8)(5,9)], with 291 terms, is its Pfaffian: true
}
