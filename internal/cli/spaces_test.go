package cli

import (
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
)

func TestSpacesStandForCommas(t *testing.T) {
	for _, line := range []string{
		`eval "S[1,4,3,2] + InvS[(2,4)(5,7)] + key[0,1,2] + S[word:2,1]"`,
		`eval "s[3,2/1,1] + M[1,2] + FC[2,-1]"`,
		`eval "pf([[0,1],[-1,0]])"`,
		`eval "length(perm((1,3)(2,4)))"`,
		`table --for "a in [[2,1],[3,1]]" "s[a]"`,
		`verify --for "n in [1,2,3]" "n < 4"`,
		`list atoms "(1,3)(2,4)"`,
		`list standard "3,2/1"`,
		`list signed-reduced-words "-2,1,3"`,
		`list strong-tableaux "3,1" "1,1,1" --rank 3`,
		`insert rsk "(1,2)(1,3)"`,
		`insert orthogonal-eg "1,3,4,5,2,4'"`,
		`insert affine "0,1/2,0" --rank 4`,
		`uninsert hecke "1,2" "1,{2,3}"`,
		`apply dual-equivalence 1 "1,2,4/3"`,
		`apply affine-length "-1,3,4"`,
		`crystal primed "3,1" --max 2`,
		`draw rothe "3,1,2"`,
		`draw tableau "1,2'/3"`,
	} {
		want, stderr, status := runText(t, line)
		require.Equal(t, exitDone, status, "%s\n%s", line, stderr)
		got, stderr, _ := runText(t, strings.ReplaceAll(line, ",", " "))
		assert.Equal(t, want, got, "%s\n%s", line, stderr)
	}
}
