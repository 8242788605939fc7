package parser

import (
	"slices"
	"strings"

	"github.com/antlr4-go/antlr/v4"

	"textcad/internal/ast"
	"textcad/parser/internal/generated"
)

func (p *parser) structDecl(c generated.IStructDeclContext) *ast.Struct {
	at := p.extent(c)
	decl := &ast.Struct{Loc: at, Doc: p.doc(at), Name: p.ident(c.GetName()), TypeParams: p.typeParams(c.GetGenerics())}
	p.members(decl, c.GetOpen().(*token))
	return decl
}

// members reads the body of a struct, one member at a time.
func (p *parser) members(decl *ast.Struct, open *token) {
	end := int(open.partner)
	for i := int(p.tokens[end].partner) + 1; i < end && !p.hasTooManyErrors(); {
		if k := p.tokens[i].kind; k == comma || k == lastComma {
			i++
		} else {
			i = p.member(decl, i, end)
		}
	}
}

func (p *parser) member(decl *ast.Struct, start, end int) (next int) {
	defer p.rules.Release(p.rules.Mark())
	var method generated.IFunctionDeclContext
	var field generated.IFieldDeclContext
	next, ok := p.attempt(start, func() {
		if p.tokens[start].kind == fnWord {
			method = p.rules.FunctionDecl()
			return
		}
		field = p.rules.FieldDecl()
		if k := p.stream.current.kind; k != lastComma && k != closeBrace && k != fnWord {
			p.expect(comma)
		}
	})
	switch {
	case !ok:
		next = p.skip(start, next, end, comma)
		p.salvageMember(decl, start, next)
	case method != nil:
		decl.Methods = append(decl.Methods, p.funcDecl(method))
	default:
		at := p.extent(field)
		decl.Fields = append(decl.Fields, &ast.FieldDecl{
			Loc: at, Doc: p.doc(at), Container: first(field).kind == containerWord,
			Name: p.ident(field.GetName()), Type: p.typeRef(field.GetDeclared()),
		})
	}
	return next
}

func (p *parser) funcDecl(c generated.IFunctionDeclContext) *ast.Func {
	at := p.extent(c)
	decl := &ast.Func{
		Loc: at, Doc: p.doc(at), Name: p.ident(c.GetName()),
		TypeParams: p.typeParams(c.GetGenerics()), Result: p.typeRef(c.GetResult()),
	}
	for _, param := range c.GetParams() {
		decl.Params = append(decl.Params, &ast.Param{
			Loc: p.extent(param), Name: p.ident(param.GetName()),
			Type: p.typeRef(param.GetDeclared()), Default: p.expr(param.GetValue()),
		})
	}
	if c.GetBody() != nil {
		decl.Body = p.block(c.GetBody(), true)
	} else if !p.file.Library {
		p.errorf(p.locOf(last(c)), "syntax", "`%s` needs a body; write `{ ... }` in place of `;`", brief(decl.Name.Name))
		decl.Body = badBlock(p.locOf(last(c)))
	}
	return decl
}

func (p *parser) typeParams(c generated.ITypeParamsContext) []*ast.Ident {
	if c == nil {
		return nil
	}
	return mapEach(c.GetNames(), p.ident)
}

func (p *parser) typeRef(c generated.ITypeRefContext) ast.Type {
	if c == nil {
		return nil
	}
	at := p.extent(c)
	if c.GetName() != nil && len(c.GetArgs()) == 0 {
		return &ast.NamedType{Loc: at, Name: p.ident(c.GetName())}
	}
	if !p.descend(at) {
		return &ast.Bad{Loc: at}
	}
	defer p.ascend()
	switch first(c).kind {
	case ampersand:
		return &ast.RefType{Loc: at, Elem: p.typeRef(c.GetElem())}
	case openBracket:
		return &ast.ArrayType{Loc: at, Elem: p.typeRef(c.GetElem()), Size: p.expr(c.GetSize())}
	}
	return &ast.NamedType{Loc: at, Name: p.ident(c.GetName()), Args: mapEach(c.GetArgs(), p.typeRef)}
}

func (p *parser) ident(t antlr.Token) *ast.Ident {
	word := t.(*token)
	return &ast.Ident{Loc: p.locOf(word), Name: canonicalName(p.text(word))}
}

// doc returns the /// lines that stand directly above a declaration.
func (p *parser) doc(decl ast.Loc) string {
	i, _ := slices.BinarySearchFunc(p.comments, decl.Start, func(c ast.Loc, start int32) int { return int(c.Start - start) })
	var lines []string
	for next := decl.Start; i > 0; i-- {
		comment := p.comments[i-1]
		text, isDoc := strings.CutPrefix(comment.Span().Text(), "///")
		above := strings.TrimRight(p.file.Text[:next], " \t")
		before := strings.TrimRight(p.file.Text[:comment.Start], " \t")
		if !isDoc || strings.HasPrefix(text, "/") || len(above) != int(comment.End)+1 || (before != "" && !strings.HasSuffix(before, "\n")) {
			break
		}
		lines, next = append(lines, strings.TrimPrefix(text, " ")), comment.Start
	}
	slices.Reverse(lines)
	return strings.Join(lines, "\n")
}

// fileDoc returns the //! lines before the first statement.
func (p *parser) fileDoc() string {
	var lines []string
	for _, comment := range p.comments {
		if comment.Start > p.tokens[0].start {
			break
		}
		if text, ok := strings.CutPrefix(comment.Span().Text(), "//!"); ok {
			lines = append(lines, strings.TrimPrefix(text, " "))
		}
	}
	return strings.Join(lines, "\n")
}

func mapEach[From, To any](list []From, convert func(From) To) []To {
	if len(list) == 0 {
		return nil
	}
	converted := make([]To, len(list))
	for i, item := range list {
		converted[i] = convert(item)
	}
	return converted
}
