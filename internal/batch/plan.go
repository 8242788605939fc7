package batch

import (
	"errors"
	"fmt"
	"path/filepath"
	"slices"
	"strconv"
	"strings"

	"textcad/internal/emit"
	"textcad/internal/files"
	"textcad/internal/model"
	"textcad/internal/params"
	"textcad/internal/pipeline"
)

// An Output is a file that was asked for by name.
type Output struct{ Path, Format string }

// A Plan says what to build and where to put it.
type Plan struct {
	Programs []files.Found
	Request  pipeline.Request // what all jobs share
	Params   *params.Table    // each program is built once for each row; may be nil
	Outputs  []Output         // a variant's name goes before the extension
	OutDir   string
	Emit     []string // the formats to write under OutDir
}

// Jobs lists the builds, in an order that depends only on the plan.
func (p *Plan) Jobs() ([]*Job, error) {
	var jobs []*Job
	for i, stem := range stems(p.Programs) {
		request := p.Request
		request.Path = p.Programs[i].Path
		variants := []params.Variant{{}}
		if p.Params != nil {
			var err error
			if variants, err = p.Params.Variants(request.Declarations()); err != nil {
				return nil, err
			}
		}
		for _, variant := range variants {
			jobs = append(jobs, p.job(request, stem, variant))
		}
	}
	return jobs, distinctTargets(jobs)
}

func (p *Plan) job(request pipeline.Request, stem string, variant params.Variant) *Job {
	job := &Job{Request: request, Lenient: p.OutDir != ""}
	job.Request.Variant, job.Request.Set = variant.Name, slices.Concat(request.Set, variant.Settings)
	job.Request.Exports = nil
	add := func(stem, extension, format string) {
		if variant.Name != "" {
			stem += "-" + variant.FileName()
		}
		job.Targets = append(job.Targets, stem+extension)
		job.Request.Exports = append(job.Request.Exports, model.Export{Format: format})
	}
	for _, output := range p.Outputs {
		add(withoutExtension(output.Path), filepath.Ext(output.Path), output.Format)
	}
	for _, format := range p.Emit {
		add(filepath.Join(p.OutDir, stem), "."+emit.Extension(format), format)
	}
	job.Request.Exports = append(job.Request.Exports, request.Exports...)
	return job
}

func withoutExtension(path string) string { return strings.TrimSuffix(path, filepath.Ext(path)) }

// stems returns where each program's outputs go under the output folder: at its place below the
// folder that was searched or, if two would meet there, below the folder that holds them all.
func stems(programs []files.Found) []string {
	stems := make([]string, len(programs))
	for i, program := range programs {
		stems[i] = withoutExtension(program.Relative)
	}
	if len(slices.Compact(slices.Sorted(slices.Values(stems)))) == len(stems) {
		return stems
	}
	for i, program := range programs {
		stems[i], _ = filepath.Abs(withoutExtension(program.Path))
	}
	root := filepath.Dir(stems[0])
	for _, stem := range stems {
		for root != "/" && !strings.HasPrefix(stem, root+"/") {
			root = filepath.Dir(root)
		}
	}
	for i := range stems {
		stems[i] = strings.TrimPrefix(strings.TrimPrefix(stems[i], root), "/")
	}
	return stems
}

func distinctTargets(jobs []*Job) error {
	writers := map[string]*Job{}
	for _, job := range jobs {
		for _, target := range job.Targets {
			if other := writers[target]; other != nil && other != job {
				return fmt.Errorf("%s and %s would both write %s", other.Name(), job.Name(), target)
			}
			writers[target] = job
		}
	}
	return nil
}

// A Shard is one of several equal shares of a batch. It is a flag value, written I/N.
// The zero Shard is the whole batch.
type Shard struct{ Index, Count int }

func (s *Shard) String() string {
	if s.Count == 0 {
		return ""
	}
	return fmt.Sprintf("%d/%d", s.Index, s.Count)
}

// Type names the flag's value in help.
func (s *Shard) Type() string { return "I/N" }

// Set reads a shard.
func (s *Shard) Set(text string) error {
	before, after, _ := strings.Cut(text, "/")
	index, badIndex := strconv.Atoi(before)
	count, badCount := strconv.Atoi(after)
	if badIndex != nil || badCount != nil || index < 0 || index >= count {
		return errors.New("write I/N with I from 0 to N-1, such as 0/4")
	}
	*s = Shard{index, count}
	return nil
}

// Pick returns the shard's jobs. Dealing them in turn spreads a folder of slow designs over all shards.
func (s Shard) Pick(jobs []*Job) []*Job {
	var picked []*Job
	for i, job := range jobs {
		if s.Count == 0 || i%s.Count == s.Index {
			picked = append(picked, job)
		}
	}
	return picked
}
