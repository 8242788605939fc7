// Package libdoc reads the standard library's doc comments, and prints them as a reference.
//
// A file's //! lines give a section its title and introduction. A declaration's /// lines make an
// entry, which the undocumented overloads after it share. Names that start with _ are left out.
package libdoc

import (
	"slices"
	"strings"

	"textcad/internal/ast"
)

// A Reference is the library's documentation, in the order of its files.
type Reference []Section

// A Section documents one file.
type Section struct {
	Title, Intro string
	Entries      []Entry
}

// An Entry documents a struct, a constant, or some overloads of a function.
type Entry struct {
	Name         string
	Declarations []string // as in the source, without bodies
	Doc          string
	Members      []Entry // of a struct
}

// New collects the entries of parsed library files.
func New(files []*ast.File) Reference {
	var reference Reference
	for _, file := range files {
		title, intro, _ := strings.Cut(file.Doc, "\n")
		section := Section{Title: prose(title), Intro: prose(intro)}
		for _, statement := range file.Stmts {
			section.Entries = add(section.Entries, statement)
		}
		if len(section.Entries) > 0 {
			reference = append(reference, section)
		}
	}
	return reference
}

func add(entries []Entry, node ast.Node) []Entry {
	var entry Entry
	switch node := node.(type) {
	case *ast.Func:
		entry = newEntry(node.Name, node.Doc, signature(node))
	case *ast.FieldDecl:
		entry = newEntry(node.Name, node.Doc, node.Span().Text())
	case *ast.Let:
		entry = newEntry(node.Name, node.Doc, "let "+node.Name.Name)
		if node.Type != nil {
			entry.Declarations[0] += ": " + node.Type.Span().Text()
		}
	case *ast.Struct:
		head, _, _ := strings.Cut(node.Span().Text(), "{")
		entry = newEntry(node.Name, node.Doc, head)
		for _, member := range node.Members() {
			entry.Members = add(entry.Members, member)
		}
	default:
		return entries
	}
	switch last := len(entries) - 1; {
	case strings.HasPrefix(entry.Name, "_"):
		return entries
	case entry.Doc == "" && last >= 0 && entries[last].Name == entry.Name:
		entries[last].Declarations = append(entries[last].Declarations, entry.Declarations...)
		return entries
	}
	return append(entries, entry)
}

func newEntry(name *ast.Ident, doc, declaration string) Entry {
	return Entry{Name: name.Name, Doc: prose(doc), Declarations: []string{strings.TrimRight(prose(declaration), ",;")}}
}

func signature(function *ast.Func) string {
	span := function.Span()
	if function.Body != nil {
		span.End = function.Body.Span().Start
	}
	return strings.NewReplacer("( ", "(", ", )", ")").Replace(prose(span.Text()))
}

func prose(text string) string { return strings.Join(strings.Fields(text), " ") }

// Find returns the entries for a name such as tangent, Circle or Circle.area. A member is
// returned inside its struct, and is also found by its bare name.
func (r Reference) Find(name string) []Entry {
	name = strings.TrimSuffix(name, "()")
	var found []Entry
	for _, section := range r {
		for _, entry := range section.Entries {
			if entry.Name != name {
				entry.Members = slices.DeleteFunc(slices.Clone(entry.Members), func(member Entry) bool {
					return member.Name != name && entry.Name+"."+member.Name != name
				})
			}
			if entry.Name == name || len(entry.Members) > 0 {
				found = append(found, entry)
			}
		}
	}
	return found
}

// Names returns the names of all entries, each once.
func (r Reference) Names() []string {
	var names []string
	for _, section := range r {
		names = append(names, section.names()...)
	}
	slices.Sort(names)
	return slices.Compact(names)
}

// Mentioning returns the names of the entries whose name or description has a word, in any case.
func (r Reference) Mentioning(word string) []string {
	var names []string
	for _, section := range r {
		for _, entry := range section.Entries {
			if strings.Contains(strings.ToLower(entry.Name+" "+entry.Doc), strings.ToLower(word)) && !slices.Contains(names, entry.Name) {
				names = append(names, entry.Name)
			}
		}
	}
	return names
}

func (s Section) names() []string {
	var names []string
	for _, entry := range s.Entries {
		if !slices.Contains(names, entry.Name) {
			names = append(names, entry.Name)
		}
	}
	return names
}
