package files

import (
	"bufio"
	"errors"
	"io"
	"math/rand/v2"
	"os"
	"path/filepath"
	"strconv"
)

// Write replaces the file at path with data, atomically.
func Write(path string, data []byte) error {
	return WriteWith(path, func(w io.Writer) error {
		_, err := w.Write(data)
		return err
	})
}

// WriteWith replaces the file at path with what fill writes. If that fails, or the process is
// killed, the earlier file stays whole. The file keeps its permissions, a symbolic link is
// written through, and a device or a pipe is written in place.
func WriteWith(path string, fill func(io.Writer) error) error {
	if err := replace(Canonical(path), fill); err != nil {
		return Explain("write", path, err)
	}
	return nil
}

func replace(path string, fill func(io.Writer) error) error {
	earlier, err := os.Stat(path)
	exists := err == nil
	if exists {
		// Renaming would replace even a read-only file, so ask for permission first.
		file, err := os.OpenFile(path, os.O_WRONLY, 0)
		if err != nil {
			return err
		}
		if !earlier.Mode().IsRegular() {
			return fillAndClose(file, fill)
		}
		file.Close()
	}
	draft := filepath.Join(filepath.Dir(path), ".textcadc-"+strconv.FormatUint(rand.Uint64(), 36))
	file, err := os.OpenFile(draft, os.O_WRONLY|os.O_CREATE|os.O_EXCL, 0o666)
	if err != nil {
		return err
	}
	err = fillAndClose(file, fill)
	if err == nil && exists {
		err = os.Chmod(draft, earlier.Mode().Perm())
	}
	if err == nil {
		err = os.Rename(draft, path)
	}
	if err != nil {
		os.Remove(draft)
	}
	return err
}

func fillAndClose(file *os.File, fill func(io.Writer) error) error {
	buffer := bufio.NewWriterSize(file, 32<<10)
	err := fill(buffer)
	if err == nil {
		err = buffer.Flush()
	}
	return errors.Join(err, file.Close())
}
