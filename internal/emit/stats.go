package emit

import (
	"bufio"
	"cmp"
	"fmt"
	"io"
	"slices"
	"strings"
	"time"

	"textcad/internal/model"
)

// blocksShown bounds the blocks listed under one method.
const blocksShown = 20

// WriteStats prints the time of each stage, and the blocks that each method solved.
func WriteStats(w io.Writer, stats model.Stats) error {
	out := bufio.NewWriter(w)
	writeSection(out, "Time", stageRows(stats.Stages, ""))
	var rows table
	for _, method := range stats.Methods {
		rows = append(rows, []string{method.Name, milliseconds(method.Time), Count(len(method.Blocks), "block")})
		rows = append(rows, blockRows(method.Blocks)...)
	}
	writeSection(out, "Methods", rows)
	return out.Flush()
}

func stageRows(stages []model.Stage, indent string) table {
	var rows table
	for _, stage := range stages {
		rows = append(rows, []string{indent + stage.Name, milliseconds(stage.Time)})
		rows = append(rows, stageRows(stage.Parts, indent+"  ")...)
	}
	return rows
}

func blockRows(blocks []model.Block) table {
	faster := len(blocks) - blocksShown
	if faster > 0 {
		slowestFirst := func(a, b model.Block) int { return cmp.Compare(b.Time, a.Time) }
		blocks = slices.SortedStableFunc(slices.Values(blocks), slowestFirst)[:blocksShown]
	}
	var rows table
	for _, block := range blocks {
		names := strings.Join(block.Names, ", ")
		if block.Size > len(block.Names) {
			names = strings.TrimSpace(fmt.Sprintf("%s (%s in all)", names, Count(block.Size, "unknown")))
		}
		rows = append(rows, []string{"", milliseconds(block.Time), names})
	}
	if faster > 0 {
		rows = append(rows, []string{"", "", "and " + Count(faster, "faster block")})
	}
	return rows
}

func milliseconds(d time.Duration) string { return fmt.Sprintf("%9.2f ms", d.Seconds()*1000) }
