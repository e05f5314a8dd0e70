package transition

import "golang.org/x/sys/cpu"

var haveCoverMasks = cpu.X86.HasAVX2

// coverMasks sets bit s of masks[k] for each position s that coverMoves would
// give for lines[k]. Entries are below 128.
//
//go:noescape
func coverMasks(masks []uint32, lines *[chunkLen][shortLetters]byte, r int)
