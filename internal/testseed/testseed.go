// Package testseed makes property tests repeatable.
package testseed

import (
	"flag"
	"os"
	"testing"
)

// Main runs a package's tests with a fixed seed for rapid. Passing -rapid.seed=0 draws a fresh one.
func Main(m *testing.M) {
	for name, value := range map[string]string{"rapid.seed": "20260101", "rapid.nofailfile": "true"} {
		if setting := flag.Lookup(name); setting != nil {
			if err := setting.Value.Set(value); err != nil {
				panic(err)
			}
		}
	}
	os.Exit(m.Run())
}
