package source

import (
	"bytes"
	"errors"
	"fmt"
	"strings"
	"unicode/utf8"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/encoding/unicode/utf32"
)

// MaxSize is the most bytes that a source file may have.
const MaxSize = 64 << 20

// ErrTooLarge is Decode's error for more than MaxSize bytes.
var ErrTooLarge = errors.New("the file is over the limit of 64 MB of source")

// storage is how a file was saved. The zero value is plain UTF-8 with \n.
type storage struct {
	name    string
	mark    string            // the byte-order mark, if there was one
	codec   encoding.Encoding // nil for UTF-8
	lineEnd string
}

// Decode reads the bytes of a file: by their byte-order mark, else as UTF-8, else as Windows-1252.
// Its errors say what is wrong with the content, and leave naming the file to the caller.
func Decode(name string, data []byte) (*File, error) {
	if len(data) > MaxSize {
		return nil, ErrTooLarge
	}
	if kind := foreignKind(data); kind != "" {
		return nil, fmt.Errorf("this is %s, not TextCAD source; a program is plain text", kind)
	}
	saved := detect(data)
	text, intact := saved.decode(data[len(saved.mark):])
	if looksBinary(text) {
		return nil, errors.New("this is a binary file, not TextCAD source; a program is plain text")
	}
	if !intact {
		return nil, fmt.Errorf("the file starts as %s, but line %d is not valid in that encoding; save it again as UTF-8",
			saved.name, firstDamagedLine(text))
	}
	text, saved.lineEnd = unifyLineEnds(text)
	return &File{Name: name, Text: text, saved: saved}, nil
}

// Encode returns text as f was saved: in its encoding, with its byte-order mark and its usual line end.
func (f *File) Encode(text string) ([]byte, error) {
	if f.saved.lineEnd != "" {
		text = strings.ReplaceAll(text, "\n", f.saved.lineEnd)
	}
	if f.saved.codec != nil {
		var err error
		if text, err = f.saved.codec.NewEncoder().String(text); err != nil {
			return nil, fmt.Errorf("the text has a character that %s cannot hold; save the file as UTF-8 first", f.saved.name)
		}
	}
	return append([]byte(f.saved.mark), text...), nil
}

func detect(data []byte) storage {
	little := storage{name: "UTF-16", codec: unicode.UTF16(unicode.LittleEndian, unicode.IgnoreBOM)}
	big := storage{name: "UTF-16", codec: unicode.UTF16(unicode.BigEndian, unicode.IgnoreBOM)}
	for _, marked := range []storage{
		{name: "UTF-8", mark: "\xEF\xBB\xBF"},
		{name: "UTF-32", mark: "\xFF\xFE\x00\x00", codec: utf32.UTF32(utf32.LittleEndian, utf32.IgnoreBOM)},
		{name: "UTF-32", mark: "\x00\x00\xFE\xFF", codec: utf32.UTF32(utf32.BigEndian, utf32.IgnoreBOM)},
		{name: little.name, mark: "\xFF\xFE", codec: little.codec},
		{name: big.name, mark: "\xFE\xFF", codec: big.codec},
	} {
		if bytes.HasPrefix(data, []byte(marked.mark)) {
			return marked
		}
	}
	switch {
	case isUnmarkedUTF16(data, 1):
		return little
	case isUnmarkedUTF16(data, 0):
		return big
	case utf8.Valid(data):
		return storage{name: "UTF-8"}
	}
	return storage{name: "Windows-1252", codec: charmap.Windows1252}
}

// isUnmarkedUTF16 reports whether data starts with mostly ASCII in two-byte units whose zero byte is at index high.
func isUnmarkedUTF16(data []byte, high int) bool {
	if len(data) < 4 || len(data)%2 != 0 {
		return false
	}
	units, ascii := min(len(data)/2, 256), 0
	for i := range units {
		if low := data[2*i+1-high]; data[2*i+high] == 0 && low >= '\t' && low < utf8.RuneSelf {
			ascii++
		}
	}
	return 4*ascii >= 3*units
}

// decode also reports whether data is what its byte-order mark says.
func (s storage) decode(data []byte) (text string, intact bool) {
	if s.codec == nil {
		return string(data), utf8.Valid(data)
	}
	decoded, err := s.codec.NewDecoder().Bytes(data)
	// Windows-1252 is only a guess, so a byte that it lacks may still be a harmless letter in a comment.
	if err == nil && s.mark != "" && bytes.ContainsRune(decoded, utf8.RuneError) {
		var again []byte
		again, err = s.codec.NewEncoder().Bytes(decoded)
		return string(decoded), err == nil && bytes.Equal(again, data)
	}
	return string(decoded), err == nil
}

func firstDamagedLine(text string) int {
	end := strings.IndexRune(text, utf8.RuneError)
	if end < 0 {
		end = len(text)
	}
	return strings.Count(text[:end], "\n") + 1
}

// foreignKind names the formats that are most often given by mistake.
func foreignKind(data []byte) string {
	for _, format := range [...]struct{ magic, kind string }{
		{"%PDF-", "a PDF document"},
		{"PK\x03\x04", "a binary file (a ZIP archive, such as a Word, FreeCAD or 3MF file)"},
		{"\x89PNG", "a binary file (a PNG image)"},
		{`{\rtf`, "a rich text (RTF) document"},
		{"ISO-10303-21;", "a STEP file"},
		{"version https://git-lfs", "a Git LFS pointer"},
	} {
		if bytes.HasPrefix(data, []byte(format.magic)) {
			return format.kind
		}
	}
	return ""
}

// looksBinary leaves a few stray control characters to the parser, which can show their places.
func looksBinary(text string) bool {
	if strings.IndexByte(text, 0) >= 0 {
		return true
	}
	sample, controls := text[:min(len(text), 4096)], 0
	for i := range len(sample) {
		if c := sample[i]; c < '\t' || (c > '\r' && c < ' ') {
			controls++
		}
	}
	return controls > 4 && controls > len(sample)/25
}

// unifyLineEnds returns text with \n for every line end, and the commonest line end if that is not \n.
func unifyLineEnds(text string) (unified, usual string) {
	returns := strings.Count(text, "\r")
	if returns == 0 {
		return text, ""
	}
	pairs := strings.Count(text, "\r\n")
	feeds := strings.Count(text, "\n") - pairs
	if returns -= pairs; pairs >= feeds && pairs >= returns {
		usual = "\r\n"
	} else if returns > feeds {
		usual = "\r"
	}
	return strings.ReplaceAll(strings.ReplaceAll(text, "\r\n", "\n"), "\r", "\n"), usual
}
