// Package exact decides, simplifies and prints the real numbers that ground terms stand for.
//
// Signs come from enclosures at rising precision. What enclosures cannot tell from zero goes
// to exact algebra, under a budget that counts steps and never time, so that answers are the
// same on every run. When the budget runs out the answer is "undecided", never a guess.
package exact

import (
	"context"

	"textcad/internal/ball"
	"textcad/internal/term"
)

// A Definition is what an Implicit term holds. It is safe for concurrent use.
type Definition interface {
	term.Definition
	// Enclose returns a ball around the number, of radius about 2^-bits * max(1, |x|) or less.
	Enclose(bits int) ball.Ball
}

// An Evaluator answers questions about ground terms, and remembers its work.
// It is for one goroutine at a time.
type Evaluator struct {
	builder *term.Builder
	done    <-chan struct{}
	pages   []*[pageSize]*facts // by term ID
	depth   int                 // of recursion
	inputs  inputs

	generators      map[generatorKey]*generator
	integerRadicals map[integerRadical]*generator // a quicker way to the commonest ones
	longForms       map[*term.Term]form
	rationals       map[*term.Term]*term.Term // what hiddenRational gave
	shortcuts       map[*term.Term]shortcut   // those that the current attempt may take
	fieldValues     map[*term.Term]fieldResult
	briefForms      map[briefRequest]form
	fieldRoots      []fieldRoot
	adjoined        []*adjoinedRoot

	steps        int // left in the current attempt
	longSteps    int // left for making long forms in the current zero test
	spent        int // all steps so far
	fatigue      int // what zero tests have cost so far; see halvingSteps
	briefFatigue int // what brief forms have cost so far
}

const pageSize = 128

// facts are what is known about one term.
type facts struct {
	enclosure
	prec     int32 // the working precision that gave the enclosure; 0 before the first
	height   int32 // of the graph below; 0 until it is needed
	verdict  verdict
	hopeless bool       // precision no longer narrows the enclosure
	notShort bool       // there is no short form
	short    *shortForm // nil until it is found
}

// NewEvaluator returns an Evaluator for the terms of builder. Once ctx ends, its methods
// return promptly, as undecided.
func NewEvaluator(ctx context.Context, builder *term.Builder) *Evaluator {
	return &Evaluator{
		builder: builder, done: ctx.Done(), generators: map[generatorKey]*generator{},
		integerRadicals: map[integerRadical]*generator{},
		longForms:       map[*term.Term]form{}, rationals: map[*term.Term]*term.Term{},
		fieldValues: map[*term.Term]fieldResult{}, briefForms: map[briefRequest]form{},
	}
}

// SetContext replaces the context. Nothing that the old one cut short is remembered.
func (e *Evaluator) SetContext(ctx context.Context) { e.done = ctx.Done() }

// Builder returns the builder of the terms.
func (e *Evaluator) Builder() *term.Builder { return e.builder }

func (e *Evaluator) cancelled() bool {
	select {
	case <-e.done:
		return true
	default:
		return false
	}
}

func (e *Evaluator) factsOf(t *term.Term) *facts {
	index := int(t.ID) / pageSize
	if index >= len(e.pages) {
		e.pages = append(e.pages, make([]*[pageSize]*facts, index+1-len(e.pages))...)
	}
	if e.pages[index] == nil {
		e.pages[index] = new([pageSize]*facts)
	}
	slot := &e.pages[index][t.ID%pageSize]
	if *slot == nil {
		*slot = new(facts)
	}
	return *slot
}
