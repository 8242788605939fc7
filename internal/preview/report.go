package preview

import (
	"path/filepath"
	"strings"
	"time"

	"textcad/internal/diag"
	"textcad/internal/emit"
	"textcad/internal/model"
)

// A report is the verdict on the latest build.
type report struct {
	File         string       `json:"file"`
	Stem         string       `json:"stem"` // of the names of downloads
	Status       model.Status `json:"status"`
	Stale        bool         `json:"stale"` // the picture and details are those of an earlier build
	Milliseconds int64        `json:"milliseconds"`
	Units        string       `json:"units"`
	Problems     []problem    `json:"problems"`
	Formats      []string     `json:"formats"` // that can be downloaded

	Proof     string `json:"proof"`
	Optimum   string `json:"optimum"`
	Freedom   int    `json:"freedom"`
	Solution  int    `json:"solution"`
	Solutions int    `json:"solutions"` // found so far
	Searched  bool   `json:"searched"`  // for one more than is shown
	Complete  bool   `json:"complete"`  // there are proved to be no others
}

// A problem is a diagnostic, as the terminal shows it.
type problem struct {
	Severity diag.Severity `json:"severity"`
	Message  string        `json:"message"`
	Excerpt  string        `json:"excerpt"` // the source lines, underlined, and any help
}

func (s *session) reportOf(result *model.Result, with settings, took time.Duration) report {
	r := report{
		File: result.Path, Stem: stem(result.Path), Status: result.Status, Stale: s.shown != nil, Milliseconds: took.Milliseconds(),
		Units: with.units.String(), Problems: problemsOf(result.Diagnostics), Formats: []string{emit.Text, emit.JSON},
		Optimum: result.Optimum, Solution: with.solution, Solutions: len(result.Solutions), Searched: result.Listed, Complete: result.Complete,
	}
	if result.Status != model.Failed {
		r.Formats = append(r.Formats, emit.SMT2)
	}
	if len(result.Solutions) > 0 {
		r.Stale, r.Proof, r.Freedom = false, s.shown.Proof, s.shown.Freedom
		r.Formats = append(formatsFor(s.shown), r.Formats...)
	}
	return r
}

// formatsFor returns the formats that have something of the solution to show.
func formatsFor(solution *model.Solution) (formats []string) {
	spatial := len(solution.Objects)+len(solution.Shapes) > 0
	if spatial || hasSketch(solution) {
		formats = append(formats, emit.SVG, emit.PNG, emit.DXF)
	}
	if len(solution.Objects) > 0 {
		formats = append(formats, emit.CSV)
	}
	if spatial {
		formats = append(formats, emit.STEP, emit.STL, emit.ThreeMF, emit.GLB)
	}
	return formats
}

func problemsOf(diagnostics []diag.Diagnostic) []problem {
	const most = 100
	problems := []problem{}
	for _, d := range diagnostics[:min(len(diagnostics), most)] {
		p := problem{Severity: d.Severity, Message: diag.Printable(d.Message)}
		var text strings.Builder
		d.Message = ""
		_ = diag.Render(&text, []diag.Diagnostic{d}, false) // a Builder never fails
		_, p.Excerpt, _ = strings.Cut(strings.TrimRight(text.String(), "\n"), "\n")
		problems = append(problems, p)
	}
	return problems
}

func stem(path string) string { return strings.TrimSuffix(filepath.Base(path), filepath.Ext(path)) }
