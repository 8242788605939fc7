package sparse

import (
	"container/heap"
	"context"
	"slices"
)

// A Step eliminates one column, by merging every row that still has it.
type Step struct {
	Columns  []int32 // the eliminated column, then the others of the merged rows, in the order of elimination
	rows     []int32 // rows of the matrix that are merged here
	children []int32 // earlier steps whose leftover rows are merged here
}

// Order returns an order of elimination that keeps the triangular factor of m sparse: approximate
// minimum degree on the graph in which each row joins its columns. It is nil if ctx ends.
func Order(ctx context.Context, m *Matrix) []Step {
	g := newCliques(m)
	steps := make([]Step, 0, m.Columns)
	position := make([]int32, m.Columns)
	for len(steps) < m.Columns {
		next := heap.Remove(&g.queue, 0).(int32)
		position[next] = int32(len(steps))
		step := g.eliminate(next)
		steps = append(steps, step)
		if len(step.Columns) > wideFront && ctx.Err() != nil {
			return nil
		}
	}
	for _, step := range steps {
		slices.SortFunc(step.Columns, func(a, b int32) int { return int(position[a] - position[b]) })
	}
	return steps
}

// wideFront is the width from which one step is slow enough to check for cancellation.
const wideFront = 32

// cliques is the elimination graph. The first cliques are the matrix's rows; each step adds one.
type cliques struct {
	rows     int32
	members  [][]int32 // of each clique; nil once it is merged
	of       [][]int32 // the live cliques of each column
	seen     []int32   // for each column, the last clique that gathered it
	measured []int32   // for each clique, the clique against which outside was counted
	outside  []int
	queue    degreeQueue
}

func newCliques(m *Matrix) *cliques {
	total := m.Rows() + m.Columns
	g := &cliques{
		rows: int32(m.Rows()), members: make([][]int32, m.Rows(), total), of: make([][]int32, m.Columns),
		seen: make([]int32, m.Columns), measured: make([]int32, total), outside: make([]int, total),
		queue: degreeQueue{make([]int32, m.Columns), make([]int, m.Columns), make([]int, m.Columns)},
	}
	for i := range m.Rows() {
		g.members[i], _ = m.Row(i)
	}
	transpose := m.Transpose()
	for j := range m.Columns {
		g.of[j], _ = transpose.Row(j)
		for _, i := range g.of[j] {
			g.queue.degree[j] += len(g.members[i]) - 1
		}
		g.seen[j], g.queue.columns[j], g.queue.place[j] = -1, int32(j), j
	}
	heap.Init(&g.queue)
	return g
}

func (g *cliques) eliminate(column int32) Step {
	merged := int32(len(g.members))
	step := Step{Columns: append(make([]int32, 0, 8), column)}
	g.seen[column] = merged
	for _, clique := range g.of[column] {
		if clique < g.rows {
			step.rows = append(step.rows, clique)
		} else {
			step.children = append(step.children, clique-g.rows)
		}
		for _, j := range g.members[clique] {
			if g.seen[j] != merged {
				g.seen[j], step.Columns = merged, append(step.Columns, j)
			}
		}
		g.members[clique] = nil
	}
	g.members = append(g.members, step.Columns[1:])
	g.updateDegrees(merged)
	return step
}

// updateDegrees bounds each member's degree by the new clique plus what its others add to that.
func (g *cliques) updateDegrees(merged int32) {
	for _, j := range g.members[merged] {
		g.of[j] = slices.DeleteFunc(g.of[j], func(clique int32) bool { return g.members[clique] == nil })
		for _, clique := range g.of[j] {
			if g.measured[clique] != merged {
				g.measured[clique], g.outside[clique] = merged, len(g.members[clique])
			}
			g.outside[clique]--
		}
	}
	for _, j := range g.members[merged] {
		degree := len(g.members[merged]) - 1
		for _, clique := range g.of[j] {
			degree += g.outside[clique]
		}
		g.of[j], g.queue.degree[j] = append(g.of[j], merged), degree
		heap.Fix(&g.queue, g.queue.place[j])
	}
}

// A degreeQueue is a heap of columns by degree, then index.
type degreeQueue struct {
	columns       []int32
	degree, place []int
}

func (q *degreeQueue) Len() int { return len(q.columns) }

func (q *degreeQueue) Less(a, b int) bool {
	i, j := q.columns[a], q.columns[b]
	return q.degree[i] < q.degree[j] || q.degree[i] == q.degree[j] && i < j
}

func (q *degreeQueue) Swap(a, b int) {
	q.columns[a], q.columns[b] = q.columns[b], q.columns[a]
	q.place[q.columns[a]], q.place[q.columns[b]] = a, b
}

func (q *degreeQueue) Push(column any) {
	q.place[column.(int32)] = len(q.columns)
	q.columns = append(q.columns, column.(int32))
}

func (q *degreeQueue) Pop() any {
	last := q.columns[len(q.columns)-1]
	q.columns = q.columns[:len(q.columns)-1]
	return last
}
