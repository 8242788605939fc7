package lower

import (
	"cmp"
	"fmt"
	"maps"
	"slices"
	"strings"

	"textcad/internal/ir"
	"textcad/internal/rat"
	"textcad/internal/scene"
	"textcad/internal/system"
	"textcad/internal/term"
)

// An object is one smart object, or the world.
type object struct {
	node     *ir.ObjectNode
	decl     *ir.ObjectDecl
	path     string
	id       uint64
	parent   *object
	children map[string]*array
	guard    *guard
	axes     [3][3]attribute // by axis, then start, length and end
	angles   [3]*attribute   // nil where the program never names it
	derived  [3]*attribute   // by `invariant`
	overlaps []*object       // the world stands for all
	index    int             // in the result
	choice   *objectChoice   // set, alone, if the solver chooses between two objects
}

type objectChoice struct {
	condition *term.Term
	yes, no   *object
}

// An attribute is one of an object's numbers.
type attribute struct {
	ir.Attribute
	object   *object
	term     *term.Term
	formulas []*formula
	constant *term.Term
	folding  progress
}

func (o *object) key() uint64 { return o.id }

func (o *object) isRoot() bool { return o.parent.parent == nil }

func (o *object) attribute(a ir.Attribute) *attribute {
	if a.Role == ir.Rotation {
		return o.angles[a.Axis]
	}
	return &o.axes[a.Axis][a.Role]
}

// attributes returns the nine, role by role, and then the angles that the program names.
func (o *object) attributes() []*attribute {
	all := make([]*attribute, 0, 9)
	for role := range 3 {
		for axis := range 3 {
			all = append(all, &o.axes[axis][role])
		}
	}
	for _, angle := range o.angles {
		if angle != nil {
			all = append(all, angle)
		}
	}
	return all
}

func (a *attribute) path() string { return a.object.path + "." + a.String() }

func (l *lowerer) objectFrame(stmt *ir.ObjectDecl) *frame {
	parent, name := l.frame.object, stmt.Node.Name
	o := &object{node: stmt.Node, decl: stmt, parent: parent, guard: l.guard, path: strings.TrimPrefix(parent.path+"."+name, ".")}
	if parent.children[name] == nil {
		put(&parent.children, name, &array{named: true})
	}
	copies := parent.children[name]
	if turn := stmt.Node.Turn; turn != nil {
		o.path = indexed(o.path, len(copies.elems))
		l.checkUnique(stmt, l.frameOf(turn).slots[turn.Slot].value)
		l.frameOf(turn).set(turn, o)
	} else if len(copies.elems) > 0 {
		l.checkUnique(stmt, copies.elems[0])
	}
	l.takeElements(stmt.Name, 9)
	o.id = ir.NameKey(o.path)
	copies.elems, l.objects = append(copies.elems, o), append(l.objects, o)
	l.makeAttributes(o)
	f := l.body(stmt.Body, 0, func() string { return "" })
	f.object, f.label, f.key = o, o.path+"/", o.id
	return f
}

func (l *lowerer) checkUnique(stmt *ir.ObjectDecl, earlier value) {
	if earlier != nil {
		l.duplicate(stmt.Name, earlier.(*object).decl.Name, "duplicate-name",
			fmt.Sprintf("object `%s` is declared twice; declare it once, and put the `if` around its formulas", stmt.Node.Name))
		panic(abandon{})
	}
}

func (l *lowerer) makeAttributes(o *object) {
	create := func(a *attribute, which ir.Attribute, role term.Role) {
		*a = attribute{Attribute: which, object: o, term: l.terms.Zero}
		if which.Role != ir.Start || !o.isRoot() {
			path := a.path()
			var u *unknown
			a.term, u = l.newUnknown(term.Real, term.Unknown{Key: path, Name: path, Role: role}, o.guard.term())
			u.attribute = a
		}
	}
	for axis := range o.axes {
		for role := range o.axes[axis] {
			create(&o.axes[axis][role], ir.Attribute{Axis: axis, Role: ir.Role(role)}, term.Length)
		}
		if o.node.Turns[axis] || l.program.TurnsAny[axis] {
			o.angles[axis] = &attribute{}
			create(o.angles[axis], ir.Attribute{Axis: axis, Role: ir.Rotation}, term.Angle)
		}
		l.record(l.terms.Eq(l.axisRule(o, axis), l.terms.Zero), system.Always, "an object's end is its start plus its length")
		l.record(l.terms.Le(l.terms.Zero, o.axes[axis][ir.Extent].term), system.Always, "an object's length is not negative")
	}
}

// axisRule returns end - start - length.
func (l *lowerer) axisRule(o *object, axis int) *term.Term {
	along := &o.axes[axis]
	return l.terms.Linear(rat.Zero, []rat.Rat{rat.One, rat.MinusOne, rat.MinusOne}, []*term.Term{along[ir.End].term, along[ir.Start].term, along[ir.Extent].term})
}

func (l *lowerer) enclosing(up int) *object {
	if up < 0 {
		return l.world
	}
	o := l.frame.object
	for range up {
		o = o.parent
	}
	return o
}

func (l *lowerer) child(x *ir.Child) value { return l.childOf(x, l.eval(x.Parent).(*object)) }

func (l *lowerer) childOf(x *ir.Child, parent *object) value {
	if choice := parent.choice; choice != nil {
		return l.choose(x, choice.condition, l.childOf(x, choice.yes), l.childOf(x, choice.no))
	}
	name := x.Node.Name
	key := pendingKey{parent, ir.Declaration{Kind: ir.OfObject, Name: name}}
	var found value
	switch turn := x.Node.Turn; {
	case x.ThisTurn:
		s := &l.frameOf(turn).slots[turn.Slot]
		l.expandUntil(key, func() bool { return s.value != nil })
		found = s.value
	case turn != nil:
		l.expandUntil(key, never)
		return cmp.Or(parent.children[name], &array{})
	case l.expandUntil(key, func() bool { return parent.children[name] != nil }):
		found = parent.children[name].elems[0]
	}
	if found == nil && l.failed {
		panic(abandon{})
	} else if found == nil {
		l.fail(x, "unknown-name", "object `%s` does not exist here, as the branch that declares it is not taken", name)
	}
	return found
}

func (l *lowerer) attributeOf(o *object, a ir.Attribute) *term.Term {
	switch {
	case o.choice != nil:
		return l.terms.Ite(o.choice.condition, l.attributeOf(o.choice.yes, a), l.attributeOf(o.choice.no, a))
	case a.Role == ir.Centre:
		return l.terms.Add(o.axes[a.Axis][ir.Start].term, l.terms.Scale(rat.New(1, 2), o.axes[a.Axis][ir.Extent].term))
	case o.attribute(a) == nil:
		return l.terms.Zero
	}
	return o.attribute(a).term
}

func (l *lowerer) definite(call *ir.Call, v value) *object {
	if v.(*object).choice != nil {
		l.fail(call, "not-constant", "this needs one particular object, not one that the solver chooses")
	}
	return v.(*object)
}

// parentOf is the library's _is_root and _parent.
func (l *lowerer) parentOf(call *ir.Call, args []value) value {
	o := l.definite(call, args[0])
	if call.T.Kind == ir.Bool {
		return scalar{l.terms.Bool(o.isRoot())}
	}
	return o.parent
}

func (l *lowerer) allowOverlap(call *ir.Call, args []value) value {
	each := func(v value) []value {
		if a, ok := v.(*array); ok {
			return a.elems
		}
		return []value{v}
	}
	others := []value{l.world}
	if len(args) > 1 {
		others = each(args[1])
	}
	l.takeTurns(call, len(each(args[0]))*len(others), 0)
	for _, one := range each(args[0]) {
		o := l.definite(call, one)
		for _, other := range others {
			o.overlaps = append(o.overlaps, l.definite(call, other))
		}
	}
	return nil
}

// eachObject visits parents before their children, and siblings by name.
func eachObject(o *object, visit func(*object)) {
	for _, name := range slices.Sorted(maps.Keys(o.children)) {
		for _, child := range o.children[name].elems {
			visit(child.(*object))
			eachObject(child.(*object), visit)
		}
	}
}

// describeObjects lists the objects in source order.
func (l *lowerer) describeObjects() {
	var all []*object
	var list func(*object)
	list = func(o *object) {
		var children []*object
		for _, copies := range o.children {
			for i, child := range copies.elems {
				child.(*object).index = i
				children = append(children, child.(*object))
			}
		}
		slices.SortFunc(children, func(x, y *object) int {
			return cmp.Or(l.compareSpans(x.decl.Span(), y.decl.Span()), cmp.Compare(x.index, y.index))
		})
		for _, child := range children {
			child.index, all = len(all), append(all, child)
			list(child)
		}
	}
	list(l.world)
	for _, o := range all {
		l.result.Objects = append(l.result.Objects, l.describeObject(o))
	}
}

func (l *lowerer) describeObject(o *object) scene.Object[*term.Term] {
	entity := scene.Entity{Path: o.path, Span: o.decl.Name.Span(), Guard: o.guard.term(), Construction: l.construction[o.id]}
	if !o.isRoot() && l.result.Objects[o.parent.index].Construction {
		entity.Construction = true
	}
	described := scene.Object[*term.Term]{Entity: entity, Parent: o.parent.index, Part: len(o.children) == 0}
	for axis := range 3 {
		described.Start[axis], described.Size[axis] = o.axes[axis][ir.Start].term, o.axes[axis][ir.Extent].term
		described.Angles[axis] = l.attributeOf(o, ir.Attribute{Axis: axis, Role: ir.Rotation})
	}
	for _, other := range o.overlaps {
		described.MayOverlap = append(described.MayOverlap, other.index)
	}
	for _, a := range o.attributes() {
		v := scene.Value{Term: a.term, Length: 1, Span: entity.Span, Guard: entity.Guard}
		if a.Role == ir.Rotation {
			v.Length, v.Angle = 0, 1
		}
		if a.term.Op == term.Var {
			v.Path = a.term.Unknown.Name
		} else {
			v.Path = a.path()
		}
		l.result.Values = append(l.result.Values, v)
	}
	return described
}
