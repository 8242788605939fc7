package tests

import (
	"encoding/json"
	"fmt"
	"maps"
	"math"
	"slices"
	"strconv"
	"strings"
)

// A value is what JSON can hold, with float64 for numbers.
type (
	value  = any
	record = map[string]value
)

// A scope is the names that a case's conditions can use.
type scope struct{ names, document record }

func newScope(document record, exit int) *scope {
	withFloats(document)
	s := &scope{record{"pi": math.Pi}, document}
	values, _ := document["values"].(record)
	for path, entry := range values {
		s.insert(path, entry.(record)["value"])
	}
	freedom, _ := document["freedom"].(record)
	proof := document["proof"]
	maps.Copy(s.names, record{
		"exit": float64(exit), "status": document["status"], "proof": proof, "dof": freedom["degrees"],
		"proved": proof == "exact" || proof == "certified", "result": document,
	})
	return s
}

func withFloats(v value) value {
	switch v := v.(type) {
	case json.Number:
		number, _ := v.Float64()
		return number
	case record:
		for key := range v {
			v[key] = withFloats(v[key])
		}
	case []value:
		for i := range v {
			v[i] = withFloats(v[i])
		}
	}
	return v
}

// insert files a value under nested records. An array is a record whose keys are numbers.
func (s *scope) insert(path string, v value) {
	if slash := strings.LastIndex(path, "/"); slash >= 0 {
		path = "local." + path[slash+1:]
	}
	keys := strings.FieldsFunc(path, func(r rune) bool { return strings.ContainsRune(".[]", r) })
	parent := s.names
	for _, key := range keys[:len(keys)-1] {
		if _, exists := parent[key].(record); !exists {
			parent[key] = record{}
		}
		parent = parent[key].(record)
	}
	parent[keys[len(keys)-1]] = v
}

func member(of value, key string) value {
	if list, ok := of.([]value); ok {
		index, _ := strconv.Atoi(key)
		return list[index]
	}
	found, ok := of.(record)[key]
	if !ok {
		panic(fmt.Sprintf("there is no %s among %v", key, slices.Sorted(maps.Keys(of.(record)))))
	}
	return found
}

// asList returns the elements of a list or an array, or the coordinates of a point.
func asList(v value) []value {
	fields, ok := v.(record)
	if !ok {
		return v.([]value)
	}
	var list []value
	for _, key := range []string{"x", "y", "z"} {
		if coordinate, ok := fields[key]; ok {
			list = append(list, coordinate)
		}
	}
	if list == nil {
		for i := range len(fields) {
			list = append(list, member(fields, strconv.Itoa(i)))
		}
	}
	return list
}

func (s *scope) call(name string, args []value) value {
	ofNumber := map[string]func(float64) float64{
		"abs": math.Abs, "sqrt": math.Sqrt, "sin": math.Sin, "cos": math.Cos,
		"radians": func(degrees float64) float64 { return degrees * math.Pi / 180 },
	}
	if function := ofNumber[name]; function != nil {
		return function(args[0].(float64))
	}
	switch name {
	case "exact", "decimal", "unit":
		return member(member(s.document["values"], args[0].(string)), name)
	case "has":
		return s.document["values"].(record)[args[0].(string)] != nil
	case "shape":
		return member(s.document["shapes"], args[0].(string))
	case "says":
		return slices.ContainsFunc(asList(s.document["diagnostics"]), func(d value) bool {
			return strings.Contains(member(d, "message").(string), args[0].(string))
		})
	case "len":
		if fields, ok := args[0].(record); ok {
			return float64(len(fields))
		}
		return float64(len(asList(args[0])))
	case "sum":
		total := 0.0
		for _, term := range asList(args[0]) {
			total += term.(float64)
		}
		return total
	case "dist":
		distance, to := 0.0, asList(args[1])
		for i, from := range asList(args[0]) {
			distance = math.Hypot(distance, from.(float64)-to[i].(float64))
		}
		return distance
	case "bounds":
		var bounds []value
		for _, attribute := range "xyzXYZ" {
			bounds = append(bounds, member(args[0], string(attribute)))
		}
		return bounds
	}
	panic("there is no function " + name)
}
