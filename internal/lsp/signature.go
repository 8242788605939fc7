package lsp

import (
	"slices"
	"strings"

	"textcad/internal/ast"
	"textcad/sema"
)

// An openCall is a call whose arguments are being typed.
type openCall struct {
	name        ast.Token
	receiverEnd int    // 0 unless it calls a method
	argument    int    // the index of the one at the cursor
	label       string // of that argument, if it is named
}

func (s *server) signatureHelp(d *document, params documentParams) (result, error) {
	c := cursorAt(d.file, params.Position)
	call, found := c.openCall()
	if !found {
		return nil, nil
	}
	a := s.analysisOf(d)
	resolved, isResolved := a.At(a.file, int(call.name.Start))
	if !isResolved {
		a = s.analyse(c.mended(), s.load)
	}
	overloads := call.overloads(a)
	if len(overloads) == 0 {
		return nil, nil
	}
	help := signatureHelp{ActiveSignature: slices.Index(overloads, resolved.Symbol)}
	hasRoom := func(f *sema.Symbol) bool { return len(f.Params) > call.argument }
	if help.ActiveSignature < 0 || !hasRoom(resolved.Symbol) {
		help.ActiveSignature = max(slices.IndexFunc(overloads, hasRoom), 0)
	}
	for _, function := range overloads {
		shown := signature{Label: function.Detail, Documentation: markdown(function.Doc), Parameters: []parameter{}}
		for _, param := range function.Params {
			shown.Parameters = append(shown.Parameters, parameter{Label: param})
		}
		help.Signatures = append(help.Signatures, shown)
	}
	help.ActiveParameter = call.parameterOf(overloads[help.ActiveSignature])
	return help, nil
}

func (call openCall) overloads(a *analysis) []*sema.Symbol {
	name := call.name.Span().Text()
	if call.receiverEnd == 0 {
		return a.Functions(name)
	}
	return a.methods(call.receiverEnd, name)
}

// methods returns the overloads of a method of the expression that ends at an offset.
func (a *analysis) methods(receiverEnd int, name string) []*sema.Symbol {
	receiver := a.TypeEndingAt(a.file, receiverEnd)
	if receiver == nil {
		return nil
	}
	return slices.DeleteFunc(a.Members(receiver), func(member *sema.Symbol) bool {
		return member.Name != name || (member.Kind != sema.MethodSymbol && member.Kind != sema.FunctionSymbol)
	})
}

func (call openCall) parameterOf(function *sema.Symbol) int {
	if i := slices.IndexFunc(function.Params, func(param string) bool { return strings.HasPrefix(param, call.label+":") }); i >= 0 {
		return i
	}
	if call.receiverEnd != 0 && function.Kind == sema.FunctionSymbol {
		return call.argument + 1 // the receiver is the first
	}
	return call.argument
}

// openCall returns the innermost call around the cursor.
func (c cursor) openCall() (openCall, bool) {
	text := func(i int) string {
		if i < 0 {
			return ""
		}
		return c.before[i].Span().Text()
	}
	for _, i := range c.openBrackets() {
		if text(i) != "(" || i == 0 || c.before[i-1].Class != ast.NameToken || text(i-2) == "fn" {
			continue
		}
		call := openCall{name: c.before[i-1]}
		if text(i-2) == "." && i > 2 {
			call.receiverEnd = int(c.before[i-3].End)
		}
		call.findArgument(c.before[i+1:])
		return call, true
	}
	return openCall{}, false
}

// findArgument counts the commas that separate the arguments typed so far.
func (call *openCall) findArgument(typed []ast.Token) {
	depth, inClosureParams := 0, false
	for i, token := range typed {
		switch text := token.Span().Text(); {
		case text == "(" || text == "[" || text == "{":
			depth++
		case text == ")" || text == "]" || text == "}":
			depth--
		case text == "|":
			inClosureParams = !inClosureParams
		case depth > 0 || inClosureParams:
		case text == ",":
			call.argument, call.label = call.argument+1, ""
		case text == ":" && i > 0:
			call.label = typed[i-1].Span().Text()
		}
	}
}
