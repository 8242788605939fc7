package cutlist

import (
	"fmt"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"textcad/internal/rat"
	"textcad/internal/scene"
	"textcad/internal/units"
)

func part(name string, size ...float64) scene.Object[float64] {
	return scene.Object[float64]{Entity: scene.Entity{Path: name}, Part: true, Size: [3]float64(size)}
}

func cabinet() []scene.Object[float64] {
	objects := []scene.Object[float64]{{Size: [3]float64{1, 1, 1}}, part("c.back", 100.0/3, 6.35, 762),
		part("c.left", 19.05, 596.9, 762), part("c.top", 762, 596.9, 19.05)}
	for i := range 4 {
		objects = append(objects, part(fmt.Sprintf("c.leg[%d]", i), 50.8, 50.8, 101.6))
	}
	return objects
}

func TestText(t *testing.T) {
	var text strings.Builder
	require.NoError(t, New(cabinet(), nil).WriteText(&text, units.FeetAndInches))
	assert.Equal(t, `  qty  length       width  thickness  parts
    4      4"          2"         2"  c.leg[…] ×4
    2   2' 6"  1' 11 1/2"       3/4"  c.left, c.top
    1   2' 6"    ~1 5/16"       1/4"  c.back
  ~ marks a rounded figure
`, text.String())
}

func TestCSV(t *testing.T) {
	var text strings.Builder
	require.NoError(t, New(cabinet(), nil).WriteCSV(&text, units.Millimetres))
	assert.Equal(t, `quantity,names,length (mm),width (mm),thickness (mm),rounded
4,c.leg[0] c.leg[1] c.leg[2] c.leg[3],101.6,50.8,50.8,
2,c.left c.top,762,596.9,19.05,
1,c.back,762,33.333,6.35,width
`, text.String())
}

func TestExactSizesDecideWhatIsRounded(t *testing.T) {
	list := New([]scene.Object[float64]{part("a", 25.4, 25.4, 25.4)}, func(_, axis int) (rat.Rat, bool) {
		return rat.New(254, 10).Add(rat.Int(10).Pow(-20)), axis == 0
	})
	var text strings.Builder
	require.NoError(t, list.WriteCSV(&text, units.Inches))
	assert.Contains(t, text.String(), `1,a,"~1""","1""","1""",length`)
}

func TestANameIsNeverAFormula(t *testing.T) {
	for _, name := range []string{"=1+1", "+a", "-a", "@a", "\t=a", " =a"} {
		var text strings.Builder
		require.NoError(t, New([]scene.Object[float64]{part(name, 1, 1, 1)}, nil).WriteCSV(&text, units.Millimetres))
		assert.Contains(t, text.String(), ",'"+name+",")
	}
}
