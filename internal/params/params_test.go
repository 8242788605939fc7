package params

import (
	"fmt"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"pgregory.net/rapid"

	"textcad/internal/ast"
	"textcad/internal/source"
	"textcad/internal/testseed"
	"textcad/parser"
)

func TestMain(m *testing.M) { testseed.Main(m) }

const program = `let width = 1mm; let hole_count = 2; let lid = true; let p: Point; let ab = 1; let AB = 2;
object wall { object door {} }`

// read returns the variants as "name: settings", joined by bars.
func read(text string) (string, error) {
	table, err := Parse("t.csv", []byte(text))
	if err != nil {
		return "", err
	}
	tree, _ := parser.Parse(&source.File{Text: program})
	variants, err := table.Variants([]*ast.File{tree})
	var rows []string
	for _, variant := range variants {
		rows = append(rows, variant.Name+": "+strings.Join(variant.Settings, " "))
	}
	return strings.Join(rows, " | "), err
}

func TestTablesAsSpreadsheetsSaveThem(t *testing.T) {
	const want = "small: width=2.5mm hole_count=3 lid=true | 2: width=1200mm"
	for _, text := range []string{
		"name,width,hole_count,lid\nsmall,2.5mm,3,true\n,1200mm,,\n",
		"\ufeffName;WIDTH;Hole Count;Lid\r\nsmall;2,5mm;3;TRUE\r\n;;;\r\n\r\n;1200mm\r\n",
		"sep=;\nVariant;Width (mm);hole_count;lid;;\nsmall;2,5;3;True;;\n;1 200",
		"Sizes for spring\n\n name \t width [MM]\thole_count\tlid\tNotes\nsmall\t2.5\t3\ttrue\tthin, light\n\t1200\n",
		`"name","width (mm)","hole_count","lid"` + "\n" + `"small","2,5","3","true"` + "\n" + `"","1200","",""`,
	} {
		got, err := read(text)
		assert.NoError(t, err, text)
		assert.Equal(t, want, got, text)
	}
}

func TestCells(t *testing.T) {
	for text, want := range map[string]string{
		"```csv\nhole_count\n3.0\n```":    "1: hole_count=3",
		"width\n2,5mm":                    "1: width=2.5mm",
		"width;lid\n1,250mm":              "1: width=1.250mm",
		"width (mm);lid\n1.234,5":         "1: width=1234.5mm",
		"width (mm),lid\n\"1,234.5\"":     "1: width=1234.5mm",
		"width (mm)\n2in":                 "1: width=2in",
		"width (mm)\n1.5E+02":             "1: width=(1.5E+02) mm",
		"width (in)\n-1 1/2":              "1: width=-(1 + 1/2) in",
		"width,lid\n3/4\",false":          `1: width=3/4" lid=false`,
		"width,lid\n\"5' 3\"\"\"":         `1: width=5' 3"`,
		"width;lid\nmax(1mm,2mm)":         "1: width=max(1mm,2mm)",
		"P.X,WALL.Door.H,wall.X\n1,2,3\n": "1: p.x=1 wall.door.h=2 wall.X=3",
	} {
		got, err := read(text)
		assert.NoError(t, err, text)
		assert.Equal(t, want, got, text)
	}
}

func TestWhatIsUnclearIsAnError(t *testing.T) {
	for text, want := range map[string]string{
		"":                          "needs a row of names",
		"widht,lid\n1mm,true":       `t.csv:1: the column "widht" names nothing in the program; did you mean width?`,
		"width,lid\n\"1,250\",true": "t.csv:2: width: in 1,250",
		"width;lid\n1.250;true":     "could be a decimal mark or separate thousands",
		"width,lid\n2,5mm,true":     "in a column without a name",
		"width,Width\n1mm,2mm":      "two columns",
		"Ab\n1":                     "could mean AB or ab",
		"WALL.X\n1":                 "could mean the start x or the end X",
		"name,lid\na b,true\nA/b,":  "same file name as the one on line 2",
		"width,lid\n\"1mm,true\n2,": "closing quote",
		"width;lid\n1.2.3":          "not a number",
	} {
		_, err := read(text)
		assert.ErrorContains(t, err, want, text)
	}
}

func TestDecimalCommasReadAsPoints(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		whole := rapid.IntRange(-99999, 99999).Draw(t, "whole")
		fraction := rapid.StringMatching(`[0-9]{1,6}`).Draw(t, "fraction")
		withPoint, err := read(fmt.Sprintf("width (mm),lid\n%d.%s,true", whole, fraction))
		require.NoError(t, err)
		withComma, err := read(fmt.Sprintf("width (mm);lid\n%d,%s;true", whole, fraction))
		require.NoError(t, err)
		assert.Equal(t, fmt.Sprintf("1: width=%d.%smm lid=true", whole, fraction), withPoint)
		assert.Equal(t, withPoint, withComma)
	})
}
