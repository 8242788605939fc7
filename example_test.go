package textcad_test

import (
	"context"
	"fmt"
	"log"
	"time"

	"textcad"
)

func ExampleBuild() {
	source := []byte(`
		let side = 10mm;
		let apex: Point;
		distance(apex, point(0mm, 0mm)) = side;
		distance(apex, point(side, 0mm)) = side;
	`)
	ctx, cancel := context.WithTimeout(context.Background(), time.Minute)
	defer cancel()
	result, err := textcad.Build(ctx, "triangle.tcad", source, textcad.Options{
		Set:     map[string]string{"side": "2cm"},
		Formats: []string{"svg"},
	})
	if err != nil {
		log.Fatal(err)
	}
	height := result.Values["apex.y"]
	fmt.Println(result.Status, result.Proof)
	fmt.Printf("%.3f %s = %s\n", height.Number, height.Unit, height.Exact)
	fmt.Println("drawn:", len(result.Outputs["svg"]) > 0)
	// Output:
	// solved exact
	// 17.321 mm = 10*sqrt(3)
	// drawn: true
}

func ExampleBuild_conflict() {
	source := []byte("let width = 100mm;\nwidth = 120mm;\n")
	result, err := textcad.Build(context.Background(), "shelf.tcad", source, textcad.Options{})
	if err != nil {
		log.Fatal(err)
	}
	for _, d := range result.Diagnostics {
		fmt.Printf("%s: %s:%d: %s\n", result.Status, d.File, d.Line, d.Message)
	}
	// Output:
	// unsat: shelf.tcad:2: these 2 constraints cannot both hold
}
