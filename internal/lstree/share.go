package lstree

// The rows of a table have small trees, but these overlap: most forks of one row
// were forks of an earlier one. So once a context has asked for many expansions,
// each fork gets its own sum of leaves, from the bottom up, and keeps it in the
// context's memo. One large tree is cheaper by the path counts of expand.go,
// which take over as soon as a row proves large.

import (
	"bytes"
	"encoding/binary"
	"math"
	"unsafe"

	"github.com/schubkit/schubkit/internal/budget"
	"github.com/schubkit/schubkit/internal/zint"
)

// A tally is a sum of leaves, without pointers: for each shape in decreasing
// order, a count in four bytes, the length of its key in one, and the key.
type tally = []byte

const (
	tallyHeader = 5
	// A row is large if its tally outgrows maxTallyBytes, or it has more than
	// maxNewForks forks that are not in the memo. That also bounds the recursion.
	maxTallyBytes = 1 << 13
	maxNewForks   = 256
	// Over the first rows under a context, filling the memo costs more than it saves.
	rowsBeforeSharing = 1024
)

// tallies holds the tally of a fork under the name of its setting and its key.
var tallies = budget.NewMemo[string, string]()

// view returns b as a string that is good until b changes.
func view(b []byte) string { return unsafe.String(unsafe.SliceData(b), len(b)) }

// worthSharing counts a row, and reports whether g has had many under this context.
func (g *graph) worthSharing() bool {
	if memo := tallies.In(g.m); memo != g.memo {
		g.memo, g.rows = memo, 0
	}
	g.rows = min(g.rows, rowsBeforeSharing) + 1
	return g.rows > rowsBeforeSharing
}

// expandShared returns the expansion of g.z by way of the memo, or false. It changes g.z.
func (g *graph) expandShared() (Expansion, bool) {
	g.stack, g.saved, g.forksLeft = g.stack[:0], g.saved[:0], maxNewForks
	if !g.pushTally() {
		return Expansion{}, false
	}
	n := 0
	for t := g.stack; len(t) > 0; n++ {
		_, _, t = firstTerm(t)
	}
	e := g.newExpansion(n)
	for t := g.stack; len(t) > 0; {
		count, key, rest := firstTerm(t)
		g.appendTerm(&e, key, zint.Of(int64(count)))
		t = rest
	}
	return e, true
}

// pushTally appends the tally of g.z to g.stack, and reports false if it is too large.
func (g *graph) pushTally() bool {
	if !g.descend() {
		g.stack = append(append(g.stack, 1, 0, 0, 0, byte(len(g.key))), g.key...)
		return len(g.key) <= math.MaxUint8
	}
	g.key = append(g.key, g.setting.name()...)
	if known, ok := g.memo.Get(view(g.key)); ok {
		g.stack = append(g.stack, known...)
		return true
	}
	if g.forksLeft--; g.forksLeft < 0 {
		return false
	}
	// The stack takes the key and then the tally; saved takes η(z), p and the moves.
	keyAt, savedAt := len(g.stack), len(g.saved)
	g.stack = append(g.stack, g.key...)
	g.saved = append(append(budget.Grow(g.m, g.saved, len(g.z.Line)), g.z.Line...), g.next...)
	tallyAt, fork := len(g.stack), g.saved[savedAt:]
	n := len(g.z.Line) - 1
	for k, move := range fork[n+1:] {
		g.z.Line = append(g.z.Line[:0], fork[:n]...)
		g.setting.raise(&g.z, int(move), int(fork[n]))
		childAt := len(g.stack)
		if !g.pushTally() || k > 0 && !g.mergeTallies(tallyAt, childAt) {
			return false
		}
	}
	entry := string(g.stack[keyAt:])
	key, sum := entry[:tallyAt-keyAt], entry[tallyAt-keyAt:]
	g.memo.Put(key, sum, int64(len(entry)))
	g.stack, g.saved = append(g.stack[:keyAt], sum...), g.saved[:savedAt]
	return true
}

func firstTerm(t tally) (count uint32, key []byte, rest tally) {
	end := tallyHeader + int(t[tallyHeader-1])
	return binary.LittleEndian.Uint32(t), t[tallyHeader:end], t[end:]
}

// mergeTallies replaces the last two tallies on the stack, which start at i and j,
// by their sum. It reports false if that is too large.
func (g *graph) mergeTallies(i, j int) bool {
	a, b, sum := g.stack[i:j], g.stack[j:], g.merged[:0]
	g.m.Tick(len(a) + len(b))
	for len(a) > 0 && len(b) > 0 {
		countA, keyA, restA := firstTerm(a)
		countB, keyB, restB := firstTerm(b)
		switch order := bytes.Compare(keyA, keyB); {
		case order > 0:
			sum, a = append(sum, a[:len(a)-len(restA)]...), restA
		case order < 0:
			sum, b = append(sum, b[:len(b)-len(restB)]...), restB
		case countA > math.MaxUint32-countB:
			return false
		default:
			sum = append(binary.LittleEndian.AppendUint32(sum, countA+countB), a[tallyHeader-1:len(a)-len(restA)]...)
			a, b = restA, restB
		}
	}
	g.merged = append(append(sum, a...), b...)
	g.stack = append(g.stack[:i], g.merged...)
	return len(g.merged) <= maxTallyBytes
}
