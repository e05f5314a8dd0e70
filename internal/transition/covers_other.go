//go:build !amd64

package transition

const haveCoverMasks = false

func coverMasks([]uint32, *[chunkLen][shortLetters]byte, int) {
	panic("transition: no vector instructions")
}
