package preview

import (
	"context"
	"fmt"
	"maps"
	"slices"
	"strings"
	"sync"
	"time"

	"textcad/internal/model"
	"textcad/internal/pipeline"
	"textcad/internal/units"
)

// settings are what the page can change.
type settings struct {
	overrides map[string]string // as with --set
	solution  int               // counting from 0
	stepping  bool              // other solutions are wanted, which takes longer
	units     units.Unit
}

// A session is the state that all open pages share.
type session struct {
	base    pipeline.Request
	build   builder
	built   func(*model.Result)
	feed    *feed
	changed chan struct{}

	mutex    sync.Mutex
	settings settings

	shown      *model.Solution // in the last good picture
	parameters []parameter     // of the program that gave it
}

func newSession(request pipeline.Request, build builder, built func(*model.Result)) *session {
	s := &session{base: request, build: build, built: built, feed: newFeed(), changed: make(chan struct{}, 1),
		settings: settings{overrides: map[string]string{}, units: request.Style.Units}}
	for _, setting := range request.Set {
		name, value, _ := strings.Cut(setting, "=")
		s.settings.overrides[strings.TrimSpace(name)] = value
	}
	return s
}

// edit applies a change to the settings, and returns them as they then are.
func (s *session) edit(change func(*settings)) settings {
	s.mutex.Lock()
	defer s.mutex.Unlock()
	change(&s.settings)
	now := s.settings
	now.overrides = maps.Clone(now.overrides)
	return now
}

func (s *session) current() settings { return s.edit(func(*settings) {}) }

// rebuild asks for a build, in place of any that is under way.
func (s *session) rebuild() {
	select {
	case s.changed <- struct{}{}:
	default:
	}
}

func (s *session) request(with settings) pipeline.Request {
	request := s.base
	request.Set, request.Style.Units = nil, with.units
	for _, name := range slices.Sorted(maps.Keys(with.overrides)) {
		request.Set = append(request.Set, name+"="+with.overrides[name])
	}
	if with.stepping {
		request.Solutions = with.solution + 2 // one more than is shown tells whether there is a next
	}
	return request
}

// run builds the program, and again after each change, until ctx ends.
func (s *session) run(ctx context.Context) {
	files := newWatcher(ctx, s.base.Path, func() {
		s.edit(func(now *settings) { now.stepping = now.solution > 0 })
		s.rebuild()
	})
	for ctx.Err() == nil {
		attempt, cancel := context.WithCancel(ctx)
		done := make(chan struct{})
		go func() {
			defer close(done)
			s.attempt(attempt, files)
		}()
		select {
		case <-s.changed:
		case <-ctx.Done():
		}
		cancel()
		<-done
	}
}

func (s *session) attempt(ctx context.Context, files *watcher) {
	s.feed.publish(busyTopic, true)
	with, started := s.current(), time.Now()
	request := s.request(with)
	request.Meshes = true
	result, err := s.build(ctx, request)
	if ctx.Err() != nil {
		return
	}
	if err != nil {
		result = request.EmptyResult()
		result.Fail(model.Failed, "unreadable", err.Error())
	}
	files.follow(result.Read, result.Status == model.Solved, started)
	if last := len(result.Solutions) - 1; last >= 0 && with.solution > last {
		with.solution = s.edit(func(now *settings) { now.solution = min(now.solution, last) }).solution
	}
	s.show(result, with, time.Since(started))
	s.feed.publish(busyTopic, false)
	s.built(result)
}

// show publishes an outcome. The picture goes first, since that is what the designer waits for.
func (s *session) show(result *model.Result, with settings, took time.Duration) {
	defer func() {
		if fault := recover(); fault != nil {
			result.Fail(model.Failed, "internal", fmt.Sprintf("the preview cannot show this design, which is a fault in textcadc: %v", fault))
			s.feed.publish(reportTopic, s.reportOf(result, with, took))
		}
	}()
	if len(result.Solutions) > 0 {
		s.shown = result.Solutions[min(with.solution, len(result.Solutions)-1)]
		s.feed.publish(pictureTopic, pictureOf(s.shown, result.Path, with.units))
	}
	s.feed.publish(reportTopic, s.reportOf(result, with, took))
	if len(result.Solutions) > 0 {
		s.feed.publish(detailsTopic, detailsOf(s.shown, with.units))
	}
	if len(result.Files) > 0 && (result.Status != model.Failed || s.parameters == nil) {
		s.parameters = parametersOf(result.Files, s.shown)
	}
	s.feed.publish(parametersTopic, withOverrides(s.parameters, with.overrides))
}
