package sema

import (
	"cmp"
	"slices"

	"textcad/internal/ast"
	"textcad/internal/ir"
	"textcad/internal/source"
)

// An Index tells an editor what the names of a checked program mean. It is not safe for
// concurrent use, because it reads more of the library on demand.
type Index struct {
	// Uses is every name in the user's files that could be resolved, declarations included,
	// in order of file name and place.
	Uses []Use
	// Attributes is every attribute that an object's formulas read or define, in source order.
	Attributes []AttributeUse

	checker *checker
	pending []pendingUse
	regions []region
	types   map[place]*ir.Type
	symbols map[source.Span]*Symbol
}

// A Use is a name and what it stands for.
type Use struct {
	Span   source.Span
	Symbol *Symbol // the same pointer for all uses of one declaration
}

// An AttributeUse is one mention of an attribute where an axis is implied.
type AttributeUse struct {
	Span      source.Span // `w`, `l` or `y.l`, without the dot or object name in front
	Object    string      // the path of the object whose statement it is in
	Of        Reference
	Attribute ir.Attribute
	Axis      int // of the attribute that is being defined; -1 for an angle

	place *env
}

// Taken reports whether a variable inside the object has a name, which an attribute then cannot.
func (u AttributeUse) Taken(name string) bool { return u.place.declaredInObject(name) }

// A Reference says whose attribute is meant.
type Reference int

// The references.
const (
	Own Reference = iota
	Parent
	Named
	Target // the object's own, on the left of a formula or after `offset` or `invariant`
)

// Types are complete only when the check ends, so symbols are made then.
type pendingUse struct {
	span   source.Span
	symbol func() *Symbol
}

type region struct {
	at    ast.Loc
	scope *scope
}

type place struct {
	file *source.File
	end  int
}

// The methods that record do nothing on a nil Index.

func (x *Index) wants(at ast.Node) bool {
	return x != nil && at.Span().File != nil && !at.Span().File.Library && at.Span().Start < at.Span().End
}

func (x *Index) region(at ast.Loc, s *scope) {
	if x != nil && x.wants(at) {
		x.regions = append(x.regions, region{at, s})
	}
}

func (x *Index) typed(at ast.Expr, t *ir.Type) {
	if x != nil && x.wants(at) && t.Kind != ir.Unknown {
		key := place{at.Span().File, at.Span().End}
		if x.types[key] == nil {
			put(&x.types, key, t)
		}
	}
}

func (x *Index) record(name *ast.Ident, symbol func() *Symbol) {
	if x.wants(name) {
		x.pending = append(x.pending, pendingUse{name.Span(), symbol})
	}
}

func (x *Index) useVariable(name *ast.Ident, v *variable) {
	if x != nil {
		x.record(name, func() *Symbol { return x.variableSymbol(v) })
	}
}

func (x *Index) useStruct(name *ast.Ident, d *structDecl) {
	if x != nil {
		x.record(name, func() *Symbol { return x.structSymbol(d) })
	}
}

func (x *Index) useField(name *ast.Ident, d *structDecl, field *ast.FieldDecl) {
	if x != nil {
		x.record(name, func() *Symbol { return x.fieldSymbol(d, field) })
	}
}

func (x *Index) useFunction(name *ast.Ident, f *funcDecl) {
	if x != nil {
		x.record(name, func() *Symbol { return x.functionSymbol(f) })
	}
}

func (x *Index) useParam(name *ast.Ident, f *funcDecl) {
	if x != nil && name != nil {
		x.record(name, func() *Symbol { return x.paramSymbol(f.param(name.Name)) })
	}
}

func (x *Index) useObject(name *ast.Ident, o *object) {
	if x != nil {
		x.record(name, func() *Symbol { return x.objectSymbol(o) })
	}
}

func (x *Index) useAttribute(e *env, at ast.Node, name *ast.Ident, of Reference, attribute ir.Attribute) {
	if x == nil {
		return
	}
	x.record(name, func() *Symbol { return x.attributeSymbol(attribute.String(), attribute) })
	if e.trying == 0 && attribute.Role != ir.Rotation && e.inObject() && (e.axis != noAxis || e.formula || of == Target) {
		x.Attributes = append(x.Attributes, AttributeUse{at.Span(), e.scope.object.path(), of, attribute, e.axis, e})
	}
}

func (x *Index) useTarget(e *env, at ast.Expr, attribute ir.Attribute) {
	name, ok := at.(*ast.Ident)
	if !ok {
		name = at.(*ast.Field).Name
	}
	x.useAttribute(e, at, name, Target, attribute)
}

// widenAttribute amends the use of `y` that has turned out to be the start of `y.l`.
func (x *Index) widenAttribute(axis *ast.Ident, whole *ast.Field, attribute ir.Attribute) {
	if x != nil && len(x.Attributes) > 0 {
		if last := &x.Attributes[len(x.Attributes)-1]; last.Span == axis.Span() {
			last.Span.End, last.Attribute = int(whole.End), attribute
		}
	}
}

func compareSpans(x, y source.Span) int {
	return cmp.Or(cmp.Compare(x.File.Name, y.File.Name), cmp.Compare(x.Start, y.Start))
}

func (x *Index) finish() {
	if x == nil {
		return
	}
	for _, use := range x.pending {
		x.Uses = append(x.Uses, Use{use.span, use.symbol()})
	}
	x.pending = nil
	slices.SortStableFunc(x.Uses, func(p, q Use) int { return compareSpans(p.Span, q.Span) })
	x.Uses = slices.CompactFunc(x.Uses, func(p, q Use) bool { return p == q })
	slices.SortStableFunc(x.Attributes, func(p, q AttributeUse) int { return compareSpans(p.Span, q.Span) })
}

// At returns the name that holds or ends at an offset.
func (x *Index) At(file *source.File, offset int) (Use, bool) {
	at := source.Span{File: file, Start: offset + 1}
	i, _ := slices.BinarySearchFunc(x.Uses, at, func(use Use, at source.Span) int { return compareSpans(use.Span, at) })
	if i > 0 && x.Uses[i-1].Span.File == file && offset <= x.Uses[i-1].Span.End {
		return x.Uses[i-1], true
	}
	return Use{}, false
}

// TypeEndingAt returns the type of the shortest expression that ends at an offset, or nil.
// That is the receiver of a dot at that offset.
func (x *Index) TypeEndingAt(file *source.File, offset int) *ir.Type {
	return x.types[place{file, offset}]
}

func (x *Index) scopeAt(file *source.File, offset int) *scope {
	best := region{ast.Loc{Start: -1}, x.checker.top}
	for _, r := range x.regions {
		if r.at.File == file && int(r.at.Start) < offset && offset < int(r.at.End) && r.at.Start > best.at.Start {
			best = r
		}
	}
	return best.scope
}
