package source

import (
	"strings"
	"testing"
	"unicode/utf8"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"pgregory.net/rapid"

	"textcad/internal/testseed"
)

func TestMain(m *testing.M) { testseed.Main(m) }

func TestEveryFormDecodesAlikeAndIsWrittenBack(t *testing.T) {
	for name, data := range map[string]string{
		"UTF-8":          "a = 5°;\n",
		"marked, CRLF":   "\xEF\xBB\xBFa = 5°;\r\n",
		"Windows-1252":   "a = 5\xB0;\r",
		"UTF-16LE":       "\xFF\xFEa\x00 \x00=\x00 \x005\x00\xB0\x00;\x00\r\x00\n\x00",
		"UTF-16BE":       "\xFE\xFF\x00a\x00 \x00=\x00 \x005\x00\xB0\x00;\x00\n",
		"unmarked UTF16": "a\x00 \x00=\x00 \x005\x00\xB0\x00;\x00\n\x00",
		"UTF-32LE":       "\xFF\xFE\x00\x00" + strings.Join([]string{"a", " ", "=", " ", "5", "\xB0", ";", "\n", ""}, "\x00\x00\x00"),
	} {
		file, err := Decode(name, []byte(data))
		require.NoError(t, err, name)
		assert.Equal(t, "a = 5°;\n", file.Text, name)
		written, err := file.Encode(file.Text)
		require.NoError(t, err, name)
		assert.Equal(t, data, string(written), name)
	}
}

func TestRefusalsNameTheCause(t *testing.T) {
	for data, cause := range map[string]string{
		"\x7FELF\x02\x01\x01\x00\x00\x00\x00": "binary",
		"\x01\x02\x03\x04\x05\x06\x90":        "binary",
		"%PDF-1.7":                            "PDF",
		`{\rtf1\ansi let a = 1;}`:             "RTF",
		"\xEF\xBB\xBFa\n\xB0":                 "UTF-8, but line 2",
		"\xFF\xFEa\x00b":                      "UTF-16, but line 1",
	} {
		_, err := Decode("a", []byte(data))
		assert.ErrorContains(t, err, cause)
	}
	_, err := Decode("a", make([]byte, MaxSize+1))
	assert.ErrorIs(t, err, ErrTooLarge)
}

func TestEncodeRefusesToLoseACharacter(t *testing.T) {
	for data, text := range map[string]string{"\xB0": "幅", "\xB0\x81": "°\uFFFD"} {
		file, err := Decode("a", []byte(data))
		require.NoError(t, err)
		_, err = file.Encode(text)
		assert.ErrorContains(t, err, "Windows-1252")
	}
}

func TestPositionAgreesWithCounting(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		part := rapid.StringOf(rapid.SampledFrom([]rune("a\n°幅😀")))
		before, after := part.Draw(t, "before"), part.Draw(t, "after")
		file := &File{Text: before + after}
		line, column := file.Position(len(before))
		lines := strings.Split(before, "\n")
		require.Equal(t, len(lines), line)
		require.Equal(t, utf8.RuneCountInString(lines[line-1])+1, column)
		require.Equal(t, strings.Split(file.Text, "\n")[line-1], file.LineSpan(line).Text())
	})
}
