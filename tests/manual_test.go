package tests

import (
	"cmp"
	"fmt"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"textcad/internal/model"
)

// A block is a fenced block of a page.
type block struct {
	line     int
	language string
	words    []string // those after the language
	file     string
	text     string
}

func pages(t *testing.T) []string {
	docs, err := filepath.Glob("../docs/*.md")
	require.NoError(t, err)
	top, err := filepath.Glob("../*.md")
	require.NoError(t, err)
	return append(top, docs...)
}

func TestManual(t *testing.T) {
	for _, page := range pages(t) {
		t.Run(filepath.Base(page), func(t *testing.T) {
			t.Parallel()
			dir := t.TempDir()
			require.NoError(t, os.CopyFS(filepath.Join(dir, "examples"), os.DirFS("../examples")))
			all := blocks(readFile(t, page))
			for _, b := range all {
				if b.file != "" {
					writeFile(t, filepath.Join(dir, b.file), b.text)
				}
			}
			for _, b := range all {
				if b.language == "tcad" || b.language == "console" {
					t.Run(fmt.Sprint("line-", b.line), func(t *testing.T) { b.run(t, dir) })
				}
			}
		})
	}
}

func TestManualLinks(t *testing.T) {
	link := regexp.MustCompile(`\]\(([^)#:\s]+)(#[^)]*)?\)`)
	for _, page := range pages(t) {
		text := readFile(t, page)
		for _, b := range blocks(text) {
			text = strings.Replace(text, b.text, "", 1)
		}
		for _, found := range link.FindAllStringSubmatch(text, -1) {
			_, err := os.Stat(filepath.Join(filepath.Dir(page), found[1]))
			assert.NoError(t, err, "a link in %s", page)
		}
	}
}

func blocks(page string) []*block {
	var all []*block
	var open *block
	for i, line := range strings.Split(page, "\n") {
		info, isFence := strings.CutPrefix(strings.TrimSpace(line), "```")
		switch {
		case isFence && open == nil:
			open = &block{line: i + 1}
			open.language, info, _ = strings.Cut(info, " ")
			open.words = strings.Fields(info)
			for _, word := range open.words {
				if name, ok := strings.CutPrefix(word, "file="); ok {
					open.file = name
				}
			}
		case isFence:
			all, open = append(all, open), nil
		case open != nil:
			open.text += line + "\n"
		}
	}
	return all
}

func (b *block) run(t *testing.T, dir string) {
	if b.language == "console" {
		b.runCommands(t, dir)
		return
	}
	path := filepath.Join(dir, cmp.Or(b.file, "example.tcad"))
	writeFile(t, path, b.text)
	exit := model.ExitOK
	for word, code := range map[string]int{
		"error": model.ExitProgram, "conflict": model.ExitConflict, "undecided": model.ExitUnknown, "unmet": model.ExitUnmet,
	} {
		if slices.Contains(b.words, word) {
			exit = code
		}
	}
	c := readCase(t, path)
	c.conditions = append(c.conditions, fmt.Sprint("exit == ", exit))
	c.run(t)
}

func (b *block) runCommands(t *testing.T, dir string) {
	for _, session := range strings.Split("\n"+b.text, "\n$ ")[1:] {
		command, want, _ := strings.Cut(session, "\n")
		done := execute(t, dir, "bash", "-o", "pipefail", "-c", "exec 2>&1; "+command)
		if want = strings.TrimSpace(want); want == "" {
			assert.Zero(t, done.exit, "%s\n%s", command, done.stdout)
			continue
		}
		// An ellipsis on a line of its own may stand for no lines at all.
		wildcards := strings.NewReplacer("\n"+`\.\.\.`, ".*", `\.\.\.`, ".*")
		pattern := "(?s)^" + wildcards.Replace(regexp.QuoteMeta(want)) + "$"
		if !regexp.MustCompile(pattern).MatchString(strings.TrimSpace(done.stdout)) {
			t.Errorf("%s printed:\n%s\nbut the page shows:\n%s", command, done.stdout, want)
		}
	}
}
