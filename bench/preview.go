package main

import (
	"cmp"
	"context"
	"fmt"
	"os"
	"time"
)

const (
	awaitFirstPicture = `new Promise((done) => {
		const poll = () => (document.querySelector("#sketch svg") ? setTimeout(done, 1000) : setTimeout(poll, 20));
		poll();
	})`
	// A task queued from an animation frame runs once that frame has been painted.
	watchForPicture = `void (window.painted = new Promise((done) => {
		new MutationObserver((_, observer) => {
			observer.disconnect();
			requestAnimationFrame(() => setTimeout(done));
		}).observe(document.querySelector("#sketch"), { childList: true });
	}))`
	betweenSaves = 250 * time.Millisecond
)

func previewTargets(l *lab) (targets []target) {
	for _, b := range []*build{l.build("triangle", 0), l.build("strip", 200)} {
		shown, err := l.saveToPicture(b)
		if err != nil {
			l.fail("the preview of "+b.name, err)
		}
		row := race(b.name+", from save to picture", "at most 100 ms more than `textcadc build`", shown, b.figure, 1)
		row.hits = shown.seconds <= b.seconds+0.1
		targets = append(targets, row)
	}
	return targets
}

// saveToPicture moves a point in a file that `textcadc view` is showing, until a browser has painted the change.
func (l *lab) saveToPicture(b *build) (figure, error) {
	text, err := os.ReadFile(l.path(b.file))
	saves := 0
	save := func() error {
		saves++
		edited := fmt.Sprintf("%slet moved = point(%dmm, -5mm);\n", text, saves)
		return cmp.Or(l.write("saving.tmp", edited), os.Rename(l.path("saving.tmp"), l.path("viewed.tcad")))
	}
	if err = cmp.Or(err, save()); err != nil {
		return figure{}, err
	}
	page, stop, err := l.view("viewed.tcad")
	defer stop()
	if err != nil {
		return figure{}, err
	}
	return l.repeat("the preview of "+b.name, func() (figure, error) {
		time.Sleep(betweenSaves)
		if err := page.evaluate(watchForPicture); err != nil {
			return figure{}, err
		}
		start := time.Now()
		err := cmp.Or(save(), page.evaluate("window.painted"))
		return figure{seconds: time.Since(start).Seconds()}, err
	}), nil
}

// view serves a file and shows its first picture. Call stop even if it fails.
func (l *lab) view(file string) (page *browser, stop func(), err error) {
	ctx, cancel := context.WithTimeout(l.ctx, longest/2)
	server, waitForBrowser := l.command(ctx, l.compiler, "view", file, "--no-open"), func() {}
	stop = func() {
		cancel()
		server.Wait()
		waitForBrowser()
	}
	printed, err := server.StdoutPipe()
	if err = cmp.Or(err, server.Start()); err != nil {
		return nil, stop, err
	}
	var url string
	if _, err = fmt.Fscan(printed, &url); err != nil {
		return nil, stop, fmt.Errorf("textcadc view printed no address: %w", err)
	}
	if page, waitForBrowser, err = l.browse(ctx, url); err == nil {
		err = page.evaluate(awaitFirstPicture)
	}
	return page, stop, err
}
