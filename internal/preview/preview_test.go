package preview

import (
	"bufio"
	"context"
	"encoding/json"
	"io"
	"net/http"
	"os"
	"path/filepath"
	"strings"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"textcad/internal/model"
	"textcad/internal/pipeline"
)

const bar = `/// The length of the bar.
let size = 30mm;
let a = point(0mm, 0mm);
let b: Point;
b.y = 0mm;
distance(&a, &b) = size;
`

// A visit is a page that is open on a running preview.
type visit struct {
	*testing.T
	folder, url string
	feed        *bufio.Reader
}

func open(t *testing.T, program string, build builder) *visit {
	v := &visit{T: t, folder: t.TempDir()}
	v.save("main.tcad", program)
	server, err := Listen(0)
	require.NoError(t, err)
	v.url = server.URL()
	ctx, stop := context.WithTimeout(context.Background(), time.Minute)
	stopped := make(chan error)
	go func() {
		request := pipeline.Request{Path: filepath.Join(v.folder, "main.tcad")}
		stopped <- server.serve(ctx, newSession(request, build, func(*model.Result) {}), build)
	}()
	t.Cleanup(func() {
		stop()
		assert.NoError(t, <-stopped)
	})
	response, err := http.Get(v.url + "feed")
	require.NoError(t, err)
	v.feed = bufio.NewReader(response.Body)
	return v
}

func (v *visit) save(name, text string) {
	path := filepath.Join(v.folder, name)
	require.NoError(v, os.MkdirAll(filepath.Dir(path), 0o755))
	require.NoError(v, os.WriteFile(path, []byte(text), 0o644))
}

// await reads the feed until a message on the topic holds the text, and returns it.
func await[T any](v *visit, on topic, text string) (content T) {
	v.Helper()
	for previous := ""; ; {
		line, err := v.feed.ReadString('\n')
		require.NoError(v, err, "no %s with %s", on, text)
		if previous == "event: "+on.String()+"\n" && strings.Contains(line, text) {
			require.NoError(v, json.Unmarshal([]byte(strings.TrimPrefix(line, "data: ")), &content))
			return content
		}
		previous = line
	}
}

func (v *visit) ask(method, path, body string, header ...string) (int, string) {
	request, err := http.NewRequest(method, v.url+path, strings.NewReader(body))
	require.NoError(v, err)
	if len(header) > 0 && header[0] == "Host" {
		request.Host = header[1]
	} else if len(header) > 0 {
		request.Header.Set(header[0], header[1])
	}
	response, err := http.DefaultClient.Do(request)
	require.NoError(v, err)
	defer response.Body.Close()
	answer, err := io.ReadAll(response.Body)
	require.NoError(v, err)
	return response.StatusCode, string(answer)
}

func TestEveryKindOfSaveRebuilds(t *testing.T) {
	v := open(t, "let w = 1mm;", pipeline.Build)
	await[details](v, detailsTopic, "1 mm")
	v.save("main.tcad", "let w = 2mm;")
	await[details](v, detailsTopic, "2 mm")
	for _, size := range []string{"3", "4"} {
		v.save("new", "let w = "+size+"mm;")
		require.NoError(t, os.Rename(filepath.Join(v.folder, "new"), filepath.Join(v.folder, "main.tcad")))
		await[details](v, detailsTopic, size+" mm")
	}
	require.NoError(t, os.Remove(filepath.Join(v.folder, "main.tcad")))
	assert.True(t, await[report](v, reportTopic, "cannot read").Stale)
	v.save("elsewhere/real.tcad", "let w = 5mm;")
	require.NoError(t, os.Symlink("elsewhere/real.tcad", filepath.Join(v.folder, "main.tcad")))
	await[details](v, detailsTopic, "5 mm")
	v.save("elsewhere/real.tcad", "let w = 6mm;")
	await[details](v, detailsTopic, "6 mm")
}

func TestImportsAreWatchedEvenBeforeTheyExist(t *testing.T) {
	v := open(t, `import "lib/sizes.tcad"; let twice = 2 * w;`, pipeline.Build)
	assert.False(t, await[report](v, reportTopic, `"status":"error"`).Stale)
	v.save("lib/sizes.tcad", "let w = 4mm;")
	await[details](v, detailsTopic, "8 mm")
	v.save("lib/sizes.tcad", "let w = 7mm;")
	await[details](v, detailsTopic, "14 mm")
}

func TestAConflictLeavesTheLastPictureStale(t *testing.T) {
	v := open(t, bar, pipeline.Build)
	good := await[picture](v, pictureTopic, "data-name")
	v.save("main.tcad", bar+"b.x = 5mm;\n")
	conflict := await[report](v, reportTopic, "unsat")
	assert.True(t, conflict.Stale)
	assert.Contains(t, conflict.Problems[0].Excerpt, "7 | b.x = 5mm;")

	response, err := http.Get(v.url + "feed")
	require.NoError(t, err)
	v.feed = bufio.NewReader(response.Body)
	assert.Equal(t, good, await[picture](v, pictureTopic, ""), "in a page opened later")
	status, reason := v.ask("GET", "export/svg", "")
	assert.Equal(t, http.StatusConflict, status)
	assert.Contains(t, reason, conflict.Problems[0].Message)
}

func TestSettingsReachThePictureAndTheDownloads(t *testing.T) {
	v := open(t, bar, pipeline.Build)
	assert.Equal(t, []parameter{{Name: "size", Written: "30mm", Doc: "The length of the bar."}, {Name: "a", Written: "point(0mm, 0mm)"}},
		await[[]parameter](v, parametersTopic, ""))
	v.ask("POST", "settings", `{"set": {"size": "2in"}, "units": "in"}`)
	await[details](v, detailsTopic, `"text":"2\""`)
	_, first := v.ask("GET", "export/dxf", "")

	v.ask("POST", "settings", `{"solution": 5}`)
	last := await[report](v, reportTopic, `"searched":true`)
	assert.Equal(t, []int{1, 2}, []int{last.Solution, last.Solutions})
	_, second := v.ask("GET", "export/dxf", "")
	assert.NotEqual(t, strings.Contains(first, " 10\n-2\n 20\n0\n 30\n0\n  0"), strings.Contains(second, " 10\n-2\n 20\n0\n 30\n0\n  0"))

	v.ask("POST", "settings", `{"set": {"size": "", "nothing": "1"}}`)
	await[report](v, reportTopic, `"status":"error"`)
	assert.Contains(t, await[[]parameter](v, parametersTopic, ""), parameter{Name: "nothing", Override: "1"})
}

func TestASaveEndsTheBuildInProgress(t *testing.T) {
	started := make(chan struct{})
	v := open(t, "slow", func(ctx context.Context, request pipeline.Request) (*model.Result, error) {
		if text, _ := os.ReadFile(request.Path); string(text) == "slow" {
			close(started)
			<-ctx.Done()
		}
		return pipeline.Build(ctx, request)
	})
	<-started
	v.save("main.tcad", "let w = 2mm;")
	assert.Equal(t, model.Solved, await[report](v, reportTopic, "").Status)
}

func TestOnlyThePageItselfIsAnswered(t *testing.T) {
	v := open(t, bar, pipeline.Build)
	assert.True(t, strings.HasPrefix(v.url, "http://127.0.0.1:"))
	for _, header := range [][]string{{"Host", "other.test"}, {"Host", "127.0.0.1:1"}, {"Origin", "http://other.test"},
		{"Origin", "null"}, {"Sec-Fetch-Site", "cross-site"}, {"Sec-Fetch-Site", "same-site"}} {
		for _, route := range [][2]string{{"GET", "feed"}, {"GET", "export/json"}, {"POST", "settings"}} {
			status, _ := v.ask(route[0], route[1], "{}", header...)
			assert.Equal(t, http.StatusForbidden, status, "%v %v", header, route)
		}
	}
	for path, want := range map[string]int{"": 200, "lib/three.js": 200, "main.tcad": 404, "../main.tcad": 404, "export/main.tcad": 404} {
		status, _ := v.ask("GET", path, "", "Origin", strings.TrimSuffix(v.url, "/"))
		assert.Equal(t, want, status, path)
	}
	for _, body := range []string{"{", `{"units": "yd"}`, `{"solution": -1}`, `{"set": {"a=b": "1"}}`, strings.Repeat(" ", 1<<17) + "{}"} {
		status, _ := v.ask("POST", "settings", body)
		assert.Equal(t, http.StatusBadRequest, status)
	}
}

func TestASettingCannotReadAnotherFile(t *testing.T) {
	v := open(t, bar, pipeline.Build)
	v.save("other.tcad", "let hidden = 12345mm;")
	v.ask("POST", "settings", `{"set": {"size": "{ import \"other.tcad\"; hidden }"}}`)
	await[report](v, reportTopic, `"status":"error"`)
	_, document := v.ask("GET", "export/json", "")
	assert.NotContains(t, document, "12345")
}
