package main

import "fmt"

// A target is a row of the report.
type target struct {
	work, goal     string
	ours, theirs   string
	measured, hits bool
}

// race is the target of taking at most a multiple of a rival's time.
func race(work, goal string, ours, theirs figure, multiple float64) target {
	return target{work, goal, ours.time(), theirs.time(), ours.runs > 0 && theirs.runs > 0, ours.seconds <= multiple*theirs.seconds}
}

// scaling is the targets of ten times the work for at most twelve times the cost.
func scaling(large, small *build) []target {
	inTime := race(large.name, "at most 12 times the time of "+small.name, large.figure, small.figure, 12)
	return []target{inTime, {
		large.name, "at most 12 times the memory of " + small.name, large.memory(), small.memory(),
		inTime.measured, large.megabytes <= 12*small.megabytes,
	}}
}

// raceSlvs is the target of being some times as fast as libslvs is on a strip.
func raceSlvs(l *lab, b *build, joints int, speedup float64) target {
	goal := "no slower than"
	if speedup > 1 {
		goal = fmt.Sprint(speedup, " times faster than")
	}
	return race(b.name, fmt.Sprint(goal, " libslvs on strip ", joints), b.figure, l.slvs(joints), 1/speedup)
}

func triangleTargets(l *lab) []target {
	return []target{race("triangle", "at most 3 times an empty program linked to libz3", l.build("triangle", 0).figure, l.emptyProgram(), 3)}
}

func stripTargets(l *lab) []target {
	targets := []target{raceSlvs(l, l.build("strip", 200), 200, 1), raceSlvs(l, l.build("strip", 1000), 1000, 10)}
	longest := l.build("strip", 5000)
	return append(targets, raceSlvs(l, longest, 1000, 1),
		target{longest.name, "under 1 GB", longest.memory(), "", longest.runs > 0, longest.megabytes < 1000})
}

func trussTargets(l *lab) []target { return []target{raceSlvs(l, l.build("truss", 500), 500, 1)} }

func chainTargets(l *lab) []target {
	small := l.build("chain", 5000)
	return scaling(l.build("chain", 50000), small)
}

func cabinetTargets(l *lab) []target {
	small, large := l.build("cabinets", 100), l.build("cabinets", 1000)
	return append(scaling(large, small), raceSlvs(l, large, 1000, 1))
}

func plateTargets(l *lab) []target {
	return []target{race("plate 20", "no slower than `freecadcmd` doing one cut with 400 tools", l.build("plate", 20).figure, l.freeCAD(), 1)}
}
