package tests

import (
	"path/filepath"
	"regexp"
	"testing"

	"github.com/stretchr/testify/require"
)

// TestSketchingTable builds each statement in the table of constraints, on geometry that is otherwise free.
func TestSketchingTable(t *testing.T) {
	const geometry = `
		let p: Point; let q: Point; let r: Point;
		let l: Line; let m: Line;
		let c: Circle; let d: Circle;
		let a: Arc; let b: Arc;
		let e: Ellipse;
		let holes: [Circle; 5];
//> proved
	`
	rows := regexp.MustCompile(`(?m)^\|.*`).FindAllString(readFile(t, "../docs/sketching.md"), -1)
	statement, count := regexp.MustCompile("`([^`]*;)`"), 0
	for _, row := range rows {
		for _, match := range statement.FindAllStringSubmatch(row, -1) {
			count++
			t.Run(match[1], func(t *testing.T) {
				t.Parallel()
				path := filepath.Join(t.TempDir(), "sketch.tcad")
				writeFile(t, path, geometry+match[1])
				readCase(t, path).run(t)
			})
		}
	}
	require.NotZero(t, count)
}
