package parser

import (
	"slices"

	"textcad/internal/ast"
)

// attempt runs a rule from token start until it succeeds, reporting and repairing each error on the way.
// It returns the index of the token after the rule or, if an error has no repair, of the token at fault.
func (p *parser) attempt(start int, rule func()) (next int, ok bool) {
	repaired := -1
	for repairs, mark := 0, p.rules.Mark(); ; repairs++ {
		p.rules.Release(mark)
		failed := p.try(start, rule)
		if failed == nil {
			return p.stream.index, true
		}
		// An error straight after a repair only shows that the repair was a bad guess.
		if p.isReported(failed.index) || (repaired >= 0 && failed.index <= repaired+1) {
			return failed.index, false
		}
		problem := p.explain(start, *failed)
		p.report(problem.Diagnostic)
		if problem.repair == nil || repairs == maxRepairs {
			return failed.index, false
		}
		problem.repair()
		repaired = failed.index
	}
}

// isReported reports whether an error at token i follows from one that the steps before parsing found.
func (p *parser) isReported(i int) bool {
	t := p.at(i)
	isAdded := func(t *token) bool { return t.kind == closeBrace && t.start == t.end }
	if t.kind == endOfFile && p.endsInOpenComment {
		return true
	}
	return t.kind == stray || t.kind == openString || isAdded(t) || isAdded(p.at(i-1))
}

// skip returns where to go on after the statement or member at start has failed at token fault.
func (p *parser) skip(start, fault, end int, separator kind) int {
	brackets := 0
	for i := start; i < end; i++ {
		t := &p.tokens[i]
		if i > start && i >= fault && p.startsAfresh(i, brackets) {
			return i
		}
		switch t.kind {
		case openParen, openBracket:
			brackets++
		case closeParen, closeBracket:
			brackets--
		case openBrace, openFields:
			if i = int(t.partner); i >= fault && t.kind == openBrace && brackets <= 0 && p.at(i+1).kind != elseWord {
				return i + 1
			}
		case separator:
			if i >= fault && (brackets <= 0 || (separator == semicolon && !p.closesBracketOnLine(i))) {
				return i + 1
			}
		}
	}
	return end
}

// startsAfresh reports whether token i looks like the start of a new statement.
func (p *parser) startsAfresh(i, openBrackets int) bool {
	t, before := p.at(i), p.at(i-1).kind
	if !t.startsLine {
		return false
	}
	return t.kind.onlyStartsStatement() || before == openString || (t.kind == name && openBrackets <= 0 && before.endsOperand())
}

// closesBracketOnLine reports whether the semicolon at i is inside brackets, as in `[Point; 3]`.
func (p *parser) closesBracketOnLine(i int) bool {
	for i++; !p.at(i).startsLine; i++ {
		switch p.at(i).kind {
		case closeBracket, closeParen:
			return true
		case semicolon, openBracket, openParen, closeBrace:
			return false
		}
	}
	return false
}

// salvage stands in for the broken statement in tokens [start, end). It keeps the name that
// the statement declares, so that its uses are no errors, and checks the blocks in it.
func (p *parser) salvage(start, end int) ast.Stmt {
	at := p.loc(p.tokens[start].start, p.tokens[end-1].end)
	keyword, declared := p.at(start), p.at(start+1)
	named := declared.kind == name && start+1 < end
	if keyword.kind == structWord {
		return p.salvageStruct(start, end, at)
	}
	body := p.salvageBlocks(start, end)
	switch {
	case keyword.kind == letWord:
		return p.salvageLet(start+1, end, at)
	case keyword.kind == returnWord:
		return &ast.Return{Loc: at, Value: &ast.Bad{Loc: at}}
	case keyword.kind == fnWord && named:
		return &ast.Func{Loc: at, Name: p.ident(declared), Body: badBlock(at), Incomplete: true}
	case keyword.kind == objectWord && named && body != nil:
		return &ast.Object{Loc: at, Name: p.ident(declared), Body: body}
	}
	return &ast.Bad{Loc: at}
}

// salvageBlocks parses the blocks among tokens [start, end) for their own errors, and returns the last.
func (p *parser) salvageBlocks(start, end int) (body *ast.Block) {
	for i := start; i < end; i++ {
		if t := &p.tokens[i]; t.kind == openBrace {
			if p.at(i+2).kind != colon && p.depth.nesting < maxNesting { // a colon shows fields, not statements
				body = p.blockAt(t, false)
			}
			i = int(t.partner)
		}
	}
	return body
}

func (p *parser) salvageStruct(start, end int, at ast.Loc) ast.Stmt {
	if p.at(start+1).kind != name || start+1 == end {
		return &ast.Bad{Loc: at}
	}
	decl := &ast.Struct{Loc: at, Name: p.ident(p.at(start + 1)), Incomplete: true}
	if closing := p.at(end - 1); closing.kind == closeBrace && p.descend(at) {
		p.members(&ast.Struct{}, p.at(int(closing.partner)))
		p.ascend()
	}
	return decl
}

func (p *parser) salvageLet(i, end int, at ast.Loc) ast.Stmt {
	let := &ast.Let{Loc: at, Dot: p.at(i).kind == dot, Value: &ast.Bad{Loc: p.loc(at.End, at.End)}}
	if let.Dot || (p.text(p.at(i)) == "mut" && p.at(i+1).kind == name) {
		i++
	}
	for links := 0; i < end && p.at(i).kind == name && links < maxNesting; i, links = i+2, links+1 {
		let.Name = p.ident(p.at(i))
		switch {
		case p.at(i+1).kind != dot:
			return let
		case let.Owner != nil:
			let.Owner = &ast.Field{Loc: p.loc(int32(let.Owner.Span().Start), let.Name.End), X: let.Owner, Name: let.Name}
		case let.Dot:
			let.Owner = &ast.Dot{Loc: p.loc(p.at(i-1).start, let.Name.End), Name: let.Name}
		default:
			let.Owner = let.Name
		}
	}
	return &ast.Bad{Loc: at}
}

func (p *parser) salvageMember(decl *ast.Struct, start, end int) {
	decl.Incomplete = true
	if p.at(start).kind != fnWord {
		return
	}
	if method, ok := p.salvage(start, end).(*ast.Func); ok {
		decl.Methods = append(decl.Methods, method)
	}
}

func badBlock(at ast.Loc) *ast.Block { return &ast.Block{Loc: at, Result: &ast.Bad{Loc: at}} }

// indexAt returns the index of the first token that starts at or after an offset.
func (p *parser) indexAt(offset int32) int {
	i, _ := slices.BinarySearchFunc(p.tokens, offset, func(t token, offset int32) int { return int(t.start - offset) })
	return i
}
