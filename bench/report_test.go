package main

import (
	"testing"

	"github.com/stretchr/testify/assert"
)

func TestAFailedRunNeverMeetsATarget(t *testing.T) {
	fast, slow := figure{0.25, 10, 3}, figure{2, 130, 1}
	text := report("a machine", append(scaling(&build{figure: slow, name: "large"}, &build{figure: fast, name: "small"}),
		race("broken", "no slower", figure{}, slow, 1)), nil)
	assert.Contains(t, text, "| large | at most 12 times the time of small | 2.00 s | 250 ms | met |\n")
	assert.Contains(t, text, "| large | at most 12 times the memory of small | 130 MB | 10 MB | **missed** |\n")
	assert.Contains(t, text, "| broken | no slower | failed | 2.00 s | not measured |\n")
}

func TestMedian(t *testing.T) {
	assert.Equal(t, 2.0, median([]float64{9, 1, 2}))
	assert.Equal(t, 2.5, median([]float64{9, 1, 2, 3}))
}
