package tests

import (
	"encoding/json"
	"io/fs"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"sync"
	"testing"

	"github.com/santhosh-tekuri/jsonschema/v6"
	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/unicode"

	"textcad/internal/model"
)

func TestCases(t *testing.T) {
	eachProgram(t, ".", func(t *testing.T, path string) {
		c := readCase(t, path)
		require.True(t, len(c.conditions)+len(c.marks) > 0, "the case expects nothing")
		c.run(t)
	})
}

func TestExamples(t *testing.T) {
	eachProgram(t, "../examples", func(t *testing.T, path string) {
		c := readCase(t, path)
		c.conditions = append(c.conditions, `result.proof != "approximate"`)
		c.run(t)
	})
}

func eachProgram(t *testing.T, root string, test func(t *testing.T, path string)) {
	require.NoError(t, filepath.WalkDir(root, func(path string, entry fs.DirEntry, err error) error {
		if err == nil && entry.IsDir() && (entry.Name() == "lib" || entry.Name() == "testdata") {
			return filepath.SkipDir
		}
		if name, found := strings.CutSuffix(strings.TrimPrefix(path, root+"/"), ".tcad"); found {
			t.Run(name, func(t *testing.T) {
				t.Parallel()
				test(t, path)
			})
		}
		return err
	}))
}

type testCase struct {
	path       string
	args       []string
	conditions []string
	marks      []mark
}

type mark struct {
	line        int
	kind, words string
}

var (
	markPattern = regexp.MustCompile(`// (conflict|error|warning)(?:: (.+?))?\s*$`)
	wordPattern = regexp.MustCompile(`"([^"]*)"|'([^']*)'|(\S+)`)
	exitPattern = regexp.MustCompile(`\bexit\b`)
)

func readCase(t *testing.T, path string) *testCase {
	c := &testCase{path: path}
	text := readFile(t, path)
	for i, line := range strings.Split(text, "\n") {
		if condition, ok := strings.CutPrefix(line, "//>"); ok {
			c.conditions = append(c.conditions, strings.TrimSpace(condition))
		} else if args, ok := strings.CutPrefix(line, "//$"); ok {
			for _, word := range wordPattern.FindAllStringSubmatch(args, -1) {
				c.args = append(c.args, strings.Join(word[1:], ""))
			}
		} else if forms, ok := strings.CutPrefix(line, "//@"); ok {
			c.path = filepath.Join(t.TempDir(), filepath.Base(path))
			writeFile(t, c.path, savedAs(t, text, strings.Fields(forms)))
		} else if found := markPattern.FindStringSubmatch(line); found != nil {
			c.marks = append(c.marks, mark{i + 1, found[1], found[2]})
		}
	}
	return c
}

func savedAs(t *testing.T, text string, forms []string) string {
	encodings := map[string]encoding.Encoding{
		"utf-16": unicode.UTF16(unicode.LittleEndian, unicode.UseBOM), "utf-8-sig": unicode.UTF8BOM,
		"windows-1252": charmap.Windows1252, "cp1252": charmap.Windows1252, "crlf": encoding.Nop,
	}
	if slices.Contains(forms, "crlf") {
		text = strings.ReplaceAll(text, "\n", "\r\n")
	}
	for _, form := range forms {
		require.Contains(t, encodings, form)
		var err error
		text, err = encodings[form].NewEncoder().String(text)
		require.NoError(t, err)
	}
	return text
}

type place struct {
	File              string
	Line              int
	Severity, Message string
}

type findings struct{ Conflict, Diagnostics []place }

var resultSchema = sync.OnceValue(func() *jsonschema.Schema {
	return jsonschema.NewCompiler().MustCompile("../docs/result.schema.json")
})

func (c *testCase) run(t *testing.T) {
	done := execute(t, "", "textcadc", append([]string{"build", c.path, "--format", "json"}, c.args...)...)
	document, err := jsonschema.UnmarshalJSON(strings.NewReader(done.stdout))
	require.NoError(t, err, "exit %d without JSON:\n%s", done.exit, done.stderr)
	require.NoError(t, resultSchema().Validate(document))

	if !slices.ContainsFunc(c.conditions, exitPattern.MatchString) {
		require.Equal(t, c.markedExit(), done.exit, "the exit code, with:\n%s", done.stderr)
	}
	var found findings
	require.NoError(t, json.Unmarshal([]byte(done.stdout), &found))
	c.checkMarks(t, found, done.stderr)
	names := newScope(document.(map[string]any), done.exit)
	for _, condition := range c.conditions {
		if err := names.check(condition); err != nil {
			t.Errorf("%s: %v\n%s", condition, err, done.stderr)
		}
	}
}

func (c *testCase) linesMarked(kind string) []int {
	var lines []int
	for _, m := range c.marks {
		if m.kind == kind {
			lines = append(lines, m.line)
		}
	}
	return lines
}

func (c *testCase) markedExit() int {
	if c.linesMarked("error") != nil {
		return model.ExitProgram
	} else if c.linesMarked("conflict") != nil {
		return model.ExitConflict
	}
	return model.ExitOK
}

func (c *testCase) checkMarks(t *testing.T, found findings, printed string) {
	if want := c.linesMarked("conflict"); want != nil {
		var got []int
		for _, statement := range found.Conflict {
			if statement.File == c.path {
				got = append(got, statement.Line)
			}
		}
		assert.Equal(t, want, slices.Compact(got), "the lines of the conflict, with:\n%s", printed)
	}
	for _, m := range c.marks {
		matches := func(d place) bool {
			return d.File == c.path && d.Line == m.line && d.Severity == m.kind && strings.Contains(d.Message, m.words)
		}
		if m.kind != "conflict" && !slices.ContainsFunc(found.Diagnostics, matches) {
			t.Errorf("no %s on line %d that says %q, in:\n%s", m.kind, m.line, m.words, printed)
		}
	}
	marked := c.linesMarked("error")
	for _, d := range found.Diagnostics {
		if marked != nil && d.Severity == "error" && d.File == c.path && !slices.Contains(marked, d.Line) {
			t.Errorf("unexpected error on line %d: %s", d.Line, d.Message)
		}
	}
}
