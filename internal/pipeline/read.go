package pipeline

import (
	"errors"
	"io"
	"io/fs"
	"os"
	"path/filepath"

	"textcad/internal/files"
	"textcad/internal/source"
)

// ReadSource reads a program, stopping just past the size that source.Decode accepts.
func ReadSource(r io.Reader) ([]byte, error) { return io.ReadAll(io.LimitReader(r, source.MaxSize+1)) }

func (r *Request) source() ([]byte, error) {
	if r.Text != nil || r.Empty {
		return r.Text, nil
	}
	text, err := r.read(r.Path)
	if err != nil {
		return nil, files.Explain("read", r.Path, err)
	}
	return text, nil
}

func (r *Request) read(path string) ([]byte, error) {
	if len(r.Unsaved) > 0 {
		absolute, _ := filepath.Abs(path)
		if text, ok := r.Unsaved[absolute]; ok {
			return text, nil
		}
	}
	file, err := os.Open(path)
	if err != nil {
		return nil, err
	}
	defer file.Close()
	return ReadSource(file)
}

// load reads an import. It refuses a device or a pipe, with which a program could hang its build.
func (b *build) load(path string) (*source.File, error) {
	b.result.Read = append(b.result.Read, path)
	if info, err := os.Stat(path); err == nil && !info.Mode().IsRegular() {
		return nil, errors.New("it is not a regular file")
	}
	text, err := b.read(path)
	if failed, ok := errors.AsType[*fs.PathError](err); ok {
		return nil, failed.Err
	} else if err != nil {
		return nil, err
	}
	file, err := source.Decode(path, text)
	if err == nil {
		b.result.Files = append(b.result.Files, file)
	}
	return file, err
}
