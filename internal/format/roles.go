package format

import (
	"slices"

	"textcad/internal/ast"
)

// assignRoles tells each word what the tree knows about it.
func assignRoles(words []word, tree *ast.File) {
	r := roleFinder(words)
	for i := range words {
		if w := &words[i]; w.is("(") && i > 0 && words[i-1].Class == ast.NameToken {
			w.role |= opensList | hugsPrevious
		}
	}
	ast.Walk(tree, func(n ast.Node) bool {
		if expr, ok := n.(ast.Expr); ok {
			r.expression(expr)
		} else {
			r.declaration(n)
		}
		return true
	})
}

type roleFinder []word

// index returns the first word that starts at or after an offset.
func (r roleFinder) index(offset int) int {
	i, _ := slices.BinarySearchFunc(r, offset, func(w word, offset int) int { return int(w.Start) - offset })
	return i
}

func (r roleFinder) first(n ast.Node) *word { return &r[r.index(n.Span().Start)] }
func (r roleFinder) last(n ast.Node) *word  { return &r[r.index(n.Span().End)-1] }
func (r roleFinder) after(n ast.Node) *word { return &r[r.index(n.Span().End)] }

func (r roleFinder) extent(n ast.Node) extent {
	return extent{first: r.index(n.Span().Start), last: r.index(n.Span().End) - 1}
}

// body ties a brace to the construct that it ends, unless a larger one has claimed it.
func (r roleFinder) body(brace *word, owner ast.Node, extra role) {
	if !brace.has(joinsHeader) {
		brace.role |= joinsHeader | extra
		brace.owner = r.extent(owner)
	}
}

func (r roleFinder) declaration(n ast.Node) {
	switch n := n.(type) {
	case *ast.File:
		r.statements(n.Stmts)
	case *ast.Let:
		r.let(n)
	case *ast.For:
		r.body(r.first(n.Body), n, 0)
	case *ast.With:
		r.body(r.first(n.Body), n, 0)
	case *ast.Object:
		r.body(r.first(n.Body), n, 0)
		r.formulas(n.Body)
	case *ast.Struct:
		r.body(&r[r.last(n).partner], n, opensFields)
		angles(r, n.Name, n.TypeParams)
		for _, field := range n.Fields {
			r.first(field).role |= startsItem
		}
		for _, method := range n.Methods {
			r.first(method).role |= startsItem | startsMethod
		}
	case *ast.Func:
		r.function(n)
	case *ast.NamedType:
		angles(r, n.Name, n.Args)
	case *ast.RefType:
		r.first(n).role |= hugsNext
	case *ast.Init:
		r.first(n).role |= startsItem
	}
}

func (r roleFinder) let(n *ast.Let) {
	if n.Dot {
		r[r.index(int(n.Start))+1].role |= hugsNext
	}
	if n.Owner != nil {
		r.after(n.Owner).role |= hugsPrevious | hugsNext
	}
}

func (r roleFinder) function(n *ast.Func) {
	angles(r, n.Name, n.TypeParams)
	if len(n.TypeParams) > 0 {
		r[r.index(int(n.TypeParams[len(n.TypeParams)-1].End))+1].role |= opensList | hugsPrevious
	}
	if n.Body != nil {
		r.body(r.first(n.Body), n, 0)
	}
}

// angles marks the `<` and `>` around a name's type parameters or arguments.
func angles[N ast.Node](r roleFinder, name *ast.Ident, inside []N) {
	if len(inside) > 0 {
		r.after(name).role |= hugsPrevious | hugsNext
		r.after(inside[len(inside)-1]).role |= hugsPrevious
	}
}

func (r roleFinder) statements(list []ast.Stmt) {
	for _, stmt := range list {
		r.first(stmt).role |= startsItem
	}
}

// formulas marks the statements of an object that may share a line, as `w = 2'; d = 1';` do.
func (r roleFinder) formulas(body *ast.Block) {
	for _, stmt := range body.Stmts {
		switch stmt.(type) {
		case *ast.Assign, *ast.Offset, *ast.Invariant:
			r.first(stmt).role |= isFormula
		}
	}
}

func (r roleFinder) expression(n ast.Expr) {
	switch n := n.(type) {
	case *ast.Dot:
		r.first(n).role |= hugsNext
	case *ast.Unary:
		if operator := r.first(n); operator.Class == ast.SymbolToken {
			operator.role |= hugsNext
		}
	case *ast.Binary:
		r.binary(n)
	case *ast.Range:
		r.after(n.From).role |= hugsPrevious | hugsNext
	case *ast.Field:
		r.after(n.X).role |= hugsPrevious | hugsNext
	case *ast.Index:
		r.after(n.X).role |= hugsPrevious
	case *ast.Call:
		if n.Receiver != nil {
			r.after(n.Receiver).role |= hugsPrevious | hugsNext
		}
	case *ast.Array:
		r.first(n).role |= opensList
	case *ast.StructLit:
		r.body(r.after(n.Name), n, opensFields)
	case *ast.Closure:
		r.first(n).role |= hugsNext
		r.after(n.Params[len(n.Params)-1]).role |= hugsPrevious
		if block, ok := n.Body.(*ast.Block); ok {
			r.body(r.first(block), n, 0)
		}
	case *ast.Block:
		r.block(n)
	case *ast.If:
		r.branches(n)
	}
}

func (r roleFinder) block(n *ast.Block) {
	if brace := r.first(n); !brace.has(joinsHeader) {
		brace.owner = r.extent(n)
	}
	r.statements(n.Stmts)
	if n.Result != nil {
		r.first(n.Result).role |= startsItem
	}
}

// branches gives all blocks of an if-else chain one owner, so that they open up together.
func (r roleFinder) branches(chain *ast.If) {
	for link := chain; link != nil && !r.first(link.Then).has(joinsHeader); link, _ = link.Else.(*ast.If) {
		r.body(r.first(link.Then), chain, 0)
		if block, ok := link.Else.(*ast.Block); ok {
			r.body(r.first(block), chain, 0)
		}
	}
}

func (r roleFinder) binary(n *ast.Binary) {
	i := r.index(n.X.Span().End)
	before, operator, after := &r[i-1], &r[i], &r[i+1]
	switch {
	case operator.is("²", "³"):
		operator.role |= hugsPrevious
	case n.Op == ast.Pow && before.Class != ast.UnitToken, // an unspaced power would join the unit
		n.Op == ast.Div && before.Class == ast.NumberToken && after.Class == ast.NumberToken && before.End+1 == after.Start:
		operator.role |= hugsPrevious | hugsNext | isInfix
	default:
		operator.role |= isInfix
	}
}
