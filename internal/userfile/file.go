// Package userfile reads text files as editors and spreadsheets save them.
//
// [Read] undoes what differs from one program to the next: the encoding, the line
// ends, blank lines and comments. [File.List] and [File.SkewMatrix] then find the
// data among the titles, headers and columns. Every line keeps its number, for messages.
package userfile

import (
	"bytes"
	"encoding/binary"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
	"strings"
	"unicode"
	"unicode/utf16"
	"unicode/utf8"

	"github.com/schubkit/schubkit/internal/lazy"
)

// A File is the lines of a file that hold something.
type File struct {
	// Name is the path, or "standard input".
	Name  string
	Lines []Line
}

// A Line has no comment and no line end, but keeps its indentation.
type Line struct {
	// Number counts from 1, blank lines and comments included.
	Number int
	Text   string
}

// Read reads the file at path, or stdin if path is "-".
func Read(path string, stdin io.Reader) (File, error) {
	var data []byte
	var err error
	if path == "-" {
		path = "standard input"
		data, err = io.ReadAll(stdin)
	} else {
		data, err = os.ReadFile(path)
	}
	if err != nil {
		if inner, ok := errors.AsType[*fs.PathError](err); ok {
			err = inner.Err
		}
		return File{}, fmt.Errorf("cannot read %s: %w", path, err)
	}
	return New(path, data)
}

// New returns the file with the given name and content.
func New(name string, data []byte) (File, error) {
	text, err := Decode(data)
	if err != nil {
		return File{}, fmt.Errorf("%s: %w", name, err)
	}
	f, number := File{Name: name}, 0
	for line := range strings.SplitSeq(text, "\n") {
		number++
		if line = strings.TrimRight(withoutComment(line), " "); strings.TrimSpace(line) != "" {
			f.Lines = append(f.Lines, Line{number, line})
		}
	}
	return f, nil
}

// Fault returns err with the name of the file and the number of a line.
func (f File) Fault(line int, err error) error {
	return fmt.Errorf("%s, line %d: %w", f.Name, line, err)
}

var plainSpace = strings.NewReplacer("\r\r\n", "\n", "\r\n", "\n", "\r", "\n", "\uFEFF", "", "\u200B", "", "\u00A0", " ", "\u202F", " ")

// Decode returns data as UTF-8 with "\n" for each line end and no byte-order mark.
// It reads UTF-8, UTF-16 of either byte order, and otherwise Windows-1252.
func Decode(data []byte) (string, error) {
	var text string
	switch order := byteOrder(data); {
	case bytes.HasPrefix(data, []byte("PK\x03\x04")), bytes.HasPrefix(data, []byte("\xD0\xCF\x11\xE0")):
		return "", errors.New("this is a workbook or an archive, not text: save it as CSV")
	case order != nil:
		if len(data)%2 != 0 {
			return "", errors.New("this UTF-16 text is cut short, or mixed with another encoding: save it as UTF-8")
		}
		units := make([]uint16, len(data)/2)
		for i := range units {
			units[i] = order.Uint16(data[2*i:])
		}
		text = string(utf16.Decode(units))
	case utf8.Valid(data):
		text = string(data)
	default:
		text = fromWindows(data)
	}
	if strings.ContainsRune(text, 0) {
		return "", errors.New("this is not text in a known encoding: save it as UTF-8")
	}
	const endOfFileMark = "\x1A"
	return plainSpace.Replace(strings.TrimSuffix(text, endOfFileMark)), nil
}

// byteOrder returns the order of UTF-16 text, or nil. Without a mark, it goes by a first character in ASCII.
func byteOrder(data []byte) binary.ByteOrder {
	switch {
	case len(data) < 2:
		return nil
	case data[0] == 0xFF && data[1] == 0xFE, data[0] != 0 && data[1] == 0:
		return binary.LittleEndian
	case data[0] == 0xFE && data[1] == 0xFF, data[0] == 0 && data[1] != 0:
		return binary.BigEndian
	}
	return nil
}

// fromWindows decodes Windows-1252, which is Latin-1 but for 32 characters.
func fromWindows(data []byte) string {
	const first = 0x80
	special := []rune("€�‚ƒ„…†‡ˆ‰Š‹Œ�Ž��‘’“”•–—˜™š›œ�žŸ")
	var b strings.Builder
	for _, c := range data {
		if k := int(c) - first; k >= 0 && k < len(special) {
			b.WriteRune(special[k])
		} else {
			b.WriteRune(rune(c))
		}
	}
	return b.String()
}

// notComment matches what a spreadsheet writes for a value it lacks, and "#" as the name of a column.
var notComment = lazy.Regexp(`^#(N/A|[A-Z]+(/0)?[!?]|[,;])`)

// withoutComment cuts a line at the first "#" outside quotes that follows no letter.
func withoutComment(line string) string {
	quoted, previous := false, ' '
	for i, r := range line {
		if r == '"' {
			quoted = !quoted
		} else if r == '#' && !quoted && !unicode.IsLetter(previous) && !notComment().MatchString(line[i:]) {
			return line[:i]
		}
		previous = r
	}
	return line
}
