//go:build !amd64

package transition

const haveShortMoves = false

func shortMoves([]move, *chunk, []uint64, int) int { panic("transition: no vector instructions") }
