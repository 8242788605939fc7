package ir

import (
	"fmt"
	"strings"
)

// A Kind is a family of types.
type Kind uint8

// The kinds.
const (
	Unknown Kind = iota // after an error, or a generic type in a function that nothing calls; fits anything
	Void
	Never // of what has no value because it returns, and of the elements of []
	Bool
	Int
	Number
	Text
	Record
	Array
	Object
	Opaque
	Container
)

// Unsized is the Size of an array whose length is found by lowering.
const Unsized = -1

// A Type is immutable. Whether something is a reference is not part of its type.
type Type struct {
	Kind          Kind
	Length, Angle int         // Number: the powers in its dimension
	Struct        *Struct     // Record, Container
	Elem          *Type       // Array
	Size          int         // Array
	Extent        Expr        // Array: the size as written, if it is Unsized
	Node          *ObjectNode // Object, if it is known which
	Name          string      // Opaque
}

// The types that have no parts.
var (
	UnknownType = &Type{Kind: Unknown}
	VoidType    = &Type{Kind: Void}
	NeverType   = &Type{Kind: Never}
	BoolType    = &Type{Kind: Bool}
	IntType     = &Type{Kind: Int}
	TextType    = &Type{Kind: Text}
	ObjectType  = &Type{Kind: Object}
	RealType    = &Type{Kind: Number}
	LengthType  = &Type{Kind: Number, Length: 1}
	AreaType    = &Type{Kind: Number, Length: 2}
	VolumeType  = &Type{Kind: Number, Length: 3}
	AngleType   = &Type{Kind: Number, Angle: 1}
)

// A Struct is a struct, for one choice of its generic types.
type Struct struct {
	Name      string
	Library   bool
	Args      []*Type
	Fields    []Field
	Container string // empty if it has none
	Type      *Type
}

// A Field is a struct's field.
type Field struct {
	Name string
	Type *Type
	Ref  bool
}

// Index returns the position of a field, or -1.
func (s *Struct) Index(name string) int {
	for i := range s.Fields {
		if s.Fields[i].Name == name {
			return i
		}
	}
	return -1
}

// Is reports whether s is the library's struct of that name.
func (s *Struct) Is(name string) bool { return s != nil && s.Library && s.Name == name }

// NumberOf returns the type of numbers of a dimension.
func NumberOf(length, angle int) *Type {
	for _, t := range [...]*Type{RealType, LengthType, AreaType, VolumeType, AngleType} {
		if t.Length == length && t.Angle == angle {
			return t
		}
	}
	return &Type{Kind: Number, Length: length, Angle: angle}
}

// ArrayOf returns an array type.
func ArrayOf(elem *Type, size int) *Type { return &Type{Kind: Array, Elem: elem, Size: size} }

// IsNumeric reports whether t is an i32 or a number of any dimension.
func (t *Type) IsNumeric() bool { return t.Kind == Int || t.Kind == Number }

// IsReal reports whether t is a number without dimension.
func (t *Type) IsReal() bool { return t.Kind == Number && t.Length == 0 && t.Angle == 0 }

// IsUnknown reports whether t, or what it is an array of, is Unknown.
func (t *Type) IsUnknown() bool {
	for t.Kind == Array {
		t = t.Elem
	}
	return t.Kind == Unknown
}

// Same reports whether values of one type can be values of the other, as far as is known
// before lowering.
func Same(a, b *Type) bool {
	switch {
	case a == b || a.Kind == Unknown || b.Kind == Unknown:
		return true
	case a.Kind != b.Kind:
		return false
	case a.Kind == Array:
		return (a.Size == b.Size || a.Size == Unsized || b.Size == Unsized) && Same(a.Elem, b.Elem)
	}
	return a.Length == b.Length && a.Angle == b.Angle && a.Struct == b.Struct && a.Name == b.Name
}

// String returns the type as a user would write it.
func (t *Type) String() string {
	switch t.Kind {
	case Number:
		return t.dimension()
	case Record:
		return t.Struct.title()
	case Array:
		if t.Size == Unsized {
			return fmt.Sprintf("[%v; N]", t.Elem)
		}
		return fmt.Sprintf("[%v; %d]", t.Elem, t.Size)
	case Opaque:
		return t.Name
	}
	return [...]string{
		Unknown: "_", Void: "nothing", Never: "_", Bool: "bool", Int: "i32", Text: "String",
		Object: "Object", Container: "container",
	}[t.Kind]
}

func (s *Struct) title() string {
	if len(s.Args) == 0 {
		return s.Name
	}
	args := make([]string, len(s.Args))
	for i, arg := range s.Args {
		args[i] = "..."
		if arg.Kind != Record || len(arg.Struct.Args) == 0 {
			args[i] = arg.String()
		}
	}
	return s.Name + "<" + strings.Join(args, ", ") + ">"
}

func (t *Type) dimension() string {
	if t.Angle == 0 && 0 <= t.Length && t.Length <= 3 {
		return [...]string{"Real", "Length", "Area", "Volume"}[t.Length]
	}
	var above, below string
	for i, power := range [...]int{t.Length, t.Angle} {
		name := [...]string{"Length", "Angle"}[i]
		if size := max(power, -power); size > 1 {
			name = fmt.Sprintf("%s^%d", name, size)
		}
		if power > 0 {
			above += "*" + name
		} else if power < 0 {
			below += "/" + name
		}
	}
	if above == "" {
		return "1" + below
	}
	return above[1:] + below
}
