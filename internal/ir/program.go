// Package ir is the typed tree that sema builds and lower expands.
package ir

// A Program is a checked file and its imports.
type Program struct{}
