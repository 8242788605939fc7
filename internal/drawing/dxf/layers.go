package dxf

import (
	"fmt"
	"strings"
	"unicode"

	"textcad/internal/drawing"
)

// layers gives each container a layer name that DXF allows. DXF ignores case and forbids some
// characters, so two containers may need telling apart.
type layers struct {
	names  []string // starting with "0", which every file has
	ofPath map[string]string
	taken  map[string]bool
}

func newLayers(d *drawing.Drawing) *layers {
	l := &layers{[]string{"0"}, map[string]string{"": "0"}, map[string]bool{"0": true, "defpoints": true}}
	for _, path := range d.Paths {
		if path.Role.Cut() {
			l.add(path.Layer)
		}
	}
	for _, dot := range marks(d) {
		l.add(dot.Layer)
	}
	return l
}

func (l *layers) add(container string) {
	if _, known := l.ofPath[container]; known {
		return
	}
	stem := permitted(container)
	name := stem
	for n := 2; l.taken[strings.ToLower(name)]; n++ {
		name = fmt.Sprintf("%s_%d", stem, n)
	}
	l.taken[strings.ToLower(name)] = true
	l.ofPath[container] = name
	l.names = append(l.names, name)
}

// permitted replaces what a layer's name cannot hold, and leaves room in its 255 characters.
func permitted(name string) string {
	const longest = 240
	letters := []rune(name)
	return strings.Map(func(r rune) rune {
		if !unicode.IsPrint(r) || strings.ContainsRune("<>/\\\":;?*|=,`^%", r) {
			return '_'
		}
		return r
	}, string(letters[max(0, len(letters)-longest):]))
}

// version returns the oldest version that holds the names. Only since 2007 is DXF in UTF-8.
func (l *layers) version() string {
	if strings.ContainsFunc(strings.Join(l.names, ""), func(r rune) bool { return r > unicode.MaxASCII }) {
		return "AC1021"
	}
	return "AC1015"
}

// layerColour tells layers apart for laser software, which sorts work by colour.
// Layer 0 is black, and yellow is too faint to use.
func layerColour(layer int) int {
	if layer == 0 {
		return 7
	}
	colours := [...]int{1, 5, 3, 6, 4, 30, 190, 94, 14, 150}
	return colours[(layer-1)%len(colours)]
}
