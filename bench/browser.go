package main

import (
	"bufio"
	"cmp"
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"os"
	"os/exec"
)

// A browser is one page of a headless Chromium, driven through the DevTools protocol on a pipe.
type browser struct {
	requests *os.File
	replies  *bufio.Reader
	session  string
	calls    int
}

// A message holds the few parameters and results of the protocol that are used here.
type message struct {
	URL          string          `json:"url,omitempty"`
	TargetID     string          `json:"targetId,omitempty"`
	SessionID    string          `json:"sessionId,omitempty"`
	Flatten      bool            `json:"flatten,omitempty"`
	Expression   string          `json:"expression,omitempty"`
	AwaitPromise bool            `json:"awaitPromise,omitempty"`
	Exception    json.RawMessage `json:"exceptionDetails,omitempty"`
}

// browse opens a page. The browser runs until ctx ends, and wait waits for that.
func (l *lab) browse(ctx context.Context, url string) (b *browser, wait func(), err error) {
	args := []string{
		findChromium(), "--headless", "--remote-debugging-pipe", "--user-data-dir=" + l.path("browser"), "--window-size=1280,800",
		"--disable-gpu", "--no-first-run", "--disable-quic", "--disable-background-networking", "--disable-component-update", "--disable-sync",
	}
	if os.Geteuid() == 0 {
		args = append(args, "--no-sandbox") // it will not start as root otherwise
	}
	itsInput, requests, inputErr := os.Pipe()
	replies, itsOutput, outputErr := os.Pipe()
	cmd := l.command(ctx, args...)
	cmd.Env, cmd.ExtraFiles = append(os.Environ(), "TMPDIR="+l.folder), []*os.File{itsInput, itsOutput}
	err = cmp.Or(inputErr, outputErr, cmd.Start())
	itsInput.Close()
	itsOutput.Close()
	wait = func() {
		cmd.Wait()
		requests.Close()
		replies.Close()
	}
	if err != nil {
		return nil, wait, err
	}
	b = &browser{requests: requests, replies: bufio.NewReader(replies)}
	return b, wait, b.open(url)
}

func findChromium() string {
	for _, name := range []string{"chromium", "chromium-browser", "google-chrome"} {
		if path, err := exec.LookPath(name); err == nil {
			return path
		}
	}
	return "chromium"
}

func (b *browser) open(url string) error {
	page, err := b.call("Target.createTarget", message{URL: "about:blank"})
	if err != nil {
		return err
	}
	attached, err := b.call("Target.attachToTarget", message{TargetID: page.TargetID, Flatten: true})
	if err != nil {
		return err
	}
	b.session = attached.SessionID
	_, err = b.call("Page.navigate", message{URL: url})
	return err
}

// evaluate runs JavaScript in the page, and waits for it if it is a promise.
func (b *browser) evaluate(script string) error {
	result, err := b.call("Runtime.evaluate", message{Expression: script, AwaitPromise: true})
	if result.Exception != nil {
		return fmt.Errorf("the page threw %s", result.Exception)
	}
	return err
}

func (b *browser) call(method string, params message) (message, error) {
	b.calls++
	request, err := json.Marshal(struct {
		ID      int     `json:"id"`
		Method  string  `json:"method"`
		Session string  `json:"sessionId,omitempty"`
		Params  message `json:"params"`
	}{b.calls, method, b.session, params})
	if err == nil {
		_, err = b.requests.Write(append(request, 0))
	}
	for err == nil {
		var text []byte
		if text, err = b.replies.ReadBytes(0); err != nil {
			break
		}
		var reply struct {
			ID     int
			Result message
			Error  *struct{ Message string }
		}
		if err = json.Unmarshal(text[:len(text)-1], &reply); reply.Error != nil {
			err = errors.New(reply.Error.Message)
		} else if err == nil && reply.ID == b.calls {
			return reply.Result, nil
		}
	}
	return message{}, fmt.Errorf("%s in Chromium: %w", method, err)
}
