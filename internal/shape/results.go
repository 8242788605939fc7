package shape

import (
	"slices"
	"strings"
)

// Declared returns the names whose branch is taken.
func (g *Graph) Declared(values Values) []Name {
	return slices.DeleteFunc(slices.Clone(g.Names), func(name Name) bool { return name.Guard != nil && !values.Truth(name.Guard) })
}

// Unused returns those of the names whose shapes none of the others is made from.
// A use in a branch that is not taken counts, and a use in a measure does not.
func (g *Graph) Unused(names []Name) []Name {
	used := g.below(names)
	return slices.DeleteFunc(slices.Clone(names), func(name Name) bool {
		taken := used[name.Source]
		used[name.Source] = true // a reference may reach it by a second path
		return taken
	})
}

// UsedObjects returns the paths of the smart objects that the named shapes are made from.
func (g *Graph) UsedObjects(names []Name) (paths []string) {
	for id, used := range g.below(names) {
		if node := g.Nodes[id]; node.Op == Object && used {
			paths = append(paths, node.Text)
		}
	}
	return paths
}

// below marks the nodes that the named ones are made from.
func (g *Graph) below(names []Name) []bool {
	named, used := make([]bool, len(g.Nodes)), make([]bool, len(g.Nodes))
	for _, name := range names {
		named[name.Source] = true
	}
	for id, node := range slices.Backward(g.Nodes) {
		if named[id] || used[id] {
			for _, input := range node.Inputs {
				used[input] = true
			}
		}
	}
	return used
}

// Picks reports whether a name that the user gave stands for a path: it is the path, or
// an array, struct or object that holds it. The label of a block may be left off.
func Picks(name, path string) bool {
	for _, spelt := range []string{path, path[strings.LastIndexByte(path, '/')+1:]} {
		if rest, found := strings.CutPrefix(spelt, name); found && (rest == "" || rest[0] == '.' || rest[0] == '[') {
			return true
		}
	}
	return false
}
