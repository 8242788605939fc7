package emit

import (
	"fmt"
	"io"
	"strings"

	"textcad/internal/diag"
)

// WriteAnnotations prints diagnostics as the workflow commands with which GitHub Actions marks
// lines of a change. One without a place is put on the file at path.
func WriteAnnotations(w io.Writer, diagnostics []diag.Diagnostic, path string) error {
	message := strings.NewReplacer("%", "%25", "\r", "%0D", "\n", "%0A")
	property := strings.NewReplacer("%", "%25", "\r", "%0D", "\n", "%0A", ":", "%3A", ",", "%2C")
	for _, d := range diagnostics {
		level := string(d.Severity)
		if d.Severity == diag.Note {
			level = "notice"
		}
		place := "file=" + property.Replace(path)
		// A setting's text is in a file that is named for its flag, and is not in the repository.
		if d.Span.File != nil && !strings.HasPrefix(d.Span.File.Name, "--") {
			line, column := d.Span.Position()
			place = fmt.Sprintf("file=%s,line=%d,col=%d", property.Replace(d.Span.File.Name), line, column)
		}
		var rendered strings.Builder
		if err := diag.Render(&rendered, []diag.Diagnostic{d}, false); err != nil {
			return err
		}
		text := strings.TrimPrefix(strings.TrimRight(rendered.String(), "\n"), string(d.Severity)+": ")
		if _, err := fmt.Fprintf(w, "::%s %s,title=%s::%s\n", level, place, property.Replace(d.Code), message.Replace(text)); err != nil {
			return err
		}
	}
	return nil
}
