package diag

import (
	"strings"
	"unicode/utf8"
)

// Longer names are never compared, which keeps the quadratic distance cheap.
const longestSuggestion = 100

// Suggest returns the candidate that name is most likely a misspelling of, if any is close.
// The order of the candidates does not matter.
func Suggest(name string, candidates []string) (string, bool) {
	typed := []rune(strings.ToLower(name))
	if len(typed) > longestSuggestion {
		return "", false
	}
	allowed := (len(typed) + 1) / 3
	if len(typed) == 2 {
		allowed = 0 // one change in two letters makes another name
	}
	best, bestDistance := "", allowed+1
	for _, candidate := range candidates {
		if gap := utf8.RuneCountInString(candidate) - len(typed); candidate == name || max(gap, -gap) > allowed {
			continue
		}
		distance := editDistance(typed, []rune(strings.ToLower(candidate)))
		if distance < bestDistance || (distance == bestDistance && candidate < best) {
			best, bestDistance = candidate, distance
		}
	}
	return best, best != ""
}

// editDistance counts insertions, deletions, replacements and swaps of neighbours.
// A swap is the commonest typing slip, and plain Levenshtein distance counts it twice.
func editDistance(a, b []rune) int {
	width := len(b) + 1
	rows := make([]int, 3*width)
	older, previous, current := rows[:width], rows[width:2*width], rows[2*width:]
	for j := range previous {
		previous[j] = j
	}
	for i := range a {
		current[0] = i + 1
		for j := range b {
			replace := previous[j]
			if a[i] != b[j] {
				replace++
			}
			current[j+1] = min(replace, previous[j+1]+1, current[j]+1)
			if i > 0 && j > 0 && a[i] == b[j-1] && a[i-1] == b[j] {
				current[j+1] = min(current[j+1], older[j-1]+1)
			}
		}
		older, previous, current = previous, current, older
	}
	return previous[len(b)]
}
