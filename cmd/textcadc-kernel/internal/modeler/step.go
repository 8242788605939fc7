package modeler

import (
	"fmt"
	"strings"

	"textcad/internal/kernel"
)

// stepHeader has a fixed date, so that the same design gives the same bytes.
const stepHeader = `ISO-10303-21;
HEADER;
FILE_DESCRIPTION(('TextCAD design'),'2;1');
FILE_NAME('design','1970-01-01T00:00:00',(''),(''),'Open CASCADE','TextCAD','');
FILE_SCHEMA(('AUTOMOTIVE_DESIGN { 1 0 10303 214 1 1 1 1 }'));
ENDSEC;
DATA;`

// finishSTEP gives a STEP file its header and the names of its parts.
func finishSTEP(file string, parts []kernel.Part) []byte {
	var names []string
	for i, part := range parts {
		names = append(names, fmt.Sprintf("'@%d'", i), stepString(part.Name))
	}
	_, data, found := strings.Cut(file, "\nDATA;")
	insist(found)
	return []byte(stepHeader + strings.NewReplacer(names...).Replace(data))
}

// stepString quotes text in the ASCII that ISO 10303-21 requires.
func stepString(text string) string {
	var quoted strings.Builder
	for _, letter := range text {
		switch {
		case letter == '\'' || letter == '\\':
			quoted.WriteString(strings.Repeat(string(letter), 2))
		case letter >= ' ' && letter <= '~':
			quoted.WriteRune(letter)
		case letter <= 0xFFFF:
			fmt.Fprintf(&quoted, `\X2\%04X\X0\`, letter)
		default:
			fmt.Fprintf(&quoted, `\X4\%08X\X0\`, letter)
		}
	}
	return "'" + quoted.String() + "'"
}
