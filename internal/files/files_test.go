package files

import (
	"errors"
	"io"
	"os"
	"path/filepath"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
)

func populate(t *testing.T, paths ...string) {
	t.Chdir(t.TempDir())
	for _, path := range paths {
		require.NoError(t, os.MkdirAll(filepath.Dir(path), 0o777))
		require.NoError(t, os.WriteFile(path, []byte("earlier"), 0o640))
	}
}

func assertHolds(t *testing.T, path, want string) {
	t.Helper()
	data, err := os.ReadFile(path)
	require.NoError(t, err)
	assert.Equal(t, want, string(data))
}

func TestFindListsEachProgramOnceInOrder(t *testing.T) {
	populate(t, "d/b.tcad", "d/a/é 1.TCAD", "d/notes.txt", "d/.git/x.tcad", "d/._b.tcad", "other.txt")
	require.NoError(t, os.Symlink("d", "link"))
	found, err := Find([]string{"link/", "d/b.tcad", "other.txt"})
	require.NoError(t, err)
	assert.Equal(t, []Found{{"link/a/é 1.TCAD", "a/é 1.TCAD"}, {"link/b.tcad", "b.tcad"}, {"other.txt", "other.txt"}}, found)

	found, err = Find([]string{"."})
	require.NoError(t, err)
	assert.Len(t, found, 2)
}

func TestFindNamesWhatIsMissing(t *testing.T) {
	populate(t, "empty/notes.txt")
	_, err := Find([]string{"empty"})
	assert.EqualError(t, err, "there is no .tcad file in the folder empty")
	_, err = Find([]string{"gone.tcad"})
	assert.EqualError(t, err, "cannot read gone.tcad: no such file or directory")
}

func TestFailedWriteLeavesOnlyTheEarlierFile(t *testing.T) {
	populate(t, "out.svg")
	err := WriteWith("out.svg", func(w io.Writer) error {
		w.Write(make([]byte, 1<<20))
		assertHolds(t, "out.svg", "earlier")
		return errors.New("disk full")
	})
	assert.EqualError(t, err, "cannot write out.svg: disk full")
	assertHolds(t, "out.svg", "earlier")
	entries, _ := os.ReadDir(".")
	assert.Len(t, entries, 1)
}

func TestWriteKeepsLinksAndPermissions(t *testing.T) {
	populate(t, "real.svg")
	require.NoError(t, os.Symlink("real.svg", "link.svg"))
	require.NoError(t, Write("link.svg", []byte("later")))
	assertHolds(t, "real.svg", "later")
	info, err := os.Stat("real.svg")
	require.NoError(t, err)
	assert.Equal(t, os.FileMode(0o640), info.Mode())
}

func TestInputsAreProtectedUnderAnyName(t *testing.T) {
	populate(t, "sizes.csv", "other.tcad", "old.csv")
	require.NoError(t, os.Link("sizes.csv", "hard.csv"))
	require.NoError(t, os.Symlink("other.tcad", "soft.json"))
	inputs := NewInputs("sizes.csv")
	for _, target := range []string{"./sizes.csv", "hard.csv", "soft.json"} {
		assert.ErrorContains(t, inputs.Protect(target), "would overwrite a source file", target)
	}
	assert.NoError(t, inputs.Protect("old.csv"))
	assert.NoError(t, inputs.Protect("new.csv"))
}
