package memory

import (
	"testing"

	"github.com/stretchr/testify/assert"
)

func TestSizesAreRead(t *testing.T) {
	for text, want := range map[string]Bytes{"512MB": 512 * MB, "4g": 4 * GB, "1.5GiB": 1536 * MB, "2Gi": 2 * GB, "0": 0} {
		size := MB
		assert.NoError(t, size.Set(text))
		assert.Equal(t, want, size, text)
	}
	for _, text := range []string{"", "512", "-1GB", "NaNGB", "1e30GB", "much"} {
		assert.Error(t, new(Bytes).Set(text), text)
	}
}

func TestPassingTheLimitIsNoticed(t *testing.T) {
	<-Exceeded(t.Context(), MB)
	assert.Greater(t, Resident(), MB)
	assert.Nil(t, Exceeded(t.Context(), 0))
}
