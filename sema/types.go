package sema

import (
	"fmt"
	"maps"
	"math"
	"slices"
	"strings"

	"textcad/internal/ast"
	"textcad/internal/ir"
	"textcad/stdlib"
)

// anyNumber is the written type of a number whose dimension comes from its argument or
// initializer. Within one signature it is one dimension.
const anyNumber = "Number"

var builtinTypeNames = [...]string{"bool", "i32", "f64", "Real", "Algebraic", "Length", "Area", "Volume", "Angle", "String", "Object"}

func builtinType(name string) *ir.Type {
	types := [len(builtinTypeNames)]*ir.Type{
		ir.BoolType, ir.IntType, ir.RealType, ir.RealType, ir.RealType,
		ir.LengthType, ir.AreaType, ir.VolumeType, ir.AngleType, ir.TextType, ir.ObjectType,
	}
	if i := slices.Index(builtinTypeNames[:], name); i >= 0 {
		return types[i]
	}
	return nil
}

// isOpen reports whether a written type leaves something to be taken from a value.
func (e *env) isOpen(written ast.Type) bool {
	switch node := written.(type) {
	case *ast.RefType:
		return e.isOpen(node.Elem)
	case *ast.ArrayType:
		return e.isOpen(node.Elem)
	case *ast.NamedType:
		if e.scope.types[node.Name.Name] != nil && node.Name.Name != anyNumber {
			return false
		}
		if d := e.lookupStruct(node.Name); d != nil {
			return len(node.Args) == 0 && e.isGeneric(d) || slices.ContainsFunc(node.Args, e.isOpen)
		}
		return node.Name.Name == anyNumber
	}
	return false
}

// resolve returns the type that is written. What that leaves open is taken from like, which
// may be nil.
func (e *env) resolve(written ast.Type, like *ir.Type) *ir.Type {
	return e.resolveWith(written, like, true)
}

// resolveOutline is resolve for a signature seen from outside: only literal sizes are known.
func (e *env) resolveOutline(written ast.Type, like *ir.Type) *ir.Type {
	return e.resolveWith(written, like, false)
}

func (e *env) resolveWith(written ast.Type, like *ir.Type, sizes bool) *ir.Type {
	switch node := written.(type) {
	case *ast.RefType:
		return e.resolveWith(node.Elem, like, sizes)
	case *ast.ArrayType:
		if like != nil && like.Kind == ir.Array {
			like = like.Elem
		}
		t := ir.ArrayOf(e.resolveWith(node.Elem, like, sizes), ir.Unsized)
		if _, literal := node.Size.(*ast.Number); literal || sizes {
			e.resolveSize(t, node.Size)
		}
		return t
	case *ast.NamedType:
		return e.resolveName(node, like)
	}
	return ir.UnknownType
}

func (e *env) resolveSize(t *ir.Type, written ast.Expr) {
	raw := *e
	raw.raw = true
	size := raw.convert(raw.value(written, ir.IntType), ir.IntType)
	if n, ok := e.foldInt(size); ok && n >= 0 && n <= math.MaxInt32 {
		t.Size = n
	} else {
		t.Extent = size
	}
}

func (e *env) resolveName(node *ast.NamedType, like *ir.Type) *ir.Type {
	name := node.Name.Name
	t := e.scope.types[name]
	if t == nil {
		if d := e.lookupStruct(node.Name); d != nil {
			e.program.Index.useStruct(node.Name, d)
			return e.resolveStruct(d, node, like)
		}
	}
	switch {
	case name == anyNumber && like != nil && (like.Kind == ir.Unknown || t == nil && like.Kind == ir.Number):
		t = like
	case t != nil:
	case name == anyNumber:
		t = ir.RealType
	case builtinType(name) != nil:
		t = builtinType(name)
	case opaqueNamed(name) != nil:
		t = opaqueNamed(name).t
	default:
		e.unknownType(node.Name)
		return ir.UnknownType
	}
	if len(node.Args) > 0 {
		e.fail(node, "type", "`%s` takes no type arguments", name)
	}
	return t
}

func (e *env) unknownType(name *ast.Ident) {
	if e.lostImport || name.Name == "" {
		return
	}
	hint := ""
	switch strings.ToLower(name.Name) {
	case "int", "integer", "i64", "u32", "u64", "usize", "isize":
		hint = "; whole numbers are `i32`"
	case "float", "double", "f32":
		hint = "; numbers without a unit are `Real`"
	case "boolean":
		hint = "; did you mean `bool`?"
	default:
		hint = e.suggest(name.Name, e.typeNames)
	}
	e.fail(name, "unknown-type", "there is no type `%s`%s", name.Name, hint)
}

func (e *env) typeNames() []string {
	names := slices.Concat(builtinTypeNames[:], stdlib.Names(stdlib.Structs), opaqueNames())
	return slices.AppendSeq(slices.AppendSeq(names, maps.Keys(e.top.structs)), maps.Keys(e.scope.types))
}

func (e *env) resolveStruct(d *structDecl, node *ast.NamedType, like *ir.Type) *ir.Type {
	params := d.node.TypeParams
	switch {
	case len(node.Args) > 0 && len(node.Args) != len(params):
		e.fail(node, "type", "`%s` takes %s", node.Name.Name, count(len(params), "type argument"))
		return ir.UnknownType
	case len(node.Args) > 0:
		bound := map[string]*ir.Type{}
		for i, arg := range node.Args {
			bound[params[i].Name] = e.resolveOutline(arg, nil)
		}
		return e.instantiateStruct(d, bound, nil)
	case like == nil || !e.isGeneric(d):
	case like.Kind == ir.Unknown:
		return e.placeholderInstance(d)
	case like.Kind == ir.Record && e.structs[like.Struct] == d:
		return like
	case like.Kind == ir.Record:
		return e.instanceLike(d, func(field string) (*ir.Type, bool) {
			if i := like.Struct.Index(field); i >= 0 {
				return like.Struct.Fields[i].Type, false
			}
			return nil, false
		})
	}
	return e.defaultInstance(d)
}

// A binder chooses generic types from the values that meet them.
type binder struct {
	names []*ast.Ident
	bound map[string]*ir.Type
	ranks map[string]int
}

// bind matches a written type with the type of a value. Where several values meet one generic
// type, the one that the others can be converted to wins.
func (b *binder) bind(written ast.Type, t *ir.Type, literal bool) {
	switch node := written.(type) {
	case *ast.RefType:
		b.bind(node.Elem, t, literal)
	case *ast.ArrayType:
		if t.Kind == ir.Array {
			b.bind(node.Elem, t.Elem, literal)
		} else if t.Kind == ir.Unknown {
			b.bind(node.Elem, t, literal)
		}
	case *ast.NamedType:
		for i, arg := range node.Args {
			if t.Kind == ir.Record && i < len(t.Struct.Args) {
				b.bind(arg, t.Struct.Args[i], false)
			}
		}
		name := node.Name.Name
		if name == anyNumber && t.Kind != ir.Number && t.Kind != ir.Unknown {
			b.offer(name, ir.RealType, true)
		} else if name == anyNumber || slices.ContainsFunc(b.names, func(n *ast.Ident) bool { return n.Name == name }) {
			b.offer(name, t, literal)
		}
	}
}

// bindResult takes from the wanted result the generic types that the arguments leave open.
// Integer literals leave it open whether they are real, as in `let r: Real = mean([1, 2])`.
func (b *binder) bindResult(written ast.Type, want *ir.Type) {
	result := binder{names: b.names}
	result.bind(written, want, false)
	for _, name := range b.names {
		t := result.bound[name.Name]
		if t != nil && !t.IsUnknown() && (b.bound[name.Name] == nil || b.ranks[name.Name] == integerLiteralRank && t.IsReal()) {
			put(&b.bound, name.Name, t)
		}
	}
}

const integerLiteralRank = 1

func (b *binder) offer(name string, t *ir.Type, literal bool) {
	rank := 6
	switch {
	case t.Kind == ir.Never:
		return
	case literal && t.Kind == ir.Int:
		rank = integerLiteralRank
	case literal || t == emptyShape:
		rank = 2
	case t.Kind == ir.Int:
		rank = 3
	case t.IsReal():
		rank = 4
	case t.Length != 0 && t.Angle != 0:
		rank = 5
	}
	if rank > b.ranks[name] {
		put(&b.ranks, name, rank)
		put(&b.bound, name, withoutExtents(t))
	}
}

// unsized returns t without the lengths of its arrays.
func unsized(t *ir.Type) *ir.Type {
	if t.Kind != ir.Array {
		return t
	}
	return ir.ArrayOf(unsized(t.Elem), ir.Unsized)
}

// withoutExtents returns t without size expressions, which mean nothing outside their scope.
func withoutExtents(t *ir.Type) *ir.Type {
	if t.Kind != ir.Array {
		return t
	}
	if elem := withoutExtents(t.Elem); elem != t.Elem || t.Extent != nil {
		return ir.ArrayOf(elem, t.Size)
	}
	return t
}

// identical is stricter than ir.Same: what is not known matches only itself.
func identical(x, y *ir.Type) bool {
	if x.Kind == ir.Array && y.Kind == ir.Array {
		return x.Size == y.Size && identical(x.Elem, y.Elem)
	}
	return x.Kind == y.Kind && ir.Same(x, y)
}

// a names a type in a sentence.
func a(t *ir.Type) string {
	name := t.String()
	switch {
	case t.Kind == ir.Void:
		return name
	case t.IsReal():
		return "a plain number"
	case t.Kind == ir.Array:
		return "an array " + name
	case t == emptyShape:
		return "the empty shape"
	case strings.ContainsRune("AEIOaeio", rune(name[0])):
		return "an " + name
	}
	return "a " + name
}

func count(n int, noun string) string {
	switch n {
	case 0:
		return "no " + noun + "s"
	case 1:
		return "1 " + noun
	}
	return fmt.Sprintf("%d %ss", n, noun)
}

// excerpt returns short source text for a suggestion.
func excerpt(n ast.Node) string {
	if text := n.Span().Text(); len(text) <= 40 && !strings.Contains(text, "\n") {
		return text
	}
	return "..."
}
