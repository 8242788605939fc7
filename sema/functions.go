package sema

import (
	"maps"
	"slices"
	"strings"
	"unicode"

	"textcad/internal/ast"
	"textcad/internal/diag"
	"textcad/internal/ir"
)

const (
	maxInstances      = 1000 // of one function
	maxInstanceNested = 64
)

// A funcDecl is a function or method as written.
type funcDecl struct {
	node      *ast.Func
	home      *scope
	owner     *structDecl
	instances []*instance
	fixed     []*ir.Type // the parameters' types, if they never vary
	generic   bool
	examined  bool
}

// An instance is a function for one choice of types.
type instance struct {
	decl     *funcDecl
	function *ir.Function
	receiver *ir.Struct
	params   []*ir.Type
	scope    *scope
	body     *block
	result   ast.Expr
	failure  []diag.Diagnostic // why a library function does not work on these types
	call     ast.Node          // the first call, if it chose types
	nesting  int
	started  bool
}

// params returns the written parameters without an explicit self.
func (f *funcDecl) params() []*ast.Param {
	if params := f.node.Params; f.owner != nil && len(params) > 0 && params[0].Name.Name == "self" {
		return params[1:]
	}
	return f.node.Params
}

func (f *funcDecl) signature() string {
	end := f.node.End
	if f.node.Body != nil {
		end = f.node.Body.Start
	}
	text := f.node.File.Text[f.node.Name.Start:max(end, f.node.Name.End)]
	text = strings.Join(strings.Fields(strings.TrimSuffix(text, ";")), " ")
	return strings.NewReplacer("( ", "(", ", )", ")", " )", ")").Replace(text)
}

func (c *checker) isGenericFunc(f *funcDecl) bool {
	if !f.examined {
		e := c.typeEnv(f.home, nil)
		f.examined = true
		f.generic = len(f.node.TypeParams) > 0 || f.owner != nil && len(f.owner.node.TypeParams) > 0 ||
			slices.ContainsFunc(f.params(), func(p *ast.Param) bool { return e.isOpen(p.Type) })
	}
	return f.generic
}

func (c *checker) structTypes(s *ir.Struct) map[string]*ir.Type {
	var types map[string]*ir.Type
	if s != nil {
		for i, param := range c.structs[s].node.TypeParams {
			put(&types, param.Name, s.Args[i])
		}
	}
	return types
}

// paramTypes returns a function's parameter types for arguments of the given types, some of
// which may be nil, and the generic types that they choose, with the wanted result if there is one.
func (c *checker) paramTypes(f *funcDecl, receiver *ir.Struct, args []ir.Expr, want *ir.Type) ([]*ir.Type, map[string]*ir.Type) {
	if f.fixed != nil {
		return f.fixed, nil
	}
	b := binder{names: f.node.TypeParams, bound: c.structTypes(receiver)}
	params := f.params()
	for i, param := range params {
		if args[i] != nil {
			b.bind(param.Type, args[i].Type(), flexible(args[i]))
		}
	}
	if want != nil && len(b.names) > 0 {
		b.bindResult(f.node.Result, want)
	}
	for _, name := range f.node.TypeParams {
		if b.bound[name.Name] == nil {
			put(&b.bound, name.Name, ir.LengthType)
		}
	}
	e, types := c.typeEnv(f.home, b.bound), make([]*ir.Type, len(params))
	for i, param := range params {
		var like *ir.Type
		if args[i] != nil {
			like = args[i].Type()
		}
		types[i] = e.resolveOutline(param.Type, like)
	}
	if !c.isGenericFunc(f) {
		f.fixed = types
	}
	return types, b.bound
}

// placeholder returns the instance in which all that is generic is unknown.
func (c *checker) placeholder(f *funcDecl) *instance {
	var receiver *ir.Struct
	if f.owner != nil {
		if receiver = c.placeholderInstance(f.owner).Struct; receiver == nil {
			return nil
		}
	}
	args := make([]ir.Expr, len(f.params()))
	for i := range args {
		args[i] = bad(f.node.Name)
	}
	types, bound := c.paramTypes(f, receiver, args, nil)
	for _, name := range f.node.TypeParams {
		bound[name.Name] = ir.UnknownType
	}
	return c.instantiate(f, receiver, types, bound, nil)
}

func (f *funcDecl) declareBodies(c *checker) { c.placeholder(f) }

func (f *funcDecl) check(c *checker) {
	node := f.node
	c.program.Index.useFunction(node.Name, f)
	if node.Incomplete {
		return
	}
	siblings := f.home.functions[node.Name.Name]
	if f.owner != nil {
		siblings = f.owner.methods[node.Name.Name]
		if node.Name.Name == transformMethod {
			c.checkTransform(node, f.params())
		}
	}
	for _, other := range siblings {
		if other == f {
			break
		}
		mine, theirs := c.placeholder(f), c.placeholder(other)
		if mine != nil && theirs != nil && !other.node.Incomplete && slices.EqualFunc(mine.params, theirs.params, identical) {
			c.duplicate(node.Name, other.node.Name, "function `%s` is declared twice with the same parameter types; rename one", node.Name.Name)
			return
		}
	}
}

// instantiate returns a function for the given types. Its body is checked at once if its
// result depends on that or if it is the library's, and otherwise later.
func (c *checker) instantiate(f *funcDecl, receiver *ir.Struct, params []*ir.Type, bound map[string]*ir.Type, caller *caller) *instance {
	for _, known := range f.instances {
		if known.receiver == receiver && slices.EqualFunc(known.params, params, identical) && known.hasTypes(bound) {
			if known.function.Result == nil {
				c.checkBody(known)
			}
			return known
		}
	}
	i := &instance{decl: f, receiver: receiver, params: params}
	if caller != nil && (c.isGenericFunc(f) || f.owner != nil && c.isGeneric(f.owner)) {
		i.call, i.nesting = caller.at, caller.nesting+1
		if i.nesting > maxInstanceNested || len(f.instances) > maxInstances {
			c.abort(caller.at, "limit", "`%s` is called with ever new types; generic calls may nest 64 deep", f.node.Name.Name)
		}
	}
	f.instances = append(f.instances, i)
	types := c.structTypes(receiver)
	for name, t := range maps.All(bound) {
		put(&types, name, t)
	}
	c.declareInstance(i, types)
	if f.home.library || i.function.Result == nil && !slices.ContainsFunc(params, hasUnknown) && (caller != nil || i.decl.node.Name.Name == transformMethod) {
		c.checkBody(i)
	} else {
		c.unchecked = append(c.unchecked, i)
	}
	return i
}

// hasTypes tells instances apart by a generic type that no parameter shows.
func (i *instance) hasTypes(bound map[string]*ir.Type) bool {
	return !slices.ContainsFunc(i.decl.node.TypeParams, func(name *ast.Ident) bool {
		own, other := i.scope.types[name.Name], bound[name.Name]
		return own != nil && other != nil && !identical(own, other)
	})
}

// A caller is the call that asks for an instance.
type caller struct {
	at      ast.Node
	nesting int
}

func (c *checker) declareInstance(i *instance, types map[string]*ir.Type) {
	f, node := i.decl, i.decl.node
	s := c.nest(f.home, node.Loc)
	s.object, s.inFunction, s.types, s.exit = nil, true, types, &exit{instance: i}
	if s.library {
		s.failure = &i.failure
	}
	_, shared := node.Result.(*ast.RefType)
	i.scope = s
	i.function = &ir.Function{
		Name: node.Name.Name, Library: s.library, Scope: s.frame, Shared: shared, Declared: node.Name.Span(),
		Key: textKey(ast.Loc{File: node.File, Start: node.Name.Start, End: node.Name.End}),
	}
	if i.receiver != nil {
		self := c.newVariable(s, &ast.Ident{Loc: f.owner.node.Name.Loc, Name: "self"}, i.receiver.Type)
		put(&s.vars, "self", self)
		i.function.Params = append(i.function.Params, ir.Param{Binding: self.binding})
	}
	for n, param := range f.params() {
		v := c.declareVariable(s, param.Name, i.params[n])
		i.function.Params = append(i.function.Params, ir.Param{Binding: v.binding})
		i.function.Key = ir.Mix(i.function.Key, ir.NameKey(i.params[n].String()))
	}
	for _, param := range f.params() {
		c.declareLengths(i, param.Type)
	}
	switch e := c.envOf(s, nil); {
	case node.Result == nil:
		i.function.Result = ir.VoidType
	case !e.isOpen(node.Result):
		i.function.Result = e.resolveOutline(node.Result, nil)
	}
	c.declareFunctionBody(i)
}

func (c *checker) declareFunctionBody(i *instance) {
	body := i.decl.node.Body
	if body == nil {
		return
	}
	stmts := body.Stmts
	i.result = body.Result
	if choice, ok := body.Result.(*ast.If); i.decl.node.Result == nil || ok && !hasElse(choice) {
		stmts, i.result = asStatements(body), nil
	}
	i.body = c.declare(c.nest(i.scope, body.Loc), stmts)
}

// declareLengths declares the N of a parameter's [T; N].
func (c *checker) declareLengths(i *instance, written ast.Type) {
	switch node := written.(type) {
	case *ast.RefType:
		c.declareLengths(i, node.Elem)
	case *ast.ArrayType:
		c.declareLengths(i, node.Elem)
		name, ok := node.Size.(*ast.Ident)
		if !ok || i.scope.vars[name.Name] != nil || name.Name == "" {
			return
		}
		typeParams := i.decl.node.TypeParams
		listed := slices.ContainsFunc(typeParams, func(p *ast.Ident) bool { return p.Name == name.Name })
		implied := unicode.IsUpper([]rune(name.Name)[0]) && c.lookupVariable(i.scope, name.Name) == nil
		if listed || implied || name.Name == "N" && len(typeParams) > 0 {
			i.function.Lengths = append(i.function.Lengths, c.declareVariable(i.scope, name, ir.IntType).binding)
		}
	}
}

func (c *checker) checkPending() {
	for n := 0; n < len(c.unchecked); n++ {
		c.checkBody(c.unchecked[n])
	}
	c.unchecked = nil
}
