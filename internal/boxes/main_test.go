package boxes

import (
	"testing"

	"textcad/internal/testseed"
)

func TestMain(m *testing.M) { testseed.Main(m) }
