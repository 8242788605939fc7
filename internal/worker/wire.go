package worker

import (
	"encoding/json"
	"errors"
	"reflect"
	"strconv"

	"textcad/internal/mesh"
	"textcad/internal/model"
	"textcad/internal/pipeline"
	"textcad/internal/source"
)

type job struct {
	Request pipeline.Request
	Brief   bool // keep only the verdict of each solution
}

// A reply carries a result. Most of it travels as JSON, because gob rejects the scene's types
// for their terms, nil though those are. Paths and bytes, which JSON would spoil, go beside it.
type reply struct {
	Error   string
	Result  []byte         // each file in it is a stand-in, whose Name is an index into Files
	Files   []*source.File // so that spans share their text
	Read    []string
	Exports []model.Export
	Meshes  [][]mesh.Mesh // of each solution; their many floats are slow in JSON
}

func pack(result *model.Result, brief bool) reply {
	packed := reply{Read: result.Read, Exports: result.Exports}
	result.Read, result.Exports = nil, nil
	if brief {
		result.Files = nil
		for i, solution := range result.Solutions {
			result.Solutions[i] = &model.Solution{Proof: solution.Proof, Freedom: solution.Freedom}
		}
	}
	for _, solution := range result.Solutions {
		packed.Meshes, solution.Meshes = append(packed.Meshes, solution.Meshes), nil
	}
	standIns := map[*source.File]*source.File{}
	replaceFiles(reflect.ValueOf(result), func(file *source.File) *source.File {
		if standIns[file] == nil {
			standIn := &source.File{Name: strconv.Itoa(len(packed.Files))}
			// A slice that two parts of the result share is visited twice.
			standIns[file], standIns[standIn] = standIn, standIn
			packed.Files = append(packed.Files, file)
		}
		return standIns[file]
	})
	var err error
	if packed.Result, err = json.Marshal(result); err != nil {
		return reply{Error: err.Error()}
	}
	return packed
}

func (r *reply) unpack(path string) (*model.Result, error) {
	if r.Error != "" {
		return nil, errors.New(r.Error)
	}
	result := new(model.Result)
	if err := json.Unmarshal(r.Result, result); err != nil {
		return nil, err
	}
	replaceFiles(reflect.ValueOf(result), func(standIn *source.File) *source.File {
		index, _ := strconv.Atoi(standIn.Name)
		return r.Files[index]
	})
	for i, solution := range result.Solutions {
		solution.Meshes = r.Meshes[i]
	}
	result.Path, result.Read, result.Exports = path, r.Read, r.Exports
	return result, nil
}

// replaceFiles changes every pointer to a file that can be reached from v by exported fields.
func replaceFiles(v reflect.Value, replacement func(*source.File) *source.File) {
	switch v.Kind() {
	case reflect.Pointer:
		if file, ok := reflect.TypeAssert[*source.File](v); ok && file != nil {
			v.Set(reflect.ValueOf(replacement(file)))
		} else if !v.IsNil() {
			replaceFiles(v.Elem(), replacement)
		}
	case reflect.Struct:
		for i := range v.NumField() {
			if field := v.Field(i); field.CanSet() {
				replaceFiles(field, replacement)
			}
		}
	case reflect.Slice, reflect.Array:
		for i := range v.Len() {
			replaceFiles(v.Index(i), replacement)
		}
	}
}
