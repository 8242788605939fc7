package sema

import (
	"slices"
	"strings"

	"textcad/internal/ast"
	"textcad/internal/ir"
)

// An exit is a function or closure, as a return statement sees it.
type exit struct {
	instance *instance // nil for a closure
	want     *ir.Type  // nil until the body shows it
	shared   bool
	returns  []*ir.Return
}

func (c *checker) checkBlock(b *block) *ir.Block {
	checked := &ir.Block{Scope: b.scope.frame, Stmts: make([]ir.Stmt, 0, len(b.entries))}
	returns := b.scope.returns()
	for _, v := range c.orderLets(b) {
		checked.Lets = append(checked.Lets, c.checkLet(v))
		if t := v.binding.Type; t != nil && (t.Kind == ir.Int || t.IsReal()) {
			c.foldVariable(v) // in this order it does not recurse
		}
	}
	keys := make(map[uint64]uint64, len(b.entries))
	for _, next := range b.entries {
		c.descend(next.node)
		stmt := c.checkStmt(b.scope, next)
		c.depth--
		if stmt == nil {
			continue
		}
		head := stmt.Header()
		earlier := keys[head.Key]
		keys[head.Key]++
		head.Key, head.ID = ir.Mix(head.Key, earlier), c.nextID()
		checked.Stmts = append(checked.Stmts, stmt)
	}
	if b.scope.returns() > returns {
		checked.Lets = nil
	}
	return checked
}

func (c *checker) nextID() int {
	c.program.Tree.Statements++
	return c.program.Tree.Statements - 1
}

func (s *scope) returns() int {
	if s.exit == nil {
		return 0
	}
	return len(s.exit.returns)
}

func (c *checker) checkStmt(s *scope, next entry) ir.Stmt {
	switch node := next.node.(type) {
	case *ast.Let:
		let := c.checkLet(next.variable)
		let.Key = ir.NameKey(node.Name.Name)
		if let.Owner != nil {
			let.Key, let.Declares = textKey(node), []ir.Declaration{{Kind: ir.OfMember, Name: node.Name.Name}}
		}
		return let
	case *ast.Assign:
		return c.checkAssign(s, node)
	case *ast.ExprStmt:
		return c.checkExprStmt(s, node, next)
	case *ast.Return:
		return c.checkReturn(s, node)
	case *ast.For:
		return c.checkFor(node, next)
	case *ast.With:
		c.typeOf(next.variable)
		stmt := &ir.With{Var: next.variable.binding, Context: next.variable.value, Body: c.checkBlock(next.body)}
		stmt.Transforms = c.transforms(next.body.scope.with) != nil
		return compound(stmt, node.Loc, node.Context, stmt.Body)
	case *ast.Object:
		return c.checkObject(node, next.body)
	case *ast.Offset:
		return c.checkOffset(s, node)
	case *ast.Invariant:
		return c.checkInvariant(s, node)
	}
	return nil
}

// compound fills in the head of a statement with bodies, whose header ends with last.
func compound(stmt ir.Stmt, at ast.Loc, last ast.Node, bodies ...*ir.Block) ir.Stmt {
	head := stmt.Header()
	head.Loc = at
	head.End = int32(last.Span().End)
	head.Key = textKey(head)
	seen := map[ir.Declaration]bool{}
	for _, body := range bodies {
		if body == nil {
			continue
		}
		var sum uint64
		for _, inner := range body.Stmts {
			sum += inner.Header().Key
			for _, declaration := range inner.Header().Declares {
				if !seen[declaration] {
					seen[declaration], head.Declares = true, append(head.Declares, declaration)
				}
			}
		}
		head.Key = ir.Mix(head.Key, sum)
	}
	return stmt
}

func (c *checker) checkFor(node *ast.For, next entry) ir.Stmt {
	v := next.variable
	c.typeOf(v)
	stmt := &ir.For{Var: v.binding, Over: v.value, Body: c.checkBlock(next.body)}
	stmt.Reads = v.head.Reads
	for _, inner := range stmt.Body.Stmts {
		if loop, ok := inner.(*ir.For); ok && loop.Over.Type().Size > 0 && v.scope.exit == nil {
			const plenty = 1 << 30
			stmt.Inner = min(stmt.Inner+min(loop.Over.Type().Size, plenty)*(1+loop.Inner), plenty)
		}
	}
	return compound(stmt, node.Loc, node.Over, stmt.Body)
}

func (c *checker) checkAssign(s *scope, node *ast.Assign) ir.Stmt {
	stmt := &ir.Constraint{Head: ir.Head{Loc: node.Loc}}
	e := c.envOf(s, &stmt.Head)
	if attribute, ok := e.ownAttribute(node.Left); ok && s.outer == nil {
		if attribute.Role != ir.Centre {
			return e.formulaFor(node.Loc, node.Left, attribute, node.Right, false)
		}
		e.axis = attribute.Axis
		stmt.Key = ir.NameKey(attribute.String())
	} else if e.inObject() && e.lacksAxis(node.Left) {
		return nil
	} else {
		stmt.Key = textKey(node)
	}
	left := e.leftSide(node.Left)
	stmt.X = e.compare(ast.Loc{File: node.File, Start: node.Start, End: locOf(node.Right).End}, ast.Equal, left, e.value(node.Right, left.Type()))
	return stmt
}

func (c *checker) checkExprStmt(s *scope, node *ast.ExprStmt, next entry) ir.Stmt {
	switch x := node.X.(type) {
	case *ast.Block:
		stmt := &ir.Nested{Body: c.checkBlock(next.body)}
		return compound(stmt, x.Loc, ast.Loc{End: x.Start + 1}, stmt.Body)
	case *ast.If:
		stmt := &ir.Branch{}
		stmt.Cond = c.envOf(s, &stmt.Head).condition(x.Cond)
		stmt.Then = c.checkBlock(next.body)
		if next.otherwise != nil {
			stmt.Else = c.checkBlock(next.otherwise)
		}
		return compound(stmt, x.Loc, x.Cond, stmt.Then, stmt.Else)
	}
	stmt := &ir.Constraint{Head: ir.Head{Loc: node.Loc, Key: textKey(node)}}
	e := c.envOf(s, &stmt.Head)
	stmt.X = e.expr(node.X, nil)
	e.checkUsed(stmt.X)
	return stmt
}

func (e *env) checkUsed(x ir.Expr) {
	t := x.Type()
	for t.Kind == ir.Array && t.Elem.Kind != ir.Bool {
		t = t.Elem
	}
	_, isCall := x.(*ir.Call)
	switch {
	case t.Kind == ir.Bool || t.Kind == ir.Void || t.Kind == ir.Unknown || t.Kind == ir.Never:
	case t.Kind == ir.Array:
		e.fail(x, "unused-value", "an array of conditions is not a constraint; wrap it in `all(...)` or `any(...)`")
	case isCall:
		e.warn(x, "unused-value", "this call gives %s, which is not used; compare it with something, or name it with `let`", a(x.Type()))
	case e.scope.exit != nil:
		e.fail(x, "unused-value", "this value is not used; to return it, end the function with it, without `;`, and declare `-> %v`", x.Type())
	default:
		e.fail(x, "unused-value", "this is %s, not a constraint; compare it with something, or name it with `let`", a(x.Type()))
	}
}

func (c *checker) checkReturn(s *scope, node *ast.Return) ir.Stmt {
	stmt := &ir.Return{Head: ir.Head{Loc: node.Loc, Key: textKey(node)}}
	e, exit := c.envOf(s, &stmt.Head), s.exit
	if exit == nil {
		e.fail(node, "misplaced", "`return` works only inside a function or closure")
		return nil
	}
	switch {
	case node.Value != nil && exit.want == ir.VoidType:
		if t := e.expr(node.Value, nil).Type(); t.Kind != ir.Unknown {
			e.fail(node.Value, "type", "this function declares no result; add `-> %v` to its signature", t)
		}
	case node.Value != nil:
		stmt.Value = e.value(node.Value, exit.want)
	case exit.want != nil && exit.want.Kind != ir.Void && exit.want.Kind != ir.Unknown:
		e.fail(node, "type", "`return` needs %s here", a(exit.want))
	}
	exit.returns = append(exit.returns, stmt)
	return stmt
}

// diverges reports whether every way through a block ends in a return.
func diverges(b *ir.Block) bool {
	return b != nil && slices.ContainsFunc(b.Stmts, func(stmt ir.Stmt) bool {
		switch stmt := stmt.(type) {
		case *ir.Return:
			return true
		case *ir.Nested:
			return diverges(stmt.Body)
		case *ir.With:
			return diverges(stmt.Body)
		case *ir.Branch:
			return diverges(stmt.Then) && diverges(stmt.Else)
		}
		return false
	})
}

// textKey hashes source text without its layout and comments. The pieces between semicolons
// and braces are added up, so that the order of statements in a closure does not count either.
func textKey(n ast.Node) uint64 {
	text := n.Span().Text()
	var sum, piece uint64
	for i := 0; i < len(text); i++ {
		switch char := text[i]; {
		case char <= ' ' || char == ',':
		case char == '/' && i+1 < len(text) && (text[i+1] == '/' || text[i+1] == '*'):
			i += commentLength(text[i:]) - 1
		case char == ';' || char == '{' || char == '}':
			sum, piece = sum+piece, 0
		default:
			piece = ir.Mix(piece, uint64(char))
		}
	}
	return sum + piece
}

func commentLength(text string) int {
	end := "\n"
	if text[1] == '*' {
		end = "*/"
	}
	if i := strings.Index(text[2:], end); i >= 0 {
		return 2 + i + len(end)
	}
	return len(text)
}

// leftSide checks the left of a constraint, where an object's centre names its own axis.
func (e *env) leftSide(node ast.Expr) ir.Expr {
	attribute, ok := e.ownAttribute(node)
	if !ok || e.scope.outer != nil {
		return e.value(node, nil)
	}
	e.program.Index.useTarget(e, node, attribute)
	return e.attribute(node, e.enclosing(node, e.scope.object), attribute)
}
