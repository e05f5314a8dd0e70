package userfile

import (
	"encoding/binary"
	"regexp"
	"strings"
	"testing"
	"unicode/utf16"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
)

func wide(order binary.AppendByteOrder, text string) string {
	var data []byte
	for _, unit := range utf16.Encode([]rune(text)) {
		data = order.AppendUint16(data, unit)
	}
	return string(data)
}

// savedForms returns a clean file with commas as other programs and people would save it.
func savedForms(clean string) map[string]string {
	ends := func(end string) string { return strings.ReplaceAll(clean, "\n", end) }
	forms := map[string]string{
		"clean":          clean,
		"mark":           "\uFEFF" + clean,
		"CRLF":           ends("\r\n"),
		"CR":             ends("\r"),
		"UTF-16LE":       wide(binary.LittleEndian, "\uFEFF"+ends("\r\n")),
		"UTF-16BE":       wide(binary.BigEndian, "\uFEFF"+clean),
		"UTF-16 no mark": wide(binary.LittleEndian, clean),
		"Windows-1252":   "Donn\xe9es\n" + clean,
		"no last end":    strings.TrimSpace(clean),
		"blank lines":    "\n" + ends("\n\n \t\n"),
		"comments":       "# 1,2\n" + ends(" # it's (open\n"),
		"title":          "Table 1: the cases in S4\n" + clean,
		"sentence":       "Some cases, for the paper, as of now, or so, in full\n\n" + clean,
		"fence":          "```csv\n" + clean + "```\n",
		"empty cells":    ends(",,\n,,,\n"),
		"left margin":    "," + strings.TrimSuffix(ends("\n,"), ","),
		"spaces":         strings.ReplaceAll(clean, ",", " , "),
		"quotes":         regexp.MustCompile(`[^,\n]+`).ReplaceAllString(clean, `"$0"`),
		"points":         regexp.MustCompile(`(?m)\b(\d+)(,|$)`).ReplaceAllString(clean, `$1.0$2`),
		"sep":            "sep=;\n" + strings.ReplaceAll(clean, ",", ";"),
	}
	for _, name := range []string{"clean", "title", "empty cells", "left margin"} {
		forms[name+", tabs"] = strings.ReplaceAll(forms[name], ",", "\t")
		forms[name+", semicolons"] = strings.ReplaceAll(forms[name], ",", ";")
	}
	return forms
}

func joined(cells []Cell, separator string) string {
	texts := make([]string, len(cells))
	for k, c := range cells {
		texts[k] = c.Text
	}
	return strings.Join(texts, separator)
}

func listOf(text, column string) (string, error) {
	f, err := New("f", []byte(text))
	if err != nil {
		return "", err
	}
	list, err := f.List(Query{Column: column, Names: []string{"w", "lambda"}})
	return joined(list.Cells, "|"), err
}

var smallEntry = regexp.MustCompile(`^[-\dxS[\],+ *]+$`)

func matrixOf(text string) (string, error) {
	f, err := New("f", []byte(text))
	if err != nil {
		return "", err
	}
	m, err := f.SkewMatrix(smallEntry.MatchString)
	var rows []string
	for _, r := range m.Rows {
		rows = append(rows, joined(r, " "))
	}
	return strings.Join(rows, "|"), err
}

func TestListIsTheSameHoweverItIsSaved(t *testing.T) {
	for clean, want := range map[string]string{
		"1432\n21\n":                       "1432|21",
		"w\n1432\n21\n":                    "1432|21",
		"3,1\n4\n2,2,1\n":                  "3,1|4|2,2,1",
		"lambda\n3,1\n4\n":                 "3,1|4",
		"id,w,note\n1,132,odd\n2,21,\n":    "132|21",
		"name,cycle\nfirst,(2)\nb,[]\n":    "(2)|[]",
		"1432,odd one\n21,a simple case\n": "1432|21",
	} {
		for name, text := range savedForms(clean) {
			got, err := listOf(text, "")
			require.NoError(t, err, "%s: %q", name, text)
			assert.Equal(t, want, got, "%s: %q", name, text)
		}
	}
}

func TestListFindsItsColumn(t *testing.T) {
	for _, c := range []struct{ text, column, want string }{
		{"w,S[w]\n\"[1,3,2]\",x1 + x2\n", "", "[1,3,2]"},
		{"w,size\n[1,3,2],1\n(1,2)(3,4),2\n", "", "[1,3,2]|(1,2)(3,4)"},
		{"lambda;note\n3,1;a, b\n", "", "3,1"},
		{"w,note\n21,\"a \"\"b\"\"; #c\"\n", "", "21"},
		{"word:1,2,1\ncode:0,1\nS[132]\n", "", "word:1,2,1|code:0,1|S[132]"},
		{"a,b\n1,2\n", "B", "2"},
		{"1,2\n3,4\n", "2", "2|4"},
		{"id,p1,p2,note\n7,3,1,x\n8,2,,y\n", "2-3", "3,1|2"},
		// Mistakes are handed on, for the parser of indices to refuse.
		{"14x2\n21\n", "", "14x2|21"},
		{"132 or so\n21\n", "", "132 or so|21"},
		{"l432\n21\n", "", "l432|21"},
		{"wrod:1,2\n21\n", "", "wrod:1,2|21"},
		{"#N/A\n21\n", "", "#N/A|21"},
		{"21\nend\n", "", "21|end"},
		{"3\n2,x\n", "", "3|2,x"},
		{"0,,1\n0,1\n", "", "0,,1|0,1"},
		{"name,w\nfirst,none\nsecond,21\n", "", "none|21"},
	} {
		got, err := listOf(c.text, c.column)
		require.NoError(t, err, c.text)
		assert.Equal(t, c.want, got, c.text)
	}
}

func TestListRefusesWhatIsUnclear(t *testing.T) {
	for _, c := range []struct{ text, column, want string }{
		{"a,b\n3,1\n", "", "line 2: each of the columns 1 (a), 2 (b) may hold"},
		{"1\t3\n2\t2,1\n", "", "each of the columns 1, 2 may hold"},
		{"lambda,size\n3,1,4\n", "", "line 2: the number of cells is 3 here, but 2 on line 1"},
		{"\"3,1\",a\n2,b\n2,1,c\n", "1", "line 3: the number of cells is 3"},
		{"3,1,a\n2,b\n", "1", "line 2: the number of cells is 2"},
		{"name,w\nfirst,\nsecond,21\n", "", "line 2: column 2 is empty"},
		{"w\n\n\"21\n", "", "line 3: a quote is not closed"},
		{"w\n21\n", "v", `line 1: no column is named "v"`},
		{"w,w\n21,12\n", "w", "several columns are named"},
		{"21\n", "w", "has no header"},
		{"21\n", "0", "count from 1"},
		{"21\n", "3", "line 1: column 3 is empty"},
		{"w\n", "", "no line holds an index"},
		{"# 21\n", "", "holds no index"},
		{"PK\x03\x04", "", "save it as CSV"},
		{"\xFF\xFE1", "", "cut short"},
	} {
		_, err := listOf(c.text, c.column)
		assert.ErrorContains(t, err, c.want, c.text)
	}
}

func TestMatrixIsTheSameHoweverItIsSaved(t *testing.T) {
	const want = "0 1 x1|-1 0 3|-x1 -3 0"
	for _, clean := range []string{
		"0,1,x1\n-1,0,3\n-x1,-3,0\n",
		"a,b,c\n0,1,x1\n-1,0,3\n-x1,-3,0\n",
		"x1,x2,x3\n0,1,x1\n-1,0,3\n-x1,-3,0\n",
		",a,b,c\na,0,1,x1\nb,-1,0,3\nc,-x1,-3,0\n",
		",0,1,2\n0,0,1,x1\n1,-1,0,3\n2,-x1,-3,0\n",
		"row,1,2,3\n1,0,1,x1\n2,-1,0,3\n3,-x1,-3,0\n",
		"a,0,1,x1\nb,-1,0,3\nc,-x1,-3,0\n",
	} {
		for name, text := range savedForms(clean) {
			got, err := matrixOf(text)
			require.NoError(t, err, "%s: %q", name, text)
			assert.Equal(t, want, got, "%s: %q", name, text)
		}
	}
	for _, text := range []string{
		"  0  1 x1\n -1  0  3\n-x1 -3  0\n",
		"[  0  1 x1]\n[ -1  0  3]\n[-x1 -3  0]\n",
		"[[0, 1, x1], [-1, 0, 3], [-x1, -3, 0]]",
		"[\n [0, 1, x1],\n [-1, 0, 3],\n [-x1, -3, 0]\n]\n",
		"\\[\n\\begin{pmatrix}\n0 & 1 & x1 \\\\\n-1 & 0 & 3 \\\\ -x1 & -3 & 0\n\\end{pmatrix}\n\\]\n",
	} {
		got, err := matrixOf(text)
		require.NoError(t, err, text)
		assert.Equal(t, want, got, text)
	}
	got, err := matrixOf("[0 S[2,1] + 2 * x1]\n[-2*x1 - S[2,1] 0]\n")
	require.NoError(t, err)
	assert.Equal(t, "0 S[2,1]+2*x1|-2*x1-S[2,1] 0", got)
}

func TestMatrixKeepsItsMistakes(t *testing.T) {
	// Without its first row and column, each of these would be skew-symmetric.
	for _, corner := range []string{"1", "NaN", "#REF!"} {
		got, err := matrixOf(corner + ",2,3\n-2,0,1\n-3,-1,0\n")
		require.NoError(t, err, corner)
		assert.Equal(t, corner+" 2 3|-2 0 1|-3 -1 0", got)
	}
	for text, want := range map[string]string{
		"0,1,2\n\n-1,0\n-2,-3,0\n": "line 3: the number of entries is 2 in this row, and should be 3",
		"0,1\n-1,0,3\n-2,-3,0\n":   "line 1: the number of entries is 2",
		"0,1,2\n-1,,3\n-2,-3,0\n":  "line 2: entry 2 is empty",
		",2,3\n-2,0,1\n-3,-1,0\n":  "line 1: entry 1 is empty",
		"0,1,2\n-1,0,3\n":          "line 1: the matrix from here to line 2 is 2×3",
		"0,1\n-1,0\nThe end\n":     "line 3: ",
		"":                         "holds no matrix",
	} {
		_, err := matrixOf(text)
		assert.ErrorContains(t, err, want, text)
	}
}

func TestOnlyExactNumbersBecomeIntegers(t *testing.T) {
	for cell, want := range map[string]string{"3.0": "3", "-0.000": "-0", "1.2E+01": "12", "0E+00": "0", "-2.500000000000000000e+02": "-250"} {
		assert.Equal(t, want, wholeNumber(cell))
	}
	for _, cell := range []string{"6.000", "1.5", "1.23457E+11", "6E+03", "1E-01", "032", "9007199254740992.0"} {
		assert.Equal(t, cell, wholeNumber(cell))
	}
	assert.Equal(t, "-6.0*10^+03", Cell{Text: "-6E+03"}.Expression())
}

// No content makes a reader panic, and a list accounts for every line.
func FuzzFile(f *testing.F) {
	for _, seed := range []string{"w,n\n\"1,2\",3\n", ",a,b\na,0,1\nb,-1,0\n", "[[0,1],[-1,0]]", "\xFF\xFE1\x00"} {
		f.Add(seed, "")
	}
	f.Fuzz(func(t *testing.T, text, column string) {
		file, err := New("f", []byte(text))
		if err != nil {
			return
		}
		if list, err := file.List(Query{Column: column, Names: []string{"w"}}); err == nil {
			assert.Len(t, file.content(), len(list.Cells)+len(list.Headings))
		}
		if m, err := file.SkewMatrix(smallEntry.MatchString); err == nil {
			assert.Len(t, m.Rows[0], len(m.Rows))
		}
	})
}
