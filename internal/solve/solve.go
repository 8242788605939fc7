package solve

import (
	"context"

	"textcad/internal/system"
)

// Solve finds values for a system's unknowns, or the statements that rule them out.
func Solve(ctx context.Context, s *system.System, options Options) *Result {
	return &Result{Status: Unknown}
}
