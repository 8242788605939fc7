package libdoc

import (
	"os"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"textcad/internal/ast"
	"textcad/internal/source"
	"textcad/parser"
)

func TestPageIsCurrent(t *testing.T) {
	page, err := os.ReadFile("../../docs/library.md")
	require.NoError(t, err)
	assert.True(t, string(page) == Library().Markdown(), "run: go generate ./internal/libdoc")
}

func TestEverythingIsDescribed(t *testing.T) {
	for _, section := range Library() {
		assert.NotEmpty(t, section.Title, "the file that has %s", section.Entries[0].Name)
		for _, entry := range section.Entries {
			assert.NotEmpty(t, entry.Doc, entry.Name)
		}
	}
}

func TestEntries(t *testing.T) {
	file, problems := parser.Parse(&source.File{Text: `//! Gears
/// A wheel.
struct Gear {
    teeth: i32,
    /// Its width
    /// across.
    fn size() -> Length { 2mm * self.teeth }
    fn __invariant__() {}
}
/// They engage.
fn mesh(a: &Gear, b: &Gear) {}
fn mesh(
    all: &[Gear; N],
) {}
fn _helper() {}
`})
	require.Empty(t, problems)
	reference := New([]*ast.File{file})
	assert.Equal(t, "Gears\n    Gear, mesh\n", reference.Listing())
	assert.Equal(t, "fn mesh(a: &Gear, b: &Gear)\nfn mesh(all: &[Gear; N])\n    They engage.\n", Text(reference.Find("mesh")))
	assert.Equal(t, "struct Gear\n    A wheel.\n\n    fn size() -> Length\n        Its width across.\n", Text(reference.Find("Gear.size")))
	assert.Equal(t, reference.Find("Gear.size"), reference.Find("size()"))
	assert.Empty(t, reference.Find("_helper"))
	assert.Equal(t, []string{"mesh"}, reference.Mentioning("ENGAGE"))
	assert.True(t, strings.Contains(reference.Markdown(), "| `struct Gear { teeth: i32 }` | A wheel. |\n| `Gear.size() -> Length` |"))
}
