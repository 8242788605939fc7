package modeler

import (
	"slices"

	"textcad/cmd/textcadc-kernel/internal/occt"
	"textcad/internal/space"
)

// A chain is edges that each start where the one before ends.
type chain []occt.Shape

func (c chain) start() space.Vector { return c[0].At(0).Point }
func (c chain) end() space.Vector   { return c[len(c)-1].At(1).Point }
func (c chain) closed() bool        { return coincide(c.start(), c.end()) }

func (c chain) reversed() (back chain) {
	for _, edge := range slices.Backward(c) {
		back = append(back, edge.Reversed())
	}
	return back
}

// tangent returns the direction of an edge at a fraction of its range.
func tangent(edge occt.Shape, at float64) space.Vector {
	velocity := edge.At(at).Velocity
	if velocity.Length() < 1e-9 { // at a doubled control point
		velocity = edge.At(at + (0.5-at)*1e-8).Velocity
	}
	return velocity.Unit()
}

// connect joins edges into the longest chains that pass no fork, and returns the forks too.
func connect(edges []occt.Shape) (chains []chain, forks []space.Vector) {
	n := newNetwork(edges)
	for i, edge := range edges {
		if !n.used[i] {
			n.used[i] = true
			ahead := n.follow(n.ends[i][1])
			chains = append(chains, slices.Concat(n.follow(n.ends[i][0]).reversed(), chain{edge}, ahead))
		}
	}
	for joint, p := range n.joints.Points {
		if len(n.meeting[joint]) > 2 {
			forks = append(forks, p)
		}
	}
	return chains, forks
}

// A network records which edges meet where.
type network struct {
	edges   []occt.Shape
	ends    [][2]int // the joints at the start and end of each edge
	used    []bool
	joints  *space.Snapper
	meeting map[int][]int // the edges at each joint
}

func newNetwork(edges []occt.Shape) *network {
	n := &network{edges: edges, used: make([]bool, len(edges)), joints: space.NewSnapper(occt.Gap), meeting: map[int][]int{}}
	for i, edge := range edges {
		ends := [2]int{n.joints.Add(edge.At(0).Point), n.joints.Add(edge.At(1).Point)}
		n.ends = append(n.ends, ends)
		for _, joint := range ends {
			n.meeting[joint] = append(n.meeting[joint], i)
		}
	}
	return n
}

// follow takes unused edges onward from a joint, as far as a fork or a loose end.
func (n *network) follow(joint int) (path chain) {
	for len(n.meeting[joint]) == 2 {
		at := slices.IndexFunc(n.meeting[joint], func(edge int) bool { return !n.used[edge] })
		if at < 0 {
			break
		}
		next := n.meeting[joint][at]
		n.used[next] = true
		if n.ends[next][0] == joint {
			path, joint = append(path, n.edges[next]), n.ends[next][1]
		} else {
			path, joint = append(path, n.edges[next].Reversed()), n.ends[next][0]
		}
	}
	return path
}

// unforked returns the chains of a curve that must not fork.
func unforked(curve body) []chain {
	chains, forks := connect(curve.pieces())
	if len(forks) > 0 {
		fail("this curve forks or crosses itself at %s", position(forks[0]))
	}
	return chains
}
