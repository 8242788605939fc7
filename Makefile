SHELL := bash
.SHELLFLAGS := -euo pipefail -c

# scripts/setup links build/go to a toolchain when the system's Go is missing or too old.
export PATH := $(CURDIR)/build/go/bin:$(PATH)

OWN_GOFLAGS := $(shell go env GOFLAGS 2>/dev/null)
PREFIX ?= /usr/local
VERSION ?= 0.1.0$(addprefix +g,$(shell git rev-parse --short HEAD 2>/dev/null))
GO_BUILD = go build -trimpath -ldflags '-s -w -X main.version=$(VERSION)'
STATICCHECK_VERSION := v0.8.2
STATICCHECK := build/tools/staticcheck-$(STATICCHECK_VERSION)/staticcheck
DEMO := examples/triangle.tcad

# Open CASCADE 7.8 renamed its STEP libraries. This is expanded for each command, so after set-up.
export GOFLAGS = $(OWN_GOFLAGS) $(if $(filter /%,$(shell g++ -print-file-name=libTKDESTEP.so 2>/dev/null)),-tags=occt78)

.PHONY: build textcadc kernel demo test lint generate pictures bench install dist clean
.NOTPARALLEL:

build: textcadc kernel

# The compiler alone: enough for every program without shapes, and it needs no Open CASCADE.
textcadc: setup-compiler
	$(GO_BUILD) -o bin/textcadc ./cmd/textcadc

kernel: setup-kernel
	$(GO_BUILD) -o bin/textcadc-kernel ./cmd/textcadc-kernel

demo: build
	@mkdir -p build
	bin/textcadc build $(DEMO) -o build/demo.svg
	@echo "The drawing is in build/demo.svg"

test: build setup-test
	go test -trimpath ./...

lint: setup-kernel setup-lint $(STATICCHECK)
	scripts/lint $(STATICCHECK)

$(STATICCHECK):
	GOBIN="$(CURDIR)/$(@D)" go install honnef.co/go/tools/cmd/staticcheck@$(STATICCHECK_VERSION)

generate: setup-generate
	go generate ./...

pictures: build
	scripts/pictures

bench: build setup-bench
	go run -trimpath ./bench $(BENCH)

install: build
	scripts/install "$(DESTDIR)$(PREFIX)"

dist: build setup-dist
	scripts/dist $(VERSION)

setup-%:
	@scripts/setup compiler $*

clean:
	rm -rf bin build dist
