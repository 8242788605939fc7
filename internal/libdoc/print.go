package libdoc

import (
	"fmt"
	"strings"
	"unicode/utf8"
)

const (
	indent    = "    "
	textWidth = 80
)

// Text returns entries for a terminal.
func Text(entries []Entry) string {
	var out strings.Builder
	for i, entry := range entries {
		if i > 0 {
			out.WriteString("\n")
		}
		entry.writeText(&out, "")
	}
	return out.String()
}

func (e Entry) writeText(out *strings.Builder, margin string) {
	for _, declaration := range e.Declarations {
		fmt.Fprintln(out, margin+declaration)
	}
	wrap(out, margin+indent, e.Doc)
	if len(e.Members) > 0 {
		out.WriteString("\n")
	}
	for _, member := range e.Members {
		member.writeText(out, margin+indent)
	}
}

// Listing returns the names in each section, for a terminal.
func (r Reference) Listing() string {
	var out strings.Builder
	for _, section := range r {
		fmt.Fprintln(&out, section.Title)
		wrap(&out, indent, strings.Join(section.names(), ", "))
	}
	return out.String()
}

func wrap(out *strings.Builder, margin, text string) {
	line := ""
	for word := range strings.FieldsSeq(text) {
		if line != "" && utf8.RuneCountInString(margin+line+word) >= textWidth {
			fmt.Fprintln(out, margin+line[1:])
			line = ""
		}
		line += " " + word
	}
	if line != "" {
		fmt.Fprintln(out, margin+line[1:])
	}
}

// Markdown returns the manual's page.
func (r Reference) Markdown() string {
	var out strings.Builder
	out.WriteString("<!-- Generated from the doc comments in stdlib/ by `go generate ./internal/libdoc`. -->\n# The library\n\n" +
		"Every program can use these without an import, and `textcadc doc NAME` prints one. " +
		"A definition of your own with the same name takes its place.\n\n")
	for _, section := range r {
		anchor := strings.NewReplacer(" ", "-", ",", "").Replace(strings.ToLower(section.Title))
		fmt.Fprintf(&out, "- [%s](#%s): `%s`\n", section.Title, anchor, strings.Join(section.names(), "` `"))
	}
	for _, section := range r {
		fmt.Fprintf(&out, "\n## %s\n\n", section.Title)
		if section.Intro != "" {
			fmt.Fprintf(&out, "%s\n\n", section.Intro)
		}
		out.WriteString("| Entry | Meaning |\n|---|---|\n")
		for _, entry := range section.Entries {
			entry.writeRow(&out, "")
		}
	}
	return out.String()
}

func (e Entry) writeRow(out *strings.Builder, owner string) {
	cells := make([]string, len(e.Declarations))
	for i, declaration := range e.Declarations {
		cells[i] = "`" + owner + strings.TrimPrefix(declaration, "fn ") + "`"
	}
	var described []Entry
	var fields []string
	for _, member := range e.Members {
		if !strings.HasPrefix(member.Declarations[0], "fn ") {
			fields = append(fields, member.Declarations...)
		}
		if member.Doc != "" {
			described = append(described, member)
		}
	}
	if len(fields) > 0 {
		cells[0] = "`" + e.Declarations[0] + " { " + strings.Join(fields, ", ") + " }`"
	}
	escape := strings.NewReplacer("|", `\|`).Replace
	fmt.Fprintf(out, "| %s | %s |\n", escape(strings.Join(cells, "<br>")), escape(e.Doc))
	for _, member := range described {
		member.writeRow(out, e.Name+".")
	}
}
