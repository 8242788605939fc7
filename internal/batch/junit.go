package batch

import (
	"encoding/xml"
	"fmt"
	"io"
	"slices"
	"strings"
	"time"

	"textcad/internal/diag"
	"textcad/internal/model"
)

// JUnit gathers outcomes into the XML report that CI systems read.
type JUnit struct {
	cases            []testCase
	failures, errors int
	time             time.Duration
}

type totals struct {
	Name     string `xml:"name,attr"`
	Tests    int    `xml:"tests,attr"`
	Failures int    `xml:"failures,attr"`
	Errors   int    `xml:"errors,attr"`
	Time     string `xml:"time,attr"`
}

type testSuites struct {
	XMLName xml.Name `xml:"testsuites"`
	totals
	Suite testSuite `xml:"testsuite"`
}

type testSuite struct {
	totals
	Cases []testCase `xml:"testcase"`
}

type testCase struct {
	Name     string   `xml:"name,attr"`
	Class    string   `xml:"classname,attr"`
	File     string   `xml:"file,attr"`
	Time     string   `xml:"time,attr"`
	Failure  *problem `xml:"failure"`
	Error    *problem `xml:"error"`
	Warnings string   `xml:"system-err,omitempty"`
}

type problem struct {
	Message string `xml:"message,attr"`
	Type    string `xml:"type,attr"`
	Details string `xml:",chardata"`
}

const suiteName = "textcadc"

// Add records an outcome. A file that cannot be read or written is an error, and all else a failure.
func (j *JUnit) Add(outcome *Outcome) {
	entry := testCase{Name: outcome.Job.Name(), Class: suiteName, File: outcome.Job.Request.Path, Time: seconds(outcome.Time)}
	diagnostics := outcome.Diagnostics()
	var details strings.Builder
	_ = diag.Render(&details, diagnostics, false) // a Builder cannot fail
	first := slices.IndexFunc(diagnostics, func(d diag.Diagnostic) bool { return d.Severity == diag.Error })
	switch {
	case first < 0:
		entry.Warnings = details.String()
	case outcome.ExitCode() == model.ExitUsage:
		entry.Error = &problem{diagnostics[first].Message, diagnostics[first].Code, details.String()}
		j.errors++
	default:
		entry.Failure = &problem{diagnostics[first].Message, diagnostics[first].Code, details.String()}
		j.failures++
	}
	j.cases, j.time = append(j.cases, entry), j.time+outcome.Time
}

// Write writes the report.
func (j *JUnit) Write(w io.Writer) error {
	sum := totals{suiteName, len(j.cases), j.failures, j.errors, seconds(j.time)}
	document, err := xml.MarshalIndent(testSuites{totals: sum, Suite: testSuite{sum, j.cases}}, "", "  ")
	if err == nil {
		_, err = fmt.Fprintf(w, "%s%s\n", xml.Header, document)
	}
	return err
}

func seconds(d time.Duration) string { return fmt.Sprintf("%.3f", d.Seconds()) }
