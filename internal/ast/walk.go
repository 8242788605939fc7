package ast

// Walk calls visit for n and, if that returns true, walks n's children in source order.
// Names that declare or select something are visited too, as *Ident. A nil n is skipped.
func Walk(n Node, visit func(Node) bool) {
	if n == nil || !visit(n) {
		return
	}
	switch n := n.(type) {
	case *File:
		walkEach(n.Stmts, visit)
	case *NamedType:
		Walk(n.Name, visit)
		walkEach(n.Args, visit)
	case *RefType:
		Walk(n.Elem, visit)
	case *ArrayType:
		walkAll(visit, n.Elem, n.Size)
	case *FieldDecl:
		walkAll(visit, n.Name, n.Type)
	case *Param:
		walkAll(visit, n.Name, n.Type, n.Default)
	case *Init:
		Walk(n.Name, visit)
		walkArgs(n.Args, visit)
		Walk(n.Value, visit)
	case Expr:
		walkExpr(n, visit)
	case Stmt:
		walkStmt(n, visit)
	}
}

func walkStmt(n Stmt, visit func(Node) bool) {
	switch n := n.(type) {
	case *Let:
		walkAll(visit, n.Owner, n.Name, n.Type, n.Value)
	case *Assign:
		walkAll(visit, n.Left, n.Right)
	case *ExprStmt:
		Walk(n.X, visit)
	case *Return:
		Walk(n.Value, visit)
	case *For:
		walkAll(visit, n.Var, n.Over, n.Body)
	case *With:
		walkAll(visit, n.Context, n.Body)
	case *Import:
		Walk(n.Path, visit)
	case *Object:
		walkAll(visit, n.Name, n.Body)
	case *Offset:
		walkAll(visit, n.Attribute, n.Value)
	case *Invariant:
		Walk(n.Attribute, visit)
	case *Struct:
		Walk(n.Name, visit)
		walkEach(n.TypeParams, visit)
		walkEach(n.Members(), visit)
	case *Func:
		Walk(n.Name, visit)
		walkEach(n.TypeParams, visit)
		walkEach(n.Params, visit)
		Walk(n.Result, visit)
		if n.Body != nil {
			Walk(n.Body, visit)
		}
	}
}

func walkExpr(n Expr, visit func(Node) bool) {
	switch n := n.(type) {
	case *Dot:
		Walk(n.Name, visit)
	case *WithUnit:
		Walk(n.X, visit)
	case *Paren:
		Walk(n.X, visit)
	case *Unary:
		Walk(n.X, visit)
	case *Binary:
		walkAll(visit, n.X, n.Y)
	case *Range:
		walkAll(visit, n.From, n.To)
	case *Field:
		walkAll(visit, n.X, n.Name)
	case *Index:
		walkAll(visit, n.X, n.Index)
	case *Call:
		walkAll(visit, n.Receiver, n.Name)
		walkArgs(n.Args, visit)
	case *Array:
		walkEach(n.Elems, visit)
	case *StructLit:
		Walk(n.Name, visit)
		walkEach(n.Inits, visit)
	case *Closure:
		walkEach(n.Params, visit)
		Walk(n.Body, visit)
	case *Block:
		walkEach(n.Stmts, visit)
		Walk(n.Result, visit)
	case *If:
		walkAll(visit, n.Cond, n.Then, n.Else)
	}
}

func walkAll(visit func(Node) bool, nodes ...Node) { walkEach(nodes, visit) }

func walkEach[N Node](nodes []N, visit func(Node) bool) {
	for _, n := range nodes {
		Walk(n, visit)
	}
}

func walkArgs(args []Arg, visit func(Node) bool) {
	for _, arg := range args {
		if arg.Name != nil {
			Walk(arg.Name, visit)
		}
		Walk(arg.Value, visit)
	}
}

// Members returns the struct's fields and methods in source order.
func (s *Struct) Members() []Node {
	members := make([]Node, 0, len(s.Fields)+len(s.Methods))
	methods := s.Methods
	for _, field := range s.Fields {
		for len(methods) > 0 && methods[0].Start < field.Start {
			members, methods = append(members, methods[0]), methods[1:]
		}
		members = append(members, field)
	}
	for _, method := range methods {
		members = append(members, method)
	}
	return members
}
