// Package programs generates TextCAD programs of any size, for benchmarks and tests.
package programs

import (
	"fmt"
	"strings"
)

// Families lists what Generate accepts, for a usage message.
const Families = "triangle, strip, truss, chain, cabinets, plate"

// Generate returns the program of a family and size. The same arguments give the same text.
func Generate(family string, size int) (string, error) {
	if family == "triangle" {
		return triangle, nil
	}
	write, known := map[string]func(*strings.Builder, int){
		"strip": writeStrip, "truss": writeTruss, "chain": writeChain, "cabinets": writeCabinets, "plate": writePlate,
	}[family]
	if !known {
		return "", fmt.Errorf("there is no family %q; choose from %s", family, Families)
	}
	least := 1
	if family == "strip" || family == "truss" {
		least = 3
	}
	if size < least {
		return "", fmt.Errorf("the size of a %s must be at least %d", family, least)
	}
	var text strings.Builder
	write(&text, size)
	return text.String(), nil
}

const triangle = `let corner = point(0mm, 0mm);
let foot = point(30mm, 0mm);
let apex: Point;
distance(&corner, &apex) = 40mm;
distance(&foot, &apex) = 50mm;
`

// writeChain puts each point at an offset from the one before, and states the last one first.
func writeChain(text *strings.Builder, points int) {
	for i := points - 1; i > 0; i-- {
		fmt.Fprintf(text, "let p%[1]d: Point; p%[1]d.x = p%[2]d.x + 1\"; p%[1]d.y - p%[2]d.y = 1mm / 3;\n", i, i-1)
	}
	text.WriteString("let p0: Point = point(0mm, 0mm);\n")
}

const cabinet = `    object unit%d {
        x = %s; w = .w / count; d = .d; h = .h;
        object left { w = ply; d = .d; h = .h; }
        object right { X = .X; w = ply; d = .d; h = .h; }
        object floor { x = left.X; X = right.x; d = .d; h = ply; }
        object lid { x = left.X; X = right.x; d = .d; Z = .Z; h = ply; }
        object shelf { x = left.X; X = right.x; d = .d - 25; z = .c; h = ply; }
    }
`

// writeCabinets lines up cabinets of five boards each, so each makes six objects.
func writeCabinets(text *strings.Builder, count int) {
	fmt.Fprintf(text, "let count = %d;\nlet ply = 5/8\";\nobject run {\n    w = count * 18\"; d = 22\"; h = 3';\n", count)
	beside := ".x"
	for i := range count {
		fmt.Fprintf(text, cabinet, i, beside)
		beside = fmt.Sprintf("unit%d.X", i)
	}
	text.WriteString("}\n")
}

// writePlate cuts a square grid of holes from a plate, one at a time.
func writePlate(text *strings.Builder, side int) {
	fmt.Fprintf(text, `let drills = [0..%[2]d].map(|i| location(5mm + (i / %[1]d) * 10mm, 5mm + i %% %[1]d * 10mm, 0mm) * cylinder(3mm, 20mm));
let plate = drills.reduce(box(%[3]dmm, %[3]dmm, 5mm, align: MIN), |stock, drill| stock - drill);
`, side, side*side, 10*side)
}
