package preview

import (
	"encoding/json"
	"fmt"
	"net/http"
	"sync"
)

// A topic is a part of what the page shows. Only its latest message matters.
type topic int

// The topics, in the order in which a page that is behind catches up.
const (
	pictureTopic topic = iota
	reportTopic
	detailsTopic
	parametersTopic
	busyTopic
	topicCount
)

func (t topic) String() string {
	return [...]string{"picture", "report", "details", "parameters", "busy"}[t]
}

type message struct{ json []byte }

// A feed sends each topic's latest message to every page, as server-sent events.
// A slow page skips messages, and never holds up the others.
type feed struct {
	mutex  sync.Mutex
	latest [topicCount]*message
	news   chan struct{} // closed and replaced at each message
}

func newFeed() *feed { return &feed{news: make(chan struct{})} }

// publish panics if the content has no JSON form.
func (f *feed) publish(t topic, content any) {
	data, err := json.Marshal(content)
	if err != nil {
		panic(err)
	}
	f.mutex.Lock()
	defer f.mutex.Unlock()
	f.latest[t] = &message{data}
	close(f.news)
	f.news = make(chan struct{})
}

func (f *feed) ServeHTTP(w http.ResponseWriter, r *http.Request) {
	w.Header().Set("Content-Type", "text/event-stream")
	fmt.Fprint(w, "retry: 500\n\n")
	var sent [topicCount]*message
	for {
		f.mutex.Lock()
		latest, news := f.latest, f.news
		f.mutex.Unlock()
		for t, m := range latest {
			if m != sent[t] {
				fmt.Fprintf(w, "event: %s\ndata: %s\n\n", topic(t), m.json)
			}
		}
		sent = latest
		if http.NewResponseController(w).Flush() != nil {
			return
		}
		select {
		case <-news:
		case <-r.Context().Done():
			return
		}
	}
}
