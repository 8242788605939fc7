package shape

// An Op names an operation. Most are spelt as the library function that makes them.
//
// The comments list the inputs, then the numbers. A point or a direction is three numbers, an
// axis is a point and a direction, and a frame is the origin followed by the images of the x,
// y and z directions. "align" is one number for each of the shape's own axes: -1 puts its low
// side at the origin, 0 its middle, 1 its high side.
type Op string

// Operations that only a Graph has.
const (
	Sum    Op = "sum"    // shapes or cutters, added from left to right
	Negate Op = "negate" // shape
	Choice Op = "choice" // shape if true, shape if false; the condition
	Same   Op = "same"   // shape: a name for it
	Object Op = "object" // the smart object whose path is the Text
)

// The algebra. It applies to selectors as well as to shapes.
const (
	Zero      Op = "zero"
	Fuse      Op = "fuse"      // shapes; only in a Plan
	Cut       Op = "cut"       // shape, tools; only in a Plan
	Intersect Op = "intersect" // shapes
	Transform Op = "transform" // shape; frame
)

// Solids.
const (
	Box         Op = "box"          // width, depth, height, align
	Cylinder    Op = "cylinder"     // radius, height, align
	Cone        Op = "cone"         // bottom radius, top radius, height, align
	Sphere      Op = "sphere"       // radius, align
	Torus       Op = "torus"        // major radius, minor radius, align
	Wedge       Op = "wedge"        // width, depth, height, xmin, zmin, xmax, zmax, align
	Bore        Op = "bore"         // radius, depth
	CounterBore Op = "counter_bore" // radius, depth, bore radius, bore depth
	CounterSink Op = "counter_sink" // radius, depth, sink radius, angle
)

// Faces.
const (
	Rectangle          Op = "rectangle"             // width, height, align
	Circle             Op = "circle"                // radius, align
	Ellipse            Op = "ellipse"               // x radius, y radius, align
	Polygon            Op = "polygon"               // points
	RegularPolygon     Op = "regular_polygon"       // radius, sides
	Trapezoid          Op = "trapezoid"             // width, height, left angle, right angle, align
	Text               Op = "text"                  // size, align; with the node's Text
	SlotOverall        Op = "slot_overall"          // width, height, align
	SlotCenterToCenter Op = "slot_center_to_center" // separation, height, align
	SlotCenterPoint    Op = "slot_center_point"     // centre, centre of one end, height
	SlotArc            Op = "slot_arc"              // curve; height
)

// Curves.
const (
	Polyline      Op = "polyline"              // points
	Bezier        Op = "bezier"                // points
	Spline        Op = "spline"                // points
	PolarLine     Op = "polar_line"            // start, length, angle
	Helix         Op = "helix"                 // pitch, height, radius
	CenterArc     Op = "center_arc"            // centre, radius, start angle, sweep
	EllipticalArc Op = "elliptical_center_arc" // centre, x radius, y radius, start angle, end angle
	RadiusArc     Op = "radius_arc"            // start, end, radius
	SagittaArc    Op = "sagitta_arc"           // start, end, sagitta
	TangentArc    Op = "tangent_arc"           // start, end, angle of the direction
	ThreePointArc Op = "three_point_arc"       // three points
	JernArc       Op = "jern_arc"              // start, angle of the direction, radius, sweep
	SketchArc     Op = "arc"                   // centre, start, end; counter-clockwise
)

// From sketch to part.
const (
	Fill    Op = "face"    // closed curve
	Outline Op = "outline" // face
	Extrude Op = "extrude" // face; amount
	Revolve Op = "revolve" // face; axis, angle
	Sweep   Op = "sweep"   // face, path
	Loft    Op = "loft"    // faces; 1 for straight sides or 0 for smooth ones
	Mirror  Op = "mirror"  // shape; frame of the plane
	Scale   Op = "scale"   // shape; factor
	Offset  Op = "offset"  // shape; amount
	Section Op = "section" // solid; frame of the plane
	Split   Op = "split"   // solid; frame of the plane
	Shell   Op = "shell"   // solid, selector; thickness, then the axes at_max and at_min
	Fillet  Op = "fillet"  // shape, selector; radius, then the axes along, at_max and at_min
	Chamfer Op = "chamfer" // as Fillet
)

// Selectors, which pick edges or faces of a solid, or corners of a face.
const (
	Everything Op = "everything"
	Along      Op = "along"    // axis
	Facing     Op = "facing"   // axis
	AtMax      Op = "at_max"   // axis
	AtMin      Op = "at_min"   // axis
	OnPlane    Op = "on_plane" // frame
	Nearest    Op = "nearest"  // point
	Within     Op = "within"   // two opposite corners of a box
	Convex     Op = "convex"
	Concave    Op = "concave"
	Straight   Op = "straight"
	Circular   Op = "circular" // a radius, or nothing for any radius
)
