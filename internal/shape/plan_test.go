package shape

import (
	"math"
	"slices"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"pgregory.net/rapid"

	"textcad/internal/space"
	"textcad/internal/term"
	"textcad/internal/testseed"
)

func TestMain(m *testing.M) { testseed.Main(m) }

type constants struct{}

func (constants) Float(t *term.Term) float64 { return t.Value.Float() }
func (constants) Truth(t *term.Term) bool    { return t.Op == term.True }

type program struct {
	Graph
	terms *term.Builder
}

func newProgram() *program { return &program{terms: term.NewBuilder()} }

func (p *program) of(op Op, inputs ...ID) ID { return p.Add(Node{Op: op, Inputs: inputs}) }
func (p *program) minus(a, b ID) ID          { return p.of(Sum, a, p.of(Negate, b)) }

func (p *program) sphere(radius int) ID {
	return p.Add(Node{Op: Sphere, Numbers: []*term.Term{p.terms.Int(int64(radius))}})
}

func (p *program) moved(id ID, x int) ID {
	node := Node{Op: Transform, Inputs: []ID{id}}
	for _, number := range space.Translation(space.Vector{float64(x)}).Numbers() {
		node.Numbers = append(node.Numbers, p.terms.Int(int64(number)))
	}
	return p.Add(node)
}

func TestChainOfCutsIsOneStep(t *testing.T) {
	p := newProgram()
	plate := p.sphere(100)
	for i := range 400 {
		plate = p.minus(plate, p.moved(p.moved(p.sphere(1), i), 1))
	}
	plan, steps, errors := p.Plan([]Goal{{Node: plate}}, constants{}, nil)
	require.Empty(t, errors)
	assert.Len(t, plan.Steps, 2+400+1, "two spheres, a move for each hole, and the cut")
	cut := plan.Steps[steps[0]]
	assert.Len(t, cut.Inputs, 401)
	assert.Equal(t, 400.0, plan.Steps[cut.Inputs[400]].Numbers[0])
}

func TestCuttersAreOnlyForSums(t *testing.T) {
	p := newProgram()
	cutter := p.moved(p.of(Negate, p.sphere(1)), 5)
	goals := []Goal{{Node: cutter, Role: "a result"}, {Node: p.of(Intersect, p.sphere(2), cutter)}, {Node: p.of(Negate, cutter)}}
	_, steps, errors := p.Plan(goals, constants{}, nil)
	require.Len(t, errors, 2)
	assert.Contains(t, errors[0].Message, "cannot be used with `&`")
	assert.Contains(t, errors[1].Message, "cannot be a result")
	assert.Equal(t, []int{Failed, Failed, 1}, steps)
}

func TestBranchNotTakenIsNotBuilt(t *testing.T) {
	p := newProgram()
	choice := p.Add(Node{Op: Choice, Inputs: []ID{p.sphere(-1), p.sphere(2)}, Numbers: []*term.Term{p.terms.Bool(false)}})
	plan, _, _ := p.Plan([]Goal{{Node: choice}}, constants{}, nil)
	assert.Equal(t, []Step{{Op: Sphere, Numbers: []float64{2}}}, plan.Steps)
}

// A set stands for a shape in a world of 16 points. A sphere's radius is its set.
type set struct {
	points       int
	cutter, zero bool
}

func (a set) plus(b set) set {
	switch {
	case a.zero:
		return b
	case b.zero:
		return a
	case a.cutter == b.cutter:
		return set{points: a.points | b.points, cutter: a.cutter}
	case a.cutter:
		return set{points: b.points &^ a.points}
	}
	return set{points: a.points &^ b.points}
}

func runOnSets(plan Plan) []int {
	sets := make([]int, len(plan.Steps))
	for i, step := range plan.Steps {
		if step.Op == Sphere {
			sets[i] = int(step.Numbers[0])
		}
		for n, input := range step.Inputs {
			if step.Op == Cut && n > 0 {
				sets[i] &^= sets[input]
			} else {
				sets[i] |= sets[input]
			}
		}
	}
	return sets
}

func TestPlanKeepsTheMeaningOfSums(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		p := newProgram()
		p.of(Zero)
		want := []set{{zero: true}}
		pick := func() ID { return ID(len(want) - 1 - rapid.IntRange(0, len(want)-1).Draw(t, "back")) }
		for range 40 {
			switch rapid.IntRange(0, 3).Draw(t, "operation") {
			case 0:
				points := rapid.IntRange(1, math.MaxUint16).Draw(t, "points")
				p.sphere(points)
				want = append(want, set{points: points})
			case 1:
				a := pick()
				p.of(Negate, a)
				want = append(want, set{want[a].points, !want[a].cutter && !want[a].zero, want[a].zero})
			default:
				a, b, c := pick(), pick(), pick()
				p.of(Sum, a, b, c)
				want = append(want, want[a].plus(want[b]).plus(want[c]))
			}
		}
		goals := []Goal{{Node: pick()}, {Node: pick()}}
		plan, steps, _ := p.Plan(goals, constants{}, nil)
		for i, goal := range goals {
			require.Equal(t, want[goal.Node].cutter, steps[i] == Failed)
			if steps[i] != Failed {
				require.Equal(t, want[goal.Node].points, runOnSets(plan)[steps[i]])
			}
		}
	})
}

func TestResultsAreWhatNoNamedShapeUses(t *testing.T) {
	p := newProgram()
	hole, lid, body := p.sphere(1), p.sphere(2), p.sphere(3)
	p.of(Intersect, lid, body) // as in an assert
	names := []Name{{Path: "hole", Source: hole}, {Path: "lid", Source: lid}, {Path: "part", Source: p.minus(body, hole)}}
	assert.Equal(t, names[1:], p.Unused(slices.Clone(names)))
}

func TestPicks(t *testing.T) {
	for path, want := range map[string]bool{"leg": true, "leg[2]": true, "leg.foot": true, "with@3/leg": true, "legs": false, "a.leg": false} {
		assert.Equal(t, want, Picks("leg", path), path)
	}
}

func TestMeasuresCompareWithinRounding(t *testing.T) {
	p := newProgram()
	b := p.terms
	volume := b.Var(term.Real, term.Unknown{Key: "volume"})
	p.Measures = []Measure{{Term: volume}}
	readings := p.Readings(b, constants{}, []float64{999.9999999999})
	assert.Equal(t, term.True, readings.Apply(b.Eq(volume, b.Int(1000))).Op)
	assert.Equal(t, term.True, readings.Apply(b.Le(b.Int(1000), volume)).Op)
	assert.Equal(t, term.False, readings.Apply(b.Lt(volume, b.Int(1000))).Op)
	assert.Equal(t, term.False, readings.Apply(b.Eq(volume, b.Int(1001))).Op)
}
