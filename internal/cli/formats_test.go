package cli

import (
	"regexp"
	"strings"
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/schubkit/schubkit/internal/textest"
	"github.com/schubkit/schubkit/internal/typeset"
)

// latexCommands has a command for each sort of result, with some that are too wide for a line.
const latexCommands = `eval 'S[14875326]'
eval 's[3,2,1]^2*(1 + t)^9'
eval '7^300/11^100*x1 - beta*DoubleS[1432]'
eval 'InvS[87654321]' --factor
eval 's[2] == s[1,1]'
eval 'atoms(654321)'
eval --digits 300 '-2^200.5'
table InvF --n 4
table FpfS --n 6 --notation one-line
table S --n 4 --to key --matrix --notation cycles
table FC --n 2
table S --n 3 --summary
table --for 'y in involutions(5)' --col 'all_atoms = atoms(y)' --col 'c = inv_code(y)' --col 'F = InvF[y]' --col 'f = InvS[y]'
table --for 'n in range(1, 0)' n
verify --for 'y in involutions(4)' 'InvS[y] == S[y]'
list atoms 4321
list pipe-dreams 87654321
list reduced-words '(1,2)(3,4)' --count
list key-tableaux 0,2,1
list primed-tableaux 2,1 --max 2 --french
list semistandard 1,1 --max 1
list standard 40
list strong-covers 1,2,3
list strong-strips 1,2,3 2
list strong-tableaux 4,2 --rank 3
list weak-tableaux 3,1 --rank 3
list unimodal-tableaux -2,-1
apply weak-descent 1,2,1
apply e 1 1,1
apply core-to-window 3,1 --rank 3
insert rsk ''
insert hecke 1,2,1,1,2,2,1,1,1,1,1,1
insert orthogonal-eg "1,3',2,1" --steps
insert affine 0,1,0/0,0,2/1,0,1 --rank 3 --steps
insert primed-kraskiewicz '(-0)()(+2,1,2)'
uninsert rsk 1,2/3 1,3/2
crystal primed 2,1 --max 3`

func TestEveryResultCompilesAsLaTeX(t *testing.T) {
	t.Parallel()
	sh, document := shell{dir: t.TempDir()}, typeset.Preamble
	for command := range strings.SplitSeq(latexCommands, "\n") {
		text, err := sh.run("schub " + command + " --format latex --standalone")
		require.NoError(t, err, command)
		require.LessOrEqual(t, sh.status, exitFalse, "%s\n%s", command, text)
		body, starts := strings.CutPrefix(text, typeset.Preamble)
		body, ends := strings.CutSuffix(body, typeset.EndDocument+"\n")
		require.True(t, starts && ends, "%s\n%s", command, text)
		document += body + "\n"
	}
	textest.Compile(t, document+typeset.EndDocument)
}

func TestStandalonePictureCompiles(t *testing.T) {
	t.Parallel()
	text, err := (&shell{dir: t.TempDir()}).run("schub draw rothe 4231 --format tikz --standalone")
	require.NoError(t, err)
	textest.Compile(t, text)
}

func TestPicturesOfTheDocsAreCurrent(t *testing.T) {
	page := readPage(t, "../../docs/pictures.md")
	commands := regexp.MustCompile(`(?m)^schub draw (\S+) .* --format svg$`).FindAllStringSubmatch(page, -1)
	require.Len(t, commands, strings.Count(page, ".svg)"))
	for _, command := range commands {
		svg, err := (&shell{dir: t.TempDir()}).run(command[0])
		require.NoError(t, err)
		// Processors that fuse products with sums round some coordinates otherwise.
		numbers := regexp.MustCompile(`\d+\.\d`)
		require.Equal(t, numbers.ReplaceAllString(readPage(t, "../../docs/pictures/"+command[1]+".svg"), ""), numbers.ReplaceAllString(svg, ""), command[0])
	}
}
