package mesh

import (
	"archive/zip"
	"bytes"
	"encoding/xml"
	"fmt"
	"strconv"
	"time"
)

const contentTypes = xml.Header + `<Types xmlns="http://schemas.openxmlformats.org/package/2006/content-types">
<Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/>
<Default Extension="model" ContentType="application/vnd.ms-package.3dmanufacturing-3dmodel+xml"/>
</Types>
`

const relationships = xml.Header + `<Relationships xmlns="http://schemas.openxmlformats.org/package/2006/relationships">
<Relationship Id="model" Target="/3D/3dmodel.model" Type="http://schemas.microsoft.com/3dmanufacturing/2013/01/3dmodel"/>
</Relationships>
`

// ThreeMF returns a 3MF file with a named object for each mesh that has solids.
func ThreeMF(meshes []Mesh) ([]byte, error) {
	var file bytes.Buffer
	archive := zip.NewWriter(&file)
	fixed := time.Date(1980, time.January, 1, 0, 0, 0, 0, time.UTC) // so that the bytes repeat
	for _, entry := range []struct{ name, text string }{
		{"[Content_Types].xml", contentTypes},
		{"_rels/.rels", relationships},
		{"3D/3dmodel.model", modelXML(meshes)},
	} {
		w, err := archive.CreateHeader(&zip.FileHeader{Name: entry.name, Method: zip.Deflate, Modified: fixed})
		if err == nil {
			_, err = w.Write([]byte(entry.text))
		}
		if err != nil {
			return nil, err
		}
	}
	err := archive.Close()
	return file.Bytes(), err
}

func modelXML(meshes []Mesh) string {
	var objects, items bytes.Buffer
	for i, m := range meshes {
		if len(m.Solids) == 0 {
			continue
		}
		fmt.Fprintf(&objects, `<object id="%d" type="model" name="`, i+1)
		_ = xml.EscapeText(&objects, []byte(m.Name)) // a Buffer takes every write
		objects.WriteString("\">\n")
		writeShells(&objects, m.Shells())
		objects.WriteString("</object>\n")
		fmt.Fprintf(&items, "<item objectid=\"%d\"/>\n", i+1)
	}
	return xml.Header + `<model unit="millimeter" xmlns="http://schemas.microsoft.com/3dmanufacturing/core/2015/02">
<metadata name="Application">TextCAD</metadata>
<resources>
` + objects.String() + "</resources>\n<build>\n" + items.String() + "</build>\n</model>\n"
}

func writeShells(w *bytes.Buffer, shells []Shell) {
	number := func(x float32) string { return strconv.FormatFloat(float64(x), 'g', -1, 32) }
	w.WriteString("<mesh>\n<vertices>\n")
	for _, shell := range shells {
		for _, v := range shell.Vertices {
			fmt.Fprintf(w, "<vertex x=\"%s\" y=\"%s\" z=\"%s\"/>\n", number(v[0]), number(v[1]), number(v[2]))
		}
	}
	w.WriteString("</vertices>\n<triangles>\n")
	base := 0
	for _, shell := range shells {
		for _, t := range shell.Triangles {
			fmt.Fprintf(w, "<triangle v1=\"%d\" v2=\"%d\" v3=\"%d\"/>\n", base+t[0], base+t[1], base+t[2])
		}
		base += len(shell.Vertices)
	}
	w.WriteString("</triangles>\n</mesh>\n")
}
