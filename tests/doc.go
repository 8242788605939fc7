// Package tests runs the built command from outside.
//
// # Cases
//
// Every .tcad file below this folder or examples/ is built, but for those in a folder named lib or
// testdata. Its comments say what must come out:
//
//	//> p == (0, 40) and dof == 0   a condition on the JSON result, in mm and degrees
//	//$ --set width=2ft             more arguments for the build
//	//@ utf-16 crlf                 save the file this way first (also utf-8-sig, windows-1252)
//	...  // conflict                the conflict is exactly the lines marked so
//	...  // error: some words       an error on this line, whose message has those words if given
//	...  // warning: some words     likewise
//
// An error on a line without a mark fails the case. The exit code must be 0, 3 with a conflict
// or 1 with an error, unless a condition reads exit. A case must expect something; an example
// need not, but must have a proof that is not approximate.
//
// A condition has TextCAD's syntax without units, and is worked out in floating point, where ==
// allows for rounding. It can use:
//
//	p.x, holes[2]     the values; those declared in a block are under local, as in local.p.x
//	(1, 2), [1, 2]    a list, equal to a point or an array with those numbers
//	exit, status, proof, proved, dof, pi
//	result            the whole document, as in result.freedom.free or result["objects"]["a.b"]
//	exact("p.y"), decimal("p.y"), unit("p.y"), has("p.y"), shape("plate").volume
//	says("words")     whether any diagnostic's message has those words
//	dist(a, b), bounds(object), len(x), sum(list), abs, sqrt, sin, cos, radians
//
// One folder runs with: go test ./tests -run Cases/cases/spec
//
// # The manual
//
// Each fenced tcad block in README.md and docs/ is built as a case, and must solve unless
// "conflict", "error", "unmet" (exit 5) or "undecided" follows the word tcad. A block of any language
// with file=NAME there is saved for the rest of the page to use. In a console block, each line
// that starts with "$ " is run in that folder, which also has examples/. It must print the lines
// that follow it, if there are any; "..." stands for any text.
//
// # The command
//
// The files in testdata/script are run by testscript.
package tests
