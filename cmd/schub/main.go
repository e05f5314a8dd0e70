// Schub computes exactly with Schubert polynomials, symmetric functions and
// their relatives.
//
//	schub eval 'InvF[(2,4)(5,7)]'
//	schub eval --to S 'S[132]*S[132]'
//	schub table InvF --n 6 --format json
//
// Run "schub help" for the commands and "schub help eval" for the names.
package main

import (
	"os"

	"github.com/schubkit/schubkit/internal/cli"
)

func main() { os.Exit(cli.Main(os.Args[1:])) }
