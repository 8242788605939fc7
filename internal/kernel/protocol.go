package kernel

import (
	"textcad/internal/mesh"
	"textcad/internal/shape"
	"textcad/internal/space"
)

// Protocol is the argument that starts the kernel. It changes whenever the messages do.
// The kernel then reads gob-encoded Requests from standard input, and writes Events to
// file descriptor 3, where nothing that Open CASCADE prints can reach.
const Protocol = "--serve-1"

// A Job says what to do with the parts once they are built.
type Job int

// The jobs, and the field of the Reply that each fills.
const (
	Measure     Job = iota // Facts
	Triangulate            // Meshes
	WriteSTEP              // File
	Trace                  // Figures, in Request.Views[0]
	Project                // Views
)

// A Part is a step whose shape is wanted.
type Part struct {
	Name string
	Step int
}

// A Request asks for one job. The kernel keeps the shapes of the last request, so further
// jobs on the same steps do not build them again.
type Request struct {
	Job       Job
	Steps     []shape.Step
	Parts     []Part
	Tolerance float64       // how far a mesh may stray, in mm; 0 picks a default
	Views     []space.Frame // each looks down its z
}

// An Event is either the Reply or, before it, the step that the kernel is starting work on.
type Event struct {
	Step  int
	Reply *Reply
}

// A Reply answers a Request. Facts, Meshes and Figures have an entry for each part.
type Reply struct {
	Failures []Failure
	Facts    []Facts
	Meshes   []mesh.Mesh
	File     []byte
	Figures  []Figure
	Views    []View
}

// A Failure is a step that could not be done. Steps that depend on it are skipped silently.
type Failure struct {
	Step          int
	Message, Help string
}

// Facts are the measures of a shape.
type Facts struct {
	Built                bool // without a failure; it has then passed validation
	Empty                bool
	Length, Area, Volume float64 // those that its dimension has
	Center               space.Vector
	Bounds               space.Box
	Normal               space.Vector // of the plane that a curve or face lies in; zero if there is none
}

// A SegmentKind says which fields of a Segment are set.
type SegmentKind int

// The kinds of segment.
const (
	Line   SegmentKind = iota // two Points
	Conic                     // Center, Major, Minor, From, To
	Spline                    // Points, Weights, Knots, Degree
)

// A Segment is one edge, as its true curve.
type Segment struct {
	Kind         SegmentKind
	Points       []space.Vector
	Center       space.Vector
	Major, Minor space.Vector // the point at t radians is Center + Major cos t + Minor sin t
	From, To     float64      // From < To
	Weights      []float64    // nil unless the spline is rational
	Knots        []float64    // clamped, each repeated by its multiplicity
	Degree       int
}

// A Path is segments that join end to start.
type Path struct {
	Segments []Segment
	Closed   bool
}

// A Figure is a curve's paths, or a face's boundaries.
type Figure struct {
	Paths   []Path
	Regions [][]Path // each an outer boundary, then its holes
}

// A View is all the parts as seen from one side, in the coordinates of its frame.
type View struct {
	Visible, Hidden []Segment
}
