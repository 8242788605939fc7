// Generate writes the library's reference page to the file that its argument names.
package main

import (
	"log"
	"os"

	"textcad/internal/libdoc"
)

func main() {
	if len(os.Args) != 2 {
		log.Fatal("usage: generate FILE")
	}
	if err := os.WriteFile(os.Args[1], []byte(libdoc.Library().Markdown()), 0o644); err != nil {
		log.Fatal(err)
	}
}
