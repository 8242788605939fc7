package preview

import (
	"embed"
	"encoding/json"
	"errors"
	"fmt"
	"io/fs"
	"mime"
	"net/http"
	"slices"
	"strconv"
	"strings"

	"textcad/internal/diag"
	"textcad/internal/emit"
	"textcad/internal/model"
	"textcad/internal/units"
)

//go:embed page/*.html page/*.css page/*.js page/*.svg page/lib/three.js page/lib/three.LICENSE
var page embed.FS

// guard turns away what another site could make a browser send: a request by another host name,
// as after DNS rebinding, or from another origin. Following a link to the page is allowed.
func guard(port int, next http.Handler) http.Handler {
	hosts := []string{"127.0.0.1:" + strconv.Itoa(port), "localhost:" + strconv.Itoa(port)}
	if port == 80 {
		hosts = append(hosts, "127.0.0.1", "localhost")
	}
	return http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		header := w.Header()
		header.Set("Content-Security-Policy", "default-src 'self'; img-src 'self' blob:; base-uri 'none'; form-action 'none'; frame-ancestors 'none'")
		header.Set("Cross-Origin-Resource-Policy", "same-origin")
		header.Set("X-Content-Type-Options", "nosniff")
		header.Set("Cache-Control", "no-store")
		origin, site := r.Header.Get("Origin"), r.Header.Get("Sec-Fetch-Site")
		switch {
		case !slices.Contains(hosts, strings.ToLower(r.Host)):
			http.Error(w, "the preview answers only at http://"+hosts[0]+"/", http.StatusForbidden)
		case origin != "" && !strings.EqualFold(origin, "http://"+r.Host), (site == "cross-site" || site == "same-site") && r.URL.Path != "/":
			http.Error(w, "the preview answers only its own page", http.StatusForbidden)
		default:
			next.ServeHTTP(w, r)
		}
	})
}

// routes reads nothing from the disk: no path in a request ever names a file.
func routes(s *session, export builder) http.Handler {
	files, _ := fs.Sub(page, "page") // fails only for a malformed name
	mux := http.NewServeMux()
	mux.Handle("GET /", http.FileServerFS(files))
	mux.Handle("GET /feed", s.feed)
	mux.HandleFunc("POST /settings", s.serveSettings)
	mux.HandleFunc("GET /export/{format}", func(w http.ResponseWriter, r *http.Request) { s.serveExport(w, r, export) })
	return mux
}

// A change is what a page asks for. What it leaves out stays as it is.
type change struct {
	Set      map[string]string `json:"set"` // an empty value goes back to the file's
	Solution *int              `json:"solution"`
	Units    *string           `json:"units"`
}

// mostSolutions bounds the search that a page can ask for.
const mostSolutions = 1000

func (c change) check() error {
	for name := range c.Set {
		if name == "" || strings.Contains(name, "=") {
			return fmt.Errorf("%q is not a name", name)
		}
	}
	if c.Solution != nil && (*c.Solution < 0 || *c.Solution >= mostSolutions) {
		return fmt.Errorf("only the first %d solutions can be shown", mostSolutions)
	}
	if c.Units != nil {
		_, err := units.Parse(*c.Units)
		return err
	}
	return nil
}

func (c change) apply(now *settings) {
	for name, value := range c.Set {
		if now.overrides[name] = strings.TrimSpace(value); now.overrides[name] == "" {
			delete(now.overrides, name)
		}
	}
	if c.Solution != nil {
		now.solution, now.stepping = *c.Solution, true
	}
	if c.Units != nil {
		now.units, _ = units.Parse(*c.Units)
	}
}

func (s *session) serveSettings(w http.ResponseWriter, r *http.Request) {
	const mostBytes = 64 << 10
	var c change
	err := json.NewDecoder(http.MaxBytesReader(w, r.Body, mostBytes)).Decode(&c)
	if err = errors.Join(err, c.check()); err != nil {
		http.Error(w, err.Error(), http.StatusBadRequest)
		return
	}
	s.edit(c.apply)
	s.rebuild()
	w.WriteHeader(http.StatusNoContent)
}

// serveExport builds the program once more, with the page's settings, for a download.
func (s *session) serveExport(w http.ResponseWriter, r *http.Request, build builder) {
	format, err := emit.ParseFormat(r.PathValue("format"))
	if err != nil {
		http.Error(w, err.Error(), http.StatusNotFound)
		return
	}
	with := s.current()
	request := s.request(with)
	request.Exports, request.Style.Plain = []model.Export{{Format: format, Solution: with.solution}}, r.URL.Query().Has("plain")
	result, err := build(r.Context(), request)
	if err == nil {
		err = whyNoExport(result)
	}
	if err != nil {
		http.Error(w, err.Error(), http.StatusConflict)
		return
	}
	name := stem(request.Path) + "." + emit.Extension(format)
	w.Header().Set("Content-Type", "application/octet-stream")
	w.Header().Set("Content-Disposition", mime.FormatMediaType("attachment", map[string]string{"filename": name}))
	w.Write(result.Exports[0].Data)
}

func whyNoExport(result *model.Result) error {
	switch export := result.Exports[0]; {
	case export.Data != nil:
		return nil
	case export.Missing != "":
		return emit.Missing(export.Missing)
	}
	for _, d := range result.Diagnostics {
		if d.Severity == diag.Error {
			return errors.New(d.Message)
		}
	}
	return errors.New("the program has no such solution")
}
