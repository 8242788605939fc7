package tests

import (
	"fmt"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"go.yaml.in/yaml/v3"
)

// assertEachDesignBuiltOnce runs every shard's arguments on one folder of designs.
func assertEachDesignBuiltOnce(t *testing.T, shards [][]string) {
	dir := t.TempDir()
	var designs, built []string
	for i := range 11 {
		designs = append(designs, fmt.Sprintf("designs/group%d/part%d.tcad", i%3, i))
		writeFile(t, filepath.Join(dir, designs[i]), fmt.Sprintf("let p = point(%dmm, 0mm);", i))
	}
	for _, args := range shards {
		done := execute(t, dir, "textcadc", args...)
		require.Zero(t, done.exit, done.stderr)
		built = append(built, regexp.MustCompile(`designs/\S+\.tcad`).FindAllString(done.stdout, -1)...)
	}
	assert.ElementsMatch(t, designs, built)
	_, err := os.Stat(filepath.Join(dir, "out/group1/part10.svg"))
	assert.NoError(t, err)
}

func TestKubernetesJobCoversEveryDesign(t *testing.T) {
	var job struct {
		Spec struct {
			Completions int
			Template    struct {
				Spec struct{ Containers []struct{ Args []string } }
			}
		}
	}
	require.NoError(t, yaml.Unmarshal([]byte(readFile(t, "../examples/ci/kubernetes.yaml")), &job))
	var shards [][]string
	for index := range job.Spec.Completions {
		line := strings.Join(job.Spec.Template.Spec.Containers[0].Args, " ")
		shards = append(shards, strings.Fields(strings.ReplaceAll(line, "$(SHARD)", strconv.Itoa(index))))
	}
	assertEachDesignBuiltOnce(t, shards)
}

func TestGitHubMatrixCoversEveryDesign(t *testing.T) {
	type step struct{ Run string }
	var workflow struct {
		Jobs map[string]struct {
			Strategy struct{ Matrix struct{ Shard []int } }
			Steps    []step
		}
	}
	require.NoError(t, yaml.Unmarshal([]byte(readFile(t, "../examples/ci/github.yaml")), &workflow))
	job := workflow.Jobs["build"]
	command := job.Steps[slices.IndexFunc(job.Steps, func(s step) bool { return s.Run != "" })].Run
	_, line, _ := strings.Cut(command, `"$IMAGE"`)
	var shards [][]string
	for index := range job.Strategy.Matrix.Shard {
		shard := fmt.Sprintf("%d/%d", index, len(job.Strategy.Matrix.Shard))
		shards = append(shards, strings.Fields(strings.ReplaceAll(line, `"$SHARD"`, shard)))
	}
	assertEachDesignBuiltOnce(t, shards)
}
