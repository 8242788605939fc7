package lsp

import (
	"slices"
	"strings"

	"textcad/internal/emit"
	"textcad/internal/model"
	"textcad/internal/source"
	"textcad/internal/units"
)

// anyIndex stands in a subject's path for an index that is not written as a number.
const anyIndex = "[]"

// A subject is a piece of source that stands for solved values.
type subject struct {
	steps    []string    // such as "poly", "vertices", "[2]"
	declared source.Span // of the variable that the steps start at; zero for an object
	isMember bool        // the variable is in a container, whose path comes before the steps
}

func (s subject) then(step string) subject {
	s.steps = append(slices.Clip(s.steps), step)
	return s
}

// An instance is what a subject is in one turn of the loops around it.
type instance struct {
	path   string
	leaves []leaf
}

// A leaf is a number or truth value inside an instance. Its steps are empty if it is the instance itself.
type leaf struct {
	*model.Value
	steps []string
}

// solvedValues finds the values of a solution by their subjects.
type solvedValues struct {
	unit     units.Unit
	proof    string
	all      []model.Value
	byName   map[string][]*model.Value // under each name in their paths; filled on first use
	declared map[place]bool
}

func newSolvedValues(solution *model.Solution, unit units.Unit) *solvedValues {
	return &solvedValues{unit: unit, proof: solution.Proof, all: solution.Values}
}

// splitPath returns the scope label and the steps of a path such as "with@14/poly.vertices[2].x".
func splitPath(path string) (scope string, steps []string) {
	start := strings.LastIndexByte(path, '/') + 1
	return path[:start], strings.Split(strings.ReplaceAll(path[start:], "[", ".["), ".")
}

func joinSteps(steps []string) string { return strings.ReplaceAll(strings.Join(steps, "."), ".[", "[") }

func isIndex(step string) bool { return strings.HasPrefix(step, "[") }

func (v *solvedValues) index() {
	v.byName, v.declared = map[string][]*model.Value{}, map[place]bool{}
	for i := range v.all {
		value := &v.all[i]
		v.declared[placeOf(value.Span)] = true
		_, steps := splitPath(value.Path)
		for n, step := range steps {
			if !isIndex(step) && !slices.Contains(steps[:n], step) {
				v.byName[step] = append(v.byName[step], value)
			}
		}
	}
}

// of returns a subject's instances, in the solution's order. A nil receiver has none.
func (v *solvedValues) of(s subject) (found []instance) {
	if v == nil || len(s.steps) == 0 {
		return nil
	}
	if v.byName == nil {
		v.index()
	}
	candidates := v.byName[s.steps[0]]
	for _, step := range s.steps {
		if !isIndex(step) && len(v.byName[step]) < len(candidates) {
			candidates = v.byName[step]
		}
	}
	root := placeOf(s.declared)
	goesByPlace := s.declared.File != nil && (!s.isMember || v.declared[root])
	for _, value := range candidates {
		scope, steps := splitPath(value.Path)
		end, matches := s.match(steps)
		if !matches || (goesByPlace && placeOf(value.Span) != root) {
			continue
		}
		if path := scope + joinSteps(steps[:end]); len(found) == 0 || found[len(found)-1].path != path {
			found = append(found, instance{path: path})
		}
		last := &found[len(found)-1]
		last.leaves = append(last.leaves, leaf{Value: value, steps: steps[end:]})
	}
	return found
}

// match returns how many steps of a path the subject accounts for.
func (s subject) match(path []string) (end int, matches bool) {
	if s.isMember {
		const containerSteps = 2 // at least its owner's name and its own
		end = min(containerSteps, len(path))
		end += max(slices.Index(path[end:], s.steps[0]), 0)
	}
	for _, step := range s.steps {
		// An object in a loop has an index that its own statements do not mention.
		for end < len(path) && isIndex(path[end]) && !isIndex(step) {
			end++
		}
		if end == len(path) || (path[end] != step && (step != anyIndex || !isIndex(path[end]))) {
			return 0, false
		}
		end++
	}
	return end, true
}

func (v *solvedValues) quantity(l leaf) string { return emit.Quantity(l.Value, v.unit) }
