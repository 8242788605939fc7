// Package ir is the typed tree that sema builds and lower expands.
//
// Every name in it is resolved, every overload chosen and every conversion written out.
// What is left to lower is what depends on values: array sizes, loops, branches, and which
// entity a container member or an object is.
package ir

import "textcad/internal/source"

// A Program is a checked file and its imports.
type Program struct {
	Top      *Block // the top-level statements of all files
	Library  *Scope // of the library's constants
	Settings []*Setting
	Resolver Resolver

	Statements   int             // is above every Head.ID
	CallsDeclare map[string]bool // the container members that are declared inside functions
	TurnsAny     [3]bool         // an angle is named on an object that is not known until lowering
}

// A Resolver answers the questions that make sema check more of the library.
type Resolver interface {
	// Mapping returns how a `with` on context maps a type, or nil if it does not.
	Mapping(context *Struct, t *Type) *Mapping
	// Invariant returns the method that holds for every instance of a struct, or nil.
	Invariant(s *Struct) *Function
}

// A Mapping says how a transform acts on one type.
type Mapping struct {
	Result   *Type
	Function *Function  // the transform of this very type, or of a library struct that it stands in for
	Keeps    []bool     // by field: those that a library transform leaves as they are
	Fields   []*Mapping // by field: those that Function does not cover; nil where not mapped
	Element  *Mapping
}

// A Setting gives the value at a path from outside the program.
type Setting struct {
	Head
	Path  string
	Place Expr // nil for a name inside a block
	Value Expr
}

// A Scope is the names of one block, function or closure. Lowering makes a frame of it each time.
type Scope struct {
	Size int
}

// A Binding is a declared name.
type Binding struct {
	Name  string
	Span  source.Span
	Type  *Type
	Scope *Scope
	Slot  int
	Ref   bool // it names an existing entity
	Let   *Let // nil for parameters and loop variables
}

// A Function is a function or method, for one choice of its generic types.
type Function struct {
	Name     string
	Library  bool
	Scope    *Scope
	Params   []Param // self comes first
	Result   *Type
	Shared   bool // it returns a reference, so equal arguments give the same entity
	Body     Expr // nil for a built-in
	Returns  bool // the body has a return statement
	Key      uint64
	Lengths  []*Binding // the N of [T; N]
	Declared source.Span
}

// A Param is a function's parameter.
type Param struct {
	*Binding
	Default Expr
}

// An ObjectNode is a place in the tree of objects. The world is the parent of the roots.
type ObjectNode struct {
	Name   string
	Parent *ObjectNode
	Turn   *Binding // for a repeated object: the copy that this turn of its loop makes
	Turns  [3]bool  // the angles that the program names
}

// A Role is what an attribute measures along its axis.
type Role uint8

// The roles.
const (
	Start Role = iota
	Extent
	End
	Centre
	Rotation
)

// An Attribute is one of an object's numbers.
type Attribute struct {
	Axis int
	Role Role
}

var attributeNames = [...][3]string{
	Start:    {"x", "y", "z"},
	Extent:   {"w", "d", "h"},
	End:      {"X", "Y", "Z"},
	Centre:   {"x_center", "y_center", "z_center"},
	Rotation: {"x_angle", "y_angle", "z_angle"},
}

var longNames = [...][3]string{
	Start:  {"x_min", "y_min", "z_min"},
	Extent: {"width", "depth", "height"},
	End:    {"x_max", "y_max", "z_max"},
}

var roleLetters = [...]string{Start: "s", Extent: "l", End: "e", Centre: "c"}

// String returns the attribute's short explicit name.
func (a Attribute) String() string { return attributeNames[a.Role][a.Axis] }

// LongName returns the attribute's long explicit name.
func (a Attribute) LongName() string {
	if int(a.Role) < len(longNames) {
		return longNames[a.Role][a.Axis]
	}
	return a.String()
}

// Letter returns the role's name in the axis-agnostic notation. Rotation has none.
func (r Role) Letter() string { return roleLetters[r] }

// AttributeNamed finds an attribute by its short or long explicit name.
func AttributeNamed(name string) (Attribute, bool) {
	for role, names := range attributeNames {
		for axis := range names {
			if name == names[axis] || role < len(longNames) && name == longNames[role][axis] {
				return Attribute{axis, Role(role)}, true
			}
		}
	}
	return Attribute{}, false
}

// AttributeNames returns every explicit name.
func AttributeNames() []string {
	var all []string
	for _, names := range append(attributeNames[:], longNames[:]...) {
		all = append(all, names[:]...)
	}
	return all
}

// RoleNamed finds a role by its axis-agnostic letter.
func RoleNamed(name string) (Role, bool) {
	for role, letter := range roleLetters {
		if name == letter {
			return Role(role), true
		}
	}
	return 0, false
}

// AxisNamed finds an axis by its letter.
func AxisNamed(name string) (int, bool) {
	attribute, ok := AttributeNamed(name)
	return attribute.Axis, ok && attribute.Role == Start && len(name) == 1
}
