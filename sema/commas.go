package sema

import (
	"fmt"
	"strings"

	"textcad/internal/ast"
	"textcad/internal/diag"
	"textcad/internal/source"
	"textcad/parser"
)

// suggestDecimalPoints amends the errors that `2,5mm` causes in a list, where it parses as two items.
func suggestDecimalPoints(diagnostics []diag.Diagnostic) {
	for i := range diagnostics {
		d := &diagnostics[i]
		if d.Severity != diag.Error || d.Span.File == nil || d.Code == "unknown-name" {
			continue
		}
		if whole, decimals, found := decimalCommaAt(d.Span); found {
			d.Message += fmt.Sprintf("; if `%[1]s,%[2]s` is one number, write `%[1]s.%[2]s`", whole, decimals)
		}
	}
}

// decimalCommaAt finds a bare integer, a comma and a measurement, unspaced, that overlap a span.
func decimalCommaAt(span source.Span) (whole, decimals string, found bool) {
	const reach = 200
	line := span.File.LineSpan(span.File.Line(span.Start))
	start := max(line.Start, span.Start-reach)
	tokens := parser.Tokens(&source.File{Text: span.File.Text[start:min(line.End, span.Start+reach)]})
	for i := 0; i+3 < len(tokens); i++ {
		left, comma, right, unit := tokens[i], tokens[i+1], tokens[i+2], tokens[i+3]
		if left.Class != ast.NumberToken || comma.Span().Text() != "," || right.Start != left.End+1 || right.Class != ast.NumberToken {
			continue
		}
		if unit.Class == ast.UnitToken {
			right.End = unit.End
		}
		whole, decimals = left.Span().Text(), right.Span().Text()
		overlaps := start+int(left.Start) < span.End && span.Start < start+int(right.End)
		if overlaps && isDigits(whole) && !isDigits(decimals) && !strings.Contains(decimals, ".") {
			return whole, decimals, true
		}
	}
	return "", "", false
}

func isDigits(text string) bool { return strings.Trim(text, "0123456789") == "" }
