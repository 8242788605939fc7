package pipeline

import (
	"context"
	"strings"

	"textcad/internal/ast"
	"textcad/internal/diag"
	"textcad/internal/explain"
	"textcad/internal/model"
	"textcad/internal/solids"
	"textcad/internal/solve"
	"textcad/internal/source"
	"textcad/lower"
	"textcad/parser"
	"textcad/sema"
)

// A stage is one step of a build. It ends the build by setting a status other than Solved.
type stage struct {
	name     string // for --stats
	activity string // for progress, and to end "time ran out while ..."
	run      func(*build, context.Context)
}

func stages() []stage {
	return []stage{
		{"parse", "parsing", (*build).parse},
		{"check", "checking types", (*build).check},
		{"lower", "expanding the program", (*build).lower},
		{"solve", "solving", (*build).solve},
		{"shapes", "building shapes", (*build).buildShapes},
		{"evaluate", "evaluating the solution", (*build).evaluate},
		{"judge", "checking the solution", (*build).judge},
		{"export", "exporting", (*build).exportGeometry},
	}
}

// A build is what the stages hand each other. Each drops what no later one needs.
type build struct {
	Request
	result *model.Result
	stage  stage
	parts  []model.Stage // of the stage in hand

	text      []byte
	tree      *ast.File
	program   *sema.Program
	lowered   *lower.Result
	solved    *solve.Result
	designs   map[*solve.Solution]*solids.Design // of the listed solutions; nil where one cannot be built
	explainer *explain.Explainer
}

func (b *build) say(diagnostics ...diag.Diagnostic) {
	b.result.Diagnostics = append(b.result.Diagnostics, diagnostics...)
}

// accept takes a stage's diagnostics, and reports whether the program is still free of errors.
func (b *build) accept(ctx context.Context, diagnostics []diag.Diagnostic) bool {
	if b.outOfTime(ctx) {
		return false
	}
	b.say(diagnostics...)
	if diag.HasErrors(b.result.Diagnostics) {
		b.result.Status = model.Failed
	}
	return b.result.Status != model.Failed
}

func (b *build) parse(context.Context) {
	b.result.Read = append(b.result.Read, b.Path)
	file, err := source.Decode(b.Path, b.text)
	if err != nil {
		b.result.Status = model.Failed
		start := source.Span{File: &source.File{Name: b.Path}}
		b.say(diag.Diagnostic{Severity: diag.Error, Code: "unreadable-source", Message: err.Error(), Span: start})
		return
	}
	b.result.Files = append(b.result.Files, file)
	b.text = nil
	b.tree, b.result.Diagnostics = parser.Parse(file)
}

func (b *build) check(ctx context.Context) {
	options := sema.Options{Load: b.load}
	for _, setting := range b.Set {
		name, value, _ := strings.Cut(setting, "=")
		options.Settings = append(options.Settings, sema.Setting{Name: strings.TrimSpace(name), Value: strings.TrimSpace(value)})
	}
	program, diagnostics := sema.Check(ctx, b.tree, options)
	if diag.HasErrors(diagnostics) && !diag.HasErrors(b.result.Diagnostics) {
		diagnostics = append(diagnostics, lower.FurtherErrors(ctx, program, diagnostics)...)
		diag.Sort(diagnostics)
	}
	if b.accept(ctx, diagnostics) && len(b.tree.Stmts) == 0 {
		b.say(diag.Diagnostic{Severity: diag.Warning, Code: "empty-program", Message: "the program is empty", Span: source.Span{File: b.tree.File}})
	}
	b.tree, b.program = nil, program
}

func (b *build) lower(ctx context.Context) {
	lowered, diagnostics := lower.Lower(ctx, b.program, lower.Options{Via: b.Via})
	b.program, b.lowered = nil, lowered
	if !b.accept(ctx, diagnostics) || !b.accept(ctx, b.prepareShapes()) {
		return
	}
	if b.CheckOnly {
		b.result.Status = model.Checked
	}
	b.exportSystem()
}
