package lsp

import (
	"cmp"
	"maps"
	"path/filepath"
	"slices"

	"textcad/internal/ast"
	"textcad/internal/diag"
	"textcad/internal/source"
	"textcad/parser"
)

// findings sorts the diagnostics of a document's build by the file that each is shown in.
func (s *server) findings(d *document, list []diag.Diagnostic) map[string][]diagnostic {
	byPath := map[string][]diagnostic{d.path: nil}
	var importError *diag.Diagnostic
	for _, finding := range list {
		if !isInUserFile(finding.Span) {
			finding.Span = d.file.LineSpan(1)
		}
		for _, mark := range marksOf(finding) {
			path := mark.Span.File.Name
			byPath[path] = append(byPath[path], s.convert(finding, mark))
		}
		if finding.Span.File.Name != d.path && finding.Severity == diag.Error && importError == nil {
			importError = &finding
		}
	}
	if importError != nil {
		byPath[d.path] = append(byPath[d.path], s.blameImport(d, *importError))
	}
	return byPath
}

func isInUserFile(span source.Span) bool { return span.File != nil && !span.File.Library }

// marksOf returns what to underline. No statement of a conflict is more to blame than another, so all are marked.
func marksOf(finding diag.Diagnostic) []diag.Label {
	marks := []diag.Label{{Span: finding.Span}}
	if finding.Code != "conflict" {
		return marks
	}
	labels := slices.DeleteFunc(slices.Clone(finding.Labels), func(label diag.Label) bool { return !isInUserFile(label.Span) })
	if len(labels) == 0 {
		return marks
	}
	return labels
}

func (s *server) convert(finding diag.Diagnostic, mark diag.Label) diagnostic {
	converted := diagnostic{Range: rangeOf(mark.Span), Severity: severityInformation, Code: finding.Code, Source: "textcad", Message: finding.Message}
	switch finding.Severity {
	case diag.Error:
		converted.Severity = severityError
	case diag.Warning:
		converted.Severity = severityWarning
	}
	if mark.Text != "" {
		converted.Message += "\n" + mark.Text
	}
	if finding.Help != "" {
		converted.Message += "\n" + finding.Help
	}
	for _, label := range finding.Labels {
		if isInUserFile(label.Span) && label.Span != mark.Span {
			converted.Related = append(converted.Related, related{Location: s.locationOf(label.Span), Message: cmp.Or(label.Text, "see also")})
		}
	}
	return converted
}

// blameImport shows in the importing file why it has no solution.
func (s *server) blameImport(d *document, finding diag.Diagnostic) diagnostic {
	mark := diag.Label{Span: d.file.LineSpan(1)}
	tree, _ := parser.Parse(d.file)
	for _, stmt := range slices.Backward(tree.Stmts) {
		if imported, ok := stmt.(*ast.Import); ok {
			if mark.Span = imported.Span(); importedPath(imported) == finding.Span.File.Name {
				break
			}
		}
	}
	finding.Labels = []diag.Label{{Span: finding.Span, Text: finding.Message}}
	finding.Message = "in " + filepath.Base(finding.Span.File.Name) + ": " + finding.Message
	return s.convert(finding, mark)
}

func importedPath(stmt *ast.Import) string {
	if filepath.IsAbs(stmt.Path.Value) {
		return filepath.Clean(stmt.Path.Value)
	}
	return filepath.Join(filepath.Dir(stmt.File.Name), stmt.Path.Value)
}

// publish replaces a document's findings, and tells the client about every file that they touch or touched.
func (s *server) publish(d *document, findings map[string][]diagnostic) {
	paths := slices.AppendSeq(slices.Collect(maps.Keys(findings)), maps.Keys(d.findings))
	d.findings = findings
	slices.Sort(paths)
	for _, path := range slices.Compact(paths) {
		params := publishParams{URI: s.uriOf(path), Diagnostics: s.findingsIn(path)}
		if path == d.path {
			params.URI, params.Version = d.uri, &d.version
		}
		if err := s.conn.Notify(s.ctx, "textDocument/publishDiagnostics", params); err != nil {
			s.log.Print(err)
		}
	}
}

// findingsIn merges what the builds of all open documents say about one file.
func (s *server) findingsIn(path string) []diagnostic {
	type identity struct {
		at      textRange
		message string
	}
	merged, seen := []diagnostic{}, map[identity]bool{}
	for _, reader := range slices.Sorted(maps.Keys(s.documents)) {
		for _, finding := range s.documents[reader].findings[path] {
			if key := (identity{finding.Range, finding.Message}); !seen[key] {
				merged, seen[key] = append(merged, finding), true
			}
		}
	}
	return merged
}
