package mesh

import (
	"encoding/binary"
	"fmt"
	"math"

	"textcad/internal/space"
)

// STL returns a binary STL file of the solids, in mm.
func STL(meshes []Mesh) []byte {
	const headerSize, recordSize = 80, 50
	file := fmt.Appendf(nil, "%-*s\x00\x00\x00\x00", headerSize, "TextCAD mesh in millimetres")
	for _, m := range meshes {
		for _, shell := range m.Shells() {
			for _, t := range shell.Triangles {
				var corners Triangle
				for i, index := range t {
					v := shell.Vertices[index]
					corners[i] = space.Vector{float64(v[0]), float64(v[1]), float64(v[2])}
				}
				file = append(appendVectors(file, corners.Normal(), corners[0], corners[1], corners[2]), 0, 0)
			}
		}
	}
	binary.LittleEndian.PutUint32(file[headerSize:], uint32((len(file)-headerSize-4)/recordSize))
	return file
}

func appendVectors(data []byte, vectors ...space.Vector) []byte {
	for _, v := range vectors {
		for _, number := range single(v) {
			data = binary.LittleEndian.AppendUint32(data, math.Float32bits(number))
		}
	}
	return data
}
