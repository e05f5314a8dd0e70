package transition

import "golang.org/x/sys/cpu"

var haveShortMoves = cpu.X86.HasAVX2 && cpu.X86.HasBMI1 && cpu.X86.HasPOPCNT

// shortMoves writes the moves of the wanted permutations of c, sets c.starts, and
// returns the number of moves. The keys begin with that of c.first. They have one
// word of nibbles, or up to four of bytes. Each may need room for a move to a letter.
//
//go:noescape
func shortMoves(moves []move, c *chunk, keys []uint64, words int) int
